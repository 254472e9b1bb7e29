"""Which move took a point of the stock. The fine rays do not keep that, so it is worked out afterwards."""

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.cutter_zones import CONTACT_DEPTH, profile
from kerfline.model.cam.stock.jit import Array, kernel
from kerfline.model.cam.stock.segments import strokes
from kerfline.model.cam.stock.sweep_oblique import meet
from kerfline.model.cam.stock.vectors import cross, dot
from kerfline.model.geometry.arrays import Floats, Integers


def first_to_reach(points: Floats, cutter: Cutter, segments: Floats, axes: Floats) -> Integers:
    """For each point, the first of the segments on which the tool covers it, or -1."""
    bounds = np.array([points.min(axis=0), points.max(axis=0)])
    path, tool = strokes(cutter, segments, axes, bounds, CONTACT_DEPTH), profile(cutter, False)
    found = np.full(len(points), -1)
    arrays = (np.array(each, order="C") for each in (points, path.tips, path.moves, path.axes))
    _search(tool.zones, tool.radii.max(), found, *arrays)
    return np.append(path.segments, -1)[found]


@kernel
def _search(
    zones: Array, radius: float, found: Array, points: Array, tips: Array, moves: Array, axes: Array
) -> None:
    for at in range(len(tips)):
        move, axis = (moves[at, 0], moves[at, 1], moves[at, 2]), (axes[at, 0], axes[at, 1], axes[at, 2])
        sideways = cross(move, axis)
        reach = radius + dot(sideways, sideways) ** 0.5
        for one in range(len(points)):
            x, y, z = points[one, 0] - tips[at, 0], points[one, 1] - tips[at, 1], points[one, 2] - tips[at, 2]
            aside = cross((x, y, z), axis)
            if found[one] < 0 and dot(aside, aside) <= reach * reach:
                for zone in range(len(zones)):
                    low, _, high, _ = meet(zones, zone, x, y, move, axis)
                    if low <= z <= high:
                        found[one] = at
