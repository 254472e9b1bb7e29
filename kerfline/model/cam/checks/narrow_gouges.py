"""Gouges between the points of the cut surface: found on the fine rays, and at a thin tool's tip."""

from collections.abc import Iterator

import numpy as np

from kerfline.model.cam.checks.mesh_distance import MeshDistance
from kerfline.model.cam.checks.tool_marks import TOLERANCE, beside
from kerfline.model.cam.milling.cutter_outline import CutterOutline
from kerfline.model.cam.simulation import MaterialRemoval, Sweep
from kerfline.model.cam.stock import first_to_reach
from kerfline.model.geometry.arrays import Floats, Integers

_BATCH = 2000
_WITHIN = 0.002
"""A point this far from the end of a cut stretch, in mm, lies in it for all the rounding."""


def narrow_gouges(
    removal: MaterialRemoval, part: MeshDistance, lacking: Floats, known: Floats
) -> tuple[Floats, Integers]:
    """Points deep in the part that were cut away, and the chord that cut each.

    `lacking` is from `Stock.lacking`. `known` are the gouged points that the cut surface shows.
    """
    stock = MeshDistance(removal.blank.stock)
    points = _on_fine_rays(lacking, part, known, removal.spacing)
    points = points[stock.measure(points)[0] < 0]  # A part may stand out of its stock.
    found = [(np.empty((0, 3)), np.empty(0, dtype=np.int64))]
    for sweep in removal.sweeps.values():
        if sweep.fault or (cutter := sweep.step.cutter) is None:
            continue
        if len(points):
            chords = first_to_reach(points, cutter, sweep.segments, sweep.axes)
            found.append((points[chords >= 0], sweep.first + chords[chords >= 0]))
            points = points[chords < 0]
        if CutterOutline(cutter).radius_at(TOLERANCE) < 2 * removal.resolution:
            for tips, chords in _sunk_tips(sweep, part):
                real = stock.measure(tips)[0] < 0
                found.append((tips[real], sweep.first + chords[real]))
    return np.concatenate([each[0] for each in found]), np.concatenate([each[1] for each in found])


def _on_fine_rays(lacking: Floats, part: MeshDistance, known: Floats, cell: float) -> Floats:
    """The deepest point in each cell that is not next to a known one."""
    lows, highs = lacking.swapaxes(0, 1)
    inwards = _WITHIN * (highs - lows) / np.linalg.norm(highs - lows, axis=1, keepdims=True)
    # A cut right through a wall has both its ends on the part's surface.
    points = np.concatenate([lows + inwards, (lows + highs) / 2, highs - inwards])
    points = points[~beside(points, known, cell)]
    distances = part.measure(points)[0]
    deep = np.flatnonzero(distances < -TOLERANCE)
    points = points[deep[np.argsort(distances[deep])]]
    return points[np.unique(np.floor(points / cell), axis=0, return_index=True)[1]]


def _sunk_tips(sweep: Sweep, part: MeshDistance) -> Iterator[tuple[Floats, Integers]]:
    """Places of the tip that lie deep in the part, with their chords.

    The distance changes no faster than the tip moves, so a chord is halved only while it could hide one.
    """
    moves = sweep.segments[:, 1] - sweep.segments[:, 0]
    # A tool that draws back along its axis cuts nothing, though the step before may have left it in a gouge.
    cutting = np.flatnonzero((moves * sweep.axes[:, 0]).sum(axis=1) < np.linalg.norm(moves, axis=1) - 1e-9)
    for start in range(0, len(cutting), _BATCH):
        chords = cutting[start : start + _BATCH]
        spans = sweep.segments[chords]
        distances = part.measure(spans.reshape(-1, 3))[0].reshape(-1, 2)
        while len(spans):
            sunk = distances < -TOLERANCE
            lengths = np.linalg.norm(spans[:, 1] - spans[:, 0], axis=1)
            doubtful = (distances.sum(axis=1) - lengths) / 2 < -TOLERANCE
            halved = doubtful & (lengths > TOLERANCE) & ~sunk.all(axis=1)
            rows, ends = np.nonzero(sunk & ~halved[:, np.newaxis])
            yield spans[rows, ends], chords[rows]
            middles = spans[halved].mean(axis=1)
            spans, chords = _halves(spans[halved], middles), np.repeat(chords[halved], 2)
            distances = _halves(distances[halved], part.measure(middles)[0])


def _halves(pairs: Floats, middles: Floats) -> Floats:
    return np.stack([pairs[:, 0], middles, middles, pairs[:, 1]], axis=1).reshape(-1, *pairs.shape[1:])
