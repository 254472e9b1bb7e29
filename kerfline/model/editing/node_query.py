"""Nodes taken many at a time: finding them, ordering them, and the fields that they share."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from kerfline.model.content import Content
from kerfline.model.field import Field, FieldType
from kerfline.model.node import Node

_DIGITS = re.compile(r"\d+")


class NodeIndex:
    """One revision's nodes by category and by kind, each list in file order."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.nodes = list(content.walk())
        self.kinds: dict[str, list[Node]] = {}
        for node in self.nodes:
            self.kinds.setdefault(node.kind, []).append(node)
        self._categories = {kind: content.category(nodes[0]) for kind, nodes in self.kinds.items()}

    @property
    def categories(self) -> list[str]:
        return [each for each in dict.fromkeys(self._categories.values()) if each]

    def of(self, group: str) -> list[Node]:
        """Those of a category or a kind; all for none."""
        kinds = {kind for kind, category in self._categories.items() if group in (kind, category)}
        return [node for node in self.nodes if node.kind in kinds] if group else self.nodes


def within(content: Content, paths: Iterable[str]) -> set[str]:
    """The nodes, and all that the tree lists below them."""
    chosen = [path for path in paths if path in content.nodes]
    # The cuts of one among equal pieces are written in their part.
    waiting = list({*chosen, *map(content.part_of, chosen)})
    seen = set(waiting)
    while waiting:
        fresh = [row for row in content.rows(waiting.pop()) if row not in seen]
        seen.update(fresh)
        waiting += fresh
    return seen


def form_nodes(content: Content, node: Node) -> list[Node]:
    return [node if path == node.path else content.nodes[path] for path in content.form(node.path)]


def holder(content: Content, node: Node, name: str) -> Node | None:
    """The node of a form that has the field."""
    if name in node.declared:
        return node
    return next((each for each in form_nodes(content, node) if name in each.declared), None)


def sort_key(value: Any) -> tuple[int, Any]:
    """Numbers by size, then texts with Part 2 before Part 10, then what is empty."""
    if isinstance(value, int | float):
        return 0, value
    if isinstance(value, tuple) and all(isinstance(each, float) for each in value):
        return 1, value
    return (3, 0) if value is None else (2, _DIGITS.sub(lambda run: run[0].zfill(12), str(value).casefold()))


def declarations(content: Content, nodes: Iterable[Node]) -> list[dict[str, Field]]:
    """The different sets of fields that the nodes' forms have."""
    # Nodes of one kind mostly share one mapping.
    forms = (form_nodes(content, node) for node in nodes)
    different = {tuple([id(each.declared) for each in form]): form for form in forms}
    return [
        {name: field for each in form for name, field in each.declared.items()} for form in different.values()
    ]


def common_fields(declared: Sequence[dict[str, Field]]) -> list[Field]:
    """Those that all have, with one type and unit. Each node still applies its own limits."""
    fields = []
    for name, first in declared[0].items() if declared else ():
        alike = [each[name] for each in declared if name in each]
        if len(alike) == len(declared) and all((f.type, f.unit) == (first.type, first.unit) for f in alike):
            choices = dict(zip(first.choices, first.choice_labels or first.choices, strict=False))
            kept = {key: title for key, title in choices.items() if all(key in f.choices for f in alike)}
            fields.append(
                replace(
                    first,
                    choices=tuple(kept),
                    choice_labels=tuple(kept.values()),
                    default=first.default if all(f.default == first.default for f in alike) else None,
                    read_only=any(f.read_only for f in alike),
                    reason=next((f.reason for f in alike if f.read_only), ""),
                    hidden_when=tuple(c for c in first.hidden_when if all(c in f.hidden_when for f in alike)),
                    note=first.note if all(f.note == first.note for f in alike) else "",
                )
            )
    return fields


@dataclass(frozen=True)
class MixedValue:
    """Stands for a field's value where the nodes disagree."""

    span: tuple[float, float] | None = None
    """The least and the greatest, if all are numbers."""


def shared_form(content: Content, nodes: Sequence[Node]) -> tuple[list[Field], dict[str, Any]]:
    """The fields that the nodes can be given together, and for each its value or `MixedValue`."""
    fields = [
        field
        for field in common_fields(declarations(content, nodes))
        # One identifier for several nodes would break the references to them.
        if field.type not in (FieldType.LIST, FieldType.TEXTS) and field.name not in content.identifiers
    ]
    stated = {}
    for field in fields:
        name = field.name
        holders = [node if name in node.declared else holder(content, node, name) or node for node in nodes]
        values = {each.stated.get(name) for each in holders}
        if None in values:
            meant = {each[name] for each in holders}
            values = values if len(values) == len(meant) == 1 else meant
        numbers: list[Any] = [each for each in values if type(each) in (int, float)]
        span = (min(numbers), max(numbers)) if len(numbers) == len(values) else None
        stated[name] = values.pop() if len(values) == 1 else MixedValue(span)
    return fields, stated
