"""Where the control net of a spline lies in the scene."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np

from kerfline.model.control_net import control_net_lines
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transformed
from kerfline.model.scene import Lines
from kerfline.model.stepnc.display.toolpaths import operation_of
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import transforms_of
from kerfline.model.stepnc.features.parameters import own_transform
from kerfline.model.stepnc.features.regions import surface_transform
from kerfline.model.stepnc.geometry.parametric import net_of
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.paths.explicit import paths_of
from kerfline.model.stepnc.remarks import Remarks

# These curves hold directions, ratios or parameters, and lie nowhere.
_NOT_IN_SPACE = ("its_toolaxis", "surface_normal", "speed", "commands", "reference_to_curve")


def net_lines(
    spline: Entity, routes: Iterable[Sequence[Entity]], steps: Sequence[Entity], layout: Placements
) -> list[Lines]:
    """Once for each use. `routes` lead from its owners down to it."""
    lines = []
    for route in routes:
        if not any(
            inner.number in outer.numbers(name) for outer, inner in pairwise(route) for name in _NOT_IN_SPACE
        ):
            with suppress(GeometryError):  # Its owner has the finding.
                net = net_of(spline)
                transforms = _transforms(route, steps, layout)
                lines += [
                    control_net_lines(transformed(transform, net), spline.path) for transform in transforms
                ]
    return lines


def _transforms(route: Sequence[Entity], steps: Sequence[Entity], layout: Placements) -> list[Floats]:
    owner = route[0]
    if owner.is_a("manufacturing_feature"):
        transform = surface_transform(owner, Remarks(owner.path))
        for part in route:
            if part.is_a("profile", "travel_path"):
                transform = transform @ _placement(part, owner)
        return list(layout.in_scene(owner) @ transforms_of(owner) @ transform)
    if owner.is_a("setup"):
        return [layout.in_scene(route[1].get("its_workpiece"))]
    features = dict.fromkeys(step.get("its_feature") for step in steps if _runs(step, owner))
    placed = [
        transform for each in features if each for transform in layout.in_scene(each) @ transforms_of(each)
    ]
    return placed or [np.eye(4)]


def _placement(part: Entity, feature: Entity) -> Floats:
    try:
        return own_transform(part, feature, Remarks(feature.path))
    except GeometryError:
        return part.transform("placement")  # A slot's profile stands across its course.


def _runs(step: Entity, owner: Entity) -> bool:
    operation = operation_of(step)
    return owner is operation or owner in paths_of(operation)
