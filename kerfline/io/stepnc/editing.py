"""Turns a field's value into patches, copying what other owners share so that they stay as they are."""

from typing import Any

from kerfline.io.part21.file import Part21File
from kerfline.io.part21.index import END, NUMBER
from kerfline.io.part21.values import Address, written
from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType
from kerfline.model.geometry.arrays import length
from kerfline.model.source import Patch, apply_patches, line_end_of
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import Entity, as_triple
from kerfline.model.stepnc.fields import DEPTH_KEY
from kerfline.model.stepnc.instances import Reference, Symbol

# What is written where a value has nothing to hold it yet, by the next attribute on the way to the value.
_TEMPLATES = {
    "theoretical_size": "TOLERANCED_LENGTH_MEASURE({},$)",
    "its_parameter_value": "NUMERIC_PARAMETER('',{},'mm')",
    "coordinates": "CARTESIAN_POINT('',{})",
    "direction_ratios": "DIRECTION('',{})",
    "position": "PLANE('',{})",
    "location": "AXIS2_PLACEMENT_3D('',{},$,$)",
    "axis": "AXIS2_PLACEMENT_3D('',{origin},{},$)",
    "ref_direction": "AXIS2_PLACEMENT_3D('',{origin},$,{})",
}
_HOLDERS = ("theoretical_size", "its_parameter_value", "coordinates", "direction_ratios")


class Edit:
    def __init__(self, file: Part21File, field: Field, value: Any) -> None:
        self._file = file
        self._field = field
        self._value = -value if field.key == DEPTH_KEY and value is not None else value
        self._added: list[str] = []

    def patches(self, owner: Entity) -> list[Patch]:
        steps = self._field.key.split(".")
        if self._value is None and steps[-1] in _HOLDERS:
            steps.pop()
        elif steps[-1] == "direction_ratios" and length(self._value) < 1e-12:
            raise EditError(f"{self._field.name} must have a length; all its numbers are zero")
        patch = self._patch(owner, steps, shared=False)
        if not self._added:
            return [patch]
        end, line_end = int(self._file.index.table[-1, END]), line_end_of(self._file.text)
        return [patch, Patch(end, end, "".join(line_end + line for line in self._added))]

    def _patch(self, entity: Entity, steps: list[str], shared: bool) -> Patch:
        """The one change inside `entity`, or further along the chain while nothing on it is shared."""
        name, *rest = steps
        if name not in entity.slots:
            raise EditError(f"{self._field.name} cannot be set: it leads to {entity}, which has no {name}")
        address = entity.slots[name][:2]
        if rest == ["z"]:
            x, y, _ = as_triple(entity.value(name)) or (0.0, 0.0, 0.0)
            if (*address, 2) in self._file.value_spans(entity.number):
                return self._replace(entity, (*address, 2), written(self._value))
            return self._replace(entity, address, written((x, y, self._value)))
        if not rest or isinstance(entity.value(name), float):
            return self._replace(entity, address, self._written(entity, name))
        if (target := entity.get(name)) is None:
            return self._replace(entity, address, self._created(rest))
        shared = shared or self._file.uses(target.number) > 1
        patch = self._patch(target, rest, shared)
        return self._replace(entity, address, self._copied(target, patch)) if shared else patch

    def _written(self, entity: Entity, name: str) -> str:
        if self._value is not None and self._field.type is FieldType.CHOICE:
            return written(Symbol(self._value))
        if self._value is None or self._field.type is not FieldType.REFERENCE:
            return written(self._value)
        digits, wanted = self._value.removeprefix("#"), entity.slots[name][2].type
        target = entity.programme.get(int(digits)) if digits.isdecimal() and len(digits) < 19 else None
        if target is None or not target.is_a(*schema.members(wanted)):
            raise EditError(f"{name} must be a {wanted} of this file, which {self._value} is not")
        return written(Reference(target.number))

    def _replace(self, entity: Entity, address: Address, text: str) -> Patch:
        spans = self._file.value_spans(entity.number)
        if address in spans:
            return Patch(*spans[address], text)
        # The instance stops short of this attribute: fill up to it.
        record, place = address
        given = len(entity.instance[record].values)
        if not given or self._file.text[spans[record, given - 1][1] :][:1] != ")":
            raise EditError(f"{self._field.name} cannot be set: {entity} has too few values")
        end = spans[record, given - 1][1]
        return Patch(end, end, ",$" * (place - given) + f",{text}")

    def _copied(self, entity: Entity, patch: Patch) -> str:
        start, end = self._file.span(entity.number) or (0, 0)
        text, _ = apply_patches(self._file.text[start:end], [patch.moved(-start)])
        return self._add(text.partition("=")[2].strip().removesuffix(";"))

    def _created(self, steps: list[str]) -> str:
        if steps == ["z"]:
            return written((0.0, 0.0, self._value))
        if not steps:
            return written(self._value)
        template = _TEMPLATES[steps[0]]
        origin = self._add("CARTESIAN_POINT('',(0.0,0.0,0.0))") if "{origin}" in template else ""
        return self._add(template.format(self._created(steps[1:]), origin=origin))

    def _add(self, body: str) -> str:
        number = int(self._file.index.table[:, NUMBER].max()) + len(self._added) + 1
        # A number that a dangling reference or a broken instance names is not free.
        while f"#{number}" in self._file.text or any(line.startswith(f"#{number}=") for line in self._added):
            number += 1
        self._added.append(f"#{number}={body};")
        return f"#{number}"
