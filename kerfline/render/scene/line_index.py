"""Lines in short runs with a box around each, so that a pick need look at only a few of a million."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.scene import Lines
from kerfline.render.scene.camera import Camera

_RUN = 32


class SegmentBoxes:
    """Segments are numbered through all the lines, of which there must be some."""

    def __init__(self, lines: Sequence[Lines]) -> None:
        self._lines = lines
        self._firsts = np.cumsum([0, *(len(each.segments) for each in lines)])
        ends = np.concatenate([each.segments.reshape(-1, 3) for each in lines])
        starts = np.arange(0, len(ends), 2 * _RUN)
        low, high = np.fmin.reduceat(ends, starts), np.fmax.reduceat(ends, starts)
        self._middles, self._halves = (low + high).T / 2, (high - low).T / 2

    def near(self, camera: Camera, x: float, y: float, reach: float) -> tuple[Floats, Integers]:
        """The segments, and their numbers, that may be seen within `reach` pixels of one."""
        runs = np.flatnonzero(~self._missed(camera, x, y, reach))
        numbers = (runs[:, np.newaxis] * _RUN + np.arange(_RUN)).ravel()
        numbers = numbers[numbers < self._firsts[-1]]
        cuts = np.searchsorted(numbers, self._firsts)
        segments = [
            self._lines[at].segments[numbers[cuts[at] : cuts[at + 1]] - self._firsts[at]]
            for at in np.flatnonzero(np.diff(cuts)).tolist()
        ]
        return np.concatenate([np.empty((0, 2, 3)), *segments]), numbers

    def source(self, number: int) -> tuple[Lines, int]:
        """The lines that hold a segment, and its tag in them."""
        at = int(np.searchsorted(self._firsts, number, "right")) - 1
        lines = self._lines[at]
        return lines, 0 if lines.tags is None else int(lines.tags[number - self._firsts[at]])

    def _missed(self, camera: Camera, x: float, y: float, reach: float) -> NDArray[np.bool_]:
        start, along = (each[:, np.newaxis] for each in camera.ray(x, y))
        offsets, slack = self._middles - start, reach * camera.scale
        if camera.perspective:
            back = camera.axes[2][:, np.newaxis]
            farthest = (self._halves * np.abs(back) - offsets * back).sum(axis=0)
            slack *= 1 + np.maximum(farthest, 0) / camera.distance
        along = np.where(np.abs(along) < 1e-12, 1e-12, along)
        middle, half = offsets / along, (self._halves + slack) / np.abs(along)
        missed: NDArray[np.bool_] = (middle - half).max(axis=0) > (middle + half).min(axis=0)
        return missed
