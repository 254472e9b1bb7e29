"""Pockets: an outline with rounded corners, sunk to a bottom, around their bosses."""

import math

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.boss import around_bosses
from kerfline.model.stepnc.features.parameters import Floor, floor_of
from kerfline.model.stepnc.features.profiles.closed_profiles import area_inside, enclosed
from kerfline.model.stepnc.features.profiles.open_areas import Surroundings, open_outline, turning, within
from kerfline.model.stepnc.features.profiles.walls import SLACK, Wall, sunk
from kerfline.model.stepnc.features.regions import over_floor
from kerfline.model.stepnc.remarks import Remarks

_SPHERE_STEPS = 48


def closed_pocket(pocket: Entity, remarks: Remarks) -> solids.Solid:
    return _pocket(pocket, area_inside(pocket.need("feature_boundary"), pocket, remarks), None, remarks)


def open_pocket(pocket: Entity, remarks: Remarks) -> solids.Solid:
    """Material lies to the left of the boundary, so a pocket's boundary turns to the right."""
    boundary = pocket.need("open_boundary", "open_profile")
    outline = open_outline(boundary, pocket, remarks)
    if turning(outline) > 45:
        outline = outline[::-1]
        if boundary.is_a("general_profile"):
            remarks.guessed("The boundary has the material on its right; the pocket is drawn inside it.")
    around = Surroundings(pocket, outline)
    area = around.to_the_right(outline)
    if boundary.is_a("general_profile", "partial_circular_profile", "linear_profile"):
        if around.stock is None and (own := _closed_off(pocket, outline, remarks)):
            return _pocket(pocket, area, own, remarks)
        around.remark_on_ends(remarks)
    return _pocket(pocket, area, around.limit(area, remarks), remarks)


def _closed_off(pocket: Entity, outline: Floats, remarks: Remarks) -> solids.Region | None:
    """Without a stock, the wall boundary ends the pocket, or else the line across the mouth of a U."""
    if wall := pocket.optional("wall_boundary"):
        side = open_outline(wall, pocket, remarks)
        gaps = np.linalg.norm(side[[0, -1]] - outline[-1], axis=1)
        outline = np.vstack([outline, side if gaps[0] <= gaps[1] else side[::-1]])
    elif turning(outline) > -135:
        return None
    return enclosed(outline)


def _pocket(
    pocket: Entity, area: solids.Region, limit: solids.Region | None, remarks: Remarks
) -> solids.Solid:
    area = _rounded(area, pocket.real("orthogonal_radius", 0.0), remarks)
    floor, bottom = floor_of(pocket, remarks), pocket.optional("bottom_condition")
    wall, above = Wall(pocket.angle("slope", 0.0), pocket.real("planar_radius", 0.0)), None
    if bottom is None:
        remarks.guessed("The pocket has no bottom condition; its floor is the depth plane.")
    elif bottom.is_a("through_pocket_bottom_condition"):
        wall = Wall(wall.slope)
    elif bottom.is_a("radiused_pocket_bottom_condition"):
        if wall.fillet:
            remarks.not_drawn("The planar radius", "the floor is a sphere")
        top = area if limit is None else area ^ limit
        wall, above = Wall(wall.slope), _above_sphere(bottom, top, floor, wall, remarks)
    elif bottom.is_a("general_pocket_bottom_condition"):
        top = area if limit is None else area ^ limit
        if (above := over_floor(bottom, pocket, top, floor, wall.fillet, remarks)) is not None:
            wall = Wall(wall.slope)
    elif not bottom.is_a("planar_pocket_bottom_condition"):
        remarks.not_drawn(f"The {bottom.noun}", "the floor is flat, at the pocket's depth")
    wall = wall.fitted(area, floor, remarks)
    volume = sunk(area, floor, wall) if above is None else sunk(area, _under(above), wall) ^ above
    volume = volume if limit is None else within(volume, limit)
    return around_bosses(volume, pocket, floor if above is None else _under(volume), remarks, wall.fillet)


def _under(solid: solids.Solid) -> Floor:
    if solid.is_empty():
        raise GeometryError("its floor leaves no volume")
    return Floor.at(SLACK - solids.bounds(solid)[0, 2])


def _rounded(area: solids.Region, radius: float, remarks: Remarks) -> solids.Region:
    if radius < 0:
        raise GeometryError("its orthogonal radius is negative")
    if radius <= SLACK:
        return area
    core = offset(area, SLACK - radius)
    if len(core.to_polygons()) != len(area.to_polygons()):
        remarks.not_drawn("The orthogonal radius", "it does not fit the pocket")
        return area
    return offset(core, radius - SLACK).simplify(SLACK)


def _above_sphere(
    bottom: Entity, top: solids.Region, floor: Floor, wall: Wall, remarks: Remarks
) -> solids.Solid:
    """The floor is a bowl, or a dome if the sphere's centre lies under the depth plane."""
    centre, radius = bottom.point("floor_radius_center"), bottom.size("floor_radius")
    side = 1 if centre[2] < -floor.depths([centre])[0] - SLACK else -1
    if top.is_empty():
        return solids.Solid()
    reach = float(np.linalg.norm(np.vstack(top.to_polygons()) - centre[:2], axis=1).max())
    narrowing = max(0, -centre[2]) * math.tan(math.radians(wall.slope))
    if reach - narrowing > radius + 0.01:
        remarks.guessed("The floor's sphere does not span the pocket; around it the floor is level.")
    reach += 1 + (abs(centre[2]) + radius) * max(0, -math.tan(math.radians(wall.slope)))
    angles = np.linspace(0, math.asin(min(1, reach / radius)), _SPHERE_STEPS + 1)
    arc = np.column_stack([radius * np.sin(angles), centre[2] + side * radius * np.cos(angles)])
    ceiling = max(0, arc[:, 1].max()) + 1
    section = [*arc, (reach + 1, arc[-1, 1]), (reach + 1, ceiling), (0, ceiling)]
    return solids.revolved(section).translate((centre[0], centre[1], 0))


BUILDS = {"closed_pocket": closed_pocket, "open_pocket": open_pocket}
