"""A header's bill as a list, with a column for each language."""

import re
from collections.abc import Mapping, Sequence

from kerfline.model.header.fields import BILL, BOM, FIELDS, POSITION, bill_heading
from kerfline.model.listing import Listing, ListValue
from kerfline.model.node import Node

_COUNTS = (POSITION, "ID31001")
"""Position and pieces, which the standard holds as text."""


def bill_list(nodes: Mapping[str, Node], select: Sequence[str]) -> Listing:
    """All rows, unless some are selected."""
    rows = [row for row in nodes[BILL].children if row.path in select] or nodes[BILL].children
    columns = {
        bill_heading(name) + (f" ({language})" if language else ""): [_cell(name, text) for text in texts]
        for (name, language), texts in bill_columns(rows).items()
    }
    return Listing(list(columns), list(zip(*columns.values(), strict=True)))


def bill_columns(rows: Sequence[Node]) -> dict[tuple[str, str], list[str | None]]:
    """By id and language, which is empty for a field that has none."""
    columns = {}
    for name in FIELDS[BOM]:
        texts = [row[name] if isinstance(row[name], Mapping) else {"": row[name]} for row in rows]
        languages = dict.fromkeys(language for each in texts for language, text in each.items() if text)
        for language in languages or [""]:
            columns[name, language] = [each.get(language) for each in texts]
    return columns


def _cell(name: str, text: str | None) -> ListValue:
    return int(text) if name in _COUNTS and text and re.fullmatch("0|[1-9][0-9]{0,8}", text) else text
