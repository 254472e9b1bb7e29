"""A programme as numbered instances, whatever syntax it came in."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.brep import BrepMesh


class Reference(int):
    """The number of another instance."""

    __slots__ = ()


class Symbol(str):
    """A value of an enumeration, in lower case. The booleans are `t` and `f`."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Typed:
    """A value that names its type."""

    type: str
    value: Any


@dataclass(slots=True, eq=False)  # Never changed, but a frozen one takes three times as long to make.
class Record:
    """An entity's name in lower case, and its values.

    A value is `None`, a float, a str, a `Symbol`, a `Reference`, a `Typed` or a tuple of values. A list that
    holds only references is an array of their numbers.
    """

    entity: str
    values: tuple[Any, ...]


Instance = tuple[Record, ...]
"""One record, or one for each entity of a complex instance."""


class Store(Protocol):
    def get(self, number: int) -> Instance | None:
        """`None` if it is missing or broken."""

    def entities(self) -> Sequence[str]:
        """The entity names that occur; the empty one stands for complex instances."""

    def numbers_of(self, entities: Sequence[str]) -> list[int]:
        """In file order."""

    def points(self, numbers: Integers) -> Floats:
        """(n, 3) coordinates. Raises `GeometryError` if one is not a point."""

    def brep_mesh(self, number: int, representation: int | None = None) -> BrepMesh:
        """A solid, shell, face or shape representation, in mm and in its own coordinates.

        `representation` saves the search for the one that gives an item's units. The tags count the faces
        from 1; what is amiss is in the mesh's `missing` and `doubts`. Raises `GeometryError`.
        """

    def findings(self) -> Sequence[Finding]:
        """Faults of syntax and references that lead nowhere."""
