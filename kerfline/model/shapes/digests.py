"""What Part 21 instances say, whatever their numbers."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import numpy as np

from kerfline.model.compare.diff_keys import Digest, digest, plain
from kerfline.model.errors import GeometryError
from kerfline.model.part21.instances import Record, Reference, Store
from kerfline.model.part21.values import untyped

_DEEPEST = 60
_FEW = 8
_GEOMETRY = (
    *("cartesian_point", "direction", "vector", "axis1_placement", "axis2_placement", "plane"),
    *("line", "polyline", "circle", "ellipse", "trimmed_curve", "composite_curve", "b_spline"),
)
_X, _Z = (1.0, 0.0, 0.0), (0.0, 0.0, 1.0)


class Digests:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._known: dict[int, Digest] = {}

    def of(self, number: int, depth: int = 0) -> Digest:
        """Of an instance and all that it refers to."""
        if number not in self._known:
            instance = self._store.get(number)
            if instance is None:
                return digest(None, "missing")
            words = " ".join(record.entity for record in instance).replace("_", " ")
            # This stands for it in a cycle.
            self._known[number] = digest(words, words)
            if depth > _DEEPEST:
                return self._known.pop(number)
            self._known[number] = digest([self._record(each, depth + 1) for each in instance], words)
        return self._known[number]

    def of_all(self, numbers: Iterable[int]) -> Digest:
        codes = sorted({self.of(number).code for number in numbers})
        return digest(codes, f"{len(codes)} instances")

    def of_file(self) -> Digest:
        """Points count through what uses them."""
        store = self._store
        return self.of_all(store.numbers_of([each for each in store.entities() if each != "cartesian_point"]))

    def value(self, value: Any, depth: int = 0) -> Any:
        value = untyped(value)
        if isinstance(value, Reference):
            return self.of(int(value), depth)
        if isinstance(value, np.ndarray):
            with suppress(GeometryError):
                if len(value) > _FEW:
                    return digest(self._store.points(value), f"{len(value)} points")
            return tuple(self.of(number, depth) for number in value.tolist())
        return tuple(self.value(item, depth) for item in value) if isinstance(value, tuple) else plain(value)

    def _record(self, record: Record, depth: int) -> tuple[Any, ...]:
        values = record.values
        if values and type(values[0]) is str and record.entity.startswith(_GEOMETRY):
            values = values[1:]  # The name of a point or a curve means nothing.
        said = [self.value(value, depth) for value in values]
        if record.entity == "axis2_placement_3d" and len(said) == 3:
            said[1:] = said[1] or _direction(_Z), said[2] or _direction(_X)
        return record.entity, *said


def _direction(ratios: tuple[float, ...]) -> Digest:
    return digest([("direction", ratios)], "direction")
