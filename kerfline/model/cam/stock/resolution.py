"""Where the rays lie, and how close together."""

import math

import numpy as np

from kerfline.model.cam.stock.ray_grid import GridLayout
from kerfline.model.errors import KerflineError
from kerfline.model.geometry.arrays import Floats, cross, unit
from kerfline.model.geometry.mesh import Mesh

_USUAL_RAYS = 600_000
_MOST_RAYS = 40_000_000
_USUAL_SURFACE_RAYS = 50_000
_MOST_SURFACE_NODES = 60_000_000
# The fine grid is turned by this slope. A wall along an axis of the workpiece then crosses its rows, and the
# errors of the cells on either side cancel.
_SKEW = 0.0437
# In cells. No round dimension, and no diagonal of a face, falls on a node.
_OFFSETS = np.array([0.5137, 0.4729, 0.5419])


def fine_grid(mesh: Mesh, axis: Floats, resolution: float | None) -> GridLayout:
    """The rays that measure volumes."""
    across = unit(cross(np.roll(np.eye(3)[np.abs(axis).argmax()], 2), axis))
    across = unit(across + _SKEW * cross(axis, across))
    turn = np.array([across, cross(axis, across), axis])
    points = mesh.points @ turn.T
    low, size = points.min(axis=0), np.ptp(points, axis=0)
    if resolution is None:
        resolution = float(f"{math.sqrt(size[0] * size[1] / _USUAL_RAYS):.2g}")
    finest = max(math.sqrt(size[0] * size[1] / _MOST_RAYS), size[:2].max() / 1e6)
    if not 0 < resolution < math.inf:
        raise KerflineError(f"the resolution must be a length above 0, not {resolution:g}")
    if resolution < finest:
        raise KerflineError(
            f"a resolution of {resolution:g} mm needs too much memory for this stock; "
            f"use {finest * 1.05:.2g} mm or more"
        )
    if resolution > size[:2].min() / 2:
        raise KerflineError(f"a resolution of {resolution:g} mm is too coarse for this stock")
    columns, rows = (size[:2] / resolution + 2).astype(int).tolist()
    return GridLayout(
        turn, (low - _OFFSETS * resolution) @ turn, float(resolution), rows, columns, marked=False
    )


def surface_grids(mesh: Mesh, resolution: float) -> list[GridLayout]:
    """The rays along X, Y and Z that hold the shape. They cross in the nodes of one lattice."""
    size = np.ptp(mesh.bounds, axis=0)
    usual = math.sqrt(size @ np.roll(size, 1) / _USUAL_SURFACE_RAYS)
    spacing = max(min(usual, 10 * resolution), resolution, (size.prod() / _MOST_SURFACE_NODES) ** (1 / 3))
    origin = mesh.bounds[0] - (1 + _OFFSETS) * spacing
    nodes = (size / spacing + 5).astype(int).tolist()
    turns = (np.roll(np.eye(3), 2 - axis, axis=0) for axis in range(3))
    return [
        GridLayout(turn, origin, float(spacing), nodes[(axis + 2) % 3], nodes[(axis + 1) % 3], marked=True)
        for axis, turn in enumerate(turns)
    ]
