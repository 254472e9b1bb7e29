"""The one shape that every format is read into."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from kerfline.model.field import Field


@dataclass(frozen=True, slots=True, eq=False)
class Node:
    """A part, a processing, a workingstep, a header group. An edit replaces nodes; it never changes one."""

    path: str
    kind: str
    label: str
    parent: str | None = None
    declared: Mapping[str, Field] = field(default_factory=dict, repr=False)
    stated: Mapping[str, Any] = field(default_factory=dict, repr=False)
    """The values that the file gives. The others take their declared default."""
    children: tuple["Node", ...] = field(default=(), repr=False)

    def __getitem__(self, name: str) -> Any:
        value = self.stated.get(name)
        return self.declared[name].default if value is None else value

    def get(self, name: str) -> Any:
        return self[name] if name in self.declared else None

    @property
    def fields(self) -> dict[str, Any]:
        """Every field that has a value, stated or by default."""
        return {name: value for name in self.declared if (value := self[name]) is not None}

    @property
    def without_effect(self) -> set[str]:
        """The fields that change nothing as the others stand, such as the depth of a through hole."""
        values = {name: self[name] for name in self.declared}
        return {name for name, each in self.declared.items() if not each.has_effect(values)}

    def of_kind(self, *kinds: str) -> list["Node"]:
        return [child for child in self.children if child.kind in kinds]

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()
