"""Text as line segments: the outlines of DejaVu Sans, which comes with matplotlib."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.curves import segments_of

LINE_PITCH = 1.25
_STACK_PITCH = 1.1
_CURVE_STEPS = np.linspace(0, 1, 4)[1:, np.newaxis]
_NOTHING = np.empty((0, 2, 2))


@dataclass(frozen=True, eq=False)
class Lettering:
    """Text in a box from the origin to `size`, between the last baseline and the first line's capitals."""

    segments: Floats
    """(n, 2, 3), at z = 0."""
    size: Floats
    missing: str
    """The characters that the font lacks. Each is drawn as an empty box."""
    right_to_left: bool
    """Some of it runs from right to left. Such letters are put in order, but not joined."""


def lettering(text: str, height: float, align: float = 0, stacked: bool = False) -> Lettering:
    """`height` is that of a capital. `align` places the shorter lines: 0 left, 0.5 centred, 1 right.

    `stacked` turns each letter a quarter anticlockwise, so that a line reads as a column.
    """
    lines = [_printable(line) for line in text.splitlines() or [""]]
    rows = [_column(line) if stacked else _row(_in_visual_order(line)) for line in lines]
    widest = max(width for _, width in rows)
    placed = [
        segments + np.array([align * (widest - width), LINE_PITCH * number])
        for number, (segments, width) in enumerate(reversed(rows))
    ]
    characters = dict.fromkeys("".join(lines))
    return Lettering(
        np.pad(np.concatenate(placed) * height, ((0, 0), (0, 0), (0, 1))),
        floats([widest, 1 + LINE_PITCH * (len(rows) - 1), 0]) * height,
        "".join(each for each in characters if ord(each) not in _font()[1]),
        any(_direction(each) == "R" for each in characters),
    )


def _printable(line: str) -> str:
    composed = unicodedata.normalize("NFC", line.replace("\t", " "))
    return "".join(each for each in composed if unicodedata.category(each) != "Cf")


def _direction(character: str) -> str:
    """R or L for a letter, N for a digit, a space for what follows its neighbours."""
    return {"R": "R", "AL": "R", "L": "L", "EN": "N", "AN": "N"}.get(
        unicodedata.bidirectional(character), " "
    )


def _in_visual_order(line: str) -> str:
    """Reverses each right-to-left stretch, but not the numbers in it."""
    directions = "".join(map(_direction, line))
    for stretch in re.finditer("R([^L]*[RN])?", directions):
        start, end = stretch.span()
        pieces = re.findall(r"\d+(?:[.,:/]\d+)*|.", line[start:end])
        line = line[:start] + "".join(reversed(pieces)) + line[end:]
    return line


def _row(line: str) -> tuple[Floats, float]:
    letters, pen = [_NOTHING], 0.0
    for outline, advance in map(_glyph, line):
        letters.append(outline + np.array([pen, 0]))
        pen += advance
    return np.concatenate(letters), pen


def _column(line: str) -> tuple[Floats, float]:
    letters = [
        outline[..., ::-1] * (-1, 1) + (1 + _STACK_PITCH * number, (1 - advance) / 2)
        for number, (outline, advance) in enumerate(map(_glyph, line))
    ]
    return np.concatenate([_NOTHING, *letters]), max(0, 1 + _STACK_PITCH * (len(line) - 1))


@cache
def _font() -> tuple[Any, dict[int, str], float]:
    """The glyphs, their names by code point, and the height of a capital in the font's units."""
    try:
        from fontTools.ttLib import TTFont, TTLibError
    except ImportError as fault:
        raise GeometryError("lettering needs the package fonttools") from fault
    # Importing matplotlib would take longer than reading most files.
    package = find_spec("matplotlib")
    if package is None or package.origin is None:
        raise GeometryError("lettering needs the font that comes with the package matplotlib")
    try:
        font = TTFont(Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf")
    except (OSError, TTLibError) as fault:
        raise GeometryError("matplotlib's font DejaVu Sans cannot be read") from fault
    return font.getGlyphSet(), font.getBestCmap(), font["glyf"]["H"].yMax


@cache
def _glyph(character: str) -> tuple[Floats, float]:
    """(n, 2, 2) segments and the advance, for capitals of height 1."""
    glyphs, names, capital = _font()
    from fontTools.pens.basePen import BasePen

    outlines: list[list[Floats]] = []

    class Flattener(BasePen):  # type: ignore[misc]
        def _moveTo(self, point: Any) -> None:
            outlines.append([floats(point)])

        def _lineTo(self, point: Any) -> None:
            outlines[-1].append(floats(point))

        def _qCurveToOne(self, control: Any, end: Any) -> None:
            start, t = outlines[-1][-1], _CURVE_STEPS
            outlines[-1].extend((1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end)

    glyph = glyphs[names.get(ord(character), ".notdef")]
    glyph.draw(Flattener(glyphs))
    segments = np.concatenate([_NOTHING, *(segments_of(floats([*each, each[0]])) for each in outlines)])
    drawn = (segments[:, 0] != segments[:, 1]).any(axis=1)
    return segments[drawn] / capital, glyph.width / capital
