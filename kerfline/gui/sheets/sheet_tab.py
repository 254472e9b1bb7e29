"""Connects the sheet of a drawing header to its session."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.view import View
from kerfline.gui.text import tr
from kerfline.io.sheets.remembered_setup import named_where
from kerfline.model.errors import KerflineError
from kerfline.model.finding import Finding, condensed, error
from kerfline.model.header.fields import BOM


class SheetTab(View):
    def __init__(self, session: Session) -> None:
        from kerfline.gui.sheets.drawing_bar import DrawingBar
        from kerfline.gui.sheets.frame_menu import FrameMenu
        from kerfline.gui.sheets.frame_panel import FramePanel
        from kerfline.gui.sheets.sheet_view import SheetView

        super().__init__(session)
        self.sheet = SheetView()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        self.drawing_bar = DrawingBar(session)
        layout.setSpacing(0)
        layout.addWidget(self.drawing_bar)
        self.frame_panel = FramePanel(session, self.sheet)
        self.frame_menu = FrameMenu(session, self.frame_panel, self)
        self.drawing_bar.lead_with(tr("Frame"), self.frame_menu)
        row = QHBoxLayout()
        row.addWidget(self.sheet, 1)
        row.addWidget(self.frame_panel)
        layout.addLayout(row, 1)
        self.sheet.picked.connect(self._on_picked)
        session.changed.connect(self._on_changed)
        session.setup_changed.connect(self._on_changed)
        session.selected.connect(self._on_selected)
        session.finding_chosen.connect(self._on_finding)
        self._on_changed()

    def fit(self) -> None:
        self.sheet.fit()

    @contextmanager
    def held_still(self) -> Iterator[None]:
        self.sheet.stop_fitting()
        yield

    def may_close(self) -> bool:
        return self.frame_menu.may_discard()

    def _on_changed(self) -> None:
        from kerfline.io.sheets.document_sheets import sheets_for
        from kerfline.render.sheets.painter import painting_findings

        document = self.session.document
        try:
            sheets, findings = sheets_for(document, self.session.setup)
        except KerflineError as refusal:
            place = named_where(document, str(refusal))
            cause = f"{refusal}; it is named in {place}" if place else str(refusal)
            sheets, findings = document.content.sheets(), [error("not-drawn", cause)]
        self.sheet.show_sheets(sheets)
        self.drawing_bar.offer_scale(sheets[0].fitting_scale)
        self.session.show_layout_findings(condensed([*findings, *painting_findings(sheets)]))

    def _on_selected(self) -> None:
        self.sheet.select(self.session.current)

    def _on_finding(self, finding: Finding) -> None:
        """A finding about a field starts with its caption or id. The bill would cover the findings."""
        node = self.session.document.nodes.get(finding.path or "")
        for field in node.declared.values() if node and node.kind != BOM else ():
            if finding.message.startswith((f"'{field.label}'", f"{field.name} ")):
                self.session.field_requested.emit(field.name)

    def _on_picked(self, path: str, field_name: str) -> None:
        self.session.select(path)
        self.session.field_requested.emit(field_name)
