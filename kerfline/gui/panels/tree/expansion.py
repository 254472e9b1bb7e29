"""Keeps the open rows of a tree open while edits change their paths and places."""

from functools import partial

from PySide6.QtCore import QModelIndex, QObject
from PySide6.QtWidgets import QTreeView

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.tree.model import TreeModel
from kerfline.model.content import Reading
from kerfline.model.editing.incremental import replaced


class Expansion(QObject):
    """Made after the tree has connected to the session, so that it sees the rows after each edit."""

    def __init__(self, tree: QTreeView, model: TreeModel, session: Session) -> None:
        super().__init__(tree)
        self._tree, self._path_at, self._session = tree, model.path_at, session
        self._model = model
        self._reading = session.document.reading
        self._open: set[str] = set()
        self._note_open(QModelIndex())
        tree.expanded.connect(self._on_expanded)
        tree.collapsed.connect(self._on_collapsed)
        session.changed.connect(self._follow)

    def _on_expanded(self, index: QModelIndex) -> None:
        self._open.add(self._path_at(index))

    def _on_collapsed(self, index: QModelIndex) -> None:
        self._open.discard(self._path_at(index))

    def _rows(self, parent: QModelIndex) -> list[QModelIndex]:
        model = self._tree.model()
        return [model.index(row, 0, parent) for row in range(model.rowCount(parent))]

    def _note_open(self, parent: QModelIndex) -> None:
        for index in filter(self._tree.isExpanded, self._rows(parent)):
            self._open.add(self._path_at(index))
            self._note_open(index)

    def _follow(self) -> None:
        old, self._reading = self._reading, self._session.document.reading
        if old.text is not self._reading.text and self._may_have_moved(old):
            self._reopen(QModelIndex(), [old.content.root.path], old, frozenset(self._open))

    def _may_have_moved(self, old: Reading) -> bool:
        """Not if the edit stayed within one child of the root, under which nothing else is open."""
        before, after = old.content.root.children, self._reading.content.root.children
        if len(before) != len(after) or len(places := replaced(before, after)) != 1:
            return True
        was, edited = before[places[0]], after[places[0]]
        below = (node.path for child in was.children for node in child.walk())
        return was.path != edited.path or not self._open.isdisjoint(below)

    def _reopen(
        self, parent: QModelIndex, listed: list[str], old: Reading, were_open: frozenset[str]
    ) -> None:
        """`listed` is what stood under `parent` before the edit."""
        if not (opened := [path for path in listed if path in were_open]):
            return
        rows = {self._path_at(index): index for index in self._rows(parent)}
        text_of = partial(_text, self._reading)
        origins = {path: path for path in opened if path in rows and text_of(path) == _text(old, path)}
        if strayed := {_text(old, path): path for path in opened if path not in origins}:
            origins |= {path: strayed.pop(text) for path in rows if (text := text_of(path)) in strayed}
            # What is found nowhere was edited in place, unless a neighbour has taken its path.
            others = {_text(old, path) for path in listed}
            origins |= {
                path: path for path in strayed.values() if path in rows and text_of(path) not in others
            }
        for path in rows.keys() & {*opened, *origins}:
            self._tree.setExpanded(rows[path], path in origins)
            if path in origins:
                self._reopen(rows[path], list(self._model.rows(origins[path], old.content)), old, were_open)


def _text(reading: Reading, path: str) -> str:
    """What a node is known by. The root is always itself."""
    span = None if path == reading.content.root.path else reading.span(path)
    return reading.text[slice(*span)] if span else path
