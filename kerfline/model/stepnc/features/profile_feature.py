"""Profile features: the stock on one side of an outline, down to a floor."""

from kerfline.model.cam.track import GAP
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats, floats, length
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import Floor, floor_of, plane_of
from kerfline.model.stepnc.features.profiles.closed_profiles import area_inside
from kerfline.model.stepnc.features.profiles.open_areas import (
    Surroundings,
    open_outline,
    right_of,
    turning,
    within,
)
from kerfline.model.stepnc.features.profiles.walls import Wall, sunk
from kerfline.model.stepnc.features.regions import over_floor
from kerfline.model.stepnc.remarks import Remarks


def general_outside_profile(feature: Entity, remarks: Remarks) -> solids.Solid:
    boundary, floor = feature.need("feature_boundary", "profile"), floor_of(feature, remarks)
    _check_sweep(feature, floor, remarks)
    if boundary.is_a("closed_profile"):
        part = area_inside(boundary, feature, remarks)
        around = Surroundings(feature, floats([point for ring in part.to_polygons() for point in ring]))
        area = around.everywhere() - part
    else:
        outline = open_outline(boundary, feature, remarks)
        around = Surroundings(feature, outline)
        hollow = turning(outline) < -45
        if hollow:
            around.remark_on_ends(remarks)
        area = around.to_the_right(outline, square_ends=not hollow)
    return sunk(area ^ around.limit(area, remarks), floor, Wall())


def shape_profile(feature: Entity, remarks: Remarks) -> solids.Solid:
    name = next(
        name for name in ("profile_boundary", "open_boundary", "closed_boundary") if name in feature.slots
    )
    boundary = feature.need(name, "profile")
    floor, wall = _floor(feature, remarks)
    if boundary.is_a("closed_profile"):
        remarks.guessed(
            "The standard does not say which side of a closed shape profile goes; the inside is cut."
        )
        area = area_inside(boundary, feature, remarks)
        return _down_to_floor(feature, area, area, floor, wall, remarks)
    outline = _facing(open_outline(boundary, feature, remarks), feature, remarks)
    around = Surroundings(feature, outline)
    if not boundary.is_a("square_u_profile"):
        around.remark_on_ends(remarks)
    area = around.to_the_right(outline)
    limit = around.limit(area, remarks)
    return within(_down_to_floor(feature, area, area ^ limit, floor, wall, remarks), limit)


def _down_to_floor(
    feature: Entity, area: solids.Region, cut: solids.Region, floor: Floor, wall: Wall, remarks: Remarks
) -> solids.Solid:
    """`cut` is the part of the area that lies in the stock."""
    condition = feature.get("floor_condition")
    if condition and condition.is_a("profile_floor") and not _floor_plane(condition):
        space = over_floor(condition, feature, cut, floor, wall.fillet, remarks)
        if space is not None:
            return solids.prism(area, solids.bounds(space)[0, 2] - 1, 0) ^ space
    return sunk(area, floor, wall.fitted(area, floor, remarks))


def _floor_plane(condition: Entity) -> Entity | None:
    surface = condition.get("floor")
    if surface and surface.is_a("face_surface"):
        surface = surface.get("face_geometry")
    return surface if surface and surface.is_plane else None


def _facing(outline: Floats, feature: Entity, remarks: Remarks) -> Floats:
    """The outline, run so that the removal direction points to its right."""
    chord = outline[-1] - outline[0]
    if feature.value("removal_direction") is not None and length(chord) > GAP:
        side = right_of(chord) @ feature.direction("removal_direction")[:2]
        if abs(side) > 1e-3:
            return outline if side > 0 else outline[::-1]
    if feature.is_a("general_shape_profile"):
        remarks.guessed("The removal direction points to neither side of the boundary; its right is cut.")
        return outline
    remarks.guessed("The removal direction points to neither side of the boundary; its hollow side is cut.")
    return outline if turning(outline) < 0 else outline[::-1]


def _floor(feature: Entity, remarks: Remarks) -> tuple[Floor, Wall]:
    floor, condition = floor_of(feature, remarks), feature.optional("floor_condition")
    _check_sweep(feature, floor, remarks)
    if condition is None or not condition.is_a("profile_floor"):
        return floor, Wall()
    wall, surface = Wall(fillet=condition.real("floor_radius", 0.0)), _floor_plane(condition)
    if surface is None:
        return floor, wall
    stated = plane_of(surface, feature, remarks)
    if stated.level and stated.point[2] >= 0:
        remarks.guessed("The floor's plane does not lie below the origin; the depth plane is taken instead.")
        return floor, wall
    if not condition.flag("start_or_end", True):
        remarks.guessed("The floor is said to lie at the start of the sweep; it is drawn where its plane is.")
    if stated.level and floor.level and abs(stated.point[2] - floor.point[2]) > GAP:
        remarks.guessed("The floor's plane and the depth plane differ; the floor's is drawn.")
    return stated, wall


def _check_sweep(feature: Entity, floor: Floor, remarks: Remarks) -> None:
    """The swept shape says again what the depth says."""
    path = feature.get("profile_swept_shape")
    if path is None or not path.is_a("linear_path"):
        return
    if path.value("its_direction") is not None and length(path.direction("its_direction")[:2]) > 1e-6:
        remarks.not_drawn("The direction of the swept shape", "the walls follow the feature's z axis")
    elif floor.level and abs(abs(path.real("distance", 0.0)) - floor.depths([ORIGIN])[0]) > GAP:
        remarks.guessed("The length of the swept shape and the depth differ; the depth is drawn.")


_SHAPES = ("general", "partial_circular", "circular_closed", "rectangular_open", "rectangular_closed")
BUILDS = {"general_outside_profile": general_outside_profile} | {
    f"{shape}_shape_profile": shape_profile for shape in _SHAPES
}
