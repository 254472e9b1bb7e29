"""Free places for what is added: on a part, and among the parts."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from kerfline.model.btlx.schema.defaults import SidePosition
from kerfline.model.btlx.solids.cuts import size_of
from kerfline.model.btlx.solids.reference_side import position_of
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import box_corners, transformed
from kerfline.model.node import Node

CLEARANCE = 50.0
"""In mm, between a copy and its neighbours."""
_TOUCH = 0.1
_STATIONS = (0.5, 0.35, 0.65, 0.25, 0.75, 0.425, 0.575)


def site_on(component: Node, near: Node) -> tuple[int, SidePosition]:
    """A long side, that of `near` if it has one, and the place there that is furthest from other work."""
    length, height, width = map(float, size_of(component))
    nodes = list(component.walk())
    used = Counter(side for each in nodes if (side := each.get("ReferencePlaneID")) in (1, 2, 3, 4))
    side = near.get("ReferencePlaneID")
    if side not in used:
        side = used.most_common(1)[0][0] if used else 3 if 3 * width >= height else 2
    taken = [x for each in nodes if (x := each.get("StartX")) is not None]
    taken += [point[0] for each in nodes if (point := each.get("StartPoint"))]
    stations = (round(share * length, -1 if length > 500 else 0) for share in _STATIONS)
    x = max(stations, key=lambda x: min([length / 8, *(abs(x - other) for other in taken)]))
    end = "end" if min(taken, default=length) < length - max(taken, default=0) else "start"
    return side, SidePosition(length, *((width, height) if side % 2 else (height, width)), x, end)


def boxes_of(part: Node, transformations: Iterable[Node] | None = None) -> list[Floats]:
    """(2, 3) around each instance that can be drawn."""
    boxes = []
    for each in part.of_kind("Transformation") if transformations is None else transformations:
        with suppress(GeometryError):
            corners = transformed(position_of(each), box_corners((0, 0, 0), size_of(part)))
            boxes.append(np.array([corners.min(axis=0), corners.max(axis=0)]))
    return boxes


def clear_shift(moving: list[Floats], project: Node) -> Floats:
    """The shortest move, sideways or up, that takes some boxes clear of the project's parts."""
    standing = np.array([box for part in project.of_kind("Part") for box in boxes_of(part)])
    if not moving or not len(standing):
        return np.zeros(3)
    # The shifts between `low` and `high` make a pair meet.
    low = np.concatenate([standing[:, 0] - box[1] for box in moving])
    high = np.concatenate([standing[:, 1] - box[0] for box in moving])
    meets = (low < -_TOUCH) & (high > _TOUCH)
    if not meets.all(axis=1).any():
        return np.zeros(3)
    shifts = []
    for axis, sense in ((1, 1), (0, 1), (1, -1), (0, -1), (2, 1)):
        in_line = np.delete(meets, axis, axis=1).all(axis=1)
        spans = np.sort(sense * np.column_stack([low[in_line, axis], high[in_line, axis]]))
        distance = 0.0
        for start, end in sorted(spans.tolist()):
            if start - CLEARANCE < distance < end + CLEARANCE:
                distance = float(np.ceil(end + CLEARANCE))
        shifts.append(sense * distance * np.eye(3)[axis])
    return np.array(min(shifts, key=lambda shift: float(np.abs(shift).sum())))
