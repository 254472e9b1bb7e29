"""Kernels that take a tool's straight sweep out of a family of rays.

All is in the family's frame: the ray of a row and a column runs along z at (column, row) × spacing. A ray's
ends are `ends[row, :, column]`, from the top down and padded with `NOTHING`. Each part of a tool is convex,
so a ray meets its sweep in one interval.
"""

import math
from typing import Any

import numpy as np

from kerfline.model.cam.stock.compiled import helper, kernel

Array = Any
Triple = tuple[float, float, float]

NOTHING = np.float32(-1e30)
LANES = 16
"""Rows are padded so that a span can be a whole number of vectors."""
_FAR = np.float32(1e30)
_ZERO = np.float32(0)
# Less than this, in mm, is rounding: it is neither cut nor left standing.
_FILM = np.float32(2e-4)
_FULL = -1.0


@helper
def _within(start: float, rate: float, top: float, low: float, high: float) -> tuple[float, float]:
    """The part of low..high in which start + rate·x lies in 0..top."""
    if abs(rate) < 1e-11:
        return (low, high) if -1e-9 <= start <= top + 1e-9 else (1.0, -1.0)
    first, second = -start / rate, (top - start) / rate
    return max(low, min(first, second)), min(high, max(first, second))


@helper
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


@helper
def _meet(zones: Array, zone: int, x: float, y: float, move: Triple, axis: Triple) -> tuple[float, ...]:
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


@helper
def _normal(zones: Array, zone: int, point: Triple, t: float, move: Triple, axis: Triple, up: float) -> int:
    """The sweep's normal at a point on it, turned `up` or down the ray, in three fields of ten bits."""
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
    size = math.sqrt(x * x + y * y + z * z)
    if size < 1e-12:
        x, y, z, size = axis[0], axis[1], axis[2], 1.0
    scale = math.copysign(511 / size, z * up)
    return int(x * scale + 512.5) | int(y * scale + 512.5) << 10 | int(z * scale + 512.5) << 20


@helper
def _shift(ends: Array, marks: Array, row: int, column: int, start: int, by: int) -> None:
    """Moves a ray's ends, from `start` on, `by` places down its list."""
    depth = ends.shape[1]
    for step in range(depth - start - by):
        to = depth - 1 - step if by > 0 else start + by + step
        if by < 0 and ends[row, to, column] == NOTHING:
            break
        kept = to - by < depth
        ends[row, to, column] = ends[row, to - by, column] if kept else NOTHING
        if kept and marks.size:
            marks[row, to, column] = marks[row, to - by, column]


@helper
def _subtract(
    ends: Array, marks: Array, row: int, column: int, low: float, high: float
) -> tuple[float, int, int]:
    """The length taken, or `_FULL`; and the places of the ends made at `low` and `high`, or -1."""
    depth = ends.shape[1]
    first = 0
    while first < depth and ends[row, first + 1, column] > high - _FILM:
        first += 2
    last, taken = first, 0.0
    while last < depth and ends[row, last, column] > low + _FILM:
        taken += min(ends[row, last, column], high) - max(ends[row, last + 1, column], low)
        last += 2
    if last == first or high - low < _FILM:
        return 0.0, -1, -1
    if ends[row, first, column] > high + _FILM:
        first += 1
    if ends[row, last - 1, column] < low - _FILM:
        last -= 1
    above, below = first & 1, last & 1
    growth = above + below - (last - first)
    if growth > 0 and ends[row, depth - 1, column] != NOTHING:
        return _FULL, -1, -1
    if growth:
        _shift(ends, marks, row, column, last, growth)
    if above:
        ends[row, first, column] = high
    if below:
        ends[row, first + above, column] = low
    return taken, first + above if below else -1, first if above else -1


