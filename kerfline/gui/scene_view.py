"""The 3D view: shows the stage's pixels, and turns the mouse into camera moves and picks."""

from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QToolTip

from kerfline.gui import cube, legend, view_words
from kerfline.gui.session import Session
from kerfline.gui.style import is_dark
from kerfline.gui.text import tooltip, tr
from kerfline.gui.view import View
from kerfline.gui.view_bar import ViewBar
from kerfline.gui.view_hooks import MouseTool, Painted
from kerfline.gui.view_keys import steered
from kerfline.model.errors import KerflineError
from kerfline.model.geometry.arrays import Floats
from kerfline.render.batches import Drawing
from kerfline.render.camera import Camera
from kerfline.render.picking import Hit, pick
from kerfline.render.theme import DARK, LIGHT, Shading

if TYPE_CHECKING:
    from kerfline.render.stage import Stage

_DEGREES_PER_PIXEL = 0.4
_ZOOM_PER_NOTCH = 1.25
_SETTLE_MS = 250
_NO_TINT = Drawing()


class SceneView(View):
    menu_requested = Signal(QPoint)
    picked = Signal(object)
    """With the point that a click selected something at."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.camera = Camera()
        self.shading = Shading.EDGES
        self.bar = ViewBar(session, self)
        self.overlays: list[Painted] = []
        self.tool: MouseTool | None = None
        self._stage: Stage | None = None
        self._no_picture = ""
        self._image = QImage()
        self._shown: tuple[object, ...] = ()
        self._following = True
        """Until the user moves the camera, it keeps the whole in view as the window is resized."""
        self._fitted: bool | None = None
        """`None` before anything was shown, and false while solids are still coming in."""
        self._arranged: object = None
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
        session.presenter.asked.connect(self.update)
        session.presenter.shown.connect(self._on_presented)

    @property
    def notice(self) -> str:
        """What the user must know before trusting the picture."""
        if self.session.fault:
            return tr("This picture is out of date ({}). F5 builds it again.").format(self.session.fault)
        drawing = self.session.drawing
        empty = "" if drawing.batches or drawing.lines else tr("Nothing to draw")
        state = self._no_picture or self.session.overlay.notice or empty
        presenter = self.session.presenter
        if self.session.building or (presenter.behind and not presenter.fault):
            state = tr("Updating…")
        cause = self.session.unchecked
        doubt = cause and tr("This picture was not checked ({}). F5 checks it.").format(cause)
        return "\n".join(filter(None, [state, doubt, *view_words.caveats(presenter)]))

    @property
    def drawing(self) -> Drawing:
        """The scene as it is shown."""
        return self.session.presenter.drawing

    def fit(self) -> None:
        covered = 0 if self.bar.isHidden() else self.bar.height()
        clear = replace(self.camera, height=max(self.camera.height - covered, 1)).fitted(
            self.drawing.points()
        )
        self.camera = replace(clear, height=self.camera.height).panned(0, -covered / 2)
        self._following = True
        self.update()

    def fit_selection(self) -> None:
        camera = self.camera.fitted(self.session.presenter.highlight.points())
        if camera is not self.camera:
            self.move_camera(replace(camera, scale=2 * camera.scale))

    def look_from(self, azimuth: float, elevation: float) -> None:
        self.camera = self.camera.turned(azimuth, elevation)
        self.fit()

    def toggle_perspective(self) -> None:
        self.camera = replace(self.camera, perspective=not self.camera.perspective)
        if self._following:
            self.fit()
        self.update()

    def shade(self, shading: Shading) -> None:
        self.shading = shading
        self.update()

    def isolate(self, paths: frozenset[str]) -> None:
        presenter = self.session.presenter
        wanted, self._following = presenter.wanted, True
        presenter.ask(isolated=paths, hidden=wanted.hidden - paths, ghosted=wanted.ghosted - paths)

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

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            path = None if self.tool else self._node_at(QPointF(event.pos()))
            hint = view_words.hint(self.session, path) if path else []
            QToolTip.showText(
                event.globalPos(), tooltip(*hint), self, QRect(event.pos() - QPoint(6, 6), QSize(12, 12))
            )
            return True
        return super().event(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        # The right button also pans, so its menu waits until it comes up.
        if event.reason() != QContextMenuEvent.Reason.Mouse:
            self.menu_requested.emit(self.mapToGlobal(self.rect().center()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.bar.place()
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
                legend.paint_notice(painter, self.rect(), self.notice, alarming=bool(self.session.fault))
            room = self.rect().adjusted(0, 0, 0, 0 if self.bar.isHidden() else -self.bar.height())
            legend.paint(
                painter, room, self.session.overlay.legend or view_words.legend(self.session.presenter)
            )
            cube.paint(painter, self.camera, self._cursor)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._last, self._dragging = event.position(), False
        if self.tool and self.tool.pressed(event):
            return
        x, y = self._last.x(), self._last.y()
        hit = self._hit(self._last)
        self._pivot = self.camera.point_at(x, y, hit.nearness) if hit else None
        if hit:
            self.camera = self.camera.focused(hit.nearness)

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
        if not self._dragging and event.button() == Qt.MouseButton.RightButton:
            if (path := self._node_at(event.position())) and path not in self.session.selection:
                self.session.select(path)
            self.menu_requested.emit(event.globalPosition().toPoint())
        if self._dragging or event.button() != Qt.MouseButton.LeftButton:
            return
        if direction := cube.direction_at(self.camera, event.position()):
            self.look_from(*direction)
            return
        if self.tool and self.tool.clicked(event):
            return
        path, selection = self._node_at(event.position()), self.session.selection
        if not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.session.select(path)
        elif path in selection:
            self.session.select(*(each for each in selection if each != path))
        else:
            self.session.select(*selection, path)
        if hit := self._hit(at := event.position()):
            self.picked.emit(self.camera.point_at(at.x(), at.y(), hit.nearness))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.tool and self.tool.key_pressed(event):
            return
        if camera := steered(self.camera, event):
            self.move_camera(camera)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.camera.perspective and (hit := self._hit(event.position())):
            self.camera = self.camera.focused(hit.nearness)
        factor = _ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120)
        self.move_camera(self.camera.zoomed(factor, event.position().x(), event.position().y()))

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _hit(self, position: QPointF) -> Hit | None:
        return pick(self.drawing, self.camera, position.x(), position.y())

    def _node_at(self, position: QPointF) -> str | None:
        if (hit := self._hit(position)) is None:
            return None
        return self.session.overlay.picked(
            hit.path, self.camera.point_at(position.x(), position.y(), hit.nearness)
        )

    def _on_presented(self) -> None:
        applied = self.session.presenter.applied
        arranged = (applied.isolated, applied.explosion, applied.explode_parts)
        if arranged != self._arranged and self._following and (self._arranged or any(arranged)):
            self.fit()
        self._arranged = arranged
        self._moving.start()
        self.update()

    def _hover(self, position: QPointF | None) -> None:
        cursor = position if position is not None and cube.direction_at(self.camera, position) else None
        if cursor is not None or self._cursor is not None:
            self._cursor = cursor
            self.update()

    def _on_derived(self) -> None:
        if not self._fitted and (self.session.drawing.batches or self.session.drawing.lines):
            if self._following or self._fitted is None:
                self.fit()
            self._fitted = not self.session.growing
            self._moving.start()
        self.update()

    def _on_overlaid(self) -> None:
        if self.session.overlay.drawing:
            self._moving.start()
        self.update()

    def _render(self) -> None:
        stage, session = self._open_stage(), self.session
        if stage is None or (session.building and session.growing and not self.drawing.batches):
            return
        stage.drawing, stage.shading = self.drawing, self.shading
        stage.highlight = (
            _NO_TINT if session.overlay.followed == session.current else session.presenter.highlight
        )
        stage.theme = DARK if is_dark() else LIGHT
        ratio = self.devicePixelRatioF()
        # Without a GPU, multisampling costs several frames' time: it waits until the camera rests.
        smooth = not (stage.software and (self._moving.isActive() or session.growing))
        wanted = (stage.drawing, stage.highlight, stage.theme, stage.shading, self.camera, ratio, smooth)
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
