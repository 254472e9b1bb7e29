"""Whether each feature has the mouth, the walls and the floor in the stock that it says it has."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.field import format_number
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.transforms import inverse
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.profiles.sweeping import Course
from kerfline.model.stepnc.features.slot import course_and_ends
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.geometry.feature_volumes import FeatureVolume
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.tools import stated_number

Flags = NDArray[np.bool_]

_OUTSIDE_STOCK = "outside-stock"
_BURIED = "buried"
_BREAKS_THROUGH = "breaks-through"
_NOT_THROUGH = "not-through"

_PROBE = 0.05
"""How far from a face, in mm, material is looked for."""
_GRID = 7
_RIM_POINTS = 128
_COVERED = 0.75
"""The share of its mouth under material that buries a feature. A T-slot's stem leaves less covered."""
_SIDEWAYS = 0.7
"""How much of a slot wall's normal lies across the course. What has less belongs to an end."""
_WALLED = ("round_hole", "closed_pocket")
_ENTERED_FROM_ABOVE = (*_WALLED, "open_pocket", "planar_face", "step", "slot", "profile_feature")


def check_fit(cut: FeatureVolume, blank: solids.Solid, part: solids.Solid | None, remarks: Remarks) -> None:
    """In a stated stock. `part` is what all features leave of it, if that is known."""
    fit = _Fit(cut, blank)
    missing = fit.misses()
    _tell(remarks, _OUTSIDE_STOCK, "The feature lies outside the stock and removes nothing", missing)
    if not missing.all():
        for code, message, copies in (*fit.in_stock(), *(fit.in_part(part) if part is not None else ())):
            _tell(remarks, code, message, copies & ~missing)


def check_floor(cut: FeatureVolume, blank: solids.Solid, part: solids.Solid | None, remarks: Remarks) -> None:
    """In an inferred stock, which can prove no fault but may mislead."""
    fit = _Fit(cut, blank)
    if part is not None:
        message = (
            "The feature should go through, but its depth ends in the inferred stock, so it is cut blind"
        )
        _tell(remarks, _NOT_THROUGH, message, fit.stops_short(part))
    message = "The feature is blind, but is shown open, since the inferred stock ends at its floor"
    _tell(remarks, _BREAKS_THROUGH, message, fit.floorless())


def check_drilled(
    cut: FeatureVolume, blank: solids.Solid, operations: list[Entity], remarks: Remarks
) -> None:
    """A hole is drawn to its own depth, but drilled to the cutting depth of its `operations`."""
    if not cut.feature.is_a("round_hole") or not operations:
        return
    plain = all(each.is_a("drilling_type_operation") and not each.is_a("back_boring") for each in operations)
    depths = [stated_number(each, "cutting_depth") for each in operations if not each.is_a("center_drilling")]
    if not plain or not depths or any(each.get("its_toolpath") for each in operations):
        return
    drawn, fit = -cut.foot[1], _Fit(cut, blank)
    drilled = max(abs(each) if each else drawn for each in depths)
    shown, cut_out = (fit.open_below(depth) for depth in (drawn, drilled))
    deep = f"its cutting depth of {format_number(drilled, 2)} mm"
    if stock.goes_through(cut.feature):
        _tell(
            remarks, _NOT_THROUGH, f"The hole is drawn through, but {deep} ends in material", shown & ~cut_out
        )
    else:
        message = f"The hole is drawn blind, but {deep} breaks through the stock"
        _tell(remarks, _BREAKS_THROUGH, message, cut_out & ~shown)


def _tell(remarks: Remarks, code: str, message: str, copies: Flags) -> None:
    if copies.any():
        some = "" if copies.all() else f" ({copies.sum():,} of its {len(copies):,} copies)"
        remarks.warn(code, f"{message}{some}. Check its position and depth against the stock.")


