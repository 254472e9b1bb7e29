"""A tool as a cutter, with the sizes that the file lacks assumed."""

import math

from kerfline.model.cam.cutter import Cutter, point_length, usual_holder_diameter
from kerfline.model.geometry.arrays import tan
from kerfline.model.stepnc.tools import ToolShape

_NECKED = ("t-slot mill", "side mill", "dovetail mill")
_NECK, _DISC = 0.4, 0.25
"""A necked tool's shank and thickness, as shares of its diameter."""
_BARE_SHANK = 15.0
_LEAST_BARE_SHANK = 5.0
_SHORT_HOLDER = 45.0
"""From the spindle nose to the face of a short collet chuck."""


def cutter_of(tool: ToolShape, reach: float) -> Cutter:
    """`reach` is how deep the tool may have to go, for which assumed flutes are made long enough."""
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
