"""Surfaces as functions of two parameters, and their triangles."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.mesh import grid_triangles, uncollapsed, weld
from kerfline.model.geometry.nurbs import Basis, NurbsPatch

_MOST_HALVINGS = 12
_MOST_POINTS = 250_000
# A chord that sags by this share of its length turns through 6°, which is still shaded smoothly.
_SMOOTH = 0.013
_FINEST = 0.02
"""The share of the tolerance below which nothing is refined for the sake of shading."""

Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class SurfaceMesh:
    """The triangles of an open or closed surface."""

    points: Floats
    triangles: Integers
    parameters: Floats | None = None
    """(n, 2) u and v of each point; the triangles then run anticlockwise in them."""
    coarse: bool = False
    """Whether the surface is too large for its triangles to keep within the tolerance."""

    def normals(self) -> Floats:
        """Of each triangle, as long as twice its area."""
        corners = self.points[self.triangles]
        return np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])

    def twins(self) -> Integers:
        """For each point, the first that lies in the same place."""
        kept, same = weld(self.points)
        return kept[same]

    def point_normals(self) -> Floats:
        """Of length one, and the same on both sides of a seam."""
        twins, sums = self.twins(), np.zeros_like(self.points)
        np.add.at(sums, twins[self.triangles], units(self.normals())[:, np.newaxis])
        return units(sums[twins])

    def skin(self, thickness: float) -> solids.Solid:
        """A solid with the sheet in its middle."""
        across = thickness * self.point_normals()
        return solids.swept(self.points - across / 2, self.welded().triangles, across)

    def welded(self) -> "SurfaceMesh":
        """With its seams closed, and without the triangles that collapse at a pole."""
        triangles = self.twins()[self.triangles]
        return SurfaceMesh(self.points, triangles[uncollapsed(triangles)])


@dataclass(frozen=True, eq=False)
class Surface:
    at: Callable[[Floats, Floats], Floats]
    """Arrays of u and v, which broadcast, to (..., 3) points."""
    us: Floats
    vs: Floats
    """Parameters from border to border, among them every crease."""

    @classmethod
    def of(cls, patch: NurbsPatch) -> "Surface":
        weights = np.ones(patch.points.shape[:2]) if patch.weights is None else patch.weights
        controls = np.dstack([patch.points * weights[..., np.newaxis], weights])

        def at(u: Floats, v: Floats) -> Floats:
            rows = patch.u.blend(controls, u.ravel()).reshape(*u.shape, -1, 4)
            shares = patch.v.blend(np.eye(patch.v.count), v.ravel()).reshape(*v.shape, 1, -1)
            blended = (shares @ rows)[..., 0, :]
            return blended[..., :3] / blended[..., 3:]

        return cls(at, _stations(patch.u), _stations(patch.v))

    def normals(self, u: Floats, v: Floats) -> Floats:
        """Not of length one. They are taken a hair inside the borders, where a pole has none."""
        du, dv = 1e-6 * np.ptp(self.us), 1e-6 * np.ptp(self.vs)
        u, v = _inside(u, self.us, du), _inside(v, self.vs, dv)
        along_u, along_v = self.at(u + du, v) - self.at(u - du, v), self.at(u, v + dv) - self.at(u, v - dv)
        normals: Floats = np.cross(along_u / du, along_v / dv)
        return normals

    def sheet(self, tolerance: float = CHORD_TOLERANCE) -> SurfaceMesh:
        """Triangles that keep within `tolerance`, and meet at angles that are shaded smoothly."""
        us, vs = self.us, self.vs
        if len(us) * len(vs) > _MOST_POINTS:
            raise GeometryError(f"it needs more than {_MOST_POINTS:,} points")
        for _ in range(_MOST_HALVINGS):
            smooth = _SMOOTH if len(us) * len(vs) < _MOST_POINTS / 16 else np.inf
            rows, columns = _too_coarse(self._grid(_halved(us), _halved(vs)), tolerance, smooth)
            crowded = bool((len(us) + rows.sum()) * (len(vs) + columns.sum()) > _MOST_POINTS)
            if crowded or not (rows.any() or columns.any()):
                break
            us, vs = _halved(us, rows), _halved(vs, columns)
        parameters = np.stack(np.meshgrid(us, vs, indexing="ij"), axis=-1).reshape(-1, 2)
        return SurfaceMesh(
            self._grid(us, vs).reshape(-1, 3), grid_triangles(len(us), len(vs)), parameters, crowded
        )

    def _grid(self, us: Floats, vs: Floats) -> Floats:
        return self.at(us[:, np.newaxis], vs[np.newaxis])


def units(vectors: Floats) -> Floats:
    """(n, 3) vectors at length one; those with no length stay zero."""
    sizes = np.linalg.norm(vectors, axis=1, keepdims=True)
    scaled: Floats = np.divide(vectors, sizes, out=np.zeros_like(vectors), where=sizes > 1e-10)
    return scaled


def _stations(basis: Basis) -> Floats:
    breaks, steps = basis.breaks, np.arange(basis.degree) / basis.degree
    return np.append(breaks[:-1, np.newaxis] + np.outer(np.diff(breaks), steps), breaks[-1])


def _inside(at: Floats, stations: Floats, hair: float) -> Floats:
    on_first, on_last = (np.abs(at - border) < hair for border in stations[[0, -1]])
    return np.select([on_first, on_last], [at + 2 * hair, at - 2 * hair], at)


def _halved(at: Floats, where: Flags | slice = slice(None)) -> Floats:
    return np.sort(np.concatenate([at, ((at[:-1] + at[1:]) / 2)[where]]))


def _too_coarse(fine: Floats, tolerance: float, smooth: float) -> tuple[Flags, Flags]:
    """Which rows and columns of a grid to halve; `fine` has the points between them too."""

    def exceeds(sags: Floats, spans: Floats) -> Flags:
        return (sags > tolerance / 3) | ((sags > _FINEST * tolerance) & (sags / smooth > spans))

    def bent(lines: Floats) -> Flags:
        chords, reach = lines[2::2] - lines[:-2:2], lines[1::2] - lines[:-2:2]
        spans = np.linalg.norm(chords, axis=-1)
        sags = np.linalg.norm(np.cross(chords, reach), axis=-1) / spans.clip(min=1e-9)
        return np.any(exceeds(np.where(spans > 1e-9, sags, np.linalg.norm(reach, axis=-1)), spans), axis=1)

    rows, columns = bent(fine), bent(fine.swapaxes(0, 1))
    if rows.any() or columns.any():
        return rows, columns
    # A twisted cell sags between its diagonals, though all four of its edges are straight.
    grid = fine[::2, ::2]
    first, second = grid[1:, 1:] - grid[:-1, :-1], grid[:-1, 1:] - grid[1:, :-1]
    normals = np.cross(first, second)
    areas = np.linalg.norm(normals, axis=-1)
    twist = grid[:-1, :-1] + grid[1:, 1:] - grid[1:, :-1] - grid[:-1, 1:]
    sags = np.abs((twist * normals).sum(axis=-1)) / 4 / areas.clip(min=1e-12)
    twisted = exceeds(sags, areas / np.linalg.norm(first, axis=-1).clip(min=1e-9))
    longer_in_u = np.linalg.norm(first - second, axis=-1) > np.linalg.norm(first + second, axis=-1)
    return np.any(twisted & longer_in_u, axis=1), np.any(twisted & ~longer_in_u, axis=0)
