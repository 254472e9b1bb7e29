"""The solids that a wall bounds, between two depths along it."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kerfline.model.btlx.contours.path import GAP
from kerfline.model.btlx.contours.wall import ContourWall, left_normals
from kerfline.model.btlx.solids.reference_side import MARGIN, Side
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Z, cross, floats, unit, vector
from kerfline.model.geometry.curves import signed_area
from kerfline.model.geometry.solids import Solid

Depths = tuple[float, float]

# Pieces of one solid overlap by this much, lest rounding leave a membrane between them.
_OVERLAP = 1e-3
_FAN_STEP = np.radians(5)
_GRAZING = 0.02
# The blank's four edges, anticlockwise from the reference edge.
_OUTWARD = floats([(0, -1, 0), (1, 0, 0), (0, 1, 0), (-1, 0, 0)])


def enclosed(wall: ContourWall, depths: Depths) -> Solid:
    """Inside a closed wall."""
    top, bottom = depths
    if _crosses_itself(wall.points[:-1]):
        raise GeometryError("its contour crosses itself or encloses nothing")
    if bottom <= top:
        return Solid()
    upward, downward = (list(_layers(wall, depth)) for depth in (top, bottom))
    if len(upward) == len(downward) == 1 and upward[0][1] == top and downward[0][1] == bottom:
        layers = [(top, bottom, wall.points[:-1], wall.rulings[:-1])]
    else:
        layers = upward + downward
    lofts = []
    for start, end, points, rulings in layers:
        rings = [points + depth * rulings for depth in (start, end)]
        leaning = start != end and (len(layers) > 1 or rulings[:, :2].any())
        if leaning and any(_crosses_itself(rings[0] * (1 - at) + rings[1] * at) for at in (0.01, 0.99)):
            raise GeometryError("its inclined walls run into each other")
        lofts += [solids.loft(rings)] if start != end else []
    return solids.union(lofts)


def _crosses_itself(ring: Floats) -> bool:
    area = abs(signed_area(ring))
    return area == 0 or abs(solids.region(ring).area() - area) > 1e-4 * area


def _layers(wall: ContourWall, depth: float) -> Iterator[tuple[float, float, Floats, Floats]]:
    """The stretches from depth 0 to `depth`; a new one starts wherever leaning walls swallow an edge."""
    points, rulings = wall.points[:-1], wall.rulings[:-1]
    start, way = 0.0, np.sign(depth)
    if len(points) >= 3 and not rulings[:, :2].any():
        yield start, depth, points, rulings
        return
    while len(points) >= 3:
        edges = (np.roll(points + start * rulings, -1, axis=0) - points - start * rulings)[:, :2]
        growth = way * (np.roll(rulings, -1, axis=0) - rulings)[:, :2]
        shrinking = -(edges * growth).sum(axis=1)
        squares = (edges**2).sum(axis=1)
        lives = np.divide(squares, shrinking, out=np.full(len(edges), np.inf), where=shrinking > 1e-12)
        # An edge that turns as it shortens is not swallowed.
        twisting = np.abs(edges[:, 0] * growth[:, 1] - edges[:, 1] * growth[:, 0]) > 1e-6 * shrinking
        lives[twisting] = np.inf
        if lives.min() >= abs(depth - start):
            yield start, depth, points, rulings
            return
        end = start + way * lives.min()
        yield start, end, points, rulings
        points, rulings = _without(lives <= lives.min() * (1 + 1e-6), points, rulings, (start, end))
        start = end


def _without(
    gone: NDArray[np.bool_], points: Floats, rulings: Floats, depths: Depths
) -> tuple[Floats, Floats]:
    ring = points + depths[0] * rulings
    walls = np.cross(np.roll(ring, -1, axis=0) - ring, rulings)[~gone]
    meetings = np.cross(np.roll(walls, 1, axis=0), walls)
    corners, new = (points + depths[1] * rulings)[~gone], rulings[~gone]
    merged = np.roll(gone, 1)[~gone] & (np.abs(meetings[:, 2]) > 1e-9 * (walls**2).sum(axis=1))
    new[merged] = meetings[merged] * (new[merged, 2] / meetings[merged, 2])[:, np.newaxis]
    return corners - depths[1] * new, new


def beside(wall: ContourWall, left: bool, depths: Depths, side: Side) -> Solid:
    """All that lies to one side of a wall which is closed or crosses the blank."""
    if not wall.closed and side.turned:
        turn, square = side.squared()
        return solids.placed(beside(wall.turned(turn), left, depths, square), turn.T)
    if not wall.closed:
        return enclosed(_led_round(wall, left, side, depths), depths)
    if wall.anticlockwise == left:
        return enclosed(wall, depths)
    rings = [wall.at(depth)[:, 2] for depth in depths]
    slab = side.space((Z * rings[0].max(), -Z), (Z * rings[1].min(), Z))
    spare = float(np.ptp(rings[0]) + np.ptp(rings[1]) + _OVERLAP) / float(-wall.rulings[:, 2].max())
    return slab - enclosed(wall, (depths[0] - spare, depths[1] + spare))


def crosses_blank(wall: ContourWall, side: Side) -> bool:
    if side.turned:
        turn, square = side.squared()
        return crosses_blank(wall.turned(turn), square)
    return all(_beyond(point, side).max() >= -GAP for point in wall.points[[0, -1]])


def _beyond(point: Floats, side: Side) -> Floats:
    """How far a point lies outside each edge of the blank, in the order of `_OUTWARD`."""
    low, high = side.low, side.high
    return vector(low[1] - point[1], point[0] - high[0], point[1] - high[1], low[0] - point[0])


def _led_round(wall: ContourWall, left: bool, side: Side, depths: Depths) -> ContourWall:
    """An open wall, closed by a way round the outside of the blank that keeps the waste within."""
    lean = float(np.abs(wall.rulings[:, :2]).max()) * max(map(abs, depths))
    (first, start), (last, end) = (_led_out(wall, at, side, lean) for at in (0, -1))
    way = np.vstack([start, wall.points, end, side.low, side.high])
    low, high = way.min(axis=0) - 3 * lean - MARGIN, way.max(axis=0) + 3 * lean + MARGIN
    # The way back must pass outside everything, so both ends go on to a common rectangle.
    outer_start, outer_end = (
        np.where(_OUTWARD[edge] == 0, point, np.where(_OUTWARD[edge] > 0, high, low))
        for edge, point in ((first, start), (last, end))
    )
    turn = 1 if left else -1
    count = (turn * (first - last)) % 4
    if count == 0 and turn * cross(_OUTWARD[first], outer_start - outer_end)[2] < 0:
        count = 4
    corners = [(high[0], low[1]), (high[0], high[1]), (low[0], high[1]), (low[0], low[1])]
    passed = [(*corners[(last + turn * step - (not left)) % 4], end[2]) for step in range(count)]
    points = np.vstack([outer_start, start, wall.points[1:-1], end, outer_end, *passed, outer_start])
    head, tail = wall.rulings[0], wall.rulings[-1]
    rulings = np.vstack([head, wall.rulings, tail, *[tail * Z] * count, head])
    return ContourWall(points, rulings, wall.segments[:1] * (len(points) - 1))


def _led_out(wall: ContourWall, at: int, side: Side, lean: float) -> tuple[int, Floats]:
    """The blank's edge through which an end of the wall leaves, and that end drawn out to clear it."""
    point, neighbour = wall.points[at], wall.points[1 if at == 0 else -2]
    onward = unit((point - neighbour) * (1, 1, 0))
    beyond, facing = _beyond(point, side), _OUTWARD @ onward
    reached = beyond >= -GAP
    candidates = np.flatnonzero(reached if reached.any() else facing > _GRAZING)
    edge = int(
        max(candidates, key=lambda edge: facing[edge] if reached.any() else beyond[edge] / facing[edge])
    )
    if facing[edge] <= _GRAZING:
        return edge, point
    return edge, point + onward * max(lean + MARGIN - beyond[edge], 0) / facing[edge]


