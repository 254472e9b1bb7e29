"""Closed profiles, as areas in their feature's xy plane."""

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, cos, floats, length, sin
from kerfline.model.geometry.curves import MAX_CIRCLE_SEGMENTS, arc, signed_area
from kerfline.model.geometry.transforms import transformed
from kerfline.model.naming import with_article
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import own_transform
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.remarks import Remarks


def area_inside(profile: Entity, feature: Entity, remarks: Remarks) -> solids.Region:
    return enclosed(in_plan(_outline(profile, remarks), profile, feature, remarks))


def in_plan(outline: Floats, profile: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """A profile's points as (n, 2) points of its feature's xy plane."""
    level = np.column_stack([outline[:, :2], np.zeros(len(outline))])
    return transformed(own_transform(profile, feature, remarks), level)[:, :2]


def enclosed(outline: Floats) -> solids.Region:
    area = solids.region(outline)
    if area.is_empty():
        raise GeometryError("its profile encloses nothing")
    if abs(area.area() - abs(signed_area(outline))) > 1e-4 * area.area():
        raise GeometryError("its profile crosses itself")
    return area


def _outline(profile: Entity, remarks: Remarks) -> Floats:
    if profile.is_a("rectangular_closed_profile"):
        x, y = profile.size("profile_length") / 2, profile.size("profile_width") / 2
        return floats([(-x, -y), (x, -y), (x, y), (-x, y)])
    if profile.is_a("circular_closed_profile"):
        return arc(ORIGIN, profile.size("diameter") / 2, 0, 360)[:-1]
    if profile.is_a("ngon_profile"):
        return _ngon(profile)
    if not profile.is_a("general_closed_profile"):
        raise GeometryError(f"{with_article(profile.noun)} is not supported as its boundary")
    points = track_of(profile.need("closed_profile_shape"), remarks).polyline()
    if length(points[-1] - points[0]) > GAP:
        remarks.guessed("The closed profile's curve is open; a straight line closes it.")
    if np.abs(points[:, 2]).max() > GAP:
        remarks.guessed("The profile's curve lies off the feature's xy plane, and is projected onto it.")
    return points


def _ngon(profile: Entity) -> Floats:
    """One side lies square across the negative y axis."""
    sides = int(profile.real("number_of_sides"))
    if not 3 <= sides <= MAX_CIRCLE_SEGMENTS:
        raise GeometryError(f"{profile} does not have 3 to {MAX_CIRCLE_SEGMENTS} sides")
    radius = profile.size("diameter") / 2
    if profile.flag("circumscribed_or_across_flats", False):
        radius /= cos(180 / sides)
    angles = [(360 * corner + 180) / sides - 90 for corner in range(sides)]
    return radius * floats([(cos(angle), sin(angle)) for angle in angles])
