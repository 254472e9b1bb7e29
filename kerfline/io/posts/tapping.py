"""Finds a tap's ways in and out among a step's moves, so that they can be written as synchronised cycles."""

from dataclasses import dataclass

import numpy as np

from kerfline.model.cam.checks.tapping import FLOATING
from kerfline.model.cam.moves import Motion, Moves

_ON_AXIS = 1e-3


@dataclass(frozen=True, slots=True)
class TapCycle:
    """One hole, from its first row up to the row `stop`."""

    stop: int
    bottoms: tuple[float, ...]
    """The Z of each peck."""
    pitch: float
    spindle: float


def tap_cycles(moves: Moves, known_pitch: float) -> dict[int, TapCycle]:
    """By their first rows. Each peck goes straight down at feed, and up with the spindle reversed."""
    ways, dwelling = moves.ends - moves.starts, moves.kinds == Motion.DWELL
    axial = (
        (moves.kinds == Motion.FEED) & (np.abs(ways[:, :2]).max(axis=1) < _ON_AXIS) & (moves.spindles != 0)
    )
    axial[moves.arcs] = False
    down, up = axial & (ways[:, 2] < 0), axial & (ways[:, 2] > 0)
    pitches = np.divide(moves.feeds, moves.spindles, out=np.zeros(len(moves)), where=axial)
    rows = np.flatnonzero(~dwelling).tolist()
    cycles, done = {}, 0
    for turn in range(len(rows) - 1):
        last, pitch = rows[turn], float(pitches[rows[turn]])
        if turn < done or not (down[last] and up[rows[turn + 1]] and pitch * pitches[rows[turn + 1]] < 0):
            continue
        first = turn
        # An approach at another feed is no part of the thread.
        while (
            first > done
            and down[rows[first - 1]]
            and abs(pitches[rows[first - 1]] / pitch - 1) < 3 * FLOATING
        ):
            first -= 1
        done, bottoms = turn + 1, []
        for place in range(turn + 1, len(rows)):
            row = rows[place]
            if up[row] and pitch * pitches[row] < 0:
                done = place + 1
                if down[rows[place - 1]]:
                    bottoms.append(float(moves.starts[row, 2]))
            elif not (down[row] and pitch * pitches[row] > 0):
                break
        spindle = float(moves.spindles[last])
        cycles[rows[first]] = TapCycle(rows[done - 1] + 1, tuple(bottoms), known_pitch or abs(pitch), spindle)
    return cycles
