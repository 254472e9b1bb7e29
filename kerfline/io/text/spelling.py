"""How a file spells its values: what is ambiguous in that, and how an edit keeps to it."""

import re
from collections.abc import Iterator

from kerfline.model.field import FieldType
from kerfline.model.finding import Finding, warning

_BOOLEANS = (("yes", "no"), ("true", "false"), ("1", "0"))
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_DOTTED_DATE = re.compile(r"(\d\d?)(\. ?)(\d\d?)\. ?\d{4}")


class Separators:
    """Finds the numbers whose point or comma could part thousands, going by the numbers around them."""

    def __init__(self) -> None:
        self._decimal_commas = False
        self._suspects: list[tuple[str, str, str]] = []

    def see(self, written: str, name: str, path: str) -> None:
        if _GROUPED.fullmatch(written := written.strip()):
            self._suspects.append((written, name, path))
        elif "," in written:
            self._decimal_commas = True

    def findings(self) -> Iterator[Finding]:
        doubtful = "." if self._decimal_commas else ","
        for written, name, path in self._suspects:
            if doubtful in written:
                small, large = (f"{float(written.replace(doubtful, sign)):g}" for sign in (".", ""))
                message = f"'{name}' is written {written}, which could mean {small} or {large}"
                yield warning(
                    "ambiguous",
                    f"{message}; it was read as {small}. Check that this is the size that is meant.",
                    path,
                )


def spelt_like(old: str | None, new: str, type: FieldType) -> str:
    """`new`, which is in the standard's spelling, in that of the value that it replaces."""
    if not old or not (bare := old.strip()):
        return new
    if type is FieldType.BOOLEAN:
        new = _boolean(bare, new)
    elif type is FieldType.NUMBER:
        new = _number(bare, new)
    elif type is FieldType.DATE:
        new = _date(bare, new)
    elif type is not FieldType.INTEGER:
        return new
    # Line ends would come back as character references.
    return old.replace(bare, new) if old.strip(" ") == bare else new


def _boolean(old: str, new: str) -> str:
    pair = next((each for each in _BOOLEANS if old.lower() in each), None)
    if pair is None:
        return new
    word = pair[new in ("no", "false")]
    return word.upper() if old.isupper() else word.title() if old.istitle() else word


def _number(old: str, new: str) -> str:
    # The comma of 1,200 may not have been a decimal one; and a fourth decimal keeps ours from that doubt.
    if "," not in old or _GROUPED.fullmatch(old):
        return new
    return new.replace(".", ",") + "0" * bool(_GROUPED.fullmatch(new))


def _date(old: str, new: str) -> str:
    if not (match := _DOTTED_DATE.fullmatch(old)):
        return new
    year, month, day = new.split("-")
    width = min(len(match[1]), len(match[3]))
    return match[2].join([f"{int(day):0{width}}", f"{int(month):0{width}}", year])
