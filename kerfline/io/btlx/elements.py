"""Elements to nodes, by their declarations."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from kerfline.io.btlx.values import address, written_value
from kerfline.io.text.spelling import Separators
from kerfline.io.text.xml_source import Element, child_named
from kerfline.model.btlx.assembly.component import ComponentSource
from kerfline.model.btlx.schema.declaration import Declaration, ElementLayout, Version
from kerfline.model.btlx.schema.labels import label
from kerfline.model.btlx.schema.project_elements import COMPONENTS, PROJECT
from kerfline.model.btlx.schema.registry import UNKNOWN
from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding, Severity, error, warning
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.node import Node

# A fault in these changes no shape.
_PAPERWORK = ("General", "Identity", "Material", "Building", "Production", "")
_NUMERIC = (FieldType.NUMBER, FieldType.INTEGER, FieldType.VECTOR)

ElementIndex = dict[str, list[tuple[str, Element]]]
"""The named children of an element and of each container in it."""
_REMEMBERED = 2048


@dataclass(frozen=True, slots=True)
class _Slot:
    """Where a field's value stands, worked out once for all the elements that have it."""

    field: Field
    holder: str
    attribute: str | None
    stray: bool
    """Whether a writer may have put this child element into an attribute."""
    numeric: bool
    sound: dict[Any, Any]
    """Values by their text, where it gave no finding. Files repeat most of them."""


@cache
def _slots(layout: ElementLayout) -> list[_Slot]:
    addresses = ((field, *address(field.key)) for field in layout.fields.values())
    return [
        _Slot(field, "/".join(steps), name, len(steps) == 1 and not name, field.type in _NUMERIC, {})
        for field, steps, name in addresses
    ]


