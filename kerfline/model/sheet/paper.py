"""Paper sizes and their borders, after ISO 5457."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from kerfline.model.sheet.page import THICK, Align, Box, Fill, Line, Mark, Text, outline

_FILING_MARGIN, _MARGIN, _BAND, _ZONE = 20, 10, 5, 50
_ZONE_LETTERS = "ABCDEFGHJKLMNPQR"


@dataclass(frozen=True, slots=True)
class Paper:
    name: str
    width: float
    height: float
    zones_across: int
    zones_down: int

    @property
    def frame(self) -> Box:
        return Box(_FILING_MARGIN, _MARGIN, self.width - _FILING_MARGIN - _MARGIN, self.height - 2 * _MARGIN)


PAPERS = {
    paper.name: paper
    for paper in (
        Paper("A4", 210, 297, 4, 6),
        Paper("A3", 420, 297, 8, 6),
        Paper("A2", 594, 420, 12, 8),
        Paper("A1", 841, 594, 16, 12),
        Paper("A0", 1189, 841, 24, 16),
    )
}


def paper_named(name: str) -> Paper | None:
    """The paper that `A3`, `DIN A3` or `iso a-3` means."""
    match = re.fullmatch(r"(?:DIN|ISO)?[ _-]*A[ _-]?([0-4])", name.strip(), re.I)
    return PAPERS[f"A{match[1]}"] if match else None


def border(paper: Paper, blocks: Sequence[Box] = ()) -> list[Mark]:
    """Frame, zones, centring and trimming marks. No mark runs into one of `blocks`."""
    frame = paper.frame
    size = Box(frame.right - 12, frame.bottom, 12, _BAND)
    return [
        outline(frame, THICK),
        outline(frame.inset(-_BAND, -_BAND)),
        *_zones(paper),
        *_centring_marks(paper, blocks),
        *_trimming_marks(paper),
        _band_text(paper.name, size),
    ]


def _zones(paper: Paper) -> Iterator[Mark]:
    frame = paper.frame
    across = _zone_edges(frame.left, frame.right, paper.width / 2, paper.zones_across)
    down = _zone_edges(frame.top, frame.bottom, paper.height / 2, paper.zones_down)
    for y in (frame.top - _BAND, frame.bottom):
        yield from (Line(((x, y), (x, y + _BAND))) for x in across[1:-1])
        for number, (start, end) in enumerate(pairwise(across), 1):
            yield _band_text(str(number), Box(start, y, end - start, _BAND))
    for x in (frame.left - _BAND, frame.right):
        yield from (Line(((x, y), (x + _BAND, y))) for y in down[1:-1])
        for letter, (start, end) in zip(_ZONE_LETTERS, pairwise(down), strict=False):
            yield _band_text(letter, Box(x, start, _BAND, end - start))


def _zone_edges(start: float, end: float, centre: float, count: int) -> list[float]:
    """Zones are measured from the paper's centre; those in the corners take what is left."""
    return [start, *(centre + _ZONE * (index - count / 2) for index in range(1, count)), end]


def _band_text(text: str, box: Box) -> Text:
    return Text(text, box, 3.5, Align.CENTRE)


def _centring_marks(paper: Paper, blocks: Sequence[Box]) -> Iterator[Line]:
    frame = paper.frame
    middle_x, middle_y = paper.width / 2, paper.height / 2
    for x, y, dx, dy in (
        (middle_x, frame.top, 0, _BAND),
        (middle_x, frame.bottom, 0, -_BAND),
        (frame.left, middle_y, _BAND, 0),
        (frame.right, middle_y, -_BAND, 0),
    ):
        blocked = any(block.contains(x + dx, y + dy) for block in blocks)
        yield Line(((x - dx, y - dy), (x, y) if blocked else (x + dx, y + dy)), THICK)


def _trimming_marks(paper: Paper) -> Iterator[Fill]:
    shape = ((0, 0), (10, 0), (10, 5), (5, 5), (5, 10), (0, 10))
    for x, inward_x in ((0.0, 1), (paper.width, -1)):
        for y, inward_y in ((0.0, 1), (paper.height, -1)):
            points = tuple((x + inward_x * dx, y + inward_y * dy) for dx, dy in shape)
            yield Fill((points,))
