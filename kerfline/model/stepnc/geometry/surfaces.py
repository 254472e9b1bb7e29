"""The surfaces of ISO 10303-42 by their own parameters, and the curves that lie on them."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.surfaces import Surface
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.naming import with_article
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.geometry.parametric import halved, parametric, patch_of, through
from kerfline.model.stepnc.paths.parallel_curves import course_of
from kerfline.model.stepnc.remarks import Remarks

_TURN = np.linspace(0, math.tau, 9)
_UNIT = floats([0, 1])
_STATIONS = 257
_LEADING_TO_CURVES = (
    "basis_surface",
    "reference_to_curve",
    "items",
    "swept_curve",
    "basis_curve",
    "segments",
    "parent_curve",
)


@dataclass(frozen=True, eq=False)
class _Generatrix:
    """The curve that a surface is swept from. Angles are in the file's unit."""

    at: Callable[[Floats], Floats]
    stations: Floats


def surface_of(surface: Entity, remarks: Remarks) -> Surface:
    """Angles are in the file's unit. An endless direction has the stations 0 and 1."""
    if surface.is_a("b_spline_surface"):
        return Surface.of(patch_of(surface, remarks))
    if surface.is_a("spherical_surface"):
        return _sphere(surface)
    if surface.is_plane:
        x, y, _, origin = surface.transform("position")[:3].T
        return Surface(lambda u, v: origin + u[..., np.newaxis] * x + v[..., np.newaxis] * y, _UNIT, _UNIT)
    if surface.is_a("surface_of_linear_extrusion"):
        curve, along = _generatrix(surface, remarks), _vector(surface.need("extrusion_axis", "vector"))
        return Surface(lambda u, v: _at(curve, u) + v[..., np.newaxis] * along, curve.stations, _UNIT)
    if surface.is_a("surface_of_revolution"):
        return _revolution(surface, _generatrix(surface, remarks))
    raise GeometryError(f"{with_article(surface.noun)} is not supported as a surface")


def pcurve_points(curve: Entity, remarks: Remarks) -> tuple[Floats, Floats, Floats]:
    """Shares of a pcurve's parameter, and its point and its surface's normal at each."""
    _check_nesting(curve, ())
    items, basis = curve.need("reference_to_curve").each("items"), curve.need("basis_surface")
    if not items:
        raise GeometryError(f"{curve} has no curve")
    flat, surface = course_of(items[0], remarks, 1e-4), surface_of(basis, remarks)
    level = basis.is_plane
    shares = flat.shares if level else np.union1d(flat.shares, np.linspace(0, 1, _STATIONS))
    _check_domain(basis, surface, flat.at(shares)[:, :2])

    def at(where: Floats) -> Floats:
        return surface.at(*flat.at(where)[:, :2].T)

    shares = halved(at, shares, CHORD_TOLERANCE / 2)
    return shares, at(shares), surface.normals(*flat.at(shares)[:, :2].T)


def _check_nesting(entity: Entity, trail: tuple[Entity, ...]) -> None:
    if entity in trail or len(trail) > 24:
        raise GeometryError(f"{entity} contains itself or is nested too deeply")
    for name in _LEADING_TO_CURVES:
        for inner in entity.each(name):
            _check_nesting(inner, (*trail, entity))


def _check_domain(basis: Entity, surface: Surface, places: Floats) -> None:
    bounded = [basis.is_a("b_spline_surface")] * 2
    if curve := basis.get("swept_curve"):
        if curve.is_a("trimmed_curve", "composite_curve", "pcurve"):
            raise GeometryError(
                f"a curve on a surface that is swept from {with_article(curve.noun)} is not supported"
            )
        bounded[basis.is_a("surface_of_revolution")] = curve.is_a("bounded_curve")
    for ends, stations, values in zip(bounded, (surface.us, surface.vs), places.T, strict=True):
        slack = 1e-5 * np.ptp(stations)
        if ends and (values.min() < stations[0] - slack or values.max() > stations[-1] + slack):
            raise GeometryError(f"it runs off {basis}")


def _radian(entity: Entity) -> float:
    """In the file's unit of angle."""
    return 1.0 if entity.programme.radians else math.degrees(1)


def _sphere(sphere: Entity) -> Surface:
    transform, radius, radian = sphere.transform("position"), sphere.size("radius"), _radian(sphere)

    def at(u: Floats, v: Floats) -> Floats:
        u, v = np.broadcast_arrays(u / radian, v / radian)
        return transformed(
            transform, radius * np.stack([np.cos(v) * np.cos(u), np.cos(v) * np.sin(u), np.sin(v)], -1)
        )

    return Surface(at, _TURN * radian, (_TURN[:5] - math.pi / 2) * radian)


def _revolution(surface: Entity, curve: _Generatrix) -> Surface:
    transform, radian = surface.need("axis_position", "placement").as_transform(), _radian(surface)

    def at(u: Floats, v: Floats) -> Floats:
        x, y, z = np.moveaxis(transformed(inverse(transform), _at(curve, v)), -1, 0)
        cos, sin = np.cos(u / radian), np.sin(u / radian)
        return transformed(
            transform, np.stack(np.broadcast_arrays(x * cos - y * sin, x * sin + y * cos, z), -1)
        )

    return Surface(at, _TURN * radian, curve.stations)


def _at(curve: _Generatrix, parameters: Floats) -> Floats:
    return curve.at(parameters.ravel()).reshape(*parameters.shape, 3)


def _vector(vector: Entity) -> Floats:
    return vector.direction("orientation") * vector.size("magnitude")


def _generatrix(surface: Entity, remarks: Remarks) -> _Generatrix:
    curve = surface.need("swept_curve")
    if curve.is_a("line"):
        start, along = curve.point("pnt"), _vector(curve.need("dir", "vector"))
        return _Generatrix(lambda at: start + np.outer(at, along), _UNIT)
    if curve.is_a("circle", "ellipse"):
        names = ("radius", "radius") if curve.is_a("circle") else ("semi_axis_1", "semi_axis_2")
        transform, radian = curve.transform("position"), _radian(curve)
        x, y = (curve.size(name) * transform[:3, axis] for axis, name in enumerate(names))
        return _Generatrix(
            lambda at: transform[:3, 3] + np.outer(np.cos(at / radian), x) + np.outer(np.sin(at / radian), y),
            _TURN * radian,
        )
    if curve.is_a("parabola", "hyperbola"):
        return _Generatrix(parametric(curve, remarks).at, np.linspace(0, 1, 3))
    if curve.is_a("b_spline_curve"):
        spline = parametric(curve, remarks)
        return _Generatrix(spline.at, spline.stations)
    points = track_of(curve, remarks).polyline()
    return _Generatrix(through(points).at, floats(np.arange(len(points))))
