"""Writing a file so that the old one stays whole until the new one is."""

import os
import re
import stat
import sys
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from kerfline.model.errors import WriteError

unfinished: set[Path] = set()
"""The temporary files that this process is writing."""

_TEMPORARY = re.compile(r"\.kerfline-([0-9a-f]{8})-[0-9a-f]{8}(\.[^.]*)?")
_ABANDONED_S = 24 * 3600


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a temporary file that takes the place of `path` only once it is written whole."""
    target = Path(os.path.realpath(path))
    key = f"{zlib.crc32(os.fsencode(target.name)):08x}"
    temporary = target.with_name(f".kerfline-{key}-{os.urandom(4).hex()}{target.suffix}")
    unfinished.add(temporary)
    try:
        if os.path.lexists(target) and not target.is_file():
            raise WriteError(f"{path}: cannot be written: it is not a regular file")
        if target.exists() and not os.access(target, os.W_OK):
            raise WriteError(f"{path}: cannot be written: it is read-only")
        _sweep(target.parent, key)
        # The old file may be private, so its successor is until it has the same permissions.
        temporary.touch(0o600 if target.exists() else 0o666, exist_ok=False)
        yield temporary
        with temporary.open("rb+") as written:
            os.fsync(written.fileno())
        if target.exists():
            _inherit(target, temporary)
        temporary.replace(target)
        _sync(target.parent)
    except OSError as fault:
        raise WriteError(f"{path}: cannot be written: {_obstacle(fault, target.parent)}") from None
    finally:
        with suppress(OSError):
            temporary.unlink()
        unfinished.discard(temporary)


def cause_of(fault: OSError) -> str:
    return (fault.strerror or str(fault)).lower()


def _obstacle(fault: OSError, folder: Path) -> str:
    if not os.access(folder, os.F_OK):
        return cause_of(fault) if isinstance(fault, PermissionError) else "its folder does not exist"
    barred = isinstance(fault, PermissionError) and not os.access(folder, os.W_OK)
    return "its folder is read-only" if barred else cause_of(fault)


def _sweep(folder: Path, key: str) -> None:
    """Removes what killed saves left. That of another file may be a save that is under way."""
    with suppress(OSError):
        for each in folder.glob(".kerfline-*"):
            with suppress(OSError):
                match = _TEMPORARY.fullmatch(each.name)
                abandoned = match and (match[1] == key or time.time() - each.stat().st_mtime > _ABANDONED_S)
                if abandoned and each not in unfinished:
                    each.unlink()


def _inherit(old: Path, new: Path) -> None:
    """Group, access lists, permissions and owner, each as far as the user and the file system allow."""
    status = old.stat()
    if sys.platform != "win32":
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
    if sys.platform == "linux":
        with suppress(OSError):
            for name in os.listxattr(old):
                with suppress(OSError):
                    os.setxattr(new, name, os.getxattr(old, name))
    # Memory sticks and some network shares have no permissions to set.
    with suppress(OSError):
        new.chmod(stat.S_IMODE(status.st_mode))


def _sync(folder: Path) -> None:
    """Makes the renaming last through a power cut, where the system can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
