"""A run of the machine as arrays, one row for each move."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kerfline.model.cam.track import Track, arc_radii, true_lengths
from kerfline.model.geometry.arrays import Floats, Integers

UP = np.array([0.0, 0.0, 1.0])
_ENDLESS = 2**31
_UPRIGHT = np.broadcast_to(UP, (_ENDLESS, 3))
_UNMOVED = np.eye(4).tolist()
_MOST_TILT = np.radians(2)
"""How far the tool's axis may turn along one chord."""


class Motion(IntEnum):
    RAPID = 0
    FEED = 1
    DWELL = 2
    """The tool stays where it is for `dwells` seconds."""


@dataclass(frozen=True, slots=True, eq=False)
class Moves:
    """Of the tool's tip. Arcs stay arcs; one whose ends differ along its normal is a helix.

    A column whose values are all the same may be a read-only view: `replace` it, and never write into it.
    """

    starts: Floats
    ends: Floats
    """(n, 3)"""
    start_axes: Floats
    end_axes: Floats
    """(n, 3) unit vectors from the tip to the holder."""
    kinds: NDArray[np.uint8]
    """(n,) `Motion`"""
    feeds: Floats
    """(n,) mm/min; for a rapid, the machine's rate."""
    spindles: Floats
    """(n,) rpm; positive is clockwise seen from the holder (M3), 0 is stopped."""
    dwells: Floats
    arcs: Integers
    """(k,) the rows that are arcs, rising."""
    centres: Floats
    normals: Floats
    """(k, 3)"""
    sweeps: Floats
    """(k,) degrees anticlockwise about the normal; whole turns count."""

    @classmethod
    def along(
        cls, track: Track, feed: float | Floats, spindle: float, kind: Motion = Motion.FEED, axes: Floats = UP
    ) -> "Moves":
        """`axes` is one direction, or one for each point of the track."""
        count = len(track.points) - 1
        axes = _UPRIGHT[: count + 1] if axes is UP else np.broadcast_to(axes, track.points.shape)
        return cls(
            track.points[:-1],
            track.points[1:],
            axes[:-1],
            axes[1:],
            _repeated(kind, np.uint8)[:count],
            np.full(count, feed, dtype=float)
            if isinstance(feed, np.ndarray)
            else _repeated(float(feed), float)[:count],
            _repeated(spindle, float)[:count],
            _repeated(0.0, float)[:count],
            track.arcs,
            track.centres,
            track.axes,
            track.sweeps,
        )

    @classmethod
    def dwell(cls, tip: Floats, seconds: float, spindle: float, axis: Floats = UP) -> "Moves":
        moves = cls.along(Track(np.array([tip, tip])), 0.0, spindle, Motion.DWELL, axis)
        return replace(moves, dwells=np.array([float(seconds)]))

    @classmethod
    def none(cls) -> "Moves":
        return cls.along(Track(np.zeros((1, 3))), 0.0, 0.0)

    @classmethod
    def joined(cls, pieces: Sequence["Moves"]) -> "Moves":
        """One after another. Nothing is put into a gap between two of them."""
        pieces = [each for each in pieces if len(each)]
        if len(pieces) < 2:
            return pieces[0] if pieces else cls.none()
        firsts = np.cumsum([0, *map(len, pieces[:-1])])
        return cls(
            np.concatenate([each.starts for each in pieces]),
            np.concatenate([each.ends for each in pieces]),
            _joined_axes([each.start_axes for each in pieces]),
            _joined_axes([each.end_axes for each in pieces]),
            np.concatenate([each.kinds for each in pieces]),
            np.concatenate([each.feeds for each in pieces]),
            np.concatenate([each.spindles for each in pieces]),
            np.concatenate([each.dwells for each in pieces]),
            np.concatenate([each.arcs + first for each, first in zip(pieces, firsts, strict=True)]),
            np.concatenate([each.centres for each in pieces]),
            np.concatenate([each.normals for each in pieces]),
            np.concatenate([each.sweeps for each in pieces]),
        )

    def __len__(self) -> int:
        return len(self.starts)

    def lengths(self) -> Floats:
        """Of each move, along its true curve."""
        return true_lengths(self.starts, self.ends, self.arcs, self.centres, self.normals, self.sweeps)

    def durations(self) -> Floats:
        """In seconds, without acceleration."""
        minutes = np.divide(self.lengths(), self.feeds, out=np.zeros(len(self)), where=self.feeds > 0)
        return 60 * minutes + self.dwells

    def placed(self, transform: Floats) -> "Moves":
        if transform.tolist() == _UNMOVED:
            return self
        turn, shift = transform[:3, :3].T, transform[:3, 3]
        return replace(
            self,
            starts=self.starts @ turn + shift,
            ends=self.ends @ turn + shift,
            start_axes=_turned_axes(self.start_axes, turn),
            end_axes=_turned_axes(self.end_axes, turn),
            centres=self.centres @ turn + shift,
            normals=self.normals @ turn,
            sweeps=self.sweeps * np.sign(np.linalg.det(turn)),
        )

    def sliced(self, start: int, stop: int) -> "Moves":
        start, stop, _ = slice(start, stop).indices(len(self))
        rows, arcs = slice(start, stop), slice(*np.searchsorted(self.arcs, [start, stop]))
        return Moves(
            self.starts[rows],
            self.ends[rows],
            self.start_axes[rows],
            self.end_axes[rows],
            self.kinds[rows],
            self.feeds[rows],
            self.spindles[rows],
            self.dwells[rows],
            self.arcs[arcs] - start,
            self.centres[arcs],
            self.normals[arcs],
            self.sweeps[arcs],
        )

    def chords(self, tolerance: float) -> tuple[Floats, Floats, Integers]:
        """(m, 2, 3) segments within `tolerance` of the moves, the axes at their ends, and their rows."""
        counts = self._chord_counts(tolerance)
        rows = np.repeat(np.arange(len(self)), counts)
        if len(rows) == len(self):
            axes = np.stack([self.start_axes, self.end_axes], axis=1)
            return np.stack([self.starts, self.ends], axis=1), axes, rows
        places = np.arange(len(rows)) - (np.cumsum(counts) - counts)[rows]
        tips, tilts = zip(
            *(self.points_at(rows, (places + end) / counts[rows]) for end in (0, 1)), strict=True
        )
        return np.stack(tips, axis=1), np.stack(tilts, axis=1), rows

    def point_at(self, row: int, share: float) -> tuple[Floats, Floats]:
        """The tip and the axis, `share` (0 to 1) of the way through a move."""
        tips, axes = self.points_at(np.array([row % len(self)]), np.array([float(share)]))
        return tips[0], axes[0]

    def points_at(self, rows: Integers, shares: Floats) -> tuple[Floats, Floats]:
        weights = shares[:, np.newaxis]
        tips = (1 - weights) * self.starts[rows] + weights * self.ends[rows]
        if len(self.arcs):
            arcs = np.searchsorted(self.arcs, rows).clip(max=len(self.arcs) - 1)
            curved = (self.arcs[arcs] == rows) & (shares < 1)
            tips[curved] = self._on_arcs(arcs[curved], weights[curved])
        return tips, axes_between(self.start_axes[rows], self.end_axes[rows], weights)

    def _on_arcs(self, arcs: Integers, shares: Floats) -> Floats:
        starts, ends, normals = self.starts[self.arcs[arcs]], self.ends[self.arcs[arcs]], self.normals[arcs]
        across = np.cross(normals, starts - self.centres[arcs])
        angles = np.radians(self.sweeps[arcs])[:, np.newaxis] * shares
        rises = np.einsum("ij,ij->i", ends - starts, normals)[:, np.newaxis] * shares * normals
        points: Floats = starts + (np.cos(angles) - 1) * np.cross(across, normals) + np.sin(angles) * across
        return points + rises

    def _chord_counts(self, tolerance: float) -> Integers:
        counts = np.ceil(_angles(self.start_axes, self.end_axes) / _MOST_TILT)
        radii = arc_radii(self.starts[self.arcs], self.centres, self.normals)
        widest = 2 * np.arccos(1 - tolerance / np.maximum(radii, 4 * tolerance))
        counts[self.arcs] = np.maximum(counts[self.arcs], np.ceil(np.radians(np.abs(self.sweeps)) / widest))
        return np.maximum(counts, 1).astype(np.int64)


