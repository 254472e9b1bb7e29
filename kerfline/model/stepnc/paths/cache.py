"""Generated paths, kept by all that they depend on, so that an edit makes only its own step again."""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable

import numpy as np

from kerfline.model.cam.moves import Moves
from kerfline.model.finding import Finding
from kerfline.model.geometry.solids import Solid
from kerfline.model.stepnc.entity import Entity

_MOST_MOVES = 1_000_000
_MOST_ENTRIES = 2000
_LEADING_AWAY = ("its_operations", "its_workpiece")

Made = tuple[Moves, list[Finding]]
_kept: OrderedDict[Hashable, Made] = OrderedDict()
_lock = threading.Lock()


def remembered(key: Hashable, make: Callable[[], Made]) -> Made:
    with _lock:
        if key in _kept:
            _kept.move_to_end(key)
            return _kept[key]
    made = make()
    with _lock:
        _kept[key] = made
        while len(_kept) > _MOST_ENTRIES or sum(len(moves) for moves, _ in _kept.values()) > _MOST_MOVES:
            _kept.popitem(last=False)
    return made


def text_digest(*entities: Entity) -> bytes:
    """Of these instances and all that describe them."""
    digest, found = hashlib.blake2b(), list(entities)
    seen = set(found)
    for entity in found:
        with np.printoptions(threshold=2**31):
            digest.update(repr((entity.number, entity.instance)).encode())
        for name in entity.slots:
            fresh = [] if name in _LEADING_AWAY else [each for each in entity.each(name) if each not in seen]
            seen.update(fresh)
            found += fresh
    return digest.digest()


def shape_digest(solid: Solid) -> bytes:
    points = np.asarray(solid.to_mesh64().vert_properties)[:, :3].round(7) + 0.0
    return hashlib.blake2b(np.unique(points, axis=0).tobytes()).digest()
