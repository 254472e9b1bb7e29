"""The bill of material of the header in front."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QToolBar, QVBoxLayout, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.bill.model import header_of
from kerfline.gui.panels.bill.table import BillTable
from kerfline.gui.panels.dock import Dock
from kerfline.gui.panels.findings_dock import FindingsDock
from kerfline.gui.text import label, tr
from kerfline.model.header.fields import BILL, BOM


class BillDock(Dock):
    def __init__(self) -> None:
        super().__init__(tr("Bill of Material"))
        self.table = BillTable()
        self.table.setMinimumHeight(120)
        self.refusal = label(role="refusal", wrap=True)
        self.refusal.setMargin(4)
        self.table.refused.connect(self._on_refused)
        self.language = QComboBox()
        self.language.setToolTip(tr("The language of the table and of the sheet"))
        self.language.setAccessibleName(tr("Language"))
        self.language.textActivated.connect(self._on_language_chosen)
        self.bar = QToolBar(iconSize=QSize(16, 16))
        column = QVBoxLayout(page := QWidget())
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for widget in (self.bar, self.table, self.refusal):
            column.addWidget(widget)
        self.setWidget(page)

    def offer(self, actions: Mapping[str, QAction], add: Callable[[str], None]) -> None:
        self.bar.addAction(tr("Add Row"), lambda: add(BOM))
        shared = [actions[name] for name in ("duplicate", "delete", "move-up", "move-down", "copy", "paste")]
        self.bar.addActions(shared)
        self.bar.addSeparator()
        self.bar.addWidget(self.language)
        self.table.addActions([self.bar.actions()[0], *shared])
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def follow(self, session: Session | None) -> None:
        self.table.commit()
        if self.session:
            self.session.field_requested.disconnect(self._on_field_requested)
        super().follow(session if header_of(session) else None)
        if self.session:
            self.session.field_requested.connect(self._on_field_requested)
        self.toggleViewAction().setEnabled(self.session is not None)
        self.setVisible(self.session is not None)

    def on_changed(self) -> None:
        self.table.show_session(self.session)
        self.language.clear()
        if header := header_of(self.session):
            self.language.addItems(list(dict.fromkeys([*header.languages, header.wording.language])))
            self.language.setCurrentText(header.wording.language)

    def on_selected(self) -> None:
        self.table.show_selection()
        # Someone who clicks through the findings must not lose sight of them.
        focus = self.window().focusWidget()
        beside = any(focus and dock.isAncestorOf(focus) for dock in self.window().findChildren(FindingsDock))
        if self.session and not beside and (self.table.paths or self.session.current == BILL):
            self.raise_()

    def _on_field_requested(self, name: str) -> None:
        if self.table.paths:
            self.show()
            self.raise_()
            self.table.edit_cell(self.table.paths[-1], name)

    def _on_language_chosen(self, language: str) -> None:
        if self.session:
            self.session.document.set_option("lang", language)

    def _on_refused(self, message: str) -> None:
        self.refusal.setText(message)
        self.refusal.setVisible(bool(message))
