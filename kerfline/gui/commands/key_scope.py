"""Keeps the keys that edit the selection from acting while the user works on something else."""

from collections.abc import Mapping

from PySide6.QtCore import QEvent, QKeyCombination, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QWidget

from kerfline.gui.widgets.selection_keys import has_selection_keys

_ON_THE_SELECTION = ("delete", "duplicate", "move-up", "move-down", "copy", "paste")


class KeyScope(QObject):
    """Qt offers a menu's key to the focused widget and its parents first. The window is the last of those."""

    def __init__(self, window: QWidget, actions: Mapping[str, QAction]) -> None:
        super().__init__(window)
        self._keys = [keys for name in _ON_THE_SELECTION for keys in actions[name].shortcuts()]
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        focus = QApplication.focusWidget()
        if focus is None or focus is watched or has_selection_keys(focus) or not self._edits(event):
            return False
        event.accept()
        return True

    def _edits(self, event: QKeyEvent) -> bool:
        # The number pad has a Delete too.
        modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        return QKeySequence(QKeyCombination(modifiers, Qt.Key(event.key()))) in self._keys
