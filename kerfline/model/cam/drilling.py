"""Drilling cycles. Each begins and ends where the pen stands, over the hole. Heights are those of the tip."""

import math
from dataclasses import dataclass

import numpy as np

from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, vector

MAX_PECKS = 10_000
_SHORT_OF_CUT = 0.5
"""A drill that comes back into its hole slows to feed this far above the bottom, in mm."""


@dataclass(frozen=True, slots=True)
class Reduction:
    """Shares of the feed and the spindle speed that hold between two heights."""

    top: float
    bottom: float
    feed: float = 1.0
    spindle: float = 1.0


class Cycle:
    def __init__(
        self,
        pen: MoveWriter,
        bottom: float,
        dwell: float = 0.0,
        retract_ratio: float = 1.0,
        reductions: tuple[Reduction, ...] = (),
    ) -> None:
        self._pen, self._bottom, self._dwell, self._reductions = pen, bottom, dwell, reductions
        self._start, self._spindle = pen.position, pen.spindle
        self._top, self._feed_out = float(pen.position[2]), pen.feed * retract_ratio
        if bottom >= self._top:
            raise GeometryError("its retract plane does not lie above the bottom of the hole")

    def drill(self, spindle_out: float = 1.0) -> None:
        """`spindle_out` is the spindle's share on the way out: 0 stops it, and -1 backs a tap out."""
        self._sink(self._bottom)
        self._pen.dwell(self._dwell)
        self._withdraw(spindle_out)

    def peck(self, first: float, step: float, lift: float, dwell: float) -> None:
        """`first` is a height. With no `lift` to break the chip, the drill leaves the hole each time."""
        if (first - self._bottom) / step > MAX_PECKS:
            raise GeometryError(f"it would take more than {MAX_PECKS:,} steps")
        for height in np.arange(first, self._bottom + 1e-6, -step).tolist():
            if height >= self._top:
                continue
            self._sink(height)
            self._pen.dwell(dwell)
            back = min(height + lift, self._top) if lift > 0 else self._top
            self._pen.rapid(self._at(back))
            self._pen.rapid(self._at(min(back, height + _SHORT_OF_CUT)))
        self.drill()

    def test_cut(self, height: float, waiting: Floats | None, spindle_out: float) -> None:
        self._sink(max(height, self._bottom))
        self._withdraw(spindle_out)
        way = [self._start]
        if waiting is not None:
            above = self._at(max(waiting[2], self._top))
            way += [above, vector(waiting[0], waiting[1], above[2]), waiting]
        for point in way:
            self._pen.rapid(point)
        self._pen.wait()
        for point in reversed(way):
            self._pen.rapid(point)

    def back_bore(self, shift: Floats, height: float) -> None:
        """Through the hole stopped and off centre, then upwards in the cut as far as `height`."""
        pen, below = self._pen, self._at(self._bottom)
        pen.spindle = 0.0
        for point in (self._start + shift, below + shift, below):
            pen.rapid(point)
        pen.spindle = self._spindle
        pen.line(self._at(height))
        pen.dwell(self._dwell)
        pen.line(below, self._feed_out)
        pen.spindle = 0.0
        for point in (below + shift, self._start + shift, self._start):
            pen.rapid(point)
        pen.spindle = self._spindle

    def thread(self, radius: float, pitch: float, mouth: float, both_ways: bool) -> None:
        """Out on a helix of whole turns, and in on it if `both_ways`. A left hand's pitch is negative."""
        pen, aside = self._pen, vector(radius, 0, 0)
        turns = math.ceil((mouth - self._bottom) / abs(pitch) - 1e-9)
        low, high = self._at(self._bottom), self._at(self._bottom + turns * abs(pitch))
        sweep = math.copysign(360 * turns, pitch)
        if both_ways:
            pen.polyline([high, high + aside])
            pen.arc(low + aside, high, -sweep)
        else:
            self._sink(self._bottom)
            pen.line(low + aside)
        pen.dwell(self._dwell)
        pen.arc(high + aside, low, sweep, feed=self._feed_out)
        pen.polyline([high, self._start], self._feed_out)

    def _at(self, height: float) -> Floats:
        return vector(self._start[0], self._start[1], height)

    def _sink(self, target: float) -> None:
        pen = self._pen
        limits = {limit for each in self._reductions for limit in (each.top, each.bottom)}
        for height in sorted({target, *(z for z in limits if target < z < pen.position[2])}, reverse=True):
            middle = (height + pen.position[2]) / 2
            active = [each for each in self._reductions if each.bottom < middle < each.top]
            pen.spindle = self._spindle * min((each.spindle for each in active), default=1.0)
            pen.line(self._at(height), pen.feed * min((each.feed for each in active), default=1.0))

    def _withdraw(self, spindle: float) -> None:
        self._pen.spindle = self._spindle * spindle + 0.0
        self._pen.line(self._start, self._feed_out)
        self._pen.spindle = self._spindle
