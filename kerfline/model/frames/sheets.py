"""Puts what a built-in frame would show into a customer's, on as many sheets as the list needs."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from kerfline.model.finding import Finding, warning
from kerfline.model.frames.filling import filled, mapping_findings, shown_keys, unplaced, values_of
from kerfline.model.frames.frame import Frame
from kerfline.model.frames.mapping import VALUES, FrameMapping
from kerfline.model.frames.paper import paper_name
from kerfline.model.frames.space import Space
from kerfline.model.sheet.blocks import BLOCK_WIDTH, TITLE_HEIGHT, Entry, Panel, title_block
from kerfline.model.sheet.layout import Layout
from kerfline.model.sheet.page import Box, FieldBox, Line, Mark, Sheet, Text
from kerfline.model.sheet.table import Row

_CLEARANCE = 1.5
_GAP = 3
_LEAST_DRAWING_HEIGHT = 90
# Squeezed further, our blocks cannot be read.
_LEAST_BLOCK_WIDTH = 100

Size = tuple[float, float]


def lay_out_in(
    frame: Frame, mapping: FrameMapping, layout: Layout, drawing: Size | None = None
) -> tuple[list[Sheet], list[Finding]]:
    """The list leaves the first sheet where it would crowd out a `drawing` of that size on paper."""
    planner = _Planner(frame, mapping, layout)
    first, rows = planner.first_sheet(drawing)
    drafts = [first]
    while rows:
        further, rows = planner.further_sheet(rows)
        drafts.append(further)
    sheets = [planner.finished(draft, number, len(drafts)) for number, draft in enumerate(drafts, 1)]
    return sheets, [*frame.findings, *mapping_findings(frame, mapping), *planner.findings()]


@dataclass(slots=True)
class _Draft:
    marks: list[Mark] = field(default_factory=list)
    drawing_area: Box | None = None


class _Planner:
    """Our blocks stand in the bottom right corner of the frame's largest free rectangle."""

    def __init__(self, frame: Frame, mapping: FrameMapping, layout: Layout) -> None:
        self._frame, self._mapping, self._layout = frame, mapping, layout
        self._values = values_of(layout) | {"paper": Entry(paper_name(frame.width, frame.height))}
        self._own_block = not shown_keys(frame, mapping)
        self._space = Space(frame)
        self._space.take(each.place.box for each in mapping.placed)
        self._free = self._space.largest().inset(_CLEARANCE, _CLEARANCE)
        self._crowded = self._free.width < _LEAST_BLOCK_WIDTH or self._free.height < 2 * TITLE_HEIGHT
        self._numbered = self._own_block or {"sheet", "sheet-index"} & shown_keys(frame, mapping)
        # Where no field holds the sheet's number, a strip below the blocks does.
        foot = TITLE_HEIGHT if self._own_block else 0 if self._numbered else _GAP + 1
        self._floor = self._free.bottom - foot
        self._left = self._free.right - BLOCK_WIDTH

    def first_sheet(self, drawing: Size | None) -> tuple[_Draft, Sequence[Row]]:
        draft, table, floor = _Draft(), self._layout.table, self._floor
        for panel in self._panels():
            floor -= panel.height
            draft.marks += panel.marks(self._left, floor)
        count = table.fitting(table.rows, floor - self._ceiling(floor, drawing))
        floor -= table.height(table.rows[:count])
        draft.marks += table.marks(table.rows[:count], self._left, floor, upwards=True)
        draft.drawing_area = self._mapping.drawing_area or self._area_clear_of(floor, drawing)
        return draft, table.rows[count:]

    def further_sheet(self, rows: Sequence[Row]) -> tuple[_Draft, Sequence[Row]]:
        draft, table, pitch = _Draft(), self._layout.table, BLOCK_WIDTH + _GAP
        for column in reversed(range(max(1, int((self._free.width + _GAP) // pitch)))):
            # At least one, so that the list comes to an end whatever a row holds.
            count = max(1, table.fitting(rows, self._floor - self._free.top - _GAP))
            draft.marks += table.marks(rows[:count], self._left - column * pitch, self._free.top)
            rows = rows[count:]
        return draft, rows

    def finished(self, draft: _Draft, number: int, count: int) -> Sheet:
        numbers = {"sheet": f"{number}/{count}", "sheet-index": str(number), "sheet-count": str(count)}
        values = self._values | {key: Entry(text) for key, text in numbers.items()}
        own, free, layout = list(draft.marks), self._free, self._layout
        if self._own_block:
            size = replace(layout.title.get("size", Entry()), text=values["paper"].text)
            title = {**layout.title, "sheet": values["sheet"], "size": size}
            own += title_block(title, self._left, self._floor, layout.french)
        marks = [*filled(self._frame, self._mapping, values), *self._squeezed(own)]
        if count > 1 and not self._numbered:
            marks.append(Text(numbers["sheet"], Box(free.left, free.bottom - _GAP, 20, _GAP), 2.5))
        return Sheet(self._frame.width, self._frame.height, tuple(marks), draft.drawing_area)

    def findings(self) -> Iterator[Finding]:
        name = self._frame.name
        if self._crowded:
            room = f"{max(self._free.width, 0):.0f} × {max(self._free.height, 0):.0f} mm"
            yield warning("frame-full", f"{name} leaves only {room} free; blocks may cover its lines.")
        if self._own_block:
            lack = "none of its fields is mapped" if self._frame.fields else "it has no fields"
            yield warning(
                "no-fields",
                f"{name}: {lack}, so the header is printed in a block of its own, and the frame's texts as "
                "they stand. Place fields under File > Customer's Frame, and save the mapping.",
            )
        elif keys := unplaced(self._frame, self._mapping, self._values):
            listed = ", ".join(f"{key} ({VALUES[key]})" for key in keys)
            yield warning("no-place", f"{name} has no place for {listed}; not printed.")

    def _panels(self) -> Iterator[Panel]:
        """Rows that hold something which the frame's fields are not there for."""

        def wanted(entry: Entry) -> bool:
            mappable = entry.source is not None and entry.source.field in VALUES
            return bool(entry.text) and (self._own_block or not mappable)

        for panel in (*self._layout.above, *self._layout.beside, self._layout.revision):
            if rows := [row for row in panel.rows if any(wanted(cell.entry) for cell in row)]:
                yield Panel(rows)

    def _ceiling(self, floor: float, drawing: Size | None) -> float:
        """How high the list may rise on the first sheet."""
        free = self._free
        if area := self._mapping.drawing_area:
            return free.top if area.right <= self._left else max(area.bottom, free.top)
        if free.width - BLOCK_WIDTH - 3 * _GAP >= (drawing[0] if drawing else BLOCK_WIDTH - 20):
            return free.top
        fits = drawing and drawing[0] <= free.width and drawing[1] + 3 * _GAP <= floor - free.top
        return free.top + (drawing[1] + 3 * _GAP if drawing and fits else _LEAST_DRAWING_HEIGHT)

    def _area_clear_of(self, top: float, drawing: Size | None) -> Box:
        free = self._free
        left = max(self._left, free.left)
        blocks = [Box(left, top, free.right - left, free.bottom - top)] if top < free.bottom else []
        areas = [
            self._space.largest(blocks).inset(_GAP, _GAP),
            Box(free.left, free.top, free.width, top - free.top).inset(_CLEARANCE, _CLEARANCE),
            Box(free.left, free.top, left - free.left, free.height).inset(_CLEARANCE, _CLEARANCE),
        ]
        width, height = drawing or (0, 0)
        area = next((each for each in areas if each.width >= width and each.height >= height), areas[0])
        return replace(area, width=max(area.width, 1), height=max(area.height, 1))

    def _squeezed(self, marks: Iterable[Mark]) -> Iterator[Mark]:
        """Narrows our blocks to a frame that is narrower than they are. Lettering keeps its height."""
        right = self._free.right
        factor = min(1, max(self._free.width, _LEAST_BLOCK_WIDTH) / BLOCK_WIDTH)
        for mark in marks:
            if isinstance(mark, Line):
                yield replace(mark, points=tuple((right + (x - right) * factor, y) for x, y in mark.points))
            elif isinstance(mark, Text | FieldBox):
                box = mark.box
                narrow = Box(right + (box.left - right) * factor, box.top, box.width * factor, box.height)
                yield replace(mark, box=narrow)
