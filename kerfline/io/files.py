"""Opening and saving documents."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from kerfline.io import btlz, formats
from kerfline.io.encoding import Encoding, decode
from kerfline.io.intake import read_whole
from kerfline.model.document import Document
from kerfline.model.errors import ReadError, WriteError


def open_document(path: str | os.PathLike[str]) -> Document:
    """Reads a file of any supported format, told from its content. Raises `ReadError`."""
    path = Path(path)
    try:
        return load_document(read_whole(path), path)
    except OSError as fault:
        raise ReadError(f"{path}: {_cause(fault)}") from None
    except ReadError as fault:
        raise ReadError(f"{path}: {fault}") from None


def load_document(data: bytes, path: Path | None = None) -> Document:
    archive = btlz.Archive(data) if btlz.is_archive(data) else None
    text, encoding = decode(archive.project if archive else data)
    return Document(formats.read(text, encoding), _Packing(encoding, archive), path)


@dataclass(frozen=True)
class _Packing:
    """From a document's text to its file's bytes."""

    encoding: Encoding
    archive: btlz.Archive | None

    def __call__(self, text: str) -> bytes:
        data = self.encoding.encode(text)
        return self.archive.holding(data) if self.archive else data

    def for_file(self, target: Path, text: str) -> "_Packing":
        """A BTLx project is zipped or not as the file's name says."""
        if target.suffix.lower() == ".btlz" and not self.archive:
            data = btlz.packed(self.encoding.encode(text), f"{target.stem}.btlx")
            return _Packing(self.encoding, btlz.Archive(data))
        return _Packing(self.encoding, None) if target.suffix.lower() == ".btlx" else self


def save_document(
    document: Document, path: str | os.PathLike[str] | None = None, force: bool = False
) -> None:
    """Saves to `path`, or to where the document came from. Raises `WriteError`.

    Only with `force` does a document that was partly read replace the file that it was read from.
    """
    target = document.path if path is None else Path(path)
    if target is None:
        raise WriteError("the document has no file yet; give a path")
    over_original = is_original(document, target)
    if over_original and not force and document.partly_read:
        raise WriteError(
            f"{target}: not saved over, since it was only partly read ({document.partly_read}); "
            "give another name, or --force"
        )
    encode = document.encode
    renamed = document.path is None or target.suffix.lower() != document.path.suffix.lower()
    if renamed and document.format == "btlx" and isinstance(encode, _Packing):
        encode = encode.for_file(target, document.reading.text)
    write_file(target, encode(document.reading.text))
    document.encode = encode
    if over_original:
        document.original = None
    document.mark_saved(target)


def is_original(document: Document, path: Path) -> bool:
    """Whether `path` leads to the file that the document was read from, not yet saved over."""
    try:
        return document.original is not None and path.samefile(document.original)
    except OSError:
        return False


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
