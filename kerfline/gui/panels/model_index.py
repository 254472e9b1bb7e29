"""The index type and the root index of Qt's item models."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex

ModelIndex = QModelIndex | QPersistentModelIndex
TOP = QModelIndex()
