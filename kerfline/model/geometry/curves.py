"""Curves as points, close enough to the true curve that volumes and pictures can rest on them."""

import math

import numpy as np

from kerfline.model.geometry.arrays import TOLERANCE, Floats, Vector, cross, floats, length, unit

CHORD_TOLERANCE = 0.02
"""The furthest, in mm, that a chord may lie from its curve."""
MIN_CIRCLE_SEGMENTS = 96
"""A 96-gon has 0.07 % less area than its circle."""
MAX_CIRCLE_SEGMENTS = 2880


def circle_segments(radius: float) -> int:
    """Chords for a full circle; a multiple of four, so that its extents are exact."""
    needed = math.pi * math.sqrt(abs(radius) / (2 * CHORD_TOLERANCE))
    return 4 * math.ceil(min(max(needed, MIN_CIRCLE_SEGMENTS), MAX_CIRCLE_SEGMENTS) / 4)


def arc_angles(radius: float, start: float, sweep: float) -> Floats:
    """The radians at which to sample an arc that is given in degrees, both ends included."""
    count = max(1, math.ceil(circle_segments(radius) * abs(sweep) / 360 - 1e-9))
    return np.radians(np.linspace(start, start + sweep, count + 1))


def arc(centre: Vector, radius: float, start: float, sweep: float) -> Floats:
    """(n, 2) points, from `start` degrees anticlockwise through `sweep`."""
    angles = arc_angles(radius, start, sweep)
    return floats(centre)[:2] + radius * np.column_stack([np.cos(angles), np.sin(angles)])


def arc_through(start: Vector, middle: Vector, end: Vector) -> Floats:
    """(n, 3) points of the arc through three points; a straight line if they lie on one."""
    first, last = floats(start), floats(end)
    a, b = floats(middle) - first, last - first
    if length(b) < TOLERANCE < length(a):
        # A full circle: the points fix its diameter, and its plane is taken to be level.
        normal, centre, sweep = floats([0, 0, 1]), first + a / 2, 360.0
    else:
        normal = cross(a, b)
        if length(normal) <= TOLERANCE * length(b):
            return np.array([first, last])
        centre = first + cross((a @ a) * b - (b @ b) * a, normal) / (2 * normal @ normal)
        turn = cross(first - centre, last - centre) @ unit(normal)
        sweep = math.degrees(math.atan2(turn, (first - centre) @ (last - centre))) % 360
    spoke = first - centre
    angles = arc_angles(length(spoke), 0, sweep)[:, np.newaxis]
    points = centre + np.cos(angles) * spoke + np.sin(angles) * cross(unit(normal), spoke)
    points[0], points[-1] = first, last
    return points


def segments_of(points: Floats) -> Floats:
    """A polyline as (n, 2, 3) segments."""
    return np.concatenate([points[:-1, np.newaxis], points[1:, np.newaxis]], axis=1)


def signed_area(polygon: Floats) -> float:
    """In the xy plane; positive if anticlockwise."""
    x, y = polygon[:, 0] - polygon[0, 0], polygon[:, 1] - polygon[0, 1]
    return float(x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2
