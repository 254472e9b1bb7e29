"""The one painter of sheets, for screen, printer and PDF."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from kerfline.model.sheet.page import Align, Box, Line, Sheet, Text
from kerfline.render.sheet_text import LINE_PITCH, capital_height, fitted, sheet_font, sheet_metrics

_INK = QColor(0, 0, 0)
_FAINT_INK = QColor(80, 80, 80)


def rectangle(box: Box) -> QRectF:
    return QRectF(box.left, box.top, box.width, box.height)


def paint_sheet(painter: QPainter, sheet: Sheet) -> None:
    """The painter's unit must be the millimetre, and its origin the paper's top left corner."""
    painter.save()
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    for mark in sheet.marks:
        if isinstance(mark, Line):
            _paint_line(painter, mark)
        elif isinstance(mark, Text):
            _paint_text(painter, mark)
    painter.restore()


def _paint_line(painter: QPainter, line: Line) -> None:
    pen = QPen(_INK, line.width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
    painter.setPen(QPen(Qt.PenStyle.NoPen) if line.filled else pen)
    painter.setBrush(_INK if line.filled else Qt.BrushStyle.NoBrush)
    points = QPolygonF([QPointF(x, y) for x, y in line.points])
    if line.closed:
        painter.drawPolygon(points)
    else:
        painter.drawPolyline(points)


def _paint_text(painter: QPainter, text: Text) -> None:
    fit, box = fitted(text), text.box
    scale = fit.height / capital_height(text.bold)
    pitch = LINE_PITCH * fit.height
    baseline = box.top + (box.height - pitch * (len(fit.lines) - 1) + fit.height) / 2
    painter.setPen(_FAINT_INK if text.faint else _INK)
    painter.setFont(sheet_font(text.bold))
    for number, words in enumerate(fit.lines):
        spare = box.width - scale * sheet_metrics(text.bold).horizontalAdvance(words)
        painter.save()
        painter.translate(
            box.left + (spare / 2 if text.align is Align.CENTRE else 0), baseline + number * pitch
        )
        painter.scale(scale, scale)
        painter.drawText(QPointF(), words)
        painter.restore()
