"""Puts a title block, panels and a list into a built-in frame, on as many sheets as the list needs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from kerfline.model.sheet.iso7200 import BLOCK_WIDTH, TITLE_HEIGHT, TITLE_SLOTS, Entry, Panel, title_block
from kerfline.model.sheet.page import Box, Mark, Sheet
from kerfline.model.sheet.paper import Paper, border
from kerfline.model.sheet.table import Row, Table

# Where nothing fits beside the title block, the list leaves this height to the drawing.
_LEAST_DRAWING_HEIGHT = 90
_GAP = 5


@dataclass(frozen=True, slots=True)
class SheetLayout:
    paper: Paper
    title: Mapping[str, Entry]
    """By the names in `TITLE_SLOTS`. The sheet's number is filled in here."""
    above: Sequence[Panel] = ()
    """Stacked on the title block, lowest first."""
    beside: Sequence[Panel] = ()
    """Stacked to its left; on A4 on top of it, unless they are empty."""
    revision: Panel = field(default_factory=lambda: Panel(()))
    table: Table = field(default_factory=Table)
    french: bool = False


@dataclass(slots=True)
class _Draft:
    marks: list[Mark] = field(default_factory=list)
    blocks: list[Box] = field(default_factory=list)
    drawing_area: Box | None = None
    other_area: Box | None = None

    def stack(self, panels: Sequence[Panel], left: float, bottom: float) -> float:
        """Returns the top of the stack."""
        for panel in panels:
            bottom -= panel.height
            if panel.rows:
                self.marks += panel.marks(left, bottom)
                self.blocks.append(Box(left, bottom, BLOCK_WIDTH, panel.height))
        return bottom

    def add_rows(self, table: Table, rows: Sequence[Row], left: float, top: float, upwards: bool) -> None:
        self.marks += table.marks(rows, left, top, upwards)
        self.blocks.append(Box(left, top, BLOCK_WIDTH, table.height(rows)))


def lay_out(layout: SheetLayout) -> list[Sheet]:
    first, rows = _first_sheet(layout)
    drafts = [first]
    while rows:
        further, rows = _further_sheet(layout, rows)
        drafts.append(further)
    return [_finished(layout, draft, f"{number}/{len(drafts)}") for number, draft in enumerate(drafts, 1)]


def blank_sheets(layout: SheetLayout, count: int) -> list[Sheet]:
    """Numbered copies of the first sheet, for the caller to fill."""
    draft, _ = _first_sheet(layout)
    return [_finished(layout, draft, f"{number}/{count}") for number in range(1, count + 1)]


def _first_sheet(layout: SheetLayout) -> tuple[_Draft, Sequence[Row]]:
    frame, table, draft = layout.paper.frame, layout.table, _Draft()
    left = frame.right - BLOCK_WIDTH
    wide = frame.width >= 2 * BLOCK_WIDTH
    ceiling = frame.top + layout.revision.height
    draft.stack([layout.revision], left, ceiling)
    panels = [*layout.above, *(panel for panel in layout.beside if not wide and not panel.empty)]
    floor = draft.stack(panels, left, frame.bottom - TITLE_HEIGHT)
    count = table.fitting(table.rows, floor - ceiling - (_GAP if wide else _LEAST_DRAWING_HEIGHT))
    floor -= table.height(table.rows[:count])
    draft.add_rows(table, table.rows[:count], left, floor, upwards=True)
    area = Box(frame.left, ceiling, frame.width, floor - ceiling)
    if wide:
        foot = draft.stack(layout.beside, left - BLOCK_WIDTH, frame.bottom)
        over = Box(frame.left, ceiling, frame.width, min(floor, foot) - ceiling)
        aside = Box(frame.left, frame.top, left - frame.left, foot - frame.top)
        other, area = sorted((aside, over), key=lambda box: box.width * box.height)
        draft.other_area = other.inset(_GAP, _GAP)
    draft.drawing_area = area.inset(_GAP, _GAP)
    return draft, table.rows[count:]


def _further_sheet(layout: SheetLayout, rows: Sequence[Row]) -> tuple[_Draft, Sequence[Row]]:
    frame, draft = layout.paper.frame, _Draft()
    area = Box(frame.left, frame.top, frame.width, frame.height - TITLE_HEIGHT)
    for left, taken in layout.table.columns(rows, area, _GAP):
        draft.add_rows(layout.table, taken, left, frame.top, upwards=False)
        rows = rows[len(taken) :]
    return draft, rows


def _finished(layout: SheetLayout, draft: _Draft, number: str) -> Sheet:
    paper = layout.paper
    title = Box(paper.frame.right - BLOCK_WIDTH, paper.frame.bottom - TITLE_HEIGHT, BLOCK_WIDTH, TITLE_HEIGHT)
    marks = (
        *title_block({**layout.title, "sheet": Entry(number)}, title.left, title.top, layout.french),
        *draft.marks,
        *border(paper, [title, *draft.blocks]),
    )
    owner = TITLE_SLOTS["owner"].box
    logo = Box(title.left + owner.left + 2, title.top + owner.top + 4, owner.width - 4, owner.height / 2)
    return Sheet(paper.width, paper.height, marks, draft.drawing_area, logo, draft.other_area)
