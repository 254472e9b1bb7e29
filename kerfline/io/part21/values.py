"""One instance's text to its values and their places, and values back to text."""

import math
import re
import sys
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import numpy as np

from kerfline.io.part21.strings import decode_string, encode_string
from kerfline.model.field import format_number
from kerfline.model.part21.instances import Instance, Record, Reference, Symbol, Typed
from kerfline.model.source import Span

COMMENT = r"/\*.*?\*/"
GAP = rf"\s*+(?:{COMMENT}\s*+)*+"
# A string ends at the next instance at the latest, so that a lost quote costs one instance and not the file.
STRING = r"'(?:[^'\\;]++|''|\\\\|\\[sS]\\'(?!\s*[,)'])|\\|;(?![ \t]*[\r\n]\s*#\d+\s*=))*+'"
MAX_NESTING = 32

_NUMBER = r"[+-]?+(?:\d++\.?+\d*+|\.\d++)(?:[eE][+-]?\d++)?+"
_NAME = r"!?[A-Za-z_][\w-]*+"
_SIMPLE = (
    rf"(?P<reference>#\d{{1,18}}+)|(?P<string>{STRING})|(?P<symbol>\.\w+\.)|(?P<number>{_NUMBER})"
    r"|(?P<references>\(\s*+#\d{1,18}+\s*+(?:,\s*+#\d{1,18}+\s*+)*+\))"
)
_TOKEN = re.compile(
    rf"{GAP}(?:(?P<mark>[,)$*;=])|{_SIMPLE}|(?P<open>\()|(?P<name>{_NAME})|(?P<binary>\"[0-9A-Fa-f]*\"))",
    re.S | re.ASCII,
)
_FLAT_START = re.compile(rf"#\d++\s*+=\s*+({_NAME})\s*+\(", re.ASCII)
_FLAT_VALUE = re.compile(
    rf"\s*+(?:(?P<mark>[$*])|{_SIMPLE}|(?P<numbers>\(\s*+{_NUMBER}\s*+(?:,\s*+{_NUMBER}\s*+)*+\)))"
    r"\s*+(?:,|\)\s*+;\Z)",
    re.S | re.ASCII,
)
_OPEN = re.compile(rf"{GAP}\(", re.S)

Address = tuple[int, ...]
"""A record's index, a value's index in it, and so on into lists."""


class BrokenInstance(ValueError):
    """Its message says what was expected."""


def is_flat(text: str, start: int, end: int) -> bool:
    """Whether an instance is one flat record that can surely be read. Quicker than reading it."""
    return _flat_instance().fullmatch(text, start, end) is not None


@cache
def _flat_instance() -> re.Pattern[str]:
    finite = r"[+-]?+\d{1,99}+(?:\.\d*+)?+(?:[eE](?:-\d++|\+?\d{1,2}+))?+"
    simple = rf"\s*+(?>#\d{{1,18}}+|{finite}|{STRING}|\.\w+\.|[$*])\s*+"
    value = rf"(?>{simple}|\s*+\({simple}(?:,{simple})*+\)\s*+)"
    return re.compile(rf"{_FLAT_START.pattern}{value}(?:,{value})*+\)\s*+;", re.S | re.ASCII)


def read_instance(text: str, start: int, end: int) -> Instance:
    """Most instances are one flat record. The rest, and all faults, are left to the slower `Parser`."""
    if head := _FLAT_START.match(text, start, end):
        values, place = [], head.end()
        while (match := _FLAT_VALUE.match(text, place, end)) and (kind := match.lastgroup):
            values.append(_simple(kind, match[kind]))
            if (place := match.end()) == end:
                return (Record(sys.intern(head[1].lower()), tuple(values)),)
    return Parser(text, start, end).instance()


@dataclass
class Parser:
    """Reads the instance that starts at `position`."""

    text: str
    position: int
    end: int
    spans: dict[Address, Span] = field(default_factory=dict)
    """Where each value stands, inside its type name if it has one."""

    def instance(self) -> Instance:
        self._next()
        self._expect("=")
        kind, word = self._next()
        if kind == "name":
            records = [self._record(word, 0)]
        elif kind == "open":
            records = []
            while (token := self._next())[0] == "name":
                records.append(self._record(token[1], len(records)))
            if token[1] != ")" or not records:
                raise BrokenInstance("an entity name is expected")
        else:
            raise BrokenInstance("an entity name is expected")
        self._expect(";")
        return tuple(records)

    def _next(self) -> tuple[str, str]:
        match = _TOKEN.match(self.text, self.position, self.end)
        if match is None or match.lastgroup is None:
            raise BrokenInstance(f"'{self.text[self.position : self.position + 12].strip()}' is not a value")
        self.position = match.end()
        return match.lastgroup, match[match.lastgroup]

    def _expect(self, mark: str) -> None:
        if (word := self._next()[1]) != mark:
            raise BrokenInstance(f"'{mark}' is expected, not '{word:.20}'")

    def _open(self, name: str) -> None:
        if not (match := _OPEN.match(self.text, self.position, self.end)):
            raise BrokenInstance(f"'(' is expected after {name:.40}")
        self.position = match.end()

    def _record(self, name: str, index: int) -> Record:
        self._open(name)
        return Record(name.lower(), self._list((index,), 0))

    def _list(self, address: Address, level: int) -> tuple[Any, ...]:
        values: list[Any] = []
        token = self._next()
        while values or token[1] != ")":
            values.append(self._value(*token, (*address, len(values)), level + 1))
            if (mark := self._next()[1]) == ")":
                break
            if mark != ",":
                raise BrokenInstance(f"',' or ')' is expected, not '{mark:.20}'")
            token = self._next()
        return tuple(values)

    def _value(self, kind: str, word: str, address: Address, level: int) -> Any:
        if level > MAX_NESTING:
            raise BrokenInstance(f"its lists are nested more than {MAX_NESTING} deep")
        if kind == "name":
            self._open(word)
            typed = Typed(word.lower(), self._value(*self._next(), address, level + 1))
            self._expect(")")
            return typed
        start = self.position - len(word)
        value = self._list(address, level) if kind == "open" else _simple(kind, word)
        self.spans[address] = (start, self.position)
        return value


def _simple(kind: str, word: str) -> Any:
    match kind:
        case "reference":
            return Reference(word[1:])
        case "mark" if word in "$*":
            return None
        case "number" if math.isfinite(number := float(word)):
            return number
        case "numbers":
            return tuple([_simple("number", each.strip()) for each in word[1:-1].split(",")])
        case "references":
            return np.fromstring(word[1:-1].replace("#", ""), dtype=np.int64, sep=",")
        case "string":
            return decode_string(word)
        case "symbol":
            return Symbol(word[1:-1].lower())
        case "binary":
            return word
    raise BrokenInstance(f"'{word:.20}' is not a value")


def written(value: Any) -> str:
    match value:
        case None:
            return "$"
        case bool():
            return ".T." if value else ".F."
        case Reference():
            return f"#{value:d}"
        case int():
            return str(value)
        case float():
            return text if "." in (text := format_number(value)) else f"{text}.0"
        case Symbol():
            return f".{value.upper()}."
        case str():
            return encode_string(value)
    return f"({','.join(map(written, value))})"
