"""Walls that follow an outline down to a floor, with a slope and a fillet at their foot."""

from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Z, cos, sin, tan
from kerfline.model.geometry.curves import arc_angles
from kerfline.model.geometry.drafted_walls import drafted, offset
from kerfline.model.stepnc.features.parameters import Floor
from kerfline.model.stepnc.remarks import Remarks

SLACK = 1e-4
"""Taken off a radius, so that a pocket exactly two radii wide does not vanish when it is shrunk."""


@dataclass(frozen=True)
class Wall:
    slope: float = 0.0
    """Degrees from upright; if positive, the foot stands out into the cut."""
    fillet: float = 0.0

    def __post_init__(self) -> None:
        if abs(self.slope) >= 89.9:
            raise GeometryError("its wall slopes by 90° or more")

    def section(self, depth: float) -> list[tuple[float, float]]:
        """How far it stands out, and at which z, from the top down."""
        if self.fillet <= SLACK:
            return [(0, 0), (depth * tan(self.slope), -depth)]
        radius = self.fillet - SLACK
        centre = (depth - radius) * tan(self.slope) + radius / cos(self.slope)
        angles = np.degrees(arc_angles(radius, self.slope, 90 - self.slope)).tolist()
        arc = [(centre - radius * cos(angle), radius * (1 - sin(angle)) - depth) for angle in angles]
        return [(0, 0), *arc] if arc[0][1] < -1e-6 else arc

    def fitted(self, area: solids.Region, floor: Floor, remarks: Remarks) -> "Wall":
        """Without its fillet if that cannot be drawn in this area."""
        if not self.fillet:
            return self
        foot = self.section(-float(floor.point[2]))[-1][0]
        if self.fillet < 0 or offset(area, -foot).is_empty():
            remarks.not_drawn("The floor radius", "it does not fit the feature")
        elif self.slope and not floor.level:
            remarks.not_drawn("The floor radius", "both the wall and the floor are inclined")
        else:
            if not floor.level:
                remarks.warn("approximated", "The floor radius is sheared to follow the inclined floor.")
            return self
        return replace(self, fillet=0.0)


def sunk(area: solids.Region, floor: Floor, wall: Wall, island: bool = False) -> solids.Solid:
    """From z = 0 down to the floor. The wall stands inside the area, or outside it if that is an island."""

    def down_to(depth: float) -> solids.Solid:
        if depth <= 0 or not (wall.slope or wall.fillet):
            return solids.prism(area, -depth, 0)
        section = [(out if island else -out, z) for out, z in wall.section(depth)]
        solid = drafted(area, section, mitred=bool(wall.slope))
        return solids.trimmed(solid, [(ORIGIN, -Z)]) if section[0][1] > 0 else solid

    if floor.level or not wall.fillet or wall.slope:
        return floor.cut(down_to)
    corners = np.vstack(offset(area, wall.fillet).to_polygons())
    height = max(0.0, float(floor.depths(corners).max())) + wall.fillet + 1
    return floor.sheared(down_to(height), height)
