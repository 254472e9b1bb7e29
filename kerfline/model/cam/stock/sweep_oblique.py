"""Kernels for a tool at any angle to the rays."""

import math
from typing import Any

from kerfline.model.cam.stock.intervals import FULL, holds, marked, subtract
from kerfline.model.cam.stock.jit import Array, Triple, helper, inlined


@inlined
def _within(start: float, rate: float, top: float, low: float, high: float) -> tuple[float, float]:
    """The part of low..high in which start + rate·x lies in 0..top."""
    if abs(rate) < 1e-11:
        return (low, high) if -1e-9 <= start <= top + 1e-9 else (1.0, -1.0)
    first, second = -start / rate, (top - start) / rate
    return max(low, min(first, second)), min(high, max(first, second))


@inlined
def _inside(a: float, b: float, c: float, widening: float) -> tuple[float, float]:
    """Where a·x² + 2b·x + c is negative; of a double cone, the half that the tool has."""
    if abs(a) < 1e-14:
        a = 1e-14
    square = b * b - a * c
    if square <= 0:
        return (1.0, -1.0) if a > 0 else (-1e30, 1e30)
    q = -b - math.copysign(math.sqrt(square), b)
    first, second = min(q / a, c / q), max(q / a, c / q)
    if a > 0:
        return first, second
    return (second, 1e30) if widening > 0 else (-1e30, first)


@inlined
def meet(zones: Array, zone: int, x: float, y: float, move: Triple, axis: Triple) -> tuple[float, ...]:
    """The lowest and highest z of the ray in a zone's sweep, and the share of the move at each.

    Over z and the share t, the points inside form a convex patch of a conic. Its extremes lie on one of five
    lines: the move's start or end, the zone's bottom or top, or where the sweep grazes the flank.
    """
    height, a, b, c = zones[zone, 1] - zones[zone, 0], zones[zone, 2], zones[zone, 3], zones[zone, 4]
    level = x * axis[0] + y * axis[1] - zones[zone, 0]
    rise = move[0] * axis[0] + move[1] * axis[1] + move[2] * axis[2]
    low, low_t, high, high_t = 1e30, 0.0, -1e30, 0.0
    if abs(axis[2]) < 1e-11 and (level < min(rise, 0.0) or level > height + max(rise, 0.0)):
        return low, low_t, high, high_t
    # The conic is zz·z² + 2zt·z·t + tt·t² + 2z1·z + 2t1·t + rest.
    along = level + zones[zone, 0]
    pull = along + c * level + b / 2
    zz, zt = 1 - (1 + c) * axis[2] ** 2, (1 + c) * axis[2] * rise - move[2]
    tt = move[0] ** 2 + move[1] ** 2 + move[2] ** 2 - (1 + c) * rise**2
    z1, t1 = -pull * axis[2], pull * rise - x * move[0] - y * move[1]
    rest = x * x + y * y - along**2 - a - level * (b + c * level)
    for line in range(5):
        if line < 2:
            z, t, dz, dt = 0.0, float(line), 1.0, 0.0
        elif line == 2:
            if tt < 1e-12:
                continue
            z, t, dz, dt = 0.0, -t1 / tt, 1.0, -zt / tt
        elif abs(axis[2]) + abs(rise) < 1e-10:
            break
        elif abs(axis[2]) > abs(rise):
            z, t, dz, dt = ((line - 3) * height - level) / axis[2], 0.0, rise / axis[2], 1.0
        else:
            z, t, dz, dt = 0.0, (level - (line - 3) * height) / rise, 1.0, axis[2] / rise
        climb = dz * axis[2] - dt * rise
        first, last = _within(t, dt, 1.0, -1e30, 1e30)
        if line < 3:
            first, last = _within(level + z * axis[2] - t * rise, climb, height, first, last)
        if first > last:
            continue
        by_z, by_t = zz * z + zt * t + z1, zt * z + tt * t + t1
        enters, leaves = _inside(
            dz * (zz * dz + 2 * zt * dt) + tt * dt * dt,
            by_z * dz + by_t * dt,
            z * (by_z + z1) + t * (by_t + t1) + rest,
            climb * (b + c * height),
        )
        first, last = max(first, enters), min(last, leaves)
        if first > last:
            continue
        if dz < 0:
            first, last = last, first
        if z + first * dz < low:
            low, low_t = z + first * dz, t + first * dt
        if z + last * dz > high:
            high, high_t = z + last * dz, t + last * dt
    return low, low_t, high, high_t


