"""A cross-section carried along a level course. Its points are to the right of travel, and up."""

import math

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.curves import arc_angles, signed_area
from kerfline.model.stepnc.geometry.curves import without_repeats

OVERLAP = 1e-4
"""Of pieces that are united, in mm, so that rounding leaves no membrane between them."""
_SMOOTH = math.radians(8.5)
"""A course that turns less than this at a point is a curve there, and not a corner."""


def tube(rings: Floats, section: Floats, closed: bool = False) -> solids.Solid:
    """The solid through (rings, points, 3) copies of a section. A closed one joins its last to its first."""
    count, total = rings.shape[1], rings.shape[0] * rings.shape[1]
    if signed_area(section) < 0:
        rings, section = rings[:, ::-1], section[::-1]
    here = np.arange(total if closed else total - count)
    beside = here - here % count + (here + 1) % count
    ahead, diagonal = (here + count) % total, (beside + count) % total
    faces = [np.column_stack([here, beside, diagonal]), np.column_stack([here, diagonal, ahead])]
    if not closed:
        cap = solids.triangulate([np.ascontiguousarray(section)])
        faces += [cap[:, ::-1], cap + total - count]
    points, triangles = rings.reshape(-1, 3), np.vstack(faces).astype(np.int64)
    inside_out = np.linalg.det((points - points[0])[triangles]).sum() < 0
    return solids.from_triangles(points, triangles[:, ::-1] if inside_out else triangles)


class Course:
    """A polyline in the xy plane. A closed one ends on its first point."""

    def __init__(self, points: Floats, closed: bool = False) -> None:
        points = without_repeats(points, 1e-4)
        if len(points) < 2 + closed:
            raise GeometryError("its course of travel has no length")
        if closed:
            points = np.vstack([points[:-1], points[0]])
        self.points, self.closed = points, closed
        steps = np.diff(points, axis=0)
        self.lengths = np.linalg.norm(steps, axis=1)
        self.normals = steps[:, ::-1] * (1, -1) / self.lengths[:, np.newaxis]
        """To the right of each segment."""
        ends = self.normals[[-1, 0]] if closed else self._end_normals()
        self._before, self._after = np.vstack([ends[0], self.normals]), np.vstack([self.normals, ends[1]])
        if not closed:
            self._after[0], self._before[-1] = ends
        self._turns = _angles(self._before, self._after)
        reach = np.maximum(1 + np.cos(self._turns), 1e-9)[:, np.newaxis]
        self.mitres = (self._before + self._after) / reach
        """At each point, the way to the parallel that lies 1 mm to the right."""

    def _end_normals(self) -> Floats:
        """Square to the curve that the chords stand for, where three of them show one."""
        ends = []
        for normals, lengths in ((self.normals, self.lengths), (self.normals[::-1], self.lengths[::-1])):
            turns = _angles(normals[:-1], normals[1:])[:2]
            curved = len(turns) == 2 and np.abs(turns).max() < _SMOOTH and lengths[0] < 1.5 * lengths[1]
            ends.append(_turned(normals[0], -turns[:1] / 2)[0] if curved else normals[0])
        return np.array(ends)

    def beside(self, along: Floats, across: Floats) -> Floats:
        """(..., 2) points by their distance along the course, and to its right."""
        marks = np.r_[0, np.cumsum(self.lengths)]
        columns = [np.interp(along, marks, each) for each in np.hstack([self.points, self.mitres]).T]
        return np.stack([columns[0] + across * columns[2], columns[1] + across * columns[3]], axis=-1)

    def swept(self, section: Floats) -> solids.Solid:
        """Outer corners are round, as a cutter leaves them; inner ones are sharp."""
        section = _split_at_centre(section)
        rings = np.concatenate([self._rings(at, section) for at in range(len(self.points) - self.closed)])
        if self._overlaps(rings, section):
            return self._in_pieces(section)
        return tube(rings, section, self.closed)

    def _rings(self, at: int, section: Floats) -> Floats:
        across, turn = section[:, :1], float(self._turns[at])
        offsets = (across * self.mitres[at])[np.newaxis]
        if abs(turn) > _SMOOTH:
            fan = self._fan(at, section)[:, np.newaxis] * across
            offsets = np.where(across * turn > 0, fan, offsets)
        return _lifted(self.points[at] + offsets, section)

    def _fan(self, at: int, section: Floats) -> Floats:
        radius = float(np.abs(section[:, 0]).max())
        return _turned(self._before[at], arc_angles(radius, 0, math.degrees(self._turns[at])))

    def _overlaps(self, rings: Floats, section: Floats) -> bool:
        """Whether the strip folds in a tight bend, or comes back over itself."""
        sides = [section[:, 0].argmin(), section[:, 0].argmax()]
        for across in section[sides, 0]:
            loss = np.tan(np.abs(self._turns) / 2) * abs(across) * (across * self._turns < 0)
            if (loss[:-1] + loss[1:] > self.lengths - 1e-6).any():
                return True
        left, right = rings[:, sides[0], :2], rings[:, sides[1], :2]
        outlines = [left, right] if self.closed else [np.vstack([left, right[::-1]])]
        area = abs(signed_area(left) - signed_area(right) if self.closed else signed_area(outlines[0]))
        return bool(abs(solids.region(*outlines).area() - area) > 1e-6 * area)

    def _in_pieces(self, section: Floats) -> solids.Solid:
        """A prism for each segment, and a wedge outside each turn."""
        pieces = []
        for at, normal in enumerate(self.normals):
            ends = self.points[at : at + 2] + np.outer((-OVERLAP, OVERLAP), (-normal[1], normal[0]))
            pieces.append(tube(_lifted(ends[:, np.newaxis] + section[:, :1] * normal, section), section))
        far = float(np.abs(section).max()) + 1
        for at in np.flatnonzero(np.abs(self._turns[:-1]) > 1e-7).tolist():
            edge = math.copysign(far, self._turns[at])
            outside = solids.region(section) ^ solids.region([(0, -far), (edge, -far), (edge, far), (0, far)])
            for half in outside.to_polygons():
                fan = self._fan(at, section)[:, np.newaxis] * half[:, :1]
                pieces.append(tube(_lifted(self.points[at] + fan, half), half))
        return solids.union(pieces)

    def end_transform(self, last: bool) -> Floats:
        """At one end, with x to the right of travel and y leading away: mirrored at the start."""
        right = self.mitres[-last] / length(self.mitres[-last])
        transform = np.eye(4)
        transform[:2, 0], transform[:2, 1] = right, np.array([-right[1], right[0]]) * (1 if last else -1)
        transform[:2, 3] = self.points[-last]
        return transform


def _angles(before: Floats, after: Floats) -> Floats:
    crossed = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
    return np.asarray(np.arctan2(crossed, (before * after).sum(axis=1)))


def _turned(direction: Floats, angles: Floats) -> Floats:
    return np.outer(np.cos(angles), direction) + np.outer(np.sin(angles), (-direction[1], direction[0]))


def _lifted(plan: Floats, section: Floats) -> Floats:
    return np.dstack([plan, np.broadcast_to(section[:, 1], plan.shape[:2])])


def _split_at_centre(section: Floats) -> Floats:
    """With a point wherever it crosses the course, about which it turns at a corner."""
    following = np.roll(section, -1, axis=0)
    crossing = np.flatnonzero(section[:, 0] * following[:, 0] < -1e-12)
    start, end = section[crossing], following[crossing]
    points = start + (end - start) * start[:, :1] / (start[:, :1] - end[:, :1])
    return np.insert(section, crossing + 1, points * (0, 1), axis=0)
