"""A length's tolerance as the shop writes it: +0.3/-0.3, or a fit such as H7."""

import re
from typing import Any

from kerfline.model.errors import EditError
from kerfline.model.field import format_number, to_number
from kerfline.model.part21.instances import Record, Symbol
from kerfline.model.stepnc.entity import Entity

_SIZE = r"(\d{0,6}[.,]\d{1,9}|\d{1,6})"
_BOTH_WAYS = re.compile(rf"(?:±|\+/?-)?\s*{_SIZE}")
_LIMITS = re.compile(rf"\+?{_SIZE}\s*/\s*(?:-{_SIZE}|0)")
_BASIC_FIT = re.compile(r"([Hh])(\d\d?)")
_FIT = re.compile(rf"(hole|shaft|fit)\s+([+-]?){_SIZE}\s+IT(\d\d?)", re.I)


def tolerance_text(tolerance: Entity) -> str | None:
    names = ("deviation", "grade") if tolerance.is_a("limits_and_fits") else ("upper_limit", "lower_limit")
    first, second = map(tolerance.value, names)
    if not isinstance(first, float) or not isinstance(second, float):
        return None
    if not tolerance.is_a("limits_and_fits"):
        return f"{_signed(first, '+')}/{_signed(-second, '-')}"
    side = str(tolerance.value("its_fitting_type"))
    if first == 0 and side in ("hole", "shaft"):
        return f"{'H' if side == 'hole' else 'h'}{second:g}"
    return f"{side if side in ('hole', 'shaft') else 'fit'} {_signed(first, '+')} IT{second:g}"


def tolerance_record(name: str, text: str) -> Record:
    """What `tolerance_text` would show as `text`. Raises `EditError`."""
    text = text.strip()
    if match := _BOTH_WAYS.fullmatch(text) or _LIMITS.fullmatch(text):
        upper, lower = to_number(match[1]), to_number(match.groups()[-1] or 0)
        digits = max(3, *(len(format_number(each).partition(".")[2]) for each in (upper, lower)))
        return Record("plus_minus_value", (upper, lower, digits))
    if match := _BASIC_FIT.fullmatch(text):
        return Record(
            "limits_and_fits", (0.0, float(match[2]), Symbol("hole" if match[1] == "H" else "shaft"))
        )
    if match := _FIT.fullmatch(text):
        side: Any = None if match[1].lower() == "fit" else Symbol(match[1].lower())
        return Record("limits_and_fits", (to_number(match[2] + match[3]), float(match[4]), side))
    forms = "+0.3/-0.1, ±0.2, H7, h6 or, for another fit, by its deviation: shaft -0.007 IT6"
    raise EditError(f"{name} must be written like {forms}; not '{text:.40}'")


def _signed(value: float, sign_of_zero: str) -> str:
    return ("+" if value > 0 else "-" if value < 0 else sign_of_zero) + format_number(abs(value), 9)
