"""Where each instance stands in the text, as arrays."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from kerfline.io.part21.points import POINT, plain_points
from kerfline.io.part21.values import COMMENT, GAP, STRING
from kerfline.model.errors import ReadError
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.source import Patch

_STATEMENT = re.compile(
    rf"#(\d{{1,18}}){GAP}={GAP}(!?\w*+)[^';/=]*+(?:(?:{STRING}|{COMMENT}|/(?!\*))[^';/=]*+)*+;"
    r"|#(\d{1,18})\s*=(?:(?!#\d+\s*=|ENDSEC).)*+"
    rf"|{COMMENT}|(/\*).*|{STRING}|(')",
    re.S | re.ASCII,
)
_BLOCK = 1 << 20
"""Characters that are searched for points at once."""
_SPARSE = 12
"""The most numbers for each instance that a plain table is kept for. Some writers count in tens."""
MAX_BROKEN = 1000
_WHOLE, _BROKEN, _OPEN_COMMENT, _LOOSE_QUOTE = 2, 3, 4, 5
NUMBER, START, END, ENTITY = range(4)


@dataclass(frozen=True, eq=False)
class Index:
    table: Integers
    """One row for each instance, in file order: its number, start, end and entity."""
    coordinates: Floats
    """For each row. NaN unless it is a point that was read with the others."""
    names: dict[str, int]
    """The entity column's value for each name as it is written."""
    broken: tuple[tuple[int | None, int], ...]
    """The number and the start of each instance that does not end; no number for a comment."""
    loose_quote: bool = False
    """Whether a quote between the instances has no partner, which an edit might give it."""

    @classmethod
    def scan(
        cls, text: str, start: int = 0, end: int | None = None, names: dict[str, int] | None = None
    ) -> "Index":
        scanner = _Scanner(text, start, len(text) if end is None else end, {} if names is None else names)
        scanner.scan(start)
        table, coordinates = scanner.table[: scanner.count], scanner.coordinates[: scanner.count]
        return cls(table, coordinates, scanner.names, tuple(scanner.broken), scanner.loose_quote)

    def patched(self, text: str, patches: Sequence[Patch]) -> tuple["Index", set[int]]:
        """The index of the patched `text`, and the numbers of the instances that were scanned again."""
        names, pieces, points, touched = dict(self.names), [], [], set()
        done = shift = 0
        for first, last, growth in self._windows(patches):
            start = int(self.table[first - 1, END]) + shift if first else 0
            end = int(self.table[last, START]) + shift + growth if last < len(self.table) else len(text)
            window = Index.scan(text, start, end, names)
            if self.broken or window.broken or self.loose_quote:
                return Index.scan(text), set(self.table[:, NUMBER].tolist())
            pieces += [self.table[done:first] + np.array([0, shift, shift, 0]), window.table]
            points += [self.coordinates[done:first], window.coordinates]
            touched |= {*self.table[first:last, NUMBER].tolist(), *window.table[:, NUMBER].tolist()}
            done, shift = last, shift + growth
        pieces.append(self.table[done:] + np.array([0, shift, shift, 0]))
        points.append(self.coordinates[done:])
        return Index(np.concatenate(pieces), np.concatenate(points), names, self.broken), touched

    def _windows(self, patches: Sequence[Patch]) -> list[tuple[int, int, int]]:
        """Runs of rows that patches touch, each with the growth of its text."""
        windows: list[tuple[int, int, int]] = []
        for patch in sorted(patches, key=lambda patch: (patch.start, patch.end)):
            first = int(np.searchsorted(self.table[:, END], patch.start))
            last = int(np.searchsorted(self.table[:, START], patch.end, "right"))
            growth = patch.growth
            if windows and first <= windows[-1][1]:
                first, _, earlier = windows.pop()
                growth += earlier
            windows.append((first, last, growth))
        return windows

    @cached_property
    def _lookup(self) -> tuple[Integers | None, Integers]:
        """The numbers, rising, and the first row of each. Where few are unused, a number is its own place."""
        numbers = self.table[:, NUMBER]
        if (count := numbers.max(initial=0) + 2) > _SPARSE * len(numbers) + 2:
            return np.unique(numbers, return_index=True)
        rows = np.full(count, len(numbers))
        np.minimum.at(rows, numbers, np.arange(len(numbers)))
        rows[rows == len(numbers)] = -1
        return None, rows

    def rows(self, numbers: Integers) -> Integers:
        """The first row of each number; -1 where there is none."""
        known, rows = self._lookup
        if known is None:
            return rows.take(numbers, mode="clip")
        places = np.minimum(known.searchsorted(numbers), len(known) - 1)
        return np.where(known[places] == numbers, rows[places], -1)

    def row(self, number: int) -> int | None:
        known, rows = self._lookup
        place = number if known is None else int(known.searchsorted(number))
        if not 0 <= place < len(rows) or (known is not None and known[place] != number):
            return None
        return None if (row := rows.item(place)) < 0 else row

    @cached_property
    def repeats(self) -> Integers:
        """The rows whose number an earlier row has."""
        return np.flatnonzero(self.rows(self.table[:, NUMBER]) != np.arange(len(self.table)))

    def rows_of(self, entities: Collection[str]) -> Integers:
        """In file order, less repeats. The names are in lower case."""
        found = [self._by_entity[code] for name, code in self.names.items() if name.lower() in entities]
        return np.sort(np.concatenate(found)) if found else np.empty(0, dtype=np.int64)

    @cached_property
    def _by_entity(self) -> list[Integers]:
        codes = self.table[:, ENTITY].astype(np.min_scalar_type(len(self.names)))
        codes[self.repeats] = len(self.names)
        counts = np.bincount(codes, minlength=len(self.names))
        return np.split(np.argsort(codes, kind="stable").astype(np.int32), np.cumsum(counts))


