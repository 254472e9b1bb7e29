"""Marks the tree's rows that are hidden, isolated or ghosted in the 3D view."""

from collections.abc import Callable

from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTreeView

from kerfline.gui.documents.presenter import Presenter
from kerfline.gui.panels.model_index import ModelIndex
from kerfline.gui.text import tr


class TreeMarks(QStyledItemDelegate):
    def __init__(self, presenter: Presenter, path_at: Callable[[ModelIndex], str], tree: QTreeView) -> None:
        super().__init__(tree)
        self._presenter, self._path_at = presenter, path_at
        presenter.asked.connect(tree.viewport().update)

    def initStyleOption(self, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().initStyleOption(option, index)
        path, wanted = self._path_at(index), self._presenter.wanted
        if path in wanted.hidden or path in wanted.ghosted:
            option.text = f"({tr('hidden') if path in wanted.hidden else tr('ghosted')}) {option.text}"
            option.palette.setColor(QPalette.ColorRole.Text, option.palette.placeholderText().color())
        elif path in wanted.isolated:
            option.text = f"({tr('isolated')}) {option.text}"
