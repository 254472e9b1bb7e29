"""From where a tool touches a surface to where its tip is."""

import numpy as np

from kerfline.model.cam.tool_sizes import ToolShape
from kerfline.model.geometry.arrays import Floats
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.surfaces import pcurve_points
from kerfline.model.stepnc.paths.parallel_curves import ParallelCurve, course_of, unit_rows, values_of
from kerfline.model.stepnc.remarks import Remarks

_SQUARE = 1e-6


def contact_courses(curve: Entity, remarks: Remarks) -> tuple[ParallelCurve, ParallelCurve | None]:
    """The points of contact, and the surface's normal there."""
    if not curve.is_a("pcurve"):
        return course_of(curve.need("basiccurve"), remarks), values_of(curve.need("surface_normal"), remarks)
    shares, points, normals = pcurve_points(curve, remarks)
    return ParallelCurve.through(points, shares), ParallelCurve.through(
        unit_rows(normals, "surface normal"), shares
    )


def headings(points: Floats, normals: Floats) -> Floats:
    """The direction of travel at each point, square to the normal; zero where there is none."""
    return _square_to(np.gradient(points, axis=0), normals)


def tilted(normals: Floats, forward: Floats, yaws: Floats, tilts: Floats) -> Floats:
    """The normal, leant forwards by the tilt and then turned about itself by the yaw; in degrees."""
    yaws, tilts = np.radians(yaws)[:, np.newaxis], np.radians(tilts)[:, np.newaxis]
    lean = np.cos(yaws) * forward + np.sin(yaws) * np.cross(normals, forward)
    return unit_rows(np.cos(tilts) * normals + np.sin(tilts) * lean, "tool axis")


def tips_of(tool: ToolShape, contacts: Floats, normals: Floats, axes: Floats, forward: Floats) -> Floats:
    """Where the end lies flat on the surface, it is the tool's foremost point that touches."""
    inwards = _square_to(normals, axes)
    flat = ~inwards.any(axis=1)
    inwards[flat] = -forward[flat]
    corner = tool.corner_radius
    return contacts + corner * (normals - axes) + (tool.diameter / 2 - corner) * inwards


def _square_to(vectors: Floats, units: Floats) -> Floats:
    across = vectors - np.einsum("ij,ij->i", vectors, units)[:, np.newaxis] * units
    sizes = np.linalg.norm(across, axis=1, keepdims=True)
    square: Floats = np.divide(across, sizes, out=np.zeros_like(across), where=sizes > _SQUARE)
    return square
