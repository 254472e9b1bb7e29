"""Where a drilling operation enters its feature, and how deep it goes."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.cam.cutter import Cutter, point_length
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, vector
from kerfline.model.geometry.transforms import transformed
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import floor_of
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.remarks import Remarks

_FIT = 0.99
"""A tool fits a hole that is this share of its diameter, since a drawn circle is a little narrow."""


@dataclass(frozen=True, eq=False)
class Hole:
    """In the feature's coordinates."""

    mouth: Floats
    bottom: float
    """The height of the tool's tip at the end of the cut."""
    width: float
    """Of the feature; 0 if it is not drawn."""


@dataclass(frozen=True, eq=False)
class HoleOccurrence:
    """One occurrence of a hole."""

    feature: Entity
    transform: Floats
    hole: Hole

    def height(self, own: float) -> float:
        """One of its own heights, along its axis from the workpiece's origin."""
        return float(self.transform[:3, 3] @ self.transform[:3, 2] + own)


def holes_in(
    operation: Entity, feature: Entity, solid: solids.Solid | None, cutter: Cutter, remarks: Remarks
) -> list[Hole]:
    """One, but for a chamfer, whose solid covers every copy of the hole that it is on."""
    several = solid is not None and feature.is_a("transition_feature")
    holes = []
    for piece in solids.pieces(solid) if solid is not None and several else [solid]:
        mouth = _mouth(operation, feature, piece, remarks)
        bottom = mouth[2] - _depth(operation, feature, piece, cutter, mouth, remarks)
        width = 0.0 if piece is None else float(np.ptp(solids.bounds(piece), axis=0)[:2].min())
        holes.append(Hole(mouth, bottom, width))
    return holes


def one_for_each_axis(sites: list[HoleOccurrence], operation: Entity, cutter: Cutter) -> list[HoleOccurrence]:
    """The stages of a counterbored or countersunk hole are drilled in one go, from the topmost."""
    stacks: dict[bytes, list[HoleOccurrence]] = {}
    for site in sites:
        axis, mouth = site.transform[:3, 2], transformed(site.transform, site.hole.mouth)
        stacks.setdefault((np.append(axis, np.cross(axis, mouth)).round(2) + 0.0).tobytes(), []).append(site)
    return [_merged(stack, operation, cutter) for stack in stacks.values()]


def _merged(stack: list[HoleOccurrence], operation: Entity, cutter: Cutter) -> HoleOccurrence:
    top = max(stack, key=lambda site: (round(site.height(site.hole.mouth[2]), 3), site.hole.width))
    threads = [site for site in stack if site.feature.is_a("thread")]
    if threads and operation.is_a("tapping", "thread_drilling"):
        meant = threads
    elif operation.real("cutting_depth", 0.0) or operation.is_a("center_drilling", "counter_sinking"):
        return top
    else:
        meant = [site for site in stack if site.hole.width > _FIT * cutter.diameter] or [top]
    deepest = min(meant, key=lambda site: site.height(site.hole.bottom))
    mouth = vector(*deepest.hole.mouth[:2], top.height(top.hole.mouth[2]) - deepest.height(0))
    return replace(deepest, hole=replace(deepest.hole, mouth=mouth))


def thread_on(feature: Entity) -> Entity | None:
    if feature.is_a("thread"):
        return feature
    return next(
        (each for each in feature.programme.all("thread") if feature in each.each("applied_shape")), None
    )


def _mouth(operation: Entity, feature: Entity, solid: solids.Solid | None, remarks: Remarks) -> Floats:
    if feature.is_a("thread"):
        transform = feature.need("partial_profile").transform("placement")
        if abs(transform[2, 2]) < 1 - 1e-6:
            raise GeometryError("the thread does not run along its feature's z axis")
        return transform[:3, 3]
    if feature.is_a("transition_feature") and solid is not None:
        low, high = solids.bounds(solid)
        if abs((high - low)[0] - (high - low)[1]) > 0.02 * (high - low)[0]:
            raise GeometryError(f"the {feature.noun} does not run around an upright hole")
        return vector(*(low + high)[:2] / 2, high[2])
    if operation.value("start_point") is not None:
        start = operation.point("start_point") * (1, 1, 0)
        if not feature.is_a("round_hole"):
            return start
        if start.any():
            remarks.guessed("The start point lies off the hole's axis; the hole is drilled on its axis.")
    if feature.is_a("round_hole") or solid is None:
        return ORIGIN
    remarks.guessed(f"The operation has no start point; the {feature.noun} is drilled where it is widest.")
    return _widest_place(solid)


def _widest_place(solid: solids.Solid) -> Floats:
    low, high = solids.bounds(solid)
    core, step = solid.slice((low[2] + high[2]) / 2), float((high - low)[:2].min()) / 2
    if core.is_empty():
        return ORIGIN
    for _ in range(12):
        if not (smaller := core.offset(-step)).is_empty():
            core = smaller
        step /= 2
    points = np.concatenate(core.to_polygons())
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    if not (core ^ solids.region(middle + np.array([(-1, -1), (1, -1), (0, 1)]) * 1e-3)).is_empty():
        return vector(*middle, 0)
    return vector(*points[np.linalg.norm(points - middle, axis=1).argmin()], 0)


def _ends_in_cone(feature: Entity, solid: solids.Solid | None, depth: float) -> bool:
    conical = any(each.is_a("conical_hole_bottom") for each in feature.each("bottom_condition"))
    return conical and solid is not None and abs(solids.bounds(solid)[0, 2] + depth) < 1e-3


def _depth(
    operation: Entity,
    feature: Entity,
    solid: solids.Solid | None,
    cutter: Cutter,
    mouth: Floats,
    remarks: Remarks,
) -> float:
    """From the mouth to the tip. The standard measures to the shoulder, except in centre drilling."""
    centring = operation.is_a("center_drilling")
    point = 0.0 if centring else cutter.point_length
    if stated := abs(operation.real("cutting_depth", 0.0)):
        if point and _ends_in_cone(feature, solid, stated):
            remarks.guessed("The cutting depth is that of the hole's tip; it is measured to the tool's tip.")
            return stated
        return stated + point
    if solid is None:
        raise GeometryError("it has no cutting depth, and its feature is not drawn")
    low, high = solids.bounds(solid)
    depth = float(mouth[2] - low[2])
    if not feature.is_a("thread", "transition_feature"):
        with suppress(GeometryError):
            depth = float(floor_of(feature, Remarks(feature.path)).depths([mouth])[0])
    # How deep the point goes until its cone is as wide as the mouth.
    sunk = point_length(min(float((high - low)[:2].min()), cutter.diameter), cutter.tip_angle)
    if sunk and centring and len(feature.each("its_operations")) > 1:
        remarks.guessed("The centre drilling has no cutting depth; only the tool's point is sunk.")
        return min(sunk, depth)
    if sunk and operation.is_a("counter_sinking") and (high - low)[0] < cutter.diameter - 1e-6:
        return sunk
    overcut = max(0.0, operation.real("overcut_length", 0.0)) if stock.goes_through(feature) else 0.0
    return depth + overcut + point
