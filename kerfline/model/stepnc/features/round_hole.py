"""A round hole. Its depth ends with the wall; a cone lies below that."""

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import tan
from kerfline.model.geometry.curves import arc
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import depth_of
from kerfline.model.stepnc.remarks import Remarks

_Section = list[tuple[float, float]]
"""Points as radius and height."""


def round_hole(hole: Entity, remarks: Remarks) -> solids.Solid:
    radius, depth = hole.size("diameter") / 2, depth_of(hole, remarks)
    final = _final_radius(hole.optional("change_in_diameter", "diameter_taper", "angle_taper"), radius, depth)
    if final < 0:
        remarks.guessed("The taper comes to a point above the depth plane; the hole ends there.")
        return solids.revolved([(0, 0), (radius, 0), (0, -depth * radius / (radius - final))])
    return solids.revolved([(0, 0), (radius, 0), *_bottom(hole, final, depth, remarks)])


def _final_radius(taper: Entity | None, radius: float, depth: float) -> float:
    if taper is None:
        return radius
    if taper.is_a("diameter_taper"):
        return taper.real("final_diameter") / 2
    return radius - depth * tan(taper.angle("angle"))


def _bottom(hole: Entity, radius: float, depth: float, remarks: Remarks) -> _Section:
    bottom = hole.optional("bottom_condition")
    if bottom is None:
        remarks.guessed("The hole has no bottom condition; it is drawn flat.")
    elif bottom.is_a("conical_hole_bottom"):
        return [(radius, -depth), (0, -depth - _cone_height(bottom, radius, remarks))]
    elif bottom.is_a("flat_with_radius_hole_bottom") and hole.value("change_in_diameter") is None:
        corner = bottom.real("corner_radius", 0.0)
        if not 0 <= corner <= min(radius, depth):
            raise GeometryError("its corner radius does not fit the hole")
        return [*((x, z) for x, z in arc((radius - corner, corner - depth), corner, 0, -90)), (0, -depth)]
    elif not bottom.is_a("through_bottom_condition", "flat_hole_bottom"):
        remarks.not_drawn(f"The {bottom.kind}", "the hole ends flat at its depth")
    return [(radius, -depth), (0, -depth)]


def _cone_height(bottom: Entity, radius: float, remarks: Remarks) -> float:
    angle = bottom.angle("tip_angle")
    if not 0 <= angle < 90:
        remarks.not_drawn("The conical bottom", "its tip angle is not between 0° and 90°")
        return 0.0
    if angle > 45:
        remarks.guessed(
            "The tip angle is taken from the floor, as the standard says, but suits the axis better."
        )
    if bottom.real("tip_radius", 0.0):
        remarks.not_drawn("The tip radius", "the cone ends in a point")
    return radius * tan(angle)


BUILDS = {"round_hole": round_hole}
