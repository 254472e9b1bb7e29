"""The ISO 7200 title block, and panels of captioned cells in its style."""

import math
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from kerfline.model.sheet.page import (
    SMALLEST_LETTERING,
    THICK,
    Align,
    Box,
    FieldBox,
    Line,
    Mark,
    Source,
    Text,
    outline,
)

BLOCK_WIDTH = 180
TITLE_HEIGHT = 45
_CAPTION_ROOM = 3.2
# A cell grows no further, so that the blocks stay on the sheet.
_MOST_LINES = 6


@dataclass(frozen=True, slots=True)
class Entry:
    """A value, and the field that it comes from."""

    text: str = ""
    source: Source | None = None


@dataclass(frozen=True, slots=True)
class Cell:
    caption: str
    width: float
    entry: Entry


@dataclass(frozen=True, slots=True)
class Panel:
    """Rows of cells, each row as wide as the title block."""

    rows: Sequence[Sequence[Cell]]

    @property
    def empty(self) -> bool:
        return not self.without_empty_rows().rows

    @property
    def height(self) -> float:
        return sum(_row_height(row) for row in self.rows)

    def without_empty_rows(self) -> "Panel":
        return Panel([row for row in self.rows if any(cell.entry.text for cell in row)])

    def marks(self, left: float, top: float) -> Iterator[Mark]:
        yield outline(Box(left, top, BLOCK_WIDTH, self.height), THICK)
        for row in self.rows:
            x, height = left, _row_height(row)
            for cell in row:
                box = Box(x, top, cell.width, height)
                yield outline(box)
                yield from _captioned(cell.caption, cell.entry, box)
                x += cell.width
            top += height


@dataclass(frozen=True, slots=True)
class _Slot:
    box: Box
    english: str = ""
    french: str = ""
    lettering: float = 2.5
    bold: bool = False
    align: Align = Align.LEFT
    ruled: bool = True


TITLE_SLOTS = {
    "supplier": _Slot(Box(0, 0, 45, 9), "Supplier", "Fournisseur"),
    "creator": _Slot(Box(45, 0, 42, 9), "Created by", "Créé par"),
    "created": _Slot(Box(87, 0, 25, 9), "Date", "Date"),
    "approver": _Slot(Box(112, 0, 43, 9), "Approved by", "Approuvé par"),
    "issued": _Slot(Box(155, 0, 25, 9), "Date of issue", "Date d'édition"),
    "owner": _Slot(Box(0, 9, 45, 36), "Legal owner", "Propriétaire", 3.5, True, Align.CENTRE),
    "title": _Slot(Box(45, 9, 67, 15), "Title", "Titre", 5, True, ruled=False),
    "subtitle1": _Slot(Box(45, 24, 67, 7), lettering=3.5, ruled=False),
    "subtitle2": _Slot(Box(45, 31, 67, 7), ruled=False),
    "subtitle3": _Slot(Box(45, 38, 67, 7), ruled=False),
    "type": _Slot(Box(112, 9, 43, 9), "Document type", "Type de document"),
    "size": _Slot(Box(155, 9, 25, 9), "Size", "Format"),
    "scale": _Slot(Box(112, 18, 43, 8), "Scale", "Échelle"),
    "unit": _Slot(Box(155, 18, 25, 8), "Unit", "Unité"),
    "number": _Slot(Box(112, 26, 68, 11), "Drawing number", "Numéro de plan", 3.5, True),
    "revision": _Slot(Box(112, 37, 25, 8), "Revision", "Indice"),
    "language": _Slot(Box(137, 37, 18, 8), "Language", "Langue"),
    "sheet": _Slot(Box(155, 37, 25, 8), "Sheet", "Feuille"),
}


def title_block(entries: Mapping[str, Entry], left: float, top: float, french: bool) -> Iterator[Mark]:
    """`entries` go by the names in `TITLE_SLOTS`."""
    yield outline(Box(left, top, BLOCK_WIDTH, TITLE_HEIGHT), THICK)
    for name, slot in TITLE_SLOTS.items():
        box = Box(left + slot.box.left, top + slot.box.top, slot.box.width, slot.box.height)
        if slot.ruled:
            yield outline(box)
        caption = slot.french if french else slot.english
        yield from _captioned(caption, entries.get(name, Entry()), box, slot.lettering, slot.bold, slot.align)


def stretched(marks: Iterable[Mark], factor: float, shift: float) -> Iterator[Mark]:
    """Blocks made wider or narrower about x = 0, then shifted. Lettering keeps its height."""
    for mark in marks:
        if isinstance(mark, Line):
            yield replace(mark, points=tuple((shift + factor * x, y) for x, y in mark.points))
        elif isinstance(mark, Text | FieldBox):
            box = mark.box
            yield replace(mark, box=replace(box, left=shift + factor * box.left, width=factor * box.width))


def height_for(text: str, width: float) -> float:
    """Room enough for `text` in the smallest lettering. An estimate: only the painter knows the font."""
    letters = sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)
    lines = math.ceil(letters * 0.85 * SMALLEST_LETTERING / (width - 2))
    return min(lines, _MOST_LINES) * 1.5 * SMALLEST_LETTERING


def _row_height(row: Sequence[Cell]) -> float:
    return max(8, *(_CAPTION_ROOM + 0.5 + height_for(cell.entry.text, cell.width) for cell in row))


def _captioned(
    caption: str,
    entry: Entry,
    box: Box,
    lettering: float = 2.5,
    bold: bool = False,
    align: Align = Align.LEFT,
) -> Iterator[Mark]:
    room = _CAPTION_ROOM if caption else 0
    if caption:
        yield Text(caption, Box(box.left + 1, box.top + 0.5, box.width - 2, 2.7), 1.5, faint=True)
    if entry.text:
        below = Box(box.left + 1, box.top + room, box.width - 2, box.height - room - 0.3)
        yield Text(entry.text, below, lettering, align, bold, source=entry.source)
    if entry.source:
        yield FieldBox(box, entry.source)
