"""The boxes of text in the 3D view: what its colours mean, and its notice."""

from collections.abc import Sequence

from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from kerfline.model.scene import Colour

_MARGIN, _PADDING = 12, 8
_GROUND, _ALARM = QColor(40, 45, 55, 210), QColor("#b3261e")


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
    painter.setBrush(_GROUND)
    painter.drawRoundedRect(left, top, width, height, 6, 6)
    painter.setPen(QColor("white"))
    for row, (colour, text) in enumerate(entries):
        x, y = left + _PADDING, top + _PADDING + row * line
        painter.fillRect(x, y + 3, line - 6, line - 6, QColor.fromRgbF(*colour))
        painter.drawText(QRect(x + line, y, width, line), Qt.AlignmentFlag.AlignVCenter, text)


def paint_notice(painter: QPainter, view: QRect, notice: str, alarming: bool) -> None:
    """In the upper left corner, clear of the cube."""
    room = QRectF(22, 18, max(view.width() - 180, 120), view.height())
    paint_box(painter, room, Qt.TextFlag.TextWordWrap, notice, alarming)


def paint_box(painter: QPainter, room: QRectF, flags: int, text: str, alarming: bool) -> QRectF:
    """Returns the box, which is as large as the text needs."""
    painter.setPen(QColor("white"))  # Without a pen, Qt measures no text.
    box = painter.boundingRect(room, flags, text).adjusted(-10, -6, 10, 6)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_ALARM if alarming else _GROUND)
    painter.drawRoundedRect(box, 6, 6)
    painter.setPen(QColor("white"))
    painter.drawText(room, flags, text)
    return box
