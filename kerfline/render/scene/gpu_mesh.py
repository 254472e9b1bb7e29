"""A mesh as the GPU takes it: shaded corners, which the triangles share as far as they can."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np

from kerfline.model.geometry.arrays import Floats, Integers, cos
from kerfline.model.geometry.mesh import Mesh, unique_rows
from kerfline.render.scene.plane_cut import Trimmed
from kerfline.render.scene.subdivision import SubdividedMesh

# Smoothing compares the faces around a point in pairs; the hub of a larger fan stays faceted.
_MOST_FACES_AT_A_POINT = 64
_NORMAL_BITS = 11


@dataclass(frozen=True, eq=False)
class GpuMesh:
    """A point of the mesh has one corner for each normal and tag that meet in it."""

    sources: Integers
    """For each corner its point, as with `normals` and `tags`."""
    normals: Floats
    tags: Integers
    triangles: Integers


_normals: WeakKeyDictionary[Mesh, Floats] = WeakKeyDictionary()
_gpu_meshes: WeakKeyDictionary[Mesh, GpuMesh] = WeakKeyDictionary()


def gpu_mesh_of(mesh: Mesh) -> GpuMesh:
    if mesh not in _gpu_meshes:
        _gpu_meshes[mesh] = _welded(mesh, corner_normals(mesh))
    return _gpu_meshes[mesh]


def corner_normals(mesh: Mesh) -> Floats:
    """(3m, 3) normals, averaged over the faces of the same cut that meet below the crease angle."""
    if isinstance(mesh, Trimmed):
        return mesh.corner_normals
    if isinstance(mesh, SubdividedMesh):
        return np.repeat(mesh.normals, 3, axis=0)
    if mesh not in _normals:
        _normals[mesh] = _smoothed(mesh)
    return _normals[mesh]


def _smoothed(mesh: Mesh) -> Floats:
    point = mesh.triangles.ravel()
    order = np.argsort(point, kind="stable")
    around = np.bincount(point)
    counts = np.where(around > _MOST_FACES_AT_A_POINT, 0, around)[point]
    corner = np.repeat(np.arange(len(point)), counts)
    step = np.arange(len(corner)) - (np.cumsum(counts) - counts)[corner]
    own, other = corner // 3, (order // 3)[(np.cumsum(around) - around)[point][corner] + step]
    cosines = sum(axis.take(own) * axis.take(other) for axis in mesh.normals.T.copy())
    alike = (cosines > cos(mesh.crease_angle)) & (mesh.tags.take(own) == mesh.tags.take(other))
    corner, other = corner[alike], other[alike]
    a, b, c = mesh.points[mesh.triangles.T]
    # Weighted by area, so that a wide flat face stays flat beside a fillet.
    weighted = np.cross(b - a, c - a)
    sums = np.column_stack([np.bincount(corner, axis.take(other), len(point)) for axis in weighted.T.copy()])
    normals: Floats = sums + np.repeat(weighted, 3, axis=0) * 1e-9
    return normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)


def _welded(mesh: Mesh, normals: Floats) -> GpuMesh:
    points, tags = mesh.triangles.ravel(), mesh.tags.repeat(3)
    keys = points.astype(np.int64)
    for steps in np.rint((np.nan_to_num(normals) + 1) * 1000).astype(np.int64).T:
        keys = keys << _NORMAL_BITS | steps
    firsts, corners = unique_rows(keys, tags)
    return GpuMesh(points[firsts], normals[firsts], tags[firsts], corners.reshape(-1, 3))
