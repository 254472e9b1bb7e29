"""The fields of the selected node, and the document's options."""

from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QSizePolicy, QTabWidget, QVBoxLayout

from kerfline.gui.dock import Dock
from kerfline.gui.form import Form
from kerfline.gui.scope import ScopeBox
from kerfline.gui.session import Session, Summary
from kerfline.gui.text import label, tr
from kerfline.model.node import Node

_FINDINGS_SHOWN = 3


class PropertiesDock(Dock):
    area = Qt.DockWidgetArea.RightDockWidgetArea
    extent = 330

    def __init__(self) -> None:
        super().__init__(tr("Properties"))
        self.form, self.options = Form(), Form()
        self.title, self.subtitle = label(role="title", wrap=True), label(role="muted", wrap=True)
        self.findings = label(role="finding", wrap=True)
        self.summary = label(role="muted", wrap=True)
        self.scope = ScopeBox()
        self.form.title_of = self._title_of
        self.form.link_followed.connect(self._on_link_followed)
        heading = QVBoxLayout()
        heading.setContentsMargins(10, 10, 10, 4)
        heading.setSpacing(3)
        for widget in (self.title, self.subtitle, self.summary, self.findings, self.scope):
            # A long name must not widen the dock, and so resize the view.
            policy = widget.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            widget.setSizePolicy(policy)
            heading.addWidget(widget)
        page = QFrame()
        page.setObjectName("page")
        column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(heading)
        column.addWidget(self.form, 1)
        self.tabs = QTabWidget()
        self.tabs.addTab(page, tr("Selection"))
        self.tabs.addTab(self.options, tr("Options"))
        self.setWidget(self.tabs)

    @property
    def node(self) -> Node | None:
        """With nothing selected, the root."""
        if self.session is None:
            return None
        return self.session.document.nodes.get(self.session.current or "", self.session.document.root)

    def commit(self) -> bool:
        """Hands in what is typed but not yet entered. False if that is refused."""
        return self.form.commit() and self.options.commit()

    def follow(self, session: Session | None) -> None:
        self.commit()
        if self.session:
            self.session.field_requested.disconnect(self._on_field_requested)
        if session:
            session.field_requested.connect(self._on_field_requested)
        super().follow(session)

    def on_selected(self) -> None:
        self.commit()
        self.on_changed()
        node = self.node
        if node and 0 < len(node.declared) < len(self.form.rows):
            self.form.show_group(next(iter(node.declared.values())).group)

    def on_changed(self) -> None:
        session, node = self.session, self.node
        self.title.setText(node.label[:200] if node else "")
        self.subtitle.setText(" · ".join(dict.fromkeys([node.kind, node.path])) if node else "")
        self.tabs.setTabVisible(1, bool(session and session.document.content.option_fields))
        self.scope.show_node(session, node.path if node else "")
        if session is None or node is None:
            for form in (self.form, self.options):
                form.show_fields(None, (), {}, lambda name, value: None)
            return
        paths = tuple(session.document.content.form(node.path))
        nodes = [session.document.nodes[path] for path in paths]
        fields = [field for each in nodes for field in each.declared.values()]
        stated = {name: value for each in nodes for name, value in each.stated.items()}
        self.form.show_fields((session, paths), fields, stated, partial(self._set, session, paths))
        declared, values = session.document.content.option_fields, session.document.options
        chosen = {field.name: values[field.name] for field in declared if values[field.name] != field.default}
        self.options.show_fields(session, declared, chosen, session.document.set_option)

    def on_derived(self) -> None:
        session, node = self.session, self.node
        found = (
            [each.message for each in session.findings if each.concerns(node.path)]
            if session and node
            else []
        )
        if len(found) > _FINDINGS_SHOWN:
            found[_FINDINGS_SHOWN:] = [tr("… and {} more").format(len(found) - _FINDINGS_SHOWN)]
        self.findings.setText("\n".join(found))
        self.findings.setVisible(bool(found))
        summary: Summary = ()
        if session:
            summary = session.summary if node is session.document.root else session.node_summary
        self.summary.setText("\n".join(f"{caption}: {value[:200]}" for caption, value in summary))
        self.summary.setVisible(bool(summary))

    def _set(self, session: Session, paths: tuple[str, ...], name: str, value: Any) -> None:
        declaring = (each for each in paths if name.partition(".")[0] in session.document.node(each).declared)
        path = next(declaring, paths[0])
        selected = session.current == path
        holder = session.document.set(path, {name: value}, self.scope.owner)
        if selected and holder != path:
            session.select(holder)
        # "40.0" for 40 changes nothing, so no signal comes to tidy the editor.
        self.on_changed()

    def _title_of(self, path: str) -> str | None:
        node = self.session.document.nodes.get(path) if self.session else None
        return node.label if node else None

    def _on_link_followed(self, path: str) -> None:
        if self.session and (node := self.node):
            self.session.select(path, route=(*self.session.route, node.path))

    def _on_field_requested(self, name: str) -> None:
        self.show()
        self.tabs.setCurrentIndex(0)
        self.form.focus_field(name)
