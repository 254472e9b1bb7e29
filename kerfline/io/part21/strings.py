"""Strings and their escapes."""

import re

_ESCAPE = re.compile(
    r"''|\\\\|\\S\\(''|.)|\\P([A-I])\\|\\X\\([0-9a-fA-F]{2})|"
    r"\\[Xx]([24])\\((?:[0-9a-fA-F]{4})*)\\[Xx]0\\|\\N\\"
)
_NEEDS_ESCAPE = re.compile("[^ -~]+")


def decode_string(written: str) -> str:
    """`written` includes its quotes. Line breaks in it are layout, not text."""
    if "\\" not in written and written.count("'") == 2 and written.isprintable():
        return written[1:-1]
    page = "iso8859-1"

    def unescaped(match: re.Match[str]) -> str:
        nonlocal page
        if match[1]:
            return bytes([ord(match[1][0]) % 128 + 128]).decode(page, "replace")
        if match[2]:
            page = f"iso8859-{ord(match[2]) - ord('A') + 1}"
            return ""
        if match[3]:
            return chr(int(match[3], 16))
        if match[4]:
            return bytes.fromhex(match[5]).decode("utf-16-be" if match[4] == "2" else "utf-32-be", "replace")
        return "\n" if match[0] == "\\N\\" else match[0][0]

    return _ESCAPE.sub(unescaped, written[1:-1].replace("\r", "").replace("\n", ""))


def encode_string(text: str) -> str:
    """In ASCII, which every reader and every encoding takes."""
    return "'" + _NEEDS_ESCAPE.sub(_escaped, text.replace("\\", "\\\\").replace("'", "''")) + "'"


def _escaped(match: re.Match[str]) -> str:
    width, codec = (4, "utf-32-be") if max(match[0]) > "\uffff" else (2, "utf-16-be")
    return f"\\X{width}\\{match[0].encode(codec).hex().upper()}\\X0\\"
