"""What other modules may add to the 3D view."""

from typing import Protocol

from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter

from kerfline.render.camera import Camera


class Painted(Protocol):
    """Painted over the picture, through `Camera.project`."""

    def paint(self, painter: QPainter, camera: Camera) -> None: ...


class MouseTool:
    """Gets events before the view does. A method that returns true keeps the event from the view."""

    def pressed(self, event: QMouseEvent) -> bool:
        return False

    def moved(self, event: QMouseEvent) -> bool:
        """With or without a button held."""
        return False

    def clicked(self, event: QMouseEvent) -> bool:
        """The left button came up without a drag, away from the cube."""
        return False

    def key_pressed(self, event: QKeyEvent) -> bool:
        return False
