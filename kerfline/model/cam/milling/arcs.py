"""Finds the circular runs in a polyline, since offsetting gives only chords."""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from kerfline.model.cam.milling.polylines import Path

_OFF_CIRCLE = 0.004
_MOST_BULGE = 0.025
"""A little more than the chords of our own circles have."""
_SHARPEST = math.radians(12)
_LEAST_CHORDS = 3
_LARGEST_RADIUS = 5000.0


class LineOrArc(NamedTuple):
    """A line, or an arc if it has a centre."""

    end: complex
    centre: complex | None = None
    sweep: float = 0.0
    """Degrees, anticlockwise."""


def fitted(path: Path) -> list[LineOrArc]:
    steps = np.diff(path)
    corners = np.flatnonzero(np.abs(np.angle(steps[1:] * steps[:-1].conj())) > _SHARPEST) + 1
    # The runs are so short that plain numbers are quicker than arrays.
    points, spans, first = path.tolist(), [], 0
    for corner in [*corners.tolist(), len(path) - 1]:
        while first < corner:
            span, chords = _longest(points[first : corner + 1])
            spans.append(span)
            first += chords
    return spans


def _longest(points: list[complex]) -> tuple[LineOrArc, int]:
    """The span that takes in most chords from the start, and how many."""
    best, fits, fails = LineOrArc(points[1]), 1, len(points)
    preview_edit = _LEAST_CHORDS
    while max(fits, _LEAST_CHORDS - 1) < preview_edit < fails:
        if span := _arc(points[: preview_edit + 1]):
            best, fits = span, preview_edit
        else:
            fails = preview_edit
        preview_edit = min(2 * preview_edit, fails - 1) if fails == len(points) else (fits + fails) // 2
    return best, fits


def _arc(points: list[complex]) -> LineOrArc | None:
    start, end = points[0], points[-1]
    middle, chord = points[len(points) // 2] - start, end - start
    turn = (middle.conjugate() * chord).imag
    if abs(turn) < 1e-12:
        return None
    centre = start + 1j * (abs(chord) ** 2 * middle - abs(middle) ** 2 * chord) / (2 * turn)
    radius = abs(start - centre)
    if radius > _LARGEST_RADIUS or any(abs(abs(each - centre) - radius) > _OFF_CIRCLE for each in points):
        return None
    angles = [
        cmath.phase((after - centre) * (before - centre).conjugate()) for before, after in pairwise(points)
    ]
    sweep = sum(angles)
    # Beyond a half circle the ends close in, and fix the centre ever less well.
    if abs(sweep) > math.pi + 0.01 or radius * (1 - math.cos(max(map(abs, angles)) / 2)) > _MOST_BULGE:
        return None
    return LineOrArc(end, centre, math.degrees(sweep))
