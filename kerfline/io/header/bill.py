"""Adding, removing and reordering rows of the bill. No other group of a header repeats."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from kerfline.io.header import spreadsheet
from kerfline.io.header.elements import Elements
from kerfline.io.header.repair import unmasked
from kerfline.io.header.writer import field_lines, inserted, nearest_group
from kerfline.io.text.xml_source import Element, XmlSource, children_of, text_of
from kerfline.model.content import Reading
from kerfline.model.editing.structure import Action, CatalogueEntry, StructuralEdit, Structure, moved_order
from kerfline.model.errors import EditError
from kerfline.model.field import FieldType
from kerfline.model.header.content import HeaderContent
from kerfline.model.header.fields import BILL, BOM, FIELDS, POSITION
from kerfline.model.source import Patch

RowValues = Mapping[spreadsheet.BillColumn, str | None]


class Bill(Structure):
    def __init__(self, source: XmlSource, elements: Elements, header: HeaderContent) -> None:
        self._source, self._elements, self._header = source, elements, header
        self._places = {path: place for place, path in enumerate(elements.bill)}
        self._rows = [elements.groups[path] for path in elements.bill]

    def catalogue(self, path: str) -> Sequence[CatalogueEntry]:
        return [CatalogueEntry(BOM, "Row of the Bill of Material", picture="plan")]

    def allows(self, action: Action, paths: Sequence[str]) -> bool:
        if action is Action.PASTE:
            return True
        if not all(path in self._places for path in paths):
            return False
        if action in (Action.MOVE_UP, Action.MOVE_DOWN):
            order = moved_order(len(self._rows), set(self._chosen(paths)), action is Action.MOVE_UP)
            return order != sorted(order)
        return True

    def add(self, path: str, key: str) -> StructuralEdit:
        return self._added(self._after(path), [{(POSITION, ""): self._free_positions(1)[0]}])

    def duplicate(self, paths: Sequence[str]) -> StructuralEdit:
        """The copies follow the last of the rows, and take positions that are free."""
        chosen = self._whole(paths)
        place = chosen[-1] + 1
        patches = self._inserted(place, [self._text(each) for each in chosen])
        copies = _paths(place, len(chosen))
        positions = {
            copy: {(POSITION, ""): position}
            for copy, each, position in zip(copies, chosen, self._free_positions(len(chosen)), strict=True)
            if self._header.nodes[_path(each)][POSITION]
        }
        return StructuralEdit(patches, then=partial(_filled, positions, self._language, copies))

    def delete(self, paths: Sequence[str]) -> StructuralEdit:
        chosen = self._whole(paths)
        doomed = [self._rows[each] for each in chosen]
        left = len(self._rows) - len(chosen)
        holder = self._elements.groups.get(BILL)
        # Clause 5.5.10: without rows, the group is left out.
        if not left and holder is not None and list(holder) == doomed and not text_of(holder).strip():
            doomed = [holder]
        patches = [patch for element in doomed for patch in self._source.remove(element)]
        return StructuralEdit(patches, [_path(min(chosen[0], left - 1)) if left else BILL])

    def move(self, paths: Sequence[str], up: bool) -> StructuralEdit:
        chosen = set(self._chosen(paths))
        order = moved_order(len(self._rows), chosen, up)
        moved = {place: old for place, old in enumerate(order) if place != old}
        self._whole([_path(place) for place in moved])
        patches = [Patch(*self._source.span(self._rows[at]), self._text(old)) for at, old in moved.items()]
        return StructuralEdit(patches, [_path(place) for place, old in enumerate(order) if old in chosen])

    def copy(self, paths: Sequence[str]) -> str:
        return spreadsheet.to_text([self._header.nodes[_path(each)] for each in self._chosen(paths)])

    def paste(self, path: str, text: str, field: str = "") -> StructuralEdit:
        """Text with a heading row always adds rows."""
        if field and (path not in self._places or field not in FIELDS[BOM]):
            raise EditError(f"{field} of {path} is not a cell of the bill")
        pasted = spreadsheet.from_text(text, field or POSITION)
        if pasted.headed or not field:
            return self._added(self._after(path), [row for row in pasted.rows if any(row.values())])
        start = self._places[path]
        over = dict(zip(self._elements.bill[start:], pasted.rows, strict=False))
        further = pasted.rows[len(over) :]
        patches = self._added(len(self._rows), further).patches if further else []
        return StructuralEdit(
            patches, then=partial(_filled, over, self._language, _paths(start, len(pasted.rows)))
        )

    @property
    def _language(self) -> str:
        return self._header.wording.language

    def _chosen(self, paths: Sequence[str]) -> list[int]:
        return sorted(self._places[path] for path in paths)

    def _whole(self, paths: Sequence[str]) -> list[int]:
        """The places of rows that can be handled without taking anything else along."""
        owners = {element: path for path, element in self._elements.groups.items()}
        owners |= {element: path for (path, _), element in self._elements.fields.items()}
        for path in paths:
            for element in self._elements.groups[path].iter():
                if owners.get(element, path) != path:
                    raise EditError(f"{path} holds part of {owners[element]}, on line {element.sourceline}")
        return self._chosen(paths)

    def _after(self, path: str) -> int:
        return self._places[path] + 1 if path in self._places else len(self._rows)

    def _text(self, place: int) -> str:
        return unmasked(self._source.text[slice(*self._source.span(self._rows[place]))])

    def _free_positions(self, count: int) -> list[str | None]:
        """They count on from the highest, with its leading zeros."""
        taken = (str(self._header.nodes[path][POSITION]) for path in self._places)
        last = max((each for each in taken if each.isdecimal() and len(each) <= 5), key=int, default="0")
        numbers = (str(int(last) + step).zfill(len(last)) for step in range(1, count + 1))
        return [number if len(number) <= 5 else None for number in numbers]

    def _added(self, place: int, rows: Sequence[RowValues]) -> StructuralEdit:
        if not rows:
            raise EditError("there is nothing to paste")
        parent = self._parent(place) if self._rows else nearest_group(self._elements, BILL)[0]
        lines = [line for row in rows for line in self._lines(parent, row)]
        return StructuralEdit(self._inserted(place, lines), _paths(place, len(rows)))

    def _lines(self, parent: Element, cells: RowValues) -> list[str]:
        values: dict[str, Any] = {}
        for name, field in FIELDS[BOM].items():
            texts = {language: text for (each, language), text in cells.items() if each == name and text}
            if field.type is FieldType.TEXTS or any(texts):
                values[name] = {language or self._language: text for language, text in texts.items()}
            else:
                values[name] = texts.get("")
        lines = [
            line
            for name, value in values.items()
            if value
            for line in field_lines(self._source, self._elements, parent, FIELDS[BOM][name], value)
        ]
        return self._source.markup(parent, BOM, content=lines)

    def _parent(self, place: int) -> Element:
        parent = self._rows[place - 1].getparent()
        assert parent is not None
        return parent

    def _inserted(self, place: int, lines: list[str]) -> list[Patch]:
        """`place` follows a row, unless there is none."""
        if not self._rows:
            return inserted(self._source, self._elements, BILL, BOM, lines)
        self._whole([_path(place - 1)])
        siblings = list(children_of(self._parent(place)))
        following = siblings[siblings.index(self._rows[place - 1]) + 1 :]
        return self._source.insert(self._parent(place), lines, next(iter(following), None))


def _filled(
    rows: Mapping[str, RowValues], language: str, selection: Sequence[str], reading: Reading
) -> StructuralEdit:
    """One cell of each row in a round, since two patches in one row might meet."""
    patches: list[Patch] = []
    rest = {}
    for path, cells in rows.items():
        ((name, _), text), *others = cells.items()
        node = reading.content.nodes[path]
        value = spreadsheet.merged(node.declared[name], node[name], text, language)
        if value != node[name]:
            patches += reading.patches(path, node.declared[name], value)
        if others:
            rest[path] = dict(others)
    outcome = StructuralEdit(patches, selection)
    return replace(outcome, then=partial(_filled, rest, language, selection)) if rest else outcome


def _path(place: int) -> str:
    return f"{BOM}[{place + 1}]"


def _paths(start: int, count: int) -> list[str]:
    return [_path(place) for place in range(start, start + count)]
