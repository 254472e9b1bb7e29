"""The dialog that shows what can be added, with a picture of each."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QIcon, QKeyEvent, QPainter, QPixmap
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QDialogButtonBox,
    QGridLayout,
    QLineEdit,
    QListView,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from kerfline.gui.text import kind_title, label, tr, translated
from kerfline.gui.widgets.style import icon
from kerfline.model.editing.structure import CatalogueEntry
from kerfline.resources import picture_path

_PICTURE = QSize(132, 88)
_CELL = QSize(156, 130)
_STEERING = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


def offer_icon(offer: CatalogueEntry) -> QIcon:
    if not offer.picture:
        return QIcon()
    path = picture_path(offer.picture)
    return QIcon(str(path)) if path.is_file() else icon(offer.picture)


def _tile(offer: CatalogueEntry) -> QIcon:
    """A picture as it is; an icon small, in the middle of the same room."""
    if picture_path(offer.picture).is_file():
        return offer_icon(offer)
    tile = QPixmap(2 * _PICTURE.width(), 2 * _PICTURE.height())
    tile.fill(Qt.GlobalColor.transparent)
    with QPainter(tile) as painter:
        offer_icon(offer).paint(painter, tile.rect().adjusted(0, 48, 0, -48))
    return QIcon(tile)


class CatalogueDialog(QDialog):
    """Typing searches, the arrows choose, and Enter adds."""

    def __init__(self, offers: Sequence[CatalogueEntry], target: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Add from the Catalogue"))
        self._offers = offers
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.groups = self._group_list()
        self.tiles = self._tile_list()
        self._target = target
        self._status = label(role="muted")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._add = buttons.addButton(tr("&Add"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._add.setDefault(True)
        grid = QGridLayout(self)
        grid.addWidget(self.search, 0, 0, 1, 3)
        grid.addWidget(self.groups, 1, 0)
        grid.addWidget(self.tiles, 1, 1, 1, 2)
        grid.addWidget(self._status, 2, 0, 1, 2)
        grid.addWidget(buttons, 2, 2)
        grid.setColumnStretch(1, 1)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.tiles.itemDoubleClicked.connect(self.accept)
        self.search.textChanged.connect(self._on_search)
        self.groups.currentRowChanged.connect(self._filter)
        self.search.installEventFilter(self)
        self.resize(1000, 600)
        self._filter()

    @property
    def chosen(self) -> CatalogueEntry | None:
        row = self.tiles.currentRow()
        return self._offers[row] if row >= 0 else None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _STEERING:
            self.tiles.setFocus()
            QApplication.sendEvent(self.tiles, event)
            return True
        return False

    def _group_list(self) -> QListWidget:
        groups = QListWidget()
        groups.setAccessibleName(tr("Groups"))
        groups.addItems(
            [tr("All"), *dict.fromkeys(translated(each.group) for each in self._offers if each.group)]
        )
        groups.setSpacing(3)
        groups.setFixedWidth(groups.sizeHintForColumn(0) + 24)
        groups.setCurrentRow(0)
        return groups

    def _tile_list(self) -> QListWidget:
        tiles = QListWidget()
        tiles.setAccessibleName(tr("Catalogue"))
        tiles.setViewMode(QListView.ViewMode.IconMode)
        tiles.setMovement(QListView.Movement.Static)
        tiles.setResizeMode(QListView.ResizeMode.Adjust)
        tiles.setIconSize(_PICTURE)
        tiles.setGridSize(_CELL)
        tiles.setWordWrap(True)
        for offer in self._offers:
            item = QListWidgetItem(_tile(offer), kind_title(offer.title), tiles)
            item.setSizeHint(_CELL - QSize(4, 4))
        return tiles

    def _on_search(self) -> None:
        self.groups.setCurrentRow(0)
        self._filter()

    def _filter(self) -> None:
        words = self.search.text().casefold().split()
        group = self.groups.currentItem().text() if self.groups.currentRow() > 0 else None
        ranks = {}
        for row, offer in enumerate(self._offers):
            title = kind_title(offer.title).casefold()
            text = f"{title} {translated(offer.group).casefold()} {offer.key.casefold()}"
            shown = group in (None, translated(offer.group)) and all(word in text for word in words)
            self.tiles.setRowHidden(row, not shown)
            if shown:
                ranks[row] = (
                    "".join(words) not in (title.replace(" ", ""), offer.key.casefold()),
                    not all(word in title for word in words),
                )
        self.tiles.setCurrentRow(min(ranks, key=lambda row: ranks[row], default=-1))
        self._add.setEnabled(bool(ranks))
        self._status.setText(tr("Adds at {}").format(self._target) if ranks else tr("Nothing matches."))
