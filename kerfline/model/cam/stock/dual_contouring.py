"""Dual contouring: a point in each cell that the surface crosses, where the faces in that cell meet."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.cam.stock.intervals import NOTHING
from kerfline.model.cam.stock.mesh_points import collapse, place, split
from kerfline.model.cam.stock.ray_grid import RayGrid
from kerfline.model.geometry.arrays import Floats, Integers, cos
from kerfline.model.geometry.mesh import Mesh

# A cell is a sizeable arc of a small hole, so the folds between facets are larger than on a modelled solid.
_CREASE_ANGLE = 32.0
# In cells: how far simplifying may move the surface.
_FLATNESS = 0.02
_PASSES = 40


class _Machined(Mesh):
    @cached_property
    def edges(self) -> Integers:
        pairs = np.sort(self.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
        keys = pairs[:, 0] * len(self.points) + pairs[:, 1]
        order = np.argsort(keys)
        twins = np.flatnonzero(keys[order][:-1] == keys[order][1:])
        left, right = order[twins] // 3, order[twins + 1] // 3
        normals = self._normals_with_slivers_filled(left, right)
        alike = np.einsum("ij,ij->i", normals[left], normals[right])
        # A triangle that lies folded back on its face is no edge of the part.
        return pairs[order[twins[np.abs(alike) < cos(_CREASE_ANGLE)]]]


def contour(families: Sequence[RayGrid]) -> Mesh:
    """`families` run along X, Y and Z."""
    grid = families[2].grid
    solid = _solid_nodes(families)
    found = [_crossings(family, solid, axis) for axis, family in enumerate(families)]
    cells, crossings, normals = (np.concatenate(each) for each in zip(*found, strict=True))
    used = np.zeros(solid.size, dtype=bool)
    used[cells] = True
    occupied = np.flatnonzero(used)
    numbers = np.empty(solid.size, dtype=np.int32)
    numbers[occupied] = np.arange(len(occupied))
    quads = numbers[cells].astype(np.int64)
    points: Floats = np.stack(np.unravel_index(occupied, solid.shape), axis=1, dtype=float) + 0.5
    place(points, quads, (crossings - grid.origin) / grid.spacing, normals, np.zeros((len(points), 4, 4)))
    triangles = np.empty((2 * len(quads), 3), dtype=np.int64)
    split(points, quads, normals, triangles)
    points, triangles = _simplified(points, triangles)
    return _Machined(points * grid.spacing + grid.origin, triangles, np.zeros(len(triangles), dtype=np.int64))


def _along(solid: NDArray[np.bool_], axis: int) -> NDArray[np.bool_]:
    """The nodes by a family's row, column and height."""
    return solid.transpose((axis + 2) % 3, (axis + 1) % 3, axis)


def _solid_nodes(families: Sequence[RayGrid]) -> NDArray[np.bool_]:
    upright = families[2]
    grid = upright.grid
    flips = np.zeros((families[0].grid.rows, grid.rows, grid.columns), dtype=bool)
    for ends in upright.ends.transpose(1, 0, 2):
        rows, columns = np.nonzero(ends != NOTHING)
        flips[np.ceil(ends[rows, columns] / grid.spacing).astype(np.int64), rows, columns] ^= True
    for level in range(1, len(flips)):
        flips[level] ^= flips[level - 1]
    solid = np.ascontiguousarray(flips.T)
    for axis, family in enumerate(families):
        _keep_sheets(family, _along(solid, axis))
    return solid


def _keep_sheets(family: RayGrid, solid: NDArray[np.bool_]) -> None:
    """A floor, wall or slit that falls between two nodes takes the nearer, or it would not be seen."""
    heights = family.ends / np.float32(family.grid.spacing)
    levels = np.floor(heights)
    rows, places, columns = np.nonzero((levels[:, :-1] == levels[:, 1:]) & (heights[:, 1:] > 0))
    upper, lower = (family.surface(rows, places + step, columns)[1] for step in (0, 1))
    sheets = ((upper * lower).sum(axis=1) < -0.95) & (np.abs(upper @ family.grid.turn[2]) > 0.55)
    rows, places, columns = rows[sheets], places[sheets], columns[sheets]
    nearest = np.rint((heights[rows, places, columns] + heights[rows, places + 1, columns]) / 2)
    solid[rows, columns, nearest.astype(np.int64)] = places % 2 == 0


def _crossings(family: RayGrid, solid: NDArray[np.bool_], axis: int) -> tuple[Integers, Floats, Floats]:
    """For each edge of the lattice that leaves the stock: the four cells around it, a point and a normal."""
    grid = family.grid
    strides = np.array(solid.strides)
    step, across, up = strides[axis], strides[(axis + 1) % 3], strides[(axis + 2) % 3]
    flat = solid.ravel()
    nodes = np.flatnonzero(flat[:-step] != flat[step:])
    leaves = flat[nodes]
    index = np.unravel_index(nodes, solid.shape)
    levels, columns, rows = index[axis], index[(axis + 1) % 3], index[(axis + 2) % 3]
    ends = family.ends[rows, :, columns]
    misses = np.where(leaves[:, np.newaxis], ends[:, ::2], ends[:, 1::2]) / grid.spacing
    misses = np.abs(misses - (levels[:, np.newaxis] + 0.5))
    nearest = misses.argmin(axis=1)
    points, normals, _ = family.surface(rows, 2 * nearest + ~leaves, columns)
    # Beside a sheet that took a node, the ray itself may have no end.
    lost = misses[np.arange(len(nodes)), nearest] > 1.01
    points[lost] = grid.origin + np.stack([columns, rows, levels + 0.5], 1)[lost] @ grid.turn * grid.spacing
    normals[lost] = 0
    around = np.array([-across - up, -up, 0, -across])
    return nodes[:, np.newaxis] + np.where(leaves[:, np.newaxis], around, around[::-1]), points, normals


def _simplified(points: Floats, triangles: Integers) -> tuple[Floats, Integers]:
    errors = np.zeros(len(points))
    settled = np.zeros(len(points), dtype=bool)
    for _ in range(_PASSES):
        room = np.full(len(points), -1), np.empty(triangles.size, dtype=np.int64)
        count = collapse(points, triangles, errors, settled, *room, _FLATNESS)
        triangles, before = triangles[:count], len(triangles)
        if count >= 0.98 * before:
            break
    used, triangles = np.unique(triangles, return_inverse=True)
    return points[used], triangles.reshape(-1, 3)
