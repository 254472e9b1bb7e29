"""Marks the widgets in which Delete, Duplicate, Move, Copy and Paste mean the selected nodes."""

from PySide6.QtWidgets import QWidget

_PROPERTY = "selectionKeys"


def give_selection_keys(widget: QWidget) -> None:
    """For one that shows the selection, so that the user sees what a key does. Its children get none."""
    widget.setProperty(_PROPERTY, True)


def has_selection_keys(widget: QWidget) -> bool:
    return bool(widget.property(_PROPERTY))
