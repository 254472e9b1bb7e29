"""The kernel for a tool that lies square to the rays."""

import math
from typing import Any

from numba.cpython.unsafe.numbers import trailing_zeros

from kerfline.model.cam.stock.intervals import FULL, NOTHING, holds, marked, subtract
from kerfline.model.cam.stock.jit import Array, Triple, helper, inlined
from kerfline.model.cam.stock.simd import LANES, bits, counted, least, load, most, root, where
from kerfline.model.cam.stock.sweep_oblique import cut_ray, row_span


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


@inlined
def _cut_by_circle(rays: Any, row: int, column: int, zones: Array, sweep: Any, travel: Triple) -> float:
    """At a ray's level the part sweeps one circle, unless it moves along a shaped flank."""
    ends, marks, spacing = rays
    first, stop, tip, (_, _, dz), (ax, ay, _), mark = sweep
    rise, drift, graze = travel
    x, y = column * spacing - tip[0], row * spacing - tip[1]
    level, off, zone = x * ax + y * ay - min(rise, 0.0), y * ax - x * ay, first
    ball = zones[first, 2] == 0 and abs(zones[first, 4] + 1) < 1e-9 and abs(rise) > 1e-6
    if ball and level <= zones[first, 1]:
        radius = zones[first, 3] / 2
        up = zones[first, 0] + radius
        return _cut_by_ball(rays, row, column, (tip[0] + ax * up, tip[1] + ay * up, tip[2]), radius, sweep)
    while zone < stop - 1 and level > zones[zone, 1]:
        zone += 1
    b, c, lift = zones[zone, 3], zones[zone, 4], min(level, zones[zone, 1]) - zones[zone, 0]
    square = zones[zone, 2] + lift * (b + lift * c)
    lead = graze * math.sqrt(max(square, 0.0))
    low_t, high_t = min(max((off - lead) / drift, 0.0), 1.0), min(max((off + lead) / drift, 0.0), 1.0)
    low_off, high_off = off - low_t * drift, off - high_t * drift
    if lift < 0 or low_off * low_off > square + 1e-9:
        return 0.0
    under = math.sqrt(max(square - low_off * low_off, 1e-20))
    over = math.sqrt(max(square - high_off * high_off, 1e-20))
    low, high = tip[2] + low_t * dz - under, tip[2] + high_t * dz + over
    if level > zones[zone, 1] or (rise and (b or c or lift < abs(rise))):
        return cut_ray(rays, row, column, zones, sweep) if holds(ends, row, column, low, high) else 0.0
    length, floor, ceiling = subtract(ends, marks, row, column, low, high)
    up = b / 2 + c * lift
    if marks.size and floor >= 0:
        marks[row, floor, column] = marked(mark, ax * up + ay * low_off, ay * up - ax * low_off, under, 1.0)
    if marks.size and ceiling >= 0:
        normal = marked(mark, ax * up + ay * high_off, ay * up - ax * high_off, -over, -1.0)
        marks[row, ceiling, column] = normal
    return length


@inlined
def _holding(ends: Array, row: int, column: int, lows: Any, highs: Any) -> int:
    """`holds` for a vector of rays, as bits."""
    _, depth, width = ends.shape
    found = 0
    for at in range(row * depth * width + column, (row + 1) * depth * width, 2 * width):
        above = load(ends, at) > lows
        if not bits(above):
            break
        found |= bits(above & (load(ends, at + width) < highs))
    return found


@helper
def cut_across(
    rays: Any, rows: Any, zones: Array, sweep: Any, sides: Any, radius: float, changed: Array
) -> tuple[float, bool]:
    """For a part that lies square to the rays and does not narrow upwards.

    Most rays have no stock left within the part's widest cylinder, and are passed over a vector at a time.
    """
    ends, _, spacing = rays
    _, _, tip, (dx, dy, dz), (ax, ay, _), _ = sweep
    rise, drift = dx * ax + dy * ay, dy * ax - dx * ay
    drift = drift if abs(drift) > 1e-9 else 1e-9
    # Where the circle's sweep has its straight sides, as a share of the radius.
    graze = dz * math.copysign(1 / math.sqrt(drift * drift + dz * dz), drift)
    # Enough to cover the rounding of single precision.
    wide = radius + 1e-3 + 1e-6 * (radius + abs(drift) + abs(dz) + abs(tip[2]))
    steps, numbers = counted(-spacing * ay), counted(1.0)
    total, full = 0.0, False
    for row in range(rows[0], rows[1], rows[2]):
        left, right = row_span(rays, row, tip, (dx, dy, dz), sides)
        for column in range(left & -LANES, right, LANES):
            offs = steps + ((row * spacing - tip[1]) * ax - (column * spacing - tip[0]) * ay)
            aside = offs - least(most(offs, min(drift, 0.0)), max(drift, 0.0))
            squares = wide * wide - aside * aside
            near = (squares > 0.0) & (numbers > left - column - 1) & (numbers < right - column)
            halves = where(near, root(most(squares, 0.0)), NOTHING)
            due = _holding(ends, row, column, tip[2] + min(dz, 0.0) - halves, tip[2] + max(dz, 0.0) + halves)
            while due:
                one = trailing_zeros(due)
                due &= due - 1
                length = _cut_by_circle(rays, row, column + one, zones, sweep, (rise, drift, graze))
                full |= length == FULL
                total += max(length, 0.0)
                changed[row] |= length > 0
    return total, full
