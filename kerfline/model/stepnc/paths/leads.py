"""Approach and lift paths, which lead between a fixed point and the trajectory beside them."""

import numpy as np

from kerfline.model.cam.track import Track
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, cos, cross, length, tan, unit
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.paths.trajectories import Trajectory


def lead_of(path: Entity, beside: Trajectory, lifting: bool) -> Trajectory:
    """A lift is the approach to the reversed trajectory, run backwards."""
    end = -1 if lifting else 0
    axis = np.atleast_2d(beside.axes)[end]
    normal = axis if beside.normals is None else beside.normals[end]
    track = _approach(path, beside.track.reversed() if lifting else beside.track, normal)
    axes = np.tile(axis, (len(track.points), 1))
    if path.value("fix_point_dir") is not None:
        axes[0] = path.direction("fix_point_dir")
    return Trajectory(track.reversed(), axes[::-1]) if lifting else Trajectory(track, axes)


def _approach(path: Entity, track: Track, normal: Floats) -> Track:
    fixed, start, ahead = path.point("fix_point"), track.points[0], _heading(track)
    if length(up := normal - (normal @ ahead) * ahead) < 1e-6:
        return Track(np.array([fixed, start]))  # A plunge has no side to come in from.
    up = unit(up)
    if path.is_a("ap_lift_path_tangent"):
        centre = start + path.size("radius") * up
        bend = centre - path.size("radius") * ahead
        return Track.joined(
            [Track(np.array([fixed, bend])), Track.arc(bend, start, centre, cross(ahead, up), 90)]
        )
    angle, distance = path.angle("angle"), path.size("benddist")
    if not 0 <= angle <= 90:
        raise GeometryError("its angle is not between 0 and 90°")
    # The standard's figure measures the distance along the surface, which an upright approach cannot be.
    offset = up if cos(angle) < 1e-6 else tan(angle) * up - ahead
    return Track(np.array([fixed, start + distance * offset, start]))


def _heading(track: Track) -> Floats:
    moving = np.flatnonzero(track.lengths() > 1e-9)
    if not len(moving):
        raise GeometryError("the trajectory beside it has no length")
    first = moving[0]
    step = track.points[first + 1] - track.points[first]
    for arc in np.flatnonzero(track.arcs == first):
        axis = track.axes[arc]
        around = cross(axis, track.points[first] - track.centres[arc]) * np.radians(track.sweeps[arc])
        step = around + (step @ axis) * axis
    return unit(step)
