"""Cuts meshes and lines with a plane, and closes what was cut open. What lies beyond the plane goes."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh, unique_rows
from kerfline.model.geometry.solids import Region, triangulate

ON_THE_PLANE = 1e-6
_WELD_DECIMALS = 5


@dataclass(frozen=True, eq=False)
class Trimmed(Mesh):
    """Keeps the edges and the shading of the mesh that it was cut from."""

    kept_edges: Integers
    corner_normals: Floats
    colours: Floats | None
    rim: Floats
    """(n, 2, 3) where the plane cut the triangles, anticlockwise around the material seen from beyond."""

    @cached_property
    def edges(self) -> Integers:
        return self.kept_edges


def trimmed(mesh: Mesh, heights: Floats, normals: Floats, colours: Floats | None) -> Trimmed:
    """`heights` are those of the points over the plane, and `normals` those of the triangles' corners."""
    kept = heights < -ON_THE_PLANE
    inside = kept[mesh.triangles]
    count = inside.sum(axis=1)
    whole, cut = count == 3, (count == 1) | (count == 2)
    # Each cut triangle is turned so that the corner which is alone on its side comes first.
    tip = count[cut] == 1
    order = ((inside[cut] == tip[:, np.newaxis]).argmax(axis=1)[:, np.newaxis] + np.arange(3)) % 3
    a, b, c = np.take_along_axis(mesh.triangles[cut], order, axis=1).T
    edges = mesh.edges[kept[mesh.edges].any(axis=1)]
    crossing = ~kept[edges].all(axis=1)
    pairs = np.vstack([np.column_stack([a, b]), np.column_stack([a, c]), edges[crossing]])
    pairs = np.where(kept[pairs[:, :1]], pairs, pairs[:, ::-1])
    ab, ac, ends = np.split(len(heights) + np.arange(len(pairs)), [len(a), 2 * len(a)])
    edges[crossing] = np.column_stack([pairs[2 * len(a) :, 0], ends])
    triangles = np.vstack([mesh.triangles[whole], _pieces(tip, a, b, c, ab, ac)])
    tags = np.concatenate([mesh.tags[whole], mesh.tags[cut], mesh.tags[cut][~tip]])

    normals = normals.reshape(-1, 3, 3)
    na, nb, nc = np.take_along_axis(normals[cut], order[..., np.newaxis], axis=1).transpose(1, 0, 2)
    nab, nac = _between(na, nb, heights[a], heights[b]), _between(na, nc, heights[a], heights[c])
    shading = np.vstack([normals[whole], _pieces(tip, na, nb, nc, nab, nac)]).reshape(-1, 3)

    def extended(values: Floats) -> Floats:
        return np.vstack([values, _between(values[pairs[:, 0]], values[pairs[:, 1]], *heights[pairs.T])])

    points, used = extended(mesh.points), np.concatenate([kept, np.ones(len(pairs), dtype=bool)])
    rim = points[np.column_stack([np.where(tip, ac, ab), np.where(tip, ab, ac)])]
    number = np.cumsum(used) - 1
    painted = None if colours is None else extended(colours)[used]
    return Trimmed(points[used], number[triangles], tags, number[edges], shading, painted, rim)


def trimmed_segments(segments: Floats, heights: Floats) -> tuple[Floats, NDArray[np.bool_]]:
    """What is left of them, and of which ones something is left."""
    beyond = heights > ON_THE_PLANE
    left = ~(beyond[:, 0] & beyond[:, 1])
    segments, heights, beyond = segments[left], heights[left], beyond[left]
    cut = beyond.any(axis=1)
    segments[beyond] = _between(segments[cut, 0], segments[cut, 1], heights[cut, 0], heights[cut, 1])
    return segments, left


def cap(rim: Floats, normal: Floats) -> Mesh | None:
    """The face that the closed loops of a rim bound. A surface that bounds no solid has none."""
    loops = _loops(rim)
    if not loops:
        return None
    normal = normal / np.linalg.norm(normal)
    across = np.cross(np.eye(3)[np.abs(normal).argmin()], normal)
    across /= np.linalg.norm(across)
    axes, origin = np.array([across, np.cross(normal, across)]), loops[0][0]
    outlines = Region.non_zero([(loop - origin) @ axes.T for loop in loops]).to_polygons()
    if not outlines:
        return None
    triangles = np.asarray(triangulate(outlines), dtype=np.int64)
    return Mesh(origin + np.vstack(outlines) @ axes, triangles, np.zeros(len(triangles), dtype=np.int64))


def _loops(rim: Floats) -> list[Floats]:
    ends = rim.reshape(-1, 3)
    first, welded = unique_rows(*ends.round(_WELD_DECIMALS).T)
    onward = defaultdict(list)
    for start, end in welded.reshape(-1, 2).tolist():
        if start != end:
            onward[start].append(end)
    loops = []
    for start in list(onward):
        while onward[start]:
            loop = [start]
            while onward[loop[-1]] and (len(loop) == 1 or loop[-1] != start):
                loop.append(onward[loop[-1]].pop())
            if loop[-1] == start and len(loop) > 3:
                loops.append(ends[first[loop[:-1]]])
    return loops


def _between(start: Floats, end: Floats, start_height: Floats, end_height: Floats) -> Floats:
    share = np.clip(start_height / (start_height - end_height), 0, 1)
    return start + share[:, np.newaxis] * (end - start)


def _pieces(tip: NDArray[np.bool_], *corners: NDArray[Any]) -> NDArray[Any]:
    """A triangle where only the first corner stays, and two where only that one goes."""
    a, b, c, ab, ac = corners
    first = np.stack([ab, b, c], axis=1)
    first[tip] = np.stack([a, ab, ac], axis=1)[tip]
    return np.concatenate([first, np.stack([ab, c, ac], axis=1)[~tip]])
