"""What a geometry node draws, in its own coordinates."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import CREASE_ANGLE, Mesh, is_closed, uncollapsed, weld
from kerfline.model.geometry.polygons import oriented

FURTHEST = 1e12
"""No coordinate, and no factor of a placement, may exceed this."""
SMOOTH = 30.0
"""The crease angle, in degrees, of a surface that is curved by its nature."""
_WELD = 1e-7
"""Points closer than this share of the whole's size are one."""


@dataclass(frozen=True, eq=False)
class CreasedMesh(Mesh):
    """A mesh of any size, for X3D files come in metres too, with a crease angle of its own."""

    crease: float = CREASE_ANGLE

    @property
    def crease_angle(self) -> float:
        return self.crease

    @cached_property
    def normals(self) -> Floats:
        size = _size(self.bounds)
        return Mesh(self.points * (1e4 / size), self.triangles, self.tags).normals


def _size(points: Floats) -> float:
    return max(float(np.ptp(points, axis=0).max()), 1e-30)


def welded(points: Floats, triangles: Integers, apart: Floats | None = None) -> tuple[Integers, Integers]:
    """The points to keep, and the triangles on those. Points that differ in `apart` stay apart."""
    used, corners = np.unique(triangles, return_inverse=True)
    if not len(used):
        return used, triangles
    kept, same = weld(points[used], _WELD * _size(points[used]), None if apart is None else apart[used])
    triangles = same[corners].reshape(-1, 3)
    return used[kept], triangles[uncollapsed(triangles)]


@dataclass(frozen=True, eq=False)
class Drawable:
    points: Floats = field(default_factory=lambda: np.empty((0, 3)))
    triangles: Integers = field(default_factory=lambda: np.empty((0, 3), np.int64))
    segments: Floats = field(default_factory=lambda: np.empty((0, 2, 3)))
    colours: Floats | None = None
    """(m, 3, 3) for the corners of each triangle."""
    crease: float = CREASE_ANGLE
    remarks: tuple[tuple[str, str], ...] = ()
    """The code and message of each thing that was guessed or left out."""

    @classmethod
    def of_line(cls, points: Floats) -> "Drawable":
        return cls(segments=np.stack([points[:-1], points[1:]], axis=1))

    @cached_property
    def _welded(self) -> CreasedMesh:
        kept, triangles = welded(self.points, self.triangles)
        return self._surface(self.points[kept], triangles)

    @cached_property
    def solid(self) -> CreasedMesh | None:
        """Facing outwards; `None` if it is not closed. A shell that is wound the other way is a cavity."""
        mesh = self._welded
        if not len(mesh.triangles):
            return None
        if is_closed(mesh.triangles):
            inside_out = mesh.mass_properties()[0] < 0
            return self._surface(mesh.points, mesh.triangles[:, ::-1]) if inside_out else mesh
        pairs = np.sort(mesh.triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1)
        if (np.unique(pairs @ (len(mesh.points), 1), return_counts=True)[1] % 2).any():
            return None
        triangles = oriented(mesh.points, mesh.triangles)
        return self._surface(mesh.points, triangles) if is_closed(triangles) else None

    @property
    def mesh(self) -> CreasedMesh:
        return self.solid or self._welded

    @cached_property
    def painted(self) -> tuple[CreasedMesh, Floats | None]:
        """The mesh to draw, and the colour of each of its points if it has colours."""
        if self.colours is None:
            return self.mesh, None
        corners, colours = self.points[self.triangles].reshape(-1, 3), self.colours.reshape(-1, 3)
        kept, triangles = welded(corners, np.arange(len(corners)).reshape(-1, 3), colours)
        return self._surface(corners[kept], triangles), colours[kept]

    @cached_property
    def see_through(self) -> tuple[CreasedMesh, Floats | None]:
        """`painted` for a tint or a clear material, of which the view draws only the front."""
        mesh, colours = self.painted
        if self.solid is mesh:
            return mesh, colours
        return mesh.two_sided(), None if colours is None else np.tile(colours, (2, 1))

    def _surface(self, points: Floats, triangles: Integers) -> CreasedMesh:
        return CreasedMesh(points, triangles, np.zeros(len(triangles), np.int64), self.crease)
