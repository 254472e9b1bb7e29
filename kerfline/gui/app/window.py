"""The main window. It holds the parts and wires them together, and does little else."""

from pathlib import Path

from PySide6.QtCore import QMimeData, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QGuiApplication
from PySide6.QtWidgets import QMainWindow, QVBoxLayout, QWidget

from kerfline.gui.commands.files import Files
from kerfline.gui.commands.menus import Menus
from kerfline.gui.commands.structure_edits import StructureEdits
from kerfline.gui.documents.recovery import Journals
from kerfline.gui.documents.reload_bar import ReloadBar
from kerfline.gui.documents.session import Session
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.documents.welcome import Welcome
from kerfline.gui.panels.bill.dock import BillDock
from kerfline.gui.panels.compare_dock import CompareDock
from kerfline.gui.panels.dock import Dock
from kerfline.gui.panels.findings_dock import FindingsDock
from kerfline.gui.panels.properties_dock import PropertiesDock
from kerfline.gui.panels.source_dock import SourceDock
from kerfline.gui.panels.table_dock import TableDock
from kerfline.gui.panels.tree.dock import TreeDock
from kerfline.gui.settings import Settings
from kerfline.gui.simulation.dock import SimulationDock
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.widgets.status_progress import StatusProgress
from kerfline.gui.widgets.style import icon, style_sheet
from kerfline.gui.widgets.text import label, tr
from kerfline.gui.widgets.theme import apply_theme
from kerfline.gui.worker import Worker


class MainWindow(QMainWindow):
    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        if settings.theme != "system":
            apply_theme(settings.theme)
        self.setStyleSheet(style_sheet())  # Before there is a widget that it would have to restyle.
        self.reader, self.builder, self.simulator = Worker(self), Worker(self), Worker(self)
        self.files = Files(self)
        self.edits = StructureEdits(self)
        self.welcome = Welcome(settings)
        self.tabs = Tabs(self.welcome)
        self.journals, self.reload_bar = Journals(self), ReloadBar(self)
        self.tree, self.properties, self.findings = TreeDock(), PropertiesDock(), FindingsDock()
        self.simulation = SimulationDock(self.builder, self.simulator)
        self.bill = BillDock()
        self.docks: list[Dock] = [self.tree, self.properties, self.findings, self.simulation, self.bill]
        self.compare = CompareDock(self.builder)
        self.docks.append(self.compare)
        self.table, self.source = TableDock(), SourceDock()
        self.docks += [self.table, self.source]
        self.activity = StatusProgress([self.reader, self.builder, self.simulator])
        self._hint = label(role="muted")
        self.menus = Menus(self)
        self._arrange()
        self._connect()
        self.simulation.restyle()
        self._on_switch()

    @property
    def session(self) -> Session | None:
        return self.tabs.view.session if self.tabs.view else None

    def commit(self) -> bool:
        """Hands in what is typed but not yet entered. False if that is refused."""
        return self.bill.table.commit() and self.properties.commit()

    def set_theme(self, name: str) -> None:
        self.settings.theme = name
        apply_theme(name)
        self._restyle()

    def reset_layout(self) -> None:
        self.restoreState(self._first_layout)
        self._size_docks()
        self._on_switch()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not all(self.files.may_close(view) for view in list(self.tabs.views)):
            event.ignore()
            return
        self.settings.save_layout(self)
        for view in list(self.tabs.views):
            self.tabs.remove(view)
        self.reload_bar.timer.stop()
        for worker in self.findChildren(Worker):
            worker.stop()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _files_in(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        for path in _files_in(event.mimeData()):
            self.files.open(path)
        # Accepting a proposed move would let the file manager delete the file.
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()

    def _arrange(self) -> None:
        self.setAcceptDrops(True)
        self.setWindowIcon(icon("kerfline"))
        self.setCentralWidget(middle := QWidget())
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.reload_bar)
        column.addWidget(self.tabs, 1)
        self.statusBar().addWidget(self._hint, 1)
        self.statusBar().addPermanentWidget(self.activity)
        self._hint.setMinimumWidth(1)
        self._hint.setIndent(6)
        # Less the title bar, or the status bar with its Cancel falls off a small screen.
        self.resize((self.screen().availableSize() - QSize(8, 40)).boundedTo(QSize(1440, 900)))
        self.setCorner(Qt.Corner.BottomLeftCorner, Qt.DockWidgetArea.LeftDockWidgetArea)
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        for dock in self.docks:
            self.addDockWidget(dock.area, dock)
        self._size_docks()
        self.tabifyDockWidget(self.findings, self.simulation)
        self.tabifyDockWidget(self.simulation, self.bill)
        self.tabifyDockWidget(self.bill, self.compare)
        self.tabifyDockWidget(self.findings, self.table)
        self.tabifyDockWidget(self.table, self.source)
        self.findings.raise_()
        self.bill.offer(self.menus.actions, self.edits.add)
        self.simulation.offer(self.menus.actions)
        self._first_layout = self.saveState()
        self.settings.restore_layout(self)

    def _size_docks(self) -> None:
        for dock in self.docks:
            below = dock.area == Qt.DockWidgetArea.BottomDockWidgetArea
            self.resizeDocks(
                [dock], [dock.extent], Qt.Orientation.Vertical if below else Qt.Orientation.Horizontal
            )

    def _connect(self) -> None:
        self.tabs.switched.connect(self._on_switch)
        self.tabs.changed.connect(self._on_change)
        self.tree.menu_requested.connect(self.menus.context.popup)
        self.table.table.menu_requested.connect(self.menus.context.popup)
        self.findings.source_requested.connect(self.menus.actions["show-source"].trigger)
        self.tabs.menu_requested.connect(self.menus.view_context.popup)
        self.tabs.close_requested.connect(self.files.close)
        self.simulation.changed.connect(self.menus.refresh)
        self.welcome.open_requested.connect(self.files.choose_and_open)
        self.welcome.file_chosen.connect(self.files.open)
        self.welcome.format_chosen.connect(self.files.new)
        self.welcome.example_chosen.connect(self.files.open_example)
        # Queued, as the palette follows the scheme only after this signal.
        hints = QGuiApplication.styleHints()
        hints.colorSchemeChanged.connect(self._restyle, Qt.ConnectionType.QueuedConnection)

    def _restyle(self) -> None:
        self.setStyleSheet(style_sheet())
        self.welcome.refresh()
        if self.properties.commit():
            self.properties.on_changed()
        self.simulation.restyle()
        self.menus.refresh()

    def _on_switch(self) -> None:
        in_front = [dock for dock in self.docks if not dock.visibleRegion().isEmpty()]
        for dock in self.docks:
            dock.follow(self.session)
        if any(dock.isHidden() for dock in in_front):
            self.findings.raise_()  # Qt would show whichever tab is next.
        mouse = tr("Click to select  ·  Drag to orbit  ·  Right-drag to pan  ·  Wheel to zoom")
        self._hint.setText(mouse if isinstance(self.tabs.view, SceneView) else "")
        self._on_change()

    def _on_change(self) -> None:
        session = self.session
        self.setWindowTitle(f"{session.name}[*] – Kerfline" if session else "Kerfline[*]")
        self.setWindowModified(bool(session and session.document.modified))
        self.menus.refresh()


def _files_in(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
