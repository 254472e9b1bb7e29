"""The ends of a slot, built with x to the right of travel and y leading away from the end of its course."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import TOLERANCE, Floats, floats
from kerfline.model.geometry.curves import arc, arc_angles
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.profiles.sweeping import OVERLAP, Course, tube
from kerfline.model.stepnc.remarks import Remarks


def radiused(section: Floats, remarks: Remarks) -> solids.Solid:
    """At each height, a half circle across the slot."""
    heights, left, right = _levels(section, remarks)
    middle, radius = (left + right) / 2, np.maximum((right - left) / 2, TOLERANCE)
    angles = arc_angles(float(radius.max()), 0, 180)
    x = middle[:, np.newaxis] + np.outer(radius, np.cos(angles))
    y = np.outer(radius, np.sin(angles))
    y[:, [0, -1]] = -OVERLAP
    rings = np.dstack([x, y, np.broadcast_to(heights[:, np.newaxis], x.shape)])
    return tube(rings, rings[radius.argmax(), :, :2])


def woodruff(section: Floats, radius: float) -> solids.Solid:
    """The section swung up about a level axis that lies `radius` above the floor."""
    axis, far = section[:, 1].min() + radius, float(np.abs(section).max()) + 1
    under = solids.region(section) ^ solids.region([(-far, -far), (far, -far), (far, axis), (-far, axis)])
    angles = arc_angles(radius, 0, 90)[:, np.newaxis]
    pieces = []
    for part in under.to_polygons():
        spokes = np.maximum(axis - part[:, 1], TOLERANCE)
        y, z = spokes * np.sin(angles), axis - spokes * np.cos(angles)
        y[0] = -OVERLAP
        rings = np.dstack([np.broadcast_to(part[:, 0], y.shape), y, z])
        if axis < 0:
            rings = np.concatenate([rings, rings[-1:] * (1, 1, 0)])
        pieces.append(tube(rings, part))
    return solids.trimmed(solids.union(pieces), [((0, 0, 0), (0, 0, -1))])


def corners(end: Entity, section: Floats, course: Course, last: bool, remarks: Remarks) -> list[solids.Solid]:
    """What a flat end's radii leave standing, in the slot's coordinates. The first is left of travel."""
    radii = floats([end.real("corner_radius1", 0.0), end.real("corner_radius2", 0.0)])
    if not radii.any():
        return []
    heights, left, right = _levels(section, remarks)
    total, widths = float(course.lengths.sum()), np.maximum(right - left, TOLERANCE)
    if radii.min() < 0 or radii.max() > total or radii.sum() > widths.max() + 1e-3:
        raise GeometryError(f"the corner radii of {end} do not fit the slot")
    # Towards a narrow floor the radii shrink until they meet.
    shrink = np.minimum(1, widths / radii.sum())[:, np.newaxis]
    heights = heights + np.r_[-OVERLAP, np.zeros(len(heights) - 2), OVERLAP]
    pieces = []
    for radius, wall, side in zip(radii.tolist(), (left, right), (-1, 1), strict=True):
        if radius:
            # Outwards from the wall, and back from the end.
            outline = np.vstack([arc((-radius, radius), radius, 0, -90), (-radius, 0), (0, 0), (0, radius)])
            out, back = outline[:, 0] * shrink, outline[:, 1] * shrink
            out[:, -2:] = radius / 20
            plan = course.beside(total - back if last else back, wall[:, np.newaxis] + side * out)
            plan[:, -3:-1] += course.end_transform(last)[:2, 1] * 2 * OVERLAP
            outline[-2:, 0], outline[-3:-1, 1] = 1, -1
            pieces.append(tube(np.dstack([plan, np.broadcast_to(heights[:, None], out.shape)]), outline))
    return pieces


def _levels(section: Floats, remarks: Remarks) -> tuple[Floats, Floats, Floats]:
    """Heights from the floor up, and where the left and the right wall lie at each."""
    floor = np.flatnonzero(section[:, 1] < section[:, 1].min() + 1e-9)
    walls = [section[floor[0] :: -1], section[floor[-1] :]]
    ridge = np.ptp(section[floor[0] : floor[-1] + 1, 1]) > TOLERANCE
    if ridge or any((np.diff(wall[:, 1]) < -TOLERANCE).any() for wall in walls):
        remarks.warn("approximated", "The ridges of the slot's profile are left out of its shaped ends.")
    rises = [_rising(wall[:, 1]) for wall in walls]
    heights = np.unique(np.concatenate(rises).round(10))
    left, right = (np.interp(heights, rise, wall[:, 0]) for rise, wall in zip(rises, walls, strict=True))
    return heights, left, right


def _rising(heights: Floats) -> Floats:
    """A level stretch of wall is given a trace of rise, so that each height has one point."""
    heights = np.maximum.accumulate(heights)
    return heights + 1e-8 * np.r_[0, np.cumsum(np.diff(heights) < 1e-9)]
