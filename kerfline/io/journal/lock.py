"""A journal's folder, and the lock that says that a running Kerfline looks after it."""

import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path

from kerfline.io.file_lock import lock


class JournalLock:
    """Raises `OSError` if another holds it. The system ends it with the process, however that ends."""

    def __init__(self, folder: Path) -> None:
        self.file = folder / "journal"
        self._lock = open(folder / "lock", "ab", opener=lambda name, flags: os.open(name, flags, 0o600))  # noqa: SIM115
        try:
            lock(self._lock.fileno())
        except OSError:
            self.release()
            raise

    @classmethod
    def fresh(cls, journals: Path) -> "JournalLock":
        journals.mkdir(0o700, parents=True, exist_ok=True)
        return cls(Path(tempfile.mkdtemp(prefix="", dir=journals)))

    def release(self) -> None:
        """Leaves the journal for another time."""
        self._lock.close()

    def discard(self) -> None:
        with suppress(OSError):
            self.file.unlink()
        self.release()
        shutil.rmtree(self.file.parent, ignore_errors=True)
