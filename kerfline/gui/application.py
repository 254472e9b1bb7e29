"""Starts Qt and runs the window."""

import os
import signal
import sys
import traceback
from collections.abc import Sequence
from types import TracebackType

from PySide6.QtCore import QLocale, QMessageLogContext, QSettings, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from kerfline.gui.settings import Settings
from kerfline.gui.text import tell, tr
from kerfline.gui.translation import install_translations
from kerfline.gui.window import MainWindow
from kerfline.model.document import Document


def run_window(documents: Sequence[Document], example: str | None, no_display: str) -> int:
    """`no_display` is printed, and the process ends with status 2, if Qt finds no screen."""
    application = _start(no_display)
    window = MainWindow(Settings(QSettings("Kerfline", "Kerfline")))

    def report(kind: type[BaseException], fault: BaseException, trace: TracebackType | None) -> None:
        traceback.print_exception(fault)
        if application.activeModalWidget() is None:
            tell(window, tr("A fault in Kerfline: {}\nYour documents are still open.").format(repr(fault)))

    sys.excepthook = report
    # Ctrl+C asks about unsaved work. Python sees a signal only while it runs, hence the timer.
    signal.signal(signal.SIGINT, lambda *_: QTimer.singleShot(0, window.close))
    pulse = QTimer(window, interval=500)
    pulse.timeout.connect(lambda: None)
    pulse.start()
    for document in documents:
        window.files.add(document)
    if example:
        window.files.open_example(example)
    window.show()
    return application.exec()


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
    install_translations(QLocale.system())
    return application
