"""Writes a clipping's instances into a programme: in its units and words, and under free numbers."""

import re
from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.values import written
from kerfline.io.stepnc.edits.clipboard import InstanceClipping
from kerfline.io.stepnc.edits.conversion import restated
from kerfline.io.stepnc.edits.instances import closure, links, renumbered, span_of
from kerfline.io.stepnc.writing import appended, body_of, free_name
from kerfline.model.errors import EditError
from kerfline.model.part21.instances import Reference
from kerfline.model.part21.values import untyped
from kerfline.model.source import Patch
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import Entity, Programme

_SHARED = ("machining_tool", "technology", "machine_functions", "material", "nc_variable", "channel")
"""One of these that the programme has already is used again."""
_NAMED = ("machining_tool", "executable", "manufacturing_feature")
_MAX_DEPTH = 8

Changes = Mapping[Entity, Mapping[str, float]]


class Paste:
    def __init__(self, file: Part21File, programme: Programme, clipping: InstanceClipping) -> None:
        self._file, self._programme, self._clipping = file, programme, clipping
        self._names = {kind: {str(each.value("its_id")) for each in programme.all(kind)} for kind in _NAMED}
        self._words = {schema.canonical(name): name for name in file.entities()}
        self._changes = self._converted()
        self.tool_values: dict[str, Mapping[str, Any]] = {}
        """For the job file, by the path of each tool that `written` adds."""

    def written(self, workpiece: Entity | None, plane: Entity | None) -> tuple[Patch, list[str]]:
        """The patch that appends the instances, and the paths of the clipping's roots."""
        numbers = self._workpieces(workpiece) | self._already_there()
        numbers |= dict.fromkeys(self._clipping.setup_planes, plane.number) if plane else {}
        new = closure(self._clipping.tops, lambda each: (n for n in links(each) if n not in numbers))
        new.sort(key=lambda each: each.number)
        # A number that a dangling reference or a broken instance names is not free.
        highest = max(map(int, re.findall(r"#(\d{1,17})(?!\d)", self._file.text)))
        numbers |= {each.number: number for number, each in enumerate(new, highest + 1)}
        brought = self._clipping.tool_values
        self.tool_values = {
            f"#{numbers[it.number]}": brought[it.number] for it in new if it.number in brought
        }
        try:
            bodies = {numbers[each.number]: renumbered(self._body(each), numbers) for each in new}
        except KeyError as missing:
            raise EditError(f"the clipboard's text is damaged: it lacks #{missing}") from None
        return appended(self._file, bodies), [f"#{numbers[each.number]}" for each in self._clipping.roots]

    def _converted(self) -> Changes:
        units = self._programme.units
        if units.units == self._clipping.programme.units.units:
            return {}
        users = defaultdict(list)
        for operation in self._clipping.programme.all("machining_operation"):
            for entity in closure([operation]):
                users[entity].append(operation)
        return {each: dict(restated(each, users[each], units)) for each in closure(self._clipping.tops)}

    def _workpieces(self, present: Entity | None) -> dict[int, int]:
        """One of the same name stands in for each, or else the one at hand."""
        own = {str(each.value("its_id")): each for each in self._programme.all("workpiece")}
        own |= {str(present.value("its_id")): present} if present else {}
        numbers = {}
        for workpiece in self._clipping.programme.all("workpiece"):
            if (target := own.get(str(workpiece.value("its_id")), present)) is None:
                raise EditError("the programme has no workpiece")
            numbers[workpiece.number] = target.number
        return numbers

    def _already_there(self) -> dict[int, int]:
        own = {_signature(each, {}): each.number for each in self._programme.all(*_SHARED)}
        brought = {each: _signature(each, self._changes) for each in self._clipping.programme.all(*_SHARED)}
        return {each.number: own[signature] for each, signature in brought.items() if signature in own}

    def _body(self, entity: Entity) -> str:
        values: dict[str, Any] = dict(self._changes.get(entity, {}))
        kind = next((each for each in _NAMED if entity.is_a(each)), None)
        if kind and type(name := entity.value("its_id")) is str and name:
            free = free_name(name, self._names[kind])
            self._names[kind].add(free)
            values |= {"its_id": free} if free != name else {}
        file = self._clipping.file
        patches = [Patch(*span_of(file, entity, name), written(value)) for name, value in values.items()]
        # Another file's encoding may lack a character, and Part 21 has escapes for all.
        body = re.sub(
            r"[^\x00-\x7f]+", lambda each: written(each[0])[1:-1], body_of(file, entity.number, patches)
        )
        word = self._words.get(schema.canonical(entity.kind), entity.kind)
        return re.sub(r"^\w+", word.upper(), body) if word != entity.kind else body


def _signature(entity: Entity | None, changes: Changes, depth: int = 0) -> Hashable:
    """Equal for instances that say the same, whatever their numbers."""
    if entity is None or depth > _MAX_DEPTH or not entity.slots:
        return entity

    def plain(value: Any) -> Hashable:
        value = untyped(value)
        if isinstance(value, np.ndarray):
            return tuple(plain(Reference(each)) for each in value)
        if isinstance(value, Reference):
            return _signature(entity.programme.get(value), changes, depth + 1)
        return tuple(map(plain, value)) if isinstance(value, tuple) else value

    values = {name: entity.value(name) for name in entity.slots} | dict(changes.get(entity, {}))
    return schema.canonical(entity.layout), tuple(map(plain, values.values()))
