"""The signed distance from points to a closed mesh, through a tree of boxes."""

import numpy as np

from kerfline.model.cam.stock.jit import Triple, helper, kernel
from kerfline.model.cam.stock.vectors import cross, dot, plus
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh

_LEAF = 4
_ON_SURFACE = 1e-4
_FAR = 1e30
# Askew, so that it runs along no face and through no edge of a part drawn in round numbers.
_RAY = (0.137035999, 0.271828183, 0.952538714)


class MeshDistance:
    """Node `i` of the tree has the children `2i` and `2i + 1`; its second half are the leaves."""

    def __init__(self, mesh: Mesh) -> None:
        corners = mesh.points[mesh.triangles]
        leaves = 1 << int(np.ceil(np.log2(max(1.0, len(corners) / _LEAF))))
        self._order = _sorted(corners.mean(axis=1), leaves)
        self._corners = np.ascontiguousarray(corners[self._order])
        self._boxes = _boxes(self._corners, leaves)

    def measure(self, points: Floats) -> tuple[Floats, Floats, Integers]:
        """For each point: the distance, negative inside; the nearest point; and its triangle."""
        distances, nearest, triangles = _measure(
            np.ascontiguousarray(points, dtype=np.float64), self._corners, self._boxes
        )
        return distances, nearest, self._order[triangles]


def _sorted(centres: Floats, leaves: int) -> Integers:
    """Each level halves every node's triangles across their longest extent."""
    order, places, size = np.arange(len(centres)), np.arange(len(centres)), leaves * _LEAF
    while size > _LEAF:
        ordered, firsts, nodes = centres[order], places[::size], places // size
        longest = (np.maximum.reduceat(ordered, firsts) - np.minimum.reduceat(ordered, firsts)).argmax(axis=1)
        order = order[np.lexsort((ordered[places, longest[nodes]], nodes))]
        size //= 2
    return order


