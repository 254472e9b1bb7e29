"""Dates as people write them, whatever the locale."""

import datetime
import re

from kerfline.model.editing.quantities import UnclearError

_MONTHS = "january february march april may june july august september october november december"
_TIME = r"(?:[t ]\s*\d\d?:\d\d[\d:.]*\s*(?:[ap]m)?)?\s*(?:z|[+-]\d\d:?\d\d)?"
_DAY, _MONTH, _YEAR = r"(?P<day>\d\d?)", r"(?P<month>\d\d?)", r"(?P<year>\d{4})"
_FORMS = (
    rf"{_YEAR}[-/.年] ?{_MONTH}[-/.月] ?{_DAY}日?",
    rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
    rf"{_DAY}\. ?{_MONTH}\. ?{_YEAR}",
    rf"{_DAY}\.?[- ](?P<month>[a-z]{{3,}})\.?[- ]{_YEAR}",
    rf"(?P<month>[a-z]{{3,}})\.? {_DAY},? {_YEAR}",
)
_EITHER_ORDER = rf"(\d\d?)[-/](\d\d?)[-/](\d{{4}}){_TIME}"


def read_date(text: str, form: str = "") -> str:
    """As YYYY-MM-DD. A stated `form` such as DD/MM/YYYY settles the order. Raises `ValueError`."""
    text = text.strip().lower()
    for pattern in _FORMS:
        if match := re.fullmatch(pattern + _TIME, text, re.ASCII):
            return _date(int(match["year"]), _month(match["month"]), int(match["day"]))
    if not (match := re.fullmatch(_EITHER_ORDER, text, re.ASCII)):
        raise ValueError(text)
    first, second, year = map(int, match.groups())
    leading = form.strip().lower()[:1]
    if leading == "d" or first > 12 or first == second:
        return _date(year, second, first)
    if leading == "m" or second > 12:
        return _date(year, first, second)
    raise UnclearError(f"'{text}' could mean {_date(year, second, first)} or {_date(year, first, second)}")


def _month(word: str) -> int:
    if word.isdecimal():
        return int(word)
    return [name.startswith(word) for name in _MONTHS.split()].index(True) + 1


def _date(year: int, month: int, day: int) -> str:
    return datetime.date(year, month, day).isoformat()
