"""Kernels that place, join and thin out the points of the cut stock's mesh. Lengths are in cells."""

import math

from kerfline.model.cam.stock.jit import Array, Triple, inlined, kernel
from kerfline.model.cam.stock.vectors import cross, dot

# The pull towards the middle of a cell's crossings, which decides what their planes leave open.
_DAMPING = 0.02
_MOST_FACES = 24


@inlined
def _offset(points: Array, start: int, end: int) -> Triple:
    return (
        points[end, 0] - points[start, 0],
        points[end, 1] - points[start, 1],
        points[end, 2] - points[start, 2],
    )


@inlined
def _facing(points: Array, a: int, b: int, c: int) -> Triple:
    return cross(_offset(points, a, b), _offset(points, a, c))


@inlined
def _agreement(points: Array, a: int, b: int, c: int, normal: Triple) -> float:
    facing = _facing(points, a, b, c)
    return dot(facing, normal) / math.sqrt(dot(facing, facing) + 1e-20)


@kernel
def place(points: Array, quads: Array, crossings: Array, normals: Array, sums: Array) -> None:
    """Moves each point from its cell's centre to where the planes of the crossings around it meet."""
    for quad in range(len(quads)):
        normal = normals[quad, 0], normals[quad, 1], normals[quad, 2]
        level = dot(normal, (crossings[quad, 0], crossings[quad, 1], crossings[quad, 2]))
        for corner in range(4):
            point = quads[quad, corner]
            sums[point, 3, 3] += 1
            for i in range(3):
                sums[point, 3, i] += crossings[quad, i]
                sums[point, i, 3] += normals[quad, i] * level
                for j in range(3):
                    sums[point, i, j] += normals[quad, i] * normals[quad, j]
    for point in range(len(points)):
        a = sums[point, 0, 0] + _DAMPING, sums[point, 0, 1], sums[point, 0, 2]
        b = sums[point, 1, 0], sums[point, 1, 1] + _DAMPING, sums[point, 1, 2]
        c = sums[point, 2, 0], sums[point, 2, 1], sums[point, 2, 2] + _DAMPING
        first, second, third = cross(b, c), cross(c, a), cross(a, b)
        scale, count = 1 / dot(a, first), sums[point, 3, 3]
        x, y, z = sums[point, 3, 0] / count, sums[point, 3, 1] / count, sums[point, 3, 2] / count
        centre = points[point, 0], points[point, 1], points[point, 2]
        for _ in range(4):
            points[point, 0], points[point, 1], points[point, 2] = x, y, z
            pull = (
                sums[point, 0, 3] + _DAMPING * x,
                sums[point, 1, 3] + _DAMPING * y,
                sums[point, 2, 3] + _DAMPING * z,
            )
            x, y, z = dot(first, pull) * scale, dot(second, pull) * scale, dot(third, pull) * scale
            # Planes that meet far outside the cell would draw a spike.
            if max(abs(x - centre[0]), abs(y - centre[1]), abs(z - centre[2])) > 1.25:
                break


@kernel
def split(points: Array, quads: Array, normals: Array, triangles: Array) -> None:
    """Halves each quad along the diagonal that keeps it truest to its crossing's normal."""
    for quad in range(len(quads)):
        a, b, c, d = quads[quad, 0], quads[quad, 1], quads[quad, 2], quads[quad, 3]
        normal = normals[quad, 0], normals[quad, 1], normals[quad, 2]
        straight = min(_agreement(points, a, b, c, normal), _agreement(points, a, c, d, normal))
        if min(_agreement(points, b, c, d, normal), _agreement(points, b, d, a, normal)) > straight + 1e-9:
            a, b, c, d = b, c, d, a
        triangles[2 * quad, 0], triangles[2 * quad, 1], triangles[2 * quad, 2] = a, b, c
        triangles[2 * quad + 1, 0], triangles[2 * quad + 1, 1], triangles[2 * quad + 1, 2] = a, c, d


@inlined
def _others(triangles: Array, corner: int) -> tuple[int, int]:
    face = corner // 3
    return triangles[face, (corner + 1) % 3], triangles[face, (corner + 2) % 3]


@inlined
def _straying(points: Array, triangles: Array, links: Array, first: int, target: int, most: float) -> float:
    """How far the surface moves if the point at corner `first` joins `target`; vast if it folds."""
    point = triangles[first // 3, first % 3]
    shift, worst, shared, corner = _offset(points, point, target), 0.0, 0, first
    while corner >= 0:
        b, c = _others(triangles, corner)
        corner = links[corner]
        if b == target or c == target:
            shared += 1
        elif b != c:
            before, after = _facing(points, point, b, c), _facing(points, target, b, c)
            size, side = dot(before, before) + 1e-20, _offset(points, b, c)
            worst = max(worst, dot(before, shift) ** 2 / size)
            turn, area = dot(before, after), dot(after, after)
            thin = area < min(size, 1e-3 * (dot(side, side) + dot(shift, shift)))
            if worst > most * most or turn <= 0 or turn * turn < 0.98 * size * area or thin:
                return 1e9
    return math.sqrt(worst) if shared == 2 else 1e9


@kernel
def collapse(
    points: Array, triangles: Array, errors: Array, settled: Array, heads: Array, links: Array, most: float
) -> int:
    """One pass of joining points to a neighbour. Returns how many triangles are left, at the array's start.

    `heads` and `links` are room for a list of each point's corners. `errors` add up over the passes.
    """
    for corner in range(len(links)):
        point = triangles[corner // 3, corner % 3]
        links[corner], heads[point] = heads[point], corner
    for point in range(len(points)):
        first = heads[point]
        if first < 0 or settled[point]:
            continue
        corner, target, error, nearest, faces = first, -1, 0.0, 1e30, 0
        settled[point] = True
        while corner >= 0 and faces < _MOST_FACES:
            other = _others(triangles, corner)[0]
            corner, faces = links[corner], faces + 1
            shift = _offset(points, point, other)
            if heads[other] < 0:
                settled[point] = False
            elif other != point and dot(shift, shift) < nearest:
                straying = errors[point] + _straying(points, triangles, links, first, other, most)
                if straying <= most:
                    target, error, nearest = other, straying, dot(shift, shift)
        if target < 0:
            continue
        corner = first
        while corner >= 0:
            triangles[corner // 3, corner % 3] = target
            settled[_others(triangles, corner)[0]] = False
            corner = links[corner]
        # The target's list is out of date until the next pass.
        heads[point], heads[target], errors[target] = -1, -1, max(errors[target], error)
    count = 0
    for face in range(len(triangles)):
        a, b, c = triangles[face, 0], triangles[face, 1], triangles[face, 2]
        if a != b and b != c and c != a:
            triangles[count, 0], triangles[count, 1], triangles[count, 2] = a, b, c
            count += 1
    return count
