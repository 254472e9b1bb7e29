"""Python's collector searches the heap again and again while it grows, which takes a tenth of the time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def gc_paused() -> Iterator[None]:
    """Around work that makes many objects and no garbage: importing, reading, building."""
    if not gc.isenabled():  # Whoever paused it may be another thread, and end that pause at any moment.
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
