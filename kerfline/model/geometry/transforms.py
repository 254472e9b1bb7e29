"""A transform is a 4 x 4 matrix from its own coordinates to its parent's; `outer @ inner` chains two."""

import numpy as np
from numpy.typing import ArrayLike

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import (
    ORIGIN,
    Floats,
    Vector,
    X,
    Y,
    cos,
    floats,
    length,
    plain,
    plain_cross,
    plain_unit,
    sin,
    unit,
)

_IS_HIGH = np.array([(x, y, z) for x in (0, 1) for y in (0, 1) for z in (0, 1)], dtype=bool)


def transform(origin: Vector = ORIGIN, x: Vector = X, y: Vector = Y) -> Floats:
    """Right-handed. `y` need only lie in the xy plane: it is made square to `x`."""
    x_axis = plain_unit(x)
    normal = plain_cross(x_axis, plain_unit(y))
    if length(normal) < 1e-9:
        raise GeometryError("two axes are parallel")
    z_axis = plain_unit(normal)
    return floats(
        [*zip(x_axis, plain_cross(z_axis, x_axis), z_axis, plain(origin), strict=True), (0, 0, 0, 1)]
    )


def transform_about(origin: Vector, z: Vector, x: Vector | None = None) -> Floats:
    """A transform by its z axis. `x` is made square to it; without one, any will do."""
    z_axis = plain_unit(z)
    if x is None:
        x = X if abs(z_axis[0]) < 0.9 else Y
    y_axis = plain_cross(z_axis, plain_unit(x))
    if length(y_axis) < 1e-9:
        raise GeometryError("two axes are parallel")
    return transform(origin, plain_cross(y_axis, z_axis), y_axis)


def translation(offset: Vector) -> Floats:
    matrix = np.eye(4)
    matrix[:3, 3] = offset
    return matrix


def rotation(axis: Vector, degrees: float) -> Floats:
    """Anticlockwise, seen from the tip of `axis`."""
    x, y, z = direction = unit(axis)
    skew = floats([[0, -z, y], [z, 0, -x], [-y, x, 0]])
    matrix = np.eye(4)
    along = np.outer(direction, direction)
    matrix[:3, :3] = along + cos(degrees) * (np.eye(3) - along) + sin(degrees) * skew
    return matrix


def inverse(rigid: Floats) -> Floats:
    matrix = rigid.T.copy()
    matrix[3, :3] = 0
    matrix[:3, 3] = -rigid[:3, :3].T @ rigid[:3, 3]
    return matrix


def transformed(matrix: Floats, points: ArrayLike) -> Floats:
    """Points of any shape (..., 3) in the parent's coordinates."""
    points = floats(points)
    # As one matrix: NumPy would multiply a stack of small ones one by one.
    return (points.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3]).reshape(points.shape)


def box_corners(low: Vector, high: Vector) -> Floats:
    return np.where(_IS_HIGH, floats(high), floats(low))
