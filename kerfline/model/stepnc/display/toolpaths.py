"""The toolpaths that a programme spells out, at each place where they are run."""

from dataclasses import dataclass, field

import numpy as np

from kerfline.model.cam.move_limit import MoveLimit, moves_in
from kerfline.model.cam.moves import Moves
from kerfline.model.cam.toolpath import Toolpath
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.execution import Step
from kerfline.model.stepnc.features import occurrences, transforms_of
from kerfline.model.stepnc.features.occurrences import GROUPS
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.paths import security_plane
from kerfline.model.stepnc.paths.explicit import ExplicitPaths, Leg, connected, read_listing
from kerfline.model.stepnc.remarks import Remarks


@dataclass(frozen=True, eq=False)
class Visit:
    """What a step does at one occurrence of its feature, in the workpiece's coordinates."""

    transform: Floats
    legs: list[Leg]


@dataclass
class StepPaths:
    visits: list[Visit] = field(default_factory=list)
    toolpaths: list[Toolpath] = field(default_factory=list)
    """The same, to be drawn."""
    findings: list[Finding] = field(default_factory=list)
    running: list[Finding] = field(default_factory=list)
    """The findings that matter only once the paths are run."""
    fault: str = ""
    """Why the step cannot be run."""


def operation_of(step: Entity) -> Entity:
    """A rapid movement or a probing is its own operation."""
    return step.get("its_operation") or step


def is_explicit(step: Entity) -> bool:
    operation = operation_of(step)
    listing = operation.get("its_toolpath")
    empty = listing is not None and listing.is_a("toolpath_list") and not len(listing.numbers("its_list"))
    return operation.value("its_toolpath") is not None and not empty


def explicit_paths(steps: list[Step], layout: Placements, rapid_rate: float) -> dict[Step, StepPaths]:
    steps = [step for step in dict.fromkeys(steps) if is_explicit(step.entity)]
    operations = dict.fromkeys(operation_of(step.entity) for step in steps)
    listings = {operation: read_listing(operation, rapid_rate) for operation in operations}
    budget = MoveLimit("the programme's toolpaths")
    return {step: _of_step(step, listings[operation_of(step.entity)], layout, budget) for step in steps}


def _of_step(step: Step, listing: ExplicitPaths, layout: Placements, budget: MoveLimit) -> StepPaths:
    paths = StepPaths(findings=list(listing.findings), running=listing.running, fault=listing.fault)
    operation, feature = operation_of(step.entity), step.entity.get("its_feature")
    owners = tuple(
        each.path for each in (step.entity, operation, feature, operation.get("its_toolpath")) if each
    )
    remarks = Remarks(step.entity.path, paths.findings)
    try:
        placement = layout.in_scene(security_plane.workpiece_of(step, layout))
        transforms = _transforms(feature, remarks)
        budget.spend(
            len(transforms) * sum(moves_in(leg) for _, leg in listing.legs if isinstance(leg, Moves))
        )
        for transform in transforms:
            legs = [(path, leg.placed(transform)) for path, leg in listing.legs]
            if not listing.fault:
                planes = (
                    each
                    for each in security_plane.readings(step, layout, transform)
                    if each.axis @ transform[:3, 2] > 0.5
                )
                legs = connected(legs, next(planes, None), paths.findings)
            paths.visits.append(Visit(transform, [leg for _, leg in legs]))
            paths.toolpaths += [
                Toolpath(leg.placed(placement), (*owners, path.path))
                for path, leg in legs
                if isinstance(leg, Moves)
            ]
    except GeometryError as fault:
        remarks.not_drawn("The toolpath", fault)
        paths.fault = str(fault)
    return paths


def _transforms(feature: Entity | None, remarks: Remarks) -> list[Floats]:
    """A pattern's paths are those of its base feature. A compound's are in its own coordinates."""
    if feature is None:
        return [np.eye(4)]
    if not feature.is_a("replicate_feature"):
        return list(transforms_of(feature))
    places, base = occurrences(feature), feature
    while base.is_a("replicate_feature"):
        base = base.need("replicate_base_feature")
    remarks.guessed(
        "The toolpath is taken to be that of the pattern's base feature, and is run on each member."
    )
    return list(transforms_of(base)) if base.is_a(*GROUPS) else [transform for _, transform in places]
