"""How far each composite moves in an exploded view."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.membership import Membership

_REACH = 0.5
"""At full explosion the outermost unit moves by this share of the whole's diagonal."""
_GAINS = (1.0, 12.0)


class Explosion:
    """Moves the largest units that there are several of away from the middle, or else each part."""

    def __init__(self, boxes: Sequence[tuple[Membership, Floats]], amount: float, parts: bool) -> None:
        self._offsets: dict[tuple[str, ...], Floats] = {}
        chains = {membership.units for membership, _ in boxes}
        deepest = max(map(len, chains), default=0)
        dividing = (depth for depth in range(deepest) if len({each[:depth] for each in chains}) > 1)
        depth = deepest if parts else next(dividing, deepest)
        units = defaultdict(list)
        for membership, box in boxes:
            units[membership.units[:depth]].append(box)
        if len(units) < 2:
            return
        bounds = np.array([(np.min(each, axis=(0, 1)), np.max(each, axis=(0, 1))) for each in units.values()])
        low, high = bounds[:, 0].min(axis=0), bounds[:, 1].max(axis=0)
        away = (bounds.mean(axis=1) - (low + high) / 2) * _free_axes(
            bounds[:, 1] - bounds[:, 0], high - low, parts
        )
        # The layers of a wall lie close together, and need far more than a house's walls to come apart.
        gain = _REACH * np.linalg.norm(high - low) / max(np.linalg.norm(away, axis=1).max(), 1e-9)
        # Rounded, so that an edit of one part moves no other by a hair.
        offsets = (away * amount * np.clip(gain, *_GAINS).round(1)).round(6)
        self._offsets = dict(zip(units, offsets, strict=True))

    def offset(self, membership: Membership) -> Floats:
        units = membership.units
        held = (units[:depth] for depth in range(len(units), 0, -1))
        return next((self._offsets[each] for each in held if each in self._offsets), ORIGIN)


def _free_axes(sizes: Floats, whole: Floats, parts: bool) -> Floats:
    """The layers of a panel move only square to it."""
    thin, middling, _ = np.sort(whole)
    spanning = np.linalg.norm(sizes, axis=1) > 0.7 * np.linalg.norm(whole)
    layered = not parts and thin < middling / 4 and spanning.sum() > 1
    return np.eye(3)[int(whole.argmin())] if layered else np.ones(3)
