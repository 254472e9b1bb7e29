"""A header's bill of material as a table for Qt, in the language of the sheet."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, cast

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QFont

from kerfline.gui.documents.session import Session
from kerfline.gui.panels.model_index import TOP, ModelIndex
from kerfline.gui.text import tooltip, translated
from kerfline.model.field import FieldType
from kerfline.model.header.fields import BILL, BOM, FIELDS, bill_heading
from kerfline.model.header.languages import in_language, language_in
from kerfline.model.node import Node

if TYPE_CHECKING:
    from kerfline.model.header.content import HeaderContent

COLUMNS = list(FIELDS[BOM].values())
Role = Qt.ItemDataRole


def header_of(session: Session | None) -> "HeaderContent | None":
    """By the format's name, so that the window opens without the header's modules."""
    return (
        cast("HeaderContent", session.document.content)
        if session and session.document.format == "iso13399-72"
        else None
    )


class BillModel(QAbstractTableModel):
    rows: Sequence[Node] = ()
    language = "en"

    def show_header(self, header: "HeaderContent | None") -> None:
        """Rows come and go at the end, so that the current cell and the scrolling stay."""
        rows = header.nodes[BILL].children if header else ()
        self.language = header.wording.language if header else "en"
        old, new = len(self.rows), len(rows)
        if new > old:
            self.beginInsertRows(TOP, old, new - 1)
            self.rows = rows
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(TOP, new, old - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows
        if rows:
            self.dataChanged.emit(self.index(0, 0), self.index(new - 1, len(COLUMNS) - 1))

    def cell(self, path: str, name: str) -> QModelIndex:
        row = next((number for number, node in enumerate(self.rows) if node.path == path), -1)
        return self.index(row, next((at for at, field in enumerate(COLUMNS) if field.name == name), -1))

    def address(self, index: ModelIndex) -> tuple[str, str]:
        """The path and the name by which the document sets a cell."""
        node, name = self.rows[index.row()], COLUMNS[index.column()].name
        if node.declared[name].type is not FieldType.TEXTS:
            return node.path, name
        return node.path, f"{name}.{language_in(node[name] or {}, self.language) or self.language}"

    def rowCount(self, parent: ModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: ModelIndex = TOP) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def flags(self, index: ModelIndex) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.isValid() else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Vertical:
            return super().headerData(section, orientation, role)
        field = COLUMNS[section]
        if role == Role.ToolTipRole:
            return tooltip(*map(translated, (field.label, field.note, *field.choice_labels)))
        return translated(bill_heading(field.name)) if role == Role.DisplayRole else None

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        if not index.isValid():
            return None
        value = self.rows[index.row()][COLUMNS[index.column()].name]
        borrowed = isinstance(value, Mapping) and not language_in(value, self.language)
        if role == Role.DisplayRole:
            return in_language(value, self.language)
        if role == Role.EditRole:
            return "" if borrowed else in_language(value, self.language)
        if role == Role.ToolTipRole:
            return tooltip(COLUMNS[index.column()].format(value))
        if role == Role.FontRole and borrowed:
            font = QFont()
            font.setItalic(True)
            return font
        return None
