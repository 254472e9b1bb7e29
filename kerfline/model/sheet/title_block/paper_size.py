"""The paper of a frame whose file does not state one."""

import math
from dataclasses import dataclass

from kerfline.model.sheet.page import Box, Point
from kerfline.model.sheet.paper import PAPERS

# Short and long side. The American sizes count only where a frame draws their edge.
_ISO = {"A5": (148.0, 210.0), **{name: sorted((it.width, it.height)) for name, it in PAPERS.items()}}
_INCHES = {"A": (8.5, 11), "B": (11, 17), "C": (17, 22), "D": (22, 34), "E": (34, 44)}
_SIZES = {**_ISO, **{name: (short * 25.4, long * 25.4) for name, (short, long) in _INCHES.items()}}
_SHORTEST, _LONGEST = 100, 2400
_TOLERANCE = 2


@dataclass(frozen=True, slots=True)
class Placement:
    width: float
    height: float
    shift: Point
    guessed: bool


def paper_name(width: float, height: float) -> str:
    sides = sorted((width, height))
    known = (name for name, size in _SIZES.items() if math.dist(size, sides) < _TOLERANCE)
    return next(known, f"{width:.0f} × {height:.0f}")


def paper_around(extent: Box, factor: float) -> Placement | None:
    """The paper for lines of that extent, whose unit is `factor` mm. `None` if no paper is like it."""
    left, bottom, width, height = (
        factor * it for it in (extent.left, extent.bottom, extent.width, extent.height)
    )
    short, long = sorted((width, height))
    if short < _SHORTEST or long > _LONGEST:
        return None
    exact = _SIZES.get(paper_name(width, height))
    larger = (size for size in _ISO.values() if size[0] >= short and size[1] >= long)
    sides = exact or next(larger, (math.ceil(short) + 20, math.ceil(long) + 20))
    across, down = sides[::-1] if width > height else sides
    # A border that is drawn from the paper's corner as origin keeps its margins, the filing margin too.
    if not exact and 0 < left < across - width and 0 < -bottom < down - height:
        return Placement(across, down, (0, down), guessed=False)
    shift = (across - width) / 2 - left, (down + height) / 2 - bottom
    return Placement(across, down, shift, guessed=not exact)
