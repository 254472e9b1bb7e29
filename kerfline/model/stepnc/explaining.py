"""A feature's origin and axes, and the dimensions of its fields and of those of its profiles and paths."""

from collections.abc import Callable, Iterator
from contextlib import suppress

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.explanation import Angle, Dimension, Direction, Explanation, Length, Position
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, cos, floats, sin, tan, unit, vector
from kerfline.model.geometry.frames import inverse
from kerfline.model.node import Node
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import frames_of
from kerfline.model.stepnc.features.parameters import floor_of, own_frame
from kerfline.model.stepnc.features.profiles import area_inside
from kerfline.model.stepnc.features.travel_paths import frame_within, level_course
from kerfline.model.stepnc.remarks import Remarks

Found = Iterator[tuple[Entity, str, Dimension]]
"""Dimensions in the feature's coordinates, each with the instance and the attribute that give it."""

_PROFILES = ("feature_boundary", "face_boundary", "removal_boundary")


def explain(
    feature: Entity, node: Node, owner: Entity, solid: solids.Solid | None, in_scene: Floats
) -> Explanation:
    """`node` is that of `owner`: the feature, a part of it, or a step that machines it."""
    found: dict[tuple[Entity, str], Dimension] = {}
    for family in _FAMILIES if solid is not None else _FAMILIES[:1]:
        with suppress(GeometryError):  # The feature has the finding.
            for entity, attribute, dimension in family(feature, Remarks(feature.path)):
                found[entity, attribute] = dimension
    dimensions = {}
    for name, field in node.declared.items():
        if node[name] is not None and not field.beside and (dimension := _lookup(found, owner, field.key)):
            dimensions[name] = dimension
    bounds = np.zeros((2, 3)) if solid is None else solids.bounds(solid)
    return Explanation(in_scene @ frames_of(feature), bounds, np.eye(4), "Feature", None, dimensions)


def _lookup(found: dict[tuple[Entity, str], Dimension], owner: Entity | None, key: str) -> Dimension | None:
    """Follows a field's chain of attributes to the instance that has a dimension for the rest of it."""
    steps = key.split(".")
    while owner and steps:
        for count in (1, 2):
            if dimension := found.get((owner, ".".join(steps[:count]))):
                return dimension
        owner = owner.get(steps.pop(0))
    return None


def _length(start: Floats, step: Floats, on_cut: bool = True) -> Length:
    return Length(start, start + step, start + step, on_cut)


def _across(middle: Floats, step: Floats, on_cut: bool = True) -> Length:
    return _length(middle - step / 2, step, on_cut)


def _placement(feature: Entity, remarks: Remarks) -> Found:
    frame = feature.frame("feature_placement")
    yield feature, "feature_placement.location", Position.at(frame[:3, 3]).placed(inverse(frame))
    yield feature, "feature_placement.axis", Direction(ORIGIN, Z)
    stated = unit(feature.need("feature_placement").direction("ref_direction"))
    yield feature, "feature_placement.ref_direction", Direction(ORIGIN, stated @ frame[:3, :3])


def _depth(feature: Entity, remarks: Remarks) -> Found:
    floor = floor_of(feature, remarks)
    if feature.is_a("boss", "thread"):
        return
    if feature.need("depth").is_a("elementary_surface"):
        point = feature.need("depth").need("position").point("location")
    else:
        point = floor.point
    foot = point * Z if floor.level else point
    bottom = feature.get("bottom_condition")
    if feature.is_a("round_hole") and floor.level and not feature.get("change_in_diameter"):
        yield feature, "depth", Length(ORIGIN, foot, foot + X * feature.size("diameter") / 2, True)
    else:
        flat = (
            feature.is_a("closed_pocket")
            and bottom is not None
            and bottom.is_a("planar_pocket_bottom_condition")
        )
        centred = flat and not feature.each("its_boss") and _centred(feature.need("feature_boundary"))
        yield feature, "depth", _length(foot * (1, 1, 0), foot * Z, centred and floor.level)


def _centred(profile: Entity) -> bool:
    return not profile.is_a("general_closed_profile") and not profile.frame("placement")[:3, 3].any()


