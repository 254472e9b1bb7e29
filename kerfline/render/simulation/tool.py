"""A cutter with its shank and holder, as bodies to draw."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.cutter_zones import flute_outline
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh, grid_triangles
from kerfline.model.geometry.transforms import transform_about
from kerfline.model.scene import Body, Colour

FLUTES: Colour = (0.93, 0.72, 0.2)
SHANK: Colour = (0.62, 0.64, 0.68)
HOLDER: Colour = (0.3, 0.33, 0.39)
_SIDES = 48
_ASSUMED = 0.3
"""The opacity of a holder whose size or place the file does not give."""


def tool_bodies(cutter: Cutter, tip: Floats, axis: Floats, owner: str) -> tuple[Body, ...]:
    placements = transform_about(tip, axis)[np.newaxis]
    return tuple(replace(body, owners=(owner,), placements=placements) for body in _upright(cutter))


@lru_cache(maxsize=64)
def _upright(cutter: Cutter) -> tuple[Body, ...]:
    """The flutes are the very shape that cuts the stock."""
    flutes = flute_outline(cutter)
    top, shank, holder = flutes[-1, 1], cutter.shank_diameter / 2, cutter.holder_diameter / 2
    face = max(cutter.length, top)
    known = {"length", "holder_diameter"} <= cutter.stated
    parts = [
        (flutes, FLUTES, 1.0),
        (np.array([(shank, top), (shank, face)]), SHANK, 1.0),
        (np.array([(holder, face), (holder, face + holder)]), HOLDER, 1.0 if known else _ASSUMED),
    ]
    return tuple(
        Body(_turned(outline), (), colour=colour, opacity=opacity, is_tool=True)
        for outline, colour, opacity in parts
        if np.ptp(outline[:, 1]) > 0
    )


def _turned(outline: Floats) -> Mesh:
    rings = np.vstack([(0, outline[0, 1]), outline, (0, outline[-1, 1])])
    angles = np.linspace(0, 2 * np.pi, _SIDES + 1)[:, np.newaxis]
    grid = np.broadcast_arrays(np.cos(angles) * rings[:, 0], np.sin(angles) * rings[:, 0], rings[:, 1])
    points, same = np.unique(
        np.stack(grid, axis=2).reshape(-1, 3).round(6) + 0.0, axis=0, return_inverse=True
    )
    triangles = same.ravel()[grid_triangles(_SIDES + 1, len(rings))]
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    return Mesh(points, triangles, np.zeros(len(triangles), dtype=np.int64))
