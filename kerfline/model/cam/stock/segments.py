"""Segments as the kernels take them: near the stock, and each with one direction of the tool."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.moves import axes_between
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers, dots

_FARTHEST = 1e9


class Segments(NamedTuple):
    segments: Integers
    """The segment that each belongs to."""
    tips: Floats
    moves: Floats
    axes: Floats
    depths: Floats
    """How far up the tool the stock can reach."""
    joined: NDArray[np.bool_]
    """It starts just as the one before it ends."""


def strokes(cutter: Cutter, lines: Floats, axes: Floats, bounds: Floats, tolerance: float) -> Segments:
    """A segment on which the tool turns is split until its flutes stray by no more than `tolerance`."""
    axes = axes.reshape(-1, 1, 3) if axes.ndim < 3 else axes
    sizes = _lengths(axes)[..., np.newaxis]
    if not (np.abs(lines).max(initial=0) < _FARTHEST and ((sizes > 1e-9) & (sizes < _FARTHEST)).all()):
        raise GeometryError("a move has no finite position or no tool direction")
    axes = axes / sizes
    segments, tips, moves, held = np.arange(len(lines)), lines[:, 0], lines[:, 1] - lines[:, 0], axes[:, 0]
    angles = 2 * np.arcsin(np.minimum(_lengths(axes[:, -1] - held) / 2, 1))
    if (angles > np.pi - 1e-6).any():
        raise GeometryError("a move turns the tool right over, and does not say which way")
    if (angles > 1e-9).any():
        lever = min(cutter.flute_length, float(np.linalg.norm(bounds[1] - bounds[0]))) + cutter.diameter / 2
        counts = np.maximum(np.ceil(angles * lever / (2 * tolerance)), 1).astype(np.int64)
        segments = np.repeat(segments, counts)
        steps = (np.arange(len(segments)) - (np.cumsum(counts) - counts)[segments])[:, np.newaxis]
        pieces = counts[segments, np.newaxis]
        moves = moves[segments] / pieces
        tips = tips[segments] + steps * moves
        held = axes_between(axes[segments, 0], axes[segments, 1], (steps + 0.5) / pieces)
    # The corner of the stock that is highest along the tool.
    highest = dots(np.where(held > 0, bounds[1], bounds[0]) - tips, held)
    depths = highest - np.minimum(dots(moves, held), 0)
    near = depths > 0
    joined = np.zeros(len(tips), dtype=bool)
    joined[1:] = _lengths(np.diff(tips, axis=0) - moves[:-1]) < 1e-9
    if len(held) > 1:
        joined[1:] &= _lengths(np.diff(held, axis=0)) < 1e-9
    held = np.broadcast_to(held, tips.shape)
    every = Segments(segments, tips, moves, held, depths, joined)
    return every if near.all() else Segments._make(each[near] for each in every)


def _lengths(vectors: Floats) -> Floats:
    return np.sqrt(dots(vectors, vectors))
