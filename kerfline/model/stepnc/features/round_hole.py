"""A round hole. Its depth ends with the wall; its bottom lies below that."""

import math

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import TOLERANCE, Floats, cos, floats, sin, tan
from kerfline.model.geometry.curves import arc, arc_angles
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.parameters import Floor, floor_of
from kerfline.model.stepnc.features.profiles.open_areas import stock_around
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.remarks import Remarks


def round_hole(hole: Entity, remarks: Remarks) -> solids.Solid:
    floor = _unstated_floor(hole, remarks) if hole.value("depth") is None else floor_of(hole, remarks)
    bottom = hole.get("bottom_condition")
    plain = bottom is not None and bottom.is_a("through_bottom_condition", "flat_hole_bottom")
    taper = hole.get("change_in_diameter")
    if plain and not (taper and taper.is_a("diameter_taper")):
        return floor.cut(lambda depth: _bored(hole, depth, remarks))
    depth = float(floor.depths([(0, 0)])[0])
    if depth <= 0:
        raise GeometryError("its depth plane does not lie below its origin")
    if not floor.level:
        remarks.guessed("The depth plane is inclined; the hole's wall ends where its axis meets that plane.")
    return _bored(hole, depth, remarks)


def _unstated_floor(hole: Entity, remarks: Remarks) -> Floor:
    drilled = max((each.real("cutting_depth", 0.0) for each in hole.each("its_operations")), default=0)
    if drilled > 0:
        remarks.guessed("The hole has no depth; the deepest cutting depth of its operations is taken.")
        return Floor.at(drilled)
    blank = stock_around(hole) if stock.goes_through(hole) else None
    if blank is None or solids.bounds(blank)[0, 2] > -GAP:
        raise GeometryError(f"the depth of {hole} is not given")
    remarks.guessed("The through hole has no depth; it is drawn to the far side of the stock.")
    return Floor.at(-float(solids.bounds(blank)[0, 2]))


def _bored(hole: Entity, depth: float, remarks: Remarks) -> solids.Solid:
    radius = hole.size("diameter") / 2
    final = _final_radius(hole.optional("change_in_diameter", "diameter_taper", "angle_taper"), radius, depth)
    if final < 0:
        remarks.guessed("The taper comes to a point above the depth plane; the hole ends there.")
        return solids.revolved([(0, 0), (radius, 0), (0, -depth * radius / (radius - final))])
    bottom = _bottom(hole, final, math.degrees(math.atan2(radius - final, depth)), remarks)
    return solids.revolved(np.vstack([(0, 0), (radius, 0), bottom - (0, depth)]))


def _final_radius(taper: Entity | None, radius: float, depth: float) -> float:
    if taper is None:
        return radius
    if taper.is_a("diameter_taper"):
        return taper.real("final_diameter") / 2
    return radius - depth * tan(taper.angle("angle"))


def _bottom(hole: Entity, radius: float, lean: float, remarks: Remarks) -> Floats:
    """From the foot of the wall to the axis, as radius and height. `lean` is the taper's half angle."""
    bottom = hole.optional("bottom_condition")
    if bottom is None:
        remarks.guessed("The hole has no bottom condition; it is drawn flat.")
    elif bottom.is_a("conical_hole_bottom"):
        return _cone(bottom, radius, remarks)
    elif bottom.is_a("spherical_hole_bottom"):
        return _sphere(bottom.size("radius"), radius, remarks)
    elif bottom.is_a("flat_with_radius_hole_bottom"):
        corner = bottom.real("corner_radius", 0.0)
        if not 0 <= corner * cos(lean) <= radius + TOLERANCE:
            raise GeometryError("its corner radius does not fit the hole")
        blend = arc((radius - corner * cos(lean), corner * sin(lean)), corner, -lean, lean - 90)
        return np.vstack([np.maximum(blend, (0, -np.inf)), (0, blend[-1, 1])])
    elif not bottom.is_a("through_bottom_condition", "flat_hole_bottom"):
        remarks.guessed(f"The {bottom.noun} is not a kind of hole bottom; the hole ends flat at its depth.")
    return floats([(radius, 0), (0, 0)])


def _sphere(sphere: float, radius: float, remarks: Remarks) -> Floats:
    if sphere < radius - GAP:
        remarks.guessed("The bottom's sphere is narrower than the hole; it is sunk into a flat floor.")
    angle = math.degrees(math.asin(min(1, radius / sphere)))
    return np.vstack([(radius, 0), _tip(sphere, angle, sphere * cos(angle))])


def _tip(sphere: float, angle: float, centre: float) -> Floats:
    """An arc down to the axis. A shallow one needs more chords than its share of a circle."""
    angles = np.radians(np.linspace(angle, 0, max(36, len(arc_angles(sphere, 0, angle))) + 1))
    return np.column_stack([sphere * np.sin(angles), centre - sphere * np.cos(angles)])


def _cone(bottom: Entity, radius: float, remarks: Remarks) -> Floats:
    angle, tip = _flank_angle(bottom, remarks), bottom.real("tip_radius", 0.0)
    apex = -radius * tan(angle)
    if not 0 <= tip * sin(angle) <= radius:
        remarks.not_drawn("The tip radius", "it does not fit the cone")
    elif tip and angle:
        return np.vstack([(radius, 0), _tip(tip, angle, apex + tip / cos(angle))])
    return floats([(radius, 0), (0, apex)])


def _flank_angle(bottom: Entity, remarks: Remarks) -> float:
    """From the floor."""
    angle = bottom.angle("tip_angle")
    if not 0 <= angle < 180:
        remarks.not_drawn("The conical bottom", "its tip angle is not between 0° and 180°")
        return 0.0
    if angle >= 90:
        remarks.guessed("The tip angle is too large for one flank; it is taken as the drill's point angle.")
        return 90 - angle / 2
    # The modeller that writes radians began by measuring from the axis.
    if angle > 60.001 and bottom.programme.units.angles == "radians":
        remarks.guessed("The tip angle is taken from the axis; the standard takes it from the floor.")
        return 90 - angle
    if angle > 45.001:
        remarks.guessed(
            "The tip angle is taken from the floor, as the standard says, but suits the axis better."
        )
    return angle


BUILDS = {"round_hole": round_hole}
