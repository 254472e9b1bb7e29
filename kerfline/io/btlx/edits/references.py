"""Keeps the references to an instance right when it moves or goes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from kerfline.io.btlx.edits.text_positions import TextPositions
from kerfline.io.btlx.reading import ProjectReading
from kerfline.model.btlx.assembly.component import Component, guid_of
from kerfline.model.btlx.content import BtlxContent
from kerfline.model.btlx.schema.project_elements import COMPOSITES, REFERENCES
from kerfline.model.btlx.solids.reference_side import position_of
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import inverse
from kerfline.model.node import Node
from kerfline.model.source import Patch

_COLUMNS = {"ReferencePoint": 3, "XVector": 0, "YVector": 1}


def orphaned(project: BtlxContent, doomed: Sequence[Node]) -> list[Node]:
    """The references and InsulationAreas that would name nothing without `doomed`."""
    going = {node for each in doomed for node in each.walk() if node.kind == "Transformation"}
    if not going:
        return []
    named = [(each.node.kind, node) for each in project.components.values() for node in each.transformations]
    lost = {(kind, guid_of(node)) for kind, node in named if node in going}
    lost -= {(kind, guid_of(node)) for kind, node in named if node not in going}
    return [node for node in project.root.walk() if target_of(node) in lost]


def target_of(node: Node) -> tuple[str, str] | None:
    """The kind and GUID of the instance that a node names."""
    if node.kind in REFERENCES:
        return REFERENCES[node.kind], guid_of(node)
    return ("Part", guid) if (guid := guid_of(node, "PartRefGUID")) else None


def following(reading: ProjectReading, node: Node, name: str, value: Any) -> list[Patch]:
    """For a new value of a Transformation: a composite takes its members along, and references follow."""
    project = reading.content
    holders = [each for each in project.components.values() if each.node.kind in COMPOSITES]
    if not holders:
        return []
    try:
        moved = {node: position_of(replace(node, stated={**node.stated, name: value}))}
    except GeometryError:
        return []  # The instance has the finding, and the next edit of it brings the rest along.
    _carry(project, project.components[node.parent or ""], moved[node], moved)
    poses = {**moved, **dict(_references(project, holders, moved))}
    del poses[node]
    if not poses:
        return []
    places = TextPositions(reading)
    return [
        patch
        for each, matrix in poses.items()
        for field, column in _COLUMNS.items()
        if (vector := _changed(each[field], matrix[:3, column]))
        for patch in places.set(each, field, vector)
    ]


def _carry(project: BtlxContent, holder: Component, matrix: Floats, moved: dict[Node, Floats]) -> None:
    if holder.node.kind in COMPOSITES and len(holder.transformations) == 1:
        for member in project.assembly.members(holder):
            if member.instance.node not in moved:
                moved[member.instance.node] = matrix @ member.matrix
                _carry(project, member.component, matrix @ member.matrix, moved)


def _references(
    project: BtlxContent, holders: Sequence[Component], moved: dict[Node, Floats]
) -> Iterator[tuple[Node, Floats]]:
    """A rawpart's references are left out: they hold the nesting, and not the building."""
    first: dict[tuple[str, str] | None, Node] = {}
    for component in project.components.values():
        for node in component.transformations:
            first.setdefault((component.node.kind, guid_of(node)), node)
    for holder in holders:
        if len(holder.poses) == 1 and holder.poses[0].node not in moved:
            for reference in holder.node.of_kind(*REFERENCES):
                if (instance := first.get(target_of(reference))) and instance in moved:
                    yield reference, inverse(holder.poses[0].matrix) @ moved[instance]


def _changed(old: Sequence[float] | None, new: Floats) -> tuple[float, ...] | None:
    """A coordinate that only rounding would change keeps its digits."""
    if old is None:
        return tuple(new.round(9).tolist())
    pairs = zip(old, new.round(9).tolist(), strict=True)
    vector = tuple(before if abs(before - after) < 1e-6 else after for before, after in pairs)
    return None if vector == tuple(old) else vector
