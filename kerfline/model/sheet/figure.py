"""A drawing in layers, and how it is moved onto a sheet."""

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from kerfline.model.sheet.page import LETTER_WIDTH, Box, Fill, Label, Line, Point

FigureMark = Line | Fill | Label


@dataclass(frozen=True, slots=True)
class Figure:
    """In the drawing's own unit, with y downwards as on a sheet. Line widths are millimetres on paper."""

    strokes: tuple[tuple[str, FigureMark], ...]
    """Each with its layer, in the order of painting."""
    unit: str | None = None
    """What the file says, such as `mm` or `in`."""

    @property
    def layers(self) -> list[str]:
        return sorted({layer for layer, _ in self.strokes}, key=str.casefold)

    def visible(self, hidden: Collection[str] = ()) -> list[FigureMark]:
        off = {name.casefold() for name in hidden}
        return [stroke for layer, stroke in self.strokes if layer.casefold() not in off]


def bounds(strokes: Iterable[FigureMark]) -> Box | None:
    points = [point for stroke in strokes for point in extreme_points(stroke)]
    if not points:
        return None
    across, down = zip(*points, strict=True)
    return Box.between(min(across), min(down), max(across), max(down))


def placed(strokes: Iterable[FigureMark], factor: float, shift: Point = (0, 0)) -> list[FigureMark]:
    """Scaled about the origin, then shifted. Line widths stay."""

    def moved(points: Iterable[Point]) -> tuple[Point, ...]:
        return tuple((x * factor + shift[0], y * factor + shift[1]) for x, y in points)

    def place(stroke: FigureMark) -> FigureMark:
        if isinstance(stroke, Line):
            dashes = tuple(factor * each for each in stroke.dashes)
            return replace(stroke, points=moved(stroke.points), dashes=dashes)
        if isinstance(stroke, Fill):
            return replace(stroke, rings=tuple(map(moved, stroke.rings)))
        length = stroke.length and stroke.length * factor
        return replace(stroke, at=moved([stroke.at])[0], height=stroke.height * factor, length=length)

    return [place(stroke) for stroke in strokes]


def extreme_points(stroke: FigureMark) -> Iterable[Point]:
    if isinstance(stroke, Line):
        return stroke.points
    if isinstance(stroke, Fill):
        return [point for ring in stroke.rings for point in ring]
    length = stroke.length or LETTER_WIDTH * stroke.height * len(stroke.text)
    start = -length * stroke.align.share_before
    cos, sin = math.cos(math.radians(stroke.angle)), math.sin(math.radians(stroke.angle))
    x, y = stroke.at
    return [
        (x + along * cos - up * sin, y - along * sin - up * cos)
        for along in (start, start + length)
        for up in (0, stroke.height)
    ]
