"""A tool as a cutter, with the sizes that the file lacks assumed."""

import math

from kerfline.model.cam.cutter import Cutter, point_length
from kerfline.model.geometry.arrays import tan
from kerfline.model.stepnc.tools import ToolShape

_NECKED = ("t-slot mill", "side mill", "dovetail mill")
_NECK, _DISC = 0.4, 0.25
"""A necked tool's shank and thickness, as shares of its diameter."""
_BARE_SHANK = 15.0
_HOLDER_WALL = 8.0


def cutter_of(tool: ToolShape, reach: float) -> Cutter:
    """`reach` is how deep the tool may have to go, for which assumed flutes are made long enough."""
    end = max(point_length(tool.diameter, tool.tip_angle), tool.corner_radius)
    length = tool.overall_length if (tool.overall_length or 0) > end else None
    flutes = tool.cutting_length if tool.cutting_length is None else max(tool.cutting_length, end)
    if length and flutes and length < flutes:
        length = None
    given = {"flute_length": flutes, "length": length, "holder_diameter": tool.holder_diameter}
    if flutes is None:
        usual = _DISC * tool.diameter if tool.kind in _NECKED else 5 * math.ceil((reach + end) / 5 + 0.2)
        flutes = min(max(usual, end), length or math.inf)
    shank = max(tool.diameter + 2 * flutes * tan(min(tool.taper_angle, 80)), _NECK * tool.diameter)
    if tool.kind in _NECKED:
        shank = _NECK * tool.diameter
    return Cutter(
        name=tool.name,
        kind=tool.kind,
        diameter=tool.diameter,
        flute_length=flutes,
        shank_diameter=shank,
        length=length or max(flutes, 5 * math.ceil(reach / 5)) + _BARE_SHANK,
        holder_diameter=tool.holder_diameter or shank + 2 * _HOLDER_WALL,
        corner_radius=tool.corner_radius,
        tip_angle=tool.tip_angle,
        taper_angle=tool.taper_angle,
        stated=frozenset(name for name, size in given.items() if size),
    )
