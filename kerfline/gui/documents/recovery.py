"""Journals each open document's edits, and offers those that a crash left behind."""

import time
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.text import shortened, tr
from kerfline.gui.widgets.dialogs import message_box, tell
from kerfline.gui.worker import Task, Worker
from kerfline.io.journal.lock import JournalLock
from kerfline.io.journal.recovery import Orphan, orphans
from kerfline.io.journal.writing import Journal
from kerfline.model.document import Document

Role = QMessageBox.ButtonRole
_MOST_LISTED = 8


class Journals(QObject):
    recovered = Signal(object, object, object)
    """With the document to open, its name if it has no file, and the lock on its journal."""

    def __init__(self, parent: QWidget, tabs: Tabs, reader: Worker, state: Path | None) -> None:
        """Without a `state` folder, nothing is journaled."""
        super().__init__(parent)
        self.worker = Worker(self)
        """Its own, so that neither a long job nor Cancel holds a record back."""
        self._parent, self._tabs, self._reader = parent, tabs, reader
        self._folder = state and state / "journals"
        self._journals: dict[Session, Journal] = {}
        self._warned = False

    def follow(self, session: Session, claim: JournalLock | None = None) -> None:
        if self._folder:
            self._journals[session] = Journal(self._folder, session.document, session.name, claim)
            session.changed.connect(partial(self._note, session))
            session.closed.connect(lambda: self._journals.pop(session).discard())
            self._note(session)

    def outdate(self, session: Session) -> None:
        """Its file has changed on disk."""
        if session in self._journals:
            self._journals[session].outdate()
            self._note(session)

    def offer_recovery(self) -> None:
        if folder := self._folder:
            title = tr("Looking for unsaved edits")
            self._reader.start(Task(title, lambda _: orphans(folder), self._offer, self._warn))

    def _note(self, session: Session) -> None:
        if (journal := self._journals.get(session)) and journal.note():
            self.worker.start(Task("Journaling", lambda _: journal.flush(), lambda _: None, self._warn))

    def _warn(self, cause: str) -> None:
        if not self._warned:
            self._warned = True
            tell(
                self._parent, tr("Unsaved edits would not survive a crash, so save often.\n{}").format(cause)
            )

    def _offer(self, waiting: list[Orphan]) -> None:
        if not waiting:
            return
        orphan, *others = waiting
        usable = [each for each in waiting if not each.obstacle]
        several = len(usable) > 1 and not orphan.obstacle
        text = _described(orphan) + ("\n\n" + _listed(usable[1:]) if several else "")
        box = message_box(self._parent, QMessageBox.Icon.Question, text)
        recover = None if orphan.obstacle else box.addButton(tr("&Recover"), Role.AcceptRole)
        recover_all = box.addButton(tr("Recover &All"), Role.AcceptRole) if several else None
        discard = box.addButton(QMessageBox.StandardButton.Discard)
        later = box.addButton(tr("Ask &Next Time"), Role.RejectRole)
        box.setDefaultButton(recover or later)
        box.setEscapeButton(later)

        def answered() -> None:
            if recover_all and box.clickedButton() is recover_all:
                for each in usable:
                    self._recover(each)
                self._offer([each for each in others if each.obstacle])
                return
            if recover and box.clickedButton() is recover:
                self._recover(orphan)
            elif box.clickedButton() is discard:
                orphan.claim.discard()
            else:
                orphan.claim.release()
            self._offer(others)

        box.finished.connect(answered)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def _recover(self, orphan: Orphan) -> None:
        def refuse(cause: str) -> None:
            orphan.claim.release()
            tell(self._parent, tr("The edits in {} cannot be recovered: {}").format(orphan.claim.file, cause))

        title, show = tr("Recovering unsaved edits"), partial(self._show, orphan)
        self._reader.start(Task(title, lambda _: orphan.recover(), show, refuse, orphan.claim.release))

    def _show(self, orphan: Orphan, document: Document) -> None:
        assert orphan.entries
        origin = orphan.entries.origin
        if twin := document.path and self._tabs.view_of(document.path):
            if twin.session.document.modified:
                document.path = None
            else:
                self._tabs.remove(twin)
        name = Path(origin.name)
        untitled = tr("{} (recovered)").format(name.stem) + name.suffix if origin.path else origin.name
        self.recovered.emit(document, untitled, orphan.claim)


def _listed(others: list[Orphan]) -> str:
    """Recover All skips their own questions, so what those would have warned of is said here."""
    lines = []
    for orphan in others:
        assert orphan.entries
        origin = orphan.entries.origin
        remarks = [tr("changed or gone since, opens as a copy")] if origin.path and not orphan.intact else []
        remarks += [tr("the last edits are missing")] if orphan.entries.torn else []
        name = str(origin.path or origin.name)
        lines.append((not remarks, f"{name} ({'; '.join(remarks)})" if remarks else name))
    most = max(_MOST_LISTED, sum(not plain for plain, _ in lines))
    return "\n".join(
        [tr("Recover All also recovers:"), *shortened([line for _, line in sorted(lines)], most)]
    )


def _described(orphan: Orphan) -> str:
    entries, when = orphan.entries, time.strftime("%Y-%m-%d %H:%M", time.localtime(orphan.written))
    name = (entries.origin.path or entries.origin.name) if entries else tr("a document")
    lines = [tr("Kerfline ended with unsaved edits to {}, last made on {}.").format(name, when)]
    if orphan.obstacle or entries is None:
        lines.append(tr("The journal {} cannot be used: {}.").format(orphan.claim.file, orphan.obstacle))
        return "\n\n".join(lines)
    if entries.origin.path and not orphan.intact:
        lines.append(
            tr("That file has changed or gone since. The version that you edited opens as a separate copy.")
        )
    if entries.torn:
        lines.append(tr("The end of the journal is damaged, so the last edits are missing."))
    return "\n\n".join(lines)
