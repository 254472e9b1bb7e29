"""Progress and Cancel in the status bar."""

from collections.abc import Sequence

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QToolButton, QWidget

from kerfline.gui.text import label, tr
from kerfline.gui.worker import Task, Worker

# Also how long a job runs unseen, so that quick ones do not flicker.
_POLL_MS = 150


class StatusProgress(QWidget):
    def __init__(self, workers: Sequence[Worker]) -> None:
        super().__init__()
        self._workers = workers
        self._title, self._bar = label(), QProgressBar(textVisible=False)
        self._bar.setFixedSize(160, 10)
        self.cancel = QToolButton()
        self.cancel.setText(tr("Cancel"))
        self.cancel.setStyleSheet("padding: 0 6px")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self._title, self._bar, self.cancel):
            row.addWidget(widget)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._show_progress)
        for worker in workers:
            worker.jobs_changed.connect(self._on_jobs_change)
            self.cancel.clicked.connect(worker.cancel)
        self.hide()

    @property
    def jobs(self) -> list[Task]:
        return [job for worker in self._workers for job in worker.jobs]

    def _on_jobs_change(self) -> None:
        if not self.jobs:
            self._timer.stop()
            self.hide()
        elif not self._timer.isActive():
            self._timer.start()

    def _show_progress(self) -> None:
        job = next((each for each in self.jobs if not each.quiet), None)
        if job is None:
            self.hide()
            return
        done, total = job.steps
        self._title.setText(job.title)
        self._bar.setMaximum(total)
        self._bar.setValue(done)
        self.show()
