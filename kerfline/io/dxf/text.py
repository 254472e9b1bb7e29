"""A text DXF as people save it, made into the plain one that ezdxf takes."""

import re

from ezdxf.lldxf.types import tag_type
from ezdxf.tools.codepage import toencoding

from kerfline.io.text.encoding import Encoding, decode

_VERSION = re.compile(rb"\$ACADVER\s+1\s+(AC\d+)")
_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+(\w+)")
_FIRST_IN_UTF_8 = b"AC1021"


def plain_text(data: bytes) -> tuple[str, Encoding]:
    text, encoding = decode(data, _declared(data))
    if encoding.name == "utf-8":
        # Many programs write UTF-8 whatever code page they declare.
        encoding = Encoding()
    lines = re.split(r"\r*\n|\r", text.lstrip())
    entity = ""
    for at in range(1, len(lines), 2):
        if (code := lines[at - 1].strip()).isdecimal() and len(code) < 5:
            lines[at] = _plain_value(entity, int(code), lines[at])
            entity = entity if int(code) else lines[at]
    return "\n".join(lines), encoding


def escaped_text(text: str) -> bytes:
    """In ASCII, which reads alike whatever code page the text declares."""
    return re.sub("[\x80-\uffff]", lambda match: f"\\U+{ord(match[0]):04X}", text).encode("ascii", "replace")


def _plain_value(entity: str, code: int, value: str) -> str:
    if code == 3 and entity in ("MTEXT", "ATTRIB", "ATTDEF"):
        return value  # A piece of a long text, which may be cut at a space.
    value = value.rstrip() if code == 1 else value.strip()
    return value.replace(",", ".") if "," in value and tag_type(code) is float else value


def _declared(data: bytes) -> str | None:
    if (version := _VERSION.search(data)) and version[1] >= _FIRST_IN_UTF_8:
        return "utf-8"
    page = _CODE_PAGE.search(data)
    return toencoding(page[1].decode()) if page else None
