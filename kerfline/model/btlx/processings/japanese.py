"""The Japanese gooseneck splice: a neck and a head of U section, over a ledge."""

import numpy as np

from kerfline.model.btlx.schema.fields import ORIENTATION, START_X, flag, length, quarter_turn
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.reference_side import MARGIN, Effect, Side, reference_point, sense
from kerfline.model.btlx.solids.tenon_body import START_Y, Taper, corner_share, ring
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, note
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import TOLERANCE, Floats, X, Z, cos, tan
from kerfline.model.geometry.curves import arc_angles
from kerfline.model.geometry.solids import SKIN, Solid
from kerfline.model.geometry.transforms import transform_about
from kerfline.model.node import Node

_SPLICE = (
    ORIENTATION,
    START_X,
    START_Y,
    length("Width1", 40, "The neck's width on the reference side."),
    length("Length1", 50, "The neck's length."),
    length("Width2", 60, "The head's width at the neck, on the reference side."),
    length("Length2", 50, "The head's length."),
    length("Width3", 40, "The head's width at its tip, on the reference side."),
    quarter_turn("ConeAngle", 0, "How far each flank leans in towards the bottom.", maximum=30),
    length("MiddlePlane", 0, "The width of the flat between the bottom's two arcs."),
    length("Offset", 30, "From the opposite side up to the neck's bottom."),
    flag("UseLap", True, "The tenon's part rests on a ledge of the mortise's."),
    length("LapOffset", 10, "From the neck's bottom down to the ledge."),
    length("LapDepth", 20, "The ledge's length along the part."),
)


@processing("JapaneseTenon", *_SPLICE)
def japanese_tenon(node: Node, side: Side) -> Effect:
    shoulder, outward = reference_point(node), -sense(node) * X
    waste = [side.space((shoulder, outward))]
    if node["UseLap"]:
        waste.append(side.space((shoulder - node["LapDepth"] * outward, outward), (_ledge(node, side), -Z)))
    return Effect(solids.union(waste) - _gooseneck(node, side, outward), findings=_doubts(node, side))


@processing("JapaneseMortise", *_SPLICE)
def japanese_mortise(node: Node, side: Side) -> Effect:
    shoulder, outward = reference_point(node), -sense(node) * X
    waste = [side.space((shoulder, outward))]
    if node["UseLap"]:
        above = side.space((shoulder, outward), (_ledge(node, side), Z))
        waste = [above, side.space((shoulder + node["LapDepth"] * outward, outward))]
    return Effect(solids.union([*waste, _gooseneck(node, side, -outward)]), findings=_doubts(node, side))


def _ledge(node: Node, side: Side) -> Floats:
    """A point at the level of the ledge's top."""
    height: float = node["Offset"] - node["LapOffset"]
    if height < 0:
        raise GeometryError("the lap offset is larger than the offset, which puts the ledge outside the part")
    return (height - side.thickness) * Z


def _neck(node: Node, side: Side) -> Taper:
    """The neck's section, with x pointing down from the reference side."""
    depth, cone = side.thickness - node["Offset"], node["ConeAngle"]
    if depth <= 0:
        raise GeometryError("the offset is as large as the part is thick, which leaves no neck")
    bottom = node["Width1"] - 2 * depth * tan(cone)
    if bottom < node["MiddlePlane"] - SKIN:
        raise GeometryError(
            "the neck's width and the cone angle leave the neck's bottom narrower than its flat"
        )
    return Taper(depth, bottom, cone, max((bottom - node["MiddlePlane"]) / 2 / corner_share(cone), TOLERANCE))


def _growth(node: Node, name: str) -> float:
    """How far a section of the head lies outside the neck's, all round."""
    return float(node[name] - node["Width1"]) / 2 * cos(node["ConeAngle"])


def _gooseneck(node: Node, side: Side, direction: Floats) -> Solid:
    neck = _neck(node, side)
    back, tip = (neck.grown(_growth(node, name)) for name in ("Width2", "Width3"))
    if min(back.width, tip.width) < -SKIN or min(back.end, tip.end) <= 0:
        raise GeometryError("the head is too narrow to have a bottom")
    top = -max(float(side.high[2]), 0) - MARGIN
    angles = arc_angles(max(neck.radius, back.radius, tip.radius), 0, 90 - neck.cone)

    def section(outline: Taper, z: float) -> Floats:
        return ring(np.vstack([outline.corner(angles), (top, outline.half_width(top))]), z)

    joint, end = node["Length1"], node["Length1"] + node["Length2"]
    pieces = [solids.hull([section(neck, -MARGIN), section(neck, min(joint + SKIN, end))])]
    if end > joint:
        pieces.append(solids.hull([section(back, joint), section(tip, end)]))
    return solids.placed(solids.union(pieces), transform_about(reference_point(node), direction, -Z))


def _doubts(node: Node, side: Side) -> tuple[Finding, ...]:
    messages = []
    if side.user_plane:
        messages.append(
            "On a user plane it is taken to trim the whole part, with the offset from the face below."
        )
    if _neck(node, side).radius + min(_growth(node, "Width2"), _growth(node, "Width3")) < -SKIN:
        messages.append(
            "The head is too narrow for the flat in its bottom; its corners are drawn sharp there."
        )
    return tuple(note("guessed", message) for message in messages)
