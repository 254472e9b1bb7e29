"""What goes with a piece that lies alone: the list of its cuts, and the names of its sides."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from kerfline.gui.documents.session import Session
from kerfline.gui.text import label, node_title, tr
from kerfline.gui.viewport.dimension_painter import DimensionPainter
from kerfline.gui.widgets.selection_keys import give_selection_keys
from kerfline.gui.widgets.style import kind_icon
from kerfline.model.pieces import PieceDetails

_FACING, _AVERTED = QColor("#37474f"), QColor("#8a939b")
_ROWS = 5


class PieceBar(QWidget):
    def __init__(self, session: Session, view: QWidget) -> None:
        super().__init__(view)
        self._session, self._view = session, view
        self._listed: PieceDetails | None = None
        self.title = label(role="title")
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.count = label(role="muted")
        self.back = _button(tr("Back"), tr("Back to the whole (Esc)"))
        self.previous = _button(tr("Previous"), tr("The previous piece (Page Up)"))
        self.next = _button(tr("Next"), tr("The next piece (Page Down)"))
        self.cuts = QListWidget()
        give_selection_keys(self.cuts)
        self.cuts.setUniformItemSizes(True)
        self.cuts.setIconSize(QSize(16, 16))
        self.cuts.setAccessibleName(tr("The piece's cuts"))
        self.cuts.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        row = QHBoxLayout()
        for widget in (self.back, self.title, self.count, self.previous, self.next):
            row.addWidget(widget, widget is self.title)
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 4, 10, 6)
        column.setSpacing(4)
        column.addLayout(row)
        column.addWidget(self.cuts)
        self.setAutoFillBackground(True)
        self.back.clicked.connect(session.close_piece)
        self.previous.clicked.connect(lambda: session.turn_piece(-1))
        self.next.clicked.connect(lambda: session.turn_piece(1))
        self.cuts.currentRowChanged.connect(self._on_row)
        self.hide()

    def place(self, bottom: int) -> None:
        """As high for any piece, so that paging does not shift the buttons."""
        line = self.fontMetrics().height() + 4
        self.cuts.setFixedHeight(max(2, min(_ROWS, self._view.height() // (5 * line))) * line + 4)
        height = self.back.sizeHint().height() + self.cuts.height() + 14
        self.setGeometry(0, bottom - height, self._view.width(), height)

    def follow(self) -> None:
        session, details = self._session, self._session.details
        self.setVisible(details is not None)
        if details is None or session.building or details.piece != session.piece:
            return
        with QSignalBlocker(self.cuts):
            if details is not self._listed:
                self._list(details)
            paths = [path for path, _ in details.cuts]
            self.cuts.setCurrentRow(paths.index(session.current) if session.current in paths else -1)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Taken here, or the view below would pick and orbit."""

    mouseReleaseEvent = mouseMoveEvent = mouseDoubleClickEvent = mousePressEvent

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Taken here, or the view below would zoom."""

    def _list(self, details: PieceDetails) -> None:
        content, self._listed = self._session.document.content, details
        pieces = content.pieces.in_order()
        at = pieces.index(details.piece) if details.piece in pieces else 0
        self.title.setText(node_title(content, details.piece))
        self.count.setText(tr("Piece {} of {}").format(at + 1, len(pieces)))
        self.previous.setEnabled(at > 0)
        self.next.setEnabled(at + 1 < len(pieces))
        self.cuts.clear()
        for path, holder in details.cuts:
            text = node_title(content, path)
            text = tr("{}, made in {}").format(text, node_title(content, holder)) if holder else text
            self.cuts.addItem(QListWidgetItem(kind_icon(content.nodes[path].kind), " ".join(text.split())))
        if not details.cuts:
            self.cuts.addItem(none := QListWidgetItem(tr("This piece has no cuts.")))
            none.setFlags(Qt.ItemFlag.NoItemFlags)

    def _on_row(self, row: int) -> None:
        if self._listed and 0 <= row < len(self._listed.cuts):
            self._session.select(self._listed.cuts[row][0])


def paint_sides(annotator: DimensionPainter, details: PieceDetails) -> None:
    """A side that faces away is named in grey."""
    for number, (point, normal) in enumerate(details.sides, 1):
        facing = normal @ annotator.camera.axes[2] > 1e-6
        colour = _FACING if facing else _AVERTED
        if annotator.sees(point):
            annotator.dot(point, colour)
            text = tr("Side {}") if facing else tr("Side {} (behind)")
            annotator.label(point, text.format(number), colour)


def _button(text: str, hint: str) -> QPushButton:
    button = QPushButton(text)
    button.setToolTip(hint)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button
