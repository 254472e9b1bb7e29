"""The dimensions of the profiles and paths that shape a feature."""

from collections.abc import Iterator
from itertools import chain

import numpy as np

from kerfline.model.dimensions.explanation import Angle, Dimension, Direction, Length, Position
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, cos, length, sin, tan, unit, vector
from kerfline.model.geometry.transforms import transform
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import floor_of, own_transform
from kerfline.model.stepnc.features.profiles.travel_paths import level_course, transform_within
from kerfline.model.stepnc.remarks import Remarks

Found = Iterator[tuple[Entity, str, Dimension]]
"""Dimensions in the feature's coordinates, each with the instance and the attribute that give it."""

_PROFILES = (
    "feature_boundary",
    "face_boundary",
    "removal_boundary",
    "its_boundary",
    "profile_boundary",
    "open_boundary",
    "closed_boundary",
)


def span(start: Floats, step: Floats, on_cut: bool = True, fixed: Floats | None = None) -> Length:
    """As its size changes, it grows about the point `fixed`, or else from its start."""
    ends, size = np.array([start, start + step]), length(step)
    motions = (ends - (start if fixed is None else fixed)) / size if size else None
    return Length(start, ends[1], ends[1], on_cut, motions)


def centred(middle: Floats, step: Floats, on_cut: bool = True) -> Length:
    return span(middle - step / 2, step, on_cut, middle)


def _placed(found: Found, matrix: Floats) -> Found:
    return ((entity, attribute, dimension.placed(matrix)) for entity, attribute, dimension in found)


def _level_transform(part: Entity, feature: Entity, remarks: Remarks) -> Floats:
    matrix = own_transform(part, feature, remarks)
    matrix[2, 3] = 0
    return matrix


def boundaries(feature: Entity, remarks: Remarks) -> Found:
    for profile in filter(None, map(feature.get, _PROFILES)):
        matrix = _level_transform(profile, feature, remarks)
        if feature.is_a("planar_face") and profile.is_a("linear_profile"):
            if not (path := feature.need("course_of_travel")).is_a("linear_path"):
                continue
            matrix[:3, 3] += _level_transform(path, feature, remarks)[:3, 3]
        walled = feature.is_a("closed_pocket", "boss", "shape_profile")
        yield from _placed(chain(_profile(profile, walled), _section(profile, False)), matrix)


def _profile(profile: Entity, walled: bool) -> Found:
    if profile.is_a("rectangular_closed_profile"):
        yield profile, "profile_length", centred(ORIGIN, profile.size("profile_length") * X, walled)
        yield profile, "profile_width", centred(ORIGIN, profile.size("profile_width") * Y, walled)
    elif profile.is_a("circular_closed_profile"):
        yield profile, "diameter", centred(ORIGIN, profile.size("diameter") * X, walled)
    elif profile.is_a("ngon_profile"):
        flats = profile.flag("circumscribed_or_across_flats", False)
        heading = -90 + (0 if flats else 180 / profile.real("number_of_sides"))
        step = profile.size("diameter") * vector(cos(heading), sin(heading), 0)
        yield profile, "diameter", centred(ORIGIN, step, walled and flats)
    elif profile.is_a("linear_profile"):
        yield profile, "profile_length", span(ORIGIN, profile.size("profile_length") * X, False)
    elif profile.is_a("partial_circular_profile"):
        yield from _arc(profile)
    else:
        yield from _points(profile.get("closed_profile_shape") or profile.get("its_profile"))


def _arc(owner: Entity) -> Found:
    radius = owner.size("radius")
    yield owner, "radius", span(ORIGIN, radius * X, False)
    yield owner, "sweep_angle", Angle(ORIGIN, X, Y, owner.angle("sweep_angle"), radius)


def _points(curve: Entity | None) -> Found:
    if curve and curve.is_a("polyline"):
        points = curve.each("points")
        for place, point in enumerate(points if len(points) == len(curve.numbers("points")) else ()):
            for key in (f"points.{place}", f"points.{place}+{len(points) - 1}"):
                yield curve, key, Position.at(point.triple("coordinates"))


