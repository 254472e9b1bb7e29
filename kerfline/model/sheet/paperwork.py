"""What a shop drawing or a setup sheet holds: views, facts, notes and lists."""

import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from kerfline.model.finding import Finding, Severity, worst_first
from kerfline.model.sheet.iso7200 import Cell, Entry, Panel
from kerfline.model.sheet.table import Column, Row, Table
from kerfline.model.sheet.views import Grid, PartView

# So many letters to a millimetre of its column fill a row; the rest runs on into the next.
_LETTERS = 2.4
_MOST_BESIDE = 4


@dataclass(frozen=True, eq=False)
class Paperwork:
    path: str
    """The node that it is about."""
    heading: str
    title: Mapping[str, str]
    """By the names in `TITLE_SLOTS`, and `customer` and `material`."""
    legend: str
    facts: Sequence[Panel]
    views: Sequence[PartView]
    grids: Sequence[Grid]
    tables: Sequence[Table]
    notes: Sequence[tuple[str, str]]
    """What each concerns, and its text."""
    banner: str = ""
    """Across the top of every page."""
    alarming: bool = False
    """Whether the banner must stop the reader."""


def panel(*rows: Sequence[tuple[str, float, str]]) -> Panel:
    """From cells of caption, width and value."""
    return Panel([[Cell(caption, width, Entry(text)) for caption, width, text in row] for row in rows])


def listing(columns: Sequence[Column], rows: Iterable[Sequence[str]]) -> Table:
    """A text too long for a row runs on into further ones."""
    lines: list[Row] = []
    for row in rows:
        cells = [
            textwrap.wrap(text, max(12, int(_LETTERS * column.width)), break_on_hyphens=False)
            for column, text in zip(columns, row, strict=True)
        ]
        for index in range(max(map(len, cells))):
            own = zip(columns, cells, strict=True)
            lines.append({column.key: Entry(cell[index]) for column, cell in own if index < len(cell)})
    return Table([columns], lines)


def notes_of(findings: Iterable[Finding], names: Mapping[str, str]) -> list[tuple[str, str]]:
    """Worst first, each told once with all that it concerns, by their `names` or else their paths."""
    about: dict[str, dict[str, None]] = {}
    for finding in worst_first(findings):
        prefix = "" if finding.severity is Severity.NOTE else f"{finding.severity.capitalize()}: "
        paths = (names.get(path, path) for path in (finding.path, *finding.also) if path)
        about.setdefault(prefix + finding.message, {}).update(dict.fromkeys(paths))
    return [
        (", ".join(paths), text)
        if len(paths) <= _MOST_BESIDE
        else ("Several", f"{text} ({', '.join(paths)})")
        for text, paths in about.items()
    ]
