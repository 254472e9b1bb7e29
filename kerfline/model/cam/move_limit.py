"""Patterns, repeated steps, nested curves and helices let a few lines ask for any number of moves."""

import numpy as np

from kerfline.model.cam.moves import Moves
from kerfline.model.cam.track import Track, arc_radii
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.curves import circle_segments

MAX_MOVES = 10_000_000


class TooManyMoves(GeometryError):
    pass


class MoveLimit:
    """Counts moves before their copies are made. What is refused is not counted."""

    def __init__(self, whole: str) -> None:
        self._whole, self._spent = whole, 0

    def spend(self, count: int) -> None:
        if self._spent + count > MAX_MOVES:
            raise TooManyMoves(f"{self._whole} would have more than {MAX_MOVES:,} moves")
        self._spent += count


def moves_in(path: Moves | Track) -> int:
    """A helix of more than one turn counts as the chords that it is drawn with."""
    starts, normals = (
        (path.starts, path.normals) if isinstance(path, Moves) else (path.points[:-1], path.axes)
    )
    if not len(path.arcs):
        return len(starts)
    turns = np.abs(path.sweeps) / 360
    wound = np.flatnonzero(turns > 1)
    radii = arc_radii(starts[path.arcs[wound]], path.centres[wound], normals[wound])
    return len(starts) + int(turns[wound] @ [circle_segments(radius) for radius in radii.tolist()])
