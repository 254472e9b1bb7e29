"""Where each instance stands in the text, as arrays."""

import re
from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kerfline.io.part21.values import COMMENT, GAP, STRING
from kerfline.model.geometry.arrays import Integers
from kerfline.model.source import Patch

_STATEMENT = re.compile(
    rf"#(\d{{1,18}}){GAP}={GAP}(!?\w*+)[^';/=]*+(?:(?:{STRING}|{COMMENT}|/(?!\*))[^';/=]*+)*+;"
    r"|#(\d{1,18})\s*=(?:(?!#\d+\s*=|ENDSEC).)*+"
    rf"|{COMMENT}|(/\*).*|{STRING}",
    re.S | re.ASCII,
)
_POINT = "CARTESIAN_POINT"
_POINT_RUN = re.compile(
    rf"(?:\s*+#\d{{1,18}}+= *+{_POINT}\( *+'[\w .:-]*+' *+, *+\([-+.0-9Ee, ]*+\) *+\);){{64,50000}}+",
    re.ASCII,
)
_LOOK_EVERY = 4 * 256
"""Cells between two looks for a run of points."""
_WHOLE, _BROKEN, _OPEN_COMMENT = 2, 3, 4
NUMBER, START, END, ENTITY = range(4)


@dataclass(frozen=True, eq=False)
class Index:
    table: Integers
    """One row for each instance, in file order: its number, start, end and entity."""
    names: dict[str, int]
    """The entity column's value for each name as it is written."""
    broken: tuple[tuple[int | None, int], ...]
    """The number and the start of each instance that does not end; no number for a comment."""

    @classmethod
    def scan(
        cls, text: str, start: int = 0, end: int | None = None, names: dict[str, int] | None = None
    ) -> "Index":
        names = {} if names is None else names
        cells = array("q")
        broken: list[tuple[int | None, int]] = []
        end = len(text) if end is None else end
        matches = _STATEMENT.finditer(text, start, end)
        while match := next(matches, None):
            kind = match.lastindex
            if kind == _WHOLE:
                number, name = match.group(1, 2)
                cells.extend((int(number), *match.span(), names.setdefault(name, len(names))))
                if not len(cells) % _LOOK_EVERY:
                    matches = _STATEMENT.finditer(
                        text, _take_points(text, match.end(), end, names, cells), end
                    )
            elif kind in (_BROKEN, _OPEN_COMMENT):
                broken.append((int(match[_BROKEN]) if kind == _BROKEN else None, match.start()))
        return cls(np.frombuffer(cells, dtype=np.int64).reshape(-1, 4), names, tuple(broken))

    def patched(self, text: str, patches: Sequence[Patch]) -> tuple["Index", set[int]]:
        """The index of the patched `text`, and the numbers of the instances that were scanned again."""
        names, pieces, touched = dict(self.names), [], set()
        done = shift = 0
        for first, last, growth in self._windows(patches):
            start = int(self.table[first - 1, END]) + shift if first else 0
            end = int(self.table[last, START]) + shift + growth if last < len(self.table) else len(text)
            window = Index.scan(text, start, end, names)
            if self.broken or window.broken:
                return Index.scan(text), set(self.table[:, NUMBER].tolist())
            pieces += [self.table[done:first] + np.array([0, shift, shift, 0]), window.table]
            touched |= {*self.table[first:last, NUMBER].tolist(), *window.table[:, NUMBER].tolist()}
            done, shift = last, shift + growth
        pieces.append(self.table[done:] + np.array([0, shift, shift, 0]))
        return Index(np.concatenate(pieces), names, self.broken), touched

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
    def _sorted(self) -> tuple[Integers, Integers]:
        return np.unique(self.table[:, NUMBER], return_index=True)

    def rows(self, numbers: Integers) -> Integers:
        """The first row of each number; -1 where there is none."""
        known, rows = self._sorted
        if not len(known):
            return np.full(len(numbers), -1)
        places = np.minimum(np.searchsorted(known, numbers), len(known) - 1)
        return np.where(known[places] == numbers, rows[places], -1)

    def row(self, number: int) -> int | None:
        known, rows = self._sorted
        place = known.searchsorted(number)
        return int(rows[place]) if place < len(known) and known[place] == number else None

    @cached_property
    def repeats(self) -> Integers:
        """The rows whose number an earlier row has."""
        repeated = np.ones(len(self.table), dtype=bool)
        repeated[self._sorted[1]] = False
        return np.flatnonzero(repeated)

    def codes(self, entities: Sequence[str]) -> list[int]:
        return [code for name, code in self.names.items() if name.lower() in entities]


def _take_points(text: str, start: int, end: int, names: dict[str, int], cells: "array[int]") -> int:
    """Indexes a run of plainly written points, which is most of a toolpath file, and gives its end."""
    while run := _POINT_RUN.match(text, start, end):
        data = np.frombuffer(run[0].encode("ascii"), dtype=np.uint8)
        hashes, equals, semicolons = (np.flatnonzero(data == ord(mark)) for mark in "#=;")
        numbers = np.zeros(len(hashes), dtype=np.int64)
        for back in range(int((equals - hashes).max()) - 1, 0, -1):
            places = equals - back
            numbers = 10 * numbers + np.where(places > hashes, data[places] - ord("0"), 0)
        entities = np.full(len(hashes), names.setdefault(_POINT, len(names)))
        rows = np.column_stack([numbers, start + hashes, start + semicolons + 1, entities])
        cells.frombytes(rows.astype(np.int64).tobytes())
        start = run.end()
    return start
