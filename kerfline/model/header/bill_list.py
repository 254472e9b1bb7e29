"""A header's bill as a list, with a column for each language."""

import re
from collections.abc import Mapping, Sequence

from kerfline.model.header.fields import BILL, BOM, FIELDS, bill_heading
from kerfline.model.listing import Cell, Listing
from kerfline.model.node import Node

_COUNTS = ("ID31000", "ID31001")
"""Position and pieces, which the standard holds as text."""


def bill_list(nodes: Mapping[str, Node], select: Sequence[str]) -> Listing:
    """All rows, unless some are selected."""
    rows = [row for row in nodes[BILL].children if row.path in select] or nodes[BILL].children
    columns: dict[str, list[Cell]] = {}
    for name in FIELDS[BOM]:
        texts = [row[name] if isinstance(row[name], Mapping) else {"": row[name]} for row in rows]
        languages = dict.fromkeys(language for each in texts for language, text in each.items() if text)
        for language in languages or [""]:
            heading = f"{bill_heading(name)} ({language})" if language else bill_heading(name)
            columns[heading] = [_cell(name, each.get(language)) for each in texts]
    return Listing(list(columns), list(zip(*columns.values(), strict=True)))


def _cell(name: str, text: str | None) -> Cell:
    return int(text) if name in _COUNTS and text and re.fullmatch("0|[1-9][0-9]{0,8}", text) else text
