"""Finds the texts of a frame that are likely left from the drawing that it was taken from."""

import re
from collections.abc import Iterator, Sequence

from kerfline.model.sheet.page import Box, Label
from kerfline.model.sheet.title_block.cells import Cells, box_of
from kerfline.model.sheet.title_block.field_names import key_captioned

# Owner, customer, unit and paper may well be the same on every drawing in a frame; these are not.
_CHANGING = re.compile(r"ID10002|ID12(?!005|007)\d+|ID13\d+|ID2100[2-5]|DATE|sheet.*")
_DATE = re.compile(r"\d{1,2}([./-])\d{1,2}\1(\d\d){1,2}|\d{4}([./-])\d{1,2}\3\d{1,2}")
_SCALE = re.compile(r"(M|Scale|Ma(ß|ss)stab|[ÉE]chelle)?\s*\d+\s*:\s*\d+", re.I)
# One word with a long run of digits, a letter and three digits, or three groups. Not a size or a range.
_NUMBER = re.compile(r"(?!ISO|DIN|EN)(?=.*\d{5}|(?=.*[A-Z]).*\d{3}|.*\d[-./]\d+[-./]\d)\w[\w./-]*")
_STAND_IN = re.compile(
    r"\$\{\w+\}|\{ID\d{5}\}|\b(dd|tt|jj|yyyy)[./-]mm[./-]|x{4}|^(x{3}|sample|muster|exemple|tbd)$", re.I
)
# A value is lettered at least so much larger than its caption, and a translation of the caption is not.
_LARGER = 1.15


def sample_texts(labels: Sequence[Label], cells: Cells, paper: Box) -> list[Label]:
    captions = {
        each: key for each in labels if not _has_digit(each.text) and (key := key_captioned(each.text))
    }
    found = {each for each in labels if _STAND_IN.search(each.text)}
    others = [each for each in labels if not key_captioned(each.text) or _NUMBER.fullmatch(each.text)]
    for caption, key in captions.items():
        if _CHANGING.fullmatch(key) and (cell := _cell_of(caption, cells, paper)):
            found.update(
                each
                for each in _within(cell, others)
                if _has_digit(each.text) or (each.height > _LARGER * caption.height and len(each.text) > 1)
            )
    for each in others:
        if _reads_as_value(each.text) and (cell := _cell_of(each, cells, paper)):
            fixed = (not _CHANGING.fullmatch(captions[caption]) for caption in _within(cell, list(captions)))
            if not any(fixed):
                found.add(each)
                found.update(_signature(each, cell, others, cells))
    return [each for each in labels if each in found]


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _reads_as_value(text: str) -> bool:
    caption, _, value = text.partition(":")
    if _CHANGING.fullmatch(key_captioned(caption) or "") and any(map(str.isalnum, value)):
        return True
    return any(pattern.fullmatch(text.strip()) for pattern in (_DATE, _SCALE, _NUMBER))


def _cell_of(label: Label, cells: Cells, paper: Box) -> Box | None:
    """`None` in the drawing area, and in the margin, where a form has its own number and date."""
    cell = cells.cell_at(*box_of(label).middle)
    inner = paper.inset(1, 1)
    if cell and inner.contains(cell.left, cell.top) and inner.contains(cell.right, cell.bottom):
        return cell
    return None


def _within(cell: Box, labels: Sequence[Label]) -> Iterator[Label]:
    return (each for each in labels if cell.contains(*box_of(each).middle))


def _signature(date: Label, cell: Box, labels: Sequence[Label], cells: Cells) -> Iterator[Label]:
    """The name in the cell that follows a date's."""
    if _DATE.fullmatch(date.text.strip()) and (following := cells.cell_at(cell.right + 1, cell.middle[1])):
        for each in _within(following, labels):
            if abs(each.at[1] - date.at[1]) < date.height / 2 and not each.text.endswith(":"):
                yield each
