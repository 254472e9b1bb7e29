"""The whole straight edges, corners and circles of a mesh, found again from its facets."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers, cos, floats, length, unit
from kerfline.model.geometry.mesh import Mesh

_STRAIGHT = 1e-4
"""In radians. Less of a turn is only a point where triangles meet."""
_SMOOTH = cos(31)
_ON_CIRCLE = 1e-3
"""In mm."""
_ALIKE = 1e-5
_FEWEST_POINTS = 5


@dataclass(frozen=True, eq=False)
class Ring:
    """A circle or an arc, or where a plane meets a round hole at a slant."""

    centre: Floats
    spoke: Floats
    """From the centre to the rim, square to the axis: the true radius."""
    points: Floats


@dataclass(frozen=True, eq=False)
class EdgesAndCircles:
    edges: Floats
    """(n, 2, 3)."""
    corners: Floats
    rings: tuple[Ring, ...]
    chords: Floats
    """(n, 2, 3): the pieces of curves that are no circles."""


def landmarks(mesh: Mesh) -> EdgesAndCircles:
    edges, corners, rings, chords = [], [], [], []
    fans = _Fans(mesh)
    for chain in _chains(mesh):
        for run in _smooth_runs(mesh.points, chain):
            points, closed = mesh.points[run], run[0] == run[-1]
            corners += [] if closed else [points[0], points[-1]]
            straight = np.ones(len(run) - 1, dtype=bool)
            for first, last, ring in _rings(mesh, run, fans):
                rings.append(ring)
                straight[first:last] = False
                corners += [] if closed and last - first == len(straight) else [points[first], points[last]]
            pieces = np.stack([points[:-1], points[1:]], axis=1)[straight]
            curved = _are_chords(pieces)
            edges += list(pieces[~curved])
            chords += list(pieces[curved])
            corners += list(pieces[~curved].reshape(-1, 3))
    ends = floats(corners).reshape(-1, 3)
    return EdgesAndCircles(
        floats(edges).reshape(-1, 2, 3),
        np.unique(ends, axis=0),
        tuple(rings),
        floats(chords).reshape(-1, 2, 3),
    )


class _Fans:
    """The normals of the triangles that meet in some points."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh

    @cached_property
    def _index(self) -> tuple[Integers, Integers]:
        corners = self._mesh.triangles.ravel()
        order = np.argsort(corners)
        return order // 3, np.searchsorted(corners[order], np.arange(len(self._mesh.points) + 1))

    def normals(self, points: list[int]) -> Floats:
        triangles, firsts = self._index
        around = np.concatenate([triangles[firsts[each] : firsts[each + 1]] for each in points])
        return self._mesh.normals[np.unique(around)]


def _rings(mesh: Mesh, run: list[int], fans: _Fans) -> list[tuple[int, int, Ring]]:
    """With the first and last point of each. A piece of an ellipse could pass for an arc, so that is last."""
    if len(run) <= _FEWEST_POINTS + 1:
        return []
    return _slanted(mesh.points[run], fans.normals(run[1:-1])) or list(_arcs(mesh.points[run]))


def _are_chords(pieces: Floats) -> NDArray[np.bool_]:
    """Among many pieces that join smoothly, only one that is far longer than most is a straight edge."""
    lengths = np.linalg.norm(pieces[:, 1] - pieces[:, 0], axis=1)
    return np.asarray(lengths < (8 * np.median(lengths) if len(pieces) > 2 * _FEWEST_POINTS else 0))


def _chains(mesh: Mesh) -> Iterator[list[int]]:
    """The drawn edges, joined where just two meet."""
    neighbours: dict[int, list[int]] = defaultdict(list)
    for one, other in mesh.edges.tolist():
        neighbours[one].append(other)
        neighbours[other].append(one)
    junctions = {point for point, others in neighbours.items() if len(others) != 2}
    for start in (*junctions, *neighbours):
        while neighbours[start]:
            chain = [start]
            while neighbours[chain[-1]] and (len(chain) == 1 or chain[-1] not in junctions):
                chain.append(neighbours[chain[-1]].pop())
                neighbours[chain[-1]].remove(chain[-2])
            yield chain


