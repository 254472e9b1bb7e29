"""A blank less its cuts, with each face knowing the processing that made it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.btlx.cuts import Cut
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.frames import transformed
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.solids import Solid

_TOUCHING = 0.05


@dataclass(frozen=True, eq=False)
class Applied:
    """A cut on its way into a part."""

    cut: Cut
    owner: str = ""
    """The path of the composite that it belongs to; empty for the part's own."""
    pose: Floats | None = None
    """From that composite's coordinates to the part's."""

    @property
    def solid(self) -> Solid:
        return self.cut.removed if self.pose is None else solids.placed(self.cut.removed, self.pose)


@dataclass(frozen=True, eq=False)
class Carving:
    solid: Solid
    mesh: Mesh
    owners: tuple[str, ...]
    """A path for each tag of the mesh. Those of the part itself count from the part."""
    pieces: int
    tags: dict[int, int]
    """The tag for each original id among the solid's faces."""


def carve(blank: Solid, size: Floats, cuts: Sequence[Applied]) -> Carving:
    tools = [_snapped(each.solid, size).as_original() for each in cuts]
    solid = solids.difference(blank, tools)
    pieces = solids.pieces(solid) if tools else [solid]
    if tools and sum(piece.num_tri() for piece in pieces) != solid.num_tri():
        solid = solids.without_skins(solid)
    owners = ["", *(each.owner + path for each in cuts for path in each.cut.paths)]
    firsts = np.cumsum([1, *(len(each.cut.paths) for each in cuts)]).tolist()
    tags = {tool.original_id(): tag for tool, tag in zip(tools, firsts, strict=False)}
    mesh = solids.to_mesh(solid, tags)
    for each, first in zip(cuts, firsts, strict=False):
        if each.cut.links:
            faces = np.flatnonzero(mesh.tags == first)
            mesh.tags[faces] += _nearest_link(each, mesh.points[mesh.triangles[faces]].mean(axis=1))
    return Carving(solid, mesh, tuple(owners), len(pieces), tags)


def touches(cut: Solid, wood: Solid) -> bool:
    return not cut.is_empty() and (not (cut ^ wood).is_empty() or cut.min_gap(wood, _TOUCHING) < _TOUCHING)


def _snapped(tool: Solid, size: Floats) -> Solid:
    """Corners that miss a face of the blank only by rounding go onto it, lest they leave a skin."""

    def snap(points: Floats) -> Floats:
        snapped = np.where(np.abs(points) < solids.SKIN, 0, points)
        return np.where(np.abs(points - size) < solids.SKIN, size, snapped)

    return tool.warp_batch(snap)


def _nearest_link(applied: Applied, points: Floats) -> Integers:
    distances = []
    for _, segments in applied.cut.links:
        starts, ends = (segments if applied.pose is None else transformed(applied.pose, segments)).swapaxes(
            0, 1
        )
        steps, offsets = ends - starts, points[:, np.newaxis] - starts
        shares = np.clip((offsets * steps).sum(axis=2) / np.maximum((steps**2).sum(axis=1), 1e-12), 0, 1)
        distances.append(np.linalg.norm(offsets - shares[..., np.newaxis] * steps, axis=2).min(axis=1))
    return np.argmin(distances, axis=0)
