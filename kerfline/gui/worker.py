"""Heavy work, one job after another, off the GUI thread."""

import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from kerfline.gui.text import tr
from kerfline.model.content import Progress
from kerfline.model.errors import Cancelled, KerflineError


@dataclass(eq=False)
class Job:
    """`work` runs on the worker. Then, on the GUI thread, comes `done` or `failed`, unless it was dropped."""

    title: str
    work: Callable[[Progress], Any]
    done: Callable[[Any], None]
    failed: Callable[[str], None]
    cancelled: Callable[[], None] = lambda: None
    quiet: bool = False
    """Not shown in the status bar."""
    steps: tuple[int, int] = (0, 0)
    dropped: bool = False

    def report(self, done: int, total: int) -> None:
        if self.dropped:
            raise Cancelled
        self.steps = done, total


class Worker(QObject):
    jobs_changed = Signal()
    _finished = Signal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs: list[Job] = []
        self._pool = ThreadPoolExecutor(1, "kerfline")
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, job: Job) -> Job:
        self.jobs.append(job)
        self._pool.submit(self._run, job)
        self.jobs_changed.emit()
        return job

    def drop(self, job: Job | None) -> None:
        """Nobody wants its result any more."""
        if job in self.jobs:
            job.dropped = True
            self.jobs.remove(job)
            self.jobs_changed.emit()

    def cancel(self) -> None:
        """The user's Cancel."""
        for job in list(self.jobs):
            self.drop(job)
            job.cancelled()

    def stop(self) -> None:
        self.cancel()
        self._pool.shutdown(cancel_futures=True)

    def _run(self, job: Job) -> None:
        try:
            job.report(0, 0)
            self._finished.emit(job, job.done, job.work(job.report))
        except Cancelled:
            pass
        except KerflineError as refusal:
            self._finished.emit(job, job.failed, str(refusal))
        except Exception as fault:
            logging.getLogger(__name__).exception("%s failed", job.title)
            self._finished.emit(job, job.failed, tr("a fault in Kerfline: {}").format(repr(fault)))

    def _deliver(self, job: Job, receiver: Callable[[Any], None], result: Any) -> None:
        if job in self.jobs:
            self.drop(job)
            receiver(result)
