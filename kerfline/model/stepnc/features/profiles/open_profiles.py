"""Open profiles as cross-sections: (n, 2) points, across and up, from the left rim to the right one.

The rims lie at height 0 and the floor at minus the depth. A profile's first side is the right one.
"""

import math

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import TOLERANCE, Floats, cot, floats, tan, unit
from kerfline.model.geometry.curves import arc, arc_angles
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.curves import track_of, without_repeats
from kerfline.model.stepnc.remarks import Remarks


def section_of(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    """Of a profile that is given by its sizes, centred on 0. It may rise above the rims: see `up_to_rim`."""
    for kind, outline in _OUTLINES.items():
        if profile.is_a(kind):
            return outline(profile, depth, remarks)
    raise GeometryError(f"{profile} is not an open profile")


def curve_of(profile: Entity, remarks: Remarks) -> Floats:
    """(n, 3) points of a general or partial circular profile, in its own coordinates."""
    if profile.is_a("general_profile"):
        return track_of(profile.need("its_profile"), remarks).polyline()
    return np.insert(_fine_arc(profile.size("radius"), 0, sweep_of(profile)), 2, 0, axis=1)


def sweep_of(profile: Entity) -> float:
    sweep = profile.angle("sweep_angle")
    if not 0 < abs(sweep) <= 360.001:
        raise GeometryError(f"the sweep angle of {profile} is not between 0° and 360°")
    return sweep


def up_to_rim(outline: Floats) -> Floats:
    """The outline cut off at height 0, or carried straight up to it."""
    below = np.flatnonzero(outline[:, 1] < -TOLERANCE)
    if not len(below):
        raise GeometryError("its profile does not reach below its origin")
    first, last = below[0], below[-1]
    left, right = _rim(outline[first::-1]), _rim(outline[last:])
    points = np.vstack([left, np.minimum(outline[first : last + 1], (np.inf, 0)), right])
    return without_repeats(points, TOLERANCE)


def _fine_arc(radius: float, start: float, sweep: float) -> Floats:
    """A shallow segment's area needs more chords than its share of a circle."""
    angles = np.radians(np.linspace(start, start + sweep, max(49, len(arc_angles(radius, start, sweep)))))
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


def _rim(rising: Floats) -> Floats:
    return floats((np.interp(0, rising[:2, 1], rising[:2, 0]), 0))


def _blend(before: Floats, corner: Floats, after: Floats, radius: float) -> Floats:
    """The arc that rounds a corner at which the outline turns left."""
    if radius < 0:
        raise GeometryError("a radius of its profile is negative")
    if radius == 0:
        return corner[np.newaxis]
    inward, outward = unit(corner - before), unit(after - corner)
    turn = math.degrees(math.acos(np.clip(inward @ outward, -1, 1)))
    centre = corner - inward * radius * tan(turn / 2) + radius * floats((-inward[1], inward[0]))
    return arc(centre, radius, math.degrees(math.atan2(inward[1], inward[0])) - 90, turn)


def _mirrored(half: Floats) -> Floats:
    return half[::-1] * (-1, 1)


def _linear(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    half = profile.size("profile_length") / 2
    return floats([(-half, 0), (-half, -depth), (half, -depth), (half, 0)])


def _square_u(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    corner = floats((profile.size("width") / 2, -depth))
    sides = []
    for side in ("first", "second"):
        angle, radius = profile.angle(f"{side}_angle", 0.0), profile.real(f"{side}_radius", 0.0)
        if abs(angle) >= 90:
            raise GeometryError(f"the {side} angle of {profile} is not below 90°")
        top = corner + (depth + 2 * abs(radius)) * floats((tan(angle), 1))
        sides.append(np.vstack([_blend(corner - (1, 0), corner, top, radius), top]))
    if sides[0][0, 0] + sides[1][0, 0] < -TOLERANCE:
        raise GeometryError(f"the radii of {profile} do not fit its width")
    return np.vstack([_mirrored(sides[1]), sides[0]])


def _rounded_u(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    radius = profile.size("width") / 2
    return arc((0, radius - depth), radius, 180, 180)


def _vee(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    opening, radius = profile.angle("profile_angle"), profile.real("profile_radius", 0.0)
    tilt = profile.angle("tilt_angle", 0.0)
    if not tilt:
        remarks.guessed("The V profile has no tilt angle; it is drawn symmetrical.")
        tilt = 90 - opening / 2
    if min(opening, tilt, 180 - opening - tilt) <= 0:
        raise GeometryError(f"the angles of {profile} do not open upwards")
    left, right = floats((-cot(tilt), 1)), floats((cot(180 - opening - tilt), 1))
    tip = _blend(left, floats((0, 0)), right, radius)
    outline = np.vstack([tip[0] + depth * left, tip, tip[-1] + depth * right])
    return floats(outline - (0, depth + tip[:, 1].min()))


def _partial_circle(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    radius, half = profile.size("radius"), abs(sweep_of(profile)) / 2
    right = _fine_arc(radius, -90, half) + np.array([0, radius - depth])
    return np.vstack([_mirrored(right), right[1:]])


def _tee(profile: Entity, depth: float, remarks: Remarks) -> Floats:
    stem, bar = profile.size("width") / 2, profile.size("cross_bar_width") / 2
    height, radius = profile.size("cross_bar_depth"), profile.real("radius", 0.0)
    if bar < stem or 2 * radius > height + TOLERANCE or radius > bar - stem + TOLERANCE:
        raise GeometryError(f"the cross bar of {profile} does not fit its stem and radius")
    floor, roof = floats((bar, -depth)), floats((bar, height - depth))
    half = [_blend(floor - (1, 0), floor, roof, radius), _blend(floor, roof, roof - (1, 0), radius)]
    if height < depth:
        half.append(_tee_stem(profile, stem, bar - radius, height - depth, remarks))
    else:
        remarks.guessed("The T profile's cross bar is as deep as the slot or deeper, which leaves no stem.")
    right = np.vstack(half)
    return np.vstack([_mirrored(right), right])


def _tee_stem(profile: Entity, stem: float, widest: float, roof: float, remarks: Remarks) -> Floats:
    """The first offset is measured down the stem, the second along the cross bar's roof."""
    drop, reach = profile.real("first_offset", 0.0), profile.real("second_offset", 0.0)
    first, second = profile.angle("first_angle", 0.0), profile.angle("second_angle", 0.0)
    if all(not size or (size > 0 and 0 < angle < 90) for size, angle in ((drop, first), (reach, second))):
        flare, rise = drop and drop * cot(first), reach and reach * tan(second)
        if drop + rise <= TOLERANCE - roof and stem + reach <= widest + TOLERANCE:
            return floats([(stem + reach, roof), (stem, roof + rise), (stem, -drop), (stem + flare, 0)])
    remarks.not_drawn("The chamfering of the T profile", "it does not fit the stem")
    return floats([(stem, roof), (stem, 0)])


_OUTLINES = {
    "linear_profile": _linear,
    "square_u_profile": _square_u,
    "rounded_u_profile": _rounded_u,
    "vee_profile": _vee,
    "partial_circular_profile": _partial_circle,
    "tee_profile": _tee,
}
