"""Every part instance as it is finally cut: by its own processings and by those of its composites."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.btlx.assembly import Assembly, Member
from kerfline.model.btlx.carving import Applied, Carving, touches
from kerfline.model.btlx.component import Component, Pose, misses
from kerfline.model.btlx.cuts import Cutting, rooted
from kerfline.model.btlx.registry import is_processing
from kerfline.model.btlx.structure import COMPOSITES
from kerfline.model.content import Progress
from kerfline.model.finding import Finding, note, warning
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.geometry.frames import box_corners, frame, inverse, transformed
from kerfline.model.memo import Memo

AISLE = 200.0
"""The gap, in mm, between parts that the file does not place."""


@dataclass(frozen=True, eq=False)
class Instances:
    """Instances of one part that are cut alike."""

    component: Component
    carving: Carving
    poses: tuple[Pose, ...]
    """Empty for a part that the file does not place."""
    placements: Floats


@dataclass(frozen=True, eq=False)
class Machining:
    """A composite's or rawpart's own processings, and the members that each one reaches."""

    cutting: Cutting
    applied: dict[Pose, tuple[Applied, ...]]
    placements: Floats
    findings: tuple[Finding, ...]


class Building:
    def __init__(self, assembly: Assembly, memo: Memo) -> None:
        self.findings: list[Finding] = []
        self.machinings: dict[Component, Machining] = {}
        self.instances: dict[Component, Sequence[Instances]] = {}
        self._assembly = assembly
        self._memo = memo

    def run(self, progress: Progress) -> "Building":
        assembly = self._assembly
        parts = [each for each in assembly.components if each.node.kind == "Part"]
        holders = [each for each in assembly.components if each.node.kind in COMPOSITES]
        applied: dict[Pose, tuple[Applied, ...]] = {}
        for done, holder in enumerate(holders):
            progress(done, len(assembly.components))
            machining = self._machining(holder, assembly)
            for pose, cuts in machining.applied.items() if machining else ():
                applied[pose] = applied.get(pose, ()) + cuts
        shelf = _shelved(parts)
        for done, part in enumerate(parts, len(holders)):
            progress(done, len(assembly.components))
            self._add(part, tuple(applied.get(pose, ()) for pose in part.poses), shelf.get(part))
        if shelf:
            message = "Parts without a Transformation are laid out side by side, once each."
            self.findings += [note("not-placed", message, part.path) for part in shelf]
        self._memo.age()
        return self

    def _add(self, part: Component, cuts: tuple[tuple[Applied, ...], ...], shelf: float | None) -> None:
        instances, findings = self._memo.get((part, cuts, shelf), lambda: _instances(part, cuts, shelf))
        self.instances[part] = instances
        self.findings += findings

    def _machining(self, holder: Component, assembly: Assembly) -> Machining | None:
        if holder.size is None or not any(
            is_processing(n) or n.kind == "Outline" for n in holder.node.children
        ):
            return None
        members = [each for each in assembly.parts(holder) if each.component.size is not None]
        key = (holder, tuple((each.instance, each.matrix.tobytes()) for each in members))
        machining = self.machinings[holder] = self._memo.get(key, lambda: machined(holder, members))
        self.findings += machining.findings
        return machining


def member_box(member: Member) -> Floats:
    """The corners of a member's blank, in its holder's coordinates."""
    assert member.component.size is not None
    return transformed(member.matrix, box_corners(ORIGIN, member.component.size))


def machined(holder: Component, members: list[Member]) -> Machining:
    assert holder.size is not None
    boxes = np.array([member_box(each) for each in members]).reshape(-1, 8, 3)
    lows, highs = boxes.min(axis=1), boxes.max(axis=1)
    corners = np.vstack([ORIGIN, holder.size, lows + solids.SKIN, highs - solids.SKIN])
    cutting = holder.cutting(np.array([corners.min(axis=0), corners.max(axis=0)])).run()
    findings = list(cutting.findings)
    if not members and any(cut.cuts_wood for cut in cutting.cuts):
        findings.append(warning("not-drawn", "It holds no parts, so its processings cut nothing.", ""))
    applied: dict[Pose, tuple[Applied, ...]] = {}
    for cut in (cut for cut in cutting.cuts if cut.cuts_wood):
        near = ((lows < cut.bounds[1] + solids.SKIN) & (highs > cut.bounds[0] - solids.SKIN)).all(axis=1)
        reached = [index for index in np.flatnonzero(near) if touches(cut.removed, solids.hull(boxes[index]))]
        for member in (members[index] for index in reached):
            step = Applied(cut, holder.path, inverse(member.matrix))
            applied[member.instance] = (*applied.get(member.instance, ()), step)
        if members and not reached:
            findings.append(misses(cut))
    placements = [pose.matrix for pose in holder.poses] or [
        each.instance.matrix @ inverse(each.matrix) for each in members[:1]
    ]
    return Machining(
        cutting, applied, np.array(placements).reshape(-1, 4, 4), tuple(rooted(findings, holder.node))
    )


def _instances(
    part: Component, cuts: tuple[tuple[Applied, ...], ...], shelf: float | None
) -> tuple[list[Instances], list[Finding]]:
    workpiece = part.workpiece
    if workpiece is None:
        return [], []
    if shelf is not None:
        # Lying on side 1, with its height upwards.
        place = frame((0, shelf, 0), y=(0, 0, 1))
        return [Instances(part, workpiece.carving, (), place[np.newaxis])], part.solid_findings
    groups = [(workpiece.carving, [pose for pose, more in zip(part.poses, cuts, strict=True) if not more])]
    groups += [(workpiece.carved(more), [pose]) for pose, more in zip(part.poses, cuts, strict=True) if more]
    instances = [
        Instances(part, carving, tuple(poses), np.array([pose.matrix for pose in poses]))
        for carving, poses in groups
        if poses
    ]
    return instances, [*part.solid_findings, *_cut_away(instances, workpiece.carving)]


def _cut_away(instances: list[Instances], own: Carving) -> Iterator[Finding]:
    for each in instances:
        if own.pieces and not each.carving.pieces:
            message = "Its composite's processings leave nothing of this instance."
            yield warning("nothing-left", message, each.poses[0].node.path)


def _shelved(parts: Sequence[Component]) -> dict[Component, float]:
    """For each part that has no place, the y at which it is laid down, clear of the others."""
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
    return {part: float(end) for (part, _), end in zip(loose, ends, strict=True)}
