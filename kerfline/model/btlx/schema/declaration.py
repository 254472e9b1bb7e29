"""How a BTLx element is declared: its fields and children, in the order in which the schema wants them.

A field's `key` is its path from the element: `StartX`, `@Name`, `MachiningLimits/@FaceLimitedTop`.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from kerfline.model.btlx.schema.forms import presented
from kerfline.model.field import Field

Version = tuple[int, int, int]
OLDEST: Version = (1, 0, 0)
NEWEST: Version = (2, 3, 1)


@dataclass(frozen=True, eq=False)
class Children:
    """Elements that become nodes of their own. `container` is their parent's path; empty for the element."""

    container: str
    kinds: Mapping[str, "Declaration"]
    others: "Declaration | None" = None
    """For kinds that are not known."""


@dataclass(frozen=True, eq=False)
class Kept:
    """An element that has its place in the order, but no field."""

    key: str


@dataclass(frozen=True, eq=False)
class _Only:
    entries: tuple["DeclaredItem", ...]
    since: Version = OLDEST
    before: Version = (99, 0, 0)
    with_child: str | None = None


DeclaredItem = Field | Children | Kept | _Only


def since(major: int, minor: int, *entries: DeclaredItem, patch: int = 0) -> DeclaredItem:
    return _Only(entries, since=(major, minor, patch))


def before(major: int, minor: int, *entries: DeclaredItem) -> DeclaredItem:
    return _Only(entries, before=(major, minor, 0))


def with_child(name: str, *entries: DeclaredItem) -> DeclaredItem:
    """For the schema's choices: entries that apply where the element has a child of that name."""
    return _Only(entries, with_child=name)


def children(container: str, *declarations: "Declaration") -> Children:
    return Children(container, {declaration.kind: declaration for declaration in declarations})


@dataclass(frozen=True, eq=False)
class ElementLayout:
    """A declaration as it holds for one version and one choice of children."""

    fields: Mapping[str, Field]
    children: tuple[Children, ...]
    order: Mapping[str, tuple[str, ...]]
    """The names of the child elements, in order, for the element ("") and each container in it."""


class Declaration:
    def __init__(self, kind: str, *entries: DeclaredItem) -> None:
        self.kind = kind
        self.entries = entries

    @cached_property
    def choices(self) -> frozenset[str]:
        return frozenset(_choices(self.entries))

    def layout(self, version: Version, chosen: frozenset[str] = frozenset()) -> ElementLayout:
        return _layout(self, version, chosen)

    def in_force(self, version: Version | None, chosen: frozenset[str]) -> Iterator[Field | Children | Kept]:
        """Without a version, the entries of all of them."""
        return _in_force(self.entries, version, chosen)


def keys_of(entry: Field | Children | Kept) -> list[str]:
    if isinstance(entry, Children):
        return [f"{entry.container}/{kind}".lstrip("/") for kind in entry.kinds]
    return [entry.key]


@cache
def _layout(declaration: Declaration, version: Version, chosen: frozenset[str]) -> ElementLayout:
    entries = list(_in_force(declaration.entries, version, chosen))
    order: dict[str, dict[str, None]] = {"": {}}
    for entry in entries:
        for key in keys_of(entry):
            steps = [step for step in key.split("/") if step and not step.startswith("@")]
            for depth, step in enumerate(steps):
                order.setdefault("/".join(steps[:depth]), {})[step] = None
    return ElementLayout(
        presented(declaration.kind, {entry.name: entry for entry in entries if isinstance(entry, Field)}),
        tuple(entry for entry in entries if isinstance(entry, Children)),
        {container: tuple(names) for container, names in order.items()},
    )


def _in_force(
    entries: Iterable[DeclaredItem], version: Version | None, chosen: frozenset[str]
) -> Iterator[Field | Children | Kept]:
    for entry in entries:
        if not isinstance(entry, _Only):
            yield entry
        elif (version is None or entry.since <= version < entry.before) and entry.with_child in (
            None,
            *chosen,
        ):
            yield from _in_force(entry.entries, version, chosen)


def _choices(entries: Iterable[DeclaredItem]) -> Iterator[str]:
    for entry in entries:
        if isinstance(entry, _Only):
            if entry.with_child:
                yield entry.with_child
            yield from _choices(entry.entries)
