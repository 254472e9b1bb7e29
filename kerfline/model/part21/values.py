"""What a Part 21 value holds: its plain value, its coordinates, or the instances that it refers to."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from kerfline.model.geometry.arrays import Integers
from kerfline.model.part21.instances import Reference, Typed

_NO_NUMBERS = np.empty(0, dtype=np.int64)
_NESTING = {tuple, np.ndarray, Typed}


def untyped(value: Any) -> Any:
    while isinstance(value, Typed):
        value = value.value
    return value


def as_triple(value: Any) -> tuple[float, ...] | None:
    if isinstance(value, tuple) and len(value) in (2, 3):
        numbers = [untyped(item) for item in value]
        if all(isinstance(number, float) for number in numbers):
            return (*numbers, 0.0)[:3]
    return None


def _gather(values: tuple[Any, ...], pieces: list[Integers | Sequence[int]]) -> None:
    """A list's own references, and then those of the lists in it."""
    if direct := [item for item in values if type(item) is Reference]:
        pieces.append(direct)
    for item in values:
        if type(item) in _NESTING:
            item = untyped(item)
            if isinstance(item, tuple):
                _gather(item, pieces)
            elif isinstance(item, np.ndarray | Reference):
                pieces.append(np.atleast_1d(item))


def references_in(value: Any) -> Integers:
    value = untyped(value)
    if isinstance(value, np.ndarray):
        return value
    if isinstance(value, tuple):
        pieces: list[Integers | Sequence[int]] = []
        _gather(value, pieces)
        return np.concatenate(pieces, dtype=np.int64) if pieces else _NO_NUMBERS
    return np.array([value], dtype=np.int64) if isinstance(value, Reference) else _NO_NUMBERS


def numbers_in(value: Any) -> list[int]:
    """`references_in` as a list. Most values are one reference, which needs no array."""
    return [int(value)] if isinstance(value, Reference) else references_in(value).tolist()
