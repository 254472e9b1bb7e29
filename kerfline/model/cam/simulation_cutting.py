"""One blank through all the steps that cut it, with checkpoints from which any moment is soon reached."""

from bisect import bisect_right
from collections.abc import Callable
from dataclasses import dataclass, fields, replace

import numpy as np

from kerfline.model.cam.job import Job, JobStep
from kerfline.model.cam.moves import UP, Motion, Moves
from kerfline.model.cam.stock import CONTACT_DEPTH, Checkpoint, Removal, Stock
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh

CHECKPOINTS = 24
"""About so many in a run. Between two of them the tool sweeps about the same area."""
_BATCH = 4000
"""The most chords that are cut without a look at Cancel."""


@dataclass(frozen=True, eq=False)
class Sweep:
    """A step's moves as chords, and what each met."""

    step: JobStep
    segments: Floats
    axes: Floats
    rows: Integers
    """The step's move that each chord is part of."""
    volumes: Floats
    """(4, m) as in `Removal`."""
    first: int = 0
    """The number of its first chord among all that cut the blank."""
    fault: str = ""
    """Why it could not be cut."""

    @classmethod
    def of(cls, step: JobStep, first: int = 0) -> "Sweep":
        segments, axes, rows = step.moves.chords(CONTACT_DEPTH / 4)
        return cls(step, segments, axes, rows, np.zeros((4, len(rows))), first)

    @property
    def met(self) -> Removal:
        return Removal(*self.volumes)

    @property
    def rapid(self) -> np.ndarray:
        return np.equal(self.step.moves.kinds[self.rows], Motion.RAPID)

    def by_move(self, values: Floats) -> Floats:
        return np.bincount(self.rows, values, len(self.step.moves)).astype(float)

    def areas(self) -> Floats:
        """That each chord sweeps, as a measure of the work that it is."""
        diameter = self.step.cutter.diameter if self.step.cutter else 0.0
        lengths: Floats = np.linalg.norm(self.segments[:, 1] - self.segments[:, 0], axis=1)
        return (lengths + diameter) * diameter

    def cut(self, stock: Stock, start: int, stop: int) -> Removal:
        assert self.step.cutter
        chords = slice(start, stop)
        ids = self.first + np.arange(start, stop)
        rapid = self.step.moves.kinds[self.rows[chords]] == Motion.RAPID
        return stock.cut(self.step.cutter, self.segments[chords], self.axes[chords], ids, rapid)


