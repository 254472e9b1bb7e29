"""The pocket: a floor in any position, with four walls that each lean on their own."""

from kerfline.model.btlx.schema.fields import (
    START_X,
    angle,
    length,
    machining_limits,
    signed_angle,
    signed_width,
    width,
)
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import POINT_Y, STOPS_AT_PLANE, is_buried, within_limits
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, cos, sin
from kerfline.model.geometry.solids import Plane
from kerfline.model.geometry.transforms import rotation
from kerfline.model.node import Node

_TILT = "Between the floor and the {} wall; above 90 the pocket flares."


@processing(
    "Pocket",
    START_X,
    POINT_Y,
    signed_width("StartDepth", 0, "The depth of the floor's first corner."),
    signed_angle("Angle", 0, "The floor's turn about the reference side's normal."),
    signed_angle("Inclination", 0, "How the floor falls along its length."),
    signed_angle("Slope", 0, "How the floor rises across its width."),
    length("Length", 200, "Between the floor's start and end edges, square to them."),
    width("Width", 50, "Between the floor's front and back edges, square to them."),
    angle("InternalAngle", 90, "The floor's angle at its first corner."),
    angle("TiltRefSide", 90, _TILT.format("front")),
    angle("TiltEndSide", 90, _TILT.format("end")),
    angle("TiltOppSide", 90, _TILT.format("back")),
    angle("TiltStartSide", 90, _TILT.format("start")),
    *machining_limits(),
)
def pocket(cut: Node, side: Side) -> Effect:
    turned = rotation(Z, cut["Angle"]) @ rotation(Y, cut["Inclination"]) @ rotation(X, cut["Slope"])
    along, across, up = turned[:3, :3].T
    corner = reference_point(cut)
    endward = sin(cut["InternalAngle"]) * along - cos(cut["InternalAngle"]) * across

    def wall(foot: Floats, inward: Floats, tilt: float) -> Plane:
        return foot, sin(tilt) * inward - cos(tilt) * up

    faces: dict[str, Plane] = {
        "Start": wall(corner, endward, cut["TiltStartSide"]),
        "End": wall(corner + cut["Length"] * endward, -endward, cut["TiltEndSide"]),
        "Front": wall(corner, across, cut["TiltRefSide"]),
        "Back": wall(corner + cut["Width"] * across, -across, cut["TiltOppSide"]),
        "Top": (ORIGIN, -Z),
        "Bottom": (corner, up),
    }
    # The standard gives a pocket no height, so a limited top can only be its reference plane.
    roofed = cut["FaceLimitedTop"] and is_buried(side)
    return Effect(within_limits(cut, side, faces), findings=(STOPS_AT_PLANE,) if roofed else ())