class ElementReader:
    """Reads one component, or the project's own attributes."""

    def __init__(self, version: Version) -> None:
        self.version = version
        self.places: dict[str, tuple[Element, ElementLayout]] = {}
        self._findings: list[Finding] = []
        self._unreadable: set[str] = set()
        self._numbers: list[tuple[Any, str, str, str]] = []
        self._commas = False

    def component(self, element: Element, path: str) -> ComponentSource:
        kind, _, number = path.partition("[")
        return self.record(element, COMPONENTS[kind], int(number[:-1]))

    def head(self, root: Element) -> ComponentSource:
        """The project's own values. Some files do without its element."""
        project = child_named(root, "Project")
        return self.record(root if project is None else project, PROJECT, 1)

    def record(self, element: Element, declaration: Declaration, number: int) -> ComponentSource:
        kind = declaration.kind
        path, parent = (kind, None) if kind == "Project" else (f"{kind}[{number}]", "Project")
        node = self._node(element, declaration, kind, number, path, parent)
        self._findings += self._ambiguities() if self._commas else ()
        shapes = list(element.iterchildren("{*}Shape"))
        shape = partial(_shape_mesh, shapes) if shapes else None
        return ComponentSource(node, tuple(self._findings), frozenset(self._unreadable), shape)

    def _node(
        self,
        element: Element,
        declaration: Declaration,
        kind: str,
        number: int,
        path: str,
        parent: str | None,
    ) -> Node:
        named = _named(element) if len(element) else []
        chosen = declaration.choices and declaration.choices.intersection(name for name, _ in named)
        layout = declaration.layout(self.version, chosen)
        self.places[path] = element, layout
        holders = {"": element, **dict(reversed(named))}
        listed = {"": named}
        for container in layout.order:
            if container and container in holders:
                listed[container] = _named(holders[container])
                holders.update((f"{container}/{name}", child) for name, child in reversed(listed[container]))
        stated = self._values(holders, layout, kind, path)
        if named and declaration is not UNKNOWN:
            self._check_names(listed, layout, kind, path)
        children = tuple(self._children(listed, layout, path)) if named and layout.children else ()
        return Node(path, kind, label(kind, number, stated), parent, layout.fields, stated, children)

    def _children(self, listed: ElementIndex, layout: ElementLayout, path: str) -> Iterator[Node]:
        counts: dict[str, int] = {}
        for group in layout.children:
            for kind, child in listed.get(group.container, ()):
                unknown = None if kind in layout.order[group.container] else group.others
                if declaration := group.kinds.get(kind, unknown):
                    number = counts[kind] = counts.get(kind, 0) + 1
                    yield self._node(child, declaration, kind, number, f"{path}/{kind}[{number}]", path)

    def _values(
        self, holders: dict[str, Element], layout: ElementLayout, kind: str, path: str
    ) -> dict[str, Any]:
        values = {}
        attributes = dict(holders[""].items())
        for slot in _slots(layout):
            field = slot.field
            written: Any = None
            if slot.attribute and not slot.holder:
                written = attributes.get(slot.attribute)
            elif (holder := holders.get(slot.holder)) is not None:
                written = written_value(holder, field)
            elif slot.stray and (written := attributes.get(slot.holder)) is not None:
                message = "Parameters stand in attributes where the schema wants elements; they were read."
                self._findings.append(warning("off-schema", message, path))
            if written is None and not field.required:
                continue
            if (value := slot.sound.get(written)) is None:
                value = self._converted(slot, written, kind, path)
            if value is not None:
                values[field.name] = value
                if slot.numeric:
                    self._numbers.append((written, kind, field.name, path))
        return values

    def _converted(self, slot: _Slot, written: Any, kind: str, path: str) -> Any:
        told = len(self._findings)
        value = _plain_point(slot.field, written) or self._value(slot.field, written, kind, path)
        if slot.numeric and "," in "".join(written or ""):
            self._commas = True
        elif len(self._findings) == told:
            if len(slot.sound) >= _REMEMBERED:
                slot.sound.clear()
            slot.sound[written] = value
        return value

    def _ambiguities(self) -> Iterator[Finding]:
        separators = Separators()
        for written, kind, name, path in self._numbers:
            for number in [written] if isinstance(written, str) else written:
                separators.see(number, kind, name, path)
        return separators.findings()

    def _value(self, field: Field, written: Any, kind: str, path: str) -> Any:
        shapes = field.group not in _PAPERWORK
        try:
            value = field.convert(written)
        except EditError as fault:
            self._fault("bad-value", f"{kind}: {fault}.", path, shapes)
            return None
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

    def _check_names(self, listed: ElementIndex, layout: ElementLayout, kind: str, path: str) -> None:
        for container, named in listed.items():
            known = layout.order[container]
            strangers = [name for name, _ in named if name not in known]
            if strangers and not any(each.others and each.container == container for each in layout.children):
                for name in dict.fromkeys(strangers):
                    message = (
                        f"{kind} has an element {name} that this version lacks; it is kept but has no effect."
                    )
                    self._findings.append(warning("unknown-element", message, path))


def _plain_point(field: Field, written: Any) -> tuple[float, float, float] | None:
    """A short cut for what fills most of a contour. Whatever is odd takes the long way."""
    if not (type(written) is tuple and len(written) == field.size == 3):
        return None
    x, y, z = written
    try:
        point = float(x), float(y), float(z)
    except ValueError:
        return None
    text = x + y + z
    return point if math.isfinite(sum(point)) and text.isascii() and "_" not in text else None


def _named(parent: Element) -> list[tuple[str, Element]]:
    # Comments and the like have no text for a tag.
    return [(tag.rpartition("}")[2], child) for child in parent if isinstance(tag := child.tag, str)]


def _rounding_noise(field: Field, value: Any) -> bool:
    return field.type is FieldType.NUMBER and field.fault(round(value, 5)) is None


def _shape_mesh(shapes: list[Element]) -> Mesh:
    # Most files have no Shapes, and need no X3D reader.
    from kerfline.io.x3d.shape import shape_mesh

    return shape_mesh(shapes)
