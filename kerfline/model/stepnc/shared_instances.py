"""Who uses a tool, a technology or a profile, and by which references."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from kerfline.model.content import Sharing
from kerfline.model.stepnc.entity import Entity

# These are things in their own right: a copy of one would be another thing, not the same one changed.
_OWNERS = {
    "operation": "operations",
    "manufacturing_feature": "features",
    "toolpath": "toolpaths",
    "workpiece": "workpieces",
    "executable": "steps",
    "setup": "setups",
    "project": "projects",
}
_NEVER_COPIED = (*_OWNERS, "nc_variable", "channel")


class Users:
    def __init__(self, entities: Mapping[int, Entity], links: Mapping[int, Sequence[int]]) -> None:
        self._entities = entities
        self._holders: dict[int, list[int]] = defaultdict(list)
        for holder, targets in links.items():
            for target in dict.fromkeys(targets):
                self._holders[target].append(holder)

    def holders(self, entity: Entity) -> list[Entity]:
        """Those that refer to it directly."""
        return [self._entities[number] for number in self._holders.get(entity.number, ())]

    def routes(self, entity: Entity) -> dict[str, list[Entity]]:
        """For each of its nearest owners, the instances from that one down to `entity`."""
        found: dict[str, list[Entity]] = {}
        seen = {entity.number}
        routes = [] if entity.is_a(*_NEVER_COPIED) else [[entity]]
        for route in routes:
            for number in self._holders.get(route[0].number, ()):
                if number not in seen:
                    seen.add(number)
                    holder = self._entities[number]
                    if holder.is_a(*_OWNERS):
                        found[holder.path] = [holder, *route]
                    else:
                        routes.append([holder, *route])
        return found

    def sharing(self, entity: Entity) -> Sharing | None:
        routes = self.routes(entity)
        if len(routes) < 2:
            return None
        nouns = {next(_OWNERS[kind] for kind in _OWNERS if route[0].is_a(kind)) for route in routes.values()}
        noun = nouns.pop() if len(nouns) == 1 else "owners"
        return Sharing(tuple(routes), noun, separate=noun == "features")
