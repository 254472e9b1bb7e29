"""A solid's sections and edges, as milling in level layers needs them."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, cos
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region, Solid

HAIR = 1e-3
"""Sections are taken this far from a level face, so that it is clear which side they show."""
_SHARP = 15.0
"""Degrees between two faces, from which their edge is a ridge."""
_STEEP = 2.0
_SEAM = 1e-5
"""Areas that should meet are made to overlap by this much."""


class Sections:
    """A solid, seen from above."""

    def __init__(self, solid: Solid) -> None:
        self.solid = solid
        mesh = solid.to_mesh64()
        points = np.array(mesh.vert_properties, np.float64)[:, :3]
        self._points, self._triangles = points, np.array(mesh.tri_verts, np.int64).reshape(-1, 3)
        corners = points[self._triangles]
        self._lows, self._highs = corners[:, :, 2].min(axis=1), corners[:, :, 2].max(axis=1)
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self._normals = normals / np.linalg.norm(normals, axis=1, keepdims=True).clip(min=1e-30)
        self._plan_areas = normals[:, 2] / 2
        """Of each triangle; negative where it faces down."""
        self._level = self._highs - self._lows < HAIR
        self._shadows: dict[float, Region] = {}

    def level_faces(self, upwards: bool) -> Floats:
        """Their heights, rising."""
        facing = self._plan_areas * (1 if upwards else -1) > 0.01
        return np.unique(self._lows[self._level & facing].round(6))

    def slopes_between(self, low: float, high: float) -> bool:
        within = ~self._level & (self._highs > low + HAIR) & (self._lows < high - HAIR)
        return bool(np.abs(self._plan_areas[within]).sum() > 0.05)

    @cached_property
    def ridges(self) -> Floats:
        """(n, 2, 3) the convex edges of its slopes that sections cross far apart or not at all.

        Each runs uphill, and lies a little inside the solid.
        """
        edges = self._triangles[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        # The mesh is closed, so sorting brings the two sides of each edge together.
        own, twin = np.argsort(np.sort(edges, axis=1) @ (len(self._points), 1)).reshape(-1, 2).T
        ends, faces = self._points[edges[own]], np.stack([own, twin]) // 3
        (left, right), steps = self._normals[faces], ends[:, 1] - ends[:, 0]
        convex = (np.cross(left, right) * steps).sum(axis=1) > 0
        sharp = (left * right).sum(axis=1) < cos(_SHARP)
        upwards = self._normals[faces, 2] > 0.01
        on_slope = upwards.any(axis=0) & ~(upwards & self._level[faces]).any(axis=0)
        shallow = np.abs(steps[:, 2]) < _STEEP * np.hypot(steps[:, 0], steps[:, 1])
        ends = np.where(steps[:, np.newaxis, 2:] < 0, ends[:, ::-1], ends)
        return (ends - 3 * HAIR * (left + right)[:, np.newaxis])[convex & sharp & on_slope & shallow]

    def above(self, z: float) -> Region:
        if z not in self._shadows:
            # Under many overhangs it is much quicker to go on from the nearest shadow that is known.
            higher = min((each for each in self._shadows if each > z), default=None)
            if higher is None or not self._overhangs(z + HAIR, np.inf).any():
                self._shadows[z] = self.between(z, np.inf)
            else:
                self._shadows[z] = (self._shadows[higher] + self.between(z, higher + 2 * HAIR)).simplify(
                    HAIR / 2
                )
        return self._shadows[z]

    def between(self, low: float, high: float) -> Region:
        """All that it covers between two heights."""
        low, high = low + HAIR, high - HAIR
        if self.solid.is_empty():
            return Region()
        if high <= low or not (overhangs := self._overhangs(low, high)).any():
            return _without_slivers(self.solid.slice(low))
        # What the lowest section lacks has an underside between the two heights.
        faces = self._points[self._triangles[overhangs, ::-1]].tolist()
        outlines = (_cut_off(_cut_off(face, low, 1), high, -1) for face in faces)
        undersides = Region([np.array(each)[:, :2] for each in outlines if len(each) > 2])
        return _without_slivers(self.solid.slice(low) + offset(undersides, _SEAM, mitred=True))

    def _overhangs(self, low: float, high: float) -> NDArray[np.bool_]:
        """The triangles between two heights that face down; none if they cover next to nothing."""
        found = (self._plan_areas < 0) & (self._highs > low) & (self._lows < high)
        return found & (self._plan_areas[found].sum() < -1e-3)


def _cut_off(corners: list[list[float]], z: float, side: int) -> list[list[float]]:
    """The part of a face that lies above a height, or below it if `side` is -1."""
    kept = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        if within := (start[2] - z) * side >= 0:
            kept.append(start)
        if within != ((end[2] - z) * side >= 0):
            share = (z - start[2]) / (end[2] - start[2])
            kept.append([a + share * (b - a) for a, b in zip(start, end, strict=True)])
    return kept


def _without_slivers(area: Region) -> Region:
    """Faces that coincide leave skins, which would count as walls."""
    return offset(offset(area, -solids.SKIN, mitred=True), solids.SKIN, mitred=True).simplify(HAIR / 2)


def has_body(area: Region, thickness: float = 0.02) -> bool:
    return not offset(area, -thickness / 2, mitred=True).is_empty()
