"""The colours of the 3D view."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from kerfline.model.scene import ALERT, Colour, Stroke


class Shading(StrEnum):
    SHADED = "shaded"
    EDGES = "edges"
    X_RAY = "x-ray"


@dataclass(frozen=True, eq=False)
class Theme:
    sky: Colour
    ground: Colour
    edge: Colour
    ghost_edge: Colour
    tint: Colour
    tint_edge: Colour
    strokes: Mapping[Stroke, Colour]


STROKE_WIDTHS = {Stroke.FEED: 1.5, Stroke.PEN: 1.25, Stroke.AREA: 1.5, Stroke.ALERT: 2.0}
"""In pixels; the others are 1 wide."""

LIGHT = Theme(
    sky=(0.975, 0.98, 0.99),
    ground=(0.85, 0.87, 0.905),
    edge=(0.2, 0.18, 0.17),
    ghost_edge=(0.5, 0.53, 0.58),
    tint=(0.05, 0.5, 1.0),
    tint_edge=(0.0, 0.3, 0.85),
    strokes={
        Stroke.FEED: (0.0, 0.5, 0.3),
        Stroke.RAPID: (0.55, 0.2, 0.8),
        Stroke.COMING_FEED: (0.3, 0.45, 0.75),
        Stroke.COMING_RAPID: (0.72, 0.6, 0.85),
        Stroke.FASTENER: (0.36, 0.37, 0.45),
        Stroke.PEN: (0.1, 0.15, 0.4),
        Stroke.AREA: (0.8, 0.25, 0.1),
        Stroke.WIRE: (0.15, 0.17, 0.22),
        Stroke.GUIDE: (0.45, 0.48, 0.53),
        Stroke.ALERT: ALERT,
    },
)
DARK = Theme(
    sky=(0.21, 0.23, 0.27),
    ground=(0.11, 0.12, 0.14),
    edge=(0.1, 0.09, 0.09),
    ghost_edge=(0.55, 0.58, 0.63),
    tint=(0.15, 0.6, 1.0),
    tint_edge=(0.3, 0.7, 1.0),
    strokes={
        **LIGHT.strokes,
        Stroke.FEED: (0.05, 0.68, 0.4),
        Stroke.RAPID: (0.76, 0.48, 1.0),
        Stroke.WIRE: (0.85, 0.87, 0.9),
        Stroke.GUIDE: (0.6, 0.63, 0.68),
    },
)
