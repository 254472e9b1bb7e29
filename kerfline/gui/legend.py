"""The boxes of text in the 3D view: what its colours mean, and its notice."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from kerfline.model.scene import Colour

_MARGIN, _PADDING = 12, 8


def paint(painter: QPainter, room: QRect, entries: Sequence[tuple[Colour, str]]) -> None:
    """In the lower left corner."""
    if not entries:
        return
    metrics = painter.fontMetrics()
    line = metrics.height() + 2
    width = max(metrics.horizontalAdvance(text) for _, text in entries) + line + 2 * _PADDING
    height = line * len(entries) + 2 * _PADDING
    left, top = room.left() + _MARGIN, room.bottom() - _MARGIN - height
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(40, 45, 55, 210))
    painter.drawRoundedRect(left, top, width, height, 6, 6)
    painter.setPen(QColor("white"))
    for row, (colour, text) in enumerate(entries):
        x, y = left + _PADDING, top + _PADDING + row * line
        painter.fillRect(x, y + 3, line - 6, line - 6, QColor.fromRgbF(*colour))
        painter.drawText(QRect(x + line, y, width, line), Qt.AlignmentFlag.AlignVCenter, text)


def paint_notice(painter: QPainter, view: QRect, notice: str, alarming: bool) -> None:
    """In the upper left corner, clear of the cube."""
    room = QRectF(22, 18, max(view.width() - 180, 120), view.height())
    text = painter.boundingRect(room, Qt.TextFlag.TextWordWrap, notice)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor("#b3261e") if alarming else QColor(40, 45, 55, 210))
    painter.drawRoundedRect(text.adjusted(-10, -6, 10, 6), 6, 6)
    painter.setPen(QColor("white"))
    painter.drawText(room, Qt.TextFlag.TextWordWrap, notice)
