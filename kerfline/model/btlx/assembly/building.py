"""Every part instance as it is finally cut: by its own processings and by those of its composites."""

from collections.abc import Hashable, Iterator, Sequence
from contextlib import closing
from copy import copy
from dataclasses import dataclass
from itertools import chain

import numpy as np

from kerfline.model.btlx.assembly.component import Component, ComponentPlacement, with_workpieces
from kerfline.model.btlx.assembly.members import Assembly, Member
from kerfline.model.btlx.schema.project_elements import COMPOSITES
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.btlx.solids.carving import Applied, Carving, CutContact, contact, trims_flush
from kerfline.model.btlx.solids.cut_blank import misses
from kerfline.model.btlx.solids.cuts import CutBuilder, rooted
from kerfline.model.finding import Finding, FindingsByNode, note, warning
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.geometry.transforms import box_corners, inverse, transform, transformed
from kerfline.model.progress import Progress
from kerfline.runtime.gc_pause import gc_paused
from kerfline.runtime.memo import Memo

AISLE = 200.0
"""The gap, in mm, between parts that the file does not place."""


@dataclass(frozen=True, eq=False)
class EqualInstances:
    """Instances of one part that are cut alike."""

    component: Component
    carving: Carving
    poses: tuple[ComponentPlacement, ...]
    """Empty for a part that the file does not place."""
    placements: Floats


@dataclass(frozen=True, eq=False)
class CompositeCuts:
    """A composite's or rawpart's own processings, and the members that each one reaches."""

    cutting: CutBuilder
    applied: dict[ComponentPlacement, tuple[Applied, ...]]
    placements: Floats
    findings: tuple[Finding, ...]


class Building:
    """Empty until it is run. What it holds is by the component's path."""

    def __init__(self, assembly: Assembly, memo: Memo) -> None:
        self.machinings: dict[str, CompositeCuts] = {}
        self.instances: dict[str, Sequence[EqualInstances]] = {}
        self.findings = FindingsByNode()
        self._shelf: dict[str, float] = {}
        self._assembly = assembly
        self._memo = memo

    def run(self, progress: Progress) -> "Building":
        components = self._assembly.components
        self._shelf = _shelved(components)
        self._build(components, progress)
        return self

    def revised(self, assembly: Assembly, progress: Progress) -> "Building | None":
        """With only that cut again which edits concern; `None` if they changed who holds whom."""
        changed = assembly.changes(self._assembly)
        if changed is None:
            return None
        building = copy(self)
        building._assembly, building.findings = assembly, FindingsByNode(self.findings)
        building.machinings, building.instances = dict(self.machinings), dict(self.instances)
        concerned = [*changed, *assembly.above(changed)]
        for holder in [each for each in concerned if each.path in self.machinings or _machines(each)]:
            concerned += [each.component for each in assembly.parts(holder)]
        if self._shelf and any(_room(each) != _room(self._assembly.named(each.path)) for each in changed):
            building._shelf = _shelved(assembly.components)
            concerned += [assembly.named(path) for path, _ in building._shelf.items() ^ self._shelf.items()]
        building._build(list(dict.fromkeys(concerned)), progress)
        return building

    def _build(self, components: Sequence[Component], progress: Progress) -> None:
        holders = [each for each in components if each.node.kind in COMPOSITES]
        parts = [each for each in components if each.node.kind == "Part"]
        done = 0
        ready = with_workpieces(parts, lambda: progress(done, len(components)))
        with gc_paused(), closing(ready):
            for done, component in enumerate(chain(holders, ready)):
                progress(done, len(components))
                (self._add_holder if done < len(holders) else self._add_part)(component)
        self._memo.age()

    def _add_part(self, part: Component) -> None:
        holders = (self.machinings.get(each.path) for each in self._assembly.above([part]))
        applied = [machining.applied for machining in holders if machining]
        cuts = tuple(tuple(cut for each in applied for cut in each.get(pose, ())) for pose in part.poses)
        shelf = self._shelf.get(part.path)
        built = self._memo.get((part, cuts, shelf), lambda: _instances(part, cuts, shelf))
        self.instances[part.path], self.findings[part.path] = built

    def _add_holder(self, holder: Component) -> None:
        if not _machines(holder):
            self.machinings.pop(holder.path, None)
            self.findings[holder.path] = ()
            return
        members = [each for each in self._assembly.parts(holder) if each.component.size is not None]
        key = (holder, arrangement(members))
        machining = self.machinings[holder.path] = self._memo.get(key, lambda: machined(holder, members))
        self.findings[holder.path] = machining.findings


def _machines(holder: Component) -> bool:
    """Whether it is a composite with cuts of its own."""
    cuts = (is_processing(node) or node.kind == "Outline" for node in holder.node.children)
    return holder.node.kind in COMPOSITES and holder.size is not None and any(cuts)


def _room(part: Component) -> list[bytes]:
    """All of it that the shelf depends on."""
    return [] if part.size is None else [part.size.tobytes(), *(pose.matrix.tobytes() for pose in part.poses)]


