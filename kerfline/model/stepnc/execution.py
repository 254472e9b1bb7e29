"""The order in which a workplan's steps run."""

from dataclasses import dataclass, field

from kerfline.model.finding import Finding, error, warning
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.tree import MAX_NESTING

MAX_STEPS = 200_000


@dataclass
class Run:
    steps: list[Entity] = field(default_factory=list)
    """Workingsteps and NC functions, each as often as it runs."""
    findings: list[Finding] = field(default_factory=list)
    visits: int = 0

    @property
    def machining(self) -> list[Entity]:
        return [step for step in self.steps if step.is_a("machining_workingstep")]


def execute(programme: Programme) -> Run:
    run = Run()
    project = next(programme.all("project"), None)
    if project and (workplan := project.get("main_workplan")):
        _enter(workplan, run, ())
    else:
        message = "No project names a main workplan; the workingsteps are taken in file order."
        run.findings.append(warning("no-workplan", message, project.path if project else None))
        run.steps = list(programme.all("workingstep"))
    if run.visits > MAX_STEPS:
        message = f"The workplan has more than {MAX_STEPS:,} steps; the rest is left out."
        run.findings.append(error("loop-limit", message))
    return run


def _enter(executable: Entity, run: Run, within: tuple[int, ...]) -> None:
    run.visits += 1
    if executable.number in within or len(within) > MAX_NESTING:
        message = f"The workplan contains itself, or is nested more than {MAX_NESTING} deep."
        run.findings.append(error("cycle", message, executable.path))
    elif executable.is_a("workingstep", "nc_function"):
        run.steps.append(executable)
    else:
        for element in _elements(executable, run):
            if run.visits <= MAX_STEPS:
                _enter(element, run, (*within, executable.number))


def _elements(structure: Entity, run: Run) -> list[Entity]:
    if structure.is_a("workplan", "non_sequential", "parallel"):
        return structure.each("its_elements") + structure.each("branches")
    if structure.is_a("selective"):
        message = "Of the alternatives, only the first is drawn."
        run.findings.append(warning("not-drawn", message, structure.path))
        return structure.each("its_elements")[:1]
    if not structure.is_a("assignment"):
        message = f"The {structure.kind} is not run, so what it machines is not drawn."
        run.findings.append(warning("not-drawn", message, structure.path))
    return []
