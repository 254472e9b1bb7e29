"""A node's fields. Points, placements, planes and toleranced lengths show as plain values of their owner.

A field's key is the chain of attributes that leads from its owner to the value, with `.` between them.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from kerfline.model.field import Field, FieldType
from kerfline.model.stepnc import schema
from kerfline.model.stepnc.entity import FARTHEST, Entity, as_triple, untyped
from kerfline.model.stepnc.instances import Reference, Symbol
from kerfline.model.stepnc.schema.help import HELP
from kerfline.model.stepnc.schema.types import ENUMERATIONS

DEPTH_KEY = "depth.position.location.coordinates.z"
"""The one field that is shown with the opposite sign: a floor at z = -30 is 30 deep."""

# What describes its owner's shape shows its sizes there too, where an edit touches that owner alone.
_PROMOTED = (
    "profile",
    "travel_path",
    "hole_bottom_condition",
    "diameter_taper",
    "angle_taper",
    "milling_tool_body",
    "tool_dimension",
)
_EXCHANGEABLE = ("its_tool", "its_technology", "its_machine_functions")
_OWN_PLACEMENTS = ("feature_placement", "position", "placement", "its_origin")
_NEVER_NEGATIVE = ("radius", "diameter", "width", "_length", "cutting_depth", "feedrate", "tooth", "teeth")
_PLAIN = {"integer": FieldType.INTEGER, "boolean": FieldType.BOOLEAN, "text": FieldType.TEXT}
_INSIDE = {
    "toleranced": "theoretical_size",
    "numeric_parameter": "its_parameter_value",
    "cartesian_point": "coordinates",
    "direction": "direction_ratios",
}


def declare(entity: Entity) -> dict[str, Field]:
    fields = {field.name: field for field in _own_fields(entity)}
    if entity.is_a("manufacturing_feature", "machining_tool"):
        for field in _promoted_fields(entity, levels=2):
            fields.setdefault(field.name, field)
    return fields


def stated(entity: Entity, field: Field) -> Any:
    """The field's value, or `None` if the file gives none of the right type."""
    value: Any = entity
    for step in field.key.split("."):
        if isinstance(value, Reference):
            value = entity.programme.get(value)
        if isinstance(value, Entity):
            value = value.value(step)
        elif step == "z":
            value = (as_triple(value) or (None,))[-1]
        elif not (isinstance(value, float) and field.type is FieldType.NUMBER):
            return None
    if field.key == DEPTH_KEY and isinstance(value, float):
        return 0.0 - value
    return None if value is None else _converted(value, field)


def shown(value: Any) -> Any:
    """Any value of an instance as plain data."""
    value = untyped(value)
    if isinstance(value, np.ndarray):
        return tuple(f"#{number}" for number in value.tolist())
    if isinstance(value, tuple):
        return tuple(map(shown, value))
    return f"#{value:d}" if isinstance(value, Reference) else value


def _converted(value: Any, field: Field) -> Any:
    match field.type:
        case FieldType.NUMBER if isinstance(value, float):
            return value
        case FieldType.INTEGER if isinstance(value, float) and value.is_integer():
            return int(value)
        case FieldType.BOOLEAN if isinstance(value, Symbol):
            return {"t": True, "true": True, "f": False, "false": False}.get(value)
        case FieldType.CHOICE | FieldType.TEXT if isinstance(value, str):
            return str(value)
        case FieldType.VECTOR:
            return as_triple(value)
        case FieldType.REFERENCE if isinstance(value, Reference):
            return shown(value)
        case FieldType.LIST:
            return items if isinstance(items := shown(value), tuple) else (items,)
    return None


def _own_fields(entity: Entity) -> Iterator[Field]:
    for _, _, attribute in entity.slots.values():
        if attribute.name == "depth" and (depth := entity.get("depth")) and not depth.is_a("surface"):
            attribute = replace(attribute, type="toleranced")
        if attribute.name == "its_speed" and not isinstance(entity.value("its_speed"), Reference):
            ratio = isinstance(entity.value("its_speed"), float)
            attribute = replace(attribute, type="ratio" if ratio else "speed_name")
        yield from _fields_of(entity.kind, attribute, entity.programme.units.angles == "radians")


