"""The document's tree for Qt. A row is made only when its parent is opened."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt

from kerfline.gui.panels.model_index import TOP, ModelIndex
from kerfline.gui.text import node_title, tooltip
from kerfline.gui.widgets.style import kind_icon, selection_colour
from kerfline.model.content import Content
from kerfline.model.node import Node


@dataclass(eq=False, slots=True)
class _Row:
    """One listing of a node, which may be listed under several parents."""

    path: str
    parent: "_Row | None"
    number: int
    children: "list[_Row] | None" = None
    branches: bool | None = None
    """Whether it has children, as Qt was last told."""


class TreeModel(QAbstractItemModel):
    def __init__(self, content: Content, parent: QObject, structure: bool = True) -> None:
        """With `structure` it lists the file's elements, and else the job."""
        super().__init__(parent)
        self.structure = structure
        self._content = content
        self._places: dict[str, dict[str, int]] = {}
        self._listers: dict[str, str] = {}
        self._waiting = deque([content.root.path])
        self._top = _Row("", None, 0)
        self.marked: frozenset[str] = frozenset()
        """Nodes to paint as selected, where there are too many for Qt's selection."""

    def path_at(self, index: ModelIndex) -> str:
        return self._row(index).path

    def rows(self, path: str, content: Content | None = None) -> Sequence[str]:
        content = content or self._content
        return content.rows(path) if self.structure else content.job_rows(path)

    def route_of(self, index: ModelIndex) -> tuple[str, ...]:
        """The rows above one, from the root."""
        route: list[str] = []
        row = self._row(index)
        while (row := row.parent or self._top) is not self._top:
            route.insert(0, row.path)
        return tuple(route)

    def index_of(self, path: str) -> QModelIndex:
        """A listing of the node. If it has none, the job's row that is nearest above it; else invalid."""
        content = self._content
        return self.index_by(
            self._route(path) if self.structure else content.way_to(path, content.above(path))
        )

    def index_by(self, way: Sequence[str]) -> QModelIndex:
        """The last of some rows that lead down from the root."""
        row = self._top
        for step in way:
            row = self._children(row)[self._place(row.path, step)]
        return self._index(row)

    def show_content(self, content: Content) -> None:
        """Rows that stay keep their identity, and so their expansion."""
        if content is not self._content:
            self._content = content
            self._places, self._listers, self._waiting = {}, {}, deque([content.root.path])
            self._update(self._top)

    def review(self, index: QModelIndex) -> None:
        """Tells Qt if a row that was never opened has gained or lost its children."""
        if self._row(index).branches != self.hasChildren(index):
            self.dataChanged.emit(index, index)

    def index(self, row: int, column: int, parent: ModelIndex = TOP) -> QModelIndex:
        children = self._children(self._row(parent))
        return self.createIndex(row, column, children[row]) if 0 <= row < len(children) else QModelIndex()

    def parent(self, index: ModelIndex = TOP) -> QModelIndex:  # type: ignore[override]
        return self._index(self._row(index).parent or self._top)

    def rowCount(self, parent: ModelIndex = TOP) -> int:
        return len(self._children(self._row(parent)))

    def columnCount(self, parent: ModelIndex = TOP) -> int:
        return 1

    def hasChildren(self, parent: ModelIndex = TOP) -> bool:
        row = self._row(parent)
        row.branches = bool(self._listed(row) if row.children is None else row.children)
        return row.branches

    def data(self, index: ModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        node = self._content.nodes.get(self.path_at(index))
        if node is None:
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return " ".join((self._title(node) or node.kind).split())
        if role == Qt.ItemDataRole.DecorationRole:
            piece = not self.structure and self._content.pieces.is_piece(node.path)
            return kind_icon("part" if piece else node.kind)
        if role == Qt.ItemDataRole.BackgroundRole and node.path in self.marked:
            return selection_colour()
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip(self._title(node), f"{node.kind} · {node.path}" if self.structure else "")
        return None

    def _title(self, node: Node) -> str:
        return node.label if self.structure else node_title(self._content, node.path)

    def _row(self, index: ModelIndex) -> _Row:
        return index.internalPointer() if index.isValid() else self._top

    def _index(self, row: _Row) -> QModelIndex:
        return QModelIndex() if row is self._top else self.createIndex(row.number, 0, row)

    def _listed(self, row: _Row) -> list[str]:
        if row is self._top:
            return [self._content.root.path]
        return list(self.rows(row.path)) if row.path in self._content.nodes else []

    def _children(self, row: _Row) -> list[_Row]:
        if row.children is None:
            row.children = [_Row(path, row, number) for number, path in enumerate(self._listed(row))]
        return row.children

    def _update(self, row: _Row) -> None:
        if row.children is None:
            return
        old, new = [child.path for child in row.children], self._listed(row)
        if old != new:
            head = _alike(old, new)
            tail = _alike(old[head:][::-1], new[head:][::-1])
            self._splice(row, head, len(old) - tail, new[head : len(new) - tail])
        for child in [each for each in row.children if each.children is not None]:
            self._update(child)

    def _splice(self, row: _Row, start: int, end: int, paths: list[str]) -> None:
        children = self._children(row)
        if end > start:
            self.beginRemoveRows(self._index(row), start, end - 1)
            # Qt holds bare pointers to the rows until it has been told that they are gone.
            removed, children[start:end] = children[start:end], []
            _renumber(children)
            self.endRemoveRows()
            del removed
        if paths:
            self.beginInsertRows(self._index(row), start, start + len(paths) - 1)
            children[start:start] = [_Row(path, row, 0) for path in paths]
            _renumber(children)
            self.endInsertRows()

    def _place(self, parent: str, path: str) -> int:
        return self._places_under(parent)[path] if parent else 0

    def _places_under(self, path: str) -> dict[str, int]:
        if path not in self._places:
            self._places[path] = {each: number for number, each in enumerate(self.rows(path))}
        return self._places[path]

    def _route(self, path: str) -> list[str]:
        """Up by each node's own parent where that lists it, or else by the first that does."""
        route = [path]
        while route[0] != self._content.root.path:
            parent = self._content.nodes[route[0]].parent
            if parent is None or route[0] not in self._places_under(parent):
                parent = self._lister(route[0])
            if parent is None:
                return self._route_from_the_top(path)
            route.insert(0, parent)
        return route

    def _route_from_the_top(self, path: str) -> list[str]:
        route = [path]
        while route[0] != self._content.root.path:
            if (parent := self._lister(route[0])) is None:
                return []
            route.insert(0, parent)
        return route

    def _lister(self, path: str) -> str | None:
        """Searches breadth first, and goes on from there at the next call."""
        while path not in self._listers and self._waiting:
            parent = self._waiting.popleft()
            fresh = [each for each in self._content.rows(parent) if each not in self._listers]
            self._listers.update(dict.fromkeys(fresh, parent))
            self._waiting += fresh
        return self._listers.get(path)


def _alike(old: list[str], new: list[str]) -> int:
    """How many lead both lists."""
    pairs = enumerate(zip(old, new, strict=False))
    return next((count for count, (a, b) in pairs if a != b), min(len(old), len(new)))


def _renumber(rows: list[_Row]) -> None:
    for number, row in enumerate(rows):
        row.number = number
