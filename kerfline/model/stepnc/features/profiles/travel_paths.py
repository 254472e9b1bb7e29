"""Travel paths, as tracks in their feature's coordinates."""

import numpy as np

from kerfline.model.cam.track import GAP, Track
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import ORIGIN, Floats, Z, cos, length, sin, vector
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.profiles.open_profiles import sweep_of
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.remarks import Remarks


def course_of(path: Entity, feature: Entity, remarks: Remarks) -> Track:
    return _unplaced(path, remarks).placed(transform_within(path, feature, remarks))


def level_course(path: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """(n, 2) points in the feature's xy plane."""
    points = course_of(path, feature, remarks).polyline()
    if np.ptp(points[:, :2], axis=0).max() < GAP:
        raise GeometryError("its course of travel has no length in its xy plane")
    if np.abs(points[:, 2]).max() > GAP:
        remarks.guessed(f"The {path.noun} lies off the feature's xy plane, and is projected onto it.")
    return points[:, :2]


def transform_within(part: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """The placement of a path or profile, which may stand at any angle to its feature."""
    transform = part.transform("placement")
    origin = transform[:3, 3]
    outer = feature.get("feature_placement")
    if outer and length(origin - outer.point("location")) < GAP < length(origin):
        remarks.guessed(f"The placement of the {part.noun} repeats the feature's, and is ignored.")
        return np.eye(4)
    return transform


def _unplaced(path: Entity, remarks: Remarks) -> Track:
    if path.is_a("linear_path"):
        return Track(np.array([ORIGIN, path.direction("its_direction") * path.size("distance")]))
    if path.is_a("general_path"):
        return track_of(path.need("swept_path"), remarks)
    if not path.is_a("circular_path"):
        raise GeometryError(f"{path} is not a travel path")
    radius = path.size("radius")
    sweep = sweep_of(path) if path.is_a("partial_circular_path") else 360.0
    return Track.arc(vector(radius, 0, 0), radius * vector(cos(sweep), sin(sweep), 0), ORIGIN, Z, sweep)
