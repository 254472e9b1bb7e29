"""Whether each number of the tool table stands for one tool."""

from collections.abc import Iterator

from kerfline.model.cam.checks.wording import named
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Job, first_uses
from kerfline.model.finding import Finding, error
from kerfline.model.naming import sentence


def number_clashes(job: Job) -> Iterator[Finding]:
    holders: dict[int, Cutter] = {}
    for cutter, step in first_uses(job).items():
        if cutter.number and (first := holders.setdefault(cutter.number, cutter)) != cutter:
            names = " and ".join(
                f"{named(each)} (Ø{each.diameter:g} {each.kind})" for each in (first, cutter)
            )
            message = f"{names} are different tools, but both are T{cutter.number}. Renumber one."
            yield error("tool-number", sentence(message), step.path)