class _Scanner:
    """Goes from statement to statement, and takes a run of plain points in one step."""

    def __init__(self, text: str, start: int, end: int, names: dict[str, int]) -> None:
        self.names = names
        most = text.count("=", start, end)
        self.table, self.coordinates = np.empty((most, 4), dtype=np.int64), np.empty((most, 3))
        self.count = 0
        self.broken: list[tuple[int | None, int]] = []
        self.loose_quote = False
        self._text, self._end = text, end
        self._searched = 0
        self._single: list[int] = []
        """The cells of the statements since the last run."""
        self._runs: dict[int, tuple[Integers, Floats]] = {}
        """The rows and the coordinates of each run, by the place that it follows."""

    def scan(self, place: int) -> None:
        while match := _STATEMENT.search(self._text, place, self._end):
            kind, place = match.lastindex, match.end()
            if kind == _WHOLE:
                entity = self.names.setdefault(match[2], len(self.names))
                self._single += int(match[1]), match.start(), place, entity
                if place > self._searched:
                    self._find_runs(place - 1)
                if place in self._runs:
                    place = self._take(*self._runs[place])
            elif kind == _LOOSE_QUOTE:
                self.loose_quote = True
            elif kind in (_BROKEN, _OPEN_COMMENT):
                self.broken.append((int(match[_BROKEN]) if kind == _BROKEN else None, match.start()))
                # Each may have been searched to the end of the text.
                if len(self.broken) > MAX_BROKEN:
                    raise ReadError(f"more than {MAX_BROKEN:,} of its instances do not end")
        self._write_single()

    def _find_runs(self, start: int) -> None:
        self._write_single()
        self._searched = min(start + _BLOCK, self._end)
        points = plain_points(self._text, start, self._searched)
        rows = np.column_stack([points.numbers, points.starts, points.ends, points.numbers])
        firsts = np.flatnonzero(points.follows != np.append(-1, points.ends[:-1])).tolist()
        self._runs = {
            int(points.follows[first]): (rows[first:stop], points.coordinates[first:stop])
            for first, stop in pairwise([*firsts, len(rows)])
        }

    def _take(self, rows: Integers, coordinates: Floats) -> int:
        rows[:, ENTITY] = self.names.setdefault(POINT, len(self.names))
        self._write_single()
        self._write(rows, coordinates)
        return rows.item(-1, END)

    def _write_single(self) -> None:
        self._write(np.array(self._single, dtype=np.int64).reshape(-1, 4), np.nan)
        self._single.clear()

    def _write(self, rows: Integers, coordinates: Floats | float) -> None:
        places = slice(self.count, self.count + len(rows))
        self.table[places], self.coordinates[places], self.count = rows, coordinates, places.stop
