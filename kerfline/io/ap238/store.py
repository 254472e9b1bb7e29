"""An AP238 file as the instances of an ISO 14649 programme."""

from collections.abc import Iterator, Sequence

import numpy as np

from kerfline.io.ap238.arm import Arm, Origin
from kerfline.io.ap238.workpieces import bodies_of
from kerfline.io.ap238.workplans import Workplans
from kerfline.io.part21.file import Part21File
from kerfline.model.field import Field
from kerfline.model.finding import Finding, note
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.brep import BrepMesh, joined
from kerfline.model.part21.instances import Instance
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.fields import DEPTH_KEY, SPEEDS

_HOLDERS = ("", "theoretical_size", "its_parameter_value")
_TOLERANCES = ("_tolerance", "dimensional_size", "dimensional_location")


class Ap238Store:
    def __init__(self, file: Part21File) -> None:
        self.file = file
        self.arm = Arm(file)
        Workplans(self.arm).map()
        numbers = np.array(list(self.arm.records), dtype=np.int64)
        ordered = numbers[np.argsort(file.index.rows(numbers))].tolist()
        self._kinds = {number: self.arm.records[number].entity for number in ordered}
        self._meshes: dict[int, BrepMesh] = {}

    def get(self, number: int) -> Instance | None:
        return (self.arm.records[number],) if number in self._kinds else self.arm.geometry.get(number)

    def entities(self) -> list[str]:
        return list(dict.fromkeys(self._kinds.values()))

    def numbers_of(self, entities: Sequence[str]) -> list[int]:
        wanted = set(entities)
        return [number for number, kind in self._kinds.items() if kind in wanted]

    def points(self, numbers: Integers) -> Floats:
        return self.arm.geometry.points(numbers)

    def brep_mesh(self, number: int, representation: int | None = None) -> BrepMesh:
        if number not in self.arm.shapes:
            return self.file.brep_mesh(self.own_number(number), representation)
        if number not in self._meshes:
            bodies = bodies_of(self.arm.aim, self.arm.shapes[number])
            self._meshes[number] = joined(
                [(self.file.brep_mesh(each), transform) for each, transform in bodies]
            )
        return self._meshes[number]

    def findings(self) -> list[Finding]:
        mapping = dict.fromkeys([*self.arm.findings, *self.arm.geometry.findings.values()])
        return [*self.file.findings(), *mapping, *self._left_out()]

    def own_number(self, number: int) -> int:
        return number % self.arm.geometry.stride

    def can_edit(self, entity: Entity, field: Field) -> bool:
        if field.key == DEPTH_KEY:
            return any((entity.number, name) in self.arm.origins for name in ("floor", "distance"))
        if field.key == "its_tool" or (field.key in SPEEDS and entity.is_a("milling_technology")):
            return True
        return self.origin(entity, field) is not None

    def origin(self, entity: Entity | None, field: Field) -> Origin | None:
        steps = field.key.split(".")
        while entity and steps:
            name = steps.pop(0)
            if (entity.number, name) in self.arm.origins:
                return self.arm.origins[entity.number, name] if ".".join(steps) in _HOLDERS else None
            entity = entity.get(name)
        return None

    def _left_out(self) -> Iterator[Finding]:
        steps = self.file.numbers_of(["machining_workingstep"])
        tolerances = self.file.numbers_of(
            [each for each in self.file.entities() if each.endswith(_TOLERANCES)]
        )
        for what, numbers in (
            ("Workingsteps that are not run", [each for each in steps if each not in self._kinds]),
            ("Dimensions and tolerances of the shape", tolerances),
        ):
            if numbers:
                yield note(
                    "not-read", f"{what} are kept, but not shown. The file has {len(numbers)} of them."
                )
