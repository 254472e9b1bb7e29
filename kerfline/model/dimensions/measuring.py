"""Distances, angles and diameters between the things that the user picks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from kerfline.model.dimensions.explanation import Angle, Length
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import TOLERANCE, Floats, cross, length, unit
from kerfline.model.geometry.edges_and_circles import Ring

_PARALLEL = 1e-4
"""In radians. Exporters round their directions."""


class Target(Enum):
    CORNER = auto()
    MIDPOINT = auto()
    CENTRE = auto()
    EDGE = auto()
    CURVE = auto()
    FACE = auto()


@dataclass(frozen=True, eq=False)
class Snap:
    target: Target
    point: Floats
    edge: Floats | None = None
    """(2, 3): the straight edge that is meant, of which `point` is where it was picked."""
    ring: Ring | None = None
    normal: Floats | None = None
    """Of a face."""


def distance(one: Snap, other: Snap) -> Length:
    """Square to an edge or a face where that has a meaning, and else between the picked points."""
    start, end = one.point, other.point
    if (foot := _foot(one, other)) is not None:
        end = foot
    elif (foot := _foot(other, one)) is not None:
        start = foot
    elif one.edge is not None and other.edge is not None:
        start, end = _closest(one.edge, other.edge)
    return Length(start, end, other.point)


def _foot(source: Snap, base: Snap) -> Floats | None:
    """Where the perpendicular from a point, or from something parallel, meets an edge's line or a face."""
    along = None if source.edge is None else unit(source.edge[1] - source.edge[0])
    offset = source.point - base.point
    if base.edge is not None and source.normal is None:
        line = unit(base.edge[1] - base.edge[0])
        if along is None or length(cross(along, line)) < _PARALLEL:
            return base.point + line * float(offset @ line)
    if base.normal is not None:
        skew = 0.0 if along is None else abs(float(along @ base.normal))
        if (skew if source.normal is None else length(cross(source.normal, base.normal))) < _PARALLEL:
            return source.point - base.normal * float(offset @ base.normal)
    return None


def _meeting(one: Floats, other: Floats) -> tuple[float, float]:
    """How far along each of two edges their lines come closest."""
    steps = np.column_stack([one[1] - one[0], other[0] - other[1]])
    first, second = np.linalg.lstsq(steps, other[0] - one[0], rcond=None)[0]
    return float(first), float(second)


def _nearest_on(edge: Floats, point: Floats) -> Floats:
    step = edge[1] - edge[0]
    return np.array(edge[0] + step * np.clip((point - edge[0]) @ step / (step @ step), 0, 1))


def _closest(one: Floats, other: Floats) -> tuple[Floats, Floats]:
    start = one[0] + (one[1] - one[0]) * np.clip(_meeting(one, other)[0], 0, 1)
    end = _nearest_on(other, start)
    return _nearest_on(one, end), end


def angle(snaps: Sequence[Snap]) -> Angle | None:
    """Between two edges or two faces, on the sides that were picked, or at the second of three points.

    `None` while it takes another point. Raises `GeometryError` if there is no angle.
    """
    if len(snaps) == 3:
        return _between(snaps[1].point, snaps[0].point - snaps[1].point, snaps[2].point - snaps[1].point)
    one, other = snaps[0], snaps[-1]
    if one is not other and one.edge is not None and other.edge is not None:
        ways = [unit(edge[1] - edge[0]) for edge in (one.edge, other.edge)]
        _require_crossing(*ways)
        centre = one.edge[0] + (one.edge[1] - one.edge[0]) * _meeting(one.edge, other.edge)[0]
        legs = (
            way * math.copysign(1, (each.point - centre) @ way) for way, each in zip(ways, snaps, strict=True)
        )
        return _between(centre, *legs)
    if one is not other and one.normal is not None and other.normal is not None:
        _require_crossing(one.normal, other.normal)
        hinge = unit(cross(one.normal, other.normal))
        planes = np.array([one.normal, other.normal, hinge])
        centre = np.linalg.solve(planes, (planes * [one.point, other.point, one.point]).sum(axis=1))
        second = other.point - centre
        return _between(centre, one.point - centre, second - hinge * (second @ hinge))
    return None


def _require_crossing(one: Floats, other: Floats) -> None:
    if length(cross(one, other)) < _PARALLEL:
        raise GeometryError("they are parallel")


def _between(centre: Floats, first: Floats, second: Floats) -> Angle:
    if min(length(first), length(second)) < TOLERANCE:
        raise GeometryError("two of the points are the same")
    first, second = unit(first), unit(second)
    square = second - first * (first @ second)
    degrees = math.degrees(math.atan2(length(square), first @ second))
    if length(square) < TOLERANCE:
        square = cross(first, np.eye(3)[np.abs(first).argmin()])
    return Angle(centre, first, unit(square), degrees)


def diameter(ring: Ring) -> Length:
    return Length(ring.centre - ring.spoke, ring.centre + ring.spoke, ring.centre + ring.spoke)
