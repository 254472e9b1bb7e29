"""The tessellation of a B-rep, which remembers its faces."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh, is_closed
from kerfline.model.geometry.transforms import transformed

CHORD = 0.01
"""How far, in mm, a triangle may lie from its face."""


@dataclass(frozen=True, eq=False)
class BrepMesh(Mesh):
    """Tag `i` stands for `faces[i - 1]`."""

    faces: tuple[int, ...] = ()
    """Instance numbers."""
    missing: tuple[int, ...] = ()
    """The faces that have no triangles."""
    doubts: tuple[str, ...] = ()
    """Why the shape may not be the one that was meant; each is a clause."""

    @cached_property
    def closed(self) -> bool:
        return is_closed(self.triangles)

    @cached_property
    def mass(self) -> tuple[float, Floats]:
        """`mass_properties`, kept for a mesh that many instances share."""
        return self.mass_properties()

    def only(self, faces: set[int]) -> "BrepMesh":
        """Some of the faces, with the tags that they have here."""
        if faces.issuperset(self.faces):
            return self
        chosen = np.array([False, *(face in faces for face in self.faces)])[self.tags]
        used, corners = np.unique(self.triangles[chosen], return_inverse=True)
        return BrepMesh(self.points[used], corners.reshape(-1, 3), self.tags[chosen], self.faces)

    def _creases(self, left: Integers, right: Integers, normals: Floats) -> NDArray[np.bool_]:
        """The faces' borders, tangent ones too. A fold within a face is only its tessellation."""
        return self.tags[left] != self.tags[right]


def joined(placed: Sequence[tuple[BrepMesh, Floats]]) -> BrepMesh:
    """Several meshes, each moved by its transform, as one."""
    if len(placed) == 1 and np.array_equal(placed[0][1], np.eye(4)):
        return placed[0][0]
    meshes = [mesh for mesh, _ in placed]
    first_points = np.cumsum([0, *(len(mesh.points) for mesh in meshes)])
    first_tags = np.cumsum([0, *(len(mesh.faces) for mesh in meshes)])
    return BrepMesh(
        np.vstack([transformed(transform, mesh.points) for mesh, transform in placed]),
        np.vstack([mesh.triangles + first for mesh, first in zip(meshes, first_points, strict=False)]),
        np.concatenate([mesh.tags + first for mesh, first in zip(meshes, first_tags, strict=False)]),
        tuple(face for mesh in meshes for face in mesh.faces),
        tuple(face for mesh in meshes for face in mesh.missing),
        tuple(dict.fromkeys(doubt for mesh in meshes for doubt in mesh.doubts)),
    )