def _smooth_runs(points: Floats, chain: list[int]) -> list[list[int]]:
    """The chain without the points at which it runs straight on, split where it turns sharply."""
    if len(chain) == 2:
        return [chain]
    steps = np.diff(points[chain], axis=0)
    sizes = np.linalg.norm(steps, axis=1)
    real = sizes > _ON_CIRCLE / 10
    if not real.any():
        return []
    starts, ways = np.array(chain[:-1])[real], steps[real] / sizes[real, np.newaxis]
    turns = (ways * np.roll(ways, 1, axis=0)).sum(axis=1)
    closed = chain[0] == chain[-1]
    if not closed:
        turns[0] = -1
    bends = turns < 1 - _STRAIGHT**2 / 2
    starts, sharp = starts[bends], turns[bends] < _SMOOTH
    if closed:
        # From a corner, or else from the longest side, so that no arc is cut in two.
        sides = np.linalg.norm(np.roll(points[starts], -1, axis=0) - points[starts], axis=1)
        first = int(sharp.argmax() if sharp.any() else sides.argmax())
        starts, sharp = np.roll(starts, -first), np.roll(sharp, -first)
    kept = [*starts.tolist(), int(starts[0]) if closed else chain[-1]]
    breaks = sorted({0, *np.flatnonzero(sharp).tolist(), len(starts)})
    return [kept[first : last + 1] for first, last in pairwise(breaks)]


def _circle(points: Floats) -> tuple[Floats, float] | None:
    """Centre and radius, if all the points lie on one circle."""
    middle = points.mean(axis=0)
    plane = np.linalg.svd(points - middle, full_matrices=False)[2][:2]
    flat = (points - middle) @ plane.T
    terms = np.column_stack([2 * flat, np.ones(len(flat))])
    centre = middle + np.linalg.lstsq(terms, (flat**2).sum(axis=1), rcond=None)[0][:2] @ plane
    radii = np.linalg.norm(points - centre, axis=1)
    warp = np.abs(points - middle - flat @ plane).max()
    return (centre, float(radii.mean())) if max(np.ptp(radii), warp) < _ON_CIRCLE else None


def _arcs(points: Floats) -> Iterator[tuple[int, int, Ring]]:
    """Between straight edges. The ends are not fitted, since another face may have cut a chord short."""
    sides = np.linalg.norm(np.diff(points, axis=0), axis=1)
    whole = _circle(points[1:-1])
    if whole and whole[1] < sides.sum() and sides.max() < 3 * np.median(sides):
        stretches = [(0, len(sides))]
    else:
        # An arc's chords are alike, and those of its neighbours differ.
        jumps = np.flatnonzero(np.abs(np.diff(sides)) > _ALIKE * sides[1:]) + 1
        limits = [0, *jumps.tolist(), len(sides)]
        stretches = list(pairwise(limits))
    for first, last in stretches:
        if last - first > _FEWEST_POINTS and (circle := _circle(points[first + 1 : last])):
            centre, radius = circle
            spoke = radius * unit(points[(first + last) // 2] - centre)
            # A short end is the rest of a chord.
            first -= first == 1 and sides[0] < sides[1]
            last += last == len(sides) - 1 and sides[-1] < sides[-2]
            yield int(first), int(last), Ring(centre, spoke, points[first : last + 1])


def _slanted(rim: Floats, normals: Floats) -> list[tuple[int, int, Ring]]:
    """The ellipse of a slanted hole is a circle when seen along the hole's wall."""
    points = rim[1:-1]
    middle = points.mean(axis=0)
    mouth = np.linalg.svd(points - middle, full_matrices=False)[2][2]
    wall = normals[normals.any(axis=1) & (np.abs(normals @ mouth) < 1 - 1e-6)]
    if len(wall) < _FEWEST_POINTS or np.abs((points - middle) @ mouth).max() > _ON_CIRCLE:
        return []
    axis = np.linalg.svd(wall, full_matrices=False)[2][2]
    across = np.cross(axis, mouth)
    circle = _circle(points - np.outer((points - middle) @ axis, axis))
    if not circle or np.abs(wall @ axis).max() > 1e-3 or min(length(across), abs(axis @ mouth)) < 1e-6:
        return []
    centre = circle[0] - axis * ((circle[0] - middle) @ mouth) / (axis @ mouth)
    return [(0, len(rim) - 1, Ring(centre, circle[1] * unit(across), rim))]
