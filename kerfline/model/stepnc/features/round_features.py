"""Convex shapes. Each removes what lies between itself and the blunt end that it is made from."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Z, cos, floats, sin
from kerfline.model.geometry.curves import arc_angles
from kerfline.model.geometry.transforms import rotation, translation
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.profiles.open_profiles import sweep_of
from kerfline.model.stepnc.features.profiles.travel_paths import course_of, transform_within
from kerfline.model.stepnc.remarks import Remarks


def spherical_cap(cap: Entity, remarks: Remarks) -> solids.Solid:
    """A dome about the origin, on a cylinder as wide as itself. The angle is measured from z."""
    radius, angle = cap.size("radius"), cap.angle("internal_angle")
    if not 0 < angle <= 180:
        raise GeometryError("its internal angle is not between 0° and 180°")
    return solids.revolved(_spandrel(radius, angle))


def rounded_end(end: Entity, remarks: Remarks) -> solids.Solid:
    """A quarter circle rounds a corner. Any other arc rounds the square end of a bar as wide as itself."""
    profile = end.need("partial_circular_boundary", "partial_circular_profile")
    radius, sweep = profile.size("radius"), sweep_of(profile)
    if abs(abs(sweep) - 90) < 0.01:
        area = solids.region(_spandrel(radius, 90) * (1, np.sign(sweep)))
        turn = 0.0
    else:
        half = _spandrel(radius, abs(sweep) / 2)
        area, turn = solids.region(half, half * (-1, 1)), sweep / 2 - 90
    start, finish = course_of(end.need("course_of_travel", "linear_path"), end, remarks).points
    transform = transform_within(profile, end, remarks) @ rotation(Z, turn)
    if abs((finish - start) @ transform[:3, 2]) < 1e-3:
        raise GeometryError("its course of travel lies in the plane of its arc")
    transform[:3, 2] = finish - start
    # The arc and the course may both be placed at the same point, which counts once.
    if not np.allclose(transform[:3, 3], start):
        transform = translation(start) @ transform
    return solids.placed(solids.prism(area, 0, 1), transform)


def _spandrel(radius: float, angle: float) -> Floats:
    """Between an arc that falls from the top of its circle, and the corner of the box around it."""
    # It is thin, so its area needs finer chords than the circle's does.
    angles = np.radians(np.linspace(0, angle, max(72, len(arc_angles(radius, 0, angle))) + 1))
    width = radius * sin(min(angle, 90))
    curve = radius * np.column_stack([np.sin(angles), np.cos(angles)])
    return np.vstack([curve, floats([(width, radius * cos(angle)), (width, radius)])])


BUILDS = {"spherical_cap": spherical_cap, "rounded_end": rounded_end}
