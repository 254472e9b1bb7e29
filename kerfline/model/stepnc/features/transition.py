"""Chamfers and edge rounds, on the rim where one feature's wall drops from the other's floor.

A transition has no placement, so its solid is in workpiece coordinates.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import TOLERANCE, Floats, cos, floats, length, sin, tan
from kerfline.model.geometry.transforms import inverse, transform_about
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import removed_by, transforms_of
from kerfline.model.stepnc.features.parameters import floor_of
from kerfline.model.stepnc.features.patterns import MAX_TRIANGLES
from kerfline.model.stepnc.features.profiles.open_areas import stock_of
from kerfline.model.stepnc.features.profiles.sweeping import Course
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.remarks import Remarks

_PROBE = 1e-3
_CLEAR = 5e-4
"""How far the cut reaches into the air beside the wall and above the floor."""
_CHORDS = 48
_BAND_TRIANGLES = 3
"""Of a chamfer, for each triangle of the hole that it goes round."""


@dataclass(frozen=True, eq=False)
class _Rim:
    transform: Floats
    """Its xy plane is the floor."""
    floor: solids.Region
    wall: solids.Solid
    island: bool
    """The wall's solid is material, not air."""
    on_boss: bool
    """The floor is a boss's top, which ends at the rim."""

    def air(self, depth: float) -> solids.Region:
        section = self.wall.slice(-depth)
        return self.floor.hull().offset(1, solids.JoinType.Miter) - section if self.island else section


def transition(feature: Entity, remarks: Remarks) -> solids.Solid:
    first, second = (feature.need(name, "machining_feature") for name in ("first_feature", "second_feature"))
    for upper, lower in ((first, second), (second, first)):
        if rims := list(_rims(upper, lower)):
            own = Remarks(remarks.path)
            solid = solids.union(_broken(feature, rim, upper is first, own) for rim in rims)
            remarks.findings += dict.fromkeys(own.findings)
            blank = stock_of(feature)
            return solid if blank is None else solid ^ blank
    raise GeometryError(f"neither {first} nor {second} has a wall that drops from the other's floor")


def _rims(upper: Entity, lower: Entity) -> Iterator[_Rim]:
    quiet = Remarks("")
    try:
        above, below, floor = removed_by(upper, quiet), removed_by(lower, quiet), floor_of(upper, quiet)
    except GeometryError as fault:
        raise GeometryError(f"one of its features is not drawn, as {fault}") from fault
    if stock.goes_through(upper):
        return
    if upper.is_a("boss"):
        # Its top stands for the floor.
        plane, area = np.eye(4), above.slice(-_PROBE)
    else:
        plane = transform_about(floor.point, floor.normal)
        area = solids.placed(above, inverse(plane)).slice(_PROBE)
    places = transforms_of(lower)
    if (len(places) - 1) * below.num_tri() * _BAND_TRIANGLES > MAX_TRIANGLES:
        raise GeometryError(f"{lower} has too many copies")
    walls = solids.union(solids.placed(below, transform) for transform in places)
    for transform in transforms_of(upper) @ plane:
        rim = _Rim(
            transform, area, solids.placed(walls, inverse(transform)), lower.is_a("boss"), upper.is_a("boss")
        )
        section = rim.wall.slice(-_PROBE)
        if not (section.offset(_PROBE, solids.JoinType.Miter) ^ area).is_empty():
            yield rim


