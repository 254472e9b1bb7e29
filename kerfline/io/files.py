"""Opening and saving documents."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from kerfline.io import formats
from kerfline.io.encoding import decode
from kerfline.model.document import Document
from kerfline.model.errors import ReadError, WriteError


def open_document(path: str | os.PathLike[str]) -> Document:
    """Reads a file of any supported format, told from its content. Raises `ReadError`."""
    path = Path(path)
    try:
        return load_document(path.read_bytes(), path)
    except OSError as fault:
        raise ReadError(f"{path}: {_cause(fault)}") from None
    except ReadError as fault:
        raise ReadError(f"{path}: {fault}") from None


def load_document(data: bytes, path: Path | None = None) -> Document:
    text, encoding = decode(data)
    return Document(formats.read(text, encoding), encoding.encode, path)


def save_document(document: Document, path: str | os.PathLike[str] | None = None) -> None:
    """Saves to `path`, or to where the document came from. Raises `WriteError`."""
    target = document.path if path is None else Path(path)
    if target is None:
        raise WriteError("the document has no file yet; give a path")
    write_file(target, document.to_bytes())
    document.mark_saved(target)


def write_file(path: Path, data: bytes) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(data)


@contextlib.contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a temporary file that takes the place of `path` only once it is written whole."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".kerfline-{secrets.token_hex(4)}{target.suffix}")
    try:
        if target.exists() and not target.is_file():
            raise WriteError(f"{path}: cannot be written: it is not a regular file")
        if target.exists() and not os.access(target, os.W_OK):
            raise WriteError(f"{path}: cannot be written: it is read-only")
        temporary.touch(exist_ok=False)
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as fault:
        cause = _cause(fault) if target.parent.is_dir() else "its folder does not exist"
        raise WriteError(f"{path}: cannot be written: {cause}") from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _cause(fault: OSError) -> str:
    return (fault.strerror or str(fault)).lower()