class Cutting:
    """A moment is the number of chords that are done, with the share of the next."""

    def __init__(
        self,
        job: Job,
        blank: int,
        resolution: float | None,
        previous: "Cutting | None",
        advance: Callable[[int], None],
    ) -> None:
        self.blank = job.blanks[blank]
        steps = {
            index: step
            for index, step in enumerate(job.steps)
            if step.blank == blank and step.cutter and len(step.moves)
        }
        self._grid = resolution, _usual_axis(list(steps.values()))
        same = (
            previous and previous._grid == self._grid and _same_mesh(previous.blank.stock, self.blank.stock)
        )
        self.sweeps: dict[int, Sweep] = {}
        """By the index of the step in the job."""
        self.reused = self._plan(steps, list(previous.sweeps.values()) if previous and same else [])
        """How many of the sweeps were taken over from the previous cutting."""
        self._checkpoints: list[tuple[int, Checkpoint]] = []
        self._begin(previous if same else None)
        self.resolution, self.spacing = self._stock.resolution, self._stock.spacing
        self._run(advance)
        self.samples = self._stock.samples()
        """Of the finished stock; the ids are chords."""
        self._shown: tuple[float, Mesh] | None = None

    def steps_of(self, chords: Integers) -> Integers:
        """Their indices in the job; -1 for the id of what is uncut."""
        return np.array([-1, *self.sweeps])[np.searchsorted(self._firsts[:-1], chords, "right")]

    def mesh_at(self, step: int, row: int, share: float) -> Mesh:
        if sweep := self.sweeps.get(step):
            start, stop = np.searchsorted(sweep.rows, [row, row + 1]).tolist()
            moment = sweep.first + start + min(max(share, 0.0), 1.0) * (stop - start)
        else:
            moment = self._firsts[bisect_right(list(self.sweeps), step)]
        if self._shown is None or self._shown[0] != moment:
            self._go_to(moment)
            self._shown = moment, self._stock.mesh() if moment else self.blank.stock
        return self._shown[1]

    def finished(self) -> Stock:
        """Until the next call of `mesh_at`."""
        self._go_to(self._firsts[-1])
        return self._stock

    def _plan(self, steps: dict[int, JobStep], earlier: list[Sweep]) -> int:
        self._firsts, reused = [0], 0
        for place, (index, step) in enumerate(steps.items()):
            if reused == place < len(earlier) and _same_cut(earlier[place].step, step):
                self.sweeps[index] = replace(earlier[place], step=step)
                reused += 1
            else:
                self.sweeps[index] = Sweep.of(step, self._firsts[-1])
            self._firsts.append(self._firsts[-1] + len(self.sweeps[index].rows))
        return reused

    def _begin(self, previous: "Cutting | None") -> None:
        known = self._firsts[self.reused]
        if previous:
            self._checkpoints = [each for each in previous._checkpoints if each[0] <= known]
            self._stock = self._checkpoints[-1][1].restore()
        else:
            self._stock = Stock(self.blank.stock, *self._grid)
            self._checkpoints = [(0, self._stock.checkpoint())]
        self._moment: float = self._checkpoints[-1][0]
        self._go_to(known)

    def _run(self, advance: Callable[[int], None]) -> None:
        swept = np.cumsum(np.concatenate([[0.0], *(sweep.areas() for sweep in self.sweeps.values())]))
        interval = swept[-1] / CHECKPOINTS
        for place, (index, sweep) in enumerate(list(self.sweeps.items())):
            if place < self.reused:
                advance(len(sweep.step.moves))
                continue
            done, count, moves = 0, len(sweep.rows), 0
            while done < count:
                due = int(np.searchsorted(swept, swept[self._checkpoints[-1][0]] + interval)) - sweep.first
                stop = min(max(due, done + 1), done + _BATCH, count)
                try:
                    sweep.volumes[:, done:stop] = sweep.cut(self._stock, done, stop)
                except GeometryError as fault:
                    self.sweeps[index], stop = replace(sweep, fault=str(fault)), count
                done = stop
                self._moment = sweep.first + done
                # Sooner at a step's end, where an edit takes the run up again.
                since = swept[sweep.first + done] - swept[self._checkpoints[-1][0]]
                if done >= due or (done == count and since > interval / 4):
                    self._checkpoints.append((sweep.first + done, self._stock.checkpoint()))
                advance(int(sweep.rows[done - 1]) + 1 - moves)
                moves = int(sweep.rows[done - 1]) + 1

    def _go_to(self, moment: float) -> None:
        start, checkpoint = self._checkpoints[
            bisect_right(self._checkpoints, moment, key=lambda at: at[0]) - 1
        ]
        if not start <= self._moment <= moment:
            self._stock, self._moment = checkpoint.restore(), start
        if self._moment == moment:
            return
        start, whole, share = int(self._moment), int(moment), moment % 1
        self._moment = moment
        for sweep in self.sweeps.values():
            first, last, count = start - sweep.first, whole - sweep.first, len(sweep.rows)
            if sweep.fault or last < 0 or first >= count:
                continue
            if max(first, 0) < min(last, count):
                sweep.cut(self._stock, max(first, 0), min(last, count))
            if share and last < count and sweep.step.cutter:
                tips, axes = (
                    np.array([[ends[0], ends[0] + share * (ends[1] - ends[0])]])
                    for ends in (sweep.segments[last], sweep.axes[last])
                )
                axes /= np.linalg.norm(axes, axis=2, keepdims=True)
                self._stock.cut(sweep.step.cutter, tips, axes, whole)


def _usual_axis(steps: list[JobStep]) -> tuple[float, ...]:
    """That of the step with the most moves."""
    busiest = max(steps, key=lambda step: len(step.moves), default=None)
    return tuple((busiest.moves.start_axes[-1] if busiest else UP).round(12).tolist())


def _same_mesh(first: Mesh, second: Mesh) -> bool:
    return np.array_equal(first.points, second.points) and np.array_equal(first.triangles, second.triangles)


def _same_cut(first: JobStep, second: JobStep) -> bool:
    """Feeds, speeds and dwells change the time, but not the stock."""
    names = {each.name for each in fields(Moves)} - {"feeds", "spindles", "dwells"}
    return first.cutter == second.cutter and all(
        np.array_equal(getattr(first.moves, name), getattr(second.moves, name)) for name in names
    )
