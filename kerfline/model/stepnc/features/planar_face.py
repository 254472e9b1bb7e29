"""A planar face: a line along X, swept along a path, and everything under it down to the depth."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.curves import arc
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.boss import around_bosses
from kerfline.model.stepnc.features.parameters import floor_of, own_transform
from kerfline.model.stepnc.features.profiles.closed_profiles import area_inside
from kerfline.model.stepnc.features.profiles.travel_paths import level_course
from kerfline.model.stepnc.features.profiles.walls import Wall, sunk
from kerfline.model.stepnc.geometry.curves import without_repeats
from kerfline.model.stepnc.remarks import Remarks


def planar_face(face: Entity, remarks: Remarks) -> solids.Solid:
    area, floor = faced_area(face, remarks), floor_of(face, remarks)
    if boundary := face.optional("face_boundary"):
        try:
            inside = area ^ area_inside(boundary, face, remarks)
            if inside.area() < 0.999 * area.area():
                remarks.guessed(
                    "Only the swept area inside the face boundary is cut; the tool may take more."
                )
            area = inside
        except GeometryError as fault:
            remarks.not_drawn("The face boundary", fault)
    return around_bosses(sunk(area, floor, Wall()), face, floor, remarks)


def faced_area(face: Entity, remarks: Remarks) -> solids.Region:
    path, profile = (
        face.need("course_of_travel", "travel_path"),
        face.need("removal_boundary", "linear_profile"),
    )
    transform, width = own_transform(profile, face, remarks), profile.size("profile_length")
    if path.is_a("linear_path"):
        start, end = straight_path(path, face, remarks) + transform[:2, 3]
        across = transform[:2, 0] * width
        return solids.region([start, start + across, end + across, end])
    remarks.guessed("The course of travel is not straight; the profile is kept square to it, on its right.")
    return _strip(level_course(path, face, remarks) + transform[:2, 3], width)


def straight_path(path: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """Its two ends in the feature's xy plane."""
    transform = own_transform(path, feature, remarks)
    along = transform[:3, :3] @ path.direction("its_direction") * path.size("distance")
    if abs(along[2]) > 1e-3:
        raise GeometryError(f"{path} leaves the feature's xy plane")
    return np.array([transform[:2, 3], transform[:2, 3] + along[:2]])


def _strip(path: Floats, width: float) -> solids.Region:
    """What a line covers that stands square to the path, and swings round at its corners."""
    path = without_repeats(path, 1e-6)
    steps = np.diff(path, axis=0)
    if not len(steps):
        raise GeometryError("its course of travel has no length")
    if np.allclose(path[0], path[-1]):
        path, steps = np.vstack([path, path[1]]), np.vstack([steps, steps[0]])
    rights = np.degrees(np.unwrap(np.arctan2(-steps[:, 0], steps[:, 1])))
    turns = np.diff(rights, prepend=rights[0])
    pieces = []
    for start, end, right, turn in zip(path, path[1:], rights, turns, strict=False):
        swing = arc(start, width, right - max(turn, 0), max(turn, 0))
        pieces.append(np.vstack([start, swing, swing[-1] + end - start, end]))
    return solids.Region.non_zero(pieces).simplify(1e-6)


BUILDS = {"planar_face": planar_face}
