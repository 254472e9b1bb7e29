"""An input widget for each type of field. They hand on what was entered; the document judges it."""

import html
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QFormLayout, QLabel, QLineEdit, QSizePolicy, QWidget

from kerfline.gui.text import and_more, clipped, label, tr
from kerfline.gui.widgets.drop_down import DropDown
from kerfline.model.editing.node_query import MixedValue
from kerfline.model.field import Field, FieldType

Enter = Callable[[str, Any], bool]
"""Given a field's name and the value entered; tells whether that was accepted."""
_MOST_LINKS = 12


def is_editable(field: Field) -> bool:
    return not field.read_only and field.type is not FieldType.LIST


def _mark_default(widget: QWidget, is_default: bool) -> None:
    font = widget.font()
    font.setItalic(is_default)
    widget.setFont(font)


def _mark_overflow(widget: QWidget, text: str, room: QRect) -> None:
    """Qt cuts a text off without a sign, so that 1250 may read as 12."""
    width = widget.fontMetrics().horizontalAdvance
    if width(text[:500]) > room.width():
        room.setLeft(room.right() - width("…") - 2)
        with QPainter(widget) as painter:
            painter.fillRect(room, widget.palette().base())
            painter.drawText(room, Qt.AlignmentFlag.AlignCenter, "…")


def _differs(field: Field, differing: MixedValue) -> str:
    if differing.span is None:
        return tr("differs")
    return tr("differs: {} to {}").format(*map(field.format, differing.span))


class LineEditor(QLineEdit):
    """A default shows as the placeholder, so emptying the line unsets the field."""

    def __init__(self, field: Field, enter: Enter, reverted: Callable[[], None]) -> None:
        super().__init__(readOnly=not is_editable(field), maxLength=2**30)
        self._field, self._enter, self._reverted = field, enter, reverted
        self._shown = ""
        hint = tr("YYYY-MM-DD") if field.type is FieldType.DATE else ""
        self._default = field.format(field.default) or hint
        self.setPlaceholderText(self._default)
        self.setMinimumWidth(70)
        self.editingFinished.connect(self.commit)
        self.textChanged.connect(self._on_text_change)

    def show_value(self, stated: Any) -> None:
        differing = isinstance(stated, MixedValue)
        self.setPlaceholderText(_differs(self._field, stated) if differing else self._default)
        self._shown = "" if differing else self._field.format(stated)
        if self.text() != self._shown:
            self.setText(self._shown)
            self.setCursorPosition(0)
        self._shown = self.text()
        self.setModified(False)
        self._on_text_change()

    def commit(self) -> bool:
        # What is shown is rounded: writing it back untouched would change the file.
        return self.text() == self._shown or self._enter(self._field.name, self.text() or None)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            typing = self.text() != self._shown
            if typing and event.key() == Qt.Key.Key_Escape:
                event.accept()
                return True
            if not typing and _is_undo_or_redo(event):
                event.ignore()
                return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.setText(self._shown)
            self._reverted()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.hasFocus():
            _mark_overflow(self, self.text(), self.rect().adjusted(6, 2, -4, -2))

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.PopupFocusReason, Qt.FocusReason.ActiveWindowFocusReason):
            self.setCursorPosition(0)

    def _on_text_change(self) -> None:
        _mark_default(self, not self.text())


