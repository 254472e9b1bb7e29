"""Puts a drawing and a logo on a sheet. A drawing keeps its scale whether or not it fits."""

import re
from collections.abc import Sequence
from dataclasses import replace

from kerfline.model.sheet.figure import Stroke, bounds, placed
from kerfline.model.sheet.page import Align, Box, Clipped, Fill, Image, Mark, Sheet, Text, outline

_RATIO = re.compile(r"(\d+(?:[.,]\d+)?)\s*[:/]\s*(\d+(?:[.,]\d+)?)")
# The series of ISO 5455, largest first.
_STEPS = [digit * 10**power for power in range(6) for digit in (1, 2, 5)]
_STANDARD_SCALES = {
    **{f"{step}:1": float(step) for step in reversed(_STEPS[:7])},
    **{f"1:{step}": 1 / step for step in _STEPS},
}


def scale_factor(text: str) -> float | None:
    """2 for `2:1`."""
    if not (match := _RATIO.search(text)):
        return None
    drawn, real = (float(each.replace(",", ".")) for each in match.groups())
    return drawn / real if drawn and real else None


def largest_scale(width: float, height: float, sheet: Sheet) -> str | None:
    """The largest standard scale at which a size in mm fits."""
    scales = _STANDARD_SCALES.items()
    return next((name for name, factor in scales if room_for(width * factor, height * factor, sheet)), None)


def room_for(width: float, height: float, sheet: Sheet) -> Box | None:
    rooms = filter(None, (room_of(sheet), sheet.other_area))
    return next((room for room in rooms if width <= room.width + 1e-6 and height <= room.height + 1e-6), None)


def room_of(sheet: Sheet) -> Box:
    return sheet.drawing_area or Box(0, 0, sheet.width, sheet.height)


def with_drawing(sheet: Sheet, strokes: Sequence[Stroke], factor: float) -> Sheet:
    """Centred, and cut off where it would run into the frame's blocks."""
    if (extent := bounds(strokes)) is None:
        return sheet
    fitting = room_for(factor * extent.width, factor * extent.height, sheet)
    room = fitting or room_of(sheet)
    shift = (
        room.left + room.width / 2 - factor * (extent.left + extent.width / 2),
        room.top + room.height / 2 - factor * (extent.top + extent.height / 2),
    )
    marks = placed(strokes, factor, shift)
    if fitting:
        return replace(sheet, marks=(*sheet.marks, *marks))
    return replace(sheet, marks=(*sheet.marks, Clipped(room, tuple(marks))))


def with_remark(sheet: Sheet, words: str) -> Sheet:
    """Tells whoever holds only the paper what is wrong with its drawing."""
    room = room_of(sheet)
    box = Box(room.left, room.top, min(room.width, 140), 7)
    edge = outline(box)
    marks = (Fill((edge.points,), 0), edge, Text(words, box.inset(2, 0.5), 2.5, Align.CENTRE))
    return replace(sheet, marks=(*sheet.marks, *marks))


def with_logo(sheet: Sheet, data: bytes) -> Sheet:
    """A text that shares the logo's cell moves below it."""
    if (area := sheet.logo_area) is None:
        return sheet

    def aside(mark: Mark) -> Mark:
        middle = (area.left + area.width / 2, area.top + area.height / 2)
        if isinstance(mark, Text) and mark.box.contains(*middle) and mark.box.bottom > area.bottom + 3:
            return replace(mark, box=replace(mark.box, top=area.bottom, height=mark.box.bottom - area.bottom))
        return mark

    return replace(sheet, marks=(*map(aside, sheet.marks), Image(data, area)))
