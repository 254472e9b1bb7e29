"""How the components belong together: which instance each reference names, and where it stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.btlx.component import Component, Pose, guid_of
from kerfline.model.btlx.side import position_of
from kerfline.model.btlx.structure import COMPOSITES, REFERENCES
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, error, warning
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.frames import box_corners, inverse, transformed
from kerfline.model.node import Node

MAX_NESTING = 32
# A reference and a Transformation that put a corner further apart than this, in mm, disagree.
_DISAGREEMENT = 2.0


@dataclass(frozen=True, eq=False)
class Member:
    """One instance within a composite or rawpart."""

    component: Component
    instance: Pose
    matrix: Floats
    """From the member's coordinates to its holder's."""
    reference: Node


class Assembly:
    def __init__(self, components: Sequence[Component]) -> None:
        self.components = components
        self.findings: list[Finding] = []
        self._instances: dict[tuple[str, str], tuple[Component, Pose]] = {}
        self._members: dict[Component, list[Member]] = {}
        self._index()
        for component in components:
            if component.node.kind != "Part":
                self._resolve(component, ())
            if component.node.kind == "Element":
                self._check_layers(component)

    def members(self, holder: Component) -> list[Member]:
        return self._members.get(holder, [])

    def parts(self, holder: Component) -> list[Member]:
        """The part instances within a holder at any depth, each once."""
        return list({member.instance: member for member in self._parts(holder, set())}.values())

    def unheld(self) -> list[Component]:
        """What no composite holds in full, largest units first."""
        holders = (holder for holder in self._members if holder.node.kind in COMPOSITES)
        held = {member.instance for holder in holders for member in self._members[holder]}
        rank = [*reversed(COMPOSITES), "Part", "Rawpart"]
        loose = (each for each in self.components if not each.poses or not held.issuperset(each.poses))
        return sorted(loose, key=lambda each: rank.index(each.node.kind))

    def _parts(self, holder: Component, seen: set[Pose]) -> Iterator[Member]:
        for member in self.members(holder):
            if member.component.node.kind == "Part":
                yield member
            elif member.instance not in seen:
                seen.add(member.instance)
                for inner in self._parts(member.component, seen):
                    yield Member(
                        inner.component, inner.instance, member.matrix @ inner.matrix, inner.reference
                    )

    def _index(self) -> None:
        first_use: dict[str, Pose] = {}
        for component in self.components:
            for pose in component.poses:
                guid = pose.guid
                self._instances.setdefault((component.node.kind, guid), (component, pose))
                if guid and (first := first_use.setdefault(guid, pose)) is not pose:
                    message = f"Its GUID is also that of {first.node.path}; references go to the first."
                    self.findings.append(warning("repeated-guid", message, pose.node.path))

    def _resolve(self, holder: Component, outer: tuple[Component, ...]) -> None:
        if holder in self._members:
            return
        members = []
        for reference in holder.node.of_kind(*REFERENCES):
            kind = REFERENCES[reference.kind]
            found = self._instances.get((kind, guid_of(reference)))
            if found is None:
                message = f"No {kind} has a Transformation with this GUID, so the member is left out."
                self.findings.append(error("dangling-reference", message, reference.path))
            elif found[0] in (holder, *outer) or len(outer) >= MAX_NESTING:
                message = f"This {kind} holds itself or nests over {MAX_NESTING} deep, so it is left out."
                self.findings.append(error("cyclic-reference", message, reference.path))
            elif (matrix := self._pose_within(holder, reference, *found)) is not None:
                if kind != "Part":
                    self._resolve(found[0], (*outer, holder))
                members.append(Member(*found, matrix, reference))
        self._members[holder] = members

    def _pose_within(
        self, holder: Component, reference: Node, member: Component, pose: Pose
    ) -> Floats | None:
        # The picture goes by the Transformations, so the holder's cuts must too.
        placed = holder.node.kind in COMPOSITES and len(holder.poses) == 1
        drawn = inverse(holder.poses[0].matrix) @ pose.matrix if placed else None
        try:
            stated = position_of(reference)
        except GeometryError as fault:
            self.findings.append(
                error("bad-position", f"The reference places nothing: {fault}.", reference.path)
            )
            return drawn
        if drawn is None:
            return stated
        if member.size is not None and np.abs(drawn - stated).max() > 1e-6:
            corners = box_corners((0, 0, 0), member.size)
            if np.abs(transformed(drawn, corners) - transformed(stated, corners)).max() > _DISAGREEMENT:
                message = f"It puts {member.path} elsewhere than that one's Transformation, which is drawn."
                self.findings.append(warning("pose-mismatch", message, reference.path))
        return drawn

    def _check_layers(self, element: Component) -> None:
        layers = [
            each.component.node for each in self.members(element) if each.component.node.kind == "Layer"
        ]
        numbers = [layer["Layer"] for layer in layers]
        if 0 not in numbers:
            self.findings.append(warning("no-layer-0", "The element has no layer 0.", element.path))
        if len(set(numbers)) < len(numbers):
            self.findings.append(
                warning("repeated-layer", "Two of its layers have one number.", element.path)
            )
