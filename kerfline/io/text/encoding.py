"""The one way from a file's bytes to text, and back to the same bytes."""

import codecs
import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from kerfline.io.text import code_pages
from kerfline.model.errors import ReadError
from kerfline.model.finding import Finding, note, warning
from kerfline.model.source import LineIndex

_WIDE = {"utf-32-le": 4, "utf-32-be": 4, "utf-16-le": 2, "utf-16-be": 2}
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']\s*([\w.:-]+)\s*["']""", re.I)
_PADDING, _BLANK = "\0\x1a", " \t\r\n"
_FOREIGN = re.compile("[^\0-\x7f][^\0-/:-@]{0,20}")
_REMEDY = "If that is wrong, name the code page with --encoding, or in File > Code Page."


@dataclass(frozen=True, slots=True)
class Encoding:
    name: str = "utf-8"
    mark: bytes = b""
    findings: tuple[Finding, ...] = ()
    padding: bytes = b""
    """The Ctrl-Z or NULs that follow the text."""
    twins: tuple[tuple[str, bytes], ...] = ()
    """Characters that have two codes, as some kanji do, each with the code that the file uses."""

    def encode(self, text: str) -> bytes:
        twins = dict(self.twins)
        pieces = re.split(f"([{''.join(twins)}])", text) if twins else [text]
        coded = (twins[each] if twins and each in twins else each.encode(self.name) for each in pieces)
        return self.mark + b"".join(coded) + self.padding

    def escaped(self, text: str, escape: Callable[[str], str]) -> str:
        """`text` with each character that this encoding lacks passed through `escape`."""
        if text.isascii():
            return text
        return "".join(char if self._holds(char) else escape(char) for char in text)

    def findings_in(self, name: str) -> tuple[Finding, ...]:
        """For a file other than the document, so that they name it."""
        return tuple(replace(each, message=f"{name}: {each.message}", line=None) for each in self.findings)

    def _holds(self, character: str) -> bool:
        return character.encode(self.name, "ignore").decode(self.name) == character


def decode(data: bytes, declared: str | None = None) -> tuple[str, Encoding]:
    """The text of a file, and an encoding that gives its bytes again.

    `declared` is for a format that names its encoding in another way than XML does.
    """
    text, encoding = _wide(data) or _narrow(data, declared)
    if not text[-100:].rstrip(_BLANK).endswith(tuple(_PADDING)):
        return text, encoding
    padding = text[len(text.rstrip(_PADDING + _BLANK)) :].lstrip(_BLANK)
    return text[: -len(padding)], replace(encoding, padding=padding.encode(encoding.name) + encoding.padding)


def _wide(data: bytes) -> tuple[str, Encoding] | None:
    for name, width in _WIDE.items():
        mark = "\ufeff".encode(name) if data.startswith("\ufeff".encode(name)) else b""
        if mark or re.fullmatch("[\t-~]{4}", data[: 4 * width].decode(name, "replace")):
            # DOS adds its Ctrl-Z as one byte, whatever the text is in.
            end = len(data) - len(data) % width
            text = _decoded(data[len(mark) : end], name)
            if text is None or data[end:].strip(_PADDING.encode()):
                raise ReadError(f"it starts as {name.upper()} text but is damaged further on")
            return text, Encoding(name, mark, padding=data[end:])
    return None


def _narrow(data: bytes, declared: str | None) -> tuple[str, Encoding]:
    mark = codecs.BOM_UTF8 if data.startswith(codecs.BOM_UTF8) else b""
    data = data[len(mark) :]
    if declared is None and (match := _DECLARATION.match(data)):
        declared = match[1].decode()
    declared = "utf-8" if mark else declared and code_pages.codec_named(declared)
    shifting = str(code_pages.chosen() or declared).startswith("iso2022") and b"\x1b" in data
    if data.isascii() and not shifting:
        # What an edit adds must be right for other programs, which go by the declaration.
        return data.decode("ascii"), Encoding("utf-8" if declared in (None, "utf-8") else "ascii", mark)
    # Hardly any other text is valid UTF-8 by chance, so that outweighs a declaration.
    if not shifting and (text := _decoded(data, "utf-8")) is not None:
        return text, Encoding("utf-8", mark, _doubts(text, "utf-8", declared))
    page = None if str(declared).startswith("utf") else declared
    for name in (code_pages.chosen(), *code_pages.likeliest(data, page), "iso8859-1"):
        if name and not name.startswith("utf") and (text := _decoded(data, name)) is not None:
            return text, Encoding(name, mark, _doubts(text, name, declared), twins=_twins(data, text, name))
    raise AssertionError("Latin-1 reads any bytes")


def _decoded(data: bytes, name: str) -> str | None:
    try:
        return data.decode(name)
    except UnicodeError:
        return None


def _twins(data: bytes, text: str, name: str) -> tuple[tuple[str, bytes], ...]:
    if name.startswith("iso2022") or text.encode(name) == data:
        return ()
    twins, at, done = {}, 0, 0
    for match in re.finditer("[^\0-\x7f]", text):
        usual = match[0].encode(name)
        at += match.start() - done
        if (code := data[at : at + len(usual)]) != usual and _decoded(code, name) == match[0]:
            twins[match[0]] = code
        at, done = at + len(usual), match.end()
    return tuple(twins.items())


def _doubts(text: str, name: str, declared: str | None) -> tuple[Finding, ...]:
    named = name == code_pages.chosen()
    if name == (declared or "utf-8") or (named and not declared) or not (first := _FOREIGN.search(text)):
        return ()
    line = LineIndex(text[: first.end()]).line_at(first.start())
    if named:
        message = f"The file declares {str(declared).upper()}; it was read as {name.upper()}, as chosen."
        return (note("encoding", message, line=line),)
    claim = f"is not in the {declared.upper()} that it declares" if declared else "is not UTF-8"
    word = re.split("[\0-/:-@]", text[max(first.start() - 12, 0) : first.start()])[-1] + first[0]
    message = f"The file {claim}; it was read as {name.upper()}, which gives '{word}'."
    return (warning("encoding", message if name == "utf-8" else f"{message} {_REMEDY}", line=line),)
