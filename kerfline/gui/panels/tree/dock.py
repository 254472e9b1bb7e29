"""The tree of the document in front."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QMouseEvent, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTreeView

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.dock import Dock, page
from kerfline.gui.panels.tree.expansion import Expansion
from kerfline.gui.panels.tree.filter import TreeFilter
from kerfline.gui.panels.tree.marks import TreeMarks
from kerfline.gui.panels.tree.model import TreeModel
from kerfline.gui.text import tr
from kerfline.gui.widgets.selection_keys import give_selection_keys

_ROWS_AT_FIRST = 30
_MOST_MIRRORED = 300


class NodeTree(QTreeView):
    """One for each session, so that each keeps its expansion and its scrolling."""

    menu_requested = Signal(QPoint)

    def __init__(self, session: Session, structure: bool) -> None:
        super().__init__(headerHidden=True, uniformRowHeights=True, indentation=16)
        self._session = session
        self._following = False
        self._piece: str | None = None
        self._on_eye = False
        self.nodes = TreeModel(session.document.content, self, structure)
        self.setModel(self.nodes)
        self.setSelectionMode(QTreeView.SelectionMode.ExtendedSelection)
        self.setAccessibleName(tr("Tree"))
        give_selection_keys(self)
        self.marks = TreeMarks(session, self.nodes, self)
        self.setItemDelegate(self.marks)
        self._open_first_levels()
        if first := session.document.content.first_step():
            index = self.nodes.index_of(first)
            while (index := self.nodes.parent(index)).isValid():
                self.expand(index)
        self.selectionModel().selectionChanged.connect(self._on_rows_selected)
        session.changed.connect(self._on_changed)
        session.selected.connect(self._on_selected)
        self.clicked.connect(self._on_clicked)
        Expansion(self, self.nodes, session)
        self._on_selected()

    @property
    def paths(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.nodes.path_at(index) for index in self.selectedIndexes()))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.menu_requested.emit(event.globalPos())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._toggled(event):
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not (self._on_eye and event.buttons()):
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if not self._on_eye:
            super().mouseReleaseEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._toggled(event):
            return
        at = event.position().toPoint()
        index, session = self.indexAt(at), self._session
        piece = index.isValid() and session.document.content.pieces.is_piece(self.nodes.path_at(index))
        if piece and event.button() == Qt.MouseButton.LeftButton and self.visualRect(index).contains(at):
            session.open_piece(self.nodes.path_at(index))
            self.expand(index)
        else:
            super().mouseDoubleClickEvent(event)

    def _toggled(self, event: QMouseEvent) -> bool:
        """Whether the press was on an eye, which leaves the selection as it is."""
        index = self.indexAt(at := event.position().toPoint())
        left = event.button() == Qt.MouseButton.LeftButton
        self._on_eye = left and index.isValid() and self.marks.eye(index).contains(at)
        if self._on_eye:
            self.marks.toggle(index)
        return self._on_eye

    def paintEvent(self, event: QPaintEvent) -> None:
        # Only those in sight: laying all rows out again after an edit takes long where there are thousands.
        index = self.indexAt(QPoint(0, 0))
        while index.isValid() and self.visualRect(index).top() < self.viewport().height():
            self.nodes.review(index)
            index = self.indexBelow(index)
        super().paintEvent(event)

    def _open_first_levels(self) -> None:
        level, shown = [self.nodes.index(0, 0)], 0
        while level:
            for index in level:
                self.expand(index)
            level = [self.nodes.index(row, 0, at) for at in level for row in range(self.nodes.rowCount(at))]
            shown += len(level)
            if shown > _ROWS_AT_FIRST or shown + sum(map(self.nodes.rowCount, level)) > _ROWS_AT_FIRST:
                break

    def _on_rows_selected(self) -> None:
        if not self._following:
            index = next(reversed(self.selectedIndexes()), QModelIndex())
            self._session.select(*self.paths, route=self.nodes.route_of(index))

    def _on_clicked(self) -> None:
        """The row may have been lit in place of a node that has none."""
        if len(self._session.selection) == 1 and self.paths != self._session.selection:
            self._on_rows_selected()

    def _on_changed(self) -> None:
        self._following = True
        self.nodes.show_content(self._session.document.content)
        self._following = False
        self._on_selected()
        self.viewport().update()

    def _on_selected(self) -> None:
        selection = self._session.selection
        self.nodes.marked = frozenset()
        self.viewport().update()
        piece, self._piece = self._piece, self._session.piece
        if set(self.paths) == set(selection) and (piece == self._piece or self.nodes.structure):
            return
        self.nodes.marked = frozenset(selection[:-_MOST_MIRRORED])
        index, rows = QModelIndex(), QItemSelection()
        for path in selection[-_MOST_MIRRORED:]:
            if self.nodes.structure:
                index = self.nodes.index_of(path)
            else:
                index = self.nodes.index_by(self._session.way_to(path))
            rows.select(index, index)
        self._following = True
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.selectionModel().select(rows, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        if not self.viewport().rect().intersects(self.visualRect(index)):
            self.scrollTo(index, QTreeView.ScrollHint.PositionAtCenter)
        self._following = False


class TreeDock(Dock):
    area = Qt.DockWidgetArea.LeftDockWidgetArea
    extent = 290
    menu_requested = Signal(QPoint)

    def __init__(self) -> None:
        super().__init__(tr("Tree"))
        self._trees: dict[Session, NodeTree] = {}
        self._stack = QStackedWidget()
        self.filter = TreeFilter()
        self.filter.matches.menu_requested.connect(self.menu_requested)
        self.filter.switched.connect(self._on_filter_switch)
        self._stack.addWidget(self.filter.matches)
        bar = QHBoxLayout()
        bar.addWidget(self.filter)
        self.setWidget(page(bar, self._stack))

    @property
    def tree(self) -> NodeTree | None:
        return self._trees.get(self.session) if self.session else None

    def follow(self, session: Session | None) -> None:
        self.filter.follow(session)
        super().follow(session)
        if session and session not in self._trees:
            self._trees[session] = NodeTree(session, self.show_structure)
            self._trees[session].menu_requested.connect(self.menu_requested)
            self._stack.addWidget(self._trees[session])
            session.closed.connect(lambda: self._forget(session))
        self._on_filter_switch()

    def switch_structure(self, shown: bool) -> None:
        self.show_structure = shown
        for session in list(self._trees):
            self._forget(session)
        self.follow(self.session)

    def on_changed(self) -> None:
        self.filter.refresh()

    def on_selected(self) -> None:
        self.filter.matches.show_selection()

    def _on_filter_switch(self) -> None:
        shown = self.tree if self.tree and not self.filter.active else self.filter.matches
        self._stack.setCurrentWidget(shown)
        self.widget().setFocusProxy(shown)

    def _forget(self, session: Session) -> None:
        if tree := self._trees.pop(session, None):
            self._stack.removeWidget(tree)
            tree.deleteLater()
