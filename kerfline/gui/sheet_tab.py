"""Connects the sheet of a drawing header to its session."""

from PySide6.QtWidgets import QVBoxLayout

from kerfline.gui.session import Session
from kerfline.gui.view import View


class SheetTab(View):
    printable = True

    def __init__(self, session: Session) -> None:
        from kerfline.gui.sheet_view import SheetView

        super().__init__(session)
        self.sheet = SheetView()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.sheet)
        self.sheet.picked.connect(self._on_picked)
        session.changed.connect(self._on_changed)
        session.selected.connect(self._on_selected)
        self._on_changed()

    def fit(self) -> None:
        self.sheet.fit()

    def _on_changed(self) -> None:
        self.sheet.show_content(self.session.document.content)

    def _on_selected(self) -> None:
        self.sheet.select(self.session.current)

    def _on_picked(self, path: str, field_name: str) -> None:
        self.session.select(path)
        self.session.field_requested.emit(field_name)