@inlined
def _normal(zones: Array, zone: int, point: Triple, t: float, move: Triple, axis: Triple) -> Triple:
    """The sweep's normal at a point on it, of any length and either sense."""
    x, y, z = point[0] - t * move[0], point[1] - t * move[1], point[2] - t * move[2]
    along = x * axis[0] + y * axis[1] + z * axis[2]
    level, b, c = along - zones[zone, 0], zones[zone, 3], zones[zone, 4]
    radial, axial = 1.0, -along - b / 2 - c * level
    if level < 1e-7 or along > zones[zone, 1] - 1e-7:
        inside = zones[zone, 2] + level * (b + c * level) - (x * x + y * y + z * z - along**2)
        if inside > 1e-6 or not 1e-9 < t < 1 - 1e-9:
            radial, axial = 0.0, 1.0
        else:  # A rim sweeps a surface that contains the move.
            radial = move[0] * axis[0] + move[1] * axis[1] + move[2] * axis[2]
            axial = -(x * move[0] + y * move[1] + z * move[2])
    x, y, z = radial * x + axial * axis[0], radial * y + axial * axis[1], radial * z + axial * axis[2]
    return axis if x * x + y * y + z * z < 1e-24 else (x, y, z)


@helper
def cut_ray(rays: Any, row: int, column: int, zones: Array, sweep: Any) -> float:
    """Any part, any direction."""
    ends, marks, spacing = rays
    first, stop, tip, move, axis, mark = sweep
    x, y = column * spacing - tip[0], row * spacing - tip[1]
    low, low_t, low_zone, high, high_t, high_zone = 1e30, 0.0, first, -1e30, 0.0, first
    for zone in range(first, stop):
        enters, enters_t, leaves, leaves_t = meet(zones, zone, x, y, move, axis)
        if enters < low:
            low, low_t, low_zone = enters, enters_t, zone
        if leaves > high:
            high, high_t, high_zone = leaves, leaves_t, zone
    if low >= high:
        return 0.0
    taken, floor, ceiling = subtract(ends, marks, row, column, low + tip[2], high + tip[2])
    if marks.size and floor >= 0:
        x1, y1, z1 = _normal(zones, low_zone, (x, y, low), low_t, move, axis)
        marks[row, floor, column] = marked(mark, x1, y1, z1, 1.0)
    if marks.size and ceiling >= 0:
        x1, y1, z1 = _normal(zones, high_zone, (x, y, high), high_t, move, axis)
        marks[row, ceiling, column] = marked(mark, x1, y1, z1, -1.0)
    return taken


@inlined
def row_span(rays: Any, row: int, tip: Triple, move: Triple, sides: Any) -> tuple[int, int]:
    """The columns of a row over which a part's box passes."""
    ends, _, spacing = rays
    west, east, south, north = sides
    early, late = _within(row * spacing - tip[1] - south, -move[1], north - south, 0.0, 1.0)
    left = math.ceil((tip[0] + min(early * move[0], late * move[0]) + west) / spacing)
    right = math.floor((tip[0] + max(early * move[0], late * move[0]) + east) / spacing) + 1
    return max(left, 0), min(right, ends.shape[2])


@helper
def cut_leaning(
    rays: Any, rows: Any, zones: Array, sweep: Any, sides: Any, heights: Any, changed: Array
) -> tuple[float, bool]:
    """Ray by ray, within the box of `sides` and `heights` that holds the part. They count from the tip."""
    ends, tip, move = rays[0], sweep[2], sweep[3]
    low, high = tip[2] + min(move[2], 0.0) + heights[0], tip[2] + max(move[2], 0.0) + heights[1]
    total, full = 0.0, False
    for row in range(rows[0], rows[1], rows[2]):
        left, right = row_span(rays, row, tip, move, sides)
        for column in range(left, right):
            if holds(ends, row, column, low, high):
                length = cut_ray(rays, row, column, zones, sweep)
                full |= length == FULL
                total += max(length, 0.0)
                changed[row] |= length > 0
    return total, full
