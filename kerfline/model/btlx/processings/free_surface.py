"""A NURBS patch that is milled free."""

import numpy as np

from kerfline.model.btlx.contours.path import CONTROL_POINTS, control_net, spline_direction
from kerfline.model.btlx.schema.declaration import Declaration, children
from kerfline.model.btlx.schema.fields import TOOL_ID
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.reference_side import Effect, Side
from kerfline.model.errors import GeometryError
from kerfline.model.finding import note
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length, unit
from kerfline.model.geometry.mesh import grid_triangles
from kerfline.model.geometry.nurbs import Basis, NurbsPatch
from kerfline.model.node import Node

_TOLERANCE = 0.05
_SURFACE = Declaration("Surface", CONTROL_POINTS, *spline_direction("U"), *spline_direction("V"))


def patch_of(surface: Node) -> NurbsPatch:
    u, v = (Basis.of(surface[f"Degree{way}"], surface[f"Count{way}"], surface[f"Knots{way}"]) for way in "UV")
    points, weights = control_net(surface, u.count * v.count)
    # The file runs through U fastest.
    return NurbsPatch(
        u, v, points.reshape(v.count, u.count, 3).swapaxes(0, 1), weights.reshape(v.count, u.count).T
    )


@processing("FreeSurface", children("", _SURFACE), TOOL_ID)
def free_surface(cut: Node, side: Side) -> Effect:
    surfaces = cut.of_kind("Surface")
    if not surfaces:
        raise GeometryError("it has no surface")
    grid = patch_of(surfaces[0]).grid(_TOLERANCE)
    points, triangles = grid.reshape(-1, 3), grid_triangles(*grid.shape[:2])
    corners = points[triangles]
    direction, words = _way_out(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]))
    distance = side.reach + float(np.abs(points).max())
    message = f"The standard does not say how far it clears; drawn as all the wood {words} its U × V side."
    return Effect(solids.swept(points, triangles, direction * distance), findings=(note("guessed", message),))


def _way_out(normals: Floats) -> tuple[Floats, str]:
    """A direction from which a tool sees the whole patch: one of the side's axes if any will do."""
    mean = normals.sum(axis=0)
    if length(mean) > 1e-9:
        nearest = int(np.abs(mean).argmax())
        axis = np.eye(3)[nearest] * np.sign(mean[nearest])
        for direction, words in (
            (axis, f"along the side's {'xyz'[nearest]} axis on"),
            (unit(mean), "square to"),
        ):
            if (normals @ direction >= -1e-6 * np.linalg.norm(normals, axis=1)).all():
                return direction, words
    raise GeometryError("its patch folds over, so no one direction clears it")
