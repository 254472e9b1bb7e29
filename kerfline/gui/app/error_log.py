"""Exceptions that nobody foresaw: each is logged to a file and shown, and the work goes on."""

import logging
import sys
import threading
import traceback
from collections import Counter
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMainWindow, QMessageBox

from kerfline import __version__
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import message_box

_LOG = logging.getLogger("kerfline")
_LOG_SIZE = 1 << 20
_MOST_LOGGED = 3
"""Times for one fault, which may come again with each frame."""


class ErrorLog(QObject):
    """Takes those of slots and threads, and what Kerfline logs. Below an error, a finding shows it."""

    _caught = Signal(str, str)

    def __init__(self, window: QMainWindow, folder: Path) -> None:
        super().__init__(window)
        self.file: Path | None = None
        self._window = window
        self._box: QMessageBox | None = None
        self._shown: set[str] = set()
        self._logged: Counter[str] = Counter()
        self._handler: logging.Handler = logging.StreamHandler()
        with suppress(OSError):
            folder.mkdir(0o700, parents=True, exist_ok=True)
            file = folder / "kerfline.log"
            file.touch(0o600)
            self._handler = RotatingFileHandler(file, "a", _LOG_SIZE, 1, "utf-8", errors="backslashreplace")
            self.file = file
        self._handler.setFormatter(logging.Formatter(f"%(asctime)s Kerfline {__version__}: %(message)s"))
        self._handler.addFilter(self._note)
        _LOG.addHandler(self._handler)
        _LOG.setLevel(logging.INFO)
        # Queued, as it may come from another thread, or from the middle of painting.
        self._caught.connect(self._show, Qt.ConnectionType.QueuedConnection)
        self._hooks = sys.excepthook, threading.excepthook
        sys.excepthook = lambda kind, fault, trace: self._report(fault)
        threading.excepthook = lambda caught: self._report(caught.exc_value)

    def close(self) -> None:
        sys.excepthook, threading.excepthook = self._hooks
        _LOG.removeHandler(self._handler)
        _LOG.setLevel(logging.NOTSET)
        self._handler.close()

    def _report(self, fault: BaseException | None) -> None:
        if fault is not None:
            _LOG.error("an exception was not handled", exc_info=fault)

    def _note(self, record: logging.LogRecord) -> bool:
        """True if it is to be written."""
        if not record.exc_info or (fault := record.exc_info[1]) is None:
            return True
        self._logged[place := _place(fault)] += 1
        if record.levelno >= logging.ERROR:
            self._caught.emit(place, repr(fault)[:300])
        return self._logged[place] <= _MOST_LOGGED

    def _show(self, place: str, cause: str) -> None:
        headline = tr("A fault in Kerfline: {}").format(cause)
        if place in self._shown or (self._box and self._box.isVisible()):
            # A new message repaints, which may be where the fault is.
            if self._window.statusBar().currentMessage() != headline:
                self._window.statusBar().showMessage(headline, 10_000)
            return
        self._shown.add(place)
        details = tr("The details are in {}").format(self.file) if self.file else ""
        self._box = self._box or message_box(self._window, QMessageBox.Icon.Critical, "")
        self._box.setText(f"{headline}\n\n{tr('Your documents are still open.')} {details}")
        self._box.open()


def _place(fault: BaseException) -> str:
    frames = [f"{frame.f_code.co_filename}:{line}" for frame, line in traceback.walk_tb(fault.__traceback__)]
    return f"{type(fault).__name__} {frames[-1:]}"