def _hole(hole: Entity, remarks: Remarks) -> Found:
    if not hole.is_a("round_hole"):
        return
    radius = hole.size("diameter") / 2
    yield hole, "diameter", _across(ORIGIN, 2 * radius * X)
    foot = -float(floor_of(hole, remarks).depths([ORIGIN])[0]) * Z
    if (taper := hole.get("change_in_diameter")) and taper.is_a("diameter_taper"):
        yield taper, "final_diameter", _across(foot, taper.real("final_diameter") * X)
    elif taper:
        yield taper, "angle", Angle(radius * X, -Z, -X, taper.angle("angle"), on_cut=True)
    elif bottom := hole.get("bottom_condition"):
        yield from _hole_bottom(bottom, foot, radius)


def _hole_bottom(bottom: Entity, foot: Floats, radius: float) -> Found:
    if bottom.is_a("conical_hole_bottom") and (angle := bottom.angle("tip_angle")) <= 60:
        yield bottom, "tip_angle", Angle(foot + radius * X, -X, -Z, angle, on_cut=True)
        if (tip := bottom.real("tip_radius")) * sin(angle) <= radius:
            yield bottom, "tip_radius", _length(foot + Z * (tip / cos(angle) - radius * tan(angle)), -tip * Z)
    if bottom.is_a("spherical_hole_bottom"):
        sphere = bottom.size("radius")
        yield bottom, "radius", _length(foot + Z * max(sphere**2 - radius**2, 0) ** 0.5, -sphere * Z)
    if bottom.is_a("flat_with_radius_hole_bottom"):
        corner = bottom.real("corner_radius")
        yield bottom, "corner_radius", _length(foot + (radius - corner) * X, corner * unit(X - Z))


def _profiles(feature: Entity, remarks: Remarks) -> Found:
    for profile in filter(None, map(feature.get, _PROFILES)):
        frame = own_frame(profile, feature, remarks)
        frame[2, 3] = 0
        for entity, attribute, dimension in _profile(profile, feature.is_a("closed_pocket")):
            yield entity, attribute, dimension.placed(frame)


def _profile(profile: Entity, walled: bool) -> Found:
    if profile.is_a("rectangular_closed_profile"):
        yield profile, "profile_length", _across(ORIGIN, profile.size("profile_length") * X, walled)
        yield profile, "profile_width", _across(ORIGIN, profile.size("profile_width") * Y, walled)
    elif profile.is_a("circular_closed_profile"):
        yield profile, "diameter", _across(ORIGIN, profile.size("diameter") * X, walled)
    elif profile.is_a("ngon_profile"):
        flats = profile.flag("circumscribed_or_across_flats", False)
        heading = -90 + (0 if flats else 180 / profile.real("number_of_sides"))
        step = profile.size("diameter") * vector(cos(heading), sin(heading), 0)
        yield profile, "diameter", _across(ORIGIN, step, walled and flats)
    elif profile.is_a("linear_profile"):
        yield profile, "profile_length", _length(ORIGIN, profile.size("profile_length") * X, False)
    elif (curve := profile.get("closed_profile_shape")) and curve.is_a("polyline"):
        points = curve.each("points")
        for place, point in enumerate(points if len(points) == len(curve.numbers("points")) else ()):
            for key in (f"points.{place}", f"points.{place}+{len(points) - 1}"):
                yield curve, key, Position.at(point.triple("coordinates"))


def _outline(pocket: Entity, remarks: Remarks) -> tuple[Floats, Floats]:
    """The corners of a closed pocket, anticlockwise, and the inward normal of the side that leaves each."""
    area = area_inside(pocket.need("feature_boundary"), pocket, remarks).simplify(1e-6)
    corners = np.insert(floats(area.to_polygons()[0]), 2, 0, axis=1)
    sides = np.roll(corners, -1, axis=0) - corners
    return corners, np.cross(Z, sides) / np.linalg.norm(sides, axis=1, keepdims=True)


