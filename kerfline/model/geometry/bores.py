"""Round holes, put straight into a mesh where they pass cleanly through flat faces.

manifold3d takes longer over one such hole than over dozens of plane cuts. Any other hole is left to it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.curves import circle_segments
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.solids import SKIN, Solid, placed, triangulate, upright_cone

# An octagon round each mouth, of this many radii, is all that the face's triangulation sees of it.
_COLLAR = 1.15
_CORNERS = 8
_CLEAR = 1.2
_FLAT = 1 - 1e-13
_STEEPEST = 0.01
_BATCH = 32


@dataclass(frozen=True, eq=False)
class Bore:
    transform: Floats
    """Its z is the axis, and its origin is where the bore starts."""
    radius: float
    length: float

    @property
    def solid(self) -> Solid:
        if self.length <= 0 or self.radius <= 0:
            return Solid()
        return placed(upright_cone(self.radius, self.radius), self.transform * (1, 1, self.length, 1))

    def placed(self, matrix: Floats) -> "Bore":
        return Bore(matrix @ self.transform, self.radius, self.length)


@dataclass(frozen=True, eq=False)
class Mouth:
    """Where a bore passes through a face: z = x * slope[0] + y * slope[1] + depth, in its coordinates."""

    triangle: int
    depth: float
    slope: tuple[float, float]


def apart(bores: Sequence[Bore]) -> list[bool]:
    """For each, whether it keeps clear of all the others, however long they were."""
    transforms, radii = (
        np.array([each.transform for each in bores]),
        np.array([each.radius for each in bores]),
    )
    clear: list[bool] = []
    for first in range(0, len(bores), _BATCH):
        these = slice(first, first + _BATCH)
        # Seen along one bore, each other one is a line, or a point if they are parallel.
        starts = (transforms[:, :3, 3] - transforms[these, np.newaxis, :3, 3]) @ transforms[these, :3, :2]
        starts, ways = _complex(starts), _complex(transforms[:, :3, 2] @ transforms[these, :3, :2])
        gaps = np.abs(starts - ways * (starts.conj() * ways).real / (np.abs(ways) ** 2 + 1e-18))
        clear += ((gaps < _CLEAR * (radii + radii[these, np.newaxis])).sum(axis=1) == 1).tolist()
    return clear


def _complex(points: Floats) -> NDArray[np.complex128]:
    return np.ascontiguousarray(points[..., :2]).view(np.complex128)[..., 0]


class Faces:
    """A closed mesh as flat faces. Side `s` of triangle `t` is edge 3 t + s."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        self._starts, self._ends = mesh.triangles.ravel(), mesh.triangles[:, [1, 2, 0]].ravel()
        keys, twins = (
            a * len(mesh.points) + b for a, b in ((self._starts, self._ends), (self._ends, self._starts))
        )
        self._across = np.empty_like(keys)
        self._across[keys.argsort()] = twins.argsort() // 3
        own = np.arange(len(keys)) // 3
        level = (mesh.normals[own] * mesh.normals[self._across]).sum(axis=1) > _FLAT
        self._folds = ~level | (mesh.tags[own] != mesh.tags[self._across])
        # For each edge, the triangle that goes on in its plane, or -1.
        self._level: list[int] = np.where(self._folds, -1, self._across).tolist()
        self._faces: dict[int, list[int]] = {}
        self._outlines: dict[int, list[list[int]]] = {}

    def mouths(self, bores: Sequence[Bore]) -> Iterator[list[Mouth] | None]:
        """For each: in and out by turns; `None` unless it starts outside the wood and meets no edge."""
        for first in range(0, len(bores), _BATCH):
            batch = bores[first : first + _BATCH]
            transforms = np.array([each.transform for each in batch])
            points = (self.mesh.points - transforms[:, np.newaxis, :3, 3]) @ transforms[:, :3, :3]
            seen = _complex(points)
            starts = seen[:, self._starts]
            steps = seen[:, self._ends] - starts
            products = starts.conj() * steps
            shares = np.minimum(np.maximum(-products.real / (np.abs(steps) ** 2 + 1e-18), 0), 1)
            gaps = np.abs(starts + shares * steps).min(axis=1, where=self._folds, initial=np.inf)
            a, b, c = (products.imag[:, side::3] for side in range(3))
            inside = (np.minimum(np.minimum(a, b), c) > -1e-6) | (np.maximum(np.maximum(a, b), c) < 1e-6)
            # A triangle that is seen edge-on encloses nothing.
            pierced = inside & (np.abs(a + b + c) > 1e-5)
            normals = self.mesh.normals @ transforms[:, :3, :3]
            for number, bore in enumerate(batch):
                triangles = pierced[number].nonzero()[0].tolist()
                clear = gaps[number] > _CLEAR * bore.radius + SKIN
                yield self._passage(bore, triangles, points[number], normals[number]) if clear else None

    def _passage(self, bore: Bore, pierced: list[int], points: Floats, normals: Floats) -> list[Mouth] | None:
        """The points and normals are in the bore's coordinates."""
        found: dict[int, tuple[Mouth, bool]] = {}
        for triangle in pierced:
            x, y, z = normals[triangle].tolist()
            if abs(z) < _STEEPEST:
                return None
            corner = points[self._starts[3 * triangle]].tolist()
            depth = corner[2] + (corner[0] * x + corner[1] * y) / z
            spread = bore.radius * math.hypot(x, y) / abs(z)
            # A floor that is no thicker than a skin is none.
            if depth - spread > SKIN and depth + spread < bore.length + math.copysign(SKIN, z):
                face = self._face(triangle)[0]
                found[face] = Mouth(face, depth, (-x / z, -y / z)), z < 0
            elif depth + spread >= -SKIN and depth - spread <= bore.length + SKIN:
                return None
        ordered = sorted(found.values(), key=lambda each: each[0].depth)
        by_turns = all(enters == (number % 2 == 0) for number, (_, enters) in enumerate(ordered))
        mouths = [mouth for mouth, _ in ordered]
        return mouths if mouths and by_turns and all(self._outline(m.triangle) for m in mouths) else None

    def bored(self, bores: Sequence[tuple[Bore, list[Mouth], int]]) -> Mesh:
        """Less some bores that are `apart`, each with its mouths and its tag."""
        points, count = [self.mesh.points], len(self.mesh.points)
        patches: list[tuple[Integers, int]] = []
        collars: dict[int, list[Integers]] = {}
        for bore, mouths, tag in bores:
            pattern = _pattern(circle_segments(bore.radius))
            size = len(pattern.points)
            for number, mouth in enumerate(mouths):
                points.append(_on_plane(pattern.points, bore, mouth.depth, mouth.slope))
                # A face that the bore enters looks against its axis.
                way = 1 if number % 2 else -1
                patches.append((pattern.collar[:, ::way] + count, self.mesh.tags[mouth.triangle]))
                collars.setdefault(mouth.triangle, []).append(pattern.corners[::-way] + count)
                if number % 2 == 0:
                    patches.append((pattern.wall + count, tag))
                count += size
            if len(mouths) % 2:
                points.append(_on_plane(pattern.points[:-_CORNERS], bore, bore.length, (0, 0)))
                patches.append((pattern.floor + count, tag))
                count += size - _CORNERS
        return self._patched(np.concatenate(points), patches, collars)

    def _patched(
        self, points: Floats, patches: list[tuple[Integers, int]], collars: dict[int, list[Integers]]
    ) -> Mesh:
        kept = np.ones(len(self.mesh.triangles), dtype=bool)
        for face, holes in collars.items():
            kept[self._face(face)] = False
            normal = self.mesh.normals[face]
            axis = int(np.abs(normal).argmax())
            view = points[:, [(axis + 1) % 3, (axis + 2) % 3][:: 1 if normal[axis] > 0 else -1]]
            loops = [*map(np.array, self._outline(face)), *holes]
            triangles = triangulate([np.ascontiguousarray(view[loop]) for loop in loops])
            patches.append((np.concatenate(loops)[triangles], self.mesh.tags[face]))
        triangles, tags = zip(*patches, strict=True)
        return Mesh(
            points,
            np.concatenate([self.mesh.triangles[kept], *triangles]),
            np.concatenate([self.mesh.tags[kept], np.repeat(tags, [len(each) for each in triangles])]),
        )

    def _face(self, triangle: int) -> list[int]:
        """The triangles of its face. The first stands for that face."""
        if triangle not in self._faces:
            face = self._faces[triangle] = [triangle]
            for each in face:
                for other in self._level[3 * each : 3 * each + 3]:
                    if other >= 0 and other not in self._faces:
                        self._faces[other] = face
                        face.append(other)
        return self._faces[triangle]

    def _outline(self, triangle: int) -> list[list[int]]:
        """The loops of points round a face and its holes; none if they touch each other."""
        if triangle not in self._outlines:
            sides = (3 * each + side for each in self._face(triangle) for side in range(3))
            edges = np.array([edge for edge in sides if self._level[edge] < 0])
            onward = dict(zip(self._starts[edges].tolist(), self._ends[edges].tolist(), strict=True))
            self._outlines[triangle] = _loops(onward) if len(onward) == len(edges) else []
        return self._outlines[triangle]


