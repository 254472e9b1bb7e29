"""Parts, processings, workingsteps, features or tools as a table, with their fields as columns."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QToolButton, QVBoxLayout

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.dock import LazyDock, page
from kerfline.gui.panels.node_table import NodeColumn, NodeTable, name_column
from kerfline.gui.text import label, tr
from kerfline.gui.widgets.filter_edit import FilterEdit
from kerfline.gui.widgets.kind_box import KindBox
from kerfline.model.content import Content
from kerfline.model.editing.node_query import common_fields, declarations, holder, within
from kerfline.model.field import Field, FieldType
from kerfline.model.node import Node


class TableDock(LazyDock):
    def __init__(self) -> None:
        super().__init__(tr("Table"))
        self.kinds, self.table = KindBox(), NodeTable()
        self.filter = FilterEdit()
        self.filter.setMinimumWidth(90)
        self.within = QCheckBox(tr("Within the selection"))
        self.select_all = QToolButton()
        self.select_all.setText(tr("Select All"))
        self.count = label(role="muted")
        self.count.setMinimumWidth(1)
        self._scope: tuple[str, ...] = ()
        self.kinds.setMinimumWidth(170)
        self.table.setAccessibleName(tr("Table"))
        self.table.setMinimumHeight(40)
        bar = QHBoxLayout()
        bar.setContentsMargins(6, 4, 6, 2)
        bar.setSpacing(8)
        for widget in (self.kinds, self.filter, self.within, self.select_all):
            bar.addWidget(widget)
        bar.addWidget(self.count, 1, Qt.AlignmentFlag.AlignRight)
        top = QVBoxLayout()
        top.addLayout(bar)
        top.addWidget(self.filter.refusal)
        self.filter.refusal.setMargin(6)
        self.setWidget(page(top, self.table))
        self.widget().setFocusProxy(self.table)
        self.kinds.activated.connect(self.refresh)
        self.filter.paused.connect(self.on_changed)
        self.filter.returnPressed.connect(self._select_matches)
        self.within.toggled.connect(self._take_scope)
        self.select_all.clicked.connect(self.table.selectAll)

    def follow(self, session: Session | None) -> None:
        if self.session:
            self.session.presenter.asked.disconnect(self._on_shown_otherwise)
        if session:
            session.presenter.asked.connect(self._on_shown_otherwise)
        self._scope = _scope_of(session)
        self.filter.clear()
        self.table.show_nodes(None, self.filter.narrowed(None, ()), ())
        super().follow(session)

    def list_selection(self) -> None:
        """Lists the kind of what is selected, or its category if it has several kinds."""
        if not (session := self.session):
            return
        content, index = session.document.content, session.index
        chosen = (content.nodes[content.part_of(path)] for path in session.selection)
        nodes = list(filter(content.category, chosen))
        categories, kinds = set(map(content.category, nodes)), {node.kind for node in nodes}
        self.kinds.show_index(index)
        # A wall that is selected to narrow the rows to its drillings is not what the user wants listed.
        narrowing = self.within.isChecked() and self.table.rows.nodes and not self._lists(session.selection)
        if len(categories) == 1 and not narrowing:
            group, kind = categories.pop(), kinds.pop()
            if not kinds and len(index.of(kind)) < len(index.of(group)):
                group = kind
            self.kinds.setCurrentIndex(self.kinds.findData(group))
            if len(self.filter.narrowed(content, nodes)) < len(nodes):
                self.filter.clear()
        self.refresh()
        self.table.show_selection()

    def on_selected(self) -> None:
        if self.table.choosing:
            return
        # Choosing among the rows, here or in the view, must not narrow them.
        if self.within.isChecked() and self.session and not self._lists(self.session.selection):
            self._take_scope()
        elif self.seen:
            self.table.show_selection()

    def refresh(self) -> None:
        session = self.session
        self.kinds.show_index(session.index if session else None)
        if session is None:
            self.count.clear()
            return
        content, nodes = session.document.content, session.index.of(self.kinds.group)
        columns = _columns(content, nodes)
        scope = [path for path in self._scope if path in content.nodes] if self.within.isChecked() else []
        place = ""
        if scope:
            inside = within(content, scope)
            nodes = [node for node in nodes if node.path in inside]
            place = content.title(scope[0])[:40] + (" …" if scope[1:] else "")
        nodes = list(self.filter.narrowed(content, nodes))
        self.count.setText((tr("{} in {}") if scope else tr("Rows: {}")).format(len(nodes), place))
        self.table.show_nodes(session, nodes, columns)

    def _select_matches(self) -> None:
        self.refresh()
        if self.table.rows.nodes:
            self.table.setFocus()
            self.table.selectAll()

    def _lists(self, paths: Sequence[str]) -> bool:
        return bool(paths) and {node.path for node in self.table.rows.nodes}.issuperset(paths)

    def _take_scope(self) -> None:
        self._scope = _scope_of(self.session)
        self.on_changed()

    def _on_shown_otherwise(self) -> None:
        if self.session and not self.session.selection and self._scope != _scope_of(self.session):
            self._take_scope()


def _scope_of(session: Session | None) -> tuple[str, ...]:
    """Isolating a wall deselects it, and its rows must not then become those of the whole house."""
    if session is None:
        return ()
    return session.selection or tuple(sorted(session.presenter.wanted.isolated))


def _columns(content: Content, nodes: Sequence[Node]) -> list[NodeColumn]:
    """For one kind, each of its fields; for several, those that they share. Empty ones are left out."""
    declared, mixed = declarations(content, nodes), len({node.kind for node in nodes}) > 1
    fields = (
        common_fields(declared) if mixed else {n: f for each in declared for n, f in each.items()}.values()
    )
    stated: set[str] = set().union(*(node.stated for node in nodes))
    own = nodes[0].declared if nodes else {}
    shown = [
        field
        for field in fields
        if field.type is not FieldType.LIST
        and (
            field.name in stated or field.name not in own or (field.default is not None and bool(field.unit))
        )
    ]
    # Sizes are what a list is read for.
    shown.sort(key=lambda field: not field.unit)
    kind = [NodeColumn(tr("Kind"), lambda node: node.kind)] if mixed else []
    path = NodeColumn(tr("Path"), lambda node: node.path)
    return [name_column(), *kind, *(_column(content, field) for field in shown), path]


def _column(content: Content, field: Field) -> NodeColumn:
    def value(node: Node) -> Any:
        found = holder(content, node, field.name)
        held = found[field.name] if found else None
        if field.type is FieldType.REFERENCE and held and held in content.nodes:
            return content.nodes[held].label
        return held

    title = f"{field.title} ({field.unit})" if field.unit else field.title
    return NodeColumn(title, value, field.format, field.type in (FieldType.NUMBER, FieldType.INTEGER))
