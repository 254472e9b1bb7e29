"""Plane cuts that take an end off the part, or a wedge out of it."""

from kerfline.model.btlx.schema.fields import ORIENTATION, START_X, angle, signed_width, width
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import below_plane, between
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point, sense
from kerfline.model.errors import GeometryError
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
    """Trims the part even on a user plane."""
    *_, outward = end_face(sense(cut), cut["Angle"], cut["Inclination"])
    return side.space((reference_point(cut), outward))


@processing(
    "DoubleCut",
    ORIENTATION,
    START_X,
    signed_width("StartY", 50, "From the reference edge to where the two cuts meet."),
    angle("Angle1", 45, "Between the front cut's edge and the reference edge."),
    angle("Inclination1", 90, "Between the front cut's face and the reference side."),
    angle("Angle2", 90, "Between the back cut's edge and the reference edge."),
    angle("Inclination2", 90, "Between the back cut's face and the reference side."),
)
def double_cut(cut: Node, side: Side) -> Solid:
    """A fork if Angle1 is the smaller, else a point. Trims the part even on a user plane."""
    front, back = (end_face(sense(cut), cut[f"Angle{n}"], cut[f"Inclination{n}"])[2] for n in (1, 2))
    origin = reference_point(cut)
    return between(side, (origin, front), (origin, back), convex=cut["Angle1"] < cut["Angle2"])


@processing(
    "TriangleCut",
    START_X,
    signed_width("StartY", 60, "From the reference edge to a point that both faces pass through."),
    signed_width("StartDepth", 60, "That point's depth below the reference side."),
    *(
        signed_width(
            f"Normal{face}{axis}",
            1 if axis == "X" else 0,
            f"Face {face}'s normal, which points into the waste: its {axis.lower()} on the reference side.",
            unit="",
            group="Angles",
        )
        for face in (1, 2)
        for axis in "XYZ"
    ),
)
def triangle_cut(cut: Node, side: Side) -> Effect:
    normals = [vector(*(cut[f"Normal{face}{axis}"] for axis in "XYZ")) for face in (1, 2)]
    if not all(normal.any() for normal in normals):
        raise GeometryError("one of its normals is zero")
    return below_plane(side.space(*((reference_point(cut), normal) for normal in normals)), side)
