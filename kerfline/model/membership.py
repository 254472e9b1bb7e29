"""What a drawn instance belongs to, so that it is hidden, moved and coloured with its composite."""

from dataclasses import dataclass

import numpy as np

from kerfline.model.geometry.arrays import Floats


@dataclass(frozen=True, slots=True)
class Membership:
    units: tuple[str, ...] = ()
    """A node for each level that holds the instance, outermost first, down to its own."""
    aliases: frozenset[str] = frozenset()
    """Further nodes that stand for it."""

    @property
    def names(self) -> frozenset[str]:
        return self.aliases.union(self.units)


def instance_key(owner: str, placement: Floats) -> tuple[str, bytes]:
    return owner, np.asarray(placement, dtype=float).tobytes()
