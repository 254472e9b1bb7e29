"""A field is declared once; reader, writer, validation, editor and docs all use the declaration."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from kerfline.model.editing.dates import read_date
from kerfline.model.editing.quantities import UnclearError, evaluate
from kerfline.model.errors import EditError

_BOOLEANS = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}
_NUMBER = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_BRACKETED = re.compile(r"\([^()]*\)|\[.*\]")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class FieldType(StrEnum):
    NUMBER = "number"  # float
    INTEGER = "integer"  # int
    BOOLEAN = "boolean"  # bool
    CHOICE = "choice"  # one str of `choices`
    TEXT = "text"  # str
    TEXTS = "texts"  # {language code: str}
    DATE = "date"  # str, YYYY-MM-DD
    VECTOR = "vector"  # tuple of `size` floats
    REFERENCE = "reference"  # the path of another node, one of `choices` if there are any
    LIST = "list"  # tuple of anything; shown, not edited


@dataclass(frozen=True, slots=True)
class Condition:
    """Holds while each of some fields has one of the values that are listed for it."""

    terms: tuple[tuple[str, tuple[Any, ...]], ...]

    def holds(self, values: Mapping[str, Any]) -> bool:
        return all(name in values and values[name] in listed for name, listed in self.terms)


def when(**terms: Any) -> tuple[Condition]:
    """For `Field.hidden_when`, as `when(Shape=("square", "round"))`. Join alternatives with `+`."""
    listed = ((name, value if isinstance(value, tuple) else (value,)) for name, value in terms.items())
    return (Condition(tuple(listed)),)


@dataclass(frozen=True, slots=True)
class Field:
    """One named value of a node. `None` stands for "not stated" in every type."""

    name: str
    type: FieldType = FieldType.NUMBER
    help: str = ""
    unit: str = ""
    default: Any = None
    minimum: float | None = None
    maximum: float | None = None
    above: float | None = None
    """A lower limit that the value may not reach."""
    choices: tuple[str, ...] = ()
    choice_labels: tuple[str, ...] = ()
    max_length: int | None = None
    size: int | None = 3
    """How many numbers a vector has; `None` for any count."""
    required: bool = False
    read_only: bool = False
    label: str = ""
    group: str = ""
    note: str = ""
    """A few words that a form always shows with the field."""
    beside: str = ""
    """The field whose row it shares in a form, as a tolerance does its size's."""
    links: bool = False
    """Whether a list holds the paths of nodes."""
    scale: float = 1.0
    """The value in `unit` over the number that the file holds."""
    key: str = ""
    """Where the format keeps the value. Only that format's reader gives it a meaning."""
    job_key: tuple[str | int, ...] = ()
    """Where the job file keeps the value, if the format has no place for it."""
    is_path: bool = False
    """Whether a text of the job file names another file, from the job file's folder."""
    aliases: tuple[str, ...] = ()
    """Other names by which it can be set."""
    reason: str = ""
    """Why it is read-only, as a sentence."""
    rank: int = 0
    """A form shows the lowest first, and each group where its first field is."""
    folded: bool = False
    """Whether a form keeps it under its group's heading until that is opened."""
    hidden_when: tuple[Condition, ...] = ()
    """It has no effect while any of these holds."""
    faces: tuple[str, ...] = ()
    """If it is chosen by a click: its value for each face of the node's box, from -x, +x and -y to +z."""
    derived: bool = False
    """Whether it is worked out from what other fields or nodes hold, so that an edit changes those."""
    decimals: int = 6
    """How many of a number's are shown."""

    @property
    def title(self) -> str:
        return self.label or self.name

    def has_effect(self, values: Mapping[str, Any]) -> bool:
        """`values` are those of the fields beside it, stated or by default."""
        return not any(condition.holds(values) for condition in self.hidden_when)

    def is_named_in(self, text: str) -> bool:
        names = f"{re.escape(self.name)}|{re.escape(self.title)}"
        return bool(text and re.search(rf"(?<!\w)({names})(?!\w)", text))

    @property
    def limits(self) -> str:
        """What is allowed, in words; empty if anything is."""
        unit = self.unit if self.unit in ("", "°") else f" {self.unit}"
        if self.choices:
            return "one of " + ", ".join(self.choices)
        if self.max_length is not None:
            return f"at most {self.max_length} characters"
        if self.minimum is not None and self.maximum is not None:
            return f"from {format_number(self.minimum)} to {format_number(self.maximum)}{unit}"
        bounds = (("more than", self.above), ("at least", self.minimum), ("at most", self.maximum))
        return " and ".join(f"{word} {format_number(at)}{unit}" for word, at in bounds if at is not None)

    def convert(self, value: Any) -> Any:
        """`value`, or its text, as this field's type. Limits are not applied."""
        if isinstance(value, str) and self.type not in (FieldType.TEXT, FieldType.TEXTS):
            value = value.strip() or None
        if value is None:
            return None
        try:
            return _CONVERTERS[self.type](self, value)
        except UnclearError as doubt:
            raise EditError(f"{self.name} must be {self._expected()}: {doubt}") from None
        except (ValueError, TypeError, KeyError, OverflowError):
            raise EditError(f"{self.name} must be {self._expected()}, not '{value!s:.60}'") from None

    def fault(self, value: Any) -> str | None:
        """Why a converted value is not allowed, or `None` if it is."""
        if value is None:
            return f"{self.name} needs a value" if self.required else None
        if self._within_limits(value):
            return None
        if self.max_length is not None:
            return f"{self.name} may have {self.limits}"
        return f"{self.name} must be {self.limits}, not {self.format(value)}"

    def accept(self, value: Any) -> Any:
        """What the user entered, converted and checked; raises `EditError` otherwise."""
        if self.read_only or self.type is FieldType.LIST:
            raise EditError(f"{self.name} cannot be edited" + (self.reason and f". {self.reason}"))
        value = self.convert(self._worked_out(value) if isinstance(value, str) else value)
        if fault := self.fault(value):
            raise EditError(fault)
        if any(_UNPRINTABLE.search(text) for text in _texts_in(value)):
            raise EditError(f"{self.name} cannot hold control characters")
        return value

    def format(self, value: Any) -> str:
        """The value as the user reads and types it, without its unit."""
        if isinstance(value, Mapping):
            return "; ".join(f"{language}: {text}" for language, text in value.items())
        if isinstance(value, tuple | list):
            return "; ".join(self.format(item) for item in value)
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, float):
            return format_number(value, self.decimals)
        return "" if value is None else str(value)

    def worded(self, value: Any) -> str:
        """As `format`, with a choice in the words that a form has for it."""
        text = self.format(value)
        return (
            self.choice_labels[self.choices.index(text)]
            if self.choice_labels and text in self.choices
            else text
        )

    def _worked_out(self, text: str) -> Any:
        """Arithmetic and units as numbers. Other text is left for `convert` to take or refuse."""
        try:
            if self.type in (FieldType.NUMBER, FieldType.INTEGER):
                number = evaluate(text, self.unit)
                return text if _NUMBER.fullmatch(text.strip()) else number
            if self.type is FieldType.VECTOR and ";" in text:
                items = (text.strip()[1:-1] if _BRACKETED.fullmatch(text.strip()) else text).split(";")
                return [
                    each if _NUMBER.fullmatch(each.strip()) else evaluate(each, self.unit) for each in items
                ]
        except UnclearError as doubt:
            raise EditError(f"{self.name} must be {self._expected()}: {doubt}") from None
        except ValueError:
            pass
        return text

    def _within_limits(self, value: Any) -> bool:
        if self.choices:
            return str(value) in self.choices
        if self.max_length is not None:
            return all(len(text) <= self.max_length for text in _texts_in(value))
        if self.type in (FieldType.NUMBER, FieldType.INTEGER):
            return not (
                (self.minimum is not None and value < self.minimum)
                or (self.maximum is not None and value > self.maximum)
                or (self.above is not None and value <= self.above)
            )
        if self.type is FieldType.VECTOR and self.above is not None:
            return bool(min(value) > self.above)
        return True

    def _expected(self) -> str:
        return {
            FieldType.NUMBER: "a number",
            FieldType.INTEGER: "a whole number",
            FieldType.BOOLEAN: "yes or no",
            FieldType.DATE: "a date as YYYY-MM-DD",
            FieldType.VECTOR: f"{self.size or 'some'} numbers with ';' between them",
            FieldType.TEXTS: f"given with its language, as {self.name}.en",
        }.get(self.type, "text")


