"""Where nodes stand in the whole text, and the patches that put pieces there or take elements away."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from kerfline.io.btlx.edits.fragments import lines_of
from kerfline.io.btlx.elements import ElementReader
from kerfline.io.btlx.reading import ProjectReading, component_elements
from kerfline.io.btlx.values import address, descend, inserted, value_patches
from kerfline.io.text.xml_source import Element, XmlSource, child_named, children_of, text_of
from kerfline.model.btlx.schema.declaration import Children, ElementLayout
from kerfline.model.btlx.schema.project_elements import COMPONENTS, COMPOSITES
from kerfline.model.content import Reading
from kerfline.model.editing.structure import StructuralEdit
from kerfline.model.errors import EditError
from kerfline.model.node import Node
from kerfline.model.source import Patch, Span

_PROJECT_LISTS = (
    Children("Parts", {"Part": COMPONENTS["Part"]}),
    *(Children(f"Composites/{kind}s", {kind: COMPONENTS[kind]}) for kind in COMPOSITES),
)


class TextPositions:
    def __init__(self, reading: ProjectReading) -> None:
        self.source = XmlSource(reading.text, reading.encoding)
        self._version = reading.workshop.version
        elements = component_elements(self.source.root, [])
        self._components = dict(zip(reading.content.components, elements, strict=True))
        self._found: dict[str, tuple[Element, ElementLayout]] = {}

    def element(self, node: Node) -> Element:
        return self._components[node.path] if node.path in self._components else self._place(node.path)[0]

    def holder(self, node: Node) -> Element:
        parent = self.element(node).getparent()
        assert parent is not None
        return parent

    def list_for(self, owner: Node, kind: str) -> Children | None:
        """The list in which `owner` keeps that kind."""
        lists = _PROJECT_LISTS if owner.kind == "Project" else ()
        return next(
            (each for each in (*lists, *self._place(owner.path)[1].children) if kind in each.kinds), None
        )

    def set(self, node: Node, name: str, value: Any) -> list[Patch]:
        old = node.stated.get(name)
        return value_patches(self.source, *self._place(node.path), node.declared[name], old, value)

    def insert(
        self, owner: Node, container: str, pieces: Sequence[Element], after: Node | None
    ) -> list[Patch]:
        """At the end of one of the owner's lists, unless `after` is given."""
        if after:
            following = next(self.element(after).itersiblings("{*}*"), None)
            return self.source.insert(self.holder(after), self._lines(pieces, self.holder(after)), following)
        element, layout = self._place(owner.path)
        holder, missing = descend(element, address(container)[0])
        lines = self._lines(pieces, holder)
        if not missing:
            return self.source.insert(holder, lines)
        for step in reversed(missing):
            lines = self.source.markup(holder, step, content=lines)
        order = layout.order[""] if holder is element else [f"{kind}s" for kind in COMPOSITES]
        return inserted(self.source, holder, order, missing[0], lines)

    def insert_before(self, node: Node, pieces: Sequence[Element]) -> list[Patch]:
        return self.source.insert(
            self.holder(node), self._lines(pieces, self.holder(node)), self.element(node)
        )

    def remove(self, nodes: Iterable[Node]) -> list[Patch]:
        """The schema allows no empty list, so one goes with its last entry."""
        doomed: dict[Element, list[Element]] = defaultdict(list)
        for node in nodes:
            doomed[self.holder(node)].append(self.element(node))
        patches = []
        for holder, elements in doomed.items():
            emptied = len(list(children_of(holder))) == len(elements) and not text_of(holder).strip()
            is_list = str(holder.tag).endswith("s") and not holder.attrib
            for element in [holder] if emptied and is_list else elements:
                patches += self.source.remove(element)
        return patches

    def _lines(self, pieces: Sequence[Element], parent: Element) -> list[str]:
        return [line for piece in pieces for line in lines_of(piece, self.source, parent)]

    def _place(self, path: str) -> tuple[Element, ElementLayout]:
        if path not in self._found:
            first, reader = path.partition("/")[0], ElementReader(self._version)
            if first in self._components:
                reader.component(self._components[first], first)
            elif child_named(self.source.root, "Project") is not None:
                reader.head(self.source.root)
            else:
                raise EditError("the file has no Project element")
            self._found |= reader.places
        return self._found[path]


def selecting(written: Sequence[Patch], others: Sequence[Patch] = ()) -> StructuralEdit:
    """All the patches; what `written` puts in is selected."""
    patches = sorted([*written, *others], key=lambda patch: (patch.start, patch.end))
    marked, spans, shift = set(written), [], 0
    for patch in patches:
        if patch in marked:
            spans.append((patch.start + shift, patch.start + shift + len(patch.text)))
        shift += patch.growth
    return StructuralEdit(patches, then=partial(_selection, spans))


def _selection(spans: Sequence[Span], reading: Reading) -> StructuralEdit:
    def within(owner: Node) -> Iterator[str]:
        for node in owner.children:
            start, end = reading.span(node.path) or (0, 0)
            if any(low <= start and end <= high for low, high in spans):
                yield node.path
            elif any(start < high and low < end for low, high in spans):
                yield from within(node)

    return StructuralEdit((), list(within(reading.content.root)))
