"""Kernels for a tool that stands along the rays, as in three-axis milling."""

import math
from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from kerfline.model.cam.stock.intervals import FILM, FULL, marked
from kerfline.model.cam.stock.jit import Array, Triple, helper, inlined
from kerfline.model.cam.stock.simd import (
    LANES,
    bits,
    counted,
    lane,
    least,
    load,
    most,
    prefetch,
    root,
    spread,
    store,
    where,
)
from kerfline.model.cam.stock.sweep_oblique import cut_ray

_FAR = np.float32(1e30)


@inlined
def _underside(zones: Array, first: int, stop: int, x: Any, y: Any, tops: Any, slide: Any) -> tuple[Any, Any]:
    """How low a part that stands along the rays reaches on each, and how far it has travelled by then.

    `x` and `y` lie along and across the move, which runs downhill: a ray is cut deepest as far behind the
    tool's axis as the zone's slope allows. Rays whose `tops` are clear of the part may come back as `_FAR`.
    """
    height, run, slope = slide
    floors, travels, aside = spread(_FAR), spread(0.0), y * y
    nearest = x - least(most(x, 0.0), run)
    nearest = nearest * nearest + aside
    for zone in range(first, stop):
        base, a, b, c = height + zones[zone, 0], zones[zone, 2], zones[zone, 3], zones[zone, 4]
        curved = b != 0 or c != 0
        if not curved and zone > first:
            break
        sunk = least(tops - (base - slope * run), zones[zone, 1] - zones[zone, 0])
        if not bits((sunk > 0.0) & (nearest < (sunk * c + b) * sunk + a)):
            continue
        behind, outer = a - aside, zones[zone, 6] ** 2
        if curved and slope:
            lean = slope * slope / max(1 - c * slope * slope, 1e-9)
            behind = least(most(behind, (b * b / 4 - behind * c) * lean), outer - aside)
        travel = least(most(x + root(most(behind, 0.0)) if slope else x, 0.0), run)
        floor = base - travel * slope
        if curved:
            beyond = most((x - travel) * (x - travel) + aside - a, 0.0)
            floor = floor + beyond / (root(most(beyond * c + b * b / 4, 1e-20)) + b / 2)
        lower = (nearest < outer) & (floor < floors)
        floors, travels = where(lower, floor, floors), where(lower, travel, travels)
    return floors, travels


@inlined
def _floor_normal(
    zones: Array, first: int, stop: int, x: float, y: float, lift: float, ramp: float
) -> Triple:
    """At `x` and `y` from the axis and `lift` above the tip. `ramp` is the slope, or 0 at either end."""
    if ramp and x < -1e-4:
        return -x * ramp, -y * ramp, -x
    zone = first
    while zone < stop - 1 and lift > zones[zone, 1]:
        zone += 1
    if lift < zones[first, 0] + 2e-5 or zones[first, 6] == zones[first, 5]:
        return 0.0, 0.0, 1.0
    return -x, -y, max(zones[zone, 3] / 2 + zones[zone, 4] * (lift - zones[zone, 0]), 1e-6)


@inlined
def _spans(offs: Any, move: Triple, radius: float, trail: float, hollow: bool) -> tuple[Any, Any]:
    """Where a move can cut on the rows that are `offs` from its start, in x from its start.

    It leaves out what lies more than `trail` behind the start and, if `hollow`, under the tool there.
    """
    dx, dy, _ = move
    per_dy = 1 / dy if abs(dy) > 1e-9 else 1e9
    early = least(most((offs - radius) * per_dy, 0.0), 1.0) * dx
    late = least(most((offs + radius) * per_dy, 0.0), 1.0) * dx
    aside = most(most(offs - max(dy, 0.0), min(dy, 0.0) - offs), 0.0)
    half = root(most(radius * radius - aside * aside, 0.0))
    # As if the move ran eastwards.
    sense = math.copysign(1.0, dx)
    back, front = least(early * sense, late * sense) - half, most(early * sense, late * sense) + half
    if abs(dx) > 1e-6:
        back = most(back, (offs * dy + trail * math.sqrt(dx * dx + dy * dy)) * (-1 / abs(dx)))
    if hollow:
        chord = root(most(radius * radius - offs * offs, 0.0))
        back = where(back + chord > 0.0, most(back, chord - 1e-3), back)
    return (back, front) if sense > 0 else (0.0 - front, 0.0 - back)


@inlined
def _under_ball(x: Any, y: Any, radius: float, centre: float, run: float, slope: float) -> tuple[Any, Any]:
    """As `_underside`, in a third of the steps."""
    section = radius * radius - y * y
    travels = least(most(x + root(most(section, 0.0)) * (slope / math.sqrt(1 + slope * slope)), 0.0), run)
    sag = section - (x - travels) * (x - travels)
    return where(sag > 0.0, centre - travels * slope - root(most(sag, 0.0)), _FAR), travels


