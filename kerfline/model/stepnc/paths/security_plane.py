"""Where a workingstep's security plane lies. Files differ on whose coordinates it has."""

from contextlib import suppress

import numpy as np

from kerfline.model.cam.links import Pose, plane_over
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import inverse
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.execution import Step
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.remarks import Remarks

_FACING = 0.5
"""The cosine between tool and normal below which a plane is no use to draw back to."""


def workpiece_of(step: Step, layout: Placements) -> Entity | None:
    feature = step.entity.get("its_feature")
    return layout.workpiece_of(feature) if feature else layout.first_in(step.setup)


def readings(step: Step, layout: Placements, transform: Floats) -> list[Pose]:
    """In the workpiece's coordinates, the likeliest first. `transform` is the feature's."""
    shared = step.setup.get("its_secplane") if step.setup else None
    if (surface := step.entity.get("its_secplane") or shared) is None:
        return []
    with suppress(GeometryError):  # The view has the finding.
        bases = [transform, np.eye(4)]
        if step.setup and surface is shared:
            bases = [inverse(layout.in_setup(workpiece_of(step, layout), step.setup)), transform]
        position = surface.transform("position")
        return [Pose(position[:3, 3], position[:3, 2]).placed(base) for base in bases]
    return []


def plane_for(planes: list[Pose], axis: Floats, stock: Floats, obstacles: Floats, remarks: Remarks) -> Pose:
    """The first reading that clears the stock. One too low in every reading is kept, to show the crash."""
    facing = [plane for plane in planes if plane.axis @ axis > _FACING]
    for plane in facing:
        if plane.heights(stock).max() < 1e-6:
            return plane
    if facing and len(facing) == len(planes):
        remarks.warn("security-plane", "The security plane lies below the top of the stock.")
        return facing[0]
    return plane_over(obstacles, axis)
