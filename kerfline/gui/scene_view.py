"""The 3D view: shows the stage's pixels, and turns the mouse into camera moves and picks."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication

from kerfline.gui import cube, legend
from kerfline.gui.session import Session
from kerfline.gui.style import is_dark
from kerfline.gui.text import tr
from kerfline.gui.view import View
from kerfline.gui.view_hooks import MouseTool, Painted
from kerfline.model.errors import KerflineError
from kerfline.model.geometry.arrays import Floats
from kerfline.render.batches import Drawing
from kerfline.render.camera import Camera
from kerfline.render.picking import pick
from kerfline.render.theme import DARK, LIGHT

if TYPE_CHECKING:
    from kerfline.render.stage import Stage

_DEGREES_PER_PIXEL = 0.4
_ZOOM_PER_NOTCH = 1.25
_SETTLE_MS = 250
_NO_TINT = Drawing()


class SceneView(View):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.camera = Camera()
        self.overlays: list[Painted] = []
        self.tool: MouseTool | None = None
        self._stage: Stage | None = None
        self._no_picture = ""
        self._image = QImage()
        self._shown: tuple[object, ...] = ()
        self._following = True
        """Until the user moves the camera, it keeps the whole in view as the window is resized."""
        self._fitted = False
        self._last = QPointF()
        self._cursor: QPointF | None = None
        self._dragging = False
        self._pivot: Floats | None = None
        self._moving = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._moving.timeout.connect(self.update)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(240, 180)
        session.derived.connect(self._on_derived)
        session.overlaid.connect(self._on_overlaid)

    @property
    def notice(self) -> str:
        """What the user must know before trusting the picture."""
        if self.session.fault:
            return tr("This picture is out of date ({}). F5 builds it again.").format(self.session.fault)
        if self.session.building:
            return tr("Updating…")
        drawing = self.session.drawing
        empty = "" if drawing.batches or drawing.lines else tr("Nothing to draw")
        return self._no_picture or self.session.overlay.notice or empty

    @property
    def drawing(self) -> Drawing:
        """The scene as it is shown."""
        return self.session.drawing

    def fit(self) -> None:
        self.camera = self.camera.fitted(self.session.drawing.points())
        self._following = True
        self.update()

    def fit_selection(self) -> None:
        camera = self.camera.fitted(self.session.highlight.points())
        if camera is not self.camera:
            self.move_camera(replace(camera, scale=2 * camera.scale))

    def look_from(self, azimuth: float, elevation: float) -> None:
        self.camera = self.camera.turned(azimuth, elevation)
        self.fit()

    def move_camera(self, camera: Camera) -> None:
        self.camera, self._following = camera, False
        self._moving.start()
        self.update()

    def release(self) -> None:
        self._moving.stop()
        self._no_picture = tr("Closed")
        if self._stage:
            self._stage.close()
        self._stage = None

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.camera = replace(self.camera, width=self.width(), height=self.height())
        if self._following:
            self.fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        self._render()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), self.palette().window())
            painter.drawImage(0, 0, self._image)
            for overlay in self.overlays:
                painter.save()
                overlay.paint(painter, self.camera)
                painter.restore()
            if self.session.fault:
                painter.fillRect(self.rect(), QColor(128, 128, 128, 150))
            if self.notice:
                self._paint_notice(painter)
            legend.paint(painter, self.rect(), self.session.overlay.legend)
            cube.paint(painter, self.camera, self._cursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last, self._dragging = event.position(), False
        if self.tool and self.tool.pressed(event):
            return
        x, y = self._last.x(), self._last.y()
        hit = pick(self.session.drawing, self.camera, x, y)
        self._pivot = self.camera.point_at(x, y, hit.nearness) if hit else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.tool and self.tool.moved(event):
            return
        if not event.buttons():
            self._hover(event.position())
            return
        step = event.position() - self._last
        self._dragging |= step.manhattanLength() >= QApplication.startDragDistance() / 2
        if not self._dragging:
            return
        self._last = event.position()
        shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        if bool(event.buttons() & Qt.MouseButton.LeftButton) == shift:
            self.move_camera(self.camera.panned(step.x(), step.y()))
            return
        azimuth = self.camera.azimuth - step.x() * _DEGREES_PER_PIXEL
        elevation = self.camera.elevation + step.y() * _DEGREES_PER_PIXEL
        self.move_camera(self.camera.turned(azimuth, elevation, self._pivot))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._dragging or event.button() != Qt.MouseButton.LeftButton:
            return
        if direction := cube.direction_at(self.camera, event.position()):
            self.look_from(*direction)
            return
        if self.tool and self.tool.clicked(event):
            return
        x, y = event.position().x(), event.position().y()
        hit = pick(self.session.drawing, self.camera, x, y)
        self.session.select(
            self.session.overlay.picked(hit.path, self.camera.point_at(x, y, hit.nearness)) if hit else None
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not (self.tool and self.tool.key_pressed(event)):
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        factor = _ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120)
        self.move_camera(self.camera.zoomed(factor, event.position().x(), event.position().y()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _hover(self, position: QPointF | None) -> None:
        cursor = position if position is not None and cube.direction_at(self.camera, position) else None
        if cursor is not None or self._cursor is not None:
            self._cursor = cursor
            self.update()

    def _on_derived(self) -> None:
        if not self._fitted and (self.session.drawing.batches or self.session.drawing.lines):
            self._fitted = True
            self.fit()
        self.update()

    def _on_overlaid(self) -> None:
        if self.session.overlay.drawing:
            self._moving.start()
        self.update()

    def _render(self) -> None:
        stage = self._open_stage()
        if stage is None:
            return
        session = self.session
        stage.drawing = session.drawing
        stage.highlight = _NO_TINT if session.overlay.followed == session.current else session.highlight
        stage.theme = DARK if is_dark() else LIGHT
        ratio = self.devicePixelRatioF()
        # Without a GPU, multisampling costs several frames' time: it waits until the camera rests.
        smooth = not (stage.software and self._moving.isActive())
        wanted = (stage.drawing, stage.highlight, stage.theme, self.camera, ratio, smooth)
        if wanted != self._shown:
            self._shown = wanted
            pixels = stage.picture(self.camera, ratio, smooth)
            height, width, _ = pixels.shape
            image = QImage(pixels.data, width, height, 3 * width, QImage.Format.Format_RGB888)
            self._image = image.convertToFormat(QImage.Format.Format_RGB32)
            self._image.setDevicePixelRatio(ratio)

    def _open_stage(self) -> "Stage | None":
        if self._stage is None and not self._no_picture:
            from kerfline.render.stage import Stage

            try:
                self._stage = Stage()
            except KerflineError as refusal:
                self._no_picture = tr("No 3D view: {}").format(refusal)
        return self._stage

    def _paint_notice(self, painter: QPainter) -> None:
        room = QRectF(22, 18, max(self.width() - 180, 120), self.height())
        text = painter.boundingRect(room, Qt.TextFlag.TextWordWrap, self.notice)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("#b3261e") if self.session.fault else QColor(40, 45, 55, 210))
        painter.drawRoundedRect(text.adjusted(-10, -6, 10, 6), 6, 6)
        painter.setPen(QColor("white"))
        painter.drawText(room, Qt.TextFlag.TextWordWrap, self.notice)
