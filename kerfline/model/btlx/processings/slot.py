"""The slot: a four-sided leaf, sunk into a side or into an end.

Its corners are numbered as in the standard: 1 is the reference point, 1-2 the mouth and 4-3 the floor.
"""

from kerfline.model.btlx.schema.fields import (
    ORIENTATION,
    START_X,
    angle,
    length,
    machining_limits,
    signed_angle,
    signed_quarter_turn,
    width,
)
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import OVERLAP, POINT_Y, require_sizes, within_limits
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point, sense
from kerfline.model.errors import GeometryError
from kerfline.model.finding import note
from kerfline.model.geometry.arrays import X, Y, Z, cos, cot, sin
from kerfline.model.geometry.solids import SKIN, Plane
from kerfline.model.node import Node

_UNMIRRORED = note("guessed", "The standard shows no orientation for a slot in a side; it is drawn as start.")


class SlotAxes:
    """A slot's directions, and its corners 1, 4 and 3."""

    def __init__(self, cut: Node) -> None:
        turn, tilt, near = cut["Angle"], cut["Inclination"], cut["AngleRefPoint"]
        self.in_end = abs(cut["StartDepth"]) > SKIN
        self.base, self.outward = (Z, -sense(cut) * X) if self.in_end else (X, Z)
        self.mouth = cos(turn) * self.base + sin(turn) * Y
        self.level = sin(turn) * self.base - cos(turn) * Y
        self.down = cos(tilt) * self.level - sin(tilt) * self.outward
        self.frontward = sin(tilt) * self.level + cos(tilt) * self.outward
        self.wall = cos(near) * self.mouth + sin(near) * self.down
        self.across = sin(near) * self.mouth - cos(near) * self.down
        self.first = reference_point(cut)
        self.fourth = self.first + self.wall * cut["Depth"] / (sin(tilt) * sin(near))
        self.third = self.fourth + (cot(cut["AngleOppPoint"]) * self.wall + self.across) * cut["Length"]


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
    if cut["FaceLimitedFront"] and cut["FaceLimitedBack"]:
        require_sizes(cut, "Thickness")
    axes = SlotAxes(cut)
    faces = _edges(cut, axes)
    for face, outward in (("Front", axes.frontward), ("Back", -axes.frontward)):
        faces[face] = (axes.first + outward * cut["Thickness"] / 2, -outward)
    if not axes.in_end:
        faces["Top"] = (axes.first, -Z)
    guessed = not axes.in_end and sense(cut) < 0
    return Effect(within_limits(cut, side, faces), findings=(_UNMIRRORED,) if guessed else ())


def _edges(cut: Node, axes: SlotAxes) -> dict[str, Plane]:
    """The two end walls and the floor, which stand square to the cheeks."""
    far, added = cut["AngleOppPoint"], cut["AddAngleOppPoint"]
    far_normal = -cos(added) * axes.across - sin(added) * axes.wall
    if cut["FaceLimitedEnd"]:
        if not 0 < far + added < 180:
            raise GeometryError("the two angles at its far end must add up to between 0° and 180°")
        if cut["FaceLimitedStart"] and (axes.first - axes.third) @ far_normal < -OVERLAP:
            raise GeometryError("its end walls cross below its mouth")
    return {
        "Start": (axes.first, axes.across),
        "End": (axes.third, far_normal),
        "Bottom": (axes.fourth, cos(far) * axes.across - sin(far) * axes.wall),
    }