def track(wall: ContourWall, right: float, left: float, depths: Depths) -> Solid:
    """What a tool sweeps that reaches so far to either side of the wall."""
    if depths[1] <= depths[0]:
        return Solid()
    rings = np.stack([wall.at(depth) for depth in depths], axis=1)
    normals = left_normals(wall.points)
    edges = [int(edge) for edge in np.flatnonzero(normals.any(axis=1))]
    # The widths are square to the wall, and so look larger on the level where it leans.
    leans = (wall.rulings[:-1] * normals).sum(axis=1) / wall.rulings[:-1, 2]
    widths = np.hypot(1, leans)[:, np.newaxis] * vector(-right, left)
    runs = _straight_runs(edges, wall, normals)
    pieces = {run[0]: _strip(rings[run[0] : run[-1] + 2], normals[run[0]], widths[run]) for run in runs}
    joints = []
    for first, second in pairwise(runs + runs[:1] if wall.closed else runs):
        before, after = first[-1], second[0]
        turn = float(np.arctan2(cross(normals[before], normals[after])[2], normals[before] @ normals[after]))
        outer, inner = (0, 1) if turn > 0 else (1, 0)
        if widths[after, outer] or abs(turn) < 1e-6:
            joints.append(_joint(rings[after], normals[before], turn, widths[after]))
        elif abs(turn) > np.pi / 2:
            # In a sharp inside corner each piece would break through the other's wall.
            for piece, other in ((first[0], after), (after, before)):
                normal = cross(wall.rulings[other], np.cross(normals[other], Z)) * -widths[other, inner]
                pieces[piece] = solids.trimmed(pieces[piece], [(wall.points[after], normal)])
    return solids.union([*pieces.values(), *joints])


