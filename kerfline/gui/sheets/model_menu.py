"""Opens the 3D model files that a drawing header names."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.text import tr, without_mnemonic
from kerfline.io.sheets.tool_drawing import named_models


class ModelMenu(QMenu):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session = session
        self.aboutToShow.connect(self._list)

    def _list(self) -> None:
        self.clear()
        for name, found in named_models(self._session.document).items():
            if isinstance(found, Path):
                title = tr("Open {}").format(without_mnemonic(found.name))
                self.addAction(title, partial(self._session.open_requested.emit, found))
            else:
                self.addAction(without_mnemonic(f"{name}: {found}")).setEnabled(False)
        if self.isEmpty():
            self.addAction(tr("The header names no 3D model file")).setEnabled(False)
