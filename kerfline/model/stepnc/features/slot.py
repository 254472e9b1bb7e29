"""A slot: an open profile swept along a course of travel, with an end condition at either end."""

from collections.abc import Callable

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, floats, length
from kerfline.model.geometry.curves import signed_area
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import slot_ends
from kerfline.model.stepnc.features.occurrences import transforms_of
from kerfline.model.stepnc.features.parameters import Floor, depth_of, floor_of
from kerfline.model.stepnc.features.profiles.open_areas import stock_of
from kerfline.model.stepnc.features.profiles.open_profiles import curve_of, section_of, up_to_rim
from kerfline.model.stepnc.features.profiles.sweeping import Course
from kerfline.model.stepnc.features.profiles.travel_paths import level_course, transform_within
from kerfline.model.stepnc.remarks import Remarks


def slot(feature: Entity, remarks: Remarks) -> solids.Solid:
    ends = feature.each("end_conditions")
    profile = feature.need("swept_shape", "open_profile")
    if _faces_sideways(feature, profile):
        return _side_groove(feature, profile, remarks)
    course = _course(feature, ends, remarks)
    transform = inverse(_start_transform(course)) @ transform_within(profile, feature, remarks)
    # An arc that stands across the course is fixed by its placement, like a curve.
    if profile.is_a("general_profile") or (
        profile.is_a("partial_circular_profile") and _fixed(transform, profile)
    ):
        section = _drawn_section(feature, profile, transform, remarks)
        return _with_ends(course, section, ends, remarks)
    if abs(transform[0, 3]) > GAP and length(profile.transform("placement")[:2, 3]) > GAP:
        remarks.guessed("The profile is placed beside the course of travel; it is drawn centred on it.")
    mirrored = profile.value("placement") is not None and transform[0, 0] < -0.5

    def level(depth: float, remarks: Remarks) -> solids.Solid:
        section = up_to_rim(section_of(profile, depth, remarks))
        return _with_ends(course, section[::-1] * (-1, 1) if mirrored else section, ends, remarks)

    floor = floor_of(feature, remarks)
    depth = float(floor.depths(course.points).max())
    if depth <= 0:
        raise GeometryError("its depth plane does not lie below its course")
    return level(depth, remarks) if floor.level else _on_incline(level, depth, floor, remarks)


def course_and_ends(feature: Entity) -> tuple[Course, dict[bool, Entity]] | None:
    """Each end condition goes by whether it is at the course's last point. `None` for a side groove."""
    if _faces_sideways(feature, feature.need("swept_shape")):
        return None
    ends = feature.each("end_conditions")
    course = _course(feature, ends, Remarks(feature.path))
    return course, {} if course.closed else _by_end(ends)


def _by_end(ends: list[Entity]) -> dict[bool, Entity]:
    return dict(zip((True, False), reversed(ends[:2]), strict=False))


def _on_incline(
    level: Callable[[float, Remarks], solids.Solid], depth: float, floor: Floor, remarks: Remarks
) -> solids.Solid:
    """Built level and too deep, sheared onto the floor, and cut off at the top."""
    preview_edit = level(depth, Remarks(""))
    low, high = solids.bounds(preview_edit)
    depth = float(floor.depths([(x, y) for x in (low[0], high[0]) for y in (low[1], high[1])]).max())
    return floor.sheared(level(depth, remarks), depth)


def _faces_sideways(feature: Entity, profile: Entity) -> bool:
    """Whether a ring's profile opens towards its axis or away from it, as a circlip groove does."""
    path, transform = feature.need("course_of_travel"), profile.transform("placement")
    if not path.is_a("complete_circular_path") or profile.is_a("general_profile", "partial_circular_profile"):
        return False
    spoke = (transform[:3, 3] - path.transform("placement")[:3, 3]) * (1, 1, 0)
    return length(spoke) > GAP and abs(float(spoke @ transform[:3, 2])) > (1 - 1e-6) * length(spoke)


def _side_groove(feature: Entity, profile: Entity, remarks: Remarks) -> solids.Solid:
    remarks.guessed(
        "The profile opens sideways; a groove is drawn with its floor at the profile's placement."
    )
    depth, transform = depth_of(feature, remarks), profile.transform("placement")
    centre = feature.need("course_of_travel").transform("placement")[:3, 3] * (1, 1, 0)
    section = up_to_rim(section_of(profile, depth, remarks))
    spoke = (transform[:3, 3] - centre) * (1, 1, 0)
    radii = length(spoke) + np.sign(spoke @ transform[:3, 2]) * (section[:, 1] + depth)
    heights = transform[2, 3] + section[:, 0] * (-1 if transform[2, 0] < 0 else 1)
    return solids.revolved(np.column_stack([np.maximum(radii, 0), heights])).translate(centre)


