"""How long the panels keep the window busy with 100,000 nodes. Run as `python -m benchmarks.panels`."""

import tempfile
import threading
import time
from collections.abc import Callable

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication

from kerfline.gui.settings import Settings
from kerfline.gui.window import MainWindow
from kerfline.gui.worker import Job
from kerfline.io.files import load_document
from tests.joists import joists


def timed(title: str, action: Callable[[], object]) -> None:
    """Processor time of the window's thread, which other work on the machine does not inflate."""
    start = time.thread_time()
    action()
    QApplication.processEvents()
    print(f"{title}: {time.thread_time() - start:.2f} s", flush=True)


def measure(window: MainWindow) -> None:
    document = load_document(joists(10_000, 9).encode())
    timed("Show the document", lambda: window.files.add(document, "floor.btlx"))
    finder, dock = window.tree.filter, window.table
    timed("Filter by text", lambda: (finder.text.setText("joist 77"), finder.refresh()))
    finder.clear()
    timed("Open the table", window.menus.actions["show-table"].trigger)
    dock.kinds.setCurrentIndex(dock.kinds.findData("Drilling"))
    timed("List 90,000 drillings", dock.refresh)
    dock.table.setCurrentIndex(dock.table.rows.index(0, 1))
    timed("Sort them", dock.table.sort_by_cursor)
    timed("Select a row", lambda: dock.table.selectRow(80_000))
    timed("Select another", lambda: dock.table.selectRow(70_000))
    timed("Scroll to the end", dock.table.scrollToBottom)
    timed("Edit one", lambda: document.set("Part[9]/Drilling[1]", {"Diameter": 21}))
    timed("Select all 90,000", dock.table.selectAll)
    timed("Show the source", window.menus.actions["show-source"].trigger)


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        main = MainWindow(Settings(QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)))
        main.show()
        # The solids are not the panels' business, so their worker is kept waiting.
        finished = threading.Event()
        main.builder.start(Job("Waiting", lambda _: finished.wait(), print, print))
        try:
            measure(main)
        finally:
            main.builder.cancel()
            finished.set()