def _boxes(corners: Floats, leaves: int) -> Floats:
    boxes = np.empty((2 * leaves, 2, 3))
    boxes[:, 0], boxes[:, 1] = _FAR, -_FAR
    firsts = np.arange(0, len(corners), _LEAF)
    boxes[leaves : leaves + len(firsts), 0] = np.minimum.reduceat(corners.min(axis=1), firsts)
    boxes[leaves : leaves + len(firsts), 1] = np.maximum.reduceat(corners.max(axis=1), firsts)
    while leaves > 1:
        pairs = boxes[leaves : 2 * leaves].reshape(-1, 2, 2, 3)
        boxes[leaves // 2 : leaves, 0] = pairs[:, :, 0].min(axis=1)
        boxes[leaves // 2 : leaves, 1] = pairs[:, :, 1].max(axis=1)
        leaves //= 2
    return boxes


@kernel
def _measure(points: Floats, corners: Floats, boxes: Floats) -> tuple[Floats, Floats, Integers]:
    distances, nearest = np.empty(len(points)), np.empty((len(points), 3))
    triangles, stack = np.empty(len(points), np.int64), np.empty(64, np.int64)
    triangle, last, room, inside = 0, (0.0, 0.0, 0.0), 0.0, False
    for index in range(len(points)):
        point = (points[index, 0], points[index, 1], points[index, 2])
        # Neighbours follow one another, so the last triangle is a good first guess.
        triangle = _nearest_triangle(point, corners, boxes, stack, triangle)
        foot = _foot(point, corners, triangle)
        distance = _apart(point, foot) ** 0.5
        if distance > _ON_SURFACE and _apart(point, last) >= room**2:
            inside, last, room = _winding(point, corners, boxes, stack) > 0, point, distance
        distances[index], triangles[index] = -distance if inside else distance, triangle
        nearest[index, 0], nearest[index, 1], nearest[index, 2] = foot
    return distances, nearest, triangles


@helper
def _nearest_triangle(point: Triple, corners: Floats, boxes: Floats, stack: Integers, best: int) -> int:
    least, leaves = _apart(point, _foot(point, corners, best)), len(boxes) // 2
    stack[0], depth = 1, 1
    while depth and least > 1e-10:
        depth -= 1
        node = stack[depth]
        if _from_box(point, boxes, node) >= least:
            continue
        if node < leaves:
            far = int(_from_box(point, boxes, 2 * node) < _from_box(point, boxes, 2 * node + 1))
            stack[depth], stack[depth + 1] = 2 * node + far, 2 * node + 1 - far
            depth += 2
            continue
        for triangle in range((node - leaves) * _LEAF, min((node - leaves + 1) * _LEAF, len(corners))):
            square = _apart(point, _foot(point, corners, triangle))
            if square < least:
                least, best = square, triangle
    return best


@helper
def _winding(point: Triple, corners: Floats, boxes: Floats, stack: Integers) -> int:
    """How many more times a ray from the point leaves the solid than it enters."""
    count, leaves = 0, len(boxes) // 2
    stack[0], depth = 1, 1
    while depth:
        depth -= 1
        node = stack[depth]
        enters, exits = 0.0, _FAR
        for axis in range(3):
            enters = max(enters, (boxes[node, 0, axis] - point[axis]) / _RAY[axis])
            exits = min(exits, (boxes[node, 1, axis] - point[axis]) / _RAY[axis])
        if enters > exits + 1e-9:
            continue
        if node < leaves:
            stack[depth], stack[depth + 1] = 2 * node, 2 * node + 1
            depth += 2
            continue
        for triangle in range((node - leaves) * _LEAF, min((node - leaves + 1) * _LEAF, len(corners))):
            count += _crossing(point, corners, triangle)
    return count


@helper
def _crossing(point: Triple, corners: Floats, triangle: int) -> int:
    a, b, c = _corners_from(point, corners, triangle)
    across = cross(b, c)
    u, v, w, volume = dot(across, _RAY), dot(cross(c, a), _RAY), dot(cross(a, b), _RAY), dot(a, across)
    return int(min(u, v, w, volume) > 0) - int(max(u, v, w, volume) < 0)


@helper
def _foot(point: Triple, corners: Floats, triangle: int) -> Triple:
    """The triangle's nearest point."""
    a, b, c = _corners_from(point, corners, triangle)
    normal = cross(plus(b, a, -1.0), plus(c, a, -1.0))
    area = dot(normal, normal)
    within = min(dot(cross(a, b), normal), dot(cross(b, c), normal), dot(cross(c, a), normal)) >= 0
    if within and area > 1e-16:
        return plus(point, normal, dot(a, normal) / area)
    best = _on_edge(a, b)
    for other in (_on_edge(b, c), _on_edge(c, a)):
        if dot(other, other) < dot(best, best):
            best = other
    return plus(point, best, 1.0)


@helper
def _corners_from(point: Triple, corners: Floats, at: int) -> tuple[Triple, Triple, Triple]:
    x, y, z = point
    return (
        (corners[at, 0, 0] - x, corners[at, 0, 1] - y, corners[at, 0, 2] - z),
        (corners[at, 1, 0] - x, corners[at, 1, 1] - y, corners[at, 1, 2] - z),
        (corners[at, 2, 0] - x, corners[at, 2, 1] - y, corners[at, 2, 2] - z),
    )


@helper
def _on_edge(start: Triple, end: Triple) -> Triple:
    """Nearest to the origin."""
    along = plus(end, start, -1.0)
    return plus(start, along, min(1.0, max(0.0, -dot(start, along) / max(dot(along, along), 1e-300))))


@helper
def _from_box(point: Triple, boxes: Floats, node: int) -> float:
    square = 0.0
    for axis in range(3):
        square += max(boxes[node, 0, axis] - point[axis], point[axis] - boxes[node, 1, axis], 0.0) ** 2
    return square


@helper
def _apart(a: Triple, b: Triple) -> float:
    """The square of the distance."""
    step = plus(a, b, -1.0)
    return dot(step, step)
