"""What stands under a form."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QVBoxLayout, QWidget

_SHARE = 0.3
_SCROLL_BAR = 12


class Footer(QScrollArea):
    """As high as its widgets need, up to a share of its parent; beyond that it scrolls."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self.setObjectName("footer")
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._widgets, page = widgets, QWidget()
        page.setObjectName("page")
        self._column = QVBoxLayout(page)
        self._column.setContentsMargins(10, 6, 10, 6)
        self._column.setSpacing(3)
        for widget in widgets:
            # A long word must not widen the dock, and so resize the view.
            policy = widget.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            widget.setSizePolicy(policy)
            self._column.addWidget(widget)
        self.setWidget(page)

    def fit(self) -> None:
        """To be called when the widgets have changed."""
        self._column.invalidate()
        needed = max(
            self._column.totalHeightForWidth(self.width() - _SCROLL_BAR),
            self._column.totalMinimumSize().height(),
        )
        room = int(_SHARE * parent.height()) if (parent := self.parentWidget()) else needed
        self.setFixedHeight(0 if all(each.isHidden() for each in self._widgets) else min(needed + 1, room))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit()