def _is_undo_or_redo(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


class ChoiceEditor(DropDown):
    def __init__(self, field: Field, enter: Enter) -> None:
        super().__init__()
        self._field, self._enter = field, enter
        self._stated: Any = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        # A long choice must not widen the form.
        self.setMinimumWidth(70)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        if field.type is FieldType.BOOLEAN:
            self._titles = {"yes": tr("yes"), "no": tr("no")}
        else:
            self._titles = dict(zip(field.choices, field.choice_labels or field.choices, strict=False))
        for choice, title in self._titles.items():
            self.addItem(title, choice)
        self.activated.connect(self._on_chosen)

    def show_value(self, stated: Any) -> None:
        self._stated = stated
        text = self._field.format(self._field.default if stated is None else stated)
        if isinstance(stated, MixedValue):
            text, stated = tr("differs"), None
        # The placeholder shows a default, or a value from the file that is none of the choices.
        self.setPlaceholderText(self._titles.get(text, text) or " ")
        self.setCurrentIndex(-1 if stated is None else self.findData(text))
        _mark_default(self, stated is None)
        self.setStyleSheet("QComboBox:!on { color: gray; }" if stated is None else "")

    def commit(self) -> bool:
        return True

    def event(self, event: QEvent) -> bool:
        # Here Delete must not take the whole node away.
        overriding = event.type() == QEvent.Type.ShortcutOverride
        if overriding and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Delete:
            event.accept()
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        _mark_overflow(
            self, self.currentText() or self.placeholderText(), self.rect().adjusted(6, 2, -20, -2)
        )

    def showPopup(self) -> None:
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        super().showPopup()

    def _on_chosen(self, index: int) -> None:
        if not self._enter(self._field.name, self.itemData(index)):
            self.show_value(self._stated)


class TextsEditor(QWidget):
    """A line for each language, and a box that adds one."""

    def __init__(self, field: Field, enter: Enter, reverted: Callable[[], None]) -> None:
        super().__init__()
        self._line_for = partial(LineEditor, enter=enter, reverted=reverted)
        self._field = field
        self.lines: dict[str, LineEditor] = {}
        self._layout = QFormLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(3)
        self.adder = QLineEdit(placeholderText=tr("+ language, e.g. de"), maxLength=12)
        self.adder.setStyleSheet("QLineEdit:!focus { border-color: transparent; }")
        self.adder.editingFinished.connect(self._on_language_added)
        self._layout.addRow(self.adder)

    def show_value(self, stated: Any) -> None:
        texts = stated or {}
        for language in dict.fromkeys([*self.lines, *texts]) or ["en"]:
            self._line(language).show_value(texts.get(language))

    def commit(self) -> bool:
        return all(line.commit() for line in list(self.lines.values()))

    def _line(self, language: str) -> LineEditor:
        if language not in self.lines:
            field = replace(self._field, name=f"{self._field.name}.{language}", default=None)
            self.lines[language] = line = self._line_for(field)
            self._layout.insertRow(self._layout.rowCount() - 1, label(language, "muted"), line)
            # The layout would show it only later, and a hidden line cannot take the focus.
            line.show()
            QWidget.setTabOrder(self.adder, line)
            QWidget.setTabOrder(line, self.adder)
            self.setFocusProxy(next(iter(self.lines.values())))
        return self.lines[language]

    def _on_language_added(self) -> None:
        if language := self.adder.text().strip():
            self.adder.clear()
            self._line(language).setFocus()


class LinkLabel(QLabel):
    """Shows references that cannot be changed. `linkActivated` tells the path of the one that is clicked."""

    def __init__(self, title_of: Callable[[str], str | None], describe: Callable[[str], str]) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._title_of, self._describe = title_of, describe
        self.setMinimumWidth(70)
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )

    def show_value(self, stated: Any) -> None:
        if isinstance(stated, MixedValue):
            self.setText(tr("differs"))
            return
        paths = stated if isinstance(stated, tuple) else () if stated is None else (stated,)
        lines = [self._link(str(path)) for path in paths[:_MOST_LINKS]]
        if len(paths) > _MOST_LINKS:
            lines.append(and_more(len(paths) - _MOST_LINKS))
        self.setText("<br>".join(lines) or "–")

    def commit(self) -> bool:
        return True

    def _link(self, path: str) -> str:
        if (title := self._title_of(path)) is None:
            return html.escape(clipped(self._describe(path), 200))
        return f'<a href="{html.escape(path)}">{html.escape(clipped(title, 200))}</a>'


Editor = LineEditor | ChoiceEditor | TextsEditor | LinkLabel


def editor_for(field: Field, enter: Enter, reverted: Callable[[], None]) -> Editor:
    if is_editable(field) and field.type is FieldType.TEXTS:
        return TextsEditor(field, enter, reverted)
    if is_editable(field) and (field.choices or field.type is FieldType.BOOLEAN):
        return ChoiceEditor(field, enter)
    return LineEditor(field, enter, reverted)
