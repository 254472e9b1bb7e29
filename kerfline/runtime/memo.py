"""A cache that lets go of what is not asked for."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")


class Memo:
    """Results by what they depend on. What two builds in a row have not asked for is let go."""

    def __init__(self) -> None:
        self._generations: list[dict[Hashable, Any]] = [{}, {}, {}]

    def get(self, key: Hashable, make: Callable[[], T]) -> T:
        for generation in self._generations:
            if key in generation:
                value = generation[key]
                break
        else:
            value = make()
        self._generations[0][key] = value
        return value

    def age(self) -> None:
        self._generations = [{}, *self._generations[:-1]]
