"""The row above a header's sheet: its drawing, the layers, the logo, and a scale that fits."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.sheets.model_menu import ModelMenu
from kerfline.gui.text import label, tr, without_mnemonic
from kerfline.gui.widgets.dialogs import PICTURES, choose_readable, refuse
from kerfline.io.sheets.tool_drawing import drawing_for, load_drawing
from kerfline.io.title_block.logo import load_logo
from kerfline.model.errors import KerflineError
from kerfline.model.header.drawing import SCALE_FIELD


class DrawingBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._offer: str | None = None
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(6, 4, 6, 4)
        self.drawing = self._menu(tr("Drawing"))
        self.drawing.addAction(tr("Choose a DXF File…"), self._choose_drawing)
        self.drawing.addAction(tr("Use the Header's Own"), partial(self._use_drawing, None))
        self.layers = self._menu(tr("Layers"))
        self.layers.aboutToShow.connect(self._list_layers)
        self.logo = self._menu(tr("Logo"))
        self.logo.addAction(tr("Choose a Logo…"), self._choose_logo)
        self.logo.addAction(tr("No Logo"), partial(self._use_logo, None))
        self.models = ModelMenu(session, self)
        button = QPushButton(tr("3D Model"))
        button.setMenu(self.models)
        self._row.addWidget(button)
        self._row.addStretch()
        self._notice = label(tr("The drawing does not fit."))
        self.rescale = QPushButton()
        self.rescale.clicked.connect(self._take_offer)
        self._row.addWidget(self._notice)
        self._row.addWidget(self.rescale)
        self.offer_scale(None)

    def lead_with(self, title: str, menu: QMenu) -> None:
        button = QPushButton(title)
        button.setMenu(menu)
        self._row.insertWidget(0, button)

    def offer_scale(self, scale: str | None) -> None:
        self._offer = scale
        self.rescale.setText(tr("Set Scale to {}").format(scale))
        for widget in (self._notice, self.rescale):
            widget.setVisible(scale is not None)

    def _menu(self, title: str) -> QMenu:
        button = QPushButton(title)
        menu = QMenu(button)
        button.setMenu(menu)
        self._row.addWidget(button)
        return menu

    def _take_offer(self) -> None:
        path, name = SCALE_FIELD
        try:
            self._session.document.set(path, {name: self._offer})
        except KerflineError as refusal:
            refuse(self, refusal)

    def _list_layers(self) -> None:
        self.layers.clear()
        try:
            figure, _ = drawing_for(self._session.document, self._session.setup)
        except KerflineError:
            figure = None
        for name in figure.layers if figure else ():
            action = self.layers.addAction(without_mnemonic(name))
            action.setCheckable(True)
            action.setChecked(name not in self._session.setup.hidden_layers)
            action.toggled.connect(partial(self._switch, name))
        if self.layers.isEmpty():
            self.layers.addAction(tr("No drawing")).setEnabled(False)

    def _switch(self, layer: str, shown: bool) -> None:
        setup = self._session.setup
        hidden = setup.hidden_layers - {layer} if shown else setup.hidden_layers | {layer}
        self._session.set_setup(replace(setup, hidden_layers=hidden))

    def _choose_drawing(self) -> None:
        if path := self._ask(tr("Drawing"), "DXF (*.dxf *.DXF)", load_drawing):
            self._use_drawing(path)

    def _choose_logo(self) -> None:
        if path := self._ask(tr("Logo"), f"{tr('Pictures')} ({PICTURES})", load_logo):
            self._use_logo(path)

    def _use_drawing(self, path: Path | None) -> None:
        self._session.set_setup(replace(self._session.setup, drawing=path, hidden_layers=frozenset()))

    def _use_logo(self, path: Path | None) -> None:
        self._session.set_setup(replace(self._session.setup, logo=path))

    def _ask(self, title: str, kinds: str, load: Callable[[Path], object]) -> Path | None:
        own = self._session.document.path
        return choose_readable(self, title, own and own.parent, kinds, load)