def _promoted_fields(entity: Entity, levels: int) -> Iterator[Field]:
    for name in entity.slots if levels else ():
        if (part := entity.get(name)) and part.is_a(*_PROMOTED):
            group = part.kind.replace("_", " ").capitalize()
            sizes = [each for each in _own_fields(part) if each.type in (FieldType.NUMBER, FieldType.INTEGER)]
            for field in (*sizes, *_promoted_fields(part, levels - 1)):
                yield replace(field, key=f"{name}.{field.key}", group=group)


@cache
def _fields_of(kind: str, attribute: schema.Attribute, radians: bool) -> tuple[Field, ...]:
    return tuple(
        replace(
            field,
            help=HELP.get(f"{kind}.{field.name}") or HELP.get(field.name, ""),
            label=field.name.removeprefix("its_").replace("_", " ").capitalize(),
            unit="rad" if radians and field.unit == "°" else field.unit,
        )
        for field in _bare_fields(attribute)
    )


def _bare_fields(attribute: schema.Attribute) -> list[Field]:
    name, type_name = attribute.name, attribute.type
    key = f"{name}.{_INSIDE[type_name]}" if type_name in _INSIDE else name
    field = Field(name, required=not attribute.optional, key=key)
    if attribute.lists:
        return [Field(name, FieldType.LIST, key=name, group="Links")]
    if type_name in ("axis2_placement_3d", "axis1_placement"):
        return _placement_fields(name)[: 3 if type_name == "axis2_placement_3d" else 2]
    if type_name == "elementary_surface":
        key = f"{name}.position.location.coordinates.z"
        height = replace(field, name=name.removeprefix("its_"), unit="mm", key=key)
        return [replace(height, above=0, group="Size") if key == DEPTH_KEY else height]
    if type_name in ("cartesian_point", "direction"):
        return [replace(field, type=FieldType.VECTOR, unit="" if type_name == "direction" else "mm")]
    if type_name in ENUMERATIONS:
        return [replace(field, type=FieldType.CHOICE, choices=tuple(ENUMERATIONS[type_name].split()))]
    if type_name in _PLAIN:
        counts = type_name == "integer" and name.startswith("number_of")
        return [replace(field, type=_PLAIN[type_name], minimum=1 if counts else None)]
    if type_name in schema.UNITS or type_name in _INSIDE:
        return [_number_field(field, type_name)]
    return [replace(field, type=FieldType.REFERENCE, read_only=name not in _EXCHANGEABLE, group="Links")]


def _number_field(field: Field, type_name: str) -> Field:
    field = replace(field, unit=schema.UNITS.get(type_name, "mm"))
    if type_name in ("toleranced", "size") or field.name == "profile_length":
        rounding = "radius" in field.name and field.name != "radius"
        field = replace(field, minimum=0) if rounding or "offset" in field.name else replace(field, above=0)
        return replace(field, maximum=FARTHEST if field.above is not None else None, group="Size")
    if type_name == "numeric_parameter":
        return replace(field, unit="mm" if "radius" in field.name else "")
    if type_name in ("time", "ratio", "pressure") or field.name.endswith(_NEVER_NEGATIVE):
        return replace(field, minimum=0)
    return field


def _placement_fields(name: str) -> list[Field]:
    prefix = "" if name in _OWN_PLACEMENTS else f"{name}_"
    vector = Field("", FieldType.VECTOR, group="Placement")
    return [
        replace(
            vector, name=f"{prefix}position", unit="mm", required=True, key=f"{name}.location.coordinates"
        ),
        replace(vector, name=f"{prefix}axis", default=(0.0, 0.0, 1.0), key=f"{name}.axis.direction_ratios"),
        replace(vector, name=f"{prefix}ref_direction", key=f"{name}.ref_direction.direction_ratios"),
    ]