class _Fit:
    """Points beside the feature's faces are tried for material. Each answer has a flag for each copy."""

    def __init__(self, cut: FeatureVolume, blank: solids.Solid) -> None:
        self._cut, self._feature, self._blank = cut, cut.feature, blank

    def misses(self) -> Flags:
        cut, middle = self._cut, float(solids.bounds(self._cut.local)[:, 2].mean())
        missing = self._share_in(self._blank, _spread_over(cut.local.slice(middle), middle)) == 0
        for copy in np.flatnonzero(missing):
            shared = solids.placed(cut.local, cut.transforms[copy]) ^ self._blank
            missing[copy] = shared.volume() < 1e-6 * cut.local.volume()
        return missing

    def floorless(self) -> Flags:
        bottom = self._feature.get("bottom_condition")
        if not self._feature.is_a(*_WALLED) or bottom is None or stock.goes_through(self._feature):
            return np.zeros(len(self._cut.transforms), dtype=bool)
        area, height = self._cut.foot
        under = _spread_over(area, height - _PROBE)
        return np.asarray((self._over_stock(under[:, :2]) & ~self._within(self._blank, under)).any(axis=1))

    def stops_short(self, part: solids.Solid) -> Flags:
        if not stock.goes_through(self._feature):
            return np.zeros(len(self._cut.transforms), dtype=bool)
        area, bottom = self._cut.foot
        return self._share_in(part, _spread_over(area, bottom - _PROBE)) > 0.5

    def open_below(self, depth: float) -> Flags:
        return ~self._within(self._blank, floats([(0, 0, -depth - _PROBE)]))[:, 0]

    def in_stock(self) -> Iterator[tuple[str, str, Flags]]:
        yield (
            _BREAKS_THROUGH,
            "The feature is blind, but its floor breaks through the stock",
            self.floorless(),
        )
        if self._feature.is_a(*_WALLED):
            message = f"The {self._feature.noun} lies partly outside the stock"
            yield _OUTSIDE_STOCK, message, np.asarray(~self._walls.all(axis=1))
        elif self._slot:
            yield from self._slot_walls(*self._slot)

    def in_part(self, part: solids.Solid) -> Iterator[tuple[str, str, Flags]]:
        if self._is_entered_from_above():
            area, top = self._cut.mouth
            covered = self._share_in(part, _spread_over(area, top + _PROBE)) > _COVERED
            yield _BURIED, "The feature starts under material that nothing removes", covered
        message = "The feature should go through, but its depth ends in material"
        yield _NOT_THROUGH, message, self.stops_short(part)
        for last, end in self._slot[1].items() if self._slot else ():
            if end.is_a("open_slot_end_type"):
                closed = self._share_in(part, self._beyond_end(last)) > _COVERED
                message = f"The slot's {'end' if last else 'start'} should be open, but lies in material"
                yield _NOT_THROUGH, message, closed

    def _is_entered_from_above(self) -> bool:
        from_behind = any(each.is_a("back_boring") for each in self._feature.each("its_operations"))
        side_groove = self._feature.is_a("slot") and not self._slot
        return self._feature.is_a(*_ENTERED_FROM_ABOVE) and not from_behind and not side_groove

    def _slot_walls(self, course: Course, ends: dict[bool, Entity]) -> Iterator[tuple[str, str, Flags]]:
        """An open end may reach past the stock, and a slot that runs out at a slant loses a little wall."""
        points, outward = self._rim
        middles = (course.points[:-1] + course.points[1:]) / 2
        nearest = np.linalg.norm(points[:, np.newaxis] - middles, axis=2).argmin(axis=1)
        across = (outward * course.normals[nearest]).sum(axis=1)
        sides = [side for side in (across > _SIDEWAYS, across < -_SIDEWAYS) if side.any()]
        shares = np.array([self._walls[:, side].mean(axis=1) for side in sides])
        if sides:
            lost = shares.min(axis=0) <= shares.max(axis=0) / 2
            yield _OUTSIDE_STOCK, "The slot overhangs the stock's side, and so lacks a wall", lost
        for last, end in ends.items():
            if not end.is_a("open_slot_end_type"):
                transform = course.end_transform(last)
                reach = np.linalg.norm(points - transform[:2, 3], axis=1)
                ahead = outward @ transform[:2, 1] > _SIDEWAYS
                tip = np.where(ahead, reach, np.inf).argmin()
                message = (
                    f"The slot's {'end' if last else 'start'} should be closed, but lies outside the stock"
                )
                yield _OUTSIDE_STOCK, message, ~self._walls[:, tip] & ahead[tip]

    def _beyond_end(self, last: bool) -> Floats:
        assert self._slot
        # The columns lead across the slot, up, and away from its end.
        transform = self._slot[0].end_transform(last)[:, [0, 2, 1, 3]]
        section = solids.placed(self._cut.local, floats(np.linalg.inv(transform))).slice(-_PROBE)
        return _spread_over(section, _PROBE) @ transform[:3, :3].T + transform[:3, 3]

    @cached_property
    def _slot(self) -> tuple[Course, dict[bool, Entity]] | None:
        return course_and_ends(self._feature) if self._feature.is_a("slot") else None

    @cached_property
    def _rim(self) -> tuple[Floats, Floats]:
        """Points evenly round the feature as it is seen from above, and the outward normal at each."""
        rings = self._cut.local.project().to_polygons()
        starts = np.concatenate(rings)
        steps = np.concatenate([np.roll(ring, -1, axis=0) for ring in rings]) - starts
        lengths = np.linalg.norm(steps, axis=1)
        along = (np.arange(_RIM_POINTS) + 0.5) / _RIM_POINTS * lengths.sum()
        at = np.searchsorted(np.cumsum(lengths), along)
        ways = steps[at] / lengths[at, np.newaxis]
        back = (np.cumsum(lengths)[at] - along)[:, np.newaxis]
        return starts[at] + steps[at] - back * ways, ways[:, ::-1] * (1, -1)

    @cached_property
    def _walls(self) -> Flags:
        """For each copy and each point of the rim, whether the stock reaches it."""
        points, outward = self._rim
        return self._over_stock(points - _PROBE * outward)

    def _over_stock(self, plan: Floats) -> Flags:
        """Seen along each copy's axis, so that a mouth in a curved or slanting face is no fault."""
        points = self._cut.at_each_copy(np.insert(plan, 2, 0, axis=1))
        axes = self._cut.transforms[:, :3, 2].round(9) + 0.0
        _, firsts, kinds = np.unique(axes, axis=0, return_index=True, return_inverse=True)
        over = np.zeros(points.shape[:2], dtype=bool)
        for kind, first in enumerate(firsts):
            view, copies = inverse(self._cut.transforms[first]), kinds.ravel() == kind
            seen = (points[copies] @ view[:2, :3].T + view[:2, 3]).reshape(-1, 2)
            shadow = solids.placed(self._blank, view).project()
            over[copies] = np.reshape(shadow.winding_number(seen), (copies.sum(), len(plan))) != 0
        return over

    def _within(self, solid: solids.Solid, points: Floats) -> Flags:
        placed = self._cut.at_each_copy(points)
        return np.reshape(solid.winding_number(placed.reshape(-1, 3)), placed.shape[:2]) != 0

    def _share_in(self, solid: solids.Solid, points: Floats) -> Floats:
        return floats(self._within(solid, points).sum(axis=1) / max(len(points), 1))


def _spread_over(area: solids.Region, height: float) -> Floats:
    """(n, 3) points of a level area."""
    if not (rings := area.to_polygons()):
        return np.empty((0, 3))
    corners = np.concatenate(rings)
    shares = (np.indices((_GRID, _GRID)).reshape(2, -1).T + 0.5) / _GRID
    points = corners.min(axis=0) + shares * np.ptp(corners, axis=0)
    points = points[np.array(area.winding_number(np.ascontiguousarray(points))) != 0]
    if len(points) < _GRID:  # A thin ring or strip slips through the grid.
        points = corners[solids.triangulate(rings)].mean(axis=1)
        points = points[:: 1 + len(points) // _GRID**2]
    return np.insert(points, 2, height, axis=1)
