"""A dialog with progress and Cancel, for a command that cannot go on until some long work is done."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from kerfline.gui.text import label, tr
from kerfline.gui.worker import Task, Worker
from kerfline.model.errors import Cancelled, KerflineError
from kerfline.model.progress import Progress

T = TypeVar("T")
UNSEEN_MS = 250
"""Work that is done sooner shows no dialog."""
_POLL_MS = 100


class _Waited(Worker):
    """The window keeps it, since cancelled work may run on."""


def awaited(parent: QWidget, title: str, work: Callable[[Progress], T]) -> T:
    """Runs `work` on a thread. Raises `Cancelled` if the user cancels, and `KerflineError` if it fails."""
    window, loop = parent.window(), QEventLoop()
    worker = window.findChild(_Waited) or _Waited(window)
    results: list[T] = []
    causes: list[str] = []
    job = worker.start(Task(title, work, results.append, causes.append))
    worker.jobs_changed.connect(loop.quit)
    if worker.wait(UNSEEN_MS / 1000):
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    else:
        _show_progress(parent, job, loop)
    worker.jobs_changed.disconnect(loop.quit)
    worker.drop(job)
    if causes:
        raise KerflineError(causes[0])
    if not results:
        raise Cancelled
    return results[0]


def _show_progress(parent: QWidget, job: Task, loop: QEventLoop) -> None:
    """Until the loop ends."""
    dialog = QProgressDialog("", tr("Cancel"), 0, 0, parent)
    dialog.setLabel(label(job.title))
    # The dialog's own `setValue` would run the event loop from within itself.
    dialog.setBar(bar := QProgressBar(maximum=0))
    dialog.setWindowTitle("Kerfline")
    dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
    dialog.setMinimumWidth(320)
    dialog.canceled.connect(loop.quit)

    def follow() -> None:
        done, total = job.steps
        bar.setMaximum(total)
        bar.setValue(done)

    timer = QTimer(dialog, interval=_POLL_MS)
    timer.timeout.connect(follow)
    timer.start()
    dialog.show()
    loop.exec()
    timer.stop()
    dialog.reset()
    dialog.deleteLater()
