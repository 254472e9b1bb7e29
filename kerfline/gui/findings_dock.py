"""The findings of the document in front. A click selects the node."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPoint, Qt, Signal
from PySide6.QtWidgets import QApplication, QHeaderView, QMenu, QTreeView

from kerfline.gui.dock import Dock
from kerfline.gui.style import icon
from kerfline.gui.text import tooltip, tr
from kerfline.gui.tree_model import TOP, Index
from kerfline.model.finding import Finding


class FindingsModel(QAbstractTableModel):
    findings: Sequence[Finding] = ()

    def show_findings(self, findings: Sequence[Finding]) -> None:
        if findings != self.findings:
            self.beginResetModel()
            self.findings = findings
            self.endResetModel()

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.findings)

    def columnCount(self, parent: Index = TOP) -> int:
        return 3

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return (
            (tr("Message"), tr("Node"), tr("Line"))[section] if role == Qt.ItemDataRole.DisplayRole else None
        )

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.findings[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return (finding.message, finding.path, str(finding.line or ""))[index.column()]
        if role == Qt.ItemDataRole.DecorationRole and index.column() == 0:
            return icon(finding.severity.value)
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(finding.message, f"{finding.severity.value}: {finding.code}")
        return None


class FindingsDock(Dock):
    source_requested = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Findings"))
        self.model = FindingsModel(self)
        self.table = QTreeView(rootIsDecorated=False, uniformRowHeights=True)
        self.table.setModel(self.model)
        self.table.setMinimumHeight(50)
        header = self.table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(1, 170)
        header.resizeSection(2, 60)
        self.table.clicked.connect(self._on_chosen)
        self.table.activated.connect(self._on_chosen)
        self.setWidget(self.table)
        self.menu = QMenu(self)
        self.menu.addAction(tr("Select &Every Place"), self._select_places)
        self.menu.addAction(tr("Show &Source"), self._show_source)
        self.menu.addAction(tr("&Copy"), lambda: _copy([self._current]))
        self.menu.addAction(tr("Copy &All"), lambda: _copy(self.model.findings))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(self._on_menu_request)

    def on_derived(self) -> None:
        session = self.session
        if session is None or session.findings != self.model.findings:
            self.menu.close()
        self.model.show_findings(session.findings if session else ())
        if session is None:
            self.setWindowTitle(tr("Findings"))
        elif session.checking or session.fault or session.unchecked:
            self.setWindowTitle(
                tr("Findings (checking…)") if session.checking else tr("Findings (out of date)")
            )
        else:
            self.setWindowTitle(tr("Findings ({})").format(len(session.findings) or tr("none")))

    @property
    def _current(self) -> Finding:
        return self.model.findings[self.table.currentIndex().row()]

    def _on_menu_request(self, at: QPoint) -> None:
        if self.table.currentIndex().isValid():
            for action in self.menu.actions()[:2]:
                action.setEnabled(bool(self._current.path))
            self.menu.popup(self.table.viewport().mapToGlobal(at))

    def _select_places(self) -> None:
        if self.session:
            self.session.select(self._current.path, *self._current.also)

    def _show_source(self) -> None:
        if self.session:
            self.session.select(self._current.path)
            self.source_requested.emit()

    def _on_chosen(self, index: QModelIndex) -> None:
        finding = self.model.findings[index.row()]
        if self.session and finding.path:
            # Each further click goes on to the next place of a finding that has several.
            places = [finding.path, *finding.also]
            at = places.index(self.session.current) + 1 if self.session.current in places else 0
            self.session.select(places[at % len(places)])
        if self.session:
            self.session.finding_chosen.emit(finding)


def _copy(findings: Sequence[Finding]) -> None:
    rows = ((each.severity.value, each.message, each.path or "", str(each.line or "")) for each in findings)
    QApplication.clipboard().setText("\n".join("\t".join(row) for row in rows))
