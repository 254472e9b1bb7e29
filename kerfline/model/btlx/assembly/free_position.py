"""Free places for what is added: on a part, and among the parts."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from kerfline.model.btlx.schema.defaults import NewNode, SidePosition, starter
from kerfline.model.btlx.solids.cuts import size_of
from kerfline.model.btlx.solids.reference_side import position_of, side_transform
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import box_corners, inverse, transformed
from kerfline.model.node import Node
from kerfline.model.scene import FacePoint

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


def starter_at(kind: str, component: Node, at: FacePoint) -> tuple[int, NewNode]:
    """A new processing at a point, and its side: the one that faces most nearly as the face there does."""
    size = size_of(component)
    side = max(range(1, 7), key=lambda number: side_transform(number, size)[:3, 2] @ at.normal)
    back = inverse(side_transform(side, size))
    x, y, _ = map(float, transformed(back, at.point).round())
    length, width, thickness = map(float, np.abs(back[:3, :3] @ size))
    end = "start" if at.point[0] < size[0] / 2 else "end"
    site = SidePosition(length, width, thickness, x, end, y)
    new = starter(kind, site)
    takes_an_end = new != starter(kind, replace(site, orientation="start" if end == "end" else "end"))
    if side <= 4:
        return side, _shifted(new, x - new.values["StartX"]) if takes_an_end else new
    if takes_an_end or new == starter(kind, replace(site, x=x + 1)):
        # A tenon or a chamfer is measured on a long side, though it is its end that was meant.
        side, site = site_on(component, component)
        return side, starter(kind, replace(site, orientation="start" if at.normal[0] < 0 else "end"))
    return side, starter(kind, replace(site, thickness=min(thickness / 2, length, width), blind=True))


def _shifted(new: NewNode, by: float) -> NewNode:
    values = {**new.values, "StartX": new.values["StartX"] + by} if "StartX" in new.values else new.values
    return NewNode(new.kind, values, [_shifted(each, by) for each in new.children])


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