@inlined
def _under_flat(x: Any, y: Any, radius: float, base: float, run: float, slope: float) -> tuple[Any, Any]:
    """As `_underside`, for a flat end on a straight flank."""
    section = radius * radius - y * y
    nearest = least(most(x, 0.0), run)
    travels = least(most(x + root(most(section, 0.0)), 0.0), run) if slope else nearest
    return where((x - nearest) * (x - nearest) < section, base - travels * slope, _FAR), travels


@helper
def cut_upright(
    rays: Any, rows: Any, zones: Array, sweep: Any, radius: float, follows: bool, changed: Array
) -> tuple[float, bool]:
    """The tuned path, for a part that stands along the rays and does not narrow upwards.

    Most rays only lose their top, and are cut a vector at a time. If the move `follows` another, the part
    has already cut where it starts.
    """
    ends, marks, spacing = rays
    first, stop, tip, move, _, mark = sweep
    (x, y, z), (dx, dy, dz) = tip, move
    if dz > 0:
        x, y, z, dx, dy, dz = x + dx, y + dy, z + dz, -dx, -dy, -dz
    run = math.sqrt(dx * dx + dy * dy)
    cos, sin, slope, height = (dx / run, dy / run, -dz / run, z) if run > 1e-6 else (1.0, 0.0, 0.0, z + dz)
    lowest, reach = z + dz + zones[first, 0] + FILM, z + dz + zones[stop - 1, 1]
    ball = zones[first, 2] == 0 and abs(zones[first, 6] - radius) + abs(zones[first, 4] + 1) < 1e-9
    centre = height + zones[first, 1]
    # How far behind its start the move can cut deeper than the tool stood there.
    trail = 0.0 if follows and move[2] >= 0 else radius
    if follows and ball and run > 1e-6:
        trail *= min(slope, 1.0)
    flat, base = zones[first, 5] == radius, height + zones[first, 0]
    hollow = follows and move[2] >= 0 and flat
    width, per_cell, ahead = ends.shape[2], 1 / spacing, 2 * LANES if move[0] > 0 else -2 * LANES
    steps_along, steps_across = counted(spacing * cos), counted(-spacing * sin)
    skimmed, total, full = spread(0.0), 0.0, False
    row, turn, wests, easts = rows[0] - rows[2], LANES - 1, skimmed, skimmed
    while row + rows[2] < rows[1]:
        row, turn = row + rows[2], (turn + 1) % LANES
        if turn == 0:
            offs = counted(rows[2] * spacing) + (row * spacing - tip[1])
            wests, easts = _spans(offs, move, radius, trail, hollow)
            wests = least(most((wests + tip[0]) * per_cell + 0.9, 0.0), width)
            easts = least(most((easts + tip[0]) * per_cell + 1.1, 0.0), width)
        left, right, off = int(lane(wests, turn)), int(lane(easts, turn)), row * spacing - y
        row_start = row * ends.shape[1] * width
        # The next moves will want the stock ahead, which is still in main memory.
        coming = row_start + (right if ahead > 0 else left) + ahead
        prefetch(ends, coming)
        prefetch(ends, coming + width)
        touched = 0
        while left < right:
            # Not aligned, so that one vector does for a short move. To cut a ray twice is harmless.
            column, left = min(left, width - LANES), left + LANES
            at = row_start + column
            tops = load(ends, at)
            if not bits(tops > lowest):
                continue
            start = column * spacing - x
            along, across = steps_along + (start * cos + off * sin), steps_across + (off * cos - start * sin)
            if ball:
                floors, travels = _under_ball(along, across, radius, centre, run, slope)
            elif flat:
                floors, travels = _under_flat(along, across, radius, base, run, slope)
            else:
                floors, travels = _underside(zones, first, stop, along, across, tops, (height, run, slope))
            met = floors < tops - FILM
            plain = met & (tops < reach) & (floors > load(ends, at + width) + FILM)
            store(ends, at, where(plain, floors, tops))
            skimmed = skimmed + where(plain, tops - floors, 0.0)
            touched |= bits(met)
            left_over = bits(met) if marks.size else bits(met) ^ bits(plain)
            while left_over:
                one = trailing_zeros(left_over)
                left_over &= left_over - 1
                if bits(plain) >> one & 1:
                    travel = lane(travels, one)
                    lift, ramp = (
                        lane(floors, one) - height + slope * travel,
                        slope * (0 < travel < run - 1e-5),
                    )
                    beside = lane(along, one) - travel
                    u, v, w = _floor_normal(zones, first, stop, beside, lane(across, one), lift, ramp)
                    marks[row, 0, column + one] = marked(mark, u * cos - v * sin, u * sin + v * cos, w, 1.0)
                else:
                    length = cut_ray(rays, row, column + one, zones, sweep)
                    full |= length == FULL
                    total += max(length, 0.0)
        if touched and not changed[row]:  # Threads would fight over a line that each of them wrote.
            changed[row] = True
    for one in range(LANES):
        total += lane(skimmed, one)
    return total, full