def _straight_runs(edges: list[int], wall: ContourWall, normals: Floats) -> list[list[int]]:
    """The edges, with those together into which one straight segment of a twisted wall was divided."""
    runs: list[list[int]] = []
    for edge in edges:
        goes_on = runs and runs[-1][-1] == edge - 1 and wall.segments[edge - 1] is wall.segments[edge]
        if goes_on and normals[edge - 1] @ normals[edge] > 1 - 1e-12:
            runs[-1].append(edge)
        else:
            runs.append([edge])
    return runs


def _strip(rulings: Floats, normal: Floats, widths: Floats) -> Solid:
    """Along a straight run, as one solid: manifold3d never finishes uniting hundreds of thin slices."""
    if len(widths) == 1:
        return solids.hull([rulings + normal * width for width in widths[0]])
    padded = np.vstack([widths[:1], widths, widths[-1:]])
    reaches = (padded[:-1] + padded[1:]) / 2
    sections = rulings[:, [0, 1, 1, 0]] + reaches[:, [0, 0, 1, 1], np.newaxis] * normal
    if (np.diff(rulings, axis=0) @ cross(normal, Z) <= 0).any():
        raise GeometryError("its inclined walls run into each other")
    return solids.tube(sections if rulings[0, 0, 2] > rulings[0, 1, 2] else sections[:, ::-1])


def _joint(ruling: Floats, normal: Floats, turn: float, widths: Floats) -> Solid:
    """The fan that the tool sweeps as it turns round a corner."""
    angles = np.arctan2(normal[1], normal[0]) + np.linspace(0, turn, 2 + int(abs(turn) / _FAN_STEP))
    spokes = np.column_stack([np.cos(angles), np.sin(angles), np.zeros_like(angles)])
    back, ahead = _OVERLAP * np.cross(Z, spokes[0]), _OVERLAP * np.cross(spokes[-1], Z)
    offsets = [
        offset
        for width in widths
        for offset in (*(spokes * width), spokes[0] * width + back, spokes[-1] * width + ahead)
    ]
    return solids.hull(ruling[:, np.newaxis] + floats(offsets))
