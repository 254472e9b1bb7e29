"""The text of an empty header."""

import datetime
from collections.abc import Iterator, Mapping

from kerfline.model.field import FieldType
from kerfline.model.header.fields import FIELDS, GROUPS, NO_VALUE, ROOT

_GROUPS = ("Admin-Data", "Tool", "Main-Data", "Drawing-Data", "Item-Data")


def empty_header() -> str:
    """Each mandatory field is there. Those that only the user can know hold no value."""
    today = datetime.date.today().isoformat()
    values = {"DATE": today, "ID12005": "A3", "ID12006": "1:1", "ID12007": "mm", "ID12008": today}
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *_lines(ROOT, values), ""])


def _lines(group: str, values: Mapping[str, str]) -> Iterator[str]:
    yield f"<{group}>"
    for name, field in FIELDS[group].items():
        if field.required:
            attributes, content = f'Desc_EN="{field.label}"', values.get(name, NO_VALUE)
            if field.type is FieldType.DATE:
                attributes += ' Format="YYYY-MM-DD"'
            if field.type is FieldType.TEXTS:
                attributes, content = f'multilang="true" {attributes}', f'<Text lang="en">{content}</Text>'
            yield f"  <{name} {attributes}>{content}</{name}>"
    for child in _GROUPS:
        if GROUPS[child].parent == group:
            yield from (f"  {line}" for line in _lines(child, values))
    yield f"</{group}>"
