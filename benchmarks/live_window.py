"""The real window with one file open, for a job to work."""

import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QEventLoop, QSettings
from PySide6.QtWidgets import QApplication

from kerfline.gui.app.application import SWITCH_S
from kerfline.gui.app.garbage_collector import GarbageCollector
from kerfline.gui.app.window import MainWindow
from kerfline.gui.settings import Settings


def run_until(reached: Callable[[], object]) -> None:
    while not reached():
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def settle(window: MainWindow) -> None:
    run_until(lambda: not window.activity.jobs)
    QApplication.processEvents()


@contextmanager
def window_with(path: str) -> Iterator[MainWindow]:
    sys.setswitchinterval(SWITCH_S)
    application, collector = QApplication([]), GarbageCollector()
    application.setStyle("Fusion")
    with tempfile.TemporaryDirectory() as folder:
        store = QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)
        window = MainWindow(Settings(store, Path(folder)))
        window.show()
        window.files.open(Path(path))
        settle(window)
        yield window
        window.tabs.remove(window.tabs.view)
        window.close()
    collector.stop()
