"""The mapping table of a customer's frame, as TOML."""

import json
import re
import tomllib
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from kerfline.io.files import write_file
from kerfline.io.read_file import naming, read_whole
from kerfline.io.text.encoding import decode
from kerfline.model.errors import ReadError
from kerfline.model.sheet.page import Align, Box
from kerfline.model.sheet.title_block.mapping import PLACEHOLDER, FrameMapping, Place, PlacedField, key_named

VERSION = 1
_ALIGNS = {each.name.lower(): each for each in Align}
_LARGEST_MM = 10_000
# Spellings that TOML lacks, on the keys where they can mean nothing else.
_DECIMAL_COMMA = re.compile(r"^([ \t]*lettering[ \t]*=[ \t]*\d+),(?=\d)", re.M)
_SWITCH = re.compile(r"^([ \t]*extra-block[ \t]*=[ \t]*)(?i:(true|yes|1)|false|no|0)\b", re.M)


def open_mapping(path: Path) -> FrameMapping:
    """Raises `ReadError`."""
    with naming(path):
        text, encoding = decode(read_whole(path))
        return replace(read_mapping(text), findings=encoding.findings_in(path.name))


def read_mapping(text: str) -> FrameMapping:
    text = re.sub(r"\r\n?", "\n", text)
    text = _DECIMAL_COMMA.sub(r"\1.", text)
    text = _SWITCH.sub(lambda match: match[1] + ("true" if match[2] else "false"), text)
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as fault:
        cause = str(fault).replace("end of document", f"line {len(text.splitlines())}")
        raise ReadError(f"it is not a mapping table in TOML: {cause}") from None
    return _Reader(text.split("\n")).mapping(table)


def save_mapping(mapping: FrameMapping, path: Path) -> None:
    write_file(path, mapping_text(mapping).encode())


def mapping_text(mapping: FrameMapping) -> str:
    lines = ["# Kerfline frame mapping. Boxes are left, top, width, height in mm.", f"version = {VERSION}"]
    if not mapping.extra_block:
        lines.append("extra-block = false")
    if mapping.omit:
        lines.append(f"omit = {json.dumps(mapping.omit)}")
    if mapping.drawing_area:
        lines.append(f"drawing-area = {_box_text(mapping.drawing_area)}")
    if mapping.fields:
        lines += ["", "[fields]"]
        lines += [f"{_quoted(name)} = {_quoted(text)}" for name, text in mapping.fields.items()]
    for each in mapping.placed:
        lines += ["", "[[place]]", f"text = {_quoted(each.text)}", f"box = {_box_text(each.place.box)}"]
        lines += [f"lettering = {each.place.lettering:g}", f'align = "{each.place.align.name.lower()}"']
    return "\n".join([*lines, ""])


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def _box_text(box: Box) -> str:
    return f"[{', '.join(f'{round(each, 2):g}' for each in (box.left, box.top, box.width, box.height))}]"


def _is_length(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < _LARGEST_MM


class _Reader:
    """Checks a parsed table. The parser keeps no lines, so a fault's line is looked up by its key."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self._start = 0

    def mapping(self, table: dict[str, Any]) -> FrameMapping:
        self._check_version(table.get("version"))
        self._check_keys(table, ("version", "extra-block", "omit", "drawing-area", "fields", "place"))
        omit = tuple(self._key(str(name), "omit") for name in self._of_type(table, "omit", list))
        area = self._box(table, "drawing-area") if "drawing-area" in table else None
        if not isinstance(extra_block := table.get("extra-block", True), bool):
            raise self._fault("extra-block", "extra-block is true or false")
        named, places = self._of_type(table, "fields", dict), self._of_type(table, "place", list)
        self._start = self._index_of("fields")
        fields = {name: self._text(named, name) for name in named}
        starts = [index for index, line in enumerate(self._lines) if re.match(r"\s*\[\[\s*place", line)]
        placed = []
        for number, place in enumerate(places):
            self._start = starts[number] if number < len(starts) else 0
            placed.append(self._placed(place))
        return FrameMapping(fields, tuple(placed), omit, area, extra_block)

    def _check_version(self, version: object) -> None:
        if type(version) is not int or version < 1:
            raise self._fault("version", f"a mapping table starts with version = {VERSION}")
        if version > VERSION:
            cause = f"it is of version {version}, and this Kerfline reads version {VERSION}; update Kerfline"
            raise self._fault("version", cause)

    def _placed(self, table: object) -> PlacedField:
        if not isinstance(table, dict):
            raise self._fault("place", "each place is a [[place]] table")
        self._check_keys(table, ("text", "box", "lettering", "align"))
        if missing := [key for key in ("text", "box") if key not in table]:
            raise self._fault("place", f"this place has no {missing[0]}")
        lettering, align = table.get("lettering", 2.5), str(table.get("align", "left")).lower()
        if not _is_length(lettering) or lettering < 0.5:
            raise self._fault("lettering", "lettering is a height of at least 0.5 mm")
        if (alignment := _ALIGNS.get(align.replace("center", "centre"))) is None:
            raise self._fault("align", f"align is one of {', '.join(_ALIGNS)}")
        return PlacedField(self._text(table, "text"), Place(self._box(table, "box"), lettering, alignment))

    def _text(self, table: dict[str, Any], key: str) -> str:
        text = table[key]
        if not isinstance(text, str):
            raise self._fault(key, f'{key} takes a text in quotes, such as "{{ID12001}}"')
        # Nobody means an id to be printed as it stands.
        if re.fullmatch(r"(?i)ID\d{5}", text):
            text = f"{{{text}}}"
        return PLACEHOLDER.sub(lambda match: f"{{{self._key(match[1], key)}}}", text)

    def _key(self, name: str, where: str) -> str:
        if key := key_named(name):
            return key
        raise self._fault(where, f"{name!r} is not a field of the header outside its bill of material")

    def _box(self, table: dict[str, Any], key: str) -> Box:
        box = table[key]
        if isinstance(box, list) and len(box) == 4 and all(map(_is_length, box)) and min(box[2:]) >= 1:
            return Box(*box)
        raise self._fault(key, f"{key} is [left, top, width, height] in mm, at least 1 wide and high")

    def _of_type(self, table: dict[str, Any], key: str, kind: type) -> Any:
        if isinstance(value := table.get(key, kind()), kind):
            return value
        form = {"omit": 'omit = ["ID13000"]', "fields": "[fields]", "place": "[[place]]"}[key]
        raise self._fault(key, f"{key} is written as {form}")

    def _check_keys(self, table: dict[str, Any], known: Collection[str]) -> None:
        for key in table:
            if key not in known:
                raise self._fault(key, f"{key!r} is not one of {', '.join(known)}")

    def _index_of(self, key: str) -> int:
        pattern = re.compile(rf"""[\s\["']*{re.escape(key)}["']?\s*[=\].]""")
        indices = range(self._start, len(self._lines))
        return next((index for index in indices if pattern.match(self._lines[index])), self._start)

    def _fault(self, key: str, cause: str) -> ReadError:
        return ReadError(f"line {self._index_of(key) + 1}: {cause}")
