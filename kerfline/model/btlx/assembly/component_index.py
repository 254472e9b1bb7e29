"""A project's components and nodes by path, as views, so that an edit need not list them all again."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from kerfline.model.btlx.assembly.component import Component
from kerfline.model.node import Node


class ComponentIndex(Mapping[str, Component]):
    """The components in file order."""

    def __init__(self, components: Sequence[Component], places: Mapping[str, int] | None = None) -> None:
        self.listed = components
        self.places = places or {each.path: place for place, each in enumerate(components)}

    def __getitem__(self, path: str) -> Component:
        return self.listed[self.places[path]]

    def __iter__(self) -> Iterator[str]:
        return iter(self.places)

    def __len__(self) -> int:
        return len(self.listed)


class Nodes(Mapping[str, Node]):
    """Finds a node by walking its path."""

    def __init__(self, head: Node, components: ComponentIndex) -> None:
        self._head = head
        self._found = {node.path: node for node in head.children}
        self._components = components

    @cached_property
    def root(self) -> Node:
        nodes = [each.node for each in self._components.listed]
        return replace(self._head, children=(*self._head.children, *nodes))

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
        if path not in self._found:
            self._found[path] = self.root if path == self._head.path else self.trail(path)[-1]
        return self._found[path]

    def __iter__(self) -> Iterator[str]:
        return (node.path for node in self.root.walk())

    def __len__(self) -> int:
        return sum(1 for _ in self.root.walk())
