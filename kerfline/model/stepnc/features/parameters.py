"""Parameters that many features share, read as real files write them."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import TOLERANCE, Floats, length
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.remarks import Remarks


def depth_of(feature: Entity, remarks: Remarks) -> float:
    """How far the floor lies below the feature's origin."""
    floor = feature.need("depth", "elementary_surface", "toleranced_length_measure")
    if floor.is_a("toleranced_length_measure"):
        remarks.guessed("The depth is a length, not a plane; it is measured down from the feature's origin.")
        return feature.size("depth")
    if floor.is_a("spherical_surface"):
        raise GeometryError("a spherical depth surface is not supported")
    placement = floor.need("position", "placement")
    if placement.value("axis") is not None and abs(placement.direction("axis")[2]) < 1 - 1e-9:
        if abs(placement.direction("axis") @ feature.frame("feature_placement")[:3, 2]) > 1 - 1e-9:
            remarks.guessed("The depth plane's normal is given in workpiece coordinates; the floor is level.")
        else:
            remarks.not_drawn("The tilt of the depth plane", "the floor is level, through the plane's origin")
    height = float(placement.point("location")[2])
    if height > -TOLERANCE:
        raise GeometryError("its depth plane does not lie below its origin")
    return -height


def own_frame(part: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """The placement of a profile or path within its feature."""
    frame = part.frame("placement")
    origin, outer = frame[:3, 3], feature.frame("feature_placement")[:3, 3]
    lifted = abs(origin[2]) > TOLERANCE
    # The height alone still tells once the feature has been moved sideways.
    if length(origin - outer) < TOLERANCE < length(origin) or (
        lifted and abs(origin[2] - outer[2]) < TOLERANCE
    ):
        remarks.guessed(f"The placement of the {part.kind} repeats the feature's, and is ignored.")
        return np.eye(4)
    if abs(frame[2, 2]) < 1 - 1e-9:
        raise GeometryError(f"its {part.kind} does not lie in the feature's xy plane")
    if lifted:
        remarks.guessed(f"The {part.kind} lies off the feature's xy plane, and is projected onto it.")
    return frame


def remark_on_bosses(feature: Entity, remarks: Remarks) -> None:
    for number in feature.numbers("its_boss"):
        remarks.not_drawn(f"The boss #{number}", "the picture shows it cut away")
