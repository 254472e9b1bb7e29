"""Which handles can be used from where the camera stands, and which of them the mouse means."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF

from kerfline.gui.viewport.dimension_painter import ARC_PIXELS, pixel_size
from kerfline.model.dimensions.handles import Handle
from kerfline.model.geometry.arrays import Floats, cross, length, unit
from kerfline.render.scene.camera import Camera

_REACH = 8.0
"""In pixels, around a handle's middle."""
_FORESHORTENED = 0.15
"""A line or plane that is seen at less than this share of its size would turn a pixel into a leap."""
_ALONG = 0.92
"""The cosine within which the mouse's first move is taken to follow a handle's line."""


def arc_radius(camera: Camera, centre: Floats) -> float:
    return ARC_PIXELS * pixel_size(camera, centre)


def shown_handles(handles: Sequence[Handle], camera: Camera) -> list[Handle]:
    """Less those that an earlier one would cover. Those at the very same point stay, for `suited`."""
    shown: list[Handle] = []
    for handle in filter(None, (_usable(each, camera) for each in handles)):
        at = camera.project(handle.point)
        near = [each for each in shown if np.hypot(*(camera.project(each.point) - at)[:2]) < _REACH]
        if all(length(each.point - handle.point) < 1e-6 for each in near):
            shown.append(handle)
    return shown


def under(handles: Sequence[Handle], camera: Camera, at: QPointF) -> list[Handle]:
    """The nearest within reach, and any others at the same point."""
    gaps = [float(np.hypot(*(camera.project(each.point)[:2] - (at.x(), at.y())))) for each in handles]
    reach = min([_REACH, *gaps]) + 1e-3
    return [each for each, gap in zip(handles, gaps, strict=True) if gap <= reach]


def suited(handles: Sequence[Handle], camera: Camera, step: QPointF) -> Handle:
    """Of handles at one point, the one whose line a move of the mouse follows best."""

    def fit(handle: Handle) -> float:
        if len(handle.axes) > 1:
            return _ALONG
        nudge = unit(handle.axes[0].motion) * pixel_size(camera, handle.point)
        seen = (camera.project(handle.point + nudge) - camera.project(handle.point)) * (1, 1, 0)
        return round(abs(float(unit(seen) @ unit((step.x(), step.y(), 0)))), 3)

    return max(handles, key=fit)


def _usable(handle: Handle, camera: Camera) -> Handle | None:
    """One that moves in a plane which is seen edge-on keeps the axis that is seen best."""
    x, y, nearness = camera.project(handle.point)
    if nearness >= camera.nearest:
        return None
    sight, arc = camera.ray(x, y)[1], handle.arc
    if arc or len(handle.axes) > 1:
        normal = cross(arc.first, arc.square) if arc else cross(*(unit(each.motion) for each in handle.axes))
        if abs(normal @ sight) > _FORESHORTENED:
            return handle
    seen = [length(cross(unit(each.motion), sight)) for each in handle.axes]
    if arc or max(seen) <= _FORESHORTENED:
        return None
    return replace(handle, axes=(handle.axes[int(np.argmax(seen))],))
