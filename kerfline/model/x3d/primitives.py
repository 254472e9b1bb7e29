"""The solids and flat figures that a few sizes define."""

import math
from collections.abc import Sequence

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.curves import MIN_CIRCLE_SEGMENTS
from kerfline.model.geometry.mesh import grid_triangles
from kerfline.model.geometry.transforms import box_corners
from kerfline.model.x3d.drawable import Drawable
from kerfline.model.x3d.item import X3dItem

_BOX_FACES = np.array([(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)])
_TURN = np.linspace(0, math.tau, MIN_CIRCLE_SEGMENTS + 1)
_CIRCLE = np.column_stack([np.cos(_TURN), np.sin(_TURN), 0 * _TURN]).round(15)


def box(item: X3dItem) -> Drawable:
    half = _half_size(item)
    return Drawable(box_corners(-half, half), _BOX_FACES[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3))


def sphere(item: X3dItem) -> Drawable:
    meridian = _CIRCLE[: MIN_CIRCLE_SEGMENTS // 2 + 1, [1, 0]]
    return _turned([item["radius"] * meridian])


def cylinder(item: X3dItem) -> Drawable:
    radius, half = item["radius"], item["height"] / 2
    profile = floats([(0, half), (radius, half), (radius, -half), (0, -half)])
    return _turned([profile[at : at + 2] for at, name in enumerate(("top", "side", "bottom")) if item[name]])


def cone(item: X3dItem) -> Drawable:
    half = item["height"] / 2
    tip, rim = floats([(0, half), (item["bottomRadius"], -half)])
    # The faces that meet in the tip are shaded flat, so they are kept small.
    profiles = {"side": [tip, tip + (rim - tip) / 64, rim], "bottom": [rim, -tip]}
    return _turned([floats(profile) for name, profile in profiles.items() if item[name]])


def rectangle(item: X3dItem) -> Drawable:
    x, y = _half_size(item)
    return Drawable(floats([(-x, -y, 0), (-x, y, 0), (x, -y, 0), (x, y, 0)]), grid_triangles(2, 2))


def circle(item: X3dItem) -> Drawable:
    return Drawable.of_line(item["radius"] * _CIRCLE)


def arc(item: X3dItem) -> Drawable:
    start = item["startAngle"] * item.radians
    end = item["endAngle"] * (item.radians if "endAngle" in item.stated else 1)
    angles = start + _TURN * ((end - start) / math.tau % 1 or 1)
    return Drawable.of_line(item["radius"] * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles]))


def disk(item: X3dItem) -> Drawable:
    inner, outer = item["innerRadius"], item["outerRadius"]
    if inner == outer:
        return Drawable.of_line(outer * _CIRCLE)
    return Drawable(np.vstack([inner * _CIRCLE, outer * _CIRCLE]), grid_triangles(2, len(_CIRCLE)))


def polyline(item: X3dItem) -> Drawable:
    return Drawable.of_line(np.pad(item.rows("lineSegments", 2), ((0, 0), (0, 1))))


def flat_triangles(item: X3dItem) -> Drawable:
    points = np.pad(item.rows("vertices", 6).reshape(-1, 2), ((0, 0), (0, 1)))
    return Drawable(points, np.arange(len(points)).reshape(-1, 3))


def _half_size(item: X3dItem) -> Floats:
    if min(item["size"]) < 0:
        raise GeometryError("its size is negative")
    return floats(item["size"]) / 2


def _turned(profiles: Sequence[Floats]) -> Drawable:
    """Each profile, of radius and height from the top down, swept about Y."""
    points, triangles = [np.empty((0, 3))], [np.empty((0, 3), np.int64)]
    for profile in profiles:
        rings = profile[:, :1, np.newaxis] * _CIRCLE[:, [1, 2, 0]]
        rings[..., 1] = profile[:, 1:]
        triangles.append(grid_triangles(*rings.shape[:2]) + sum(map(len, points)))
        points.append(rings.reshape(-1, 3))
    return Drawable(np.vstack(points), np.vstack(triangles))
