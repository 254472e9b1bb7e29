"""Moves that take the tool from one cut to the next, clear of the stock."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kerfline.model.cam.moves import Motion, Moves, axes_between
from kerfline.model.cam.track import GAP, Track
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.transforms import transformed

CLEARANCE = 5.0
"""Above the stock, in mm, where the programme names no height."""
_SWING_STEP = 15.0
"""Degrees of a swing around the stock for each straight move."""


@dataclass(frozen=True, slots=True, eq=False)
class Pose:
    """A point and a direction: a tool's tip and axis, or a plane and its normal."""

    point: Floats
    axis: Floats

    @classmethod
    def before(cls, moves: Moves) -> "Pose":
        return cls(moves.starts[0], moves.start_axes[0])

    @classmethod
    def after(cls, moves: Moves) -> "Pose":
        return cls(moves.ends[-1], moves.end_axes[-1])

    def placed(self, transform: Floats) -> "Pose":
        return Pose(transformed(transform, self.point), transform[:3, :3] @ self.axis)

    def parallel(self, other: "Pose") -> bool:
        return math.dist(self.axis.tolist(), other.axis.tolist()) < 1e-4

    def meets(self, other: "Pose") -> bool:
        return math.dist(self.point.tolist(), other.point.tolist()) < GAP and self.parallel(other)

    def heights(self, points: Floats) -> Floats:
        return (points - self.point) @ self.axis

    def raised_to(self, plane: "Pose", direction: Floats | None = None) -> "Pose":
        """Drawn back along its axis, or a direction, until it is on or above a plane."""
        direction = self.axis if direction is None else direction
        if (depth := -float(plane.heights(self.point))) <= 0:
            return self
        if (climb := float(direction @ plane.axis)) < 0.01:
            raise GeometryError("the way up does not lead to the security plane")
        return Pose(self.point + depth / climb * direction, self.axis)


def plane_over(points: Floats, axis: Floats, clearance: float = CLEARANCE) -> Pose:
    return Pose((float((points @ axis).max()) + clearance) * axis, axis)


def through(poses: list[Pose], feed: float, spindle: float, kind: Motion = Motion.RAPID) -> Moves:
    """Straight from each to the next, without the moves that change nothing."""
    kept = poses[:1]
    for pose in poses[1:]:
        if length(pose.point - kept[-1].point) > 1e-9 or not pose.parallel(kept[-1]):
            kept.append(pose)
    axes = np.array([each.axis for each in kept])
    track = Track(np.array([each.point for each in kept]))
    return Moves.along(track, feed, spindle, kind, axes[0] if (axes == axes[0]).all() else axes)


def over(
    start: Pose, end: Pose, plane: Pose, up: Floats | None = None, down: Floats | None = None
) -> list[Pose]:
    """Up to the plane, across and down. An end that lies above the plane lifts the crossing to its height."""
    highest = max(0.0, float(plane.heights(np.array([start.point, end.point])).max()))
    level = Pose(plane.point + highest * plane.axis, plane.axis)
    if down is not None and down @ plane.axis < 0:
        down = -down
    return [start, start.raised_to(level, up), end.raised_to(level, down), end]


def around(start: Pose, end: Pose, obstacles: Floats, up: Floats | None = None) -> list[Pose]:
    """To another side of the stock, on a sphere about it, with the tool pointing at the centre.

    With a table, `up` leads away from it, and the swing goes over the top.
    """
    centre = (obstacles.min(axis=0) + obstacles.max(axis=0)) / 2
    radius = (np.linalg.norm(obstacles - centre, axis=1).max() + CLEARANCE) / math.cos(
        math.radians(_SWING_STEP)
    )
    stops = [start.axis, end.axis] if up is None else [start.axis, up, end.axis]
    axes = np.vstack([_turning(*pair) for pair in pairwise(stops)])
    swing = [Pose(centre + radius * axis, axis) for axis in axes]
    return [start, start.raised_to(swing[0]), *swing, end.raised_to(swing[-1]), end]


def _turning(start: Floats, end: Floats) -> Floats:
    count = max(1, math.ceil(math.degrees(math.acos(np.clip(start @ end, -1, 1))) / _SWING_STEP))
    first, last = (np.tile(axis, (count + 1, 1)) for axis in (start, end))
    return axes_between(first, last, np.linspace(0, 1, count + 1)[:, np.newaxis])
