"""Elements to nodes, by their declarations."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from kerfline.io.btlx.values import address, written_value
from kerfline.io.spelling import Separators
from kerfline.io.xml_source import Element, children_of, name_of
from kerfline.model.btlx.component import Record
from kerfline.model.btlx.declaration import Declaration, Layout, Version
from kerfline.model.btlx.labels import label
from kerfline.model.btlx.registry import UNKNOWN
from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding, Severity, error, warning
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.node import Node

# A fault in these changes no shape.
_PAPERWORK = ("General", "Identity", "Material", "Building", "Production", "")
_NUMERIC = (FieldType.NUMBER, FieldType.INTEGER, FieldType.VECTOR)

Index = dict[str, list[tuple[str, Element]]]
"""The named children of an element and of each container in it."""


class ElementReader:
    """Reads one component, or the project's own attributes."""

    def __init__(self, version: Version) -> None:
        self.version = version
        self.places: dict[str, tuple[Element, Layout]] = {}
        self._findings: list[Finding] = []
        self._unreadable: set[str] = set()
        self._separators = Separators()

    def record(self, element: Element, declaration: Declaration, number: int) -> Record:
        kind = declaration.kind
        path, parent = (kind, None) if kind == "Project" else (f"{kind}[{number}]", "Project")
        node = self._node(element, declaration, kind, number, path, parent)
        self._findings += self._separators.findings()
        shapes = list(element.iterchildren("{*}Shape"))
        shape = partial(_shape_mesh, shapes) if shapes else None
        return Record(node, tuple(self._findings), frozenset(self._unreadable), shape)

    def _node(
        self,
        element: Element,
        declaration: Declaration,
        kind: str,
        number: int,
        path: str,
        parent: str | None,
    ) -> Node:
        named = [(name_of(child), child) for child in children_of(element)]
        chosen = declaration.choices and declaration.choices.intersection(name for name, _ in named)
        layout = declaration.layout(self.version, chosen)
        self.places[path] = element, layout
        holders = {"": element, **dict(reversed(named))}
        listed = {"": named}
        for container in layout.order:
            if container and container in holders:
                listed[container] = [(name_of(child), child) for child in children_of(holders[container])]
                holders.update((f"{container}/{name}", child) for name, child in reversed(listed[container]))
        stated = dict(self._values(holders, layout, kind, path))
        if declaration is not UNKNOWN:
            self._check_names(listed, layout, kind, path)
        children = tuple(self._children(listed, layout, path))
        return Node(path, kind, label(kind, number, stated), parent, layout.fields, stated, children)

    def _children(self, listed: Index, layout: Layout, path: str) -> Iterator[Node]:
        counts: Counter[str] = Counter()
        for group in layout.children:
            for kind, child in listed.get(group.container, ()):
                unknown = None if kind in layout.order[group.container] else group.others
                if declaration := group.kinds.get(kind, unknown):
                    counts[kind] += 1
                    yield self._node(
                        child, declaration, kind, counts[kind], f"{path}/{kind}[{counts[kind]}]", path
                    )

    def _values(
        self, holders: dict[str, Element], layout: Layout, kind: str, path: str
    ) -> Iterator[tuple[str, Any]]:
        for field in layout.fields.values():
            steps, attribute = address(field.key)
            holder = holders.get("/".join(steps))
            written = None if holder is None else written_value(holder, field)
            if written is None and len(steps) == 1 and not attribute:
                written = holders[""].get(steps[0])
                if written is not None:
                    message = (
                        "Parameters stand in attributes where the schema wants elements; they were read."
                    )
                    self._findings.append(warning("off-schema", message, path))
            if (written is not None or field.required) and (
                value := self._value(field, written, kind, path)
            ) is not None:
                yield field.name, value

    def _value(self, field: Field, written: Any, kind: str, path: str) -> Any:
        shapes = field.group not in _PAPERWORK
        try:
            value = field.convert(written)
        except EditError as fault:
            self._fault("bad-value", f"{kind}: {fault}.", path, shapes)
            return None
        if value is not None and field.type in _NUMERIC:
            for number in [written] if isinstance(written, str) else written:
                self._separators.see(number, kind, field.name, path)
        if value is None and field.required:
            if field.default is None:
                self._fault("missing-value", f"{kind} has no {field.name}.", path, shapes)
            else:
                message = f"{kind} has no {field.name}; it is taken as {field.format(field.default)}."
                self._findings.append(warning("missing-value", message, path))
        elif value is not None and (why := field.fault(value)) and not _rounding_noise(field, value):
            severity = Severity.ERROR if shapes else Severity.WARNING
            self._findings.append(Finding(severity, "out-of-range", f"{kind}: {why}.", path))
            if shapes and (field.type is FieldType.CHOICE or abs(value) > 1e7):
                self._unreadable.add(path)
        return value

    def _fault(self, code: str, message: str, path: str, shapes: bool) -> None:
        self._findings.append((error if shapes else warning)(code, message, path))
        if shapes:
            self._unreadable.add(path)

    def _check_names(self, listed: Index, layout: Layout, kind: str, path: str) -> None:
        open_ended = [group.container for group in layout.children if group.others]
        for container, named in listed.items():
            for name in dict.fromkeys(name for name, _ in named):
                if name not in layout.order[container] and container not in open_ended:
                    message = (
                        f"{kind} has an element {name} that this version lacks; it is kept but has no effect."
                    )
                    self._findings.append(warning("unknown-element", message, path))


def _rounding_noise(field: Field, value: Any) -> bool:
    return field.type is FieldType.NUMBER and field.fault(round(value, 5)) is None


def _shape_mesh(shapes: list[Element]) -> Mesh:
    # Most files have no Shapes, and need no X3D reader.
    from kerfline.io.x3d.shape import shape_mesh

    return shape_mesh(shapes)
