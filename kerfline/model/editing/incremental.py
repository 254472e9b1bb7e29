"""Going on from the revision before, where an edit has left nearly all of a long list alone."""

from collections.abc import Callable, Hashable, Sequence
from typing import Generic, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# Comparing or joining whole slices is several times as quick as visiting their items.
_BLOCK = 128


def blocks(items: Sequence[Item]) -> list[Sequence[Item]]:
    return [items[start : start + _BLOCK] for start in range(0, len(items), _BLOCK)]


def replaced(old: Sequence[object], new: Sequence[object]) -> list[int]:
    """The places where `new` does not have what `old` has."""
    places = []
    for start in range(0, len(new), _BLOCK):
        end = min(start + _BLOCK, len(new))
        if old[start:end] != new[start:end]:
            places += [at for at in range(start, end) if at >= len(old) or old[at] != new[at]]
    return places


class IncrementalMap(Generic[Item, Result]):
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
