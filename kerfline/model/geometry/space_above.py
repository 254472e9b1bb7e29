"""The space over open surfaces: what a tool that comes down along z has to clear."""

from collections.abc import Iterator, Sequence

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Z
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.mesh import border
from kerfline.model.geometry.surfaces import SurfaceMesh, units

UPRIGHT = 1e-4
"""A triangle whose unit normal rises by less than this is a wall."""
_HIDDEN = 0.002
"""The share of their plan that surfaces may cover twice before one counts as lying under another."""


class SpaceAbove:
    """`margin` widens each sheet in plan, so that no fin stands where two borders nearly meet."""

    def __init__(self, sheets: Sequence[SurfaceMesh], margin: float) -> None:
        layers = [layer for sheet in sheets for layer in _layers(sheet.welded())]
        if not layers:
            raise GeometryError("its surfaces stand upright, so nothing lies over them")
        self._margin = margin
        self._layers = [_widened(layer, margin) for layer in layers]
        heights = np.concatenate([layer.points[layer.triangles, 2].ravel() for layer in layers])
        self.lowest, self.highest = float(heights.min()), float(heights.max())
        self.shadow = _shadow(self._layers)
        covered = sum(layer.normals()[:, 2].sum() / 2 for layer in layers)
        self.overhangs = bool(covered > (1 + _HIDDEN) * self.shadow.area())

    def up_to(self, top: float) -> solids.Solid:
        reach = max(top, self.highest) - self.lowest + 1
        if self.overhangs:
            column = solids.prism(offset(self.shadow, -2 * self._margin), self.lowest - 0.5, top)
            return solids.without_skins(column - self._swept(-reach))
        return solids.trimmed(self._swept(reach), [(ORIGIN + top * Z, -Z)])

    def _swept(self, rise: float) -> solids.Solid:
        order = slice(None, None, 1 if rise > 0 else -1)
        swept = (solids.swept(each.points, each.triangles[:, order], rise * Z) for each in self._layers)
        return solids.union(piece for solid in swept for piece in solid.decompose())


def _layers(sheet: SurfaceMesh) -> Iterator[SurfaceMesh]:
    """The triangles that face up, and those that face down turned over."""
    normals = sheet.normals()
    limits = UPRIGHT * np.linalg.norm(normals, axis=1)
    for triangles in (
        sheet.triangles[normals[:, 2] > limits],
        sheet.triangles[normals[:, 2] < -limits, ::-1],
    ):
        if len(triangles):
            yield SurfaceMesh(sheet.points, triangles)


def _widened(layer: SurfaceMesh, margin: float) -> SurfaceMesh:
    starts, ends = border(layer.triangles)
    outwards = units(np.cross(layer.points[ends] - layer.points[starts], Z))
    sums = np.zeros((len(layer.points), 3))
    for corners in (starts, ends):
        np.add.at(sums, corners, outwards)
    # Mitred, but for the sharpest corners.
    shifts = 2 * sums / (sums**2).sum(axis=1, keepdims=True).clip(min=1)
    return SurfaceMesh(layer.points + margin * shifts, layer.triangles)


def _shadow(layers: Sequence[SurfaceMesh]) -> solids.Region:
    shadow = solids.Region()
    for layer in layers:
        shadow += solids.swept(layer.points, layer.triangles, Z).project()
    return shadow
