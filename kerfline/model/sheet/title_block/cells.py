"""Finds the room that a frame's lines and captions leave to a field."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from kerfline.model.geometry.arrays import Floats
from kerfline.model.sheet.figure import FigureMark, extreme_points
from kerfline.model.sheet.page import Align, Box, Fill, Label, Line, Point, outline

_PADDING = 0.6
_LEAST_WIDTH = 3
# No title block has a taller cell: such a space is the drawing area, or a margin.
_TALLEST_CELL = 65
_FAINTEST_SHADE = 0.02


@dataclass(frozen=True, slots=True)
class Slot:
    """Where a field's text goes. Each box is turned about its middle by the field's angle."""

    line: Box
    """For one line, on the field's own baseline."""
    room: Box
    """For a text that wraps."""
    caption: str = ""


def segments_of(strokes: Iterable[FigureMark]) -> Floats:
    """Every visible edge, as rows of two points."""
    runs: list[Sequence[Point]] = []
    for stroke in strokes:
        if isinstance(stroke, Line):
            runs.append(stroke.points + stroke.points[: stroke.closed])
        elif isinstance(stroke, Fill) and stroke.shade > _FAINTEST_SHADE:
            runs += [ring + ring[:1] for ring in stroke.rings]
    return np.array([pair for run in runs for pair in pairwise(run)], float).reshape(-1, 2, 2)


def box_of(label: Label) -> Box:
    across, down = zip(*extreme_points(label), strict=True)
    return Box.between(min(across), min(down), max(across), max(down))


class Cells:
    def __init__(
        self,
        width: float,
        height: float,
        strokes: Sequence[FigureMark],
        anchors: Sequence[Label] = (),
        pictures: Sequence[Box] = (),
    ) -> None:
        rims = [Box(0, 0, width, height), *pictures]
        outlines = [outline(box) for box in rims]
        self._segments = segments_of([*strokes, *outlines])
        self._labels = [stroke for stroke in strokes if isinstance(stroke, Label)]
        self._anchors = anchors

    def cell_at(self, x: float, y: float) -> Box | None:
        """`None` in the drawing area."""
        cell = _cell(self._segments, x, y)
        return cell if cell.height <= _TALLEST_CELL else None

    def room_at(self, x: float, y: float) -> Box | None:
        """The cell around a point, less the captions that the point is not on."""
        if (cell := self.cell_at(x, y)) is None:
            return None
        left, top, right, bottom = cell.left, cell.top, cell.right, cell.bottom
        for box in map(box_of, self._labels):
            if not cell.contains(*box.middle) or box.inset(-1, -0.5).contains(x, y):
                continue
            if box.bottom < y and cell.bottom - box.bottom > 3.2:
                top = max(top, box.bottom)
            elif box.top > y and box.top - cell.top > 3.2:
                bottom = min(bottom, box.top)
            elif box.right < x:
                left = max(left, box.right)
            elif box.left > x:
                right = min(right, box.left)
        room = Box.between(left, top, right, bottom).inset(_PADDING, 0.2)
        return room if room.width >= _LEAST_WIDTH and room.height >= 1.5 else None

    def slot_of(self, anchor: Label) -> Slot:
        """Worked out with the sheet turned so that the field is level."""
        turn = _turning(anchor.angle)

        def level(label: Label) -> Label:
            x, y = turn @ label.at
            return replace(label, at=(x, y), angle=label.angle - anchor.angle)

        def back(box: Box) -> Box:
            x, y = turn.T @ box.middle
            return Box(float(x) - box.width / 2, float(y) - box.height / 2, box.width, box.height)

        others = [level(each) for each in self._anchors if each is not anchor]
        slot = _slot(level(anchor), self._segments @ turn.T, [level(each) for each in self._labels], others)
        return Slot(back(slot.line), back(slot.room), slot.caption)


def _turning(angle: float) -> Floats:
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return np.array([[cos, -sin], [sin, cos]])


def _reach(segments: Floats, start: float, low: float, high: float, axis: int) -> tuple[float, float]:
    """The nearest edges before and after `start` along an axis, in a band across it."""
    along, across = segments[:, :, axis], segments[:, :, 1 - axis]
    met = along[(across.max(axis=1) >= low) & (across.min(axis=1) <= high)]
    first, last = met.min(axis=1), met.max(axis=1)
    before, after = last[last <= start], first[first > start]
    return (before.max() if before.size else start - 50), (after.min() if after.size else start + 50)


def _cell(segments: Floats, x: float, y: float, half_height: float = 0) -> Box:
    left, right = _reach(segments, x, y - half_height, y + half_height, 0)
    top, bottom = _reach(segments, y, x, x, 1)
    return Box.between(left, top, right, bottom)


def _slot(anchor: Label, segments: Floats, labels: Sequence[Label], others: Sequence[Label]) -> Slot:
    half = anchor.height / 2
    x = anchor.at[0] + {Align.LEFT: 0.5, Align.CENTRE: 0, Align.RIGHT: -0.5}[anchor.align]
    y = anchor.at[1] - half
    cell = _cell(segments, x, y, half)
    # A neighbouring field is known by its anchor alone, so the two share the gap between them.
    captions = [box_of(each) for each in labels]
    neighbours = [_share(each, anchor) for each in others]
    obstacles = [box for box in (*captions, *neighbours) if cell.inset(-0.5, 0).contains(*box.middle)]
    beside = [box for box in obstacles if abs(box.middle[1] - y) < 0.8 * (half + box.height / 2)]
    left = max([cell.left, *(min(box.right, x) for box in beside if box.middle[0] < x)]) + _PADDING
    right = min([cell.right, *(box.left for box in beside if box.left > x)]) - _PADDING
    left, right = _about(anchor, left, right)
    top, bottom = _reach(segments, y, left + 0.5, right - 0.5, 1)
    top, bottom = max(top, y - 8 * half), min(bottom, y + 8 * half)
    for box in obstacles:
        if box not in beside and (box in neighbours or (box.left < right and box.right > left)):
            centre = box.middle[1]
            if centre < y:
                top = max(top, (centre + y) / 2 if box in neighbours else box.bottom + 0.2)
            else:
                bottom = min(bottom, (centre + y) / 2 if box in neighbours else box.top - 0.2)
    line = Box.between(left, y - half, right, y + half)
    room = Box.between(left, min(top + 0.1, line.top), right, max(bottom - 0.1, line.bottom))
    inside = (
        each.text for each, box in zip(labels, captions, strict=True) if box in obstacles and box.top < y
    )
    return Slot(line, room, " ".join(inside) if cell.height <= _TALLEST_CELL else "")


def _share(other: Label, anchor: Label) -> Box:
    x, y = other.at
    grows_this_way = other.align is not (Align.LEFT if x > anchor.at[0] else Align.RIGHT)
    edge = (x + anchor.at[0]) / 2 if grows_this_way else x
    return Box.between(min(x, edge), y - other.height, max(x, edge), y)


def _about(anchor: Label, left: float, right: float) -> tuple[float, float]:
    """The part of a span in which the text keeps to its anchor."""
    x = anchor.at[0]
    if anchor.align is Align.LEFT:
        return x, max(right, x + _LEAST_WIDTH)
    if anchor.align is Align.RIGHT:
        return min(left, x - _LEAST_WIDTH), x
    half = max(min(x - left, right - x), _LEAST_WIDTH / 2)
    return x - half, x + half
