"""A document's sheets on screen, one below the other."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QWidget

from kerfline.gui.text import tr
from kerfline.gui.widgets.selection_keys import give_selection_keys
from kerfline.model.sheet.page import Sheet, Source
from kerfline.render.sheets.painter import paint_sheet, rectangle

_GAP_MM = 12
_MARGIN_PIXELS = 16
_ZOOM_LIMITS = (0.05, 80.0)
_ZOOM_PER_NOTCH = 1.2
_SELECTION = QColor(255, 170, 40, 70)
_HOVER = QColor(60, 140, 255, 50)


class SheetView(QWidget):
    """The wheel zooms to the cursor, dragging pans, a click picks a field."""

    picked = Signal(str, str)
    """A node's path and a field's name."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._sheets: Sequence[Sheet] = ()
        self._zoom = 1.0
        self._origin = QPointF()
        self._fitted = True
        self._selected: str | None = None
        self._hovered: Source | None = None
        self._grip: QPointF | None = None
        self._dragging = False
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(tr("Drawing sheet"))
        give_selection_keys(self)

    def show_sheets(self, sheets: Sequence[Sheet]) -> None:
        """Zoom and position stay, unless the paper changes."""
        before = [(sheet.width, sheet.height) for sheet in self._sheets[:1]]
        self._sheets = sheets
        if before != [(sheet.width, sheet.height) for sheet in self._sheets[:1]]:
            self.fit()
        self.update()

    def fit(self) -> None:
        """Shows the first sheet whole, and keeps it so until the user zooms or pans."""
        self._fitted = True
        if self._sheets:
            sheet = self._sheets[0]
            across, down = (max(side - 2 * _MARGIN_PIXELS, 1) for side in (self.width(), self.height()))
            self._zoom = min(across / sheet.width, down / sheet.height)
            spare = QPointF(self.width(), self.height()) - QPointF(sheet.width, sheet.height) * self._zoom
            self._origin = spare / 2
        self.update()

    def select(self, path: str | None) -> None:
        """Tints a node's fields, and pans to them if none is in view."""
        self._selected = path
        boxes = [box for box, source in self.field_boxes() if source.path == path]
        if boxes and self.isVisible() and not any(box.intersects(self.rect()) for box in boxes):
            self._pan(QRectF(self.rect()).center() - boxes[0].center())
        self.update()

    def paper_transform(self) -> QTransform:
        """From millimetres on the first sheet to the widget's coordinates."""
        return QTransform(self._zoom, 0, 0, self._zoom, self._origin.x(), self._origin.y())

    def sizeHint(self) -> QSize:
        return QSize(840, 600)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().color(QPalette.ColorRole.Window).darker(125))
            for sheet, paper in self._papers():
                if paper.intersects(event.rect()):
                    painter.fillRect(paper.translated(3, 3), QColor(0, 0, 0, 60))
                    painter.fillRect(paper, Qt.GlobalColor.white)
                    painter.translate(paper.topLeft())
                    painter.scale(self._zoom, self._zoom)
                    self._paint_tints(painter, sheet)
                    paint_sheet(painter, sheet)
                    painter.resetTransform()

    def stop_fitting(self) -> None:
        """The sheet keeps its size and place when the view is resized, as it does after zooming."""
        self._fitted = False

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        least, most = _ZOOM_LIMITS
        zoom = min(max(self._zoom * _ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), least), most)
        shift = (event.position() - self._origin) * (1 - zoom / self._zoom)
        self._zoom = zoom
        self._pan(shift)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip, self._dragging = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None:
            self._hover(self._source_at(event.position()))
            return
        shift = event.position() - self._grip
        if self._dragging or shift.manhattanLength() >= QApplication.startDragDistance():
            self._grip, self._dragging = event.position(), True
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
            self._pan(shift)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        clicked = (
            self._grip is not None and not self._dragging and event.button() == Qt.MouseButton.LeftButton
        )
        self._grip = None
        source = self._source_at(event.position())
        self._hover(source)
        if clicked and source:
            self.picked.emit(source.path, source.field)

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def _paint_tints(self, painter: QPainter, sheet: Sheet) -> None:
        for each in sheet.field_boxes:
            if each.source.path == self._selected:
                painter.fillRect(rectangle(each.box), _SELECTION)
            if each.source == self._hovered:
                painter.fillRect(rectangle(each.box), _HOVER)

    def _hover(self, source: Source | None) -> None:
        self.setCursor(Qt.CursorShape.PointingHandCursor if source else Qt.CursorShape.ArrowCursor)
        if source != self._hovered:
            self._hovered = source
            self.update()

    def _pan(self, shift: QPointF) -> None:
        self._origin += shift
        self._fitted = False
        self.update()

    def _papers(self) -> Iterator[tuple[Sheet, QRectF]]:
        top = self._origin.y()
        for sheet in self._sheets:
            yield sheet, QRectF(self._origin.x(), top, sheet.width * self._zoom, sheet.height * self._zoom)
            top += (sheet.height + _GAP_MM) * self._zoom

    def field_boxes(self) -> Iterator[tuple[QRectF, Source]]:
        """In the widget's coordinates."""
        for sheet, paper in self._papers():
            for each in sheet.field_boxes:
                box = rectangle(each.box)
                yield (
                    QRectF(paper.topLeft() + box.topLeft() * self._zoom, box.size() * self._zoom),
                    each.source,
                )

    def _source_at(self, position: QPointF) -> Source | None:
        for sheet, paper in self._papers():
            if paper.contains(position):
                point = (position - paper.topLeft()) / self._zoom
                return sheet.source_at(point.x(), point.y())
        return None
