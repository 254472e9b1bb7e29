"""A closed mesh in parallel projection, as the lines that are seen and those that are hidden."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from kerfline.model.geometry.arrays import Floats, Z, floats
from kerfline.model.geometry.mesh import EDGE_ON, Mesh
from kerfline.model.geometry.transforms import inverse, transformed

# In mm: a face hides what lies this far behind it, and overlaps its neighbours by this much.
_BEHIND, _SEAM = 1e-3, 1e-6
_SHORTEST = 1e-3
_EDGES_AT_ONCE, _LARGEST_FACES = 128, 64

_Span = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Projection:
    visible: Floats
    hidden: Floats
    """(n, 2, 2) segments. No stretch is there twice, so that dashes do not fill each other's gaps."""


def project(mesh: Mesh, view: Floats) -> Projection:
    """`view` is a transform in the mesh's coordinates: x to the right, y upwards, z towards the eye."""
    points = transformed(inverse(view), mesh.points)
    edges = points[mesh.edges_seen_from(view[:3, 2])] if len(mesh.triangles) else np.empty((0, 2, 3))
    edges = edges[np.linalg.norm(edges[:, 1, :2] - edges[:, 0, :2], axis=1) > _SHORTEST]
    edges = edges[np.argsort(edges[:, :, 0].sum(axis=1))]
    normals = mesh.normals @ view[:3, :3]
    facing = normals @ Z > EDGE_ON
    return _merged(edges[:, :, :2], _covered(edges, points[mesh.triangles[facing]], normals[facing]))


def polylines(segments: Floats) -> list[Floats]:
    """Segments joined end to end, so that a line type runs on around a curve."""
    ends = [(tuple(start), tuple(end)) for start, end in segments.round(2).tolist()]
    meeting = defaultdict(list)
    for index, pair in enumerate(ends):
        for which, point in enumerate(pair):
            meeting[point].append((index, which))
    unused, lines = set(range(len(ends))), []
    # Loose ends first, lest an open curve be begun in its middle.
    for index, which in (each for group in sorted(meeting.values(), key=len) for each in group):
        line = [segments[index, which]]
        while index in unused:
            unused.remove(index)
            line.append(segments[index, 1 - which])
            onward = (each for each in meeting[ends[index][1 - which]] if each[0] in unused)
            index, which = next(onward, (index, which))
        if len(line) > 1:
            lines.append(np.array(line))
    return lines


def _covered(edges: Floats, faces: Floats, normals: Floats) -> list[list[_Span]]:
    """For each edge, the shares of its length that lie behind a face."""
    spans: list[list[_Span]] = [[] for _ in edges]
    sides = faces[:, 1:] - faces[:, :1]
    order = np.argsort(-np.cross(sides[:, 0], sides[:, 1])[:, 2])
    # The largest faces go first and settle most edges, such as a row of holes seen from its end.
    undecided, done = list(range(len(edges))), 0
    while done < len(order) and undecided:
        chosen = order[done : 4 * done + _LARGEST_FACES]
        for row, start, end in _hits(edges[undecided], faces[chosen], normals[chosen]):
            spans[undecided[row]].append((start, end))
        undecided = [index for index in undecided if not _is_whole(spans[index])]
        done += len(chosen)
    return spans


def _is_whole(spans: list[_Span]) -> bool:
    reach = 0.0
    for start, end in sorted(spans):
        if start > reach:
            return False
        reach = max(reach, end)
    return reach >= 1


