"""The material that a workpiece is cut from."""

from collections.abc import Sequence

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.field import format_number
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, TOLERANCE, Floats, floats
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.remarks import Remarks

MARGIN = 10.0
"""Of inferred stock, in mm, beside features that need material around them."""
FLOOR = 5.0
"""Of inferred stock, in mm, under blind features."""


def stated_stock(workpiece: Entity, remarks: Remarks) -> solids.Solid | None:
    """The rawpiece's block if there is one, else the workpiece's own."""
    for piece in filter(None, (workpiece.get("its_rawpiece"), workpiece)):
        if piece.value("its_geometry") is not None:
            remarks.not_drawn(f"The B-rep of {piece}")
        try:
            if shape := piece.optional("its_bounding_geometry"):
                return bounding_solid(shape)
        except GeometryError as fault:
            remarks.not_drawn("The stock", fault)
    return None


def bounding_solid(shape: Entity) -> solids.Solid:
    if shape.is_a("block"):
        solid = solids.box(ORIGIN, [shape.size(side) for side in "xyz"])
    elif shape.is_a("right_circular_cylinder"):
        solid = solids.cylinder(ORIGIN, (0, 0, shape.size("height")), shape.size("radius"))
    else:
        raise GeometryError(f"a {shape.kind} is not supported")
    return solids.placed(solid, shape.frame("position"))


def goes_through(feature: Entity) -> bool:
    bottom = feature.get("bottom_condition")
    return bottom is not None and bottom.is_a("through_bottom_condition", "through_pocket_bottom_condition")


def inferred_stock(volumes: Sequence[tuple[Entity, solids.Solid]], remarks: Remarks) -> solids.Solid:
    """A block around the features. Faces mark its sides, and through features its underside."""
    boxes = np.array([solids.bounds(solid) for _, solid in volumes])
    faces = np.array([feature.is_a("planar_face") for feature, _ in volumes])
    blind = np.array([not goes_through(feature) for feature, _ in volumes])
    low, high = boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)
    low[:2] -= MARGIN * _reaches(boxes[~faces, 0, :2], low[:2])
    high[:2] += MARGIN * _reaches(boxes[~faces, 1, :2], high[:2])
    low[2:] -= FLOOR * (1 - _reaches(boxes[~blind, 0, 2:], low[2:]))
    size = " × ".join(format_number(side, 2) for side in high - low)
    remarks.warn("stock-inferred", f"No stock is given; a block of {size} mm is inferred from the features.")
    return solids.box(low, high)


def _reaches(corners: Floats, limit: Floats) -> Floats:
    return floats((np.abs(corners - limit) < 1000 * TOLERANCE).any(axis=0))
