"""Polygon faces as exporters write them (concave, wound either way) to triangles."""

import numpy as np

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.solids import triangulate


def split_ring(points: Floats, ring: Integers) -> Integers:
    """The triangles of one face, which may be concave."""
    if len(ring) == 3:
        return ring[np.newaxis]
    corners = points[ring] - points[ring[0]]
    normal = np.cross(corners[:-1], corners[1:]).sum(axis=0)
    across = int(np.abs(normal).argmax())
    flat = corners[:, [(across + 1) % 3, (across + 2) % 3]] * (1 if normal[across] > 0 else -1, 1)
    return ring[triangulate([np.ascontiguousarray(flat)])].reshape(-1, 3)


def oriented(points: Floats, triangles: Integers) -> Integers:
    """The triangles wound like their neighbours, and each shell so that its volume is positive."""
    starts, ends = triangles.ravel(), triangles[:, [1, 2, 0]].ravel()
    keys = np.minimum(starts, ends) * len(points) + np.maximum(starts, ends)
    order = np.argsort(keys, kind="stable")
    _, firsts, counts = np.unique(keys[order], return_index=True, return_counts=True)
    left, right = order[firsts[counts == 2]], order[firsts[counts == 2] + 1]
    neighbours: list[list[tuple[int, bool]]] = [[] for _ in triangles]
    for a, b, clash in zip(left // 3, right // 3, starts[left] == starts[right], strict=True):
        neighbours[a].append((int(b), bool(clash)))
        neighbours[b].append((int(a), bool(clash)))
    flipped, shells = _spread(neighbours)
    corners = points[triangles] - (points.mean(axis=0) if len(points) else 0)
    volumes = np.einsum("ij,ij->i", corners[:, 0], np.cross(corners[:, 1], corners[:, 2]))
    inside_out = np.bincount(shells, np.where(flipped, -volumes, volumes)) < 0
    return np.where((flipped ^ inside_out[shells])[:, np.newaxis], triangles[:, ::-1], triangles)


def _spread(neighbours: list[list[tuple[int, bool]]]) -> tuple[Integers, Integers]:
    """For each triangle, whether to flip it to match its shell's first one, and which that is."""
    flipped, shells = [False] * len(neighbours), [-1] * len(neighbours)
    for seed in range(len(neighbours)):
        if shells[seed] < 0:
            shells[seed], waiting = seed, [seed]
            for here in waiting:
                for there, clash in neighbours[here]:
                    if shells[there] < 0:
                        shells[there], flipped[there] = seed, flipped[here] ^ clash
                        waiting.append(there)
    return np.array(flipped, np.int64), np.array(shells, np.int64)