def format_number(value: float, decimals: int = 12) -> str:
    """Plain decimal notation without trailing zeros, whatever the locale."""
    text = f"{value:.{decimals}f}" if "e" in (shortest := repr(round(float(value), decimals))) else shortest
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def to_number(value: Any) -> float:
    """A finite float. A comma counts as the decimal sign."""
    if isinstance(value, str):
        value = value.strip()
        if not _NUMBER.fullmatch(value):
            raise ValueError(value)
        value = value.replace(",", ".")
    number = float(value)
    if isinstance(value, bool) or not math.isfinite(number):
        raise ValueError(value)
    return number


def _texts_in(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return list(value.values())
    return [value] if isinstance(value, str) else []


def _to_integer(field: Field, value: Any) -> int:
    number = to_number(value)
    if not number.is_integer():
        raise ValueError(value)
    return int(number)


def _to_choice(field: Field, value: Any) -> str:
    return next((choice for choice in field.choices if choice.lower() == str(value).lower()), str(value))


def _to_vector(field: Field, value: Any) -> tuple[float, ...]:
    if isinstance(value, str):
        text = value.strip("()[] ")
        value = text.split(";") if ";" in text else re.split(r",?\s+" if " " in text else ",", text)
    numbers = tuple(to_number(item) for item in value)
    if field.size not in (None, len(numbers)):
        raise ValueError(value)
    return numbers


def _to_texts(field: Field, value: Any) -> dict[str, str] | None:
    if not isinstance(value, Mapping):
        raise TypeError(value)
    return {str(language): str(text) for language, text in value.items() if text} or None


_CONVERTERS: dict[FieldType, Callable[[Field, Any], Any]] = {
    FieldType.NUMBER: lambda field, value: to_number(value),
    FieldType.INTEGER: _to_integer,
    FieldType.BOOLEAN: lambda field, value: _BOOLEANS[str(value).lower()],
    FieldType.CHOICE: _to_choice,
    FieldType.TEXT: lambda field, value: str(value),
    FieldType.TEXTS: _to_texts,
    FieldType.DATE: lambda field, value: read_date(str(value)),
    FieldType.VECTOR: _to_vector,
    FieldType.REFERENCE: lambda field, value: str(value),
    FieldType.LIST: lambda field, value: tuple(value),
}
