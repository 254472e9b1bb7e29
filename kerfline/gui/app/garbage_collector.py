"""Collects Python's garbage on the GUI thread alone.

Left to itself, Python collects on whichever thread allocates. A Qt or VTK object that is destroyed on a
worker corrupts memory, and the crash comes at some later time.
"""

import gc
import sys

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QTimer

_INTERVAL_MS = 200
_GROWTH = 1.25
"""As in Python's own rule, all is searched only when the heap has grown so much."""


class GarbageCollector(QObject):
    def __init__(self, first_ms: int = _INTERVAL_MS) -> None:
        super().__init__()
        self._thresholds = gc.get_threshold()
        self._blocks = sys.getallocatedblocks()
        # Unlike `gc.disable`, this holds when other code pauses the collector and enables it again.
        gc.set_threshold(0)
        self._timer = QTimer(self, interval=first_ms)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def collect_soon(self) -> None:
        """Has all searched, as after a document was closed."""
        self._blocks = 0

    def stop(self) -> None:
        """Once no worker runs: destroys what is left of closed windows, and hands collecting back."""
        self._timer.stop()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        gc.collect()
        gc.set_threshold(*self._thresholds)

    def _collect(self) -> None:
        self._timer.setInterval(_INTERVAL_MS)
        young, middle, old = gc.get_count()
        if not gc.isenabled() or (young < self._thresholds[0] and self._blocks):
            return
        due = old >= self._thresholds[2] and sys.getallocatedblocks() > _GROWTH * self._blocks
        if due or not self._blocks:
            gc.collect()
            self._blocks = sys.getallocatedblocks()
        else:
            gc.collect(1 if middle >= self._thresholds[1] else 0)
