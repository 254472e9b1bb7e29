"""Paths in plan, as arrays of x + iy. A closed one repeats its first point."""

import math

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.solids import Region

Path = NDArray[np.complex128]

_SAME = 1e-6
_ON_RING = 0.005
_SPACING = 0.2
_SHORT_EDGE = 3.0
_ROWS = 128


def path_of(*points: complex) -> Path:
    return np.array(points, np.complex128)


def rings(area: Region) -> list[Path]:
    """Each has the area on its left."""
    corners = (polygon[:, 0] + 1j * polygon[:, 1] for polygon in area.simplify(5e-4).to_polygons())
    return [np.append(ring, ring[0]) for ring in corners]


def is_closed(path: Path) -> bool:
    return len(path) > 2 and bool(abs(path[0] - path[-1]) < _SAME)


def distances(path: Path) -> Floats:
    """From the start to each point."""
    along = np.zeros(len(path))
    np.abs(path[1:] - path[:-1]).cumsum(out=along[1:])
    return along


def length_of(path: Path) -> float:
    return float(np.abs(path[1:] - path[:-1]).sum())


def tidied(path: Path) -> Path:
    return path[np.append(True, np.abs(np.diff(path)) > _SAME)]


def at(path: Path, along: Floats) -> Path:
    return np.asarray(np.interp(along, distances(path), path), np.complex128)


def head(path: Path, length: float) -> Path:
    """Its first `length` mm."""
    return tidied(np.append(path[distances(path) < length], at(path, np.array([length]))))


def sampled(path: Path, spacing: float = _SPACING) -> Path:
    """With further points between its own."""
    own = distances(path)
    return at(path, np.union1d(own, np.linspace(0, own[-1], math.ceil(own[-1] / spacing) + 1)))


def inside(area: Region, points: Path) -> NDArray[np.bool_]:
    if area.is_empty():
        return np.zeros(len(points), bool)
    return np.array(area.winding_number(np.column_stack([points.real, points.imag]))) != 0


def touches(area: Region, path: Path, spacing: float = _SPACING) -> bool:
    return bool(inside(area, path).any() or inside(area, sampled(path, spacing)).any())


def nearest(path: Path, points: Path) -> tuple[Path, NDArray[np.intp]]:
    """For each point, the closest one on the path and the edge that holds it."""
    steps = np.diff(path)
    offsets = points[:, np.newaxis] - path[:-1]
    shares = np.clip((offsets * steps.conj()).real / np.maximum(np.abs(steps) ** 2, 1e-18), 0, 1)
    edges = np.abs(offsets - shares * steps).argmin(axis=1)
    return path[edges] + shares[np.arange(len(points)), edges] * steps[edges], edges


def started_near(ring: Path, point: complex) -> Path:
    """A short edge may be an arc's chord, so it is not split."""
    (start,), (edge,) = nearest(ring, path_of(point))
    if abs(ring[edge + 1] - ring[edge]) < _SHORT_EDGE:
        start = min(ring[edge : edge + 2], key=lambda corner: abs(corner - point))
    return tidied(np.concatenate([[start], ring[edge + 1 :], ring[1 : edge + 1], [start]]))


def shorter_way(ring: Path, start: complex, end: complex) -> Path | None:
    """Round the ring, if both points lie on it."""
    ends = path_of(start, end)
    feet, edges = nearest(ring, ends)
    if np.abs(feet - ends).max() > _ON_RING:
        return None
    corners, count = ring[:-1], len(ring) - 1
    forwards = (edges[0] + 1 + np.arange((edges[1] - edges[0]) % count)) % count
    backwards = (edges[0] - np.arange((edges[0] - edges[1]) % count)) % count
    ways = (tidied(np.concatenate([[start], corners[each], [end]])) for each in (forwards, backwards))
    return min(ways, key=length_of)


def longest_edge_middle(path: Path) -> complex:
    edge = int(np.abs(np.diff(path)).round(3).argmax())
    return complex(path[edge : edge + 2].mean())


def clipped(path: Path, area: Region, borders: list[Path]) -> list[Path]:
    """The stretches that lie in the area, whose rings are `borders`."""
    if not borders:
        return []
    crossings = _crossings(path, borders)
    points = tidied(at(path, np.union1d(distances(path), crossings)) if len(crossings) else path)
    kept = inside(area, (points[:-1] + points[1:]) / 2)
    changes = np.flatnonzero(np.diff(np.concatenate([[False], kept, [False]])))
    stretches = [points[first : last + 1] for first, last in changes.reshape(-1, 2)]
    if len(stretches) > 1 and is_closed(path) and kept[0] and kept[-1]:
        stretches[0] = np.append(stretches.pop(), stretches[0][1:])
    return stretches


def _crossings(path: Path, borders: list[Path]) -> Floats:
    """How far along the path each lies."""
    starts = np.concatenate([ring[:-1] for ring in borders])
    edges = np.concatenate([np.diff(ring) for ring in borders])
    middles, spread = (
        starts + edges / 2,
        (np.abs(edges.real) + 1j * np.abs(edges.imag)) / 2 + _SAME * (1 + 1j),
    )
    west, south = (middles - spread).real, (middles - spread).imag
    east, north = (middles + spread).real, (middles + spread).imag
    along, found = distances(path), [np.empty(0)]
    for first in range(0, len(path) - 1, _ROWS):
        part = path[first : first + _ROWS + 1, np.newaxis]
        near = (west <= part.real.max()) & (east >= part.real.min())
        near &= (south <= part.imag.max()) & (north >= part.imag.min())
        if not near.any():
            continue
        corners, sides = starts[near], edges[near]
        steps, gaps = np.diff(part, axis=0), corners - part[:-1]
        with np.errstate(divide="ignore", invalid="ignore"):
            turns = (steps.conj() * sides).imag
            own, other = (gaps.conj() * sides).imag / turns, (gaps.conj() * steps).imag / turns
        rows, columns = np.nonzero((own > 0) & (own < 1) & (other >= -1e-9) & (other <= 1 + 1e-9))
        found.append(along[first + rows] + own[rows, columns] * np.abs(steps[rows, 0]))
    return np.concatenate(found)
