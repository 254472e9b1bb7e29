"""Three faults of manifold3d 4.0, kept in check.

Its result of `a + empty` or `a - empty` crashes the process once it is moved and used again. Any cut may turn
out empty, so the operators themselves are guarded, and not each of their uses.

Each cut wakes a pool of threads, which then spin on every other core and make a small solid no quicker.

It works lazily, and lets other threads of Python run only if it is `status` that makes it work.
"""

import os
import threading
from collections.abc import Iterable
from contextlib import suppress

from manifold3d import Error, Manifold, OpType


def worked_out(solid: Manifold) -> Manifold:
    solid.status()
    return solid


def union(solids: Iterable[Manifold]) -> Manifold:
    return worked_out(Manifold.batch_boolean(_not_empty(solids), OpType.Add))


def difference(solid: Manifold, cuts: Iterable[Manifold]) -> Manifold:
    cuts = _not_empty(cuts)
    return worked_out(Manifold.batch_boolean([solid, *cuts], OpType.Subtract)) if cuts else solid


def _not_empty(solids: Iterable[Manifold]) -> list[Manifold]:
    # A faulty solid is empty too, but must stay so that its fault comes to light.
    return [solid for solid in solids if not worked_out(solid).is_empty() or solid.status() != Error.NoError]


def _keep_to_one_thread() -> None:
    """The pool has no setting. It counts the cores of the main thread, once, at the first cut."""
    if not hasattr(os, "sched_setaffinity") or threading.current_thread() is not threading.main_thread():
        return
    with suppress(OSError):
        cores = os.sched_getaffinity(0)
        try:
            os.sched_setaffinity(0, [min(cores)])
            Manifold.cube((2, 2, 2)).trim_by_plane((1, 1, 1), 1).status()
        finally:
            os.sched_setaffinity(0, cores)


_keep_to_one_thread()
Manifold.__add__ = lambda first, second: union([first, second])
Manifold.__sub__ = lambda first, second: difference(first, [second])
