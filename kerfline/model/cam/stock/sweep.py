"""The kernel that takes a tool's straight sweeps out of a family of rays.

All is in the grid's axes: the ray of a row and a column runs along z at (column, row) × spacing. Each part
of a tool is convex, so a ray meets its sweep in one interval. The helpers are given
- `rays`: the family's ends, marks and spacing;
- `rows`: the start, stop and step of the rows to cut;
- `sweep`: the part's first zone, the end of its zones, the tip, the move, the axis and the move's id;
- `sides`: how far the part reaches west, east, south and north of the tip.
They return the length of ray taken, and whether a ray was full.
"""

import math
from typing import Any

from kerfline.model.cam.cutter_zones import FLUTES
from kerfline.model.cam.stock.jit import Array, inlined, kernel
from kerfline.model.cam.stock.sweep_across import cut_across
from kerfline.model.cam.stock.sweep_oblique import cut_leaning
from kerfline.model.cam.stock.sweep_upright import cut_upright


@inlined
def _extent(axis: float, bottom: float, top: float, radius: float) -> tuple[float, float]:
    """Of a cylinder, along a direction in which its axis has the component `axis`."""
    rim = radius * math.sqrt(max(1 - axis * axis, 0.0))
    return min(axis * bottom, axis * top) - rim, max(axis * bottom, axis * top) + rim


@kernel
def cut(rays: Any, changed: Array, tool: Any, path: Any, share: Any, start: int, lengths: Array) -> int:
    """Cuts every `share[1]`th row from `share[0]` on, and adds up the `lengths` by segment and role.

    Returns the segment at which a ray ran out of room, or their number. To repeat that segment is harmless.
    """
    zones, parts, radii, stride = tool
    tips, moves, axes, depths, joined, ids, probed = path
    ends, _, spacing = rays
    for at in range(start, len(tips)):
        tip = tips[at, 0], tips[at, 1], tips[at, 2]
        move = moves[at, 0], moves[at, 1], moves[at, 2]
        axis = axes[at, 0], axes[at, 1], axes[at, 2]
        rising = move[0] * axis[0] + move[1] * axis[1] + move[2] * axis[2] > 1e-9
        for turn in range(len(parts)):
            # The part that leads meets the stock first; a core goes before its skin either way.
            part = len(parts) - stride - turn + 2 * (turn % stride) if rising else turn
            first, stop, role = parts[part, 0], parts[part, 1], parts[part, 2]
            bottom, top, radius = zones[first, 0], min(zones[stop - 1, 1], depths[at]), radii[part]
            if bottom >= top or (role == FLUTES and not probed[at]):
                continue
            south, north = _extent(axis[1], bottom, top, radius)
            low = max(math.ceil((tip[1] + min(move[1], 0.0) + south) / spacing), 0)
            high = min(math.floor((tip[1] + max(move[1], 0.0) + north) / spacing) + 1, len(ends))
            rows = low + (share[0] - low) % share[1], high, share[1]
            west, east = _extent(axis[0], bottom, top, radius)
            sweep, sides = (first, stop, tip, move, axis, ids[at]), (west, east, south, north)
            if axis[2] > 1 - 1e-14 and not parts[part, 3]:
                # Rising under a roof, it cuts above where it stood too.
                follows = joined[at] and (not rising or top == depths[at])
                length, full = cut_upright(rays, rows, zones, sweep, radius, follows, changed)
            elif abs(axis[2]) < 1e-11 and not parts[part, 3]:
                length, full = cut_across(rays, rows, zones, sweep, sides, radius, changed)
            else:
                heights = _extent(axis[2], bottom, top, radius)
                length, full = cut_leaning(rays, rows, zones, sweep, sides, heights, changed)
            lengths[at, role] += length
            if full:
                return at
    return len(tips)
