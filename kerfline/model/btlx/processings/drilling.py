"""Round holes."""

from kerfline.model.btlx.schema.declaration import before, since
from kerfline.model.btlx.schema.fields import (
    START_X,
    angle,
    flag,
    full_turn,
    short_length,
    signed_width,
    width,
)
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import OVERLAP, STOPS_AT_PLANE, is_buried
from kerfline.model.btlx.solids.reference_side import MARGIN, Effect, Side, reference_point
from kerfline.model.geometry.arrays import cos, sin, vector
from kerfline.model.geometry.bores import Bore
from kerfline.model.geometry.transforms import box_corners, transform_about
from kerfline.model.node import Node

_LIMITED = "The hole stops at Depth; else it goes through."


@processing(
    "Drilling",
    START_X,
    signed_width("StartY", 0, "The hole's distance from the reference edge."),
    full_turn("Angle", 0, "The direction in which the hole leans, seen on the reference side."),
    angle("Inclination", 90, "Between the hole's axis and the reference side."),
    before(2, 1, flag("DepthLimited", False, _LIMITED)),
    since(2, 1, flag("DepthLimited", True, _LIMITED)),
    width("Depth", 50, "Measured square to the reference side."),
    before(1, 1, short_length("Diameter", 20, "The drill's diameter.")),
    since(1, 1, width("Diameter", 20, "The drill's diameter.")),
)
def drilling(hole: Node, side: Side) -> Effect:
    turn, tilt = hole["Angle"], hole["Inclination"]
    axis = vector(-cos(turn) * cos(tilt), sin(turn) * cos(tilt), -sin(tilt))
    mouth = reference_point(hole)
    extent = (box_corners(side.low, side.high) - mouth) @ axis
    radius = hole["Diameter"] / 2
    # A slanted mouth is open only if the cylinder starts wholly above the side.
    lead = radius * abs(cos(tilt)) / sin(tilt) + (OVERLAP if is_buried(side) else MARGIN)
    start = max(-lead, extent.min() - MARGIN)
    end = extent.max() + MARGIN
    if hole["DepthLimited"]:
        end = min(end, hole["Depth"] / sin(tilt))
    bore = Bore(transform_about(mouth + start * axis, axis), radius, end - start)
    behind = mouth - (lead + OVERLAP) * axis
    return Effect(bore.solid, findings=(STOPS_AT_PLANE,) if side.holds(behind) else (), bore=bore)
