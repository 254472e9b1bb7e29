"""A tool as it is stated, and as a cutter with the sizes that it lacks assumed."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from kerfline.model.cam.cutter import Cutter, point_length, usual_holder_diameter
from kerfline.model.field import format_number
from kerfline.model.geometry.arrays import tan

USUAL_POINTS = {"drill": 118.0, "centre drill": 118.0, "countersink": 90.0}
"""The kinds that have a point, and its angle if none is stated."""
_USUAL_REACH = 2.5
"""In diameters."""
_NECKED = ("t-slot mill", "side mill", "dovetail mill")
_NECK, _DISC = 0.4, 0.25
"""A necked tool's shank and thickness, as shares of its diameter."""
_SLIM_SHANK = 6.0
"""A wider tool may have a shank that is narrower than its flutes."""
_BARE_SHANK = 15.0
_LEAST_BARE_SHANK = 5.0
_SHORT_HOLDER = 45.0
"""From the spindle nose to the face of a short collet chuck."""


@dataclass(frozen=True, slots=True)
class ToolShape:
    """Tools of the same name and shape are equal, whichever instances hold them."""

    name: str
    kind: str
    """One of `tool_fields.KINDS`."""
    diameter: float
    corner_radius: float
    tip_angle: float
    """The point's included angle; 180 for a flat end."""
    taper_angle: float
    """Between flank and axis; positive widens towards the holder."""
    cutting_length: float | None
    overall_length: float | None
    teeth: int | None
    hand: str
    holder_diameter: float | None
    pitch: float | None = None
    centre_cutting: bool | None = None
    number: int | None = None
    shank_diameter: float | None = None
    stick_out: float | None = None
    path: str = field(default="", compare=False)
    remarks: tuple[str, ...] = field(default=(), compare=False)
    """What was guessed, in sentences for the user."""


def cutter_of(tool: ToolShape, reach: float | None = None) -> Cutter:
    """`reach` is how deep the tool may have to go, for which assumed flutes are made long enough."""
    reach = _USUAL_REACH * tool.diameter if reach is None else reach
    end = max(point_length(tool.diameter, tool.tip_angle), tool.corner_radius)
    length = tool.overall_length and max(tool.overall_length, end)
    flutes = tool.cutting_length if tool.cutting_length is None else max(tool.cutting_length, end)
    face = tool.stick_out and min(max(tool.stick_out, end), length or math.inf)
    room = face or length or math.inf
    if flutes:
        flutes = min(flutes, room)  # The rest of them would lie inside the holder.
    given = {
        "flute_length": flutes,
        "length": length,
        "holder_diameter": tool.holder_diameter,
        "shank_diameter": tool.shank_diameter,
        "stick_out": face,
    }
    if flutes is None:
        usual = _DISC * tool.diameter if tool.kind in _NECKED else 5 * math.ceil((reach + end) / 5 + 0.2)
        flutes = min(max(usual, end), room)
    shank = max(tool.diameter + 2 * flutes * tan(min(tool.taper_angle, 80)), _NECK * tool.diameter)
    if tool.kind in _NECKED:
        shank = _NECK * tool.diameter
    shank = tool.shank_diameter or shank
    # An assembly's length takes in the holder, and no file says how much of it that is.
    if face:
        stick_out = face
    elif length:
        stick_out = min(max(flutes + _LEAST_BARE_SHANK, length - _SHORT_HOLDER), length)
    else:
        stick_out = max(flutes, 5 * math.ceil(reach / 5)) + _BARE_SHANK
    return Cutter(
        name=tool.name,
        kind=tool.kind,
        diameter=tool.diameter,
        flute_length=flutes,
        shank_diameter=shank,
        length=length or stick_out + _SHORT_HOLDER,
        holder_diameter=tool.holder_diameter or usual_holder_diameter(shank),
        corner_radius=tool.corner_radius,
        tip_angle=tool.tip_angle,
        taper_angle=tool.taper_angle,
        stated=frozenset(name for name, size in given.items() if size),
        stick_out=stick_out,
        number=tool.number,
        hand=tool.hand,
        teeth=tool.teeth,
        pitch=tool.pitch or 0.0,
        centre_cutting=tool.centre_cutting,
    )


def misfits(shape: ToolShape) -> Iterator[str]:
    """Sizes that contradict each other, in words that follow "its"."""
    flutes, stick_out, length = shape.cutting_length, shape.stick_out, shape.overall_length
    for inner, outer, words in (
        (flutes, length, "assembly is {} mm long, which is shorter than its {} mm of flutes"),
        (flutes, stick_out, "stick-out is {} mm, which is shorter than its {} mm of flutes"),
        (stick_out, length, "assembly is {} mm long, which is shorter than its stick-out of {} mm"),
    ):
        if inner and outer and inner > outer + 1e-6:
            yield (
                words.format(format_number(outer, 3), format_number(inner, 3))
                + ". The shorter length is used"
            )
    shank = shape.shank_diameter or min(shape.diameter, max(_NECK * shape.diameter, _SLIM_SHANK))
    if shape.holder_diameter and shape.holder_diameter < shank:
        yield f"holder is Ø{format_number(shape.holder_diameter, 3)} mm, which is too narrow for the shank"
