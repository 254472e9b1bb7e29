"""The one way from a path to its bytes."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from kerfline.io.atomic_write import cause_of
from kerfline.model.errors import ReadError

MAX_SIZE = 768 << 20
"""Bytes. A device or a pipe is only known to be larger once so much of it is in memory."""
_CHUNK = 8 << 20


def read_whole(path: Path) -> bytes:
    """Raises `OSError`, or a `ReadError` that does not name the path."""
    with path.open("rb") as stream:
        size = os.fstat(stream.fileno()).st_size
        if size <= MAX_SIZE:
            chunks = [stream.read(size)]
            while size <= MAX_SIZE and (chunk := stream.read(_CHUNK)):
                chunks.append(chunk)
                size += len(chunk)
            if size <= MAX_SIZE:
                return b"".join(chunks)
    raise ReadError(f"it is larger than {MAX_SIZE >> 20} MB, which is the most that Kerfline reads")


@contextmanager
def naming(path: Path) -> Iterator[None]:
    """Around the reading of a file: what goes wrong is a `ReadError` that names it."""
    try:
        yield
    except OSError as fault:
        raise ReadError(f"{path}: {cause_of(fault)}") from None
    except ReadError as fault:
        raise ReadError(f"{path}: {fault}") from None


def read_regular(path: Path) -> bytes:
    """As `read_whole`, but never from a folder, a device or a pipe."""
    if not path.is_file():
        raise ReadError("there is no such file")
    return read_whole(path)
