"""Mortises: a tenon's body taken out of a side, and open upwards."""

from kerfline.model.btlx.schema.declaration import before, children, since
from kerfline.model.btlx.schema.fields import START_X, angle, choice, short_length, signed_half_turn, width
from kerfline.model.btlx.schema.registry import DECLARATIONS, processing
from kerfline.model.btlx.solids import tenon_body as body
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point
from kerfline.model.btlx.solids.tenon_body import TenonBody, nested_in
from kerfline.model.finding import Finding
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import X, Y, Z
from kerfline.model.geometry.solids import Solid
from kerfline.model.geometry.transforms import rotation, translation
from kerfline.model.node import Node

_SLOPE = angle("Slope", 90, "The tilt along its length; below 90 the floor moves back past the start.")
_INCLINATION = angle("Inclination", 90, "The tilt across its length; below 90 the floor moves to the left.")
_PLACE = (
    START_X,
    body.START_Y,
    width("StartDepth", 0, "The depth of the reference point: the middle of the mouth's first end."),
    signed_half_turn("Angle", 0, "From the reference edge to the centre line, anticlockwise."),
    before(2, 2, _INCLINATION, _SLOPE),
    since(2, 2, _SLOPE, _INCLINATION),
)
_DEPTH = "From the reference point to the floor, square to the floor."
_MORTISE = (
    *_PLACE,
    body.LIMITED_TOP,
    body.LIMITED_BOTTOM,
    body.LENGTH,
    body.WIDTH,
    short_length("Depth", 40, _DEPTH),
    *body.SHAPE,
)


@processing(
    "DovetailMortise",
    *_PLACE,
    choice("LimitationTop", "limited unlimited pocket", "limited", "What lies behind the reference point."),
    body.LIMITED_BOTTOM,
    body.LENGTH,
    body.DOVETAIL_WIDTH,
    short_length("Depth", 28, _DEPTH),
    *body.TAPER,
    *body.SHAPE,
)
@processing("Mortise", *_MORTISE)
def mortise(node: Node, side: Side) -> Effect:
    hollow, findings = _hollow(node, side)
    return Effect(hollow, findings=tuple(findings))


@processing("HouseMortise", *_MORTISE, children("", DECLARATIONS["Mortise"], DECLARATIONS["DovetailMortise"]))
def house_mortise(node: Node, side: Side) -> Effect:
    hollow, findings = _hollow(node, side)
    inner, doubts = nested_in(node, "Mortise", "DovetailMortise")
    if inner is not None:
        deeper, assumptions = _hollow(inner, side)
        hollow, findings = solids.union([hollow, deeper]), findings + assumptions
    return Effect(hollow, findings=tuple(dict.fromkeys(findings + doubts)))


def _hollow(node: Node, side: Side) -> tuple[Solid, list[Finding]]:
    shape = TenonBody(node, side)
    # The further half turn about x points the body's tip into the wood.
    tilt = rotation(Y, 90 - node["Slope"]) @ rotation(X, 270 - node["Inclination"])
    place = translation(reference_point(node)) @ rotation(Z, node["Angle"]) @ tilt
    return solids.placed(shape.solid(shape.reach, node["Depth"]), place), shape.findings
