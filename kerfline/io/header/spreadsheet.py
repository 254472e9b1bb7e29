"""Rows of the bill as the tab-separated text that spreadsheets put on the clipboard."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType
from kerfline.model.header.bill_list import bill_columns
from kerfline.model.header.fields import BOM, FIELDS, FRENCH, NO_VALUE, POSITION, bill_heading
from kerfline.model.node import Node

BillColumn = tuple[str, str]
"""A field's id, and a language if the heading names one."""

_FIELDS = FIELDS[BOM]
_WITH_LANGUAGE = re.compile(r"(.+?)\s*[.(]([a-z]{2,3}(?:-[a-z]+)*)\)?", re.I)
_OTHER_HEADINGS = {
    "ID31000": "pos rep repère",
    "ID31001": "qty quantity pcs qté quantité",
    "ID31002": "désignation",
    "ID31003": "matière",
    "ID31004": "référence",
    "ID31006": "size taille",
    "ID31007": "type",
    "ID31008": "attr",
    "ID31009": "incl",
    "ID31011": "id identifiant",
    "ID31012": "notes remark remarque",
}


def _folded(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.casefold())


_HEADINGS = {
    _folded(heading): name
    for name, field in _FIELDS.items()
    for heading in (
        name,
        field.label,
        FRENCH[name],
        bill_heading(name),
        *_OTHER_HEADINGS.get(name, "").split(),
    )
}


@dataclass(frozen=True)
class Pasted:
    rows: list[dict[BillColumn, str | None]]
    headed: bool


def to_text(rows: Sequence[Node]) -> str:
    """With a heading row of ids, and a column for each language."""
    columns = {
        f"{name}.{language}" if language else name: [text or "" for text in texts]
        for (name, language), texts in bill_columns(rows).items()
        if any(texts)
    }
    columns = columns or {POSITION: [NO_VALUE] * len(rows)}
    return tabbed([list(columns), *zip(*columns.values(), strict=True)])


def tabbed(lines: Sequence[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    return text.getvalue()


def from_text(text: str, first: str) -> Pasted:
    """Without a heading row, the columns follow the standard's order from the field `first`."""
    lines = _lines(text)
    if not lines:
        raise EditError("there is nothing to paste")
    headings = _headings(lines[0]) if len(lines) > 1 else None
    names = list(_FIELDS)
    columns = headings or [(name, "") for name in names[names.index(first) :]]
    rows = [_row(line, number, columns) for number, line in enumerate(lines, 1) if number > 1 or not headings]
    return Pasted(rows, bool(headings))


def merged(field: Field, present: Any, text: str | None, language: str) -> Any:
    """A field's value with a cell's text in it. Texts in other languages stay."""
    if field.type is not FieldType.TEXTS:
        return text
    return field.convert({**(present or {}), language: text})


def _lines(text: str) -> list[list[str]]:
    text = text.removeprefix("\ufeff")
    try:
        lines = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:
        # Spreadsheets do not always quote a cell that merely starts with a quotation mark.
        lines = [line.split("\t") for line in text.splitlines()]
    lines = [[cell.strip() for cell in line] or [""] for line in lines]
    while lines and not any(lines[-1]):
        lines.pop()
    return lines


def _column(heading: str) -> BillColumn | None:
    match = _WITH_LANGUAGE.fullmatch(heading)
    if match and _folded(match[1]) in _HEADINGS:
        return _HEADINGS[_folded(match[1])], match[2].lower()
    return (_HEADINGS[_folded(heading)], "") if _folded(heading) in _HEADINGS else None


def _headings(line: list[str]) -> list[BillColumn | None] | None:
    columns = [_column(cell) for cell in line]
    known = sum(map(bool, columns))
    if known < 2 and not 0 < known == sum(map(bool, line)):
        return None
    for number, (cell, column) in enumerate(zip(line, columns, strict=True), 1):
        if cell and column is None:
            known_names = ", ".join(map(bill_heading, _FIELDS))
            raise EditError(f"pasted row 1, column {number}: '{cell:.40}' is none of {known_names}")
        if column and column in columns[: number - 1]:
            raise EditError(f"pasted row 1, column {number}: '{cell}' repeats an earlier column")
    return columns


def _row(line: list[str], number: int, columns: Sequence[BillColumn | None]) -> dict[BillColumn, str | None]:
    row: dict[BillColumn, str | None] = {}
    for place, cell in enumerate(line):
        where = f"pasted row {number}, column {place + 1}"
        column = columns[place] if place < len(columns) else None
        if column is None:
            if cell:
                raise EditError(f"{where}: the bill has no column for '{cell:.40}'")
            continue
        field = _FIELDS[column[0]]
        if field.type is FieldType.TEXTS:
            field = replace(field, type=FieldType.TEXT)
        elif column[1] and field.type is not FieldType.TEXT:
            column = (field.name, "")
        # A code may come with its meaning, as the lists show it.
        cell = dict(zip(field.choice_labels, field.choices, strict=True)).get(cell, cell)
        try:
            row[column] = field.accept(None if cell in ("", NO_VALUE) else cell)
        except EditError as refusal:
            raise EditError(f"{where} ({bill_heading(field.name)}): {refusal}") from None
    return row
