"""Plainly written points, which are most of a toolpath file, found and read many at a time."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers

POINT = "CARTESIAN_POINT"
_MOST_DIGITS = 18
# A plain point has these marks and no others, so it holds no comment and its name no escape.
_MARKS = b";#=('',(,,));"
_BEFORE, _HASH, _EQUALS, _OPEN, _COMMA, _LIST, _CLOSE, _END = 0, 1, 2, 3, 6, 7, 10, 12
_IS_MARK = bytes(code in _MARKS + b"/\\" for code in range(256))
_LISTED = bytes.maketrans(b")\r\n", b",  ")
_POWERS = np.array([float(10**power) for power in range(16)])

_Bytes = NDArray[np.uint8]


class PlainPoints(NamedTuple):
    """What looks like points in a text. One is real if an instance ends where it follows."""

    follows: Integers
    """The place after the semicolon before it."""
    numbers: Integers
    starts: Integers
    ends: Integers
    coordinates: Floats
    """NaN where they are left to the parser."""


def plain_points(text: str, start: int, end: int) -> PlainPoints:
    written = text[start:end].encode("ascii", "replace")
    data = np.frombuffer(written, dtype=np.uint8)
    places = np.flatnonzero(np.frombuffer(written.translate(_IS_MARK), dtype=bool))
    marks = data[places]
    firsts = _holding(marks, np.flatnonzero(marks == _MARKS[0]), _MARKS)
    # One row for each of a point's marks.
    at = places.take(firsts + np.arange(len(_MARKS))[:, np.newaxis])
    names, opens = at[_EQUALS] + 1, at[_OPEN]
    names += data[names] == ord(" ")
    numbers = _numbers(data, at[_HASH] + 1, at[_EQUALS])
    plain = (numbers >= 0) & (opens - (data[opens - 1] == ord(" ")) - names == len(POINT))
    plain[plain] = _words(data, names[plain], len(POINT)) == POINT.encode()
    for mark in (_OPEN, _COMMA - 1, _COMMA, _CLOSE, _CLOSE + 1):
        plain &= _blank(data, at[mark], at[mark + 1])
    if not plain.all():
        at, numbers = at[:, plain], numbers[plain]
    coordinates = _coordinates(data, at[_LIST] + 1, at[_CLOSE] + 1)
    return PlainPoints(start + 1 + at[_BEFORE], numbers, start + at[_HASH], start + 1 + at[_END], coordinates)


def _blank(data: _Bytes, marks: Integers, following: Integers) -> NDArray[np.bool_]:
    """Whether there is no more between two marks than a little space."""
    gaps = following - marks - 1
    if not gaps.any():
        return gaps == 0
    return (gaps == 0) | ((gaps <= 2) & (data[marks + 1] <= ord(" ")) & (data[following - 1] <= ord(" ")))


def _words(data: _Bytes, starts: Integers, length: int) -> NDArray[np.bytes_]:
    every = np.ndarray(max(len(data) - length + 1, 0), f"S{length}", data, strides=(1,))
    return every[starts]


def _holding(data: _Bytes, starts: Integers, word: bytes) -> Integers:
    starts = starts[starts <= len(data) - len(word)]
    return starts[_words(data, starts, len(word)) == word]


def _numbers(data: _Bytes, starts: Integers, ends: Integers) -> Integers:
    """-1 for what is not digits, with at most a blank after them."""
    ends = ends - (data[ends - 1] == ord(" "))
    counts, numbers = ends - starts, np.zeros(len(starts), dtype=np.int64)
    sound = (counts > 0) & (counts <= _MOST_DIGITS)
    for back in range(int(counts[sound].max(initial=0)), 0, -1):
        digits = (data[ends - back] - np.uint8(ord("0"))) * (counts >= back)
        numbers = 10 * numbers + digits
        sound &= digits < 10
    return np.where(sound, numbers, -1)


def _coordinates(data: _Bytes, starts: Integers, ends: Integers) -> Floats:
    """Of stretches such as `1.,2.,3.)`."""
    if not len(starts):
        return np.empty((0, 3))
    lengths = np.diff(np.column_stack([starts, ends]).ravel(), prepend=0)
    wanted = np.repeat(np.tile([False, True], len(starts)), lengths)
    line = data[: len(wanted)][wanted].tobytes().translate(_LISTED)
    try:
        values = _short_decimals(line, 3 * len(starts))
        if values is None:
            values = np.loadtxt([line[:-1].decode()], delimiter=",", comments=None)
    except ValueError:
        return np.full((len(starts), 3), np.nan)
    return np.where(np.isfinite(values), values, np.nan).reshape(-1, 3)


def _short_decimals(line: bytes, count: int) -> Floats | None:
    """Integers are read several times as fast. Up to 15 digits, the division rounds just as `float` does."""
    data = np.frombuffer(line, dtype=np.uint8)
    dots, commas = np.flatnonzero(data == ord(".")), np.flatnonzero(data == ord(","))
    if len(dots) != count:
        return None
    starts = np.append(0, commas[:-1] + 1)
    signed = data[starts] == ord("-")
    digits = commas - starts - signed - 1
    only_digits = np.count_nonzero(data - np.uint8(ord("0")) < 10) == digits.sum()
    if not only_digits or ((dots < starts) | (dots > commas) | (digits < 1) | (digits > 15)).any():
        return None
    return np.fromstring(line[:-1].replace(b".", b""), dtype=np.int64, sep=",") / _POWERS[commas - dots - 1]
