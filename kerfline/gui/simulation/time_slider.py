"""A slider over the time of a run, with a mark at each fault."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSlider

from kerfline.gui.text import tr
from kerfline.model.finding import Severity
from kerfline.model.scene import ALERT, CAUTION

_NOTCHES = 100_000
_INSET = 8
"""Half the handle's width."""


class TimeSlider(QSlider):
    sought = Signal(float)
    """A share of the whole time."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setAccessibleName(tr("Time"))
        self.setRange(0, _NOTCHES)
        self.setSingleStep(_NOTCHES // 500)
        self.setPageStep(_NOTCHES // 20)
        self.setMinimumSize(80, 26)
        self._marks: Sequence[tuple[float, Severity]] = ()
        self.actionTriggered.connect(self._on_action)

    def show_share(self, share: float) -> None:
        self.setValue(round(share * _NOTCHES))

    def show_marks(self, marks: Sequence[tuple[float, Severity]]) -> None:
        self._marks = marks
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self.sought.emit((event.position().x() - _INSET) / (self.width() - 2 * _INSET))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for share, severity in sorted(self._marks, key=lambda mark: mark[1] is Severity.ERROR):
                x = _INSET + share * (self.width() - 2 * _INSET)
                # The shapes of their icons, for those who cannot tell the colours apart.
                if severity is Severity.ERROR:
                    painter.setBrush(QColor.fromRgbF(*ALERT))
                    painter.drawEllipse(QPointF(x, 4), 4, 4)
                else:
                    painter.setBrush(QColor.fromRgbF(*CAUTION))
                    painter.drawPolygon([QPointF(x, 0), QPointF(x + 4.5, 8), QPointF(x - 4.5, 8)])

    def _on_action(self) -> None:
        self.sought.emit(self.sliderPosition() / _NOTCHES)
