"""Array types and the few vector operations that NumPy lacks or does slowly on one vector."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from kerfline.model.errors import GeometryError

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Vector = Floats | Sequence[float]

TOLERANCE = 1e-6
"""Points closer than this, in mm, are one point."""


def floats(values: ArrayLike) -> Floats:
    return np.asarray(values, dtype=np.float64)


def vector(*components: float) -> Floats:
    return np.array(components, dtype=np.float64)


def plain(values: Vector) -> Sequence[float]:
    """As Python's own numbers, with which single sums are several times as quick."""
    return values.tolist() if isinstance(values, np.ndarray) else values


def length(direction: Vector) -> float:
    return math.hypot(*plain(direction))


def unit(direction: Vector) -> Floats:
    return floats(plain_unit(direction))


def plain_unit(direction: Vector) -> Sequence[float]:
    numbers = plain(direction)
    size = math.hypot(*numbers)
    if not 1e-12 < size < math.inf:
        raise GeometryError("a direction has no length")
    return [number / size for number in numbers]


def cross(a: Vector, b: Vector) -> Floats:
    return floats(plain_cross(plain(a), plain(b)))


def plain_cross(a: Sequence[float], b: Sequence[float]) -> Sequence[float]:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def dots(first: Floats, second: Floats) -> Floats:
    """Row by row, of vectors in space. Either side may be one vector."""
    return (first * second) @ np.ones(3)


def sin(degrees: float) -> float:
    """Exact at quarter turns, so that square cuts lie exactly in the faces that they meet."""
    quarters, rest = divmod(degrees, 90)
    return (0.0, 1.0, 0.0, -1.0)[int(quarters) % 4] if rest == 0 else math.sin(math.radians(degrees))


def cos(degrees: float) -> float:
    return sin(90 - degrees)


def tan(degrees: float) -> float:
    if abs(cos(degrees)) < 1e-9:
        raise GeometryError("an angle leaves two faces parallel")
    return sin(degrees) / cos(degrees)


def cot(degrees: float) -> float:
    return tan(90 - degrees)


X, Y, Z = np.eye(3)
ORIGIN = vector(0, 0, 0)
for _constant in (X, Y, Z, ORIGIN):
    _constant.flags.writeable = False
