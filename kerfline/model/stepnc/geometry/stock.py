"""The material that a workpiece is cut from."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kerfline.model.errors import GeometryError
from kerfline.model.field import format_number
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, TOLERANCE, Floats, floats
from kerfline.model.naming import with_article
from kerfline.model.shapes.remarks import mesh_findings
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry import breps
from kerfline.model.stepnc.remarks import Remarks

MARGIN = 10.0
"""Of inferred stock, in mm, beside features that need material around them."""
FLOOR = 5.0
"""Of inferred stock, in mm, under blind features."""
OPEN_SIDED = (
    "step",
    "open_pocket",
    "general_outside_profile",
    "rounded_end",
    "region_surface_list",
    "topological_region",
)
_BOUNDING = "its_bounding_geometry"


def stated_stock(workpiece: Entity, remarks: Remarks) -> solids.Solid | None:
    """The rawpiece's B-rep if there is one, else its bounding geometry, else the workpiece's."""
    raw = workpiece.get("its_rawpiece")
    for piece, name in ((raw, "its_geometry"), (raw, _BOUNDING), (workpiece, _BOUNDING)):
        try:
            if piece and (shape := piece.optional(name)):
                solid = bounding_solid(shape)
                if breps.is_brep(shape):
                    remarks.findings += mesh_findings(breps.mesh_of(shape), "The stock", remarks.path)
                return solid
        except GeometryError as fault:
            remarks.not_drawn("The stock", fault)
    return None


def is_stated(workpiece: Entity) -> bool:
    """Whether the file names a stock. It builds no shape."""
    raw = workpiece.get("its_rawpiece")
    places = ((raw, "its_geometry"), (raw, _BOUNDING), (workpiece, _BOUNDING))
    return any(piece and piece.get(name) for piece, name in places)


def box_of(corners: Sequence[float]) -> solids.Solid:
    """The user's stock. It may be empty."""
    return solids.box(*np.sort(np.reshape(corners, (2, 3)), axis=0))


def bounding_solid(shape: Entity) -> solids.Solid:
    if breps.is_brep(shape):
        return breps.solid_of(breps.mesh_of(shape))
    if shape.is_a("block"):
        solid = solids.box(ORIGIN, [shape.size(side) for side in "xyz"])
    elif shape.is_a("right_circular_cylinder"):
        solid = solids.cylinder(ORIGIN, (0, 0, shape.size("height")), shape.size("radius"))
    else:
        raise GeometryError(f"{with_article(shape.noun)} is not supported")
    if 2 * solid.volume() <= solids.SKIN * solid.surface_area():
        raise GeometryError(f"{shape} is too thin to be material")
    return solids.placed(solid, shape.transform("position"))


def goes_through(feature: Entity) -> bool:
    bottom = feature.get("bottom_condition") or feature.get("floor_condition")
    kinds = ("through_bottom_condition", "through_pocket_bottom_condition", "through_profile_floor")
    return bottom is not None and bottom.is_a(*kinds)


def inferred_stock(volumes: Sequence[tuple[Entity, solids.Solid, Floats]], remarks: Remarks) -> solids.Solid:
    """A block around the features, each given with its volume and axis. It leaves open what should be."""
    boxes = _boxes(volumes)
    limits = np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])
    reach = np.abs(boxes - limits) < 1000 * TOLERANCE
    opens = np.array([_open_sides(feature, axis) for feature, _, axis in volumes])
    faces = np.array([feature.is_a("planar_face") for feature, _, _ in volumes])
    # A face may end where the stock does, but is no reason to break through another feature's wall.
    walled = (reach & ~opens).any(axis=0) & ~(reach & opens)[~faces].any(axis=0)
    walled &= ~(reach & np.array([_towards(axis) for _, _, axis in volumes])).any(axis=0)
    # A feature that goes through shows that the part has no floor to spare on that side.
    for feature, _, axis in volumes:
        if goes_through(feature):
            walled &= ~_towards(-axis)
    low, high = limits + walled * floats([(-MARGIN, -MARGIN, -FLOOR), (MARGIN, MARGIN, FLOOR)])
    size = " × ".join(format_number(side, 2) for side in high - low)
    remarks.warn(
        "stock-inferred",
        f"No stock is given; a block of {size} mm is inferred from the features. Check it against your "
        "stock.",
    )
    return solids.box(low, high)


def _boxes(volumes: Sequence[tuple[Entity, solids.Solid, Floats]]) -> Floats:
    """How far a step or profile reaches sideways is a guess, so it does not widen a stock that is faced."""
    # Rounded, since open features reach a hair past the faces beside them.
    boxes = np.array([solids.bounds(solid) for _, solid, _ in volumes]).round(4)
    faces = [box for box, (feature, _, _) in zip(boxes, volumes, strict=True) if feature.is_a("planar_face")]
    for box, (feature, _, axis) in zip(boxes, volumes, strict=True):
        if faces and feature.is_a("step", "general_outside_profile"):
            clipped = np.clip(box, np.min(faces, axis=(0, 1)), np.max(faces, axis=(0, 1)))
            box[:] = np.where(np.abs(axis) < 0.7, clipped, box)
    return boxes


def _towards(direction: Floats) -> NDArray[np.bool_]:
    """(2, 3) the side of a block, low or high, that a direction points to."""
    return np.array([direction < -0.7, direction > 0.7])


def _open_sides(feature: Entity, axis: Floats) -> NDArray[np.bool_]:
    sides = _towards(axis)
    if goes_through(feature) or feature.is_a("general_outside_profile"):
        sides |= _towards(-axis)
    open_shape = feature.is_a("shape_profile") and feature.value("closed_boundary") is None
    if open_shape or feature.is_a("planar_face", *OPEN_SIDED):
        sides |= np.abs(axis) < 0.7
    return sides
