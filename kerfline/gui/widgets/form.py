"""A form made from field declarations."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, QSize, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QScrollArea, QToolButton, QWidget

from kerfline.gui.text import label, tooltip, tr
from kerfline.gui.widgets.field_editors import Editor, LineEditor, LinkLabel, editor_for, is_editable
from kerfline.gui.widgets.number_stepper import NumberStepper, Stepping
from kerfline.gui.widgets.style import icon
from kerfline.model.document import Document
from kerfline.model.errors import EditError
from kerfline.model.field import Field, FieldType

Assign = Callable[[str, Any], None]
"""Gives the named field a value, or raises `EditError`."""

_TITLE_WIDTH = 135


class FormRow:
    """One field: title, editor, unit, the button that unsets it, and a line for a refusal."""

    def __init__(self, field: Field, assign: Assign, form: "Form") -> None:
        self._field, self._assign = field, assign
        self.editable = is_editable(field)
        self.refusal = label(role="refusal", wrap=True)
        self.editor: Editor
        if field.links or (field.type is FieldType.REFERENCE and field.read_only):
            self.editor = LinkLabel(lambda path: form.title_of(path))
            self.editor.linkActivated.connect(form.link_followed)
        else:
            self.editor = editor_for(field, self._enter, self.refusal.hide)
        self.unset = QToolButton()
        self.unset.setIconSize(QSize(14, 14))
        self.unset.setToolTip(tr("Unset"))
        # Taking the focus hands in what is being typed in another row.
        self.unset.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.unset.clicked.connect(self._on_unset)
        title = label(field.title, wrap=True)
        title.setMaximumWidth(_TITLE_WIDTH)
        if " " not in field.title:
            title.setText(
                title.fontMetrics().elidedText(field.title, Qt.TextElideMode.ElideMiddle, _TITLE_WIDTH)
            )
        default = "" if field.default is None else tr("Default: {}").format(field.format(field.default))
        for widget in (title, self.editor):
            widget.setToolTip(tooltip(field.name, field.help, field.limits[:200], default))
        self.editor.setAccessibleName(field.title)
        self.title = title
        self._editors = QHBoxLayout()
        self._editors.setSpacing(3)
        self.editor.installEventFilter(form)
        self._stepper: NumberStepper | None = None
        numeric = field.type in (FieldType.NUMBER, FieldType.INTEGER)
        if numeric and is_editable(field) and isinstance(self.editor, LineEditor):
            self._stepper = NumberStepper(field, self.editor, partial(self._enter, field.name), form.stepping)
            self._stepper.drag_by(title)

    def place(self, grid: QGridLayout, beside: "FormRow | None") -> None:
        at, field = grid.rowCount(), self._field
        (beside or self)._editors.addWidget(self.editor, 3 if beside else 2)
        if beside:
            beside.editor.setMinimumWidth(44)
            # It has no place of its own in the row; emptying the line unsets the field.
            self.unset.setParent(self.title)
        else:
            grid.addWidget(self.title, at, 0)
            grid.addLayout(self._editors, at, 1, 1, 1 if field.unit else 2)
            if field.unit:
                grid.addWidget(label(field.unit, "muted"), at, 2)
            grid.addWidget(self.unset, at, 3)
        if field.note:
            note = label(field.note, "note")
            note.setMinimumWidth(1)
            grid.addWidget(note, at + 1, 0, 1, 4, Qt.AlignmentFlag.AlignRight)
        grid.addWidget(self.refusal, grid.rowCount(), 0, 1, 4)

    def show_value(self, stated: Any) -> None:
        (self._stepper or self.editor).show_value(stated)
        self.refusal.hide()
        self.unset.setIcon(icon("unset"))
        self.unset.setVisible(stated is not None and is_editable(self._field) and not self._field.required)

    def _on_unset(self) -> None:
        self._enter(self._field.name, None)
        self.editor.setFocus()

    def _enter(self, name: str, value: Any) -> bool:
        try:
            self._assign(name, value)
        except EditError as refusal:
            self.refusal.setText(str(refusal))
            self.refusal.show()
            return False
        return True


class Form(QScrollArea):
    link_followed = Signal(str)
    field_focused = Signal(str)

    def __init__(self, has_history: bool = False) -> None:
        """With `has_history`, it is for the form's owner to take a cancelled preview back."""
        self.rows: dict[str, FormRow] = {}
        super().__init__(widgetResizable=True)
        self.stepping = Stepping(has_history, self)
        self.title_of: Callable[[str], str | None] = lambda path: None
        """What a link to a node is called; `None` if there is no such node."""
        self._headings: dict[str, QWidget] = {}
        self._subject: object = None
        self._fields: tuple[Field, ...] | None = None

    def show_fields(
        self, subject: object, fields: Sequence[Field], stated: Mapping[str, Any], assign: Assign
    ) -> None:
        """The widgets stay, and with them the focus, while the subject and its fields are the same."""
        if self.stepping.stepper and subject != self._subject:
            self.stepping.stepper.abandon()
        if not self.stepping.stepper and (subject, tuple(fields)) != (self._subject, self._fields):
            same = subject == self._subject
            focused = [name for name, row in self.rows.items() if same and row.editor.hasFocus()]
            self._subject, self._fields = subject, tuple(fields)
            self._build(fields, assign)
            for name in focused:
                self.focus_field(name)
        for name, row in self.rows.items():
            row.show_value(stated.get(name))

    def show_options(self, document: Document, fields: Sequence[Field]) -> None:
        values = document.options
        chosen = {each.name: values[each.name] for each in fields if values[each.name] != each.default}
        self.show_fields(document, fields, chosen, document.remember_option)

    def clear(self) -> None:
        self.show_fields(None, (), {}, lambda name, value: None)

    def commit(self) -> bool:
        """Hands in what is typed but not yet entered. False if that is refused."""
        if self.stepping.stepper:
            self.stepping.stepper.end()
        for name, row in list(self.rows.items()):
            if not row.editor.commit():
                self.focus_field(name)
                return False
        return True

    def resume(self) -> None:
        if self.stepping.stepper and self.stepping.is_ready():
            self.stepping.stepper.hand_in()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            for name in [name for name, row in self.rows.items() if row.editor is watched]:
                self.field_focused.emit(name)
        return super().eventFilter(watched, event)

    def focus_field(self, name: str) -> None:
        if row := self.rows.get(name):
            row.editor.setFocus(Qt.FocusReason.TabFocusReason)
            _lay_out()
            self.ensureWidgetVisible(row.editor)

    def show_group(self, group: str) -> None:
        if heading := self._headings.get(group):
            _lay_out()
            self.verticalScrollBar().setValue(heading.y())

    def _build(self, fields: Sequence[Field], assign: Assign) -> None:
        page = QWidget()
        page.setObjectName("page")

        def assign_while_shown(name: str, value: Any) -> None:
            # An editor that is taken away loses the focus, and would hand its text in again.
            if self.widget() is page:
                assign(name, value)

        # The old editors may be in the middle of handling an event.
        if old := self.takeWidget():
            old.setParent(self)
            old.deleteLater()
        grid = QGridLayout(page)
        grid.setContentsMargins(10, 4, 6, 10)
        grid.setSpacing(4)
        grid.setColumnStretch(1, 1)
        grid.setColumnMinimumWidth(0, 112)
        grid.setColumnMinimumWidth(3, 18)
        self.rows, self._headings = {}, {}
        for group in dict.fromkeys(field.group for field in sorted(fields, key=lambda f: bool(f.group))):
            if group:
                self._headings[group] = label(group, "group")
                grid.addWidget(self._headings[group], grid.rowCount(), 0, 1, 4)
            for field in (each for each in fields if each.group == group):
                self.rows[field.name] = row = FormRow(field, assign_while_shown, self)
                row.place(grid, self.rows.get(field.beside))
        grid.setRowStretch(grid.rowCount(), 1)
        self.setWidget(page)
        page.show()


def _lay_out() -> None:
    """Rows have their places only once the requests have gone up from editor to page to scroll area."""
    for _ in range(3):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
