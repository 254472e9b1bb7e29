"""Stretches of tool motion, and how they are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.scene import Lines, Stroke

_STROKES = {Motion.FEED: Stroke.FEED, Motion.RAPID: Stroke.RAPID}


@dataclass(frozen=True, slots=True, eq=False)
class Toolpath:
    moves: Moves
    """In the scene's coordinates."""
    owners: tuple[str, ...]
    """The nodes that it belongs to, its workingstep first."""


def total_length(toolpaths: Sequence[Toolpath], rapid: bool) -> float:
    moves = Moves.joined([each.moves for each in toolpaths])
    return float(moves.lengths()[moves.kinds == (Motion.RAPID if rapid else Motion.FEED)].sum())


def lines_of(toolpaths: Sequence[Toolpath]) -> tuple[Lines, ...]:
    if not toolpaths:
        return ()
    moves = Moves.joined([each.moves for each in toolpaths])
    segments, _, rows = moves.chords(CHORD_TOLERANCE / 2)
    tags = np.repeat(np.arange(len(toolpaths)), [len(each.moves) for each in toolpaths])[rows]
    owners = tuple(each.owners[0] for each in toolpaths)
    chosen = {stroke: moves.kinds[rows] == kind for kind, stroke in _STROKES.items()}
    return tuple(
        Lines(segments[own], stroke, owners, tags[own]) for stroke, own in chosen.items() if own.any()
    )
