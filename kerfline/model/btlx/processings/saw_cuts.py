"""Cuts of one saw blade, which lies left of, right of or on the plane that the file gives."""

from dataclasses import replace

from kerfline.model.btlx.schema.declaration import before, since
from kerfline.model.btlx.schema.fields import (
    START_X,
    TOOL_POSITION,
    angle,
    flag,
    half_turn,
    inclination,
    length,
    machining_limits,
    signed_half_turn,
    signed_quarter_turn,
    signed_width,
    width,
)
from kerfline.model.btlx.schema.machine_options import KERF, assumed
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import (
    END_LIMITS,
    OVERLAP,
    POINT_Y,
    RUN_LENGTH,
    below_plane,
    require_run,
    require_sizes,
)
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point
from kerfline.model.finding import note
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, X, Z, cos, sin, vector
from kerfline.model.geometry.solids import Plane
from kerfline.model.node import Node

_BLADE = replace(TOOL_POSITION, default="left")
_SHARE_ON_LEFT = {"left": 1.0, "center": 0.5, "right": 0.0}
_DIRECTION = "Between the cut's edge and the reference edge, from the part's start."
_ROUNDING = 0.01
"""A cut that stops this far, in mm, short of the far face goes through."""
_OFFCUT = note("guessed", "It parts the blank; the piece on the blade's side is taken as the offcut.")


def _blade(cut: Node, left: Floats, kerf: float) -> tuple[Plane, Plane]:
    """The two faces of the kerf. `left` is the plane's normal, to the left of the saw's way."""
    left_face = reference_point(cut) + _SHARE_ON_LEFT[cut["ToolPosition"]] * kerf * left
    return (left_face, -left), (left_face - kerf * left, left)


def _waste_side(cut: Node, left: Floats) -> Floats | None:
    """A centred blade does not tell."""
    return {"left": left, "right": -left}.get(cut["ToolPosition"])


@processing(
    "LongitudinalCut",
    START_X,
    width("StartY", 20, "The cut's distance from the reference edge, on the reference side."),
    signed_quarter_turn("Inclination", 45, "To the reference side; above zero it takes the reference edge."),
    *END_LIMITS,
    RUN_LENGTH,
    flag("DepthLimited", False, "The blade stops at Depth; else it goes through."),
    width("Depth", 0, "Measured square to the reference side."),
    angle("AngleStart", 90, "Between the cut's top edge and its start, in the cut face."),
    angle("AngleEnd", 90, "Between the cut's top edge and its end, in the cut face."),
    _BLADE,
)
def longitudinal_cut(cut: Node, side: Side) -> Effect:
    require_run(cut)
    origin, tilt = reference_point(cut), cut["Inclination"]
    hand = 1 if tilt >= 0 else -1
    down = vector(0, -hand * cos(tilt), -abs(sin(tilt)))
    up = vector(0, -sin(tilt), cos(tilt))
    ends = _end_walls(cut, down)
    kerf, kerf_note = assumed(KERF, side)
    if _stops_short(cut, side):
        require_sizes(cut, "Depth")
        floor = (origin + down * cut["Depth"] / abs(sin(tilt)), -down)
        held = note("guessed", "Its depth frees no offcut by itself, so it cuts only its kerf.")
        effect = below_plane(side.space(*_blade(cut, -hand * up, kerf), floor, *ends), side, kerf_note, held)
        return replace(effect, waste_side=_waste_side(cut, -hand * up))
    share = _SHARE_ON_LEFT[cut["ToolPosition"]]
    share_below = share if hand > 0 else 1 - share
    if share_below == 0:
        return below_plane(side.space((origin, up), *ends), side)
    if share_below == 1 and not ends and ((side.low + side.high) / 2 - origin) @ up > 0:
        return below_plane(side.space((origin, -up)), side, _OFFCUT)
    wedge = side.space((origin - share_below * kerf * up, up), *ends)
    upper = note(
        "guessed", "The blade runs below the cut face; the piece above is still taken as the offcut."
    )
    return below_plane(wedge, side, kerf_note, upper)


