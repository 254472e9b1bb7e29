"""A run of the machine as arrays, one row for each move."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers


class Motion(IntEnum):
    RAPID = 0
    FEED = 1
    DWELL = 2
    """The tool stays where it is for `dwells` seconds."""


@dataclass(frozen=True, slots=True, eq=False)
class Moves:
    """Of the tool's tip. Arcs stay arcs; one whose ends differ along its normal is a helix."""

    starts: Floats
    ends: Floats
    """(n, 3)"""
    start_axes: Floats
    end_axes: Floats
    """(n, 3) unit vectors from the tip to the holder; broadcast views where they are all the same."""
    kinds: NDArray[np.uint8]
    """(n,) `Motion`"""
    feeds: Floats
    """(n,) mm/min; for a rapid, the machine's rate."""
    spindles: Floats
    """(n,) rpm; positive is clockwise seen from the holder (M3), 0 is stopped."""
    dwells: Floats
    arcs: Integers
    """(k,) the rows that are arcs, rising."""
    centres: Floats
    normals: Floats
    """(k, 3)"""
    sweeps: Floats
    """(k,) degrees anticlockwise about the normal; whole turns count."""

    def __len__(self) -> int:
        return len(self.starts)

    def lengths(self) -> Floats:
        """Of each move, along its true curve."""
        steps = self.ends - self.starts
        lengths = np.linalg.norm(steps, axis=1)
        radii = np.linalg.norm(np.cross(self.starts[self.arcs] - self.centres, self.normals), axis=1)
        rises = np.einsum("ij,ij->i", steps[self.arcs], self.normals)
        lengths[self.arcs] = np.hypot(radii * np.radians(self.sweeps), rises)
        return lengths

    def durations(self) -> Floats:
        """In seconds, without acceleration."""
        minutes = np.divide(self.lengths(), self.feeds, out=np.zeros(len(self)), where=self.feeds > 0)
        return 60 * minutes + self.dwells
