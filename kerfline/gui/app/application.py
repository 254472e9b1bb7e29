"""Starts Qt and runs the window."""

import atexit
import os
import signal
import sys
import time
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import (
    QMessageLogContext,
    QSettings,
    QStandardPaths,
    QTimer,
    QtMsgType,
    qInstallMessageHandler,
)
from PySide6.QtWidgets import QApplication

from kerfline.gui.app.error_log import ErrorLog
from kerfline.gui.app.garbage_collector import GarbageCollector
from kerfline.gui.app.translation import install_translations, locale_of
from kerfline.gui.app.window import MainWindow
from kerfline.gui.settings import Settings
from kerfline.gui.worker import Worker
from kerfline.io.atomic_write import unfinished
from kerfline.model.document import Document
from kerfline.model.geometry import solids  # noqa: F401  (limits its threads only from the main one)

_GRACE_S = 0.3
_UNCOLLECTED_MS = 3000
"""The start makes many objects and little garbage."""
SWITCH_S = 0.0002
"""How long the window waits for a busy worker to let it run Python, which it does after many a call to Qt."""


def run_window(documents: Sequence[Document | Path], untitled: str, no_display: str) -> int:
    """`untitled` names a document that has no file.

    `no_display` is printed, and the process ends with status 2, if Qt finds no screen.
    """
    sys.setswitchinterval(SWITCH_S)
    application = _start(no_display)
    collector, state = GarbageCollector(_UNCOLLECTED_MS), state_folder()
    settings = Settings(QSettings("Kerfline", "Kerfline"), state, data_folder())
    install_translations(locale_of(settings.language))
    window = MainWindow(settings)
    window.tabs.removed.connect(collector.collect_soon)
    faults = ErrorLog(window, state)
    # Ctrl+C asks about unsaved work. Python sees a signal only while it runs, hence the timer.
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window.close))
    pulse = QTimer(window, interval=500)
    pulse.timeout.connect(lambda: None)
    pulse.start()
    for document in documents:
        if isinstance(document, Path):
            window.files.open(document)
        else:
            window.files.add(document, untitled)
    window.show()
    window.journals.offer_recovery()
    status = application.exec()
    if not all(worker.wait(_GRACE_S) for worker in window.findChildren(Worker)):
        _leave_at_once(status)
    faults.close()
    window.deleteLater()
    collector.stop()
    return status


def state_folder() -> Path:
    """Where the journals and the log are kept."""
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericStateLocation)
    return Path(os.environ.get("KERFLINE_STATE") or Path(usual) / "kerfline")


def data_folder() -> Path:
    """Where the tool library is kept."""
    usual = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("KERFLINE_DATA") or Path(usual) / "kerfline")


def _leave_at_once(status: int) -> None:
    """Python would wait for a worker whose result nobody wants. Only a file being written is waited for."""
    while unfinished:
        time.sleep(0.02)
    atexit._run_exitfuncs()
    os._exit(status)


def _start(no_display: str) -> QApplication:
    def refuse_fatal(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
        # Qt aborts as soon as this returns, so no exception can carry the refusal.
        if kind == QtMsgType.QtFatalMsg:
            print(f"kerfline: {no_display}", file=sys.stderr, flush=True)
            os._exit(2)

    qInstallMessageHandler(refuse_fatal)
    application = QApplication(["kerfline"])
    qInstallMessageHandler(None)
    application.setApplicationName("Kerfline")
    application.setDesktopFileName("kerfline")
    application.setStyle("Fusion")
    return application