def _section(profile: Entity, on_cut: bool) -> Found:
    """An open profile with its lowest point at the origin, opening towards y."""
    if profile.is_a("rounded_u_profile"):
        width = profile.size("width")
        yield profile, "width", span((Y - X) * width / 2, X * width, False, ORIGIN)
    if profile.is_a("square_u_profile"):
        half = profile.size("width") / 2
        yield profile, "width", centred(ORIGIN, 2 * half * X, False)
        for side, outward in (("first", X), ("second", -X)):
            lean, radius = profile.angle(f"{side}_angle", 0.0), profile.real(f"{side}_radius", 0.0)
            centre = outward * (half - radius * tan(45 - lean / 2)) + radius * Y
            spoke = radius * unit(outward * cos(lean) - Y * (1 + sin(lean)))
            yield (
                profile,
                f"{side}_angle",
                Angle(half * outward, Y, outward, lean, None, on_cut and not radius),
            )
            yield profile, f"{side}_radius", span(centre, spoke, on_cut, half * outward)
    if profile.is_a("tee_profile"):
        height, bar = profile.size("cross_bar_depth"), profile.size("cross_bar_width")
        radius = profile.real("radius", 0.0)
        yield profile, "cross_bar_width", centred(Y * height / 2, bar * X, on_cut)
        yield profile, "cross_bar_depth", span(X * (bar / 2 - radius), height * Y, on_cut)
        yield profile, "width", centred(height * Y, profile.size("width") * X, False)
        centre = vector(bar / 2 - radius, radius, 0)
        yield profile, "radius", span(centre, radius * unit(X - Y), on_cut, X * bar / 2)
    if profile.is_a("vee_profile"):
        yield from _vee(profile, on_cut)


def _vee(profile: Entity, on_cut: bool) -> Found:
    opening, radius = profile.angle("profile_angle"), profile.real("profile_radius", 0.0)
    stated = profile.angle("tilt_angle", 0.0)
    tilt = stated or 90 - opening / 2
    if min(opening, tilt, 180 - opening - tilt) <= 0 or (radius and max(tilt, 180 - opening - tilt) > 90):
        return
    left, halving = (
        vector(-cos(tilt), sin(tilt), 0),
        vector(-cos(tilt + opening / 2), sin(tilt + opening / 2), 0),
    )
    centre = halving * radius / sin(opening / 2)
    apex, sharp = Y * (radius - centre[1]), on_cut and not radius
    yield profile, "profile_angle", Angle(apex, left, np.cross(left, Z), opening, None, sharp)
    yield profile, "profile_radius", span(apex + centre, -radius * halving, on_cut, apex * X)
    if stated:
        yield profile, "tilt_angle", Angle(apex, -X, Y, tilt, None, sharp)


def course(feature: Entity, remarks: Remarks) -> Found:
    path = feature.get("course_of_travel") or feature.need("open_boundary", "linear_path")
    level = feature.is_a("planar_face", "step") and path.is_a("linear_path")
    matrix = (_level_transform if level else transform_within)(path, feature, remarks)
    if feature.is_a("planar_face"):
        matrix[:3, 3] += _level_transform(feature.need("removal_boundary"), feature, remarks)[:3, 3]
    if path.is_a("linear_path"):
        step = path.direction("its_direction") * path.size("distance")
        yield path, "distance", span(ORIGIN, step, False).placed(matrix)
        yield path, "its_direction", Direction(ORIGIN, unit(step)).placed(matrix)
    else:
        yield from _placed(
            _arc(path) if path.is_a("circular_path") else _points(path.get("swept_path")), matrix
        )


def slot_section(slot: Entity, remarks: Remarks) -> Found:
    """Halfway along. A placement may mirror the profile, so then only its symmetrical sizes are drawn."""
    profile, floor = slot.need("swept_shape"), floor_of(slot, remarks)
    path, plain = slot.need("course_of_travel"), profile.value("placement") is None
    if not floor.level or (not plain and path.is_a("complete_circular_path")):
        return
    points = np.insert(level_course(path, slot, remarks), 2, 0, axis=1)
    first, last = points[len(points) // 2 - 1 :][:2]
    place = transform((first + last) / 2 + floor.point[2] * Z, np.cross(last - first, Z), Z)
    if profile.is_a("linear_profile"):
        yield profile, "profile_length", centred(ORIGIN, profile.size("profile_length") * X).placed(place)
    if profile.is_a("partial_circular_profile") and plain:
        radius, sweep = profile.size("radius"), profile.angle("sweep_angle")
        leg = vector(-sin(sweep / 2), -cos(sweep / 2), 0)
        yield profile, "radius", span(radius * Y, -radius * Y, fixed=ORIGIN).placed(place)
        yield profile, "sweep_angle", Angle(radius * Y, leg, np.cross(Z, leg), sweep, radius).placed(place)
    fits = profile.real("cross_bar_depth", 0.0) <= -floor.point[2]
    for found in _placed(_section(profile, bool(fits)), place):
        if plain or "width" in found[1] or profile.is_a("tee_profile"):
            yield found
