"""How long the panels keep the window busy with 100,000 nodes."""

import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from benchmarks.harness import Bench, Measure, Row, Side


def _work(window: Any, parts: int, timed: Callable[[str, Callable[[], object]], None]) -> None:
    from kerfline.io.files import load_document
    from tests.joists import joists

    document = load_document(joists(parts, 9).encode())
    timed("Show the document", lambda: window.files.add(document, "floor.btlx"))
    finder, dock = window.tree.filter, window.table
    timed("Filter by text", lambda: (finder.text.setText("joist 77"), finder.refresh()))
    finder.clear()
    timed("Open the table", window.menus.actions["show-table"].trigger)
    dock.kinds.setCurrentIndex(dock.kinds.findData("Drilling"))
    timed(f"List {9 * parts:,} drillings", dock.refresh)
    dock.table.setCurrentIndex(dock.table.rows.index(0, 1))
    timed("Sort them", dock.table.sort_by_cursor)
    timed("Select a row", lambda: dock.table.selectRow(8 * parts))
    timed("Select another", lambda: dock.table.selectRow(7 * parts))
    timed("Scroll to the end", dock.table.scrollToBottom)
    timed("Edit one", lambda: document.set("Part[9]/Drilling[1]", {"Diameter": 21}))
    timed("Select all", dock.table.selectAll)
    timed("Show the source", window.menus.actions["show-source"].trigger)


def ours(parts: int) -> dict[str, tuple[float, float]]:
    """For each action, the wall time and the processor time of the window's thread."""
    from PySide6.QtCore import QSettings
    from PySide6.QtWidgets import QApplication

    from kerfline.gui.app.window import MainWindow
    from kerfline.gui.settings import Settings
    from kerfline.gui.worker import Task

    application, times, finished = QApplication([]), {}, threading.Event()

    def timed(title: str, action: Callable[[], object]) -> None:
        wall, cpu = time.perf_counter(), time.thread_time()
        action()
        application.processEvents()
        times[title] = time.perf_counter() - wall, time.thread_time() - cpu

    with tempfile.TemporaryDirectory() as folder:
        window = MainWindow(Settings(QSettings(f"{folder}/settings.ini", QSettings.Format.IniFormat)))
        window.show()
        # The solids are not the panels' business, so their worker is kept waiting.
        window.builder.start(Task("Waiting", lambda _: finished.wait(), print, print))
        try:
            _work(window, parts, timed)
        finally:
            window.builder.cancel()
            finished.set()
    return times


def rows(bench: Bench) -> Iterator[Row]:
    parts = 100 if bench.quick else 10_000
    whole = bench.run(Side(ours, parts, display=True))
    for title, (wall, cpu) in whole.result.items():
        yield Row(f"Panels, {10 * parts:,} nodes: {title.lower()}", Measure(wall, cpu, whole.peak))
