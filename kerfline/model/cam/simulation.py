"""A job run on its stock: what each move takes, what it costs in time, and what goes wrong."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass, fields, replace
from functools import cached_property

import numpy as np

from kerfline.model.cam.checks.collisions import collisions
from kerfline.model.cam.checks.deviation import Judge, colours
from kerfline.model.cam.checks.steps import step_findings
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Job
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.cam.simulation_cutting import Cutting, Sweep
from kerfline.model.content import Progress, no_progress
from kerfline.model.finding import Finding, condensed, warning, worst_first
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh


@dataclass(frozen=True, slots=True)
class Figures:
    moves: int = 0
    time_s: float = 0.0
    feed_length: float = 0.0
    rapid_length: float = 0.0
    removed_volume: float = 0.0

    @classmethod
    def of(cls, sweep: Sweep) -> "Figures":
        moves = sweep.step.moves
        lengths = moves.lengths()
        feed, rapid = (float(lengths[moves.kinds == kind].sum()) for kind in (Motion.FEED, Motion.RAPID))
        return cls(len(moves), float(moves.durations().sum()), feed, rapid, float(sweep.met.removed.sum()))

    @classmethod
    def summed(cls, parts: Iterable["Figures"]) -> "Figures":
        rows = [astuple(each) for each in parts]
        return cls(*(sum(row[column] for row in rows) for column in range(len(fields(cls)))))


class Simulation:
    """Made by `simulate`. Moves are numbered from 0 over the whole run, and so are the arrays."""

    def __init__(self, job: Job, cuttings: list[Cutting], progress: Progress) -> None:
        self.job, self.cuttings = job, cuttings
        self.resolution = max((each.resolution for each in cuttings), default=0.0)
        sweeps = {index: sweep for cutting in cuttings for index, sweep in cutting.sweeps.items()}
        self.sweeps = [sweeps.get(index) or Sweep.of(step) for index, step in enumerate(job.steps)]
        counts = np.array([len(step.moves) for step in job.steps], dtype=np.int64)
        self.first_moves: Integers = np.concatenate([[0], np.cumsum(counts)])
        """Of each step; the last is the number of moves."""
        self.steps: Integers = np.repeat(np.arange(len(counts)), counts)
        """Each move's index in `job.steps`."""
        self.removed: Floats = np.concatenate([[], *(each.by_move(each.met.removed) for each in self.sweeps)])
        """In mm³."""
        self.durations: Floats = np.concatenate([[], *(step.moves.durations() for step in job.steps)])
        self.times: Floats = np.cumsum(self.durations)
        """In seconds, at each move's end."""
        self.by_step = [Figures.of(sweep) for sweep in self.sweeps]
        self.total = Figures.summed(self.by_step)
        self._judges = [Judge(cutting, self.first_moves) for cutting in cuttings]
        self.findings = self._checked(progress)
        """Worst first, those of the job included. Each of the checks' has its `move`."""

    def __len__(self) -> int:
        return len(self.steps)

    @cached_property
    def moves(self) -> Moves:
        """Each in the coordinates of its step's blank."""
        return Moves.joined([step.moves for step in self.job.steps])

    @cached_property
    def by_tool(self) -> dict[Cutter, Figures]:
        """In the order of first use."""
        groups: dict[Cutter, list[Figures]] = {}
        for step, figures in zip(self.job.steps, self.by_step, strict=True):
            if step.cutter and figures.moves:
                groups.setdefault(step.cutter, []).append(figures)
        return {cutter: Figures.summed(group) for cutter, group in groups.items()}

    def state_at(self, move: int, share: float = 1.0) -> list[Mesh]:
        """Each blank's stock in its own coordinates, `share` (0 to 1) of the way through a move.

        A blank that has not changed since the last call gives the same object. For one thread at a time.
        """
        if move < 0 or not len(self):
            return [cutting.mesh_at(0, 0, 0.0) for cutting in self.cuttings]
        move, share = (move, share) if move < len(self) else (len(self) - 1, 1.0)
        step = int(self.steps[move])
        return [each.mesh_at(step, move - int(self.first_moves[step]), share) for each in self.cuttings]

    def deviations(self, blank: int, mesh: Mesh) -> Floats | None:
        """From the part, at each point of a blank's mesh: above 0 is left over, below 0 is gouged."""
        return self._judges[blank].deviations(mesh.points)

    def colour_map(self, blank: int, mesh: Mesh) -> Floats | None:
        """`deviations` as a `Body`'s colours; `None` where there is no part to compare with."""
        deviations = self.deviations(blank, mesh)
        return None if deviations is None else colours(deviations)

    def _too_fine(self) -> list[Finding]:
        """A tool that fits between the surface's points may leave no trace in the picture."""
        found = []
        for cutting in self.cuttings:
            steps = [sweep.step for sweep in cutting.sweeps.values() if len(sweep.step.moves)]
            narrowest = np.sqrt(2) * cutting.spacing
            if paths := [step.path for step in steps if step.cutter and step.cutter.diameter < narrowest]:
                message = (
                    f"The cut surface is known only every {cutting.spacing:.2g} mm, so cuts of a tool under "
                    f"{narrowest:.2g} mm may be missing from the picture."
                )
                found.append(replace(warning("not-checked", message, paths[0]), also=tuple(paths[1:])))
        return found

    def _checked(self, progress: Progress) -> list[Finding]:
        told = condensed(step_findings(self.job, self.first_moves))
        oversize = {
            path for each in told if each.code == "tool-too-large" for path in (each.path, *each.also)
        }
        guessed = all(blank.stock_inferred and blank.part is None for blank in self.job.blanks)
        found: list[Finding] = []
        for index, sweep in enumerate(self.sweeps):
            progress(index, len(self.sweeps) + 1)
            found += collisions(sweep, int(self.first_moves[index]), guessed)
        found += self._too_fine()
        for judge in self._judges:
            found += judge.findings(oversize, progress)
        # Each step keeps its own findings, to jump to; but one that a loop repeats is told at its first turn.
        firsts: dict[object, Finding] = {}
        for each in found:
            firsts.setdefault(replace(each, move=None), each)
        return worst_first([*firsts.values(), *told])


def simulate(
    job: Job,
    resolution: float | None = None,
    previous: Simulation | None = None,
    progress: Progress = no_progress,
) -> Simulation:
    """Takes over from `previous`, which stays usable, all that precedes the first step that differs."""
    total, done = sum(len(step.moves) for step in job.steps), 0

    def advance(moves: int) -> None:
        nonlocal done
        done += moves
        progress(done, total + 1)

    earlier = dict(enumerate(previous.cuttings if previous else ()))
    cuttings = [
        Cutting(job, blank, resolution, earlier.get(blank), advance) for blank in range(len(job.blanks))
    ]
    return Simulation(job, cuttings, lambda _done, _total: advance(0))