def _pocket(pocket: Entity, remarks: Remarks) -> Found:
    if not pocket.is_a("closed_pocket"):
        return
    corners, normals = _outline(pocket, remarks)
    sides = np.linalg.norm(np.roll(corners, -1, axis=0) - corners, axis=1)
    longest, slope = int(sides.argmax()), pocket.angle("slope", 0.0)
    rim, inward = (corners[longest] + corners[(longest + 1) % len(corners)]) / 2, normals[longest]
    yield pocket, "slope", Angle(rim, -Z, inward, slope, on_cut=True)
    if radius := pocket.real("orthogonal_radius", 0.0):
        for at, corner in enumerate(corners):
            before, after = normals[at - 1], normals[at]
            centre = corner + (before + after) * radius / (1 + before @ after)
            fits = abs((centre - corner) @ np.cross(Z, after)) <= min(sides[at - 1], sides[at]) / 2
            if np.cross(before, after)[2] > 0.2 and fits:
                yield pocket, "orthogonal_radius", _length(centre, -radius * unit(before + after))
                break
    floor, bottom = floor_of(pocket, remarks), pocket.get("bottom_condition")
    flat = floor.level and (bottom is None or bottom.is_a("planar_pocket_bottom_condition"))
    if flat and 0 < (radius := pocket.real("planar_radius", 0.0)) <= -floor.point[2]:
        drop = -floor.point[2] - radius
        centre = rim + inward * (drop * tan(slope) + radius / cos(slope)) - drop * Z
        yield pocket, "planar_radius", _length(centre, -radius * unit(inward + Z))


def _course(feature: Entity, remarks: Remarks) -> Found:
    path = feature.need("course_of_travel")
    frame = frame_within(path, feature, remarks)
    if path.is_a("linear_path"):
        step = path.direction("its_direction") * path.size("distance")
        yield path, "distance", _length(ORIGIN, step, False).placed(frame)
        yield path, "its_direction", Direction(ORIGIN, unit(step)).placed(frame)
    elif path.is_a("circular_path"):
        radius = path.size("radius")
        yield path, "radius", _length(ORIGIN, radius * X, False).placed(frame)
        yield path, "sweep_angle", Angle(ORIGIN, X, Y, path.angle("sweep_angle"), radius).placed(frame)


def _slot(slot: Entity, remarks: Remarks) -> Found:
    """The section halfway along, where the profile has no placement to turn or mirror it."""
    profile, floor = slot.need("swept_shape"), floor_of(slot, remarks)
    course = np.insert(level_course(slot.need("course_of_travel"), slot, remarks), 2, 0, axis=1)
    first, last = course[len(course) // 2 - 1 :][:2]
    middle, right = (first + last) / 2, np.cross(unit(last - first), Z)
    foot, plain = middle + floor.point[2] * Z, profile.value("placement") is None
    if not floor.level or (not plain and slot.need("course_of_travel").is_a("complete_circular_path")):
        return
    if profile.is_a("linear_profile"):
        yield profile, "profile_length", _across(middle, profile.size("profile_length") * right)
    if profile.is_a("rounded_u_profile"):
        yield profile, "width", _across(middle, profile.size("width") * right, False)
    if profile.is_a("square_u_profile"):
        half = profile.size("width") / 2
        yield profile, "width", _across(foot, 2 * half * right, False)
        for side, outward in (("first", right), ("second", -right)) if plain else ():
            lean, radius = profile.angle(f"{side}_angle", 0.0), profile.real(f"{side}_radius", 0.0)
            centre = foot + outward * (half - radius * tan(45 - lean / 2)) + radius * Z
            yield profile, f"{side}_angle", Angle(foot + half * outward, Z, outward, lean, on_cut=not radius)
            yield (
                profile,
                f"{side}_radius",
                _length(centre, radius * unit(outward * cos(lean) - Z * (1 + sin(lean)))),
            )


def _cap(cap: Entity, remarks: Remarks) -> Found:
    if cap.is_a("spherical_cap"):
        radius, angle = cap.size("radius"), cap.angle("internal_angle")
        yield cap, "radius", _length(ORIGIN, radius * vector(sin(angle / 2), 0, cos(angle / 2)))
        yield cap, "internal_angle", Angle(ORIGIN, Z, X, angle, radius, True)


_FAMILIES: tuple[Callable[[Entity, Remarks], Found], ...] = (
    _placement,
    _depth,
    _hole,
    _profiles,
    _pocket,
    _course,
    _slot,
    _cap,
)
