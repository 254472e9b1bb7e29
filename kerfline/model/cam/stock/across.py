"""The kernel for a tool that lies square to the rays."""

import math
from typing import Any

from kerfline.model.cam.stock.compiled import Array, helper, inlined
from kerfline.model.cam.stock.intervals import FULL, holds, marked, subtract
from kerfline.model.cam.stock.oblique import cut_ray, row_span


@inlined
def _cut_by_ball(rays: Any, row: int, column: int, centre: Any, radius: float, sweep: Any) -> float:
    """For a ray that meets only the ball, which starts at `centre`. It sweeps a capsule."""
    ends, marks, spacing = rays
    _, _, _, (dx, dy, dz), _, mark = sweep
    x, y, run = column * spacing - centre[0], row * spacing - centre[1], math.sqrt(dx * dx + dy * dy)
    along, aside = (x * dx + y * dy) / run, (y * dx - x * dy) / run
    square = radius * radius - aside * aside
    lead = dz / math.sqrt(run * run + dz * dz) * math.sqrt(max(square, 0.0))
    low_t, high_t = min(max((along - lead) / run, 0.0), 1.0), min(max((along + lead) / run, 0.0), 1.0)
    under, over = square - (along - low_t * run) ** 2, square - (along - high_t * run) ** 2
    if under <= 0 or over <= 0:
        return 0.0
    under, over = math.sqrt(under), math.sqrt(over)
    low, high = centre[2] + low_t * dz - under, centre[2] + high_t * dz + over
    length, floor, ceiling = subtract(ends, marks, row, column, low, high)
    if marks.size and floor >= 0:
        marks[row, floor, column] = marked(mark, low_t * dx - x, low_t * dy - y, under, 1.0)
    if marks.size and ceiling >= 0:
        marks[row, ceiling, column] = marked(mark, high_t * dx - x, high_t * dy - y, -over, -1.0)
    return length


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
    ball = zones[first, 2] == 0 and abs(zones[first, 4] + 1) < 1e-9 and abs(rise) > 1e-6
    radius = zones[first, 3] / 2
    centre = tip[0] + ax * (zones[first, 0] + radius), tip[1] + ay * (zones[first, 0] + radius), tip[2]
    total, full = 0.0, False
    for row in range(rows[0], rows[1], rows[2]):
        y = row * spacing - tip[1]
        left, right = row_span(rays, row, tip, (dx, dy, dz), sides)
        for column in range(left, right):
            x = column * spacing - tip[0]
            level, off, zone = x * ax + y * ay - min(rise, 0.0), y * ax - x * ay, first
            while zone < stop - 1 and level > zones[zone, 1]:
                zone += 1
            if ball and level <= zones[first, 1]:
                length = _cut_by_ball(rays, row, column, centre, radius, sweep)
                full |= length == FULL
                total += max(length, 0.0)
                changed[row] |= length > 0
                continue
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
