"""Writes moves one after another, with the tool along +Z."""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from kerfline.model.cam.moves import UP, Motion, Moves
from kerfline.model.cam.track import Track
from kerfline.model.geometry.arrays import Floats

_STILL = 1e-9
"""A straight move shorter than this, in mm, is left out."""


class MoveWriter:
    """`feed` and `spindle` may be set between moves."""

    def __init__(self, start: ArrayLike, feed: float, spindle: float, rapid_rate: float) -> None:
        self.feed, self.spindle, self.rapid_rate = feed, spindle, rapid_rate
        self._points: list[Floats] = [np.array(start, dtype=float).reshape(1, 3)]
        self._runs: list[tuple[int, Motion, float, float, float]] = []
        self._arcs: list[tuple[int, Floats, Floats, float]] = []
        self._count = 0

    @property
    def position(self) -> Floats:
        return np.array(self._points[-1][-1])

    def rapid(self, point: ArrayLike) -> None:
        self._straight(point, Motion.RAPID, self.rapid_rate)

    def line(self, point: ArrayLike, feed: float | None = None) -> None:
        self.polyline(point, feed)

    def polyline(self, points: ArrayLike, feed: float | None = None) -> None:
        self._straight(points, Motion.FEED, self.feed if feed is None else feed)

    def arc(
        self,
        end: ArrayLike,
        centre: ArrayLike,
        sweep: float,
        normal: ArrayLike = UP,
        feed: float | None = None,
    ) -> None:
        """`sweep` is in degrees anticlockwise about the normal."""
        self._arcs.append((self._count, np.array(centre, dtype=float), np.array(normal, dtype=float), sweep))
        self._add(np.array(end, dtype=float).reshape(1, 3), Motion.FEED, self.feed if feed is None else feed)

    def dwell(self, seconds: float) -> None:
        if seconds > 0:
            self._add(self._points[-1][-1:], Motion.DWELL, 0.0, seconds)

    def wait(self) -> None:
        """For the operator, with the spindle stopped; see `JobStep.waiting`."""
        spindle, self.spindle = self.spindle, 0.0
        self._add(self._points[-1][-1:], Motion.DWELL, 0.0)
        self.spindle = spindle

    def moves(self) -> Moves:
        if not self._runs:
            return Moves.none()
        track = Track(np.concatenate(self._points))
        if self._arcs:
            rows, centres, normals, sweeps = zip(*self._arcs, strict=True)
            track = Track(
                track.points, np.array(rows), np.array(centres), np.array(normals), np.array(sweeps, float)
            )
        runs = np.array(self._runs, dtype=float)
        kinds, feeds, spindles, dwells = np.repeat(runs[:, 1:].T, runs[:, 0].astype(int), axis=1)
        return replace(
            Moves.along(track, feeds, 0.0), kinds=kinds.astype(np.uint8), spindles=spindles, dwells=dwells
        )

    def _straight(self, points: ArrayLike, kind: Motion, feed: float) -> None:
        if not len(ahead := np.asarray(points, dtype=float).reshape(-1, 3)):
            return
        chain = np.concatenate([self._points[-1][-1:], ahead])
        moving = np.abs(chain[1:] - chain[:-1]).max(axis=1) > _STILL
        if moving.any():
            self._add(chain[1:][moving], kind, feed)

    def _add(self, points: Floats, kind: Motion, feed: float, seconds: float = 0.0) -> None:
        self._points.append(points)
        self._runs.append((len(points), kind, feed, self.spindle, seconds))
        self._count += len(points)
