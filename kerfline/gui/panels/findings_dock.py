"""The findings of the document in front. A click selects the node."""

import math
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import (
    QApplication,
    QHeaderView,
    QMenu,
    QSizePolicy,
    QTextEdit,
    QTreeView,
    QVBoxLayout,
    QWidget,
)

from kerfline.gui.panels.dock import Dock
from kerfline.gui.panels.model_index import TOP, ModelIndex
from kerfline.gui.text import tooltip, tr
from kerfline.gui.widgets.style import icon
from kerfline.model.finding import Finding
from kerfline.model.node import Node

_LEAST_LINES = 5
_WIDEST_NAME = 220
_SLACK = 12
"""Pixels that a scroll bar may yet take from the row."""


class FindingsModel(QAbstractTableModel):
    findings: Sequence[Finding] = ()
    nodes: Mapping[str, Node] = MappingProxyType({})
    """Those that are named by their labels: none while the file's structure is shown."""

    def show_findings(self, findings: Sequence[Finding]) -> None:
        self.beginResetModel()
        self.findings = findings
        self.endResetModel()

    def rowCount(self, parent: ModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(self.findings)

    def columnCount(self, parent: ModelIndex = TOP) -> int:
        return 3

    def name_of(self, path: str | None) -> str:
        """Its label, or else its path: an edit may have taken the node away."""
        node = self.nodes.get(path or "")
        return node.label if node else path or ""

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return (
            (tr("Message"), tr("Node"), tr("Line"))[section] if role == Qt.ItemDataRole.DisplayRole else None
        )

    def data(self, index: ModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        finding = self.findings[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return (finding.message, self.name_of(finding.path), str(finding.line or ""))[index.column()]
        if role == Qt.ItemDataRole.DecorationRole and index.column() == 0:
            return icon(finding.severity.value)
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(finding.message, f"{finding.severity.value}: {finding.code}")
        return None


class _Message(QTextEdit):
    """As high as its text, up to `room`; beyond that it scrolls."""

    def __init__(self) -> None:
        super().__init__(readOnly=True, tabChangesFocus=True)
        self.setObjectName("message")
        self.setAccessibleName(tr("The whole message"))
        self.hide()

    def show_text(self, text: str, width: int, room: int) -> None:
        if text != self.toPlainText():
            self.setPlainText(text)
        measure = self.document().clone()
        measure.setTextWidth(width - 2 * self.frameWidth())
        needed = math.ceil(measure.size().height()) + 2 * self.frameWidth()
        scrolling = (
            Qt.ScrollBarPolicy.ScrollBarAsNeeded if needed > room else Qt.ScrollBarPolicy.ScrollBarAlwaysOff
        )
        self.setVerticalScrollBarPolicy(scrolling)
        self.setFixedHeight(min(needed, room))
        self.setVisible(bool(text))


class FindingsDock(Dock):
    source_requested = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Findings"))
        self.model = FindingsModel(self)
        self.table = QTreeView(rootIsDecorated=False, uniformRowHeights=True)
        self.table.setModel(self.model)
        self.table.setObjectName("findings")
        self.table.setAccessibleName(tr("Findings"))
        self.message = _Message()
        self._longest = ""
        self._arrange()
        self.table.selectionModel().currentChanged.connect(self._show_message)
        self.table.header().sectionResized.connect(self._show_message)
        self.table.clicked.connect(self._on_chosen)
        self.table.activated.connect(self._on_chosen)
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
        self._show_findings(session.findings if session else ())
        self._name_nodes()
        if session is None:
            self.setWindowTitle(tr("Findings"))
        elif session.checking or session.fault or session.unchecked:
            self.setWindowTitle(
                tr("Findings (checking…)") if session.checking else tr("Findings (out of date)")
            )
        else:
            self.setWindowTitle(tr("Findings ({})").format(len(session.findings) or tr("none")))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._show_message()

    def _name_nodes(self) -> None:
        model = self.model
        model.nodes = self.session.document.nodes if self.session and not self.show_structure else {}
        longest = max((model.name_of(each.path) for each in model.findings), key=len, default="")
        if longest != self._longest:  # Otherwise a width that the user has dragged stays.
            self._longest = longest
            needed = max(map(self.fontMetrics().horizontalAdvance, (longest, tr("Node"))))
            self.table.header().resizeSection(1, min(needed + 20, _WIDEST_NAME))
        self.table.viewport().update()

    def _arrange(self) -> None:
        header = self.table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.resizeSection(2, 60)
        self.table.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.setWidget(body := QWidget())
        # Of the whole, so that a message takes its room from the list and never resizes the picture.
        body.setMinimumSize(120, _LEAST_LINES * self._line_height)
        body.setFocusProxy(self.table)
        column = QVBoxLayout(body)
        column.setSizeConstraint(QVBoxLayout.SizeConstraint.SetNoConstraint)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.table, 1)
        column.addWidget(self.message)

    @property
    def _line_height(self) -> int:
        return self.fontMetrics().height() + 6

    def _show_findings(self, findings: Sequence[Finding]) -> None:
        """The chosen one stays so, if it is still among them."""
        if findings == self.model.findings:
            return
        chosen = self._current if self.table.currentIndex().isValid() else None
        self.model.show_findings(findings)
        if chosen in findings:
            self.table.setCurrentIndex(self.model.index(findings.index(chosen), 0))
        self._show_message()

    def _show_message(self) -> None:
        """Below the list, if the chosen row cuts it short."""
        index, body = self.table.currentIndex(), self.widget()
        cut = index.isValid() and (
            "\n" in self._current.message
            or self.table.sizeHintForIndex(index.siblingAtColumn(0)).width()
            > self.table.columnWidth(0) - _SLACK
        )
        room = max(body.height() - self.table.header().height() - self._line_height, self._line_height)
        self.message.show_text(self._current.message if cut else "", body.width(), room)
        # Under a pressed button the rows must keep still, or the click would end on another.
        if cut and not QApplication.mouseButtons():
            QTimer.singleShot(0, self, lambda: self.table.scrollTo(self.table.currentIndex()))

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
        self._show_message()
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
