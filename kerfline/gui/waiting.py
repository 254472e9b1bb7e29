"""A dialog with progress and Cancel, for a command that cannot go on until some long work is done."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtWidgets import QProgressDialog, QWidget

from kerfline.gui.text import tr
from kerfline.gui.worker import Job, Worker
from kerfline.model.content import Progress
from kerfline.model.errors import Cancelled, KerflineError

UNSEEN_MS = 1500


@contextmanager
def shown_progress(parent: QWidget | None, title: str) -> Iterator[Progress]:
    """For work that must stay on the GUI thread, as painting with the window's fonts must."""
    dialog = _dialog(parent, title)

    def report(done: int, total: int) -> None:
        dialog.setMaximum(total)
        dialog.setValue(done)
        if dialog.wasCanceled():
            raise Cancelled

    try:
        yield report
    finally:
        _dismiss(dialog)


def awaited(parent: QWidget, title: str, work: Callable[[], object]) -> bool:
    """Runs `work` on a thread. False if the user cancels; raises `KerflineError` if it fails."""
    window, loop = parent.window(), QEventLoop()
    worker, dialog = window.findChild(_Waited) or _Waited(window), _dialog(parent, title)
    causes: list[str] = []
    job = worker.start(Job(title, lambda _: work(), lambda _: None, causes.append))
    worker.jobs_changed.connect(loop.quit)
    dialog.canceled.connect(loop.quit)
    dialog.setValue(0)
    if not worker.wait(UNSEEN_MS / 1000):
        dialog.show()
    loop.exec()
    worker.jobs_changed.disconnect(loop.quit)
    finished = job not in worker.jobs
    worker.drop(job)
    _dismiss(dialog)
    if causes:
        raise KerflineError(causes[0])
    return finished


class _Waited(Worker):
    """The window keeps it, since cancelled work may run on."""


def _dialog(parent: QWidget | None, title: str) -> QProgressDialog:
    dialog = QProgressDialog(title, tr("Cancel"), 0, 0, parent)
    dialog.setWindowTitle("Kerfline")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setMinimumDuration(UNSEEN_MS)
    dialog.setAutoReset(False)
    return dialog


def _dismiss(dialog: QProgressDialog) -> None:
    dialog.reset()
    dialog.deleteLater()
