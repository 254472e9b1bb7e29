"""The outline of the section plane in the 3D view, and the grip that drags it."""

import math
from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from kerfline.gui.viewport import orientation_cube
from kerfline.gui.viewport.camera_view import CameraView
from kerfline.gui.viewport.dimension_painter import DimensionPainter
from kerfline.gui.widgets.style import ACCENT
from kerfline.model.geometry.arrays import Floats
from kerfline.render.scene.camera import Camera
from kerfline.render.scene.section import CAP, Section

_RADIUS = 11
_ARROW_PIXELS = 30
_CLEARANCE = 16
"""In pixels, from what is cut to the outline, so that the grip covers none of it."""
_STEEPEST = 0.98
"""Seen more nearly along its axis than this cosine, the plane would leap at each pixel."""


@dataclass(frozen=True)
class _Hold:
    side: int
    """Of the outline. The grip stays on it during the drag."""
    start: Floats
    """The point of the plane that was taken hold of."""
    lead: QPointF
    """From the cursor to the middle of the grip."""


class SectionGrip:
    """Only the grip takes the mouse, so a drag anywhere else orbits."""

    def __init__(self, view: CameraView) -> None:
        self._view, self._presenter = view, view.session.presenter
        self._hold: _Hold | None = None

    @property
    def held(self) -> bool:
        return self._hold is not None

    @property
    def pixel(self) -> QPointF | None:
        """`None` while there is nothing to drag."""
        return None if (place := self._place()) is None else self._on_screen(place[1])

    def covers(self, position: QPointF) -> bool:
        return (pixel := self.pixel) is not None and QLineF(pixel, position).length() <= _RADIUS

    def take(self, position: QPointF) -> bool:
        if self.covers(position) and (place := self._place()):
            self._hold = _Hold(*place, self._on_screen(place[1]) - position)
        return self.held

    def drag(self, position: QPointF) -> None:
        """Within what there is to cut, in round steps of at most a pixel."""
        if self._hold is None or (section := self._section) is None:
            return
        camera, axis, aim = self._view.camera, section.axis, position + self._hold.lead
        origin, sight = camera.ray(aim.x(), aim.y())
        # The point of the axis through the grip that is nearest to the line of sight.
        gap, slant = origin - self._hold.start, sight[axis]
        shift = (gap[axis] - slant * (gap @ sight)) / max(1 - slant**2, 1e-6)
        decimals = min(-math.floor(math.log10(camera.scale)), 2)
        wanted = round(float(self._hold.start[axis] + shift), decimals)
        low, high = self._presenter.facts.bounds[:, axis].tolist()
        self._presenter.ask(section=replace(section, position=min(max(wanted, low), high)))

    def let_go(self) -> None:
        self._hold = None

    def paint(self, painter: QPainter, camera: Camera, hovered: bool) -> None:
        if (section := self._section) is None:
            return
        annotator = DimensionPainter(painter, camera)
        colour = QColor(ACCENT) if hovered or self.held else QColor.fromRgbF(*CAP)
        annotator.lines(self._outline(section), colour, 1, dashed=True)
        if place := self._place():
            for sense in (-1, 1):
                annotator.pointer(place[1], sense * np.eye(3)[section.axis], _ARROW_PIXELS, colour)
            annotator.dot(place[1], colour, _RADIUS - 4)

    @property
    def _section(self) -> Section | None:
        """As it is asked for, since the picture may lag behind a drag."""
        wanted, shown = self._presenter.wanted.section, self._presenter.facts.section
        if wanted is None or shown is None:
            return None
        middle = float(self._presenter.facts.bounds[:, wanted.axis].mean())
        return replace(wanted, position=middle) if wanted.position is None else wanted

    def _outline(self, section: Section) -> Floats:
        """Five corners: the last is the first."""
        margin = _CLEARANCE * self._view.camera.scale
        bounds = self._presenter.facts.bounds + np.array([[-margin], [margin]])
        across, up = (axis for axis in range(3) if axis != section.axis)
        corners = np.full((5, 3), section.position, dtype=float)
        corners[:, across], corners[:, up] = bounds[[0, 1, 1, 0, 0], across], bounds[[1, 1, 0, 0, 1], up]
        return corners

    def _place(self) -> tuple[int, Floats] | None:
        """The first side of the outline whose middle is in view, and that middle."""
        section, camera = self._section, self._view.camera
        if section is None or self._view.tool or abs(camera.axes[2, section.axis]) > _STEEPEST:
            return None
        corners = self._outline(section)
        middles = (corners[:-1] + corners[1:]) / 2
        if self._hold:
            return self._hold.side, middles[self._hold.side]
        room = QRectF(self._view.free_area).adjusted(_RADIUS, _RADIUS, -_RADIUS, -_RADIUS)
        for side, (x, y, nearness) in enumerate(camera.project(middles)):
            free = room.contains(x, y) and not orientation_cube.direction_at(camera, QPointF(x, y))
            if free and nearness < camera.nearest:
                return side, middles[side]
        return None

    def _on_screen(self, point: Floats) -> QPointF:
        return QPointF(*self._view.camera.project(point)[:2])