def _end_walls(cut: Node, down: Floats) -> list[Plane]:
    origin, first, last = reference_point(cut), cut["AngleStart"], cut["AngleEnd"]
    walls: dict[str, Plane] = {
        "StartLimited": (origin, sin(first) * X - cos(first) * down),
        "EndLimited": (origin + cut["Length"] * X, -sin(last) * X - cos(last) * down),
    }
    return [wall for limit, wall in walls.items() if cut[limit]]


def _stops_short(cut: Node, side: Side) -> bool:
    """Whether the blade's edge is still in the wood at its Depth."""
    tilt, depth = cut["Inclination"], cut["Depth"] + _ROUNDING
    to_flank = cut["StartY"] - side.low[1] if tilt > 0 else side.high[1] - cut["StartY"]
    inside = depth < -side.low[2] and depth * cos(tilt) < to_flank * abs(sin(tilt))
    return bool(cut["DepthLimited"] and inside)


@processing(
    "SawCut",
    START_X,
    POINT_Y,
    signed_width("StartDepth", 0, "The reference point's depth below the reference side."),
    before(1, 1, half_turn("Angle", 90, _DIRECTION)),
    since(1, 1, signed_half_turn("Angle", 90, _DIRECTION)),
    angle("Inclination", 90, "Between the blade and the reference side, on the left."),
    inclination("Bevel", 0, "How the cut deepens along its way."),
    length("Length", 100, "Along the cut's top edge."),
    width("Depth", 50, "From the reference point, square to the reference side."),
    since(
        2, 0, *machining_limits("Start", "End", "Bottom"), before(2, 1, *machining_limits("Front", "Back"))
    ),
    _BLADE,
)
def saw_cut(cut: Node, side: Side) -> Effect:
    origin, turn, tilt = reference_point(cut), cut["Angle"], cut["Inclination"]
    along, level = vector(-cos(turn), sin(turn), 0), vector(-sin(turn), -cos(turn), 0)
    left = sin(tilt) * level + cos(tilt) * Z
    outline = _sawn_outline(cut, along, cos(tilt) * level - sin(tilt) * Z)
    waste = _waste_side(cut, left)
    if waste is not None and _parts_the_blank(side, (origin, left), outline):
        return Effect(side.space((origin, waste)), findings=(_OFFCUT,))
    kerf, kerf_note = assumed(KERF, side)
    findings = [kerf_note]
    if origin[2] < side.high[2] - solids.SKIN:
        findings.append(note("guessed", "It starts inside the blank; the blade's way there is not drawn."))
    return Effect(side.space(*_blade(cut, left, kerf), *outline), findings=tuple(findings), waste_side=waste)


def _sawn_outline(cut: Node, along: Floats, down: Floats) -> list[Plane]:
    def limited(*faces: str) -> bool:
        # Version 2.0 calls the two ends Front and Back; before it there are no limits to lift.
        return all(cut.get(f"FaceLimited{face}") is not False for face in faces)

    origin, bevel = reference_point(cut), cut["Bevel"]
    outline: list[Plane] = [(origin + OVERLAP * Z, -Z)]
    if limited("Start", "Front", "End", "Back"):
        require_sizes(cut, "Length")
    if limited("Start", "Front"):
        outline.append((origin, along))
    if limited("End", "Back"):
        outline.append((origin + cut["Length"] * along, -along))
    if limited("Bottom"):
        foot = origin + down * cut["Depth"] / sin(cut["Inclination"])
        outline.append((foot, sin(bevel) * along - cos(bevel) * down))
    return outline


def _parts_the_blank(side: Side, face: Plane, outline: list[Plane]) -> bool:
    """Whether the outline takes in the blank's whole section with the face."""
    origin, normal = face
    sheet = [(origin, normal), (origin + OVERLAP * vector(*normal), -vector(*normal))]
    section = solids.trimmed(side.blank, sheet)
    corners = section.to_mesh64().vert_properties[:, :3]
    return len(corners) > 0 and all(((corners - at) @ inward).min() > -_ROUNDING for at, inward in outline)
