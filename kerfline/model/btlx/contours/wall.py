"""The surface that a tool leaves along a contour: a polyline, and at each point the line down the wall."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from kerfline.model.btlx.contours.path import GAP, Segment, along, path_length, segments
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Z, floats, length, tan
from kerfline.model.geometry.curves import signed_area
from kerfline.model.node import Node

# Walls that meet at less than about 6 degrees with different inclinations get a step, not a far-flung mitre.
_NEARLY_TANGENT = 0.1
_SHORTEST_EDGE = 1e-4


@dataclass(frozen=True, eq=False)
class ContourWall:
    """A closed wall repeats its first point at the end."""

    points: Floats
    rulings: Floats
    """(n, 3): `points + depth * rulings` is the wall's outline at that depth."""
    segments: tuple[Node, ...]
    """For each of the n - 1 edges, the segment that it comes from."""

    @property
    def closed(self) -> bool:
        return len(self.points) > 3 and bool((self.points[0] == self.points[-1]).all())

    @property
    def anticlockwise(self) -> bool:
        return signed_area(self.points) > 0

    def at(self, depth: float) -> Floats:
        return self.points + depth * self.rulings

    def turned(self, rotation: Floats) -> "ContourWall":
        back = rotation[:3, :3].T
        return replace(self, points=self.points @ back, rulings=self.rulings @ back)

    def flagged(self, name: str) -> NDArray[np.bool_]:
        """The edges whose segment does not say no to Process or FaceLimited."""
        return np.array([segment.get(name) is not False for segment in self.segments])

    def runs(self, edges: NDArray[np.bool_]) -> Iterator["ContourWall"]:
        """The unbroken stretches of the chosen edges."""
        if edges.all():
            yield self
            return
        count = len(edges)
        first = int(np.argmin(edges)) if self.closed else 0
        order = (np.arange(count) + first) % count
        for stretch in np.split(order, np.flatnonzero(np.diff(edges[order])) + 1):
            if edges[stretch[0]]:
                corners = np.append(stretch, stretch[-1] + 1)
                yield ContourWall(
                    self.points[corners], self.rulings[corners], tuple(self.segments[i] for i in stretch)
                )

    def closed_by_line(self) -> "ContourWall":
        if self.closed:
            return self
        points, rulings = (np.vstack([array, array[:1]]) for array in (self.points, self.rulings))
        return ContourWall(points, rulings, (*self.segments, self.segments[-1]))


def inclined_wall(owners: Sequence[Node], inclination: float | None = None) -> ContourWall:
    """Along the contours of `owners`, end to end. A positive inclination leans it left as it goes down."""
    points: list[Floats] = []
    nodes: list[Node] = []
    leans: list[float] = []
    for owner in owners:
        for segment in segments(owner):
            points = points or [segment.points[0]]
            stated = (segment.node.stated.get("Inclination"), owner.get("Inclination"), inclination, 0)
            lean = tan(next(value for value in stated if value is not None))
            for point in segment.points[1:]:
                if length((point - points[-1])[:2]) > _SHORTEST_EDGE:
                    points.append(point)
                    nodes.append(segment.node)
                    leans.append(lean)
    if not nodes:
        raise GeometryError("its contour has no length on the reference side")
    return _mitred(ContourWall(_closed_if_near(floats(points)), np.empty(0), tuple(nodes)), leans)


def dual_wall(principal: Node, associated: Node) -> ContourWall:
    """The ruled surface between two contours: depth 0 is on the upper one, depth 1 on the lower."""
    upper, lower = segments(principal), segments(associated)
    if len(upper) != len(lower):
        raise GeometryError(f"its two contours have {len(upper)} and {len(lower)} segments; they must match")
    pairs = [_matched(first, second) for first, second in zip(upper, lower, strict=True)]
    joined = [np.vstack([pairs[0][which][:1], *(pair[which][1:] for pair in pairs)]) for which in (0, 1)]
    top, bottom = sorted(map(_closed_if_near, joined), key=lambda points: -points[:, 2].mean())
    if not (top[:, 2] - bottom[:, 2] > _SHORTEST_EDGE).all():
        raise GeometryError("one of its two contours must lie deeper than the other all along")
    nodes = (segment.node for segment, pair in zip(upper, pairs, strict=True) for _ in pair[0][1:])
    return ContourWall(top, bottom - top, tuple(nodes))


def _matched(first: Segment, second: Segment) -> list[Floats]:
    lines = [first.points, second.points]
    count = max(map(len, lines))
    if first.node.kind == second.node.kind == "Line":
        # Skew lines span a twisted wall, which two triangles would miss by a quarter of the twist.
        normal = np.cross(lines[0][1] - lines[0][0], lines[1][0] - lines[0][0])
        twist = abs((lines[1][1] - lines[0][0]) @ normal) / max(length(normal), 1e-12)
        count = 2 + min(int(twist / (4 * GAP)), 200)
    return [
        points if len(points) == count else along(points, np.linspace(0, path_length(points), count))[0]
        for points in lines
    ]


def _closed_if_near(points: Floats) -> Floats:
    if len(points) > 3 and length(points[0] - points[-1]) <= GAP:
        points[-1] = points[0]
    return points


def left_normals(points: Floats) -> Floats:
    """For each edge, the level unit vector to its left; zero for an edge of no length."""
    normals = np.cross(Z, np.diff(points, axis=0))
    sizes = np.linalg.norm(normals, axis=1, keepdims=True)
    return np.divide(normals, sizes, out=np.zeros_like(normals), where=sizes > 0)


def _mitred(wall: ContourWall, leans: list[float]) -> ContourWall:
    if max(map(abs, leans)) < 1e-9:
        return replace(wall, rulings=np.tile(-Z, (len(wall.points), 1)))
    normals, last = left_normals(wall.points), len(leans) - 1
    points: list[Floats] = []
    rulings: list[Floats] = []
    nodes: list[Node] = []
    for corner, point in enumerate(wall.points):
        before = corner - 1 if corner or wall.closed else 0
        after = corner if corner <= last else 0 if wall.closed else last
        shifts = _mitre(normals[before], leans[before], normals[after], leans[after])
        for shift in shifts[:1] if corner > last else shifts:
            points.append(point)
            rulings.append(shift - Z)
            nodes.append(wall.segments[after])
    return ContourWall(floats(points), floats(rulings), tuple(nodes[:-1]))


def _mitre(first: Floats, first_lean: float, second: Floats, second_lean: float) -> list[Floats]:
    """How a corner moves for each mm of depth, so as to stay on both walls; two ways if it is a step."""
    turn = first[0] * second[1] - first[1] * second[0]
    if abs(turn) > _NEARLY_TANGENT:
        return [np.cross(first_lean * second - second_lean * first, Z) / turn]
    if abs(first_lean - second_lean) < 1e-6 and first @ second > 0:
        return [first_lean * (first + second) / (1 + first @ second)]
    return [first_lean * first, second_lean * second]
