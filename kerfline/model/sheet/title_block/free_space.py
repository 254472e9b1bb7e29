"""The room that a frame leaves free."""

import math
from collections.abc import Iterable

import numpy as np

from kerfline.model.sheet.page import Box, Label
from kerfline.model.sheet.title_block.cells import box_of, segments_of
from kerfline.model.sheet.title_block.frame import Frame

# Squares along the paper's longer side: one a millimetre up to A3.
_MOST_SQUARES = 420
# Printers do not reach the paper's edge.
_MARGIN = 5


class FreeSpace:
    """A grid over the paper, whose squares are taken or free."""

    def __init__(self, frame: Frame) -> None:
        self._step = max(1.0, max(frame.width, frame.height) / _MOST_SQUARES)
        shape = math.ceil(frame.height / self._step), math.ceil(frame.width / self._step)
        self._taken = np.ones(shape, bool)
        self._taken[self._squares(Box(0, 0, frame.width, frame.height).inset(_MARGIN, _MARGIN))] = False
        self._take_edges(frame)
        self.take(box_of(each) for each in frame.strokes if isinstance(each, Label))
        self.take(each.box for each in frame.images)
        for field, slot in zip(frame.fields, frame.slots, strict=True):
            self.take([box_of(field.anchor) if field.anchor.angle else slot.line])

    def take(self, boxes: Iterable[Box]) -> None:
        for box in boxes:
            self._taken[self._squares(box)] = True

    def largest(self, without: Iterable[Box] = (), least: tuple[float, float] = (0, 0)) -> Box:
        """The free rectangle of the greatest area with at least that width and height; empty if none."""
        taken = self._taken.copy()
        for box in without:
            taken[self._squares(box)] = True
        columns = np.arange(taken.shape[1])
        end = len(columns)
        heights, lefts, rights = np.zeros(end, int), np.zeros(end, int), np.full(end, end)
        best, most = (0, 0, 0, 0), 0
        # For each square, the tallest free strip that ends in it, widened as far as it goes.
        for number, row in enumerate(taken, 1):
            run_start = np.maximum.accumulate(np.where(row, columns + 1, 0))
            run_end = np.minimum.accumulate(np.where(row, columns, end)[::-1])[::-1]
            heights = np.where(row, 0, heights + 1)
            lefts = np.where(row, 0, np.maximum(lefts, run_start))
            rights = np.where(row, end, np.minimum(rights, run_end))
            enough = ((rights - lefts) * self._step >= least[0]) & (heights * self._step >= least[1])
            areas = heights * (rights - lefts) * enough
            if areas[at := areas.argmax()] > most:
                best, most = (lefts[at], number - heights[at], rights[at] - lefts[at], heights[at]), areas[at]
        return Box(*(float(each * self._step) for each in best))

    def _squares(self, box: Box) -> tuple[slice, slice]:
        def span(start: float, end: float) -> slice:
            return slice(max(0, math.floor(start / self._step)), max(0, math.ceil(end / self._step)))

        return span(box.top, box.bottom), span(box.left, box.right)

    def _take_edges(self, frame: Frame) -> None:
        segments = segments_of(frame.strokes) / self._step
        start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
        counts = np.minimum(2 * np.abs(run).max(axis=1), 8 * _MOST_SQUARES).astype(int) + 2
        owner = np.repeat(np.arange(len(counts)), counts)
        share = (np.arange(counts.sum()) - (counts.cumsum() - counts)[owner]) / (counts[owner] - 1)
        squares = np.floor(np.round(start[owner] + run[owner] * share[:, None], 3))[:, ::-1]
        on_paper = squares[((squares >= 0) & (squares < self._taken.shape)).all(axis=1)].astype(int)
        self._taken[on_paper[:, 0], on_paper[:, 1]] = True
