"""Bends a finished part as its Camber says. Processings are given on the straight part."""

import numpy as np

from kerfline.model.btlx.solids.cuts import plane_transform, size_of
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.solids import Solid
from kerfline.model.geometry.transforms import inverse, transformed, translation
from kerfline.model.node import Node

_STRETCHES = 32


class Camber:
    """The axis becomes the arc through the three stated points, rising towards the reference side's y."""

    def __init__(self, part: Node, camber: Node) -> None:
        names = ("ReferencePlaneID", "StartingPoint", "CamberPoint", "EndPoint", "Camber")
        number, start, peak, end, rise = values = [camber[name] for name in names]
        if None in values or not start < peak < end:
            raise GeometryError("its highest point must lie between its start and its end")
        size = size_of(part)
        side = plane_transform(part, number)
        self._step = length(size) / _STRETCHES
        self._rise = rise
        axis = transformed(inverse(side), size / 2)[1]
        self._transform = side @ translation(((start + end) / 2, axis, 0))
        half, off_centre = (end - start) / 2, peak - (start + end) / 2
        self._centre = (off_centre**2 + rise**2 - half**2) / (2 * rise) if rise else 0
        self._radius = np.sign(rise) * np.hypot(half, self._centre)
        # Keeps StartingPoint and EndPoint where they were.
        self._turn = np.arcsin(half / self._radius) / half if rise else 0

    def points(self, straight: Floats) -> Floats:
        if not self._rise:
            return straight
        x, y, z = np.moveaxis(transformed(inverse(self._transform), straight), -1, 0)
        reach, angle = self._radius + y, x * self._turn
        return transformed(
            self._transform, np.stack([reach * np.sin(angle), self._centre + reach * np.cos(angle), z], -1)
        )

    def mesh(self, solid: Solid, tags: dict[int, int] | None = None) -> Mesh:
        return solids.to_mesh(solid.refine_to_length(self._step).warp_batch(self.points), tags)

    def segments(self, straight: Floats) -> Floats:
        shares = np.linspace(0, 1, _STRETCHES // 2 + 1)[:, np.newaxis]
        points = self.points(straight[:, :1] + shares * (straight[:, 1:] - straight[:, :1]))
        return np.stack([points[:, :-1], points[:, 1:]], axis=2).reshape(-1, 2, 3)
