"""Conics and splines as functions of the parameter that ISO 10303-42 gives them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, floats, length
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.nurbs import MAX_DEGREE, Basis, NurbsCurve, NurbsPatch
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.naming import with_article
from kerfline.model.part21.values import references_in, untyped
from kerfline.model.stepnc.entity import FARTHEST, Entity
from kerfline.model.stepnc.nouns import noun
from kerfline.model.stepnc.remarks import Remarks

_CONIC_CHORDS = 128
_MAX_HALVINGS = 8
# Of a curve's size, so that a small profile's area is as true as a large one's.
_RELATIVE_SAG = 1e-4


@dataclass(frozen=True, eq=False)
class Parametric:
    at: Callable[[Floats], Floats]
    """Parameters to (n, 3) points."""
    stations: Floats
    """Parameters from start to end, among them every corner. An endless curve has only its limits."""
    invert: Callable[[Floats], float] | None = None
    """A conic's formula for the parameter of a point."""
    closed: bool = False

    def holds(self, parameter: float) -> bool:
        slack = 1e-4 * min(1, np.ptp(self.stations))
        return self.closed or bool(self.stations[0] - slack <= parameter <= self.stations[-1] + slack)

    def points(self) -> Floats:
        return self._chords(self.stations[0], self.stations[-1])

    def between(self, start: float, end: float, forwards: bool) -> Floats:
        """On a closed curve the way may lead across its seam."""
        if not self.closed:
            return self._chords(start, end) if start <= end else self._chords(end, start)[::-1]
        if not forwards:
            return self.between(end, start, True)[::-1]
        first, last = self.stations[[0, -1]]
        start, end = first + (start - first) % (last - first), last - (last - end) % (last - first)
        if end - start > 1e-7 * (last - first):
            return self._chords(start, end)
        return np.concatenate([self._chords(start, last), self._chords(first, end)[1:]])

    def parameter_at(self, point: Floats) -> float:
        """Of the nearest point of the curve."""
        if self.invert:
            return self.invert(point)
        at = self._refined(self.stations)
        for _ in range(3):
            points = self.at(at)
            steps, reach = np.diff(points, axis=0), point - points[:-1]
            shares = np.clip((reach * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-30), 0, 1)
            best = int(np.linalg.norm(reach - shares[:, np.newaxis] * steps, axis=1).argmin())
            found = at[best] + shares[best] * (at[best + 1] - at[best])
            at = np.linspace(at[best], at[best + 1], 17)
        return float(found)

    def _chords(self, start: float, end: float) -> Floats:
        if self.invert:
            at = np.linspace(start, end, _CONIC_CHORDS + 1)
        else:
            at = floats([start, *self.stations[(self.stations > start) & (self.stations < end)], end])
        if not np.abs(self.at(at)).max() <= FARTHEST:
            raise GeometryError("a curve runs beyond any usable size")
        return self.at(self._refined(at))

    def _refined(self, at: Floats) -> Floats:
        size = length(np.ptp(self.at(at), axis=0))
        tolerance = min(CHORD_TOLERANCE, max(_RELATIVE_SAG * size, 1e-6))
        return halved(self.at, at, tolerance)


def halved(curve: Callable[[Floats], Floats], at: Floats, tolerance: float) -> Floats:
    """The parameters, and more between them until the chords keep to the curve."""
    for _ in range(_MAX_HALVINGS):
        ends, middles = curve(at), (at[:-1] + at[1:]) / 2
        coarse = np.linalg.norm(curve(middles) - (ends[:-1] + ends[1:]) / 2, axis=1) > tolerance
        if not coarse.any():
            break
        at = np.sort(np.concatenate([at, middles[coarse]]))
    return at


def parametric(curve: Entity, remarks: Remarks) -> Parametric:
    if curve.is_a("b_spline_curve"):
        return _of_spline(spline_of(curve, remarks))
    if curve.is_a("ellipse"):
        a, b = curve.size("semi_axis_1"), curve.size("semi_axis_2")
        return _conic(curve, lambda u: (a * np.cos(u), b * np.sin(u)), lambda x, y: math.atan2(y / b, x / a))
    if curve.is_a("hyperbola"):
        a, b = curve.size("semi_axis"), curve.size("semi_imag_axis")
        return _conic(curve, lambda u: (a * np.cosh(u), b * np.sinh(u)), lambda _, y: math.asinh(y / b), 30)
    if curve.is_a("parabola"):
        if not (focus := curve.real("focal_dist")):
            raise GeometryError(f"the focal distance of {curve} is zero")
        return _conic(curve, lambda u: (focus * u**2, 2 * focus * u), lambda _, y: y / (2 * focus), FARTHEST)
    raise GeometryError(f"{with_article(curve.noun)} is not supported as a curve")


def through(points: Floats) -> Parametric:
    """A polyline, whose parameter counts its points from 0."""
    return _of_spline(NurbsCurve(Basis.of(1, len(points), np.arange(len(points))), points))


