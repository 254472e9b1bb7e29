"""The sheets as they will be printed. Only the one in view is painted, so hundreds open at once."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPushButton,
    QSlider,
    QVBoxLayout,
    QWidget,
)

from kerfline.gui.sheets.sheet_view import SheetView
from kerfline.gui.text import label, tr
from kerfline.model.sheet.page import Sheet


class PrintPreview(QDialog):
    """Accepting it asks for the print."""

    def __init__(self, sheets: Sequence[Sheet], parent: QWidget) -> None:
        super().__init__(parent)
        self._sheets = sheets
        self.setWindowTitle(tr("Print Preview"))
        self.view, self.place = SheetView(), label()
        self.pages = QSlider(Qt.Orientation.Horizontal)
        self.pages.setRange(1, len(sheets))
        self.pages.setAccessibleName(tr("Page"))
        self.pages.setEnabled(len(sheets) > 1)
        self.pages.valueChanged.connect(self._show_page)
        self.place.setMinimumWidth(self.fontMetrics().horizontalAdvance(self._caption(len(sheets))))
        self._back = self._turner(tr("Previous"), Qt.Key.Key_PageUp, -1)
        self._next = self._turner(tr("Next"), Qt.Key.Key_PageDown, 1)
        self._arrange()
        self._show_page(1)

    def _arrange(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.addButton(tr("&Print…"), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        row = QHBoxLayout()
        for widget in (self._back, self._next, self.pages, self.place, buttons):
            row.addWidget(widget, int(widget is self.pages))
        column = QVBoxLayout(self)
        column.addWidget(self.view, 1)
        column.addLayout(row)
        self.resize(1000, min(760, self.screen().availableSize().height() - 60))

    def _turner(self, title: str, key: Qt.Key, step: int) -> QPushButton:
        button = QPushButton(title, autoDefault=False)
        button.setShortcut(QKeySequence(key))
        button.clicked.connect(lambda: self.pages.setValue(self.pages.value() + step))
        return button

    def _caption(self, number: int) -> str:
        return tr("Page {} of {}").format(number, len(self._sheets))

    def _show_page(self, number: int) -> None:
        self.view.show_sheets([self._sheets[number - 1]])
        self.place.setText(self._caption(number))
        self._back.setEnabled(number > 1)
        self._next.setEnabled(number < len(self._sheets))
