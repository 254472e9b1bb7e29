"""Which of a header's values goes where in a customer's frame."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from kerfline.model.finding import Finding
from kerfline.model.header.fields import BOM, FIELDS
from kerfline.model.sheet.page import Align, Box

VALUES = {
    **{name: each.label for group in FIELDS if group != BOM for name, each in FIELDS[group].items()},
    "sheet": "Sheet as n/N",
    "sheet-index": "Number of this sheet",
    "sheet-count": "Number of sheets",
    "paper": "Paper size",
    "language": "Language",
    "type": "Document type",
}
"""What can fill a field, with its label."""

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_KEYS = {key.casefold(): key for key in VALUES}


def key_named(name: str) -> str | None:
    return _KEYS.get(name.strip().casefold())


def keys_in(text: str) -> list[str]:
    """The values that a text such as `Rev. {ID12100}` shows."""
    return [key for name in PLACEHOLDER.findall(text) if (key := key_named(name))]


@dataclass(frozen=True, slots=True)
class Place:
    box: Box
    lettering: float = 2.5
    align: Align = Align.LEFT


@dataclass(frozen=True, slots=True)
class PlacedField:
    """A field that the user has put on the frame. It hides the frame's own text under it."""

    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class FrameMapping:
    fields: Mapping[str, str] = field(default_factory=dict)
    """The text of the frame's fields, by name. Those not listed map themselves."""
    placed: tuple[PlacedField, ...] = ()
    omit: tuple[str, ...] = ()
    """Values that are meant to have no place."""
    drawing_area: Box | None = None
    extra_block: bool = True
    """Whether values that have no place are printed in a block of ours."""
    findings: tuple[Finding, ...] = ()
    """From reading its file."""