@helper
def _cut_ray(rays: Any, row: int, column: int, zones: Array, sweep: Any) -> float:
    """Any part, any direction."""
    ends, marks, spacing = rays
    first, stop, tip, move, axis, mark = sweep
    x, y = column * spacing - tip[0], row * spacing - tip[1]
    low, low_t, low_zone, high, high_t, high_zone = 1e30, 0.0, first, -1e30, 0.0, first
    for zone in range(first, stop):
        enters, enters_t, leaves, leaves_t = _meet(zones, zone, x, y, move, axis)
        if enters < low:
            low, low_t, low_zone = enters, enters_t, zone
        if leaves > high:
            high, high_t, high_zone = leaves, leaves_t, zone
    if low >= high:
        return 0.0
    taken, floor, ceiling = _subtract(ends, marks, row, column, low + tip[2], high + tip[2])
    if marks.size and floor >= 0:
        marks[row, floor, column] = mark << 32 | _normal(zones, low_zone, (x, y, low), low_t, move, axis, 1.0)
    if marks.size and ceiling >= 0:
        normal = _normal(zones, high_zone, (x, y, high), high_t, move, axis, -1.0)
        marks[row, ceiling, column] = mark << 32 | normal
    return taken


@helper
def _lower(floors: Array, count: int, zones: Array, zone: int, line: Any, slide: Any) -> None:
    """Lowers `floors` to the underside of a zone's sweep, for a tool that stands along the rays.

    `line` gives the first ray's place along and across the move, and the steps to the next. The move runs
    downhill, so a ray is cut deepest as far behind the tool's axis as the zone's slope allows.
    """
    along, across, along_step, across_step = line
    run, slope, height = slide
    base = np.float32(height + zones[zone, 0])
    a, b, c = np.float32(zones[zone, 2]), np.float32(zones[zone, 3]), np.float32(zones[zone, 4])
    outer = np.float32(zones[zone, 6] ** 2)
    if b == 0 and c == 0:
        for at in range(np.uint32(count)):
            place = np.float32(np.int32(at))
            x, y = along + place * along_step, across + place * across_step
            half = math.sqrt(max(outer - y * y, _ZERO))
            inside = (half > 0) & (x + half > 0) & (x - half < run)
            floors[at] = base - slope * min(x + half, run) if inside else _FAR
        return
    steep = np.float32(1) - c * slope * slope
    lean = slope * slope / steep if steep > 1e-9 else np.float32(1e12)
    middle = b / np.float32(2)
    for at in range(np.uint32(count)):
        place = np.float32(np.int32(at))
        x, y = along + place * along_step, across + place * across_step
        behind = max(lean * (middle * middle - c * (a - y * y)), a - y * y)
        travel = min(max(x + math.sqrt(max(min(behind, outer - y * y), _ZERO)), _ZERO), run)
        square = (x - travel) * (x - travel) + y * y
        beyond = max(square - a, _ZERO)
        lift = beyond / (middle + math.sqrt(max(middle * middle + c * beyond, np.float32(1e-20))))
        inside = square <= outer * np.float32(1.00002)
        floors[at] = min(floors[at], base - slope * travel + lift if inside else _FAR)


@helper
def _skim(tops: Array, bottoms: Array, floors: Array, count: int, reach: Any) -> tuple[float, int]:
    """Shortens the rays that only lose their top, and counts those that lose more."""
    taken, others = _ZERO, np.int32(0)
    for at in range(np.uint32(count)):
        top, floor = tops[at], floors[at]
        met = floor < top - _FILM
        plain = met & (top <= reach) & (floor > bottoms[at] + _FILM)
        tops[at] = floor if plain else top
        taken += top - floor if plain else _ZERO
        others = np.int32(others | np.int32(met ^ plain))
    return taken, others


