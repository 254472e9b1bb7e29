"""The slot: a four-sided leaf, sunk into a side or into an end.

Its corners are numbered as in the standard: 1 is the reference point, 1-2 the mouth and 4-3 the floor.
"""

from kerfline.model.btlx.fields import (
    ORIENTATION,
    START_X,
    angle,
    length,
    machining_limits,
    signed_angle,
    signed_quarter_turn,
    width,
)
from kerfline.model.btlx.limits import OVERLAP, POINT_Y, require_sizes, within_limits
from kerfline.model.btlx.registry import processing
from kerfline.model.btlx.side import Effect, Side, reference_point, sense
from kerfline.model.errors import GeometryError
from kerfline.model.finding import note
from kerfline.model.geometry.arrays import Floats, X, Z, cos, sin, vector
from kerfline.model.geometry.solids import SKIN, Plane
from kerfline.model.node import Node

_UNMIRRORED = note("guessed", "The standard shows no Orientation for a slot in a side; it is drawn as start.")


@processing(
    "Slot",
    ORIENTATION,
    START_X,
    POINT_Y,
    width("StartDepth", 0, "Zero for a slot in the side; else the reference point's depth on the end."),
    signed_quarter_turn("Angle", 0, "The mouth's angle to the reference edge, or on an end to the upright."),
    angle("Inclination", 90, "Between the slot and the face that it enters, towards the reference edge."),
    length("Length", 200, "From the first wall to the floor's far corner, square to that wall."),
    width("Depth", 100, "Of the floor's near corner, square to the face that the slot enters."),
    width("Thickness", 10, "From cheek to cheek."),
    angle("AngleRefPoint", 90, "Between the mouth and the first wall."),
    angle("AngleOppPoint", 90, "Between the floor and a parallel to the first wall, at the far corner."),
    signed_angle("AddAngleOppPoint", 0, "How much further the far wall opens."),
    *machining_limits(),
)
def slot(cut: Node, side: Side) -> Effect:
    origin, turn, tilt = reference_point(cut), cut["Angle"], cut["Inclination"]
    in_end = abs(cut["StartDepth"]) > SKIN
    if in_end:
        mouth, level = vector(0, sin(turn), cos(turn)), vector(0, -cos(turn), sin(turn))
        outward = -sense(cut) * X
    else:
        mouth, level = vector(cos(turn), sin(turn), 0), vector(sin(turn), -cos(turn), 0)
        outward = Z
    if cut["FaceLimitedFront"] and cut["FaceLimitedBack"]:
        require_sizes(cut, "Thickness")
    frontward = sin(tilt) * level + cos(tilt) * outward
    faces = _edges(cut, mouth, cos(tilt) * level - sin(tilt) * outward)
    faces["Front"] = (origin + frontward * cut["Thickness"] / 2, -frontward)
    faces["Back"] = (origin - frontward * cut["Thickness"] / 2, frontward)
    if not in_end:
        faces["Top"] = (origin, -Z)
    guessed = not in_end and sense(cut) < 0
    return Effect(within_limits(cut, side, faces), findings=(_UNMIRRORED,) if guessed else ())


def _edges(cut: Node, mouth: Floats, down: Floats) -> dict[str, Plane]:
    """The two end walls and the floor, which stand square to the cheeks."""
    near, far, added = cut["AngleRefPoint"], cut["AngleOppPoint"], cut["AddAngleOppPoint"]
    wall = cos(near) * mouth + sin(near) * down
    across = sin(near) * mouth - cos(near) * down
    first = reference_point(cut)
    fourth = first + wall * cut["Depth"] / (sin(cut["Inclination"]) * sin(near))
    third = fourth + (cos(far) * wall + sin(far) * across) * cut["Length"] / sin(far)
    far_normal = -cos(added) * across - sin(added) * wall
    if cut["FaceLimitedEnd"]:
        if not 0 < far + added < 180:
            raise GeometryError("AngleOppPoint and AddAngleOppPoint must add up to between 0° and 180°")
        if cut["FaceLimitedStart"] and (first - third) @ far_normal < -OVERLAP:
            raise GeometryError("its end walls cross below its mouth")
    return {
        "Start": (first, across),
        "End": (third, far_normal),
        "Bottom": (fourth, cos(far) * across - sin(far) * wall),
    }
