"""The units that a representation's context assigns."""

from dataclasses import dataclass, field

from kerfline.model.errors import GeometryError
from kerfline.model.shapes.records import Item, Records

_PREFIXES = {"kilo": 1e3, "hecto": 1e2, "deca": 10, "deci": 0.1, "centi": 0.01, "milli": 1e-3}
_PREFIXES |= {"micro": 1e-6, "nano": 1e-9}
_BASES = {"metre": 1000.0, "radian": 1.0}
_CONTEXT = "global_unit_assigned_context"
_CONVERTED = "conversion_based_unit"


@dataclass(frozen=True)
class Units:
    length: float = 1.0
    """In mm."""
    angle: float = 1.0
    """In radians."""
    name: str = field(default="millimetre", compare=False)


def units_of(records: Records, representation: int | None) -> Units | None:
    """`None` if no unit of length is stated. Raises `GeometryError` if one is and cannot be read."""
    context = records.follow(records.get(representation), 2, "representation")
    if context is None or _CONTEXT not in context.kinds:
        return None
    assigned = [records.need(number) for number in context.numbers(-1, _CONTEXT)]
    length, angle = (
        next((each for each in assigned if kind in each.kinds), None)
        for kind in ("length_unit", "plane_angle_unit")
    )
    if length is None:
        return None
    return Units(_size(records, length), _size(records, angle) if angle else 1.0, _name(length))


def scale_of(records: Records, representation: int | None) -> float:
    return (units_of(records, representation) or Units()).length


def _size(records: Records, unit: Item, depth: int = 0) -> float:
    if "si_unit" in unit.kinds:
        prefix, base = unit.value(-2, "si_unit"), unit.value(-1, "si_unit")
        if str(base) in _BASES and (prefix is None or str(prefix) in _PREFIXES):
            return _BASES[base] * _PREFIXES.get(prefix, 1.0)
    elif depth < 8 and (measure := records.follow(unit, -1, _CONVERTED)):
        factor, base = measure.value(0, "measure_with_unit"), records.follow(measure, 1, "measure_with_unit")
        if isinstance(factor, float) and 1e-9 < factor < 1e9 and base:
            return factor * _size(records, base, depth + 1)
    raise GeometryError(f"the unit {unit.path} cannot be read")


def _name(unit: Item) -> str:
    if "si_unit" in unit.kinds:
        return f"{unit.value(-2, 'si_unit') or ''}metre"
    return unit.text(-2, _CONVERTED).lower()
