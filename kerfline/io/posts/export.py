"""G-code for a three-axis mill, written only where it is fit to run."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from kerfline.io.atomic_write import replacing
from kerfline.io.files import write_file
from kerfline.io.posts.dialect import LINUXCNC, Dialect
from kerfline.io.posts.writer import programme_text, tool_table
from kerfline.model.cam.checked_simulation import CheckedSimulation, simulate
from kerfline.model.cam.job import Job
from kerfline.model.cam.moves import UP, Motion
from kerfline.model.cam.verdict import Verdict, verdict_of
from kerfline.model.errors import WriteError
from kerfline.model.finding import Finding
from kerfline.model.progress import Progress, no_progress

_UPRIGHT = 1e-5
_SLOWEST = 1e-3


class Unsafe(WriteError):
    """A refusal that `force` overrides."""

    def __init__(self, reason: str) -> None:
        super().__init__(f"no G-code is written: {reason}; mend that, or write it anyway with --force")
        self.reason = reason


def export_gcode(
    job: Job,
    path: Path,
    *,
    document_findings: Sequence[Finding] = (),
    simulation: CheckedSimulation | None = None,
    resolution: float | None = None,
    force: bool = False,
    table: bool = False,
    dialect: Dialect = LINUXCNC,
    progress: Progress = no_progress,
) -> Verdict:
    """Simulates the job, unless `simulation` is of this one, and writes it. Raises `WriteError`.

    `table` also writes the tool table, as a `.tbl` beside `path`.
    """
    if obstacle := _obstacle(job):
        raise WriteError(f"no G-code is written: {obstacle}")
    if simulation is None or simulation.job is not job:
        simulation = simulate(job, resolution, simulation, progress)
    verdict = verdict_of(simulation, document_findings)
    doubts = _faults(job, verdict)
    if doubts and not force:
        raise Unsafe(doubts[0] + (f" (and {len(doubts) - 1} more)" if doubts[1:] else ""))
    doubts += tuple(f"not verified: {each.why}" for each in verdict.unchecked)
    with replacing(path) as temporary:
        temporary.write_bytes(programme_text(job, dialect, doubts).encode("ascii"))
        if table:
            write_file(path.with_suffix(".tbl"), tool_table(job, dialect).encode("ascii"))
    return verdict


def _obstacle(job: Job) -> str:
    """What no forcing overcomes."""
    if job.unconfirmed_units:
        guess = job.unconfirmed_units.rstrip(".")
        return (
            f"the units are a guess ({guess}); accept it with --units confirmed, or name others with --units"
        )
    moving = [step for step in job.steps if len(step.moves)]
    if not moving:
        causes = (f" ({step.path}: {step.skipped.rstrip('.')})" for step in job.steps if step.skipped)
        return f"no step of the programme has a toolpath{next(causes, '')}"
    for step in moving:
        moves, name = step.moves.placed(step.machine), f"{step.path} ({step.label})"
        if max(np.abs(axes - UP).max() for axes in (moves.start_axes, moves.end_axes)) > _UPRIGHT:
            return (
                f"three axes cannot reach {name}, whose tool does not stand along its setup's Z; "
                "give that step a setup of its own"
            )
        if step.cutter is None:
            return f"{name} has no tool of known size; give it one"
        if (moves.feeds[moves.kinds == Motion.FEED] < _SLOWEST).any():
            return f"{name} has no feed rate; give it one"
    return ""


def _faults(job: Job, verdict: Verdict) -> tuple[str, ...]:
    errors = [
        f"the simulation found {each.code} at {each.path}: {each.message.rstrip('.')}"
        for each in verdict.errors
    ]
    gaps = [
        f"{step.path} ({step.label}) has no path: {step.skipped.rstrip('.')}"
        for step in job.steps
        if step.skipped
    ]
    endless = [each.message.rstrip(".") for each in verdict.findings if each.code == "loop-limit"]
    return tuple(dict.fromkeys([*errors, *gaps, *endless]))