@lru_cache(maxsize=1024)
def _repeated(value: float, kind: type) -> NDArray[Any]:
    """A column that takes no memory, to be cut to length."""
    return np.broadcast_to(np.array(value, dtype=kind), _ENDLESS)


def _is_uniform(axes: Floats) -> bool:
    return len(axes) == 1 or (len(axes) > 0 and axes.strides[0] == 0)


def _joined_axes(pieces: Sequence[Floats]) -> Floats:
    first = pieces[0][0]
    if all(map(_is_uniform, pieces)) and (np.array([each[0] for each in pieces]) == first).all():
        return np.broadcast_to(first, (sum(map(len, pieces)), 3))
    return np.concatenate(pieces)


def _turned_axes(axes: Floats, turn: Floats) -> Floats:
    return np.broadcast_to(axes[0] @ turn, axes.shape) if _is_uniform(axes) else axes @ turn


def _angles(first: Floats, second: Floats) -> Floats:
    angles: Floats = 2 * np.arcsin((np.linalg.norm(second - first, axis=1) / 2).clip(max=1))
    return angles


def axes_between(first: Floats, second: Floats, shares: Floats) -> Floats:
    """(n, 3) unit vectors, (n, 1) shares of the way round from the first to the second."""
    angles = _angles(first, second)[:, np.newaxis]
    if not angles.any():
        return first
    across = second - np.cos(angles) * first
    # Opposite directions are joined by any half circle.
    opposite = angles[:, 0] > np.pi - 1e-6
    across[opposite] = np.cross(first[opposite], np.eye(3)[np.abs(first[opposite]).argmin(axis=1)])
    across /= np.linalg.norm(across, axis=1, keepdims=True).clip(min=1e-300)
    turned: Floats = np.cos(angles * shares) * first + np.sin(angles * shares) * across
    return turned
