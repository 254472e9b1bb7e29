"""Heavy work, one job after another, off the GUI thread."""

import logging
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from kerfline.gui.text import tr, translated
from kerfline.model.errors import Cancelled, KerflineError
from kerfline.model.progress import Progress

_Outcome = tuple[Callable[[Any], None], Any] | None
_PAUSE_MS = 40


@dataclass(eq=False)
class Task:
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
    _finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs: list[Task] = []
        # A job holds Qt objects, so the last hold on it must be let go on the GUI thread.
        self._held: deque[Task] = deque()
        self._waiting: deque[Task] = deque()
        self._outcomes: deque[_Outcome] = deque()
        self._last: Future[None] | None = None
        self._stopped = False
        self._paused: deque[Task] = deque()
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._submit_paused)
        self._pool = ThreadPoolExecutor(1, "kerfline")
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, job: Task) -> Task:
        if self._stopped:
            return job
        self.jobs.append(job)
        self._submit(job)
        self.jobs_changed.emit()
        return job

    def start_after_painting(self, job: Task) -> Task:
        """For work that can wait: Python runs one thread at a time, so it would hold up the next picture."""
        self.jobs.append(job)
        self._paused.append(job)
        self._pause.start()
        self.jobs_changed.emit()
        return job

    def drop(self, job: Task | None) -> None:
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
        """Does not wait: a job that cannot be interrupted, such as compiling, runs to its end."""
        self.cancel()
        self._stopped = True
        self._pool.shutdown(wait=False)

    def wait(self, seconds: float | None = None) -> bool:
        """For the thread to run out of work. False if it has not."""
        return self._last is None or not wait([self._last], seconds).not_done

    def _submit_paused(self) -> None:
        while self._paused:
            self._submit(self._paused.popleft())

    def _submit(self, job: Task) -> None:
        if not self._stopped:
            self._held.append(job)
            self._waiting.append(job)
            self._last = self._pool.submit(self._run_next)

    def _run_next(self) -> None:
        self._outcomes.append(_outcome(self._waiting.popleft()))
        self._finished.emit()

    def _deliver(self) -> None:
        job, outcome = self._held.popleft(), self._outcomes.popleft()
        if outcome and job in self.jobs:
            self.drop(job)
            receiver, result = outcome
            receiver(result)


def _outcome(job: Task) -> _Outcome:
    try:
        job.report(0, 0)
        return job.done, job.work(job.report)
    except Cancelled:
        return None
    except KerflineError as refusal:
        return job.failed, translated(str(refusal))
    except Exception as fault:
        logging.getLogger(__name__).exception("%s failed", job.title)
        return job.failed, tr("a fault in Kerfline: {}").format(repr(fault))
