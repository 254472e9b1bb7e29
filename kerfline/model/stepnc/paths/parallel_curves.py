"""Curves that run in step with one another: a path with its tool axis, normal and speed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.geometry.parametric import reals, spline_of
from kerfline.model.stepnc.remarks import Remarks

_VALUE_SAG = 1e-3
"""How closely a curve of directions or ratios is followed."""


@dataclass(frozen=True, eq=False)
class ParallelCurve:
    at: Callable[[Floats], Floats]
    """Shares of the parameter range, from 0 to 1, to (n, 3) values."""
    shares: Floats
    """Between these it is as good as straight."""

    @classmethod
    def through(cls, points: Floats, shares: Floats | None = None) -> "ParallelCurve":
        known = np.linspace(0, 1, len(points)) if shares is None else shares
        return cls(lambda at: np.column_stack([np.interp(at, known, each) for each in points.T]), known)


def course_of(curve: Entity, remarks: Remarks, sag: float = CHORD_TOLERANCE) -> ParallelCurve:
    if curve.is_a("b_spline_curve"):
        spline = spline_of(curve, remarks, _numbers_on_a_line(curve, "control_points_list"))
        stations = spline.basis.parameters(spline.at, sag)
        first, span = stations[0], np.ptp(stations)
        return ParallelCurve(lambda at: spline.at(first + at * span), (stations - first) / span)
    if curve.is_a("polyline") and (values := _numbers_on_a_line(curve, "points")) is not None:
        return ParallelCurve.through(values)
    track = track_of(curve, remarks)
    if not len(track.arcs):
        return ParallelCurve.through(track.points)
    points = track.polyline()
    distances = np.append(0, np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1)))
    return ParallelCurve.through(points, distances / distances[-1])


def values_of(curve: Entity | None, remarks: Remarks) -> ParallelCurve | None:
    """A curve whose points are directions, angles or ratios."""
    return course_of(curve, remarks, _VALUE_SAG) if curve else None


def common_shares(courses: Sequence[ParallelCurve | None]) -> Floats:
    shares: Floats = reduce(np.union1d, [each.shares.round(12) for each in courses if each])
    return shares


def unit_rows(vectors: Floats, what: str) -> Floats:
    sizes = np.linalg.norm(vectors, axis=1, keepdims=True)
    if sizes.min() < 1e-9:
        raise GeometryError(f"its {what} has no direction at one point")
    units: Floats = vectors / sizes
    return units


def _numbers_on_a_line(curve: Entity, name: str) -> Floats | None:
    """The points of a one-dimensional curve, along x; `None` for any other curve."""
    numbers = curve.numbers(name)
    first = curve.programme.get(numbers[0]) if len(numbers) > 1 else None
    if first is None or len(reals(first, "coordinates")) != 1:
        return None
    if len(points := curve.each(name)) < len(numbers):
        raise GeometryError(f"{curve} lacks points")
    return np.array([(reals(point, "coordinates")[0], 0.0, 0.0) for point in points])
