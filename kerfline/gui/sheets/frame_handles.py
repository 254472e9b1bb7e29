"""Lies over the first sheet while its fields are edited, and takes the left mouse button."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QApplication, QWidget

from kerfline.gui.sheets.sheet_view import SheetView
from kerfline.model.sheet.page import Box
from kerfline.render.sheets.painter import rectangle

_GRIP_PIXELS = 5
_LEAST_MM = 2
_FIELD, _CHOSEN = QColor(40, 120, 230), QColor(240, 140, 0)
_DELETE_KEYS = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class FrameHandles(QWidget):
    """Fields go by their index in `show_boxes`. Boxes are in mm."""

    chosen = Signal(int)
    """-1 for none."""
    drawn = Signal(object)
    cell_chosen = Signal(float, float)
    reshaped = Signal(object)
    removed = Signal()

    def __init__(self, view: SheetView) -> None:
        super().__init__(view)
        self._view = view
        self._boxes: list[QRectF] = []
        self._fixed = 0
        self._current = -1
        self._start: QPointF | None = None
        self._corner: QPointF | None = None
        """What stays put while a box is drawn or resized."""
        self._dragged: QRectF | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        view.installEventFilter(self)

    def show_boxes(self, fixed: Sequence[Box], movable: Sequence[Box], current: int) -> None:
        self._boxes = [rectangle(box) for box in (*fixed, *movable)]
        self._fixed, self._current = len(fixed), current
        self.setGeometry(self._view.rect())
        self.update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.setGeometry(self._view.rect())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for index, box in enumerate(self._boxes):
                if index != self._current:
                    self._paint_box(painter, box, _FIELD, grips=False)
            if self._dragged or self._current >= 0:
                box = self._dragged or self._boxes[self._current]
                self._paint_box(painter, box, _CHOSEN, grips=self._current >= self._fixed)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            event.ignore()
            return
        self._start = event.position()
        self._corner = self._opposite_corner(self._start)
        if self._corner is None:
            self.chosen.emit(self._index_at(self._start))
            self._corner = self._on_paper(self._start) if self._current < 0 else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._start is None:
            self.setCursor(self._cursor_at(event.position()))
            event.setAccepted(not event.buttons())
            return
        far = (event.position() - self._start).manhattanLength() >= QApplication.startDragDistance() / 2
        if not (far or self._dragged):
            return
        point = self._on_paper(event.position())
        if self._corner is not None:
            self._dragged = QRectF(self._corner, point).normalized()
        elif self._current >= self._fixed:
            self._dragged = self._boxes[self._current].translated(point - self._on_paper(self._start))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.setAccepted(self._start is not None)
        box, self._start, self._dragged = self._dragged, None, None
        if box is not None and min(box.width(), box.height()) >= _LEAST_MM:
            sides = (round(each, 1) for each in (box.x(), box.y(), box.width(), box.height()))
            (self.drawn if self._current < 0 else self.reshaped).emit(Box(*sides))
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._index_at(event.position()) < 0:
            point = self._on_paper(event.position())
            self.cell_chosen.emit(point.x(), point.y())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _DELETE_KEYS:
            self.removed.emit()
        else:
            event.ignore()

    def _paint_box(self, painter: QPainter, box: QRectF, colour: QColor, grips: bool) -> None:
        shown = self._view.paper_transform().mapRect(box)
        painter.setPen(QPen(colour, 1))
        painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 35))
        painter.drawRect(shown)
        for corner in _corners(shown) if grips else ():
            painter.fillRect(QRectF(corner - QPointF(3, 3), corner + QPointF(3, 3)), colour)

    def _on_paper(self, position: QPointF) -> QPointF:
        return self._view.paper_transform().inverted()[0].map(position)

    def _index_at(self, position: QPointF) -> int:
        point = self._on_paper(position)
        return max((index for index, box in enumerate(self._boxes) if box.contains(point)), default=-1)

    def _opposite_corner(self, position: QPointF) -> QPointF | None:
        corners = _corners(self._boxes[self._current]) if self._current >= self._fixed else []
        for index, corner in enumerate(corners):
            if (self._view.paper_transform().map(corner) - position).manhattanLength() <= 2 * _GRIP_PIXELS:
                return corners[index - 2]
        return None

    def _cursor_at(self, position: QPointF) -> Qt.CursorShape:
        if (corner := self._opposite_corner(position)) is not None:
            diagonal = self._on_paper(position) - corner
            falling = diagonal.x() * diagonal.y() > 0
            return Qt.CursorShape.SizeFDiagCursor if falling else Qt.CursorShape.SizeBDiagCursor
        if (index := self._index_at(position)) < 0:
            return Qt.CursorShape.CrossCursor
        return Qt.CursorShape.SizeAllCursor if index >= self._fixed else Qt.CursorShape.PointingHandCursor


def _corners(box: QRectF) -> list[QPointF]:
    return [box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()]
