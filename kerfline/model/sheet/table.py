"""A list on a sheet, such as a bill of material."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from kerfline.model.sheet.iso7200 import BLOCK_WIDTH, Entry, height_for
from kerfline.model.sheet.page import THICK, THIN, Align, Box, FieldBox, Mark, Text, outline

Row = Mapping[str, Entry]
_HEADING_HEIGHT = 4.5


@dataclass(frozen=True, slots=True)
class Column:
    key: str
    caption: str
    width: float
    align: Align = Align.LEFT


Tier = Sequence[Column]


@dataclass(frozen=True, slots=True)
class Table:
    """As wide as the title block. A row takes a line for the first tier, and for each other that it fills."""

    tiers: Sequence[Tier] = ()
    rows: Sequence[Row] = ()
    legend: str = ""

    def fitting(self, rows: Sequence[Row], room: float) -> int:
        """How many of `rows` go into a height, with the heading."""
        room -= self._heading_height()
        for count, row in enumerate(rows):
            room -= self._row_height(row)
            if room < 0:
                return count
        return len(rows)

    def columns(self, rows: Sequence[Row], area: Box, gap: float) -> Iterator[tuple[float, Sequence[Row]]]:
        """As many `rows` as an area holds in columns that end at its right edge, each with its left edge."""
        pitch = BLOCK_WIDTH + gap
        for column in reversed(range(max(1, int((area.width + gap) // pitch)))):
            # At least one, so that the list comes to an end whatever a row holds.
            count = max(1, self.fitting(rows, area.height - gap))
            yield area.right - BLOCK_WIDTH - column * pitch, rows[:count]
            rows = rows[count:]

    def height(self, rows: Sequence[Row]) -> float:
        return self._heading_height() + sum(map(self._row_height, rows)) if rows else 0

    def marks(self, rows: Sequence[Row], left: float, top: float, upwards: bool = False) -> Iterator[Mark]:
        """A list that stands on the title block has its heading at the foot, and counts `upwards`."""
        if not rows:
            return
        whole = Box(left, top, BLOCK_WIDTH, self.height(rows))
        done = self._heading_height()
        yield outline(whole, THICK)
        yield from self._heading(Box(left, whole.bottom - done if upwards else top, BLOCK_WIDTH, done))
        for row in rows:
            height = self._row_height(row)
            y = whole.bottom - done - height if upwards else top + done
            yield from self._row(row, Box(left, y, BLOCK_WIDTH, height))
            done += height

    def _tiers_of(self, *rows: Row) -> list[Tier]:
        filled = {key for row in rows for key, entry in row.items() if entry.text}
        further = (tier for tier in self.tiers[1:] if any(column.key in filled for column in tier))
        return [*self.tiers[:1], *further]

    def _heading_height(self) -> float:
        return _HEADING_HEIGHT * (len(self._tiers_of(*self.rows)) + bool(self.legend))

    def _row_height(self, row: Row) -> float:
        return sum(self._tier_height(tier, row) for tier in self._tiers_of(row))

    def _tier_height(self, tier: Tier, row: Row) -> float:
        needed = (0.6 + height_for(row.get(column.key, Entry()).text, column.width) for column in tier)
        return max(6 if tier is self.tiers[0] else 4.2, *needed)

    def _heading(self, box: Box) -> Iterator[Mark]:
        yield outline(box, THICK)
        top = box.top
        for tier in self._tiers_of(*self.rows):
            for column, cell in _cells(tier, box.right, top, _HEADING_HEIGHT):
                yield outline(cell, THIN)
                yield Text(column.caption, cell.inset(1, 0.3), 1.8, column.align, bold=tier is self.tiers[0])
            top += _HEADING_HEIGHT
        if self.legend:
            cell = Box(box.left, top, box.width, _HEADING_HEIGHT)
            yield outline(cell, THIN)
            yield Text(self.legend, cell.inset(1, 0.3), 1.5, faint=True)

    def _row(self, row: Row, box: Box) -> Iterator[Mark]:
        yield outline(box)
        top = box.top
        # The columns that the further tiers leave free span the row, and so hold it together.
        indent = box.right - max((sum(each.width for each in tier) for tier in self.tiers[1:]), default=0)
        for tier in self._tiers_of(row):
            height = self._tier_height(tier, row)
            lettering = 2.5 if tier is self.tiers[0] else 1.8
            for column, cell in _cells(tier, box.right, top, height):
                entry = row.get(column.key, Entry())
                if cell.right <= indent:
                    cell = Box(cell.left, box.top, cell.width, box.height)
                yield outline(cell, THIN)
                if entry.text:
                    yield Text(entry.text, cell.inset(1, 0.3), lettering, column.align, source=entry.source)
                if entry.source:
                    yield FieldBox(cell, entry.source)
            top += height


def _cells(tier: Tier, right: float, top: float, height: float) -> Iterator[tuple[Column, Box]]:
    """A tier that is narrower than the table is indented."""
    left = right - sum(column.width for column in tier)
    for column in tier:
        yield column, Box(left, top, column.width, height)
        left += column.width
