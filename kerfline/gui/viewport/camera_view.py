"""The camera of the 3D view: fitting, turning and following the size of the window."""

from dataclasses import replace
from typing import Protocol

from PySide6.QtCore import QRect, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.view import View
from kerfline.gui.viewport.slider_bar import SliderBar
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
        self._following = True
        """Until the user moves the camera, it keeps the whole in view as the window is resized."""
        self._moving = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._moving.timeout.connect(self.update)

    @property
    def drawing(self) -> Drawing:
        """The scene as it is shown."""
        return self.session.presenter.drawing

    @property
    def free_area(self) -> QRect:
        """What the bar of sliders does not cover."""
        return self.rect().adjusted(0, 0, 0, 0 if self.bar.isHidden() else -self.bar.height())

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

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.bar.place()
        self.camera = replace(self.camera, width=self.width(), height=self.height())
        if self._following:
            self.fit()
