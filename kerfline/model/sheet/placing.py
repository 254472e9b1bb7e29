"""Puts a drawing and a logo on a sheet. A drawing keeps its scale whether or not it fits."""

from collections.abc import Sequence
from dataclasses import replace

from kerfline.model.sheet.figure import FigureMark, bounds, placed
from kerfline.model.sheet.page import Align, Box, Clipped, Fill, Image, Mark, Sheet, Text, outline
from kerfline.model.sheet.scales import STANDARD_SCALES


def largest_scale(width: float, height: float, sheet: Sheet) -> str | None:
    """The largest standard scale at which a size in mm fits."""
    scales = STANDARD_SCALES.items()
    return next((name for name, factor in scales if room_for(width * factor, height * factor, sheet)), None)


def room_for(width: float, height: float, sheet: Sheet) -> Box | None:
    rooms = filter(None, (room_of(sheet), sheet.other_area))
    return next((room for room in rooms if width <= room.width + 1e-6 and height <= room.height + 1e-6), None)


def room_of(sheet: Sheet) -> Box:
    return sheet.drawing_area or Box(0, 0, sheet.width, sheet.height)


def with_drawing(sheet: Sheet, strokes: Sequence[FigureMark], factor: float) -> Sheet:
    """Centred, and cut off where it would run into the frame's blocks."""
    if (extent := bounds(strokes)) is None:
        return sheet
    fitting = room_for(factor * extent.width, factor * extent.height, sheet)
    room = fitting or room_of(sheet)
    shift = room.middle[0] - factor * extent.middle[0], room.middle[1] - factor * extent.middle[1]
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
        if isinstance(mark, Text) and mark.box.contains(*area.middle) and mark.box.bottom > area.bottom + 3:
            return replace(mark, box=replace(mark.box, top=area.bottom, height=mark.box.bottom - area.bottom))
        return mark

    return replace(sheet, marks=(*map(aside, sheet.marks), Image(data, area)))
