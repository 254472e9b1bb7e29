"""A cutter's outline: how wide it is at each height above its tip."""

import math
from functools import cached_property

import numpy as np

from kerfline.model.cam.cutter import Cutter

_CORNER_STEPS = 12
_FLANK_STEPS = 8


class CutterOutline:
    def __init__(self, cutter: Cutter) -> None:
        self.cutter = cutter
        self.corner = min(cutter.corner_radius, cutter.diameter / 2)
        self.flutes = cutter.flute_length
        self._flank = math.tan(math.radians(cutter.taper_angle))
        self._pointed = 0 < cutter.tip_angle < 180
        self.nose = self.corner
        """The height at which the end meets the flank."""
        if self._pointed:
            self.nose = cutter.point_length
        self.radius = max(cutter.diameter / 2, self.radius_at(self.flutes))
        """Where it is widest."""
        self.neck = cutter.shank_diameter / 2
        self.undercuts = self.neck < cutter.diameter / 2 and (
            self._flank < 0 or self.flutes < cutter.diameter
        )
        """Whether it has a head that can work beneath a roof."""

    def radius_at(self, height: float) -> float:
        radius = self.cutter.diameter / 2
        if self._pointed and height < self.nose:
            return radius * height / self.nose
        if height < self.corner:
            radius += math.sqrt(height * (2 * self.corner - height)) - self.corner
        return max(radius + self._flank * min(height, self.flutes), 0.0)

    @cached_property
    def heights(self) -> tuple[float, ...]:
        """Enough of them to tell its shape by."""
        found = {0.0}
        if self._pointed:
            found.update(np.linspace(0, self.nose, _FLANK_STEPS + 1).tolist())
        elif self.corner:
            angles = np.linspace(0, math.pi / 2, _CORNER_STEPS + 1)
            found.update((self.corner * (1 - np.cos(angles))).tolist())
        if self._flank:
            found.update(np.linspace(0, self.flutes, _FLANK_STEPS + 1).tolist())
        return tuple(sorted(found))
