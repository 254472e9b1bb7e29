"""The file's points, curves and placements in mm and degrees, converted when they are asked for.

One point may serve representations with different units, so each pair of units is a layer of instance numbers
of its own. The file's main units are layer 0, where the numbers are the file's.
"""

from collections import Counter
from contextlib import suppress
from typing import Any

import numpy as np

from kerfline.io.ap238.aim import Aim
from kerfline.io.ap238.measures import context_units
from kerfline.io.part21.file import Part21File
from kerfline.io.part21.index import NUMBER
from kerfline.model.errors import GeometryError, ReadError
from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.transforms import transform_about
from kerfline.model.internal_errors import contained, not_drawn
from kerfline.model.part21.instances import Instance, Record, Reference, Symbol
from kerfline.model.part21.values import as_triple, references_in, untyped
from kerfline.model.stepnc import schema

Scale = tuple[float, float]
"""A unit of length in mm, and one of angle in degrees."""
UNSCALED = (1.0, 1.0)
_MOST_DIGITS = 12


class Geometry:
    def __init__(self, file: Part21File, aim: Aim) -> None:
        self._file, self._aim = file, aim
        digits = len(str(file.index.table[:, NUMBER].max()))
        if digits > _MOST_DIGITS:
            raise ReadError(f"this AP238 file has instance names of more than {_MOST_DIGITS} digits")
        self.stride = 10 ** max(digits, 9)
        self.stated: Counter[Scale] = Counter()
        for context in aim.all(["global_unit_assigned_context"]):
            with suppress(GeometryError):  # What uses it has the finding.
                self.stated.update(filter(None, [context_units(aim, context)]))
        self.main = max(self.stated, key=self.stated.__getitem__, default=UNSCALED)
        self._layers: list[Scale | None] = [self.main]
        self._made: dict[int, Instance] = {}
        self._vias = np.array(file.numbers_of(["via_arc_point"]), dtype=np.int64)
        self.findings: dict[int, Finding] = {}
        """By instance, for those that were asked for and could not be converted."""
        self._spare: list[int] = []
        self._made_for: Counter[int] = Counter()

    def within(self, number: int, scale: Scale) -> Reference:
        if scale not in self._layers:
            self._layers.append(scale)
        return Reference(number + self.stride * self._layers.index(scale))

    def made(self, origin: int, entity: str, *values: Any) -> Reference:
        """Geometry that the file implies at `origin` and does not hold."""
        if self._made_for[origin] == len(self._spare):
            self._spare.append(len(self._layers))
            self._layers.append(None)
        number = origin + self.stride * self._spare[self._made_for[origin]]
        self._made_for[origin] += 1
        self._made[number] = (Record(entity, values),)
        return Reference(number)

    def placement(self, origin: int, transform: Floats) -> Reference:
        point = self.made(origin, "cartesian_point", "", tuple(transform[:3, 3].tolist()))
        axes = [self.made(origin, "direction", "", tuple(transform[:3, at].tolist())) for at in (2, 0)]
        return self.made(origin, "axis2_placement_3d", "", point, *axes)

    def get(self, number: int) -> Instance | None:
        if number in self._made:
            return self._made[number]
        layer, own = divmod(number, self.stride)
        scale = self._layers[layer] if layer < len(self._layers) else None
        if scale is None or (instance := self._file.get(own)) is None:
            return None
        arcs = instance[0].entity == "polyline" and self.has_arcs(own)
        if not arcs and not layer and scale == UNSCALED:
            return instance
        try:
            with contained():
                return self._with_arcs(number, instance) if arcs else self._in_mm(instance, scale)
        except GeometryError as fault:
            self.findings[own] = not_drawn(f"The {instance[0].entity} #{own}", fault, f"#{own}")
            return None

    def points(self, numbers: Integers) -> Floats:
        if self.main == UNSCALED and numbers.max(initial=0) < self.stride:
            return self._file.points(numbers)
        layers, own = np.divmod(numbers, self.stride)
        scale = self._layers[layers[0]] if len(layers) and layers[0] < len(self._layers) else None
        if len(layers) and (scale is None or np.ptp(layers)):
            raise GeometryError("a point is missing")
        return self._file.points(own) * (scale or UNSCALED)[0]

    def has_arcs(self, polyline: int) -> bool:
        """Whether it has points that an arc runs through, from the point before to the one after."""
        item = self._aim.get(polyline) if len(self._vias) else None
        return item is not None and bool(np.isin(item.numbers(1), self._vias).any())

    def _with_arcs(self, number: int, polyline: Instance) -> Instance:
        own = number % self.stride
        points = references_in(polyline[0].values) + (number - own)
        self._made[number] = (Record("composite_curve", ("", self._segments(own, points), None)),)
        return self._made[number]

    def _in_mm(self, instance: Instance, scale: Scale) -> Instance:
        layout = schema.attributes if len(instance) == 1 else schema.own_attributes
        return tuple(self._scaled(record, layout(record.entity), scale) for record in instance)

    def _segments(self, origin: int, points: Integers) -> Integers:
        curves, start = [], 0
        for via in np.flatnonzero(np.isin(points[1:-1] % self.stride, self._vias)) + 1:
            if via - start != 1:
                curves.append(self.made(origin, "polyline", "", points[start:via]))
            curves.append(self._arc(origin, points[via - 1 : via + 2]))
            start = int(via) + 1
        if start < len(points) - 1:
            curves.append(self.made(origin, "polyline", "", points[start:]))
        return np.array(curves, dtype=np.int64)

    def _arc(self, origin: int, numbers: Integers) -> Reference:
        items = [self._aim.get(number) for number in (numbers % self.stride).tolist()]
        triples = [as_triple(item.value(1)) if item else None for item in items]
        if None in triples:
            return self.made(origin, "polyline", "", numbers)  # Drawing it gives the finding.
        start, via, end = np.array(triples) * (self._layers[numbers[0] // self.stride] or UNSCALED)[0]
        first, second = via - start, end - start
        normal = np.cross(first, second)
        if (area := normal @ normal) <= 1e-14 * (first @ first) * (second @ second):
            # Ends that meet make a circle, but do not say in which plane.
            return self.made(origin, "polyline", "", numbers[::2] if second.any() else numbers)
        inwards = np.cross(first @ first * second - second @ second * first, normal) / (2 * area)
        position = self.placement(origin, transform_about(start + inwards, normal / area**0.5, -inwards))
        circle = self.made(origin, "circle", "", position, float(np.linalg.norm(inwards)))
        ends = (numbers[:1], numbers[2:])
        return self.made(origin, "trimmed_curve", "", circle, *ends, Symbol("t"), Symbol("cartesian"))

    def _scaled(self, record: Record, attributes: tuple[schema.Attribute, ...], scale: Scale) -> Record:
        values = list(record.values)
        for place, attribute in enumerate(attributes[: len(values)]):
            factor, inner = scale[0] if attribute.type in ("length", "size") else 1.0, scale
            if attribute.type == "trimming_select" and self._is_one_of(record, "circle", "ellipse", "helix"):
                factor = scale[1]
            elif attribute.name == "reference_to_curve" and not self._is_one_of(record, "plane"):
                inner = UNSCALED  # A surface's parameters are no lengths.
            values[place] = self._converted(values[place], factor, inner)
        return Record(record.entity, tuple(values))

    def _is_one_of(self, record: Record, *kinds: str) -> bool:
        """Asked of the curve or surface that a record is based on."""
        basis = self._aim.get(next((each for each in record.values if isinstance(each, Reference)), None))
        return basis is not None and not basis.kinds.isdisjoint(kinds)

    def _converted(self, value: Any, factor: float, scale: Scale) -> Any:
        value = untyped(value)
        if isinstance(value, Reference):
            return self.within(value, scale)
        if isinstance(value, np.ndarray):
            return value + int(self.within(0, scale))
        if isinstance(value, tuple):
            return tuple(self._converted(each, factor, scale) for each in value)
        return value * factor if isinstance(value, float) else value
