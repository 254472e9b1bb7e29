"""The instances of an AP238 file, looked up backwards: nearly every attribute points at its owner."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from kerfline.model.part21.instances import Store
from kerfline.model.shapes.records import Item, Records

MEASURE, PLACEMENT = "measure_representation_item", "axis2_placement_3d"
# The entities that name a property, the place of its owner in them, and those that give it a representation.
_CARRIERS = (
    ("action_property machining_process_property", 2, "action_property_representation", 2),
    ("resource_property", 2, "resource_property_representation", 2),
    (
        "property_definition product_definition_shape",
        2,
        "property_definition_representation shape_definition_representation",
        0,
    ),
)


@dataclass(frozen=True, slots=True, eq=False)
class PropertyValue:
    """An item of one of an instance's properties."""

    link: Item
    """From the property to its representation."""
    representation: Item
    item: Item


Properties = dict[str, list[PropertyValue]]
"""By the name of the item, of its representation and of the property, in that order."""


class Aim(Records):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.units: dict[int, tuple[float, float] | None] = {}
        """Those of the contexts that have been read."""
        self._users: dict[tuple[str, int], dict[int, list[Item]]] = {}

    def users(self, target: Item, kinds: str, place: int) -> list[Item]:
        """The instances of some entities, with blanks between their names, that have `target` at `place`."""
        if (found := self._users.get((kinds, place))) is None:
            found = self._users[kinds, place] = defaultdict(list)
            for user in self.all(kinds.split()):
                for number in user.numbers(place):
                    found[number].append(user)
        return found.get(target.number, [])

    def across(self, start: Item, kinds: str, place: int, other: int, name: str | None = None) -> list[Item]:
        """What relationships, of a given name if there is one, tie to `start`."""
        links = [each for each in self.users(start, kinds, place) if name in (None, word(each, 0))]
        return [end for link in links if (end := self.follow(link, other))]

    def sequence(self, owner: Item, kinds: str) -> list[Item]:
        """The relationships from an action to its parts, by their positions and else in file order."""
        links = self.users(owner, kinds, 2)
        return sorted(links, key=lambda link: at if isinstance(at := link.value(4), float) else 0.0)

    def definitions(self, owner: Item) -> Iterator[tuple[Item, list[Item]]]:
        """Each property, with the links to its representations."""
        for kinds, place, link_kinds, link_place in _CARRIERS:
            for definition in self.users(owner, kinds, place):
                yield definition, self.users(definition, link_kinds, link_place)

    def properties(self, owner: Item) -> Properties:
        named: list[tuple[tuple[str, str, str], PropertyValue]] = []
        for definition, links in self.definitions(owner):
            for link in links:
                if holder := self.follow(link, -1):
                    for item in filter(None, map(self.get, holder.numbers(1, "representation"))):
                        names = word(item, 0, "representation_item"), word(holder, 0), word(definition, 0)
                        named.append((names, PropertyValue(link, holder, item)))
        found: Properties = {}
        for level in range(3):
            for names, value in named:
                if value not in found.setdefault(names[level], []):
                    found[names[level]].append(value)
        return found


def word(item: Item, place: int, entity: str = "") -> str:
    """One of the strings that tell what an instance stands for."""
    return item.text(place, entity).lower()


def first(properties: Properties, kind: str, *names: str) -> PropertyValue | None:
    """The first value under one of the names whose item is of an entity that ends in `kind`."""
    values = (value for name in names for value in properties.get(name, ()))
    return next((each for each in values if any(name.endswith(kind) for name in each.item.kinds)), None)


def described(properties: Properties, *names: str) -> str:
    value = first(properties, "descriptive_representation_item", *names)
    return word(value.item, -1, "descriptive_representation_item") if value else ""