def _broken(feature: Entity, rim: _Rim, floor_first: bool, remarks: Remarks) -> solids.Solid:
    lean = _lean(rim, 20 * _PROBE)
    outline = _outline(feature, 90 + lean, floor_first)
    depth = -float(outline[-1, 1])
    opening = rim.air(_PROBE).offset(_PROBE * tan(lean), solids.JoinType.Miter).simplify(1e-5)
    expected, found = (
        opening.offset(-(depth - _PROBE) * tan(lean), solids.JoinType.Miter),
        rim.air(depth - _PROBE),
    )
    inland = rim.floor.offset(-depth * abs(tan(lean)), solids.JoinType.Miter)
    if (((expected - found) + (found - expected)) ^ inland).area() > 0.02 * depth * _perimeter(opening):
        remarks.warn("approximated", "The wall is not evenly steep under the edge; its mean slope is taken.")
    air = [outline[-1] - (_CLEAR, 0), (-_CLEAR, 0), (-_CLEAR, _CLEAR), outline[0] + (0, _CLEAR)]
    section = np.vstack([outline, *air])
    reach = (
        rim.floor.offset(depth * max(0, tan(lean)) + _PROBE, solids.JoinType.Miter)
        if rim.on_boss
        else rim.floor
    )
    # Air lies to the left of a region's outlines, and material to the right.
    bands = (Course(np.vstack([ring, ring[0]]), closed=True).swept(section) for ring in opening.to_polygons())
    solid = solids.union(bands) ^ solids.prism(reach, -depth - 1, 1)
    if lean > 0 and not rim.island:
        # An open end does not lean with the walls, so its band would hang in the air.
        solid = solids.difference(solid, [rim.wall.translate((0, 0, _CLEAR))])
    return solids.placed(solid, rim.transform)


def _perimeter(area: solids.Region) -> float:
    return sum(float(np.linalg.norm(r - np.roll(r, 1, axis=0), axis=1).sum()) for r in area.to_polygons())


def _lean(rim: _Rim, drop: float) -> float:
    """Degrees by which the wall leans from the upright; positive if the air narrows downwards."""
    high, low = rim.air(_PROBE), rim.air(_PROBE + drop)
    near = rim.floor.offset(5 * drop, solids.JoinType.Miter) if rim.on_boss else rim.floor
    moved = ((high - low) ^ near).area() - ((low - high) ^ near).area()
    edge = ((high.offset(_PROBE, solids.JoinType.Miter) - high) ^ near).area() / _PROBE
    return round(math.degrees(math.atan2(moved, edge * drop)), 2)


def _outline(feature: Entity, corner: float, floor_first: bool) -> Floats:
    """From the floor, which runs along x, to the wall. `corner` is the angle of the material between them."""
    floor, wall = floats((1, 0)), floats((cos(corner), -sin(corner)))
    first, second = (floor, wall) if floor_first else (wall, floor)
    if feature.is_a("chamfer"):
        offset, angle = feature.size("first_offset_amount"), feature.angle("angle_to_plane")
        # Measured inside the material or outside it, the angle names the same face.
        angle = min(angle, 180 - angle)
        if not 0 < angle < 180 - corner:
            raise GeometryError("at its angle it does not meet the second feature")
        points = np.array([first * offset, second * offset * sin(angle) / sin(angle + corner)])
    else:
        radius = feature.size("radius")
        near = feature.real("first_offset_amount", 0.0) or radius / tan(corner / 2)
        far = feature.real("second_offset_amount", 0.0) or near
        if not min(near, far) > TOLERANCE:
            raise GeometryError("an offset is negative")
        points = _bulge(first * near, second * far, radius)
    return points if floor_first else points[::-1]


def _bulge(start: Floats, end: Floats, radius: float) -> Floats:
    """The arc between two points that bulges towards the corner at the origin."""
    chord, middle = end - start, (start + end) / 2
    if length(chord) > 2 * radius:
        raise GeometryError("its offsets lie too far apart for its radius")
    along = chord / length(chord)
    inward = floats((-along[1], along[0]))
    inward *= np.sign(inward @ middle)
    half = math.asin(length(chord) / 2 / radius)
    if any(
        -(tip @ way) / length(tip) > math.cos(half) + 1e-3 for tip, way in ((start, along), (end, -along))
    ):
        raise GeometryError("its offsets are too large for its radius")
    angles = np.linspace(-half, half, _CHORDS + 1)[:, np.newaxis]
    return floats(middle + radius * (np.sin(angles) * along + (math.cos(half) - np.cos(angles)) * inward))


BUILDS = {"chamfer": transition, "edge_round": transition}
