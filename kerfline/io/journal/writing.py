"""Keeps one document's journal in step with its edits."""

import os
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from kerfline.io.atomic_write import cause_of, replacing
from kerfline.io.files import encoding_of
from kerfline.io.journal import records
from kerfline.io.journal.lock import JournalLock
from kerfline.model.document import Document
from kerfline.model.editing.history import Change
from kerfline.model.errors import WriteError
from kerfline.model.source import Patch, apply_patches, inverse_of

MOST_COPIED = 16 << 20
"""Characters. The journal of a longer text only points to its file, as long as that stays as it is."""


@dataclass(frozen=True, eq=False)
class _Base:
    """The document as it was saved."""

    text: str
    undos: tuple[Change, ...]
    path: Path | None
    encode: Callable[[str], bytes]
    encoding: str
    job: str
    outdated: bool = False


@dataclass(frozen=True, eq=False)
class _Revision:
    base: _Base
    text: str
    undos: tuple[Change, ...]
    job: str


class Journal:
    """`flush` may run on any thread; the rest belongs to the one that edits."""

    def __init__(
        self, journals: Path, document: Document, name: str, claim: JournalLock | None = None
    ) -> None:
        """For a document as it was read or recovered. `claim` is the journal that it came from."""
        self._journals, self._document, self._name, self._claim = journals, document, name, claim
        self._base = self._saved(())
        self._wanted: _Revision | None = None
        self._written: _Revision | None = None
        self._lock = threading.Lock()

    def note(self) -> bool:
        """Takes note of the document's state. True if there is something to flush."""
        document = self._document
        undos = tuple(document.history.undos)
        if document.modified:
            self._wanted = _Revision(self._base, document.reading.text, undos, document.job_file.text)
            return True
        outdated = self._base.outdated and self._base.text is document.saved_text
        self._base = replace(self._saved(undos), outdated=outdated)
        self.discard()
        return False

    def outdate(self) -> None:
        """The file on disk is not what the edits start from any more, so the journal needs a copy."""
        if not self._base.outdated:
            self._base = replace(self._base, outdated=True)

    def flush(self) -> None:
        """Raises `WriteError`."""
        with self._lock:
            wanted, written = self._wanted, self._written
            if wanted is None or wanted is written:
                return
            # After a failure the file may end in half a record, so the next flush starts afresh.
            self._written = None
            try:
                if written and written.base is wanted.base and self._claim and self._claim.file.exists():
                    _append(self._claim.file, records.step(_between(written.undos, wanted), wanted.job))
                else:
                    self._begin(wanted)
            except OSError as fault:
                raise WriteError(f"{self._journals}: cannot be written: {cause_of(fault)}") from None
            self._written = wanted

    def discard(self) -> None:
        with self._lock:
            if self._claim:
                self._claim.discard()
            self._claim = self._wanted = self._written = None

    def _saved(self, undos: tuple[Change, ...]) -> _Base:
        document = self._document
        path = document.path and document.path.absolute()
        encoding, job = encoding_of(document).name, document.saved_job_file.text
        return _Base(document.saved_text, undos, path, document.encode, encoding, job)

    def _begin(self, wanted: _Revision) -> None:
        base = wanted.base
        copied = base.path is None or base.outdated or len(base.text) <= MOST_COPIED
        origin = records.BaseText(
            base.path.name if base.path else self._name,
            str(base.path) if base.path else None,
            base.encoding,
            records.digest(base.text),
            base.encode(base.text) if copied else None,
            base.job,
        )
        if self._claim is None or not self._claim.file.parent.is_dir():
            self._claim = JournalLock.fresh(self._journals)
        with replacing(self._claim.file) as temporary:
            temporary.chmod(0o600)
            temporary.write_bytes(
                records.opening(origin) + records.step(_between(base.undos, wanted), wanted.job)
            )


def _append(file: Path, record: bytes) -> None:
    with file.open("ab") as stream:
        stream.write(record)
        stream.flush()
        os.fsync(stream.fileno())


def _between(old: Sequence[Change], new: _Revision) -> list[Sequence[Patch]]:
    """From the text that had the undo steps `old`: back to where the histories part, then forward."""
    shared = sum(one is other for one, other in zip(old, new.undos, strict=False))
    back = [patches for change in reversed(old[shared:]) for patches in change.rounds]
    text, forward = new.text, []
    undoing = [patches for change in reversed(new.undos[shared:]) for patches in change.rounds]
    for patches in undoing[:-1]:
        text, inverse = apply_patches(text, patches)
        forward.append(inverse)
    forward += [inverse_of(text, patches) for patches in undoing[-1:]]
    return [*back, *reversed(forward)]
