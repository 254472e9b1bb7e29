"""Python's collector searches the heap again and again while it grows, which takes a tenth of the time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from kerfline.runtime.standalone import is_standalone


@contextmanager
def gc_paused() -> Iterator[None]:
    """Around work that makes many objects and no garbage: importing, reading, building.

    Another program's collector is left running.
    """
    # Whoever paused it may be another thread, and end that pause at any moment.
    if not is_standalone() or not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
