"""What other modules may add to the 3D view."""

from typing import Protocol

from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from kerfline.render.scene.camera import Camera


class Painted(Protocol):
    """Painted over the picture, through `Camera.project`."""

    def paint(self, painter: QPainter, camera: Camera) -> None: ...


class MouseTool(Protocol):
    """Takes the clicks that would select. Orbiting, panning and zooming go on."""

    def moved(self, event: QMouseEvent) -> None:
        """With or without a button held."""

    def clicked(self, event: QMouseEvent) -> None:
        """The left button came up without a drag, away from the cube."""

    def key_pressed(self, event: QKeyEvent) -> bool:
        """Whether it used the key."""
