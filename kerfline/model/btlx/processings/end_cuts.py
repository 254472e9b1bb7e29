"""Plane cuts that take an end off the part."""

from kerfline.model.btlx.fields import ORIENTATION, START_X, angle, width
from kerfline.model.btlx.registry import processing
from kerfline.model.btlx.side import Side, reference_point, sense
from kerfline.model.geometry.arrays import Floats, Z, cos, sin, vector
from kerfline.model.geometry.solids import Solid
from kerfline.model.node import Node


def end_face(sense: int, angle: float, inclination: float) -> tuple[Floats, Floats, Floats]:
    """A sawn end's directions: along its top edge, down the face, and out of it into the waste."""
    along = vector(sense * cos(angle), sin(angle), 0)
    inward = vector(sense * sin(angle), -cos(angle), 0)
    down = cos(inclination) * inward - sin(inclination) * Z
    return along, down, -sin(inclination) * inward - cos(inclination) * Z


@processing(
    "JackRafterCut",
    ORIENTATION,
    START_X,
    width("StartY", 0, "The reference point's distance from the reference edge."),
    width("StartDepth", 0, "The reference point's depth below the reference side."),
    angle("Angle", 90, "Between the cut's edge and the reference edge."),
    angle("Inclination", 90, "Between the cut face and the reference side."),
)
def jack_rafter_cut(cut: Node, side: Side) -> Solid:
    *_, outward = end_face(sense(cut), cut["Angle"], cut["Inclination"])
    return side.space((reference_point(cut), outward))