def arrangement(members: Sequence[Member]) -> Hashable:
    """All of some members that their holder's cuts depend on."""
    return tuple((each.instance, each.matrix.tobytes()) for each in members)


def member_box(member: Member) -> Floats:
    """The corners of a member's blank, in its holder's coordinates."""
    return transformed(member.matrix, box_corners(ORIGIN, _size(member)))


def _size(member: Member) -> Floats:
    assert member.component.size is not None
    return member.component.size


def machined(holder: Component, members: list[Member]) -> CompositeCuts:
    assert holder.size is not None
    boxes = np.array([member_box(each) for each in members]).reshape(-1, 8, 3)
    lows, highs = boxes.min(axis=1), boxes.max(axis=1)
    corners = np.vstack([ORIGIN, holder.size, lows + solids.SKIN, highs - solids.SKIN])
    cutting = holder.cutting(np.array([corners.min(axis=0), corners.max(axis=0)])).run()
    findings = list(cutting.findings)
    if not members and any(cut.cuts_wood for cut in cutting.cuts):
        findings.append(
            warning(
                "not-drawn",
                "It holds no parts, so its processings cut nothing. Check whether parts are missing from the "
                "export.",
                "",
            )
        )
    applied: dict[ComponentPlacement, tuple[Applied, ...]] = {}
    cuts, useful = [cut for cut in cutting.cuts if cut.cuts_wood], set()
    for cut in cuts:
        near = ((lows < cut.bounds[1] + solids.SKIN) & (highs > cut.bounds[0] - solids.SKIN)).all(axis=1)
        nearby = ((members[index], inverse(members[index].matrix)) for index in np.flatnonzero(near))
        reached = [(each, pose, contact(cut, pose, _size(each))) for each, pose in nearby]
        for member, pose, how in reached:
            if how is not CutContact.NONE:
                step = Applied(cut, holder.path, pose)
                applied[member.instance] = (*applied.get(member.instance, ()), step)
        # A cut that squares an end may pass a hair outside it, and so reach no member.
        flush = (trims_flush(cut, inverse(each.matrix), _size(each)) for each in members)
        if any(how is CutContact.CUTS for *_, how in reached) or any(flush):
            useful.add(cut.path)
    findings += [misses(cut) for cut in cuts if members and cut.path not in useful]
    placements = [pose.matrix for pose in holder.poses] or [
        each.instance.matrix @ inverse(each.matrix) for each in members[:1]
    ]
    return CompositeCuts(
        cutting, applied, np.array(placements).reshape(-1, 4, 4), tuple(rooted(findings, holder.node))
    )


def _instances(
    part: Component, cuts: tuple[tuple[Applied, ...], ...], shelf: float | None
) -> tuple[list[EqualInstances], tuple[Finding, ...]]:
    workpiece = part.workpiece
    if workpiece is None:
        return [], ()
    if shelf is not None:
        # Lying on side 1, with its height upwards.
        place = transform((0, shelf, 0), y=(0, 0, 1))
        message = (
            "The file does not say where some parts stand, so they are laid out side by side, once each. "
            "That does not change their cuts."
        )
        if part.transformations:
            message = "Its position cannot be used, so it is drawn once, beside the other parts."
        findings = (*part.solid_findings, note("not-placed", message, part.path))
        return [EqualInstances(part, workpiece.carving, (), place[np.newaxis])], findings
    groups = [(workpiece.carving, [pose for pose, more in zip(part.poses, cuts, strict=True) if not more])]
    faults: list[Finding] = []
    for pose, more in zip(part.poses, cuts, strict=True):
        if more:
            groups.append((workpiece.carved(more, pose.node.path, faults), [pose]))
    instances = [
        EqualInstances(part, carving, tuple(poses), np.array([pose.matrix for pose in poses]))
        for carving, poses in groups
        if poses
    ]
    return instances, (*part.solid_findings, *faults, *_cut_away(instances, workpiece.carving))


def _cut_away(instances: list[EqualInstances], own: Carving) -> Iterator[Finding]:
    for each in instances:
        if own.pieces and not each.carving.pieces:
            message = (
                "The processings of the wall or layer that holds this piece leave nothing of it. Check "
                "their positions."
            )
            yield warning("nothing-left", message, each.poses[0].node.path)


def _shelved(components: Sequence[Component]) -> dict[str, float]:
    """For each part that has no place, the y at which it is laid down, clear of the others."""
    parts = [each for each in components if each.node.kind == "Part"]
    loose = [(part, part.size) for part in parts if not part.poses and part.size is not None]
    if not loose:
        return {}
    reaches = [
        transformed(pose.matrix, box_corners(ORIGIN, part.size))[:, 1].max()
        for part in parts
        if part.size is not None
        for pose in part.poses
    ]
    ends = max(reaches, default=-AISLE) + np.cumsum([size[2] + AISLE for _, size in loose])
    return {part.path: float(end) for (part, _), end in zip(loose, ends, strict=True)}
