"""The depths at which a volume is cut."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kerfline.model.cam.milling.free_area import FreeArea
from kerfline.model.cam.milling.plan import MOST_PASSES, ROUGH_SCALLOP, SCALLOP, TERRACE
from kerfline.model.cam.milling.sections import HAIR, Sections, has_body
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region

_MOST_TERRACES = 300


@dataclass(frozen=True, slots=True)
class Layer:
    z: float
    top: float
    """Where the layer before ended."""
    ridge: float
    """How high a ridge may stand between its passes."""


def layers_of(volume: Sections, space: FreeArea) -> list[Layer]:
    """From the top down: one on each level floor, and even steps between them."""
    plan, profile = space.plan, space.profile
    top = float(solids.bounds(volume.solid)[1, 2])
    floors = {z + plan.bottom_allowance for z in volume.level_faces(upwards=False).tolist()}
    bottom = _bottom(volume, space)
    if profile.undercuts:
        roofs = space.kept.level_faces(upwards=False).tolist()
        floors.update(z - profile.flutes - plan.side_allowance for z in roofs if z < top)
    stops = [top]
    for z in sorted({bottom, *floors}, reverse=True):
        if bottom <= z < stops[-1] - 2 * HAIR and (z == bottom or not plan.single_layer):
            stops.append(z)
    most = plan.axial_depth or min(profile.cutter.diameter, profile.flutes)
    if (top - bottom) / most > MOST_PASSES and not plan.single_layer:
        raise GeometryError(f"a depth of cut of {most:g} mm needs more than {MOST_PASSES} layers")
    layers = []
    for upper, lower in pairwise(stops):
        count = 1 if plan.single_layer else max(math.ceil((upper - lower) / most - 1e-6), 1)
        for above, z in pairwise(np.linspace(upper, lower, count + 1).tolist()):
            ridge = (above - z) / 2 if z != lower else SCALLOP if plan.finishing else ROUGH_SCALLOP
            layers.append(Layer(z, above, ridge))
    return layers


def _bottom(volume: Sections, space: FreeArea) -> float:
    plan, nose = space.plan, space.profile.nose
    lowest = float(solids.bounds(volume.solid)[0, 2])
    floor = volume.between(lowest, lowest)
    if plan.through and has_body(floor) and not has_body(floor ^ space.kept.between(lowest - 0.01, lowest)):
        return lowest - plan.overcut - nose
    if plan.finishing and lowest + HAIR < min(volume.level_faces(upwards=False), default=math.inf):
        # A chamfer or a rounded edge is cut by the side of the nose, with the tip below it.
        lowest -= nose
    return lowest + plan.bottom_allowance


def terraces(layer: Layer, space: FreeArea, reach: Region, depth: float) -> list[float]:
    """Depths within a layer at which to follow the walls, so that slopes come out smooth."""
    plan, profile = space.plan, space.profile
    top = layer.top + (profile.flutes if profile.cutter.taper_angle > 0 else profile.nose)
    if not plan.finishing or profile.undercuts or not space.kept.slopes_between(layer.z, top):
        return []
    finest = max(TERRACE, depth / _MOST_TERRACES)

    def too_far_apart(upper: float, lower: float) -> bool:
        if (drop := upper - lower) <= finest:
            return drop > finest / 2 and passes_hollow(upper, lower, profile.radius)
        # How far apart in plan two passes may be: by the step that a sharp corner leaves, or a round one.
        shift = max(
            TERRACE * drop / math.sqrt(drop**2 - TERRACE**2),
            math.sqrt(max(8 * profile.corner * TERRACE - drop**2, 0)),
        )
        stepped = has_body((space.barred(lower) ^ reach) - offset(space.barred(upper), shift))
        return stepped or passes_hollow(upper, lower, shift)

    def passes_hollow(upper: float, lower: float, shift: float) -> bool:
        """Whether a round end comes to rest between the two depths, where the walls close in under it."""
        if not profile.corner:
            return False
        lost = (space.outline ^ space.barred(lower)) - space.barred(upper)
        return has_body(lost - offset(reach - space.barred(lower), 1.5 * shift))

    def between(upper: float, lower: float) -> Iterator[float]:
        if too_far_apart(upper, lower):
            middle = (upper + lower) / 2
            yield from between(upper, middle)
            yield middle
            yield from between(middle, lower)

    return list(between(layer.top - 2 * HAIR, layer.z))
