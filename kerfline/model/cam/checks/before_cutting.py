"""What is wrong with a job before anything is cut."""

from collections.abc import Iterator
from dataclasses import replace

from kerfline.model.cam.checks.tool_marks import TOLERANCE
from kerfline.model.cam.checks.wording import found_at, millimetres
from kerfline.model.cam.job import Job, JobStep
from kerfline.model.finding import Finding, Severity, warning
from kerfline.model.geometry.arrays import Integers

# A tap, a countersink and a centre drill are meant to be wider than their hole.
_FITS_ITS_HOLE = ("drill", "reamer", "boring tool")


def step_findings(job: Job, first_moves: Integers) -> Iterator[Finding]:
    """The job's own too, each with the first move of the step that it concerns."""
    moves: dict[str | None, int] = {}
    for step, first in zip(job.steps, first_moves[:-1].tolist(), strict=True):
        for path in filter(None, (step.path, step.feature) if first_moves[-1] else ()):
            moves.setdefault(path, min(first, int(first_moves[-1]) - 1))
    for each in job.findings:
        yield replace(each, move=moves.get(each.path)) if each.move is None else each
    oversize = {each.path for each in job.findings if each.code == "tool-too-large"}
    for step in dict.fromkeys(job.steps):
        if not len(step.moves):
            continue
        if step.cutter is None or not 0 <= step.blank < len(job.blanks):
            lack = "its tool's size is not known" if step.cutter is None else "there is no stock"
            yield replace(
                warning("not-checked", f"The step cuts nothing: {lack}.", step.path), move=moves[step.path]
            )
        elif step.path not in oversize:
            yield from _too_wide(step, moves[step.path])


def _too_wide(step: JobStep, move: int) -> Iterator[Finding]:
    cutter, hole = step.cutter, step.hole_diameter
    if cutter and cutter.kind in _FITS_ITS_HOLE and 0 < hole < cutter.diameter - 2 * TOLERANCE:
        tool = f"{cutter.kind} of {millimetres(cutter.diameter)}"
        message = f"The {tool} is wider than its hole of {millimetres(hole)}."
        yield found_at(move, Severity.ERROR, "tool-too-large", message, step.path)
