"""Orbit, pan and zoom by keyboard."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from kerfline.render.camera import Camera

_DEGREES, _PIXELS, _ZOOM = 5.0, 40, 1.25
_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_ZOOMS: dict[int, float] = {Qt.Key.Key_Plus: _ZOOM, Qt.Key.Key_Equal: _ZOOM, Qt.Key.Key_Minus: 1 / _ZOOM}


def steered(camera: Camera, event: QKeyEvent) -> Camera | None:
    """An arrow does what a drag in its direction does. `None` for a key that moves nothing."""
    if event.key() in _ZOOMS:
        return camera.zoomed(_ZOOMS[event.key()], camera.width / 2, camera.height / 2)
    if event.key() not in _ARROWS or event.modifiers() & Qt.KeyboardModifier.AltModifier:
        return None
    right, down = _ARROWS[event.key()]
    if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
        return camera.panned(right * _PIXELS, down * _PIXELS)
    return camera.turned(camera.azimuth - right * _DEGREES, camera.elevation + down * _DEGREES)
