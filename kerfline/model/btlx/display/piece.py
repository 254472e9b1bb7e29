"""The picture of one piece: in its place, or alone and lying flat."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.btlx.assembly.building import Building, EqualInstances
from kerfline.model.btlx.assembly.component import Component
from kerfline.model.btlx.assembly.nesting import Nesting
from kerfline.model.btlx.assembly.pieces import top_of
from kerfline.model.btlx.display.scene import DrawnParts, SceneBuilder
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.btlx.solids.reference_side import SurfaceMark, side_transform
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.geometry.solids import Solid
from kerfline.model.geometry.transforms import box_corners, inverse, transform, transformed
from kerfline.model.pieces import PieceDetails
from kerfline.model.scene import Lines
from kerfline.runtime.memo import Memo

# A wall's nails and pen lines count as on a piece up to this far, in mm, beside its blank.
_BESIDE = 0.5


def _instances(layout: Building | Nesting, part: Component, piece: str) -> list[EqualInstances]:
    found = []
    for group in layout.instances.get(part.path, ()):
        if not group.poses:
            found.append(group)
        elif at := [at for at, pose in enumerate(group.poses) if part.piece_of(pose) == piece]:
            found.append(replace(group, poses=(group.poses[at[0]],), placements=group.placements[at[:1]]))
    return found


def in_place(whole: SceneBuilder, part: Component, piece: str) -> SceneBuilder:
    """Without the pieces that are equal to it."""
    layout = copy(whole.layout)
    layout.instances = {**layout.instances, part.path: _instances(layout, part, piece)}
    return replace(whole, layout=layout, memo=Memo(), drawn=DrawnParts())


def alone(whole: SceneBuilder, part: Component, piece: str) -> "LonePiece":
    """On its broader side, with the cuts of the composites that it stands in."""
    own = _instances(whole.layout, part, piece)[:1]
    if not own and part.workpiece:
        own = [EqualInstances(part, part.workpiece.carving, (), np.eye(4)[np.newaxis])]
    flat = np.eye(4) if part.size is None or part.size[1] > part.size[2] else transform(y=(0, 0, 1))
    machinings = {}
    for holder in whole.assembly.above([part]) if own and own[0].poses else ():
        held = (each for each in whole.assembly.parts(holder) if each.instance is own[0].poses[0])
        if (machining := whole.layout.machinings.get(holder.path)) and (member := next(held, None)):
            placement = flat @ inverse(member.matrix)
            machinings[holder.path] = replace(machining, placements=placement[np.newaxis])
    layout = copy(whole.layout)
    layout.instances = {part.path: [replace(each, placements=flat[np.newaxis]) for each in own]}
    layout.machinings = machinings
    return LonePiece(whole.assembly, layout, whole.options, Memo(), DrawnParts(), part, piece, flat)


@dataclass(frozen=True, eq=False)
class LonePiece(SceneBuilder):
    part: Component
    piece: str
    flat: Floats
    """From the part's coordinates to the scene's."""

    def details(self) -> PieceDetails:
        part, size = self.part, self.part.size
        sides = []
        for number in range(1, 7) if size is not None else ():
            assert size is not None
            normal = side_transform(number, size)[:3, 2]
            point = size / 2 * (1 + normal)
            if number <= 4:
                point[0] = size[0] * number / 5  # On a beam, the four names would lie on one another.
            sides.append((transformed(self.flat, point), self.flat[:3, :3] @ normal))
        own = [each.path for each in part.node.children if is_processing(each) or each.kind == "Outline"]
        scene = self.scene()
        reached = {body.owners[tag] for body in scene.bodies for tag in np.unique(body.mesh.tags)}
        reached.update(owner for lines in scene.lines for owner in lines.owners)
        holders = dict.fromkeys(top_of(each) for each in sorted(reached) if top_of(each) != part.path)
        made = (
            (node.path, holder)
            for holder in holders
            for node in self.assembly.named(holder).node.children
            if any(each.path in reached for each in node.walk())
        )
        return PieceDetails(self.piece, sides, [*((path, None) for path in own), *made])

    def lines(
        self, marks: Iterable[tuple[str, SurfaceMark]], component: Component, placements: Floats
    ) -> tuple[Lines, ...]:
        if component is not self.part and self.part.size is not None and len(placements):
            to_part, size = inverse(self.flat) @ placements[0], self.part.size
            cut = (
                (path, replace(each, segments=_within(each.segments, to_part, size))) for path, each in marks
            )
            marks = [(path, each) for path, each in cut if len(each.segments)]
        return super().lines(marks, component, placements)

    def _wood(self, component: Component) -> Solid:
        if component is self.part or self.part.size is None or not len(placed := self.placements(component)):
            return super()._wood(component)
        return solids.hull(transformed(inverse(placed[0]) @ self.flat, box_corners(ORIGIN, self.part.size)))


def _within(segments: Floats, to_part: Floats, size: Floats) -> Floats:
    """The stretches of some segments that lie on or in a blank."""
    local = transformed(to_part, segments)
    start, step = local[:, 0], local[:, 1] - local[:, 0]
    walls = (np.array([ORIGIN - _BESIDE, size + _BESIDE]) - start[:, np.newaxis]) / np.where(
        np.abs(step) < 1e-12, 1e-12, step
    )[:, np.newaxis]
    first, last = np.maximum(walls.min(axis=1).max(axis=1), 0), np.minimum(walls.max(axis=1).min(axis=1), 1)
    # A line that only ends at the blank, or passes its corner, is not on it.
    kept = ((last - first) * np.linalg.norm(step, axis=1) > 2 * _BESIDE) | ((first == 0) & (last == 1))
    shares = np.stack([first, last], axis=1)[kept, :, np.newaxis]
    return np.asarray(segments[kept, :1] + shares * (segments[kept, 1:] - segments[kept, :1]))
