"""Moves as blocks of G-code, with the modes that the controller is left in."""

import math

import numpy as np

from kerfline.io.posts.dialect import Dialect, harmless
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.field import format_number
from kerfline.model.geometry.arrays import Floats

_CHORD = 0.002
"""How far, in mm, lines may stray from an arc that no plane holds."""
_SMALLEST = 0.005
"""Controllers refuse or misread arcs whose radius, or whose ends' distance, is about this small."""
_GAP = 0.02


class Blocks:
    """Writes only what changes."""

    def __init__(self, dialect: Dialect) -> None:
        self.lines: list[str] = []
        self.clearance = 0.0
        """The height at which to go where no move leads."""
        self._dialect = dialect
        self._at: list[float | None] = [None] * 3
        self._feed = self._coolant = ""
        self._spindle = 0.0
        self._plane = 2

    def add(self, template: str, **values: object) -> None:
        words = {
            name: self._number(each) if isinstance(each, float) else each for name, each in values.items()
        }
        self.lines += template.format(**words).splitlines()

    def comment(self, caption: str, text: str) -> None:
        """The caption is ours and comes first, since a comment's first word can make it a command."""
        self.add(self._dialect.comment, text=harmless(f"{caption}: {text}"))

    def message(self, text: str) -> None:
        self.add(self._dialect.message, text=harmless(text))

    def coolant(self, kind: str) -> None:
        if kind != self._coolant:
            if kind and self._coolant:
                self.add(self._dialect.coolant[""])
            self.add(self._dialect.coolant[kind])
            self._coolant = kind

    def spindle(self, speed: float) -> None:
        if (speed := round(speed, 2)) != self._spindle:
            self.add(self._dialect.spindle[int(np.sign(speed))], speed=float(abs(speed)))
            self._spindle = speed

    def rest(self) -> None:
        self.coolant("")
        self.spindle(0.0)

    def leave(self) -> None:
        """Before the tool or the workpiece is changed, after which the position is unknown."""
        if self._at[2] is not None:
            self._go(self._dialect.rapid, [None, None, self.clearance])
        self.rest()
        self._at = [None] * 3

    def moves(self, moves: Moves, tapping: bool) -> None:
        arcs = {row: index for index, row in enumerate(moves.arcs.tolist())}
        starts, ends = moves.starts.tolist(), moves.ends.tolist()
        kinds, spindles = moves.kinds.tolist(), moves.spindles.tolist()
        jumps = [True, *(np.abs(moves.starts[1:] - moves.ends[:-1]).max(axis=1) > _GAP).tolist()]
        rows = iter(range(len(moves)))
        for row in rows:
            self.spindle(spindles[row])
            if jumps[row]:
                self._reach(starts[row])
            if kinds[row] == Motion.DWELL:
                self.add(self._dialect.dwell, seconds=float(moves.dwells[row]))
            elif row in arcs:
                self._arc(moves.sliced(row, row + 1))
            elif tapping and self._dialect.tapping and _taps(moves.sliced(row, row + 2)):
                pitch = float(moves.feeds[row] / abs(moves.spindles[row]))
                self.add(self._dialect.tapping, z=ends[row][2], pitch=pitch)
                self._straight(moves, next(rows), ends[row + 1])
            else:
                self._straight(moves, row, ends[row])

    def _reach(self, start: list[float]) -> None:
        if any(at is None or abs(at - to) > _GAP for at, to in zip(self._at, start, strict=True)):
            self._go(self._dialect.rapid, [None, None, self.clearance])
            self._go(self._dialect.rapid, [start[0], start[1], None])
            self._go(self._dialect.rapid, [*start])

    def _straight(self, moves: Moves, row: int, end: list[float]) -> None:
        if moves.kinds.item(row) == Motion.RAPID:
            self._go(self._dialect.rapid, [*end])
        else:
            self._go(self._dialect.line, [*end], feed=moves.feeds.item(row))

    def _arc(self, move: Moves) -> None:
        normal, centre = move.normals[0], move.centres[0]
        axis = int(np.abs(normal).argmax())
        across = [(axis + 1) % 3, (axis + 2) % 3]
        radii = np.linalg.norm((np.array([self._at, move.ends[0]], dtype=float) - centre)[:, across], axis=1)
        round_in_plane = np.abs(normal[across]).max() < 1e-6 and np.ptp(radii) < _SMALLEST < radii.min()
        if move.kinds[0] == Motion.RAPID or not round_in_plane:
            for end in move.chords(_CHORD)[0][:, 1].tolist():
                self._straight(move, 0, end)
            return
        sweep = float(move.sweeps[0] * np.sign(normal[axis]))
        pieces = 1 if self._dialect.turns else max(1, math.ceil(abs(sweep) / 360))
        for piece in range(1, pieces + 1):
            self._turn(move, move.point_at(0, piece / pieces)[0], axis, sweep / pieces)

    def _turn(self, move: Moves, target: Floats, axis: int, sweep: float) -> None:
        """The turns are counted on the numbers as written, so that rounding never adds or drops a circle."""
        across = [(axis + 1) % 3, (axis + 2) % 3]
        start, end = np.array(self._at, dtype=float), target.round(self._dialect.decimals)
        offset = (move.centres[0] - start).round(self._dialect.decimals)
        if math.dist(start[across], end[across]) < _SMALLEST:
            end[across], angle = start[across], 360.0
        else:
            first, last = (complex(*(each - start - offset)[across]) for each in (start, end))
            angle = float(np.angle(last / first, deg=True) * np.sign(sweep)) % 360
        if (turns := round((abs(sweep) - angle) / 360) + 1) < 1:
            self._straight(move, 0, target.tolist())
            return
        if axis != self._plane:
            self.add(self._dialect.planes[axis])
            self._plane = axis
        self._at = [None if index in across else at for index, at in enumerate(self._at)]
        words = [f"{'IJK'[index]}{self._number(offset[index])}" for index in sorted(across)]
        words += [self._dialect.turns.format(turns=turns)] if turns > 1 else []
        sense = self._dialect.anticlockwise if sweep > 0 else self._dialect.clockwise
        self._go(sense, end.tolist(), *words, feed=float(move.feeds[0]))

    def _go(self, motion: str, end: list[float | None], *more: str, feed: float | None = None) -> None:
        words = []
        for axis, value in enumerate(end):
            if value is not None and (value := round(value, self._dialect.decimals)) != self._at[axis]:
                words.append(f"{'XYZ'[axis]}{self._number(value)}")
                self._at[axis] = value
        if not words:
            return
        words += more
        if feed is not None and (rate := self._number(feed)) != self._feed:
            words.append(f"F{rate}")
            self._feed = rate
        self.lines.append(" ".join([motion, *words]))

    def _number(self, value: float) -> str:
        return format_number(value, self._dialect.decimals)


def _taps(pair: Moves) -> bool:
    """Straight down at feed, and back up with the spindle reversed, at least as far."""
    if len(pair) < 2 or len(pair.arcs) or (pair.kinds != Motion.FEED).any() or pair.spindles.prod() >= 0:
        return False
    down, up = pair.ends - pair.starts
    return bool(np.abs([down[:2], up[:2]]).max() < 1e-6 and 0 < -down[2] <= up[2] + 1e-6)
