"""Measures with their units, and the factors that turn them into mm, degrees, seconds, mm/min and rpm."""

import math
import re
from dataclasses import dataclass

from kerfline.io.ap238.aim import Aim, word
from kerfline.io.part21.values import Address
from kerfline.model.errors import GeometryError
from kerfline.model.shapes.records import Item

_MEASURE = "measure_with_unit"
_CONVERTED = "conversion_based_unit"
_MAX_NESTING = 8


@dataclass(frozen=True, slots=True)
class Unit:
    """Its size in mm, degrees and seconds, and the power of each."""

    size: float = 1.0
    length: float = 0
    angle: float = 0
    time: float = 0

    def times(self, other: "Unit", power: float = 1) -> "Unit":
        return Unit(
            self.size * other.size**power,
            self.length + other.length * power,
            self.angle + other.angle * power,
            self.time + other.time * power,
        )

    @property
    def powers(self) -> tuple[float, float, float]:
        return self.length, self.angle, self.time


_PREFIXES = {"none": 1.0, "kilo": 1e3, "deci": 0.1, "centi": 0.01, "milli": 1e-3, "micro": 1e-6, "nano": 1e-9}
_PREFIXES |= {"mega": 1e6, "hecto": 1e2, "deca": 10.0}
_SI = {
    "metre": Unit(1000, length=1),
    "radian": Unit(180 / math.pi, angle=1),
    "second": Unit(time=1),
    "hertz": Unit(time=-1),
}
# For a unit that is defined by nothing but its name.
_NAMED = {
    name: unit
    for names, unit in {
        "mm millimetre millimeter": Unit(length=1),
        "m metre meter": Unit(1000, length=1),
        "in inch inches": Unit(25.4, length=1),
        "ft foot feet": Unit(304.8, length=1),
        "s sec second": Unit(time=1),
        "min minute": Unit(60, time=1),
        "degree": Unit(angle=1),
        "rpm": Unit(1 / 60, time=-1),
        "ipm": Unit(25.4 / 60, length=1, time=-1),
        "1 rev revolution rotation tooth count ratio": Unit(),
    }.items()
    for name in names.split()
}
# For each quantity, the powers that its unit may have and the factor that goes with them.
_QUANTITIES: dict[str, dict[tuple[float, float, float], float]] = {
    "length": {(1, 0, 0): 1, (1, -1, 0): 360},
    "angle": {(0, 1, 0): 1},
    "time": {(0, 0, 1): 1},
    "feed": {(1, 0, -1): 60},
    "cutting speed": {(1, 0, -1): 0.06},
    "spindle speed": {(0, 0, -1): 60, (0, 1, -1): 60 / 360},
}


def address_in(measure: Item) -> Address:
    """Of the number."""
    records = [record.entity for record in measure.instance]
    return (records.index(_MEASURE), 0) if _MEASURE in records else (0, len(measure.values()) - 2)


def factor_of(aim: Aim, measure: Item, quantity: str) -> float:
    """Raises `GeometryError` if the unit cannot be read, or is not one for the quantity."""
    if quantity not in _QUANTITIES:
        return 1.0
    item = aim.need(measure.value(-1, _MEASURE))
    unit = unit_of(aim, item)
    if unit.powers not in _QUANTITIES[quantity]:
        raise GeometryError(f"{item.path} is no unit of {quantity}")
    return _tidy(unit.size * _QUANTITIES[quantity][unit.powers])


def context_units(aim: Aim, context: Item | None) -> tuple[float, float] | None:
    """Its units of length and angle, in mm and degrees; `None` if it gives no length."""
    if context is None:
        return None
    if context.number not in aim.units:
        aim.units[context.number] = _assigned_units(aim, context)
    return aim.units[context.number]


def _assigned_units(aim: Aim, context: Item) -> tuple[float, float] | None:
    sizes = {}
    for item in map(aim.need, context.numbers(-1, "global_unit_assigned_context")):
        if "solid_angle_unit" not in item.kinds:
            try:
                unit = unit_of(aim, item)
            except GeometryError:
                if item.kinds & {"length_unit", "plane_angle_unit"}:
                    raise
            else:
                sizes[unit.powers] = _tidy(unit.size)
    return (sizes[1, 0, 0], sizes.get((0, 1, 0), 1.0)) if (1, 0, 0) in sizes else None


def unit_of(aim: Aim, item: Item, level: int = 0) -> Unit:
    unit = _defined(aim, item, level) if level < _MAX_NESTING else None
    if unit is None or not 1e-12 < unit.size < 1e12:
        raise GeometryError(f"the unit {item.path} cannot be read")
    return unit


def _defined(aim: Aim, item: Item, level: int) -> Unit | None:
    if "si_unit" in item.kinds:
        prefix, base = (str(item.value(place, "si_unit")).lower() for place in (-2, -1))
        return Unit(_PREFIXES[prefix]).times(_SI[base]) if prefix in _PREFIXES and base in _SI else None
    if _CONVERTED in item.kinds:
        measure = aim.need(item.value(-1, _CONVERTED))
        if not isinstance(size := measure.value(-2, _MEASURE), float):
            return None
        return Unit(size).times(unit_of(aim, aim.need(measure.value(-1, _MEASURE)), level + 1))
    if "context_dependent_unit" in item.kinds:
        return _by_name(word(item, -1, "context_dependent_unit"))
    unit, elements = Unit(), [aim.need(number) for number in item.numbers(0, "derived_unit")[:8]]
    for element in elements:
        if not isinstance(power := element.value(1), float) or abs(power) > 3:
            return None
        unit = unit.times(unit_of(aim, aim.need(element.value(0)), level + 1), power)
    return unit if elements else None


def _by_name(name: str) -> Unit | None:
    unit = Unit()
    for place, part in enumerate(re.split(r" ?/ ?| per ", name)[:3]):
        if (named := _NAMED.get(part) or _NAMED.get(part.removesuffix("s"))) is None:
            return None
        unit = unit.times(named, -1 if place else 1)
    return unit


def _tidy(factor: float) -> float:
    """Files give a degree in radians to ten digits or fewer."""
    return 1.0 if abs(factor - 1) < 1e-5 else float(f"{factor:.12g}")
