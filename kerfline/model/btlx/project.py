"""One revision of a BTLx file."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from kerfline.model.btlx.assembly import Assembly
from kerfline.model.btlx.building import Building, Memo
from kerfline.model.btlx.component import Component, Record
from kerfline.model.btlx.machine import MACHINE_SIZES
from kerfline.model.btlx.picture import Picture
from kerfline.model.btlx.registry import is_processing
from kerfline.model.btlx.structure import COMPOSITES
from kerfline.model.content import Content, Options, Progress, no_progress
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding
from kerfline.model.node import Node
from kerfline.model.scene import Scene


def _view(name: str, label: str, help: str, *choices: str) -> Field:
    return Field(name, FieldType.CHOICE, help, default=choices[0], choices=choices, label=label, group="View")


VIEW_OPTIONS = (
    _view("colours", "Colours", "Plain timber, or the Colour that each part states.", "timber", "file"),
)


class Nodes(Mapping[str, Node]):
    """Finds a node by walking its path, so that an edit need not list them all again."""

    def __init__(self, root: Node, own: Sequence[Node], components: Mapping[str, Component]) -> None:
        self._root = root
        self._own = {node.path: node for node in (root, *own)}
        self._components = components

    def trail(self, path: str) -> list[Node]:
        """The nodes from the component down to the one at `path`."""
        first, *steps = path.split("/")
        trail = [self._components[first].node]
        for step in steps:
            wanted = f"{trail[-1].path}/{step}"
            child = next((each for each in trail[-1].children if each.path == wanted), None)
            if child is None:
                raise KeyError(path)
            trail.append(child)
        return trail

    def __getitem__(self, path: str) -> Node:
        return self._own.get(path) or self.trail(path)[-1]

    def __iter__(self) -> Iterator[str]:
        return (node.path for node in self._root.walk())

    def __len__(self) -> int:
        return sum(1 for _ in self._root.walk())


class Project(Content):
    format = "btlx"
    option_fields = (*VIEW_OPTIONS, *MACHINE_SIZES.values())
    nodes: Nodes

    def __init__(
        self, head: Record, components: Sequence[Component], version: str, options: Options, memo: Memo
    ) -> None:
        self.components = {component.path: component for component in components}
        self.root = replace(head.node, children=(*head.node.children, *(each.node for each in components)))
        self.nodes = Nodes(self.root, head.node.children, self.components)
        self._head = head
        self._version = version
        self._options = {field.name: options.get(field.name, field.default) for field in VIEW_OPTIONS}
        self._memo = memo
        self._building: Building | None = None

    @cached_property
    def assembly(self) -> Assembly:
        return Assembly(list(self.components.values()))

    def building(self, progress: Progress = no_progress) -> Building:
        if self._building is None:
            self._building = Building(self.assembly, self._memo, progress)
        return self._building

    def findings(self) -> Sequence[Finding]:
        own = (finding for component in self.components.values() for finding in component.findings)
        return [*self._head.findings, *own, *self.assembly.findings, *self.building().findings]

    def rows(self, path: str) -> Sequence[str]:
        if path == self.root.path:
            return [
                *(each.path for each in self.assembly.unheld()),
                *(n.path for n in self._head.node.children),
            ]
        if path not in self.components:
            return super().rows(path)
        component = self.components[path]
        held = () if component.node.kind == "Part" else self.assembly.members(component)
        members = dict.fromkeys(each.component.path for each in held)
        return [
            *members,
            *(n.path for n in sorted(component.node.children, key=lambda n: not is_processing(n))),
        ]

    def scene(self, progress: Progress = no_progress) -> Scene:
        return self._picture(progress).scene()

    def highlight(self, path: str) -> Scene:
        component = self.components.get(path.partition("/")[0])
        return self._picture().highlight(component, self.nodes.trail(path)) if component else Scene()

    def node_facts(self, path: str) -> dict[str, Any]:
        component = self.components.get(path)
        if component is None:
            return {}
        facts: dict[str, Any] = {"placements": len(component.transformations)}
        if component.node.kind not in COMPOSITES and component.workpiece:
            facts["solid"] = component.workpiece.carving.mesh.facts()
        if component.node.kind != "Part":
            facts["members"] = [each.instance.node.path for each in self.assembly.members(component)]
        return facts

    def facts(self) -> dict[str, Any]:
        return {"version": self._version}

    def summary(self) -> Sequence[tuple[str, str]]:
        parts = [each for each in self.components.values() if each.node.kind == "Part"]
        others = Counter(each.node.kind for each in self.components.values() if each.node.kind != "Part")
        processings = Counter(node.kind for node in self.root.walk() if is_processing(node))
        rows = [
            ("Format", f"BTLx {self._version}"),
            ("Project", self.root["Name"]),
            ("Parts", f"{len(parts)}, in {sum(len(each.transformations) for each in parts)} placements"),
            *((f"{kind}s", str(count)) for kind, count in others.items()),
            ("Processings", ", ".join(f"{count} {kind}" for kind, count in processings.most_common())),
        ]
        return [(caption, value) for caption, value in rows if value]

    def _picture(self, progress: Progress = no_progress) -> Picture:
        return Picture(self.assembly, self.building(progress), self._options, self._memo)
