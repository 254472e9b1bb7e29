"""The kernel for a tool that lies square to the rays."""

import math
from typing import Any

from kerfline.model.cam.stock.compiled import Array, helper
from kerfline.model.cam.stock.intervals import FULL, holds, marked, subtract
from kerfline.model.cam.stock.oblique import cut_ray, row_span


@helper
def cut_across(
    rays: Any, rows: Any, zones: Array, sweep: Any, sides: Any, changed: Array
) -> tuple[float, bool]:
    """For a part that lies square to the rays and does not narrow upwards.

    At a ray's level it sweeps a circle, which stays the same unless it moves along a shaped flank.
    """
    ends, marks, spacing = rays
    first, stop, tip, (dx, dy, dz), (ax, ay, _), mark = sweep
    rise, drift = dx * ax + dy * ay, dy * ax - dx * ay
    drift = drift if abs(drift) > 1e-9 else 1e-9
    per_drift = 1 / drift
    # Where the circle's sweep has its straight sides, as a share of the radius.
    graze = dz * math.copysign(1 / math.sqrt(drift * drift + dz * dz), drift)
    total, full = 0.0, False
    for row in range(rows[0], rows[1], rows[2]):
        y = row * spacing - tip[1]
        left, right = row_span(rays, row, tip, (dx, dy, dz), sides)
        for column in range(left, right):
            x = column * spacing - tip[0]
            level, off, zone = x * ax + y * ay - min(rise, 0.0), y * ax - x * ay, first
            while zone < stop - 1 and level > zones[zone, 1]:
                zone += 1
            b, c, lift = zones[zone, 3], zones[zone, 4], min(level, zones[zone, 1]) - zones[zone, 0]
            square = zones[zone, 2] + lift * (b + lift * c)
            lead = graze * math.sqrt(max(square, 0.0))
            low_t = min(max((off - lead) * per_drift, 0.0), 1.0)
            high_t = min(max((off + lead) * per_drift, 0.0), 1.0)
            low_off, high_off = off - low_t * drift, off - high_t * drift
            if lift < 0 or low_off * low_off > square + 1e-9:
                continue
            under = math.sqrt(max(square - low_off * low_off, 1e-20))
            over = math.sqrt(max(square - high_off * high_off, 1e-20))
            low, high = tip[2] + low_t * dz - under, tip[2] + high_t * dz + over
            if not holds(ends, row, column, low, high):
                continue
            if level > zones[zone, 1] or (rise and (b or c or lift < abs(rise))):
                length = cut_ray(rays, row, column, zones, sweep)
            else:
                length, floor, ceiling = subtract(ends, marks, row, column, low, high)
                up = b / 2 + c * lift
                if marks.size and floor >= 0:
                    normal = marked(mark, ax * up + ay * low_off, ay * up - ax * low_off, under, 1.0)
                    marks[row, floor, column] = normal
                if marks.size and ceiling >= 0:
                    normal = marked(mark, ax * up + ay * high_off, ay * up - ax * high_off, -over, -1.0)
                    marks[row, ceiling, column] = normal
            full |= length == FULL
            total += max(length, 0.0)
            changed[row] |= length > 0
    return total, full
