"""The selected node's own text, as it stands in the file."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFontDatabase, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QPlainTextEdit

from kerfline.gui.panels.dock import LazyDock, page
from kerfline.gui.text import label, tr

MOST_CHARACTERS = 20_000


class _Text(QPlainTextEdit):
    def event(self, event: QEvent) -> bool:
        # Here Copy means the marked text, and Delete must not take the whole node away.
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            copying = event.matches(QKeySequence.StandardKey.Copy) and self.textCursor().hasSelection()
            if copying or event.key() == Qt.Key.Key_Delete:
                event.accept()
                return True
        return super().event(event)


class SourceDock(LazyDock):
    def __init__(self) -> None:
        super().__init__(tr("Source"))
        self.place = label(role="muted")
        self.place.setMinimumWidth(1)
        self.text = _Text(readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(tr("Source"))
        self.text.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.text.setTabStopDistance(self.text.fontMetrics().horizontalAdvance("  "))
        flags = Qt.TextInteractionFlag
        self.text.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
        self.text.setMinimumHeight(40)
        self._subject: object = None
        bar = QHBoxLayout()
        bar.setContentsMargins(6, 4, 6, 2)
        bar.addWidget(self.place)
        self.setWidget(page(bar, self.text))

    def on_selected(self) -> None:
        self.on_changed()

    def refresh(self) -> None:
        session = self.session
        path = (session.current or session.document.root.path) if session else ""
        place, text = self._excerpt(path)
        scrolled = self.text.verticalScrollBar().value() if self._subject == (id(session), path) else 0
        self._subject = id(session), path
        self.place.setText(place)
        self.text.setPlainText(text)
        self.text.verticalScrollBar().setValue(scrolled)

    def _excerpt(self, path: str) -> tuple[str, str]:
        if self.session is None:
            return "", ""
        reading = self.session.document.reading
        if (span := reading.span(path)) is None:
            return tr("{} has no text of its own in the file").format(path), ""
        start, end = span
        first, last = reading.lines.line_at(start), reading.lines.line_at(max(start, end - 1))
        lines = tr("line {}").format(first) if first == last else tr("lines {} to {}").format(first, last)
        facts = [path, lines]
        if end - start > MOST_CHARACTERS:
            facts.append(tr("the first {} of {} characters").format(MOST_CHARACTERS, end - start))
        before = reading.text[max(start - 200, 0) : start]
        indent = before[len(before.rstrip(" \t")) :]
        return "  ·  ".join(facts), indent + reading.text[start : min(end, start + MOST_CHARACTERS)]