def _conic(
    curve: Entity,
    xy: Callable[[Floats], tuple[Floats, Floats]],
    parameter: Callable[[float, float], float],
    limit: float | None = None,
) -> Parametric:
    transform = curve.transform("position")
    return Parametric(
        lambda at: transformed(transform, np.column_stack([*xy(at), np.zeros(len(at))])),
        floats([0, math.tau] if limit is None else [-limit, limit]),
        lambda point: parameter(*transformed(inverse(transform), point)[:2]),
        closed=limit is None,
    )


def _of_spline(spline: NurbsCurve) -> Parametric:
    stations = spline.basis.parameters(spline.at, CHORD_TOLERANCE)
    start, end = spline.at(stations[[0, -1]])
    return Parametric(spline.at, stations, closed=length(end - start) < GAP)


def spline_of(curve: Entity, remarks: Remarks, points: Floats | None = None) -> NurbsCurve:
    if points is None:
        points = curve.programme.store.points(curve.numbers("control_points_list"))
    if len(points) < 2 or not np.abs(points).max() <= FARTHEST:
        raise GeometryError(f"{curve} does not have two or more usable control points")
    weights = reals(curve, "weights_data") if curve.is_a("rational_b_spline_curve") else None
    degree = int(curve.real("degree"))
    if degree == len(points) and curve.is_a("bezier_curve"):
        remarks.guessed(f"The degree of {curve} counts its control points; it is taken to be one less.")
        degree -= 1
    if not 1 <= degree <= min(MAX_DEGREE, len(points) - 1):
        raise GeometryError(f"the {len(points)} control points of {curve} cannot carry degree {degree}")
    return NurbsCurve(Basis.of(degree, len(points), _knots(curve, degree, len(points))), points, weights)


def net_of(spline: Entity) -> Floats:
    """The control points of a curve, (n, 3), or of a surface, (n, m, 3)."""
    rows, numbers = spline.value("control_points_list"), spline.numbers("control_points_list")
    points = spline.programme.store.points(numbers)
    if not len(points) or not np.abs(points).max() <= FARTHEST:
        raise GeometryError(f"{spline} has no usable control points")
    if spline.is_a("b_spline_curve"):
        return points
    if not isinstance(rows, tuple) or {len(references_in(row)) for row in rows} != {len(points) / len(rows)}:
        raise GeometryError(f"the control points of {spline} form no grid")
    return points.reshape(len(rows), -1, 3)


def patch_of(surface: Entity, remarks: Remarks) -> NurbsPatch:
    points, bases = net_of(surface), []
    degrees = tuple(int(surface.real(f"{side}_degree")) for side in "uv")
    if degrees == points.shape[:2] and surface.is_a("bezier_surface"):
        remarks.guessed(f"The degrees of {surface} count its control points; they are taken to be one less.")
        degrees = tuple(degree - 1 for degree in degrees)
    for side, degree, count in zip(("u_", "v_"), degrees, points.shape[:2], strict=True):
        if not 1 <= degree <= min(MAX_DEGREE, count - 1):
            raise GeometryError(f"the control points of {surface} cannot carry degree {degree}")
        bases.append(Basis.of(degree, count, _knots(surface, degree, count, side)))
    return NurbsPatch(bases[0], bases[1], points, _surface_weights(surface, points.shape[:2]))


def _surface_weights(surface: Entity, shape: tuple[int, ...]) -> Floats | None:
    if not surface.is_a("rational_b_spline_surface"):
        return None
    try:
        weights = floats(surface.value("weights_data")).reshape(shape)
    except (TypeError, ValueError):
        raise GeometryError(f"the weights of {surface} do not match its control points") from None
    if not (weights > 0).all():
        raise GeometryError(f"a weight of {surface} is not above zero")
    return weights


def _knots(curve: Entity, degree: int, count: int, side: str = "") -> Floats:
    """Of a curve, or of a surface's `side`: `u_` or `v_`."""
    if curve.is_a("b_spline_curve_with_knots", "b_spline_surface_with_knots"):
        knots, repeats = reals(curve, f"{side}knots"), reals(curve, f"{side or 'knot_'}multiplicities")
        if len(knots) != len(repeats) or not ((repeats >= 1) & (repeats <= count + degree)).all():
            raise GeometryError(f"the knots of {curve} do not match their multiplicities")
        return np.repeat(knots, repeats.astype(np.int64))
    if curve.is_a("uniform_curve", "uniform_surface"):
        return floats(np.arange(-degree, count + 1))
    if curve.is_a("quasi_uniform_curve", "quasi_uniform_surface") or count == degree + 1:
        return floats(np.clip(np.arange(-degree, count + 1), 0, count - degree))
    if not curve.is_a("bezier_curve", "bezier_surface"):
        raise GeometryError(f"{curve} has no knots")
    pieces, spare = divmod(count - 1, degree)
    if spare:
        raise GeometryError(f"the {count} control points of {curve} make no whole pieces of degree {degree}")
    return floats([0, *np.repeat(np.arange(pieces + 1), degree), pieces])


def reals(entity: Entity, name: str) -> Floats:
    written = entity.value(name)
    values = [untyped(value) for value in written] if isinstance(written, tuple) else []
    if not values or not all(isinstance(value, float) and math.isfinite(value) for value in values):
        raise GeometryError(f"the {noun(name)} of {entity} are not a list of numbers")
    return floats(values)
