"""Keeps one document compared with another revision while it is edited, and tints its 3D view."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from kerfline.gui.documents.session import Overlay, Session
from kerfline.gui.text import tr
from kerfline.gui.worker import Task, Worker
from kerfline.io.files import open_document
from kerfline.model.compare.colouring import TINTS, tints
from kerfline.model.compare.difference import ChangeKind, Comparison
from kerfline.model.content import Options, Reading
from kerfline.model.progress import Progress
from kerfline.render.scene.batches import Drawing, prepare

_VEIL = 0.12


def change_kind_titles() -> dict[ChangeKind, str]:
    return {
        ChangeKind.ADDED: tr("Added"),
        ChangeKind.REMOVED: tr("Removed"),
        ChangeKind.CHANGED: tr("Changed"),
    }


class Comparer(QObject):
    changed = Signal()

    def __init__(self, session: Session, worker: Worker, path: Path | None, parent: QObject) -> None:
        """`path` is the older revision; `None` stands for the document's own file."""
        super().__init__(parent)
        self.session = session
        self.comparison: Comparison | None = None
        self.fault = ""
        self.busy = False
        self.tinted = True
        self._path, self._worker = path, worker
        self._old: tuple[Reading, Options] | None = None
        self._job: Task | None = None
        self._tints = Drawing()
        self._overlay: Overlay | None = None
        session.changed.connect(self.run)
        session.overlaid.connect(self._on_overlaid)

    @property
    def name(self) -> str:
        return self._path.name if self._path else tr("the saved file")

    def run(self) -> None:
        document = self.session.document
        if self._path is None and not document.modified:
            self._old = None  # It may just have been saved.
        path, new, options, known = self._path or document.path, document.reading, document.options, self._old
        assert path is not None
        defaults = {each.name: each.default for each in new.content.option_fields}
        chosen = {name: value for name, value in options.items() if value != defaults[name]}

        def work(progress: Progress) -> tuple[Comparison, Options]:
            from kerfline.model.compare.comparison import compare

            old, read_with = known or (open_document(path).reading, {})
            if read_with != chosen and old.content.format == new.content.format:
                old = old.revised(old.text, (), chosen)
            return compare(old, new, progress), chosen

        self.busy, self.fault = True, ""
        self._start(work, self._on_compared)
        self.changed.emit()

    def set_tinted(self, tinted: bool) -> None:
        self.tinted = tinted
        self._show()

    def stop(self) -> None:
        self._worker.drop(self._job)
        self.session.changed.disconnect(self.run)
        self.session.overlaid.disconnect(self._on_overlaid)
        self.set_tinted(False)
        self.deleteLater()

    def _start(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        self._worker.drop(self._job)
        job = Task(tr("Comparing"), work, done, self._on_failed, lambda: self._on_failed(tr("cancelled")))
        self._job = self._worker.start(job)

    def _on_compared(self, result: tuple[Comparison, Options]) -> None:
        comparison, options = result
        self.comparison, self._old, self.busy = comparison, (comparison.old, options), False
        self._start(lambda progress: prepare(tints(comparison, progress), None, progress), self._on_tinted)
        self.changed.emit()

    def _on_tinted(self, drawing: Drawing) -> None:
        self._tints = drawing
        self._show()

    def _on_failed(self, cause: str) -> None:
        self.comparison, self.busy, self.fault = None, False, cause
        self._on_tinted(Drawing())
        self.changed.emit()

    def _on_overlaid(self) -> None:
        if self.session.overlay is not self._overlay and self.session.overlay == Overlay():
            self._show()

    def _show(self) -> None:
        """A simulation keeps the view for as long as it wants it."""
        session, tinted = self.session, self._tints
        ours = session.overlay is self._overlay
        if self.tinted and (tinted.batches or tinted.lines) and (ours or session.overlay == Overlay()):
            # The arrays are shared with the plain picture, so the unchanged parts cost nothing.
            veiled = (
                replace(batch, bodies=tuple(replace(body, opacity=_VEIL) for body in batch.bodies))
                for batch in session.whole.batches
            )
            legend = [(TINTS[change_kind], title) for change_kind, title in change_kind_titles().items()]
            self._overlay = Overlay(replace(tinted, batches=(*tinted.batches, *veiled)), legend=legend)
            session.show_overlay(self._overlay)
        elif ours:
            self._overlay = None
            session.show_overlay(Overlay())
