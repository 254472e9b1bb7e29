"""Going on from the revision before, where an edit has left nearly all of a long list alone."""

from collections.abc import Callable, Hashable, Sequence
from itertools import compress, count
from operator import is_not
from typing import Generic, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")


def replaced(old: Sequence[object], new: Sequence[object]) -> list[int]:
    """The places where `new` does not have the very object that `old` has."""
    return [*compress(count(), map(is_not, old, new)), *range(len(old), len(new))]


class Rework(Generic[Item, Result]):
    """Maps a list, working out only the places that differ from the list that it mapped last."""

    def __init__(self) -> None:
        self._last: tuple[Hashable, list[Item], list[Result]] = (None, [], [])

    def map(self, make: Callable[[Item], Result], items: list[Item], way: Hashable = None) -> list[Result]:
        """`way` stands for all else that `make` depends on."""
        _, before, results = self._last if self._last[0] == way else (way, [], [])
        results = results[: len(items)]
        for place in replaced(before, items):
            results[place : place + 1] = [make(items[place])]
        self._last = way, items, results
        return results
