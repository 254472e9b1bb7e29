"""What is on a sheet. The painter needs nothing else."""

import dataclasses
from dataclasses import dataclass
from enum import Enum, auto

Point = tuple[float, float]

# Line widths of ISO 128, and the least height of lettering that ISO 3098 lists.
THICK, MEDIUM, THIN = 0.7, 0.35, 0.18
SMALLEST_LETTERING = 1.8
LETTER_WIDTH = 0.8
"""In heights of a capital, on the generous side. Only the painter knows the font."""
RASTER_STARTS = (b"\x89PNG", b"\xff\xd8")
"""How a PNG and a JPEG file begin."""
FONT_FAMILIES = ("Liberation Sans", "Arial", "Helvetica", "DejaVu Sans")


@dataclass(frozen=True, slots=True)
class Box:
    left: float
    top: float
    width: float
    height: float

    @classmethod
    def between(cls, left: float, top: float, right: float, bottom: float) -> "Box":
        return cls(float(left), float(top), float(right - left), float(bottom - top))

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def middle(self) -> Point:
        return self.left + self.width / 2, self.top + self.height / 2

    def inset(self, across: float, down: float) -> "Box":
        return Box(self.left + across, self.top + down, self.width - 2 * across, self.height - 2 * down)

    def scaled(self, factor: float) -> "Box":
        """About the origin."""
        return Box(factor * self.left, factor * self.top, factor * self.width, factor * self.height)

    def contains(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom


@dataclass(frozen=True, slots=True)
class Line:
    points: tuple[Point, ...]
    width: float = MEDIUM
    closed: bool = False
    dashes: tuple[float, ...] = ()
    """Lengths of dash and gap in turn."""
    rounded: bool = False
    """At its ends and corners, as a pen draws."""


@dataclass(frozen=True, slots=True)
class Fill:
    """An area. A ring inside another is a hole."""

    rings: tuple[tuple[Point, ...], ...]
    shade: float = 1.0
    """From 0 for white to 1 for black."""


class Align(Enum):
    LEFT = auto()
    CENTRE = auto()
    RIGHT = auto()

    @property
    def share_before(self) -> float:
        """How much of a text lies before its anchor."""
        return {Align.LEFT: 0.0, Align.CENTRE: 0.5, Align.RIGHT: 1.0}[self]


@dataclass(frozen=True, slots=True)
class Source:
    """The field of a document that a place on the sheet shows."""

    path: str
    field: str
    caption: str = dataclasses.field(default="", compare=False)


@dataclass(frozen=True, slots=True)
class Text:
    """Plain text that stays inside its box: it shrinks, then wraps."""

    text: str
    box: Box
    height: float = 2.5
    """Of a capital letter, where there is room."""
    align: Align = Align.LEFT
    bold: bool = False
    faint: bool = False
    source: Source | None = None
    angle: float = 0.0
    """In degrees, anticlockwise about the middle of the box."""
    least: float = SMALLEST_LETTERING
    """It wraps before it shrinks below this height."""


@dataclass(frozen=True, slots=True)
class FieldBox:
    """Where a click means a field, whether or not it has a value."""

    box: Box
    source: Source


@dataclass(frozen=True, slots=True)
class Label:
    """One line of text at a point of its baseline, at any angle."""

    text: str
    at: Point
    height: float = 2.5
    """Of a capital letter."""
    angle: float = 0.0
    """In degrees, anticlockwise as seen."""
    align: Align = Align.LEFT
    bold: bool = False
    length: float | None = None
    """What the text is stretched or squeezed to, whatever the font."""


@dataclass(frozen=True, slots=True)
class Image:
    """A PNG, JPEG or SVG file's bytes, as large as fits in the middle of the box."""

    data: bytes
    box: Box

    @property
    def is_svg(self) -> bool:
        return not self.data.startswith(RASTER_STARTS)


@dataclass(frozen=True, slots=True)
class Clipped:
    """Marks that show only inside a box."""

    box: Box
    marks: tuple["Mark", ...]


Mark = Line | Fill | Text | Label | Image | Clipped | FieldBox


@dataclass(frozen=True, slots=True)
class Sheet:
    width: float
    height: float
    marks: tuple[Mark, ...]
    drawing_area: Box | None = None
    """The room that the frame and its blocks leave for views."""
    logo_area: Box | None = None
    other_area: Box | None = None
    """Room of another shape, for a drawing that `drawing_area` cannot hold."""
    fitting_scale: str | None = None
    """Where the drawing is too large: the next standard scale at which it fits."""

    @property
    def field_boxes(self) -> list[FieldBox]:
        return [mark for mark in self.marks if isinstance(mark, FieldBox)]

    def source_at(self, x: float, y: float) -> Source | None:
        return next((each.source for each in self.field_boxes if each.box.contains(x, y)), None)


def outline(box: Box, width: float = MEDIUM) -> Line:
    corners = ((box.left, box.top), (box.right, box.top), (box.right, box.bottom), (box.left, box.bottom))
    return Line(corners, width, closed=True)
