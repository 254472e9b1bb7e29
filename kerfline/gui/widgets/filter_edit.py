"""The line in which a filter is typed."""

from collections.abc import Sequence

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QLineEdit

from kerfline.gui.text import label, node_label, tooltip, tr, translated
from kerfline.model.content import Content
from kerfline.model.node import Node

_TYPING_PAUSE_MS = 150


class FilterEdit(QLineEdit):
    paused = Signal()
    """The text has changed, and the typing has stopped for a moment."""

    def __init__(self) -> None:
        super().__init__(placeholderText=tr("Filter: drill 30"), clearButtonEnabled=True)
        self.setAccessibleName(tr("Filter"))
        self.setToolTip(
            tooltip(
                tr("Words and main sizes: drill 30"),
                tr("A field's value: diameter=30, length>4 m, material!=C24"),
                tr("Enter selects all that match."),
            )
        )
        self.refusal = label(role="refusal", wrap=True)
        """Says why the text cannot be used. The owner gives it a place."""
        self.refusal.hide()
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._pause.timeout.connect(self.paused)
        self.textChanged.connect(self._on_typed)

    def narrowed(self, content: Content | None, nodes: Sequence[Node]) -> Sequence[Node]:
        """Those that match; none if the text cannot be used."""
        self._pause.stop()
        refusal = ""
        if content and self.text().strip():
            from kerfline.model.editing.node_filter import FilterError, matching

            try:
                nodes = matching(
                    content, nodes, self.text(), lambda field: translated(field.title), node_label
                )
            except FilterError as fault:
                nodes, refusal = (), translated(str(fault))
        self.refusal.setText(refusal)
        self.refusal.setVisible(bool(refusal))
        return nodes

    def _on_typed(self) -> None:
        self._pause.start()
