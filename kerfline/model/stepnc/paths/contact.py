"""From where a tool touches a surface to where its tip is."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.frames import transformed
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.parametric import patch_of
from kerfline.model.stepnc.paths.courses import Course, course_of, unit_rows, values_of
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.tools import ToolShape

_SURFACE_STATIONS = 257
_SQUARE = 1e-6


def contact_courses(curve: Entity, remarks: Remarks) -> tuple[Course, Course | None]:
    """The points of contact, and the surface's normal there."""
    if not curve.is_a("pcurve"):
        return course_of(curve.need("basiccurve"), remarks), values_of(curve.need("surface_normal"), remarks)
    items = curve.need("reference_to_curve").each("items")
    if not items:
        raise GeometryError(f"{curve} has no curve")
    flat, surface = course_of(items[0], remarks, 1e-4), curve.need("basis_surface")
    if surface.is_a("plane"):
        frame = surface.frame("position")
        points = transformed(frame, flat.at(flat.shares))
        return Course.through(points, flat.shares), Course.through(np.array([frame[:3, 2]] * 2))
    shares = np.union1d(flat.shares, np.linspace(0, 1, _SURFACE_STATIONS))
    points, normals = _on_patch(surface, flat.at(shares)[:, :2])
    return Course.through(points, shares), Course.through(normals, shares)


def _on_patch(surface: Entity, places: Floats) -> tuple[Floats, Floats]:
    if not surface.is_a("b_spline_surface"):
        raise GeometryError(f"a path on a {surface.kind} is not supported")
    patch = patch_of(surface)
    low, high = np.array([patch.u.breaks[[0, -1]], patch.v.breaks[[0, -1]]]).T
    step = 1e-5 * (high - low)
    if (places < low - step).any() or (places > high + step).any():
        raise GeometryError(f"it runs off {surface}")
    around = np.clip(places[:, np.newaxis] + np.outer([-1, 0, 1], step), low, high)
    grids = np.array([patch.at(each[:, 0], each[:, 1]) for each in around])
    normals = np.cross(grids[:, 2, 1] - grids[:, 0, 1], grids[:, 1, 2] - grids[:, 1, 0])
    return grids[:, 1, 1], unit_rows(normals / step.prod(), "surface normal")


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
