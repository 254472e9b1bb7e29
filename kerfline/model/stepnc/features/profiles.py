"""Closed profiles, as areas in their feature's xy plane."""

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, floats, length
from kerfline.model.geometry.curves import arc, signed_area
from kerfline.model.geometry.frames import transformed
from kerfline.model.stepnc.curves import track_of
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import own_frame
from kerfline.model.stepnc.remarks import Remarks


def area_inside(profile: Entity, feature: Entity, remarks: Remarks) -> solids.Region:
    outline = _outline(profile, remarks)
    level = np.column_stack([outline[:, :2], np.zeros(len(outline))])
    area = solids.region(transformed(own_frame(profile, feature, remarks), level))
    if area.is_empty():
        raise GeometryError("its profile encloses nothing")
    if abs(area.area() - abs(signed_area(level))) > 1e-4 * area.area():
        raise GeometryError("its profile crosses itself")
    return area


def _outline(profile: Entity, remarks: Remarks) -> Floats:
    if profile.is_a("rectangular_closed_profile"):
        x, y = profile.size("profile_length") / 2, profile.size("profile_width") / 2
        return floats([(-x, -y), (x, -y), (x, y), (-x, y)])
    if profile.is_a("circular_closed_profile"):
        return arc(ORIGIN, profile.size("diameter") / 2, 0, 360)[:-1]
    if not profile.is_a("general_closed_profile"):
        raise GeometryError(f"a {profile.kind} is not supported as its boundary")
    points = track_of(profile.need("closed_profile_shape"), remarks).polyline()
    if length(points[-1] - points[0]) > GAP:
        remarks.guessed("The closed profile's curve is open; a straight line closes it.")
    if np.abs(points[:, 2]).max() > GAP:
        remarks.guessed("The profile's curve lies off the feature's xy plane, and is projected onto it.")
    return points