def _course(feature: Entity, ends: list[Entity], remarks: Remarks) -> Course:
    path = feature.need("course_of_travel", "travel_path")
    unstated = path.is_a("linear_path") and path.value("distance") is None
    if unstated and all(end.is_a("open_slot_end_type") for end in ends):
        return Course(_across_stock(feature, path, remarks))
    points = level_course(path, feature, remarks)
    closed = length(points[-1] - points[0]) < GAP
    if not closed and any(end.is_a("loop_slot_end_type") for end in ends):
        remarks.guessed("The slot is a loop, but its course is open; a straight line closes it.")
        return Course(np.vstack([points, points[0]]), closed=True)
    return Course(points, closed)


def _across_stock(feature: Entity, path: Entity, remarks: Remarks) -> Floats:
    blank = stock_of(feature)
    if blank is None:
        raise GeometryError(f"the length of {path} is not given")
    along = floats((1, 0))
    if path.value("its_direction") is not None:
        along = (path.transform("placement")[:3, :3] @ path.direction("its_direction"))[:2]
    remarks.guessed("The open slot's path has no length; it is drawn right across the stock.")
    reach = transformed(inverse(transforms_of(feature)[0]), solids.to_mesh(blank).points)[:, :2] @ along
    return np.outer((reach.min(), reach.max()), along)


def _start_transform(course: Course) -> Floats:
    """With x to the right of travel, and y along it."""
    return course.end_transform(last=False) * (1, -1, 1, 1)


def _fixed(transform: Floats, profile: Entity) -> bool:
    return profile.value("placement") is not None and abs(transform[2, 2]) < 1e-3


def _drawn_section(feature: Entity, profile: Entity, transform: Floats, remarks: Remarks) -> Floats:
    own = curve_of(profile, remarks)
    points = transformed(transform, own)
    if np.ptp(points[:, 2]) < GAP:
        remarks.guessed("The profile's curve lies flat; its y is taken as the height.")
        section = own[:, :2]
    elif np.ptp(points[:, 1]) > GAP:
        # Its own yz plane is the cross-section, whichever way the course runs.
        flat = np.ptp(own[:, 0]) < GAP
        if not flat:
            remarks.guessed("The profile does not stand square to the course of travel; it is turned so.")
        section = np.column_stack([-own[:, 1] if flat else own[:, 0], points[:, 2]])
    else:
        section = points[:, [0, 2]]
    if section[:, 1].min() > -GAP:
        section = _lowered(section, feature, remarks)
    section = up_to_rim(section if section[0, 0] < section[-1, 0] else section[::-1])
    if abs(solids.region(section).area() - abs(signed_area(section))) > 1e-4 * abs(signed_area(section)):
        raise GeometryError("its profile crosses itself")
    stated, drawn = _stated_depth(feature), -section[:, 1].min()
    if stated is None or abs(stated - drawn) > 5 * GAP:
        remarks.guessed(
            f"The depth plane is not at the profile's lowest point; the slot is {drawn:.4g} mm deep."
        )
    return section


def _stated_depth(feature: Entity) -> float | None:
    try:
        floor = floor_of(feature, Remarks(""))
    except GeometryError:
        return None
    return -float(floor.point[2]) if floor.level else None


def _lowered(section: Floats, feature: Entity, remarks: Remarks) -> Floats:
    """A curve that lies wholly above the feature's origin is measured from the floor, or the workpiece."""
    depth = _stated_depth(feature)
    if depth is not None and section[:, 1].min() < GAP:
        return section - (0, depth)
    remarks.guessed("The profile lies above the slot; it is drawn from the top down, centred on the course.")
    return floats(section - ((section[0, 0] + section[-1, 0]) / 2, section[:, 1].max()))


def _with_ends(course: Course, section: Floats, ends: list[Entity], remarks: Remarks) -> solids.Solid:
    body = course.swept(section)
    if course.closed:
        return body
    if len(ends) == 1:
        remarks.guessed(
            "The slot has one end condition; it is drawn at the end of the course, the start open."
        )
    elif len(ends) > 2:
        remarks.not_drawn("Each end condition after the second")
    added, standing = [], []
    for last, end in _by_end(ends).items():
        if end.is_a("radiused_slot_end_type"):
            added.append(solids.placed(slot_ends.radiused(section, remarks), course.end_transform(last)))
        elif end.is_a("woodruff_slot_end_type"):
            added.append(
                solids.placed(slot_ends.woodruff(section, end.size("radius")), course.end_transform(last))
            )
        elif end.is_a("flat_slot_end_type"):
            standing += slot_ends.corners(end, section, course, last, remarks)
        elif not end.is_a("open_slot_end_type"):
            remarks.not_drawn(f"The slot's {end.noun}", "the slot ends with its course")
    return solids.union([solids.difference(body, standing), *added])


BUILDS = {"slot": slot}
