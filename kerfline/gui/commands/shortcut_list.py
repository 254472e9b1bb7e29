"""The list of keys, read from the menus so that it cannot go stale."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QMenu,
    QMenuBar,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from kerfline.gui.text import tr


class ShortcutList(QDialog):
    def __init__(self, bar: QMenuBar, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Keyboard Shortcuts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = QTreeWidget()
        self.list.setHeaderLabels([tr("Command"), tr("Keys")])
        sections = {top.iconText(): list(_keys_in(top)) for top in bar.actions()} | _other_keys()
        for title, rows in sections.items():
            if rows:
                QTreeWidgetItem(self.list, [title]).addChildren([QTreeWidgetItem(list(row)) for row in rows])
        self.list.expandAll()
        self.list.setColumnWidth(0, 330)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self.list)
        column.addWidget(buttons)
        self.resize(580, 600)


def _keys_in(action: QAction) -> Iterator[tuple[str, str]]:
    if isinstance(menu := action.menu(), QMenu):
        for each in menu.actions():
            yield from _keys_in(each)
    elif not action.shortcut().isEmpty():
        yield action.iconText(), action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


def _other_keys() -> dict[str, list[tuple[str, str]]]:
    return {
        tr("In a field"): [
            (tr("Make the change"), tr("Enter")),
            (tr("Take back what was typed or stepped"), tr("Esc")),
            (tr("Step a number"), tr("Up, Down")),
            (tr("Step ten times as far, or a tenth"), tr("with Shift, with Ctrl")),
        ],
        tr("In a list"): [
            (tr("Select all"), tr("Ctrl+A")),
            (tr("Extend the selection"), tr("Shift+Up, Shift+Down")),
            (tr("Context menu"), tr("Menu")),
        ],
    }
