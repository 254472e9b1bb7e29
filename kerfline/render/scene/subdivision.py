"""Meshes cut into small triangles, so that colours at their points can show what lies within a flat face."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kerfline.model.geometry.arrays import Integers
from kerfline.model.geometry.mesh import Mesh


@dataclass(frozen=True, eq=False)
class SubdividedMesh(Mesh):
    """Drawn without smoothing, and with the edges of the mesh that it was cut from."""

    whole: Mesh

    @cached_property
    def edges(self) -> Integers:
        return self.whole.edges


def refined(mesh: Mesh, longest: float) -> SubdividedMesh:
    """The same surface, with each side halved until it is no longer than `longest`."""
    points, triangles, done = mesh.points, mesh.triangles, [mesh.triangles[:0]]
    while len(triangles):
        sides = points[triangles[:, [1, 2, 0]]] - points[triangles]
        squares = np.einsum("ijk,ijk->ij", sides, sides)
        long = squares.max(axis=1) > longest**2
        done.append(triangles[~long])
        order = (squares[long].argmax(axis=1)[:, np.newaxis] + np.arange(3)) % 3
        start, end, apex = np.take_along_axis(triangles[long], order, axis=1).T
        count = len(points)
        halved, which = np.unique(
            np.minimum(start, end) * count + np.maximum(start, end), return_inverse=True
        )
        points = np.vstack([points, (points[halved // count] + points[halved % count]) / 2])
        middle = count + which
        triangles = np.vstack([np.column_stack([start, middle, apex]), np.column_stack([middle, end, apex])])
    triangles = np.vstack(done)
    return SubdividedMesh(points, triangles, np.zeros(len(triangles), dtype=np.int64), mesh)
