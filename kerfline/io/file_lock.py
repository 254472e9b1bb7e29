"""Locks between running Kerflines. The system ends one with its process, however that ends."""

import sys


def lock(descriptor: int) -> None:
    """Holds the open file until it is closed. Raises `OSError` if another holds it."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
