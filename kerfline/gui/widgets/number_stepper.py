"""Changing a number by dragging its title or with the arrow keys."""

import math
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QLabel

from kerfline.gui.widgets.field_editors import LineEditor
from kerfline.model.editing.node_query import MixedValue
from kerfline.model.field import Field, FieldType

_PIXELS_A_STEP = 4
_STEPS = {"mm/tooth": 0.01, "mm/rev": 0.01, "mm/min": 10, "rpm": 100, "s": 0.1, "": 0.1}
_ARROWS: dict[int, int] = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}
_MODIFIERS = (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Meta)


class Stepping(QObject):
    """What the steppers of one form share: only one of them previews an edit at a time."""

    began = Signal()
    ended = Signal(bool)
    """With whether the last value is kept."""

    def __init__(self, has_history: bool, parent: QObject) -> None:
        super().__init__(parent)
        self.has_history = has_history
        self.stepper: NumberStepper | None = None
        """The one that is in the middle of a preview."""
        self.is_ready: Callable[[], bool] = lambda: True
        """Whether a stepped value is wanted at once, or is to wait for the form's `resume`."""


class NumberStepper(QObject):
    """A run of steps is one preview of its form, until a release, another key or the loss of focus."""

    def __init__(
        self, field: Field, editor: LineEditor, enter: Callable[[Any], bool], stepping: Stepping
    ) -> None:
        super().__init__(editor)
        self._field, self._editor, self._enter, self._stepping = field, editor, enter, stepping
        self._stated: Any = None
        self._origin: Any = None
        self._value = 0.0
        self._waiting = False
        self._dragged_to: float | None = None
        editor.installEventFilter(self)

    def drag_by(self, title: QLabel) -> None:
        title.setCursor(Qt.CursorShape.SizeHorCursor)
        title.installEventFilter(self)

    def show_value(self, stated: Any) -> None:
        self._stated = stated
        if self._stepping.stepper is not self:
            self._editor.show_value(stated)

    def hand_in(self) -> None:
        if self._waiting:
            self._waiting = False
            self._enter(self._value)

    def end(self, keep: bool = True) -> None:
        if self._stepping.stepper is not self:
            return
        if keep:
            self.hand_in()
        elif not self._stepping.has_history:
            self._enter(self._origin)
        self.abandon()
        self._stepping.ended.emit(keep)

    def abandon(self) -> None:
        self._stepping.stepper, self._waiting, self._dragged_to = None, False, None
        self._editor.show_value(self._stated)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() != QEvent.Type.KeyRelease:
            return self._on_key(event)
        if isinstance(event, QMouseEvent) and isinstance(watched, QLabel):
            return self._on_mouse(event)
        if event.type() == QEvent.Type.FocusOut:
            self.end()
        return False

    def _on_key(self, event: QKeyEvent) -> bool:
        stepping = event.key() in _ARROWS and not event.modifiers() & Qt.KeyboardModifier.AltModifier
        cancelling = event.key() == Qt.Key.Key_Escape and self._stepping.stepper is self
        if not (stepping or cancelling):
            if event.key() not in _MODIFIERS:
                self.end()
            return False
        if event.type() == QEvent.Type.KeyPress:
            if stepping:
                self._step(_ARROWS[event.key()], event.modifiers())
            else:
                self.end(keep=False)
        event.accept()
        return True

    def _on_mouse(self, event: QMouseEvent) -> bool:
        x = event.globalPosition().x()
        if event.type() == QEvent.Type.MouseMove:
            if self._dragged_to is not None and (count := int((x - self._dragged_to) / _PIXELS_A_STEP)):
                self._dragged_to += count * _PIXELS_A_STEP
                self._step(count, event.modifiers())
        elif event.button() == Qt.MouseButton.LeftButton:
            self.end()
            self._dragged_to = None
            if event.type() != QEvent.Type.MouseButtonRelease:
                self._editor.setFocus()
                self._dragged_to = x
        return True

    def _step(self, count: int, modifiers: Qt.KeyboardModifier) -> None:
        if self._stepping.stepper is not self and not self._begin():
            return
        field = self._field
        size = _STEPS.get(field.unit, 1)
        size *= 10 if modifiers & Qt.KeyboardModifier.ShiftModifier else 1
        size /= 10 if modifiers & Qt.KeyboardModifier.ControlModifier else 1
        if field.type is FieldType.INTEGER:
            size = 10 if modifiers & Qt.KeyboardModifier.ShiftModifier else 1
        least = -math.inf if field.minimum is None else field.minimum
        most = math.inf if field.maximum is None else field.maximum
        value = min(max(round(self._value + count * size, 10), least), most)
        if field.above is None or value > field.above:
            self._value, self._waiting = value, True
            self._editor.show_value(field.convert(value))
            if self._stepping.is_ready():
                self.hand_in()

    def _begin(self) -> bool:
        # Handing in what is typed may build the form anew.
        if not self._editor.commit() or not self._editor.isVisible() or isinstance(self._stated, MixedValue):
            return False
        self._origin = self._stated
        self._value = (self._field.default if self._stated is None else self._stated) or 0
        self._stepping.stepper = self
        self._stepping.began.emit()
        return True
