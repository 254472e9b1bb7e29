"""The one way from a file's bytes to text, and back to the same bytes."""

import codecs
import re
from collections.abc import Callable
from dataclasses import dataclass

from kerfline.model.errors import ReadError
from kerfline.model.finding import Finding, warning

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']""")
# Windows writes its own supersets under these names.
_SUPERSETS = {"iso8859-1": "cp1252", "shift_jis": "cp932", "gb2312": "gbk"}


@dataclass(frozen=True, slots=True)
class Encoding:
    name: str = "utf-8"
    mark: bytes = b""
    findings: tuple[Finding, ...] = ()

    def encode(self, text: str) -> bytes:
        return self.mark + text.encode(self.name)

    def escaped(self, text: str, escape: Callable[[str], str]) -> str:
        """`text` with each character that this encoding lacks passed through `escape`."""
        return "".join(char if self._holds(char) else escape(char) for char in text)

    def findings_in(self, name: str) -> tuple[Finding, ...]:
        """For a file other than the document, so that they name it."""
        return tuple(warning(each.code, f"{name}: {each.message}") for each in self.findings)

    def _holds(self, character: str) -> bool:
        return character.encode(self.name, "ignore").decode(self.name) == character


def decode(data: bytes) -> tuple[str, Encoding]:
    """The text of a file, and an encoding that gives exactly its bytes again."""
    for mark, name in (*_MARKS, *_unmarked_utf16(data)):
        if data.startswith(mark):
            if (text := _lossless(data[len(mark) :], name)) is None:
                raise ReadError(f"it starts as {name.upper()} text but is damaged further on")
            return text, Encoding(name, mark)
    declared = _declared(data)
    if data.isascii():
        # What an edit adds must be right for other programs, which go by the declaration.
        return data.decode("ascii"), Encoding("utf-8" if declared in (None, "utf-8") else "ascii")
    # Hardly any other text is valid UTF-8 by chance, so that outweighs a declaration.
    for name in filter(None, ("utf-8", _SUPERSETS.get(declared or ""), declared, "cp1252", "iso8859-1")):
        if (text := _lossless(data, name)) is not None:
            return text, Encoding(name, findings=_doubts(name, declared))
    raise AssertionError("Latin-1 reads any bytes")


def _unmarked_utf16(data: bytes) -> list[tuple[bytes, str]]:
    start = data[:8]
    for zeros, characters, name in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if len(start) == 8 and not any(start[zeros::2]) and all(start[characters::2]):
            return [(b"", name)]
    return []


def _declared(data: bytes) -> str | None:
    match = _DECLARATION.match(data[:1024])
    try:
        return codecs.lookup(match[1].decode()).name if match else None
    except LookupError:
        return None


def _lossless(data: bytes, name: str) -> str | None:
    if name in ("utf-16", "utf-32"):
        return None  # Real files of these were told by their first bytes.
    try:
        text = data.decode(name)
        return text if text.encode(name) == data else None
    except (UnicodeError, LookupError):
        return None


def _doubts(name: str, declared: str | None) -> tuple[Finding, ...]:
    if name in (declared or "utf-8", _SUPERSETS.get(declared or "")):
        return ()
    claim = f"is not in the {declared.upper()} that it declares" if declared else "is not UTF-8"
    return (
        warning(
            "encoding", f"The file {claim}; it was read as {name.upper()}. Check accented letters.", line=1
        ),
    )
