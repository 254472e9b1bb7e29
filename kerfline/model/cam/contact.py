"""Where a tool hits something, for the picture."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats


class ToolPart(StrEnum):
    CUTTER = "cutter"
    SHANK = "shank"
    HOLDER = "holder"
    NOSE = "spindle nose"


@dataclass(frozen=True, eq=False)
class Contact:
    """A part of the tool, as a cylinder, along the stretch of one move in which it hits something.

    The stretch is in the coordinates of the step's blank.
    """

    finding: Finding
    """It has the move."""
    share: float
    """How far through the move the part first touches, from 0 to 1."""
    part: ToolPart
    start: Floats
    end: Floats
    axis: Floats
    radius: float
    bottom: float
    top: float

    def touches(self, points: Floats, margin: float) -> NDArray[np.bool_]:
        """Which of (n, 3) points lie within `margin` of the part somewhere on the stretch."""
        way = self.end - self.start
        found = np.zeros(len(points), dtype=bool)
        for share in np.linspace(0, 1, int(np.clip(np.linalg.norm(way) / margin, 1, 100)) + 1):
            offsets = points - self.start - share * way
            heights = offsets @ self.axis
            near = (offsets**2).sum(axis=1) - heights**2 <= (self.radius + margin) ** 2
            found |= near & (heights >= self.bottom - margin) & (heights <= self.top + margin)
        return found
