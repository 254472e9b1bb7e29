"""Finds the circular runs in a polyline, since offsetting gives only chords."""

import math
from typing import NamedTuple

import numpy as np

from kerfline.model.cam.milling.polylines import Path

_OFF_CIRCLE = 0.004
_MOST_BULGE = 0.025
"""A little more than the chords of our own circles have."""
_SHARPEST = math.radians(12)
_LEAST_CHORDS = 3
_LARGEST_RADIUS = 5000.0


class Span(NamedTuple):
    """A line, or an arc if it has a centre."""

    end: complex
    centre: complex | None = None
    sweep: float = 0.0
    """Degrees, anticlockwise."""


def fitted(path: Path) -> list[Span]:
    steps = np.diff(path)
    corners = np.flatnonzero(np.abs(np.angle(steps[1:] * steps[:-1].conj())) > _SHARPEST) + 1
    spans, first = [], 0
    for corner in [*corners.tolist(), len(path) - 1]:
        while first < corner:
            span, chords = _longest(path[first : corner + 1])
            spans.append(span)
            first += chords
    return spans


def _longest(points: Path) -> tuple[Span, int]:
    """The span that takes in most chords from the start, and how many."""
    best, fits, fails = Span(complex(points[1])), 1, len(points)
    trial = _LEAST_CHORDS
    while max(fits, _LEAST_CHORDS - 1) < trial < fails:
        if span := _arc(points[: trial + 1]):
            best, fits = span, trial
        else:
            fails = trial
        trial = min(2 * trial, fails - 1) if fails == len(points) else (fits + fails) // 2
    return best, fits


def _arc(points: Path) -> Span | None:
    start, end = complex(points[0]), complex(points[-1])
    middle, chord = complex(points[len(points) // 2]) - start, end - start
    turn = (middle.conjugate() * chord).imag
    if abs(turn) < 1e-12:
        return None
    centre = start + 1j * (abs(chord) ** 2 * middle - abs(middle) ** 2 * chord) / (2 * turn)
    radius, spokes = abs(start - centre), points - centre
    if radius > _LARGEST_RADIUS or np.abs(np.abs(spokes) - radius).max() > _OFF_CIRCLE:
        return None
    angles = np.angle(spokes[1:] * spokes[:-1].conj())
    sweep = float(angles.sum())
    # Beyond a half circle the ends close in, and fix the centre ever less well.
    if abs(sweep) > math.pi + 0.01 or radius * (1 - math.cos(np.abs(angles).max() / 2)) > _MOST_BULGE:
        return None
    return Span(end, centre, math.degrees(sweep))
