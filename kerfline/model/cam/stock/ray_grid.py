"""Parallel rays on a square grid, each with the intervals in which it runs through stock."""

import zlib
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from kerfline.model.cam.stock.fill import fill
from kerfline.model.cam.stock.intervals import NOTHING
from kerfline.model.cam.stock.simd import LANES
from kerfline.model.errors import GeometryError, KerflineError
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh

UNCUT = -1
_MOST_BYTES = 2**31
_BAND = 16
_NORMAL_BITS = np.array([0, 10, 20])


@dataclass(frozen=True, eq=False)
class GridLayout:
    turn: Floats
    """(3, 3) the directions of a row, a column and the rays."""
    origin: Floats
    spacing: float
    rows: int
    columns: int
    marked: bool
    """Each end keeps its normal and the move that made it."""

    def local(self, points: Floats) -> Floats:
        return self.turned(points - self.origin)

    def turned(self, directions: Floats) -> Floats:
        return np.ascontiguousarray(directions @ self.turn.T)


@dataclass(frozen=True, eq=False)
class Band:
    """Some rows, compressed."""

    depth: int
    ends: bytes
    marks: bytes


class RayGrid:
    """`ends` and `marks` are (row, end, column), with the ends from the top down."""

    def __init__(self, grid: GridLayout, depth: int = 2) -> None:
        self.grid = grid
        self.ends, self.marks = self._room(depth)
        self.changed = np.ones(grid.rows, dtype=bool)
        """The rows that differ from `_bands`."""
        self._bands: dict[int, Band] = {}

    @classmethod
    def filled(cls, grid: GridLayout, mesh: Mesh) -> "RayGrid":
        corners = grid.local(mesh.points)[mesh.triangles]
        normals = (grid.turned(mesh.normals) * 511 + 512.5).astype(np.int64)
        faces = UNCUT << 32 | (normals << _NORMAL_BITS).sum(axis=1)
        family = cls(grid)
        while not fill(family.ends, family.marks, grid.spacing, corners, faces):
            family = cls(grid, 2 * family.ends.shape[1])
        if ((family.ends[:, ::2] == NOTHING) != (family.ends[:, 1::2] == NOTHING)).any():
            raise GeometryError("the stock's surface is not closed")
        return family

    @classmethod
    def unpacked(cls, grid: GridLayout, bands: dict[int, Band]) -> "RayGrid":
        family = cls(grid, max(band.depth for band in bands.values()))
        for row, band in bands.items():
            for array, packed in ((family.ends, band.ends), (family.marks, band.marks)):
                if array.size:
                    values = np.frombuffer(zlib.decompress(packed), dtype=array.dtype)
                    array[row : row + _BAND, : band.depth] = values.reshape(-1, band.depth, array.shape[2])
        family._bands = bands
        family.changed[:] = False
        return family

    def packed(self) -> dict[int, Band]:
        """By first row. A band that is unchanged since the last call is the same object."""
        self._bands = dict(self._bands)
        for row in np.unique(np.flatnonzero(self.changed) // _BAND * _BAND).tolist():
            ends, marks = (zlib.compress(a[row : row + _BAND].tobytes(), 1) for a in (self.ends, self.marks))
            self._bands[row] = Band(self.ends.shape[1], ends, marks)
        self.changed[:] = False
        return self._bands

    def deepen(self) -> None:
        """Makes room for more intervals on each ray."""
        depth = self.ends.shape[1]
        ends, marks = self._room(2 * depth + 2 if self.grid.marked else depth + 2 * max(depth // 4, 1))
        ends[:, :depth] = self.ends
        if self.grid.marked:
            marks[:, :depth] = self.marks
        self.ends, self.marks = ends, marks

    def surface(self, rows: Integers, places: Integers, columns: Integers) -> tuple[Floats, Floats, Integers]:
        """The points, outward normals and move ids of some ends."""
        grid, marks = self.grid, self.marks[rows, places, columns]
        points = np.stack([columns * grid.spacing, rows * grid.spacing, self.ends[rows, places, columns]], 1)
        normals = ((marks[:, np.newaxis] >> _NORMAL_BITS & 1023) - 512) / 511
        return points @ grid.turn + grid.origin, normals @ grid.turn, marks >> 32

    def lacking(self, other: "RayGrid", least: float) -> Floats:
        """(n, 2, 3) the stretches of ray, longer than `least`, that only `other` holds. It has this grid."""
        grid, found = self.grid, []
        for row in range(0, grid.rows, _BAND):
            own, wanted = self.ends[row : row + _BAND], other.ends[row : row + _BAND]
            # With an end above all and one below, the ends pair up as the gaps between the intervals.
            beyond = np.full_like(own[:, :1], NOTHING)
            gaps = np.concatenate([-beyond, own, beyond], axis=1)
            for place in range(0, wanted.shape[1], 2):
                highs = np.minimum(gaps[:, ::2], wanted[:, place, np.newaxis])
                lows = np.maximum(gaps[:, 1::2], wanted[:, place + 1, np.newaxis])
                rows, _, columns = at = np.nonzero(highs - lows > least)
                x, y = columns * grid.spacing, (row + rows) * grid.spacing
                found.append(np.stack([np.column_stack([x, y, z[at]]) for z in (lows, highs)], axis=1))
        return np.concatenate(found) @ grid.turn + grid.origin

    def _room(self, depth: int) -> tuple[NDArray[np.float32], Integers]:
        shape = self.grid.rows, depth, -(-self.grid.columns // LANES) * LANES
        if np.prod(shape) * (12 if self.grid.marked else 4) > _MOST_BYTES:
            raise KerflineError("the cut stock is too intricate to fit in memory; set a coarser resolution")
        marks = np.zeros(shape if self.grid.marked else (0, 0, 0), dtype=np.int64)
        # Each vector lies within one cache line.
        ends = np.full(np.prod(shape) + LANES, NOTHING, dtype=np.float32)
        return ends[-ends.ctypes.data // 4 % LANES :][: np.prod(shape)].reshape(shape), marks
