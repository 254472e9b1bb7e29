"""A tool as the shape that it has while it spins."""

from dataclasses import dataclass

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import cot


class ToolTooLargeError(GeometryError):
    """The cutter reaches nothing of what it is to cut."""


@dataclass(frozen=True, slots=True)
class Cutter:
    """Heights count from the tip along the axis. Equal cutters are one tool, and need no tool change."""

    name: str
    kind: str
    diameter: float
    flute_length: float
    """Up to this height it cuts."""
    shank_diameter: float
    length: float
    """Up to the holder's face."""
    holder_diameter: float
    corner_radius: float = 0.0
    """Half the diameter for a ball."""
    tip_angle: float = 180.0
    """The included angle of a drill's or countersink's point."""
    taper_angle: float = 0.0
    """Between flank and axis; positive widens towards the holder. `diameter` is then that at the tip."""
    stated: frozenset[str] = frozenset({"flute_length", "shank_diameter", "length", "holder_diameter"})
    """Which of these four sizes the file gives. The others are assumed, and raise no alarm."""

    @property
    def point_length(self) -> float:
        return point_length(self.diameter, self.tip_angle)


def point_length(diameter: float, tip_angle: float) -> float:
    """From the tip to where its cone is as wide as `diameter`."""
    return diameter / 2 * cot(tip_angle / 2)
