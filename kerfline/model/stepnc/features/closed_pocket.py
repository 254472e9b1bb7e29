"""A closed pocket: a profile with rounded corners, sunk to the depth, with a fillet around its floor."""

from itertools import pairwise

import numpy as np
from manifold3d import JoinType

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import cos, sin
from kerfline.model.geometry.curves import circle_segments
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import depth_of, remark_on_bosses
from kerfline.model.stepnc.features.profiles import area_inside
from kerfline.model.stepnc.remarks import Remarks

_FILLET_STEPS = 12
# Taken off a radius, so that a pocket exactly two radii wide does not vanish when it is shrunk.
_SLACK = 1e-4


def closed_pocket(pocket: Entity, remarks: Remarks) -> solids.Solid:
    depth = depth_of(pocket, remarks)
    area = area_inside(pocket.need("feature_boundary"), pocket, remarks)
    area = _rounded(area, pocket.real("orthogonal_radius", 0.0), remarks)
    remark_on_bosses(pocket, remarks)
    if pocket.angle("slope", 0.0):
        remarks.not_drawn("The slope", "the walls are upright")
    bottom = pocket.optional("bottom_condition")
    if bottom and bottom.is_a("through_pocket_bottom_condition"):
        return solids.prism(area, -depth, 0)
    if bottom and not bottom.is_a("planar_pocket_bottom_condition"):
        remarks.not_drawn(f"The {bottom.kind}", "the floor is flat")
    fillet = pocket.real("planar_radius", 0.0)
    if fillet < 0 or (fillet and _offset(area, _SLACK - fillet).is_empty()):
        remarks.not_drawn("The planar radius", "it does not fit the pocket")
    elif fillet > _SLACK:
        return _filleted(area, depth, fillet, remarks)
    return solids.prism(area, -depth, 0)


def _offset(area: solids.Region, distance: float) -> solids.Region:
    return area.offset(distance, JoinType.Round, quality=circle_segments(distance))


def _rounded(area: solids.Region, radius: float, remarks: Remarks) -> solids.Region:
    if radius < 0:
        raise GeometryError("its orthogonal radius is negative")
    if radius <= _SLACK:
        return area
    core = _offset(area, _SLACK - radius)
    if len(core.to_polygons()) != len(area.to_polygons()):
        remarks.not_drawn("The orthogonal radius", "it does not fit the pocket")
        return area
    return _offset(core, radius - _SLACK)


def _filleted(area: solids.Region, depth: float, radius: float, remarks: Remarks) -> solids.Solid:
    levels = [
        (_offset(area, (radius - _SLACK) * (sin(angle) - 1)), radius * (1 - cos(angle)) - depth)
        for angle in np.linspace(0, 90, _FILLET_STEPS + 1).tolist()
    ]
    levels.append((area, max(0.0, radius - depth)))
    if area.hull().area() - area.area() < 1e-6 * area.area():
        rings = [np.insert(ring, 2, z, axis=1) for section, z in levels for ring in section.to_polygons()]
        solid = solids.hull(np.concatenate(rings))
    else:
        remarks.warn("approximated", f"The planar radius is drawn as {_FILLET_STEPS} steps.")
        solid = solids.union(
            solids.prism(section, low, high) for (section, low), (_, high) in pairwise(levels)
        )
    return solids.trimmed(solid, [((0, 0, 0), (0, 0, -1))]) if radius > depth else solid


BUILDS = {"closed_pocket": closed_pocket}