@helper
def _cut_upright(
    rays: Any, rows: Any, zones: Array, sweep: Any, radius: float, floors: Array, changed: Array
) -> tuple[float, bool]:
    """The tuned path, for a part that stands along the rays and does not narrow upwards."""
    ends, marks, spacing = rays
    first, stop, (x, y, z), (dx, dy, dz), _, _ = sweep
    if dz > 0:
        x, y, z, dx, dy, dz = x + dx, y + dy, z + dz, -dx, -dy, -dz
    run = math.sqrt(dx * dx + dy * dy)
    cos, sin = (dx / run, dy / run) if run > 1e-6 else (1.0, 0.0)
    slide = np.float32(run), np.float32(-dz / run if run > 1e-6 else 0.0), z if run > 1e-6 else z + dz
    reach = NOTHING if marks.size else np.float32(z + dz + zones[stop - 1, 1])
    total = 0.0
    for row in range(rows[0], rows[1], rows[2]):
        off = row * spacing - y
        early, late = _within(radius - off, dy, 2 * radius, 0.0, 1.0)
        aside = max(off - max(dy, 0.0), min(dy, 0.0) - off, 0.0)
        half = math.sqrt(max(radius * radius - aside * aside, 0.0))
        left = max(math.ceil((x + min(early * dx, late * dx) - half) / spacing), 0)
        right = min(math.floor((x + max(early * dx, late * dx) + half) / spacing) + 1, ends.shape[2] - LANES)
        if left >= right:
            continue
        count = (right - left + LANES - 1) & -LANES
        start = left * spacing - x
        along, across = np.float32(start * cos + off * sin), np.float32(off * cos - start * sin)
        line = along, across, np.float32(spacing * cos), np.float32(-spacing * sin)
        if zones[first, 6] > zones[first, 5]:
            for at in range(np.uint32(count)):
                floors[at] = _FAR
        for zone in range(first, stop):
            if zone == first or zones[zone, 6] > zones[zone, 5]:
                _lower(floors, count, zones, zone, line, slide)
        taken, others = _skim(ends[row, 0][left:], ends[row, 1][left:], floors, count, reach)
        total += taken
        changed[row] |= taken > 0
        for column in range(left, right if others else left):
            if floors[column - left] < ends[row, 0, column] - _FILM:
                length = _cut_ray(rays, row, column, zones, sweep)
                if length == _FULL:
                    return total, True
                total += length
                changed[row] |= length > 0
    return total, False


@helper
def _cut_leaning(
    rays: Any, rows: Any, zones: Array, sweep: Any, box: Any, changed: Array
) -> tuple[float, bool]:
    """Ray by ray, within the shadow of the part's `box`, which counts from the tip."""
    ends, _, spacing = rays
    _, _, (x, y, z), (dx, dy, dz), _, _ = sweep
    (west, east), (south, north), (under, over) = box
    total = 0.0
    for row in range(rows[0], rows[1], rows[2]):
        early, late = _within(row * spacing - y - south, -dy, north - south, 0.0, 1.0)
        left = max(math.ceil((x + min(early * dx, late * dx) + west) / spacing), 0)
        right = min(math.floor((x + max(early * dx, late * dx) + east) / spacing) + 1, ends.shape[2])
        low, high = z + min(early * dz, late * dz) + under, z + max(early * dz, late * dz) + over
        for column in range(left, right):
            at = 0
            while at < ends.shape[1] and ends[row, at + 1, column] > high:
                at += 2
            if at < ends.shape[1] and ends[row, at, column] > low:
                length = _cut_ray(rays, row, column, zones, sweep)
                if length == _FULL:
                    return total, True
                total += length
                changed[row] |= length > 0
    return total, False


@helper
def _extent(axis: float, bottom: float, top: float, radius: float) -> tuple[float, float]:
    """Of a cylinder, along a direction in which its axis has the component `axis`."""
    rim = radius * math.sqrt(max(1 - axis * axis, 0.0))
    return min(axis * bottom, axis * top) - rim, max(axis * bottom, axis * top) + rim


@kernel
def cut(
    rays: Any, changed: Array, tool: Any, path: Any, share: Any, start: int, floors: Array, lengths: Array
) -> int:
    """Cuts every `share[1]`th row from `share[0]` on, and adds up the `lengths` by segment and role.

    Returns the segment at which a ray ran out of room, or their number. To repeat that segment is harmless.
    """
    zones, parts, radii, stride = tool
    tips, moves, axes, depths, ids, probed = path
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
            if bottom >= top or (role == 1 and not probed[at]):
                continue
            south, north = _extent(axis[1], bottom, top, radius)
            low = max(math.ceil((tip[1] + min(move[1], 0.0) + south) / spacing), 0)
            high = min(math.floor((tip[1] + max(move[1], 0.0) + north) / spacing) + 1, len(ends))
            rows = low + (share[0] - low) % share[1], high, share[1]
            sweep = first, stop, tip, move, axis, ids[at]
            if axis[2] > 1 - 1e-14 and not parts[part, 3]:
                length, full = _cut_upright(rays, rows, zones, sweep, radius, floors, changed)
            else:
                across, along = _extent(axis[0], bottom, top, radius), _extent(axis[2], bottom, top, radius)
                length, full = _cut_leaning(
                    rays, rows, zones, sweep, (across, (south, north), along), changed
                )
            lengths[at, role] += length
            if full:
                return at
    return len(tips)
