"""Spreads a long list of independent work over the idle cores, in child processes.

The caller works too, and never waits for a child. So one that cannot start, dies or hangs costs only speed.
"""

import math
import os
import pickle
import threading
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from typing import Generic, TypeVar

from kerfline.runtime.child_process import ChildProcess, command_for, serve
from kerfline.runtime.gc_pause import gc_paused
from kerfline.runtime.standalone import set_standalone

Item = TypeVar("Item")
Result = TypeVar("Result")

CORES = min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 8)
"""How many the program keeps busy at most."""
_SHARE_SECONDS = 0.7
"""A child takes half of this to start, so it gets no less work."""
_BATCH_SECONDS = 0.06
_LARGEST_BATCH = 64
_PATIENCE = 5
"""How many batches the caller works ahead before it does itself what a child has not returned."""


def parallel_map(
    work: Callable[[Item], Result],
    items: Sequence[Item],
    seconds: float,
    pulse: Callable[[], None] = lambda: None,
) -> Generator[Result, None, None]:
    """`map`, for items that take about `seconds` each. The function, items and results must pickle.

    `pulse` is called while the next result is overdue, and may raise to give up.
    """
    pool = _Pool(work, items, min(math.ceil(_BATCH_SECONDS / seconds), _LARGEST_BATCH))
    try:
        for _ in range(min(CORES, int(len(items) * seconds / _SHARE_SECONDS)) - 1):
            pool.add_child()
        for place in range(len(items)):
            yield pool.result(place, pulse)
    finally:
        pool.close()


class _Pool(Generic[Item, Result]):
    def __init__(self, work: Callable[[Item], Result], items: Sequence[Item], batch: int) -> None:
        self._work, self._items, self._batch = work, items, batch
        self._done: dict[int, Result] = {}
        self._taken = 0
        self._lock = threading.RLock()
        self._children: list[ChildProcess] = []
        self._feeders: list[threading.Thread] = []

    def add_child(self) -> None:
        with suppress(OSError, RuntimeError):  # No process, or no thread.
            child = ChildProcess(command_for(__name__))
            self._children.append(child)
            feeder = threading.Thread(target=self._feed, args=(child,), daemon=True)
            feeder.start()
            self._feeders.append(feeder)

    def close(self) -> None:
        for child in self._children:
            child.kill()
        for feeder in self._feeders:
            feeder.join()
        for child in self._children:
            child.stop()

    def result(self, place: int, pulse: Callable[[], None]) -> Result:
        for _ in range(_PATIENCE * self._batch):
            if place in self._done:
                break
            for other in self._take(1):
                self._done[other] = self._work(self._items[other])
                if other != place:
                    pulse()
        return self._done.pop(place) if place in self._done else self._work(self._items[place])

    def _take(self, most: int) -> range:
        with self._lock:
            left = len(self._items) - self._taken
            # Batches shrink towards the end, so that all finish together.
            count = min(most, math.ceil(left / (4 * len(self._children) + 1)))
            self._taken += count
            return range(self._taken - count, self._taken)

    def _feed(self, child: ChildProcess) -> None:
        with suppress(Exception):  # Whatever fails here, pickling included, is left to the caller.
            self._hand_out(child, 0)
            child.receive()  # It takes nothing until it has started.
            places = self._hand_out(child, self._batch)
            while places:
                following = self._hand_out(child, self._batch)  # So that it never stands idle.
                self._done.update(zip(places, child.receive(), strict=True))
                places = following
        child.kill()

    def _hand_out(self, child: ChildProcess, most: int) -> range:
        with self._lock:  # Or the caller might start on an item while it is being pickled.
            places = self._take(most)
            request = pickle.dumps((self._work, [self._items[place] for place in places]))
        child.send(request)
        return places


def _worked(request: bytes) -> list[object]:
    work, items = pickle.loads(request)
    return [work(item) for item in items]


if __name__ == "__main__":
    set_standalone()
    with gc_paused():
        serve(_worked)
