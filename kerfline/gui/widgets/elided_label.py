"""A text on one line, which says so when it does not fit."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel

from kerfline.gui.text import tooltip


class ElidedLabel(QLabel):
    """Ends in "…" where it is cut, and then has the whole text as its tooltip."""

    def __init__(self, role: str) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText)
        self.setProperty("role", role)

    def minimumSizeHint(self) -> QSize:
        return QSize(1, super().minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            self.setToolTip(tooltip(self.text()) if self.sizeHint().width() > self.width() else "")
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        elided = self.fontMetrics().elidedText
        lines = (elided(line, Qt.TextElideMode.ElideRight, self.width()) for line in self.text().split("\n"))
        with QPainter(self) as painter:
            painter.drawText(self.rect(), self.alignment(), "\n".join(lines))
