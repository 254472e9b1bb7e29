"""The backing of a hip rafter, and the trough of a valley rafter."""

from kerfline.model.btlx.schema.declaration import before, since
from kerfline.model.btlx.schema.fields import START_X, angle, inclination, signed_width, width
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import (
    END_LIMITS,
    OVERLAP,
    RUN_LENGTH,
    below_plane,
    between,
    require_run,
)
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point
from kerfline.model.field import Field
from kerfline.model.geometry.arrays import Floats, X, cos, cot, sin, unit, vector
from kerfline.model.geometry.solids import Solid
from kerfline.model.node import Node

_DEPTH = "The depth of the line where the two faces meet."


def _wall_angles(spelling: str) -> list[Field]:
    return [
        angle(f"Angle{face}{spelling}{end}", 90, f"The {end.lower()} wall's angle in the {which} face.")
        for face, which in (("Ref", "front"), ("Opp", "back"))
        for end in ("Start", "End")
    ]


@processing(
    "RidgeValleyCut",
    START_X,
    width("StartY", 50, "From the reference edge to the line where the two faces meet."),
    before(1, 1, width("StartDepth", 0, _DEPTH)),
    since(1, 1, signed_width("StartDepth", 0, _DEPTH)),
    inclination("InclinationRefSide", 45, "How the front face falls; below zero for a valley."),
    inclination("InclinationOppSide", 45, "How the back face falls; below zero for a valley."),
    *END_LIMITS,
    RUN_LENGTH,
    before(2, 2, *_wall_angles("")),
    since(2, 2, *_wall_angles("Edge")),
)
def ridge_valley_cut(cut: Node, side: Side) -> Effect:
    require_run(cut)
    origin, ref, opp = reference_point(cut), cut["InclinationRefSide"], cut["InclinationOppSide"]
    front, back = vector(0, -sin(ref), cos(ref)), vector(0, sin(opp), cos(opp))
    removed = between(side, (origin, front), (origin, back), convex=ref + opp <= 0)
    falls = vector(0, -cos(ref), -sin(ref)), vector(0, cos(opp), -sin(opp))
    spelling = "Edge" if "AngleRefEdgeStart" in cut.declared else ""
    for end, corner, inward in (("Start", origin, X), ("End", origin + cut["Length"] * X, -X)):
        if cut[f"{end}Limited"]:
            skews = cot(cut[f"AngleRef{spelling}{end}"]), cot(cut[f"AngleOpp{spelling}{end}"])
            removed ^= _inside_end(side, corner, inward, falls, skews)
    return below_plane(removed, side)


def _inside_end(
    side: Side, corner: Floats, inward: Floats, falls: tuple[Floats, Floats], skews: tuple[float, float]
) -> Solid:
    """The room before an end's two walls, each of which stands square on its own face."""
    front, back = (inward - skew * fall for skew, fall in zip(skews, falls, strict=True))
    front_ahead, back_ahead = float((back - front) @ falls[0]), float((front - back) @ falls[1])
    if front_ahead * back_ahead >= 0:
        return between(side, (corner, front), (corner, back), convex=front_ahead + back_ahead >= 0)
    # The walls do not meet above the faces, so a step joins them halfway between the two.
    frontward = unit(falls[0] - falls[1])
    front_half = side.space((corner, front), (corner - OVERLAP * frontward, frontward))
    return front_half + side.space((corner, back), (corner, -frontward))
