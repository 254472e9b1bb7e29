"""Follows the tool through a run, and links each cut to the one before."""

from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.cam import links
from kerfline.model.cam.links import Pose
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.geometry.arrays import Floats, cross, length
from kerfline.model.geometry.transforms import inverse, transform_about, transformed
from kerfline.model.stepnc.paths.explicit import Connector, Leg, Pause

_SHORT_OF_STOCK = 1.0


@dataclass(frozen=True, eq=False)
class LinkLimits:
    """Of one cut, in its blank's coordinates."""

    plane: Pose
    stock: Floats
    obstacles: Floats
    """The corners of all that is clamped in the setup, and of its fixtures and restricted areas."""
    tool_radius: float
    up: Floats | None = None
    """Away from the table, if there is one."""

    def entry(self, start: Pose) -> Pose:
        """How far a link may come at rapid, since an explicit cut may begin in the material."""
        normal = self.plane.axis
        seen = transformed(inverse(transform_about(start.point, normal)), self.stock)
        low, high = seen.min(axis=0), seen.max(axis=0)
        dip = self.tool_radius * length(cross(normal, start.axis))
        beside = length(np.clip(0, low[:2], high[:2])) >= self.tool_radius
        if high[2] + dip < 1e-6 or (beside and dip < 1e-6):
            return start
        return start.raised_to(links.plane_over(self.stock, normal, dip + _SHORT_OF_STOCK))


class Linker:
    def __init__(self, rapid_rate: float) -> None:
        self.pose: Pose | None = None
        self._rapid_rate = rapid_rate
        self._spindle = 0.0
        self._plane: Pose | None = None
        self._last: list[Moves] = []
        self._connector: Connector | None = None
        self._pauses: list[Pause] = []

    def lift(self) -> None:
        """Back to the security plane, at the end of the step that moved last and with its tool."""
        self._connector = None
        if self.pose and self._plane:
            self._add(self._last, self._rapid([self.pose, self.pose.raised_to(self._plane)]))

    def forget(self) -> None:
        """The workpiece is clamped anew, so no move leads from here to the next cut."""
        self.lift()
        self.pose = self._plane = None

    def shift(self, transform: Floats) -> None:
        """To the coordinates of another blank in the same setup."""
        self.lift()
        if self.pose and self._plane:
            self.pose, self._plane = self.pose.placed(transform), self._plane.placed(transform)

    def follow(self, legs: list[Leg], around: LinkLimits, into: list[Moves], spelt: bool) -> None:
        linked = False
        for leg in legs:
            if isinstance(leg, Connector):
                self._connector = leg
            elif isinstance(leg, Pause):
                self._pauses.append(leg)
            else:
                if not linked:
                    self._link(leg, around, into, spelt)
                    linked, self._plane = True, around.plane
                for pause in self._pauses:
                    self._add(into, pause.moves(Pose.before(leg)))
                self._pauses.clear()
                self._add(into, leg)
        if self.pose:
            for pause in self._pauses:
                self._add(into, pause.moves(self.pose))
            self._pauses.clear()
        # A path that turns the tool on its way must be left along the axis that it ends with.
        if self.pose and self._plane and self._plane.axis @ self.pose.axis < 0.5:
            self._plane = links.plane_over(around.obstacles, self.pose.axis)

    def _link(self, moves: Moves, around: LinkLimits, into: list[Moves], spelt: bool) -> None:
        start, connector, self._connector = Pose.before(moves), self._connector, None
        if not np.isnan(moves.spindles[0]):
            self._spindle = float(moves.spindles[0])
        if self.pose and self.pose.meets(start):
            return
        if self.pose and connector:
            self._add(into, connector.moves(self.pose, start, around.plane))
            return
        entry = around.entry(start) if spelt and moves.kinds[0] == Motion.FEED else start
        self._add(into, self._rapid(self._way_to(entry, around)))
        self._add(into, links.through([entry, start], moves.feeds[0], self._spindle, Motion.FEED))

    def _way_to(self, target: Pose, around: LinkLimits) -> list[Pose]:
        above = target.raised_to(around.plane)
        if self.pose is None or self._plane is None:
            return [above, target]
        lifted = self.pose.raised_to(self._plane)
        if lifted.parallel(above) or self._plane.parallel(around.plane):
            return [self.pose, *links.over(lifted, above, around.plane)[1:-1], target]
        return [self.pose, *links.around(lifted, above, around.obstacles, around.up)[1:-1], target]

    def _rapid(self, poses: list[Pose]) -> Moves:
        return links.through(poses, self._rapid_rate, self._spindle)

    def _add(self, into: list[Moves], moves: Moves) -> None:
        if len(moves):
            if np.isnan(moves.spindles[0]):
                moves = replace(moves, spindles=np.full(len(moves), self._spindle))
            into.append(moves)
            self.pose, self._spindle, self._last = Pose.after(moves), float(moves.spindles[-1]), into
