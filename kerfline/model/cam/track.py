"""A chain of straight moves, arcs and helices, as arrays."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from kerfline.model.geometry.arrays import Floats, Integers, cross, length
from kerfline.model.geometry.curves import arc_angles
from kerfline.model.geometry.transforms import transformed

GAP = 0.01
"""Ends that lie closer than this, in mm, meet: files round their coordinates."""
_NO_ROWS, _NO_POINTS, _NO_ANGLES = np.zeros(0, dtype=np.int64), np.zeros((0, 3)), np.zeros(0)


@dataclass(frozen=True, slots=True, eq=False)
class Track:
    """Move `i` leads from `points[i]` to `points[i + 1]`. It is straight unless `arcs` lists it."""

    points: Floats
    arcs: Integers = field(default_factory=lambda: _NO_ROWS)
    centres: Floats = field(default_factory=lambda: _NO_POINTS)
    """For each arc, a point on its axis. An arc whose ends differ along the axis is a helix."""
    axes: Floats = field(default_factory=lambda: _NO_POINTS)
    sweeps: Floats = field(default_factory=lambda: _NO_ANGLES)
    """Degrees anticlockwise about the axis; whole turns count."""

    @classmethod
    def arc(cls, start: Floats, end: Floats, centre: Floats, axis: Floats, sweep: float) -> "Track":
        return cls(np.array([start, end]), np.array([0]), centre[None], axis[None], np.array([sweep]))

    @classmethod
    def joined(cls, tracks: Sequence["Track"]) -> "Track":
        """One after another, with a straight move across each gap."""
        points, arcs, count = [], [], 0
        for index, track in enumerate(tracks):
            skip = int(index > 0 and tracks[index - 1].meets(track))
            points.append(track.points[skip:])
            arcs.append(track.arcs + count - skip)
            count += len(track.points) - skip
        return cls(
            np.concatenate(points),
            np.concatenate(arcs),
            np.concatenate([track.centres for track in tracks]),
            np.concatenate([track.axes for track in tracks]),
            np.concatenate([track.sweeps for track in tracks]),
        )

    def meets(self, following: "Track") -> bool:
        return length(following.points[0] - self.points[-1]) < GAP

    def reversed(self) -> "Track":
        arcs = len(self.points) - 2 - self.arcs[::-1]
        return Track(self.points[::-1], arcs, self.centres[::-1], self.axes[::-1], -self.sweeps[::-1])

    def placed(self, transform: Floats) -> "Track":
        points, centres = transformed(transform, self.points), transformed(transform, self.centres)
        return Track(points, self.arcs, centres, self.axes @ transform[:3, :3].T, self.sweeps)

    def lengths(self) -> Floats:
        """Of each move, along its true curve."""
        return true_lengths(
            self.points[:-1], self.points[1:], self.arcs, self.centres, self.axes, self.sweeps
        )

    def polyline(self) -> Floats:
        """(n, 3) points, with arcs as chords."""
        if not len(self.arcs):
            return self.points
        pieces, done = [], 0
        for move, centre, axis, sweep in zip(self.arcs, self.centres, self.axes, self.sweeps, strict=True):
            start, end = self.points[move : move + 2]
            across = cross(axis, start - centre)
            spoke = cross(across, axis)
            angles = arc_angles(length(spoke), 0, sweep)[:, np.newaxis]
            rise = np.linspace(0, (end - start) @ axis, len(angles))[:, np.newaxis] * axis
            chords = start + (np.cos(angles) - 1) * spoke + np.sin(angles) * across + rise
            pieces += [self.points[done : move + 1], chords[1:-1]]
            done = move + 1
        return np.concatenate([*pieces, self.points[done:]])


def arc_radii(starts: Floats, centres: Floats, axes: Floats) -> Floats:
    return np.linalg.norm(np.cross(starts - centres, axes), axis=1)


def true_lengths(
    starts: Floats, ends: Floats, arcs: Integers, centres: Floats, axes: Floats, sweeps: Floats
) -> Floats:
    steps = ends - starts
    lengths = np.linalg.norm(steps, axis=1)
    rises = np.einsum("ij,ij->i", steps[arcs], axes)
    lengths[arcs] = np.hypot(arc_radii(starts[arcs], centres, axes) * np.radians(sweeps), rises)
    return lengths
