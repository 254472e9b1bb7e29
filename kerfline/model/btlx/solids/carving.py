"""A blank less its cuts, with each face knowing the processing that made it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from itertools import accumulate, compress

import numpy as np

from kerfline.model.btlx.solids.cuts import Cut
from kerfline.model.btlx.solids.offcuts import without_offcuts
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, Integers
from kerfline.model.geometry.bores import Bore, Faces, apart
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.solids import Solid
from kerfline.model.geometry.transforms import transformed

_TOUCHING = 0.05
HAIR = 0.01
"""A cut that goes no deeper than this, in mm, removes nothing."""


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
        return self.cut.solid if self.pose is None else solids.placed(self.cut.solid, self.pose)

    @property
    def bore(self) -> Bore | None:
        bore = self.cut.bore
        return bore if bore is None or self.pose is None else bore.placed(self.pose)


@dataclass(frozen=True, eq=False)
class Carving:
    mesh: Mesh
    owners: tuple[str, ...]
    """A path for each tag of the mesh. Those of the part itself count from the part."""
    pieces: int
    freeing: frozenset[str] = frozenset()
    """The saw cuts whose offcut is left out."""

    @cached_property
    def tags(self) -> dict[int, int]:
        """The tag for each original id among the solid's faces."""
        return _fresh_ids(len(self.owners))

    @cached_property
    def solid(self) -> Solid:
        return solids.from_mesh(self.mesh, min(self.tags)) if len(self.mesh.triangles) else Solid()


def _fresh_ids(count: int) -> dict[int, int]:
    first = Solid.reserve_ids(count)
    return {first + tag: tag for tag in range(count)}


def carve(
    blank: Solid, size: Floats, cuts: Sequence[Applied], sawn: Collection[str] | None = None
) -> Carving:
    """The part's own saw cuts drop what they free; with `sawn`, only those of that path."""
    owners = ("", *(each.owner + path for each in cuts for path in each.cut.paths))
    firsts = dict(zip(cuts, accumulate((len(each.cut.paths) for each in cuts), initial=1), strict=False))
    tags = _fresh_ids(len(owners))
    first_id = min(tags)
    bores = _lone_bores(cuts)
    solid, due = blank, [each for each in cuts if each not in bores]
    freeing: set[int] = set()
    while True:
        tools = [_snapped(each.solid, size).as_original(first_id + firsts[each]) for each in due]
        solid, pieces = _less(solid, tools)
        if len(pieces) > 1:
            solid, pieces, freed = without_offcuts(solid, pieces, tags, _kerfs(firsts, sawn))
            freeing |= freed
        mesh = solids.to_mesh(solid, tags)
        if not bores:
            break
        faces = Faces(mesh)
        mouths = dict(zip(bores, faces.mouths(list(bores.values())), strict=True))
        # The holes that are not clean go to manifold3d, which changes the faces for the rest.
        due = [each for each in bores if not mouths[each]]
        if not due:
            mesh = faces.bored([(bore, mouths[each] or [], firsts[each]) for each, bore in bores.items()])
            break
        bores = {each: bore for each, bore in bores.items() if mouths[each]}
    for each in (each for each in cuts if each.cut.links):
        linked = np.flatnonzero(mesh.tags == firsts[each])
        mesh.tags[linked] += _nearest_link(each, mesh.points[mesh.triangles[linked]].mean(axis=1))
    return Carving(mesh, owners, len(pieces), frozenset(owners[tag] for tag in freeing))


def _kerfs(tags: dict[Applied, int], sawn: Collection[str] | None) -> dict[int, Floats]:
    own = ((each.cut, tag) for each, tag in tags.items() if not each.owner)
    allowed = ((cut, tag) for cut, tag in own if sawn is None or cut.path in sawn)
    return {tag: cut.waste_side for cut, tag in allowed if cut.waste_side is not None}


def _lone_bores(cuts: Sequence[Applied]) -> dict[Applied, Bore]:
    bores = {each: bore for each in cuts if (bore := each.bore) and min(bore.radius, bore.length) > _TOUCHING}
    return dict(compress(bores.items(), apart(list(bores.values())))) if bores else {}


def _less(solid: Solid, tools: Sequence[Solid]) -> tuple[Solid, list[Solid]]:
    """Without skins, and the pieces that it is in."""
    solid = solids.difference(solid, tools)
    pieces = solids.pieces(solid) if tools else [solid]
    if sum(piece.num_tri() for piece in pieces) != solid.num_tri():
        solid = solids.without_skins(solid)
    return solid, pieces


def touches(cut: Solid, wood: Solid) -> bool:
    return not cut.is_empty() and (not (cut ^ wood).is_empty() or cut.min_gap(wood, _TOUCHING) < _TOUCHING)


class CutContact(IntEnum):
    NONE = 0
    TOUCHES = 1
    CUTS = 2
    """It takes more off the blank than the rounding of a file explains."""


def contact(cut: Cut, pose: Floats, size: Floats) -> CutContact:
    """`pose` leads to the blank's coordinates. The cut's edges settle most cases without manifold3d."""
    enters = _edges_enter(cut, pose, size)
    if enters is False:
        return CutContact.NONE
    if enters is None:
        tool = solids.placed(cut.solid, pose)
        if (tool ^ solids.box(ORIGIN + HAIR, size - HAIR)).is_empty():
            return CutContact.TOUCHES if touches(tool, solids.box(ORIGIN, size)) else CutContact.NONE
    return CutContact.TOUCHES if is_hairline(cut) else CutContact.CUTS


def is_hairline(cut: Cut) -> bool:
    """Whether the cut itself has next to no thickness, wherever it stands."""
    if cut.bore:
        return min(cut.bore.length, cut.bore.radius) <= HAIR
    return 2 * cut.solid.volume() <= HAIR * cut.solid.surface_area()


def trims_flush(cut: Cut, pose: Floats, size: Floats) -> bool:
    """For a cut that removes nothing: whether it squares an end, or traces an edge, that is true already.

    Exporters write such cuts for every part, since the real blank is oversize.
    """
    if not (cut.docking or cut.edging):
        return False
    touched = solids.placed(cut.solid, pose) ^ solids.box(ORIGIN - _TOUCHING, size + _TOUCHING)
    if touched.is_empty():
        return False
    spans = np.ptp(solids.bounds(touched), axis=0)
    return bool((spans[1:] >= size[1:]).all() if cut.docking else np.median(spans) > 10 * _TOUCHING)


def _edges_enter(cut: Cut, pose: Floats, size: Floats) -> bool | None:
    """Whether the cut goes into the blank; `None` where its edges do not settle that."""
    # One row for each axis, which NumPy reduces far quicker than one column.
    starts, ends = pose[:3, :3] @ cut.edges + pose[:3, 3:]
    if not starts.size or np.maximum(starts.min(axis=1) - size, -starts.max(axis=1)).max() > _TOUCHING:
        return False
    steps = np.where(ends == starts, 1e-30, ends - starts)
    # The shares of each edge at which it passes the blank's planes.
    near, far = (HAIR - starts) / steps, (size[:, np.newaxis] - HAIR - starts) / steps
    enters, leaves = np.minimum(near, far).max(axis=0), np.maximum(near, far).min(axis=0)
    return True if (np.maximum(enters, 0) <= np.minimum(leaves, 1)).any() else None


def _snapped(tool: Solid, size: Floats) -> Solid:
    """Corners that miss a face of the blank only by rounding go onto it, lest they leave a skin."""
    middle = size / 2

    def snap(points: Floats) -> Floats:
        faces = (points > middle) * size
        return np.where(np.abs(points - faces) < solids.SKIN, faces, points)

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
