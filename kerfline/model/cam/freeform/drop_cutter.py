"""How low an upright flat, bull-nose or ball cutter can go over triangles without cutting them."""

import math

import numpy as np

from kerfline.model.cam.stock.jit import Array, inlined, kernel
from kerfline.model.geometry.arrays import Floats

NOTHING = -1e30
"""The height where no triangle lies under the cutter."""
_MOST_CELLS = 128
_GOLDEN = (math.sqrt(5) - 1) / 2
_SEARCH_STEPS = 28


class Dropper:
    """`corners` are (n, 3, 3). Each cell of a grid lists the triangles within reach, the highest first."""

    def __init__(self, corners: Floats, radius: float, corner_radius: float) -> None:
        self._corners, self._cutter = np.ascontiguousarray(corners), (float(radius), float(corner_radius))
        self._boxes = np.hstack([corners.min(axis=1), corners.max(axis=1)])
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self._normals = normals / np.linalg.norm(normals, axis=1, keepdims=True).clip(min=1e-30)
        self._normals[self._normals[:, 2] < 0] *= -1
        low, high = self._boxes[:, :2] - radius, self._boxes[:, 3:5] + radius
        self._origin = low.min(axis=0)
        self._cell = max(radius, float((high - self._origin).max()) / _MOST_CELLS)
        first, last = self._cells(low), self._cells(high)
        spans = last - first + 1
        counts = spans.prod(axis=1)
        owners = np.repeat(np.arange(len(corners)), counts)
        across, along = np.divmod(
            np.arange(len(owners)) - (counts.cumsum() - counts)[owners], spans[owners, 1]
        )
        keys = self._keys(first[owners] + np.column_stack([across, along]))
        order = np.lexsort((-self._boxes[owners, 5], keys))
        self._listed_keys, self._listed = keys[order], owners[order]

    def heights(self, places: Floats) -> Floats:
        """Of the tip, at (n, 2) places."""
        keys, heights = self._keys(self._cells(places)), np.empty(len(places))
        starts, ends = np.searchsorted(self._listed_keys, [keys, keys + 1])
        triangles = (self._corners, self._boxes, self._normals)
        _drop(np.ascontiguousarray(places), starts, ends, self._listed, *triangles, *self._cutter, heights)
        return heights

    def _cells(self, places: Floats) -> Array:
        return ((places - self._origin) / self._cell).clip(0, _MOST_CELLS).astype(np.int64)

    @staticmethod
    def _keys(cells: Array) -> Array:
        return cells[:, 0] * (_MOST_CELLS + 1) + cells[:, 1]


@inlined
def _rise(distance: float, radius: float, corner: float) -> float:
    """Of the cutter's end over its tip, at a distance from its axis."""
    out = max(distance - (radius - corner), 0.0)
    return corner - math.sqrt(max(corner * corner - out * out, 0.0))


@inlined
def _on_edge(x: float, y: float, a: Array, b: Array, radius: float, corner: float) -> float:
    span = math.hypot(b[0] - a[0], b[1] - a[1])
    if span < 1e-9:
        distance = math.hypot(a[0] - x, a[1] - y)
        return float(max(a[2], b[2]) - _rise(distance, radius, corner)) if distance <= radius else NOTHING
    east, north, slope = (b[0] - a[0]) / span, (b[1] - a[1]) / span, (b[2] - a[2]) / span
    foot, aside = (x - a[0]) * east + (y - a[1]) * north, (x - a[0]) * north - (y - a[1]) * east
    if abs(aside) > radius:
        return NOTHING
    half = math.sqrt(radius * radius - aside * aside)
    low, high = max(-half, -foot), min(half, span - foot)
    if low > high:
        return NOTHING
    if corner == radius:
        best = min(max(half * slope / math.sqrt(1 + slope * slope), low), high)
    elif corner == 0:
        best = high if slope > 0 else low
    else:
        best = _torus_contact(low, high, aside, slope, radius, corner)
    return float(a[2] + slope * (foot + best) - _rise(math.sqrt(best**2 + aside**2), radius, corner))


@inlined
def _torus_contact(
    low: float, high: float, aside: float, slope: float, radius: float, corner: float
) -> float:
    """The tip's height is concave along an edge, so a golden-section search finds its top."""
    for _ in range(_SEARCH_STEPS):
        left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
        climb = _rise(math.sqrt(right**2 + aside**2), radius, corner)
        if slope * (right - left) > climb - _rise(math.sqrt(left**2 + aside**2), radius, corner):
            low = left
        else:
            high = right
    return (low + high) / 2


@inlined
def _side(x: float, y: float, a: Array, b: Array) -> float:
    return float((b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]))


@inlined
def _on_triangle(
    x: float, y: float, points: Array, normal: Array, radius: float, corner: float, best: float
) -> float:
    a, b, c = points[0], points[1], points[2]
    if normal[2] > 1e-6:
        lean = math.sqrt(normal[0] ** 2 + normal[1] ** 2)
        reach = corner + ((radius - corner) / lean if lean > 1e-12 else 0.0)
        u, v = x - reach * normal[0], y - reach * normal[1]
        on_plane = a[2] - (normal[0] * (u - a[0]) + normal[1] * (v - a[1])) / normal[2]
        height = float(on_plane - corner * (1 - normal[2]))
        if height <= best:
            return best
        first, second, third = _side(u, v, a, b), _side(u, v, b, c), _side(u, v, c, a)
        if min(first, second, third) > 0 or max(first, second, third) < 0:
            return height
    for edge in range(3):
        best = max(best, _on_edge(x, y, points[edge], points[(edge + 1) % 3], radius, corner))
    return best


@kernel
def _drop(
    places: Array,
    starts: Array,
    ends: Array,
    listed: Array,
    corners: Array,
    boxes: Array,
    normals: Array,
    radius: float,
    corner: float,
    heights: Array,
) -> None:
    touched = 0
    for row in range(len(places)):
        x, y, best = places[row, 0], places[row, 1], NOTHING
        # The triangle that the place before touched goes first, and rules most others out.
        for entry in range(starts[row] - 1, ends[row]):
            at = touched if entry < starts[row] else listed[entry]
            if boxes[at, 5] <= best:
                break
            east = max(boxes[at, 0] - x, x - boxes[at, 3], 0.0)
            north = max(boxes[at, 1] - y, y - boxes[at, 4], 0.0)
            distance = math.sqrt(east * east + north * north)
            if distance <= radius and boxes[at, 5] - _rise(distance, radius, corner) > best:
                height = _on_triangle(x, y, corners[at], normals[at], radius, corner, best)
                if height > best:
                    best, touched = height, at
        heights[row] = best