def _hits(edges: Floats, faces: Floats, normals: Floats) -> Iterator[tuple[int, float, float]]:
    """An edge's index, and the shares between which one face hides it."""
    walls, levels = _shadows(faces, normals)
    lows, highs = faces[..., :2].min(axis=1) - _SEAM, faces[..., :2].max(axis=1) + _SEAM
    for first in range(0, len(edges), _EDGES_AT_ONCE):
        batch = edges[first : first + _EDGES_AT_ONCE]
        low, high = batch[..., :2].min(axis=1), batch[..., :2].max(axis=1)
        near = np.flatnonzero(((lows <= high.max(axis=0)) & (highs >= low.min(axis=0))).all(axis=1))
        rows, columns = np.nonzero(
            ((lows[near] <= high[:, None]) & (highs[near] >= low[:, None])).all(axis=2)
        )
        inside = np.einsum("pwk,pek->epw", walls[near[columns]], batch[rows]) - levels[near[columns]]
        starts, ends = _clipped(inside[0], inside[1])
        hit = starts < ends
        yield from zip((first + rows[hit]).tolist(), starts[hit].tolist(), ends[hit].tolist(), strict=True)


def _shadows(faces: Floats, normals: Floats) -> tuple[Floats, Floats]:
    """Four planes round what each face hides: a point is hidden where wall · point > level for all."""
    inwards = np.cross(Z, faces[:, [1, 2, 0]] - faces)
    inwards /= np.linalg.norm(inwards, axis=2, keepdims=True).clip(min=1e-300)
    walls = np.concatenate([inwards, -normals[:, np.newaxis]], axis=1)
    levels = np.einsum("fwk,fwk->fw", walls, faces[:, [0, 1, 2, 0]])
    return walls, levels + floats([-_SEAM, -_SEAM, -_SEAM, _BEHIND])


def _clipped(first: Floats, last: Floats) -> tuple[Floats, Floats]:
    """Between which shares all of a row's values are positive, as they go evenly from first to last."""
    crossing = np.divide(first, first - last, out=np.zeros_like(first), where=first != last)
    starts = np.where(first > 0, 0, np.where(last > 0, crossing, 1))
    return starts.max(axis=1), np.where(last > 0, 1, np.where(first > 0, crossing, 0)).min(axis=1)


def _merged(edges: Floats, covered: list[list[_Span]]) -> Projection:
    """Edges that fall on one line are drawn once, and a visible one wins."""
    steps = edges[:, 1] - edges[:, 0]
    # The half turn starts at an odd angle, which no common direction lies on.
    angles = (np.arctan2(steps[:, 1], steps[:, 0]) + 0.1) % np.pi - 0.1
    ways = np.column_stack([np.cos(angles), np.sin(angles)])
    offsets = edges[:, 0, 1] * ways[:, 0] - edges[:, 0, 0] * ways[:, 1]
    lines = defaultdict(list)
    for index, key in enumerate(
        zip(angles.round(5).tolist(), (offsets + 1e-4).round(2).tolist(), strict=True)
    ):
        lines[key].append(index)
    visible, hidden = [], []
    for members in lines.values():
        origin, way = edges[members[0], 0], ways[members[0]]
        seen: list[_Span] = []
        whole: list[_Span] = []
        for index, (start, end) in zip(members, ((edges[members] - origin) @ way).tolist(), strict=True):
            whole.append((start, end))
            behind = _united(
                (start + a * (end - start), start + b * (end - start)) for a, b in covered[index]
            )
            seen += _without(_united([(start, end)]), behind)
        seen = _united(seen)
        visible += [origin + np.outer(span, way) for span in seen]
        hidden += [origin + np.outer(span, way) for span in _without(_united(whole), seen)]
    return Projection(floats(visible).reshape(-1, 2, 2), floats(hidden).reshape(-1, 2, 2))


def _united(spans: Iterable[_Span]) -> list[_Span]:
    united: list[_Span] = []
    for start, end in sorted((min(span), max(span)) for span in spans):
        if united and start <= united[-1][1] + _SHORTEST:
            united[-1] = united[-1][0], max(end, united[-1][1])
        else:
            united.append((start, end))
    return united


def _without(spans: list[_Span], gaps: list[_Span]) -> Iterator[_Span]:
    """Both are united."""
    for start, end in spans:
        for low, high in gaps:
            if low < end and high > start:
                if low - start > _SHORTEST:
                    yield start, low
                start = high
        if end - start > _SHORTEST:
            yield start, end
