"""Kernels for one ray. Its ends are `ends[row, :, column]`, from the top down, padded with `NOTHING`."""

import math

import numpy as np

from kerfline.model.cam.stock.jit import Array, inlined

NOTHING = np.float32(-1e30)
FILM = np.float32(2e-4)
"""Less than this, in mm, is rounding: it is neither cut nor left standing."""
FULL = -1.0
"""In place of a length: the ray has no room for another interval."""


@inlined
def holds(ends: Array, row: int, column: int, low: float, high: float) -> bool:
    at = 0
    while at < ends.shape[1] and ends[row, at + 1, column] > high - FILM:
        at += 2
    return at < ends.shape[1] and ends[row, at, column] > low + FILM


@inlined
def _shift(ends: Array, marks: Array, row: int, column: int, start: int, by: int) -> None:
    """Moves a ray's ends, from `start` on, `by` places down its list."""
    stop = start
    while stop < ends.shape[1] and ends[row, stop, column] != NOTHING:
        stop += 1
    for step in range(stop - start):
        at = stop - 1 - step if by > 0 else start + step
        ends[row, at + by, column] = ends[row, at, column]
        if marks.size:
            marks[row, at + by, column] = marks[row, at, column]
    for at in range(stop + by, stop):
        ends[row, at, column] = NOTHING


@inlined
def subtract(
    ends: Array, marks: Array, row: int, column: int, low: float, high: float
) -> tuple[float, int, int]:
    """The length taken, or `FULL`; and the places of the ends made at `low` and `high`, or -1."""
    depth = ends.shape[1]
    first = 0
    while first < depth and ends[row, first + 1, column] > high - FILM:
        first += 2
    last, taken = first, 0.0
    while last < depth and ends[row, last, column] > low + FILM:
        taken += min(ends[row, last, column], high) - max(ends[row, last + 1, column], low)
        last += 2
    if last == first or high - low < FILM:
        return 0.0, -1, -1
    if ends[row, first, column] > high + FILM:
        first += 1
    if ends[row, last - 1, column] < low - FILM:
        last -= 1
    above, below = first & 1, last & 1
    growth = above + below - (last - first)
    if growth > 0 and ends[row, depth - 1, column] != NOTHING:
        return FULL, -1, -1
    if growth:
        _shift(ends, marks, row, column, last, growth)
    if above:
        ends[row, first, column] = high
    if below:
        ends[row, first + above, column] = low
    return taken, first + above if below else -1, first if above else -1


@inlined
def marked(mark: int, x: float, y: float, z: float, up: float) -> int:
    """A move's id, above three fields of ten bits for a normal that is turned `up` or down the ray."""
    scale = math.copysign(511 / math.sqrt(x * x + y * y + z * z), z * up)
    return mark << 32 | int(x * scale + 512.5) | int(y * scale + 512.5) << 10 | int(z * scale + 512.5) << 20
