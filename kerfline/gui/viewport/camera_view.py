"""The camera of the 3D view: fitting, turning and following the size of the window."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Protocol

from PySide6.QtCore import QPoint, QPointF, QRect, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.view import View
from kerfline.gui.viewport.slider_bar import SliderBar
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transformed
from kerfline.render.picking.hit_test import face_point
from kerfline.render.scene.batches import Drawing
from kerfline.render.scene.camera import Camera

_SETTLE_MS = 250


class MouseTool(Protocol):
    """Takes the clicks that would select. Orbiting, panning and zooming go on."""

    def moved(self, event: QMouseEvent) -> None:
        """With or without a button held."""

    def clicked(self, event: QMouseEvent) -> None:
        """The left button came up without a drag, away from the cube."""

    def key_pressed(self, event: QKeyEvent) -> bool:
        """Whether it used the key."""


class CameraView(View):
    """The part of the 3D view that the mouse and the keys work on. `SceneView` adds the picture."""

    picked = Signal(object)
    """With the point that a click selected something at."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.camera = Camera()
        self.bar = SliderBar(session, self)
        self.tool: MouseTool | None = None
        self.marked: Floats | None = None
        """The session's `clicked_face`, in the scene."""
        self._following = True
        """Until the user moves the camera, it keeps the whole in view as the window is resized."""
        self._moving = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._moving.timeout.connect(self.update)
        # The face may be gone after an edit, and elsewhere in an exploded view.
        for signal in (session.selected, session.changed, session.presenter.asked):
            signal.connect(self.unmark)

    @property
    def drawing(self) -> Drawing:
        """The scene as it is shown."""
        return self.session.presenter.drawing

    @property
    def free_area(self) -> QRect:
        """What the bar of sliders does not cover."""
        return self.rect().adjusted(0, 0, 0, 0 if self.bar.isHidden() else -self.bar.height())

    def mark(self, at: QPointF) -> None:
        """Notes the face under a pixel as the place for a new cut. A simulation's stock is no such place."""
        found = (
            None if self.session.overlay.drawing else face_point(self.drawing, self.camera, at.x(), at.y())
        )
        self.unmark()
        if found and self.session.selection:
            self.session.clicked_face, self.marked = found[0], transformed(found[1], found[0].point)
        self.update()

    def unmark(self) -> None:
        self.session.clicked_face = self.marked = None

    def fit(self) -> None:
        covered = self.height() - self.free_area.height()
        clear = replace(self.camera, height=max(self.camera.height - covered, 1))
        fitted = clear.fitted(self.drawing.points())
        self.camera = replace(fitted, height=self.camera.height).panned(0, -covered / 2)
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

    def move_camera(self, camera: Camera) -> None:
        self.camera, self._following = camera, False
        self._moving.start()
        self.update()

    @contextmanager
    def held_still(self) -> Iterator[None]:
        camera, top = self.camera, self.mapToGlobal(QPoint()).y()
        yield
        shift = top - self.mapToGlobal(QPoint()).y() + (camera.height - self.height()) / 2
        self.camera = replace(camera, width=self.width(), height=self.height()).panned(0, shift)
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.bar.place()
        self.camera = replace(self.camera, width=self.width(), height=self.height())
        if self._following:
            self.fit()
