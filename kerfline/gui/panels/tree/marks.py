"""Marks the tree's rows that are hidden, isolated or ghosted in the 3D view, and gives them their eyes."""

from PySide6.QtCore import QRect
from PySide6.QtGui import QIcon, QPainter, QPalette
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTreeView

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.model_index import ModelIndex
from kerfline.gui.panels.tree.model import TreeModel
from kerfline.gui.text import tr
from kerfline.gui.widgets.style import icon

_EYE, _EYE_ROOM = 16, 24


class TreeMarks(QStyledItemDelegate):
    def __init__(self, session: Session, model: TreeModel, tree: QTreeView) -> None:
        super().__init__(tree)
        self._session, self._presenter, self._model, self._tree = session, session.presenter, model, tree
        self._presenter.asked.connect(tree.viewport().update)

    def eye(self, index: ModelIndex) -> QRect:
        """At the right end of a row; empty if it has none."""
        content, path = self._session.document.content, self._model.path_at(index)
        if path not in content.nodes or not content.can_hide(path):
            return QRect()
        row = self._tree.visualRect(index)
        return QRect(row.right() + 1 - _EYE_ROOM, row.top(), _EYE_ROOM, row.height())

    def toggle(self, index: ModelIndex) -> None:
        """What is hidden with its wall comes back alone: the rest of the wall stays hidden."""
        hidden, path = set(self._presenter.wanted.hidden), self._model.path_at(index)
        if not self._is_hidden(index):
            self._presenter.ask(hidden=frozenset(hidden | {path}))
            return
        content, route = self._session.document.content, self._model.route_of(index)
        for above in route:
            if above in hidden:
                hidden.remove(above)
                hidden.update(filter(content.can_hide, self._model.rows(above)))
        self._presenter.ask(hidden=frozenset(hidden - {path}))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        if (eye := self.eye(index)).isEmpty():
            super().paint(painter, option, index)
            return
        narrow = QStyleOptionViewItem(option)
        narrow.rect = option.rect.adjusted(0, 0, -_EYE_ROOM, 0)
        super().paint(painter, narrow, index)
        box = QRect(0, 0, _EYE, _EYE)
        box.moveCenter(eye.center())
        if self._is_hidden(index):
            icon("eye-shut").paint(painter, box)
        else:
            icon("eye").paint(painter, box, mode=QIcon.Mode.Disabled)

    def initStyleOption(self, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().initStyleOption(option, index)
        path, wanted = self._model.path_at(index), self._presenter.wanted
        if path in wanted.hidden or path in wanted.ghosted:
            option.text = f"({tr('hidden') if path in wanted.hidden else tr('ghosted')}) {option.text}"
            option.palette.setColor(QPalette.ColorRole.Text, option.palette.placeholderText().color())
        elif path in wanted.isolated:
            option.text = f"({tr('isolated')}) {option.text}"

    def _is_hidden(self, index: ModelIndex) -> bool:
        return not self._presenter.wanted.hidden.isdisjoint(
            [*self._model.route_of(index), self._model.path_at(index)]
        )
