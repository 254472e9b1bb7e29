"""An AP238 programme as a document: an ISO 14649 one with stated units and fewer fields to edit."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any, Protocol

from kerfline.model.content import Options
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding, Severity
from kerfline.model.part21.instances import Store
from kerfline.model.stepnc import fields
from kerfline.model.stepnc.content import ProgrammeContent
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.references import varied
from kerfline.model.stepnc.units import detection
from kerfline.model.stepnc.units.profile import UnitProfile

_CONVERTED = UnitProfile("degrees", "mm/min", "rpm", "m/min")
UNKNOWN_KIND = "is no known kind of tool"
"""In the warning that the user answers by giving the kind."""
_FORMALITIES = ("required", "duplicate-id", "unused")
"""Notes on rules of ISO 14649 that AP238 does not have."""


class MappedStore(Store, Protocol):
    """Its lengths are in mm, and its other values in degrees, mm/min, rpm and m/min."""

    def can_edit(self, entity: Entity, field: Field) -> bool: ...

    def own_number(self, number: int) -> int:
        """The file's instance that one of the store's comes from."""


class Ap238Content(ProgrammeContent):
    format = "ap238"
    option_fields = detection.SIGN_OPTIONS

    def __init__(self, store: MappedStore, options: Options, findings: Sequence[Finding] = ()) -> None:
        self._store = store
        super().__init__(store, options, findings)
        # A toolpath feature's origin is not the top of the stock, and the store reports the others.
        self.programme.shapeless = ("toolpath_feature", "two5d_manufacturing_feature")

    def findings(self) -> Sequence[Finding]:
        named = {f"#{number}" for number, given in self.programme.tool_values.items() if "kind" in given}
        return [
            replace(each, message=re.sub(r"#(\d{10,18})", self._own_name, each.message))
            for each in super().findings()
            if each.severity is not Severity.NOTE or each.code not in _FORMALITIES
            if not (each.path in named and UNKNOWN_KIND in each.message)
        ]

    def facts(self) -> dict[str, Any]:
        return {name: value for name, value in super().facts().items() if name != "conformance_class"}

    def summary(self) -> Sequence[tuple[str, str]]:
        rows = [row for row in super().summary() if row[0] not in ("Units", "Conformance class")]
        units = self.programme.units
        return rows if units.spindle_sign > 0 else [*rows, ("Units", units.worded("clockwise"))]

    def _own_name(self, match: re.Match[str]) -> str:
        return f"#{self._store.own_number(int(match[1]))}"

    def _settle_units(self, entities: Collection[Entity], options: Options) -> None:
        detection.settle(self.programme, entities, options, _CONVERTED)

    def _own_fields(self, entity: Entity) -> dict[str, Field]:
        return {
            name: field
            if field.read_only or self._store.can_edit(entity, field)
            else varied(field, read_only=True, reason=_why_fixed(entity, field))
            for name, field in fields.declare(entity).items()
        }


def _why_fixed(entity: Entity, field: Field) -> str:
    if field.type not in (FieldType.NUMBER, FieldType.INTEGER) or field.beside or field.key.endswith(".z"):
        return "In AP238, only names, tools and measures can be edited. Change this in the CAM system."
    if fields.stated(entity, field) is None:
        return "The AP238 file has no place for this value. Add it in the CAM system that wrote the file."
    return (
        "The AP238 file shares this value between features, or only implies it. Change it in the CAM system."
    )
