"""What the window offers while nothing is open."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from kerfline.gui.settings import Settings
from kerfline.gui.style import icon
from kerfline.gui.text import label, tooltip, tr, without_mnemonic
from kerfline.resources import examples


def example_title(name: str) -> str:
    return name.replace("-", " ").capitalize()


class Welcome(QFrame):
    open_requested = Signal()
    file_chosen = Signal(object)
    example_chosen = Signal(str)

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.setObjectName("page")
        self._settings = settings
        self._card = QWidget()
        self._layout = QGridLayout(self)
        settings.recent_changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        self._card.hide()
        self._card.deleteLater()
        self._card = QWidget()
        logo = label()
        logo.setPixmap(icon("kerfline").pixmap(56))
        brand = QHBoxLayout()
        brand.addWidget(logo)
        brand.addWidget(label("Kerfline", "brand"), 1)
        column = QVBoxLayout(self._card)
        column.addLayout(brand)
        column.addWidget(label(tr("View and edit ISO 14649, BTLx and ISO/TS 13399-72 files."), "muted"))
        column.addSpacing(14)
        column.addWidget(_link(tr("Open a file, or drop one here…"), "open", self.open_requested.emit))
        if self._settings.recent:
            column.addWidget(label(tr("Recent"), "group"))
        for path in self._settings.recent[:5]:
            column.addWidget(_link(path.name, "sheet", partial(self.file_chosen.emit, path), str(path)))
        column.addWidget(label(tr("Examples"), "group"))
        for name in examples():
            column.addWidget(_link(example_title(name), "part", partial(self.example_chosen.emit, name)))
        self._layout.addWidget(self._card, 0, 0, Qt.AlignmentFlag.AlignCenter)


def _link(text: str, icon_name: str, act: Callable[[], None], hint: str = "") -> QPushButton:
    button = QPushButton(icon(icon_name), " " + without_mnemonic(text))
    button.setProperty("role", "link")
    button.setIconSize(QSize(20, 20))
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    button.setToolTip(tooltip(hint))
    button.clicked.connect(lambda: act())
    return button