def _loops(onward: dict[int, int]) -> list[list[int]]:
    loops = []
    while onward:
        loop = [next(iter(onward))]
        while (point := onward.pop(loop[-1])) != loop[0]:
            loop.append(point)
        loops.append(loop)
    return loops


def _on_plane(points: Floats, bore: Bore, depth: float, slope: tuple[float, float]) -> Floats:
    radius = bore.radius
    lift = np.array([[radius, 0, radius * slope[0], 0], [0, radius, radius * slope[1], 0], [0, 0, depth, 1]])
    return points @ (lift @ bore.transform[:3].T)


@dataclass(frozen=True, eq=False)
class _Pattern:
    """One mouth, which the next follows."""

    points: Floats
    """(x, y, 1) of the unit circle, and then of the octagon."""
    corners: Integers
    collar: Integers
    """Between the two, facing along the axis."""
    wall: Integers
    floor: Integers


@cache
def _pattern(sides: int) -> _Pattern:
    here, corners = np.arange(sides), np.arange(_CORNERS)
    turns = np.concatenate([here / sides, corners / _CORNERS]) * math.tau
    radii = np.repeat([1, _COLLAR], [sides, _CORNERS])
    # Rounded, so that the quarter points lie exactly on the axes.
    circle = np.round([np.cos(turns), np.sin(turns)], 15) * radii
    ahead, size = (here + 1) % sides, sides + _CORNERS
    nearest = sides + np.round((here + 0.5) * _CORNERS / sides).astype(np.int64) % _CORNERS
    between = np.column_stack([ahead, nearest, nearest[ahead]])[nearest != nearest[ahead]]
    wall = [np.column_stack([here, ahead + size, ahead]), np.column_stack([here, here + size, ahead + size])]
    return _Pattern(
        np.column_stack([*circle, np.ones(size)]),
        sides + corners,
        np.vstack([np.column_stack([here, nearest, ahead]), between]),
        np.vstack(wall),
        np.column_stack([0 * here, ahead, here])[1:-1],
    )
