"""Solids whose sections are offsets of one area: drafted walls and floor fillets, on any outline."""

from cmath import phase, pi
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.curves import circle_segments

_MITRE_LIMIT = 20.0
_FINEST_BAND = 0.01
_MAX_HALVINGS = 7
_MAX_TURNS_PER_FACE = 200


def offset(area: solids.Region, distance: float, mitred: bool = False) -> solids.Region:
    """Outwards if the distance is positive."""
    if not distance:
        return area
    join = solids.JoinType.Miter if mitred else solids.JoinType.Round
    return area.offset(distance, join, _MITRE_LIMIT, quality=circle_segments(distance))


@dataclass(frozen=True, eq=False)
class _Level:
    distance: float
    z: float
    rings: list[Floats]

    @property
    def count(self) -> int:
        return sum(map(len, self.rings))


def drafted(area: solids.Region, section: Sequence[tuple[float, float]], mitred: bool) -> solids.Solid:
    """`section` lists (offset, z) from the top down. The solid ends where nothing is left of the area."""
    levels = [_level(area, *section[0], mitred)]
    for distance, z in section[1:]:
        if abs(distance - levels[-1].distance) < 1e-6:
            levels.append(_Level(levels[-1].distance, z, levels[-1].rings))
        else:
            halvings = _MAX_HALVINGS if mitred else 0
            levels += _down_to(area, levels[-1], _level(area, distance, z, mitred), halvings)
    levels = [level for level in levels if level.rings]
    if len(levels) < 2:
        return solids.Solid()
    starts = np.cumsum([0, *(level.count for level in levels)])
    faces = [solids.triangulate(levels[0].rings), solids.triangulate(levels[-1].rings)[:, ::-1] + starts[-2]]
    faces += [_band(*pair) + start for pair, start in zip(pairwise(levels), starts, strict=False)]
    points = [np.insert(ring, 2, level.z, axis=1) for level in levels for ring in level.rings]
    return solids.from_triangles(np.vstack(points), np.vstack(faces))


def _level(area: solids.Region, distance: float, z: float, mitred: bool) -> _Level:
    return _Level(distance, z, offset(area, distance, mitred).simplify(1e-7).to_polygons())


def _down_to(area: solids.Region, upper: _Level, lower: _Level, halvings: int) -> list[_Level]:
    """Adds levels where a side of the outline vanishes, because the wall has a corner there."""
    if not halvings or upper.count == lower.count or abs(upper.distance - lower.distance) < _FINEST_BAND:
        return [lower]
    middle = _level(area, (upper.distance + lower.distance) / 2, (upper.z + lower.z) / 2, True)
    return _down_to(area, upper, middle, halvings - 1) + _down_to(area, middle, lower, halvings - 1)


def _band(upper: _Level, lower: _Level) -> Integers:
    """The wall between two levels, by the upper one's points and then the lower one's."""
    numbers = np.arange(upper.count + lower.count)
    rings = np.split(numbers, np.cumsum([len(ring) for ring in upper.rings + lower.rings])[:-1])
    above, below = rings[: len(upper.rings)], rings[len(upper.rings) :]
    if upper.rings is lower.rings:
        here, ahead = np.concatenate(above), np.concatenate([np.roll(ring, -1) for ring in above])
        under, under_ahead = here + upper.count, ahead + upper.count
        return np.vstack(
            [np.column_stack([under, under_ahead, ahead]), np.column_stack([under, ahead, here])]
        )
    narrows = lower.distance < upper.distance
    outer, inner = (above, below) if narrows else (below, above)
    outline = [*outer, *(ring[::-1] for ring in inner)]
    points = np.vstack(upper.rings + lower.rings)
    triangles = np.concatenate(outline)[solids.triangulate([points[ring] for ring in outline])]
    triangles = _evened(triangles, points, upper.count)
    return triangles[:, ::-1] if narrows else triangles


def _evened(triangles: Integers, points: Floats, upper_count: int) -> Integers:
    """Turns edges until the triangles are Delaunay's, and none is a ledge with all corners on one level."""
    faces, xy = triangles.tolist(), [complex(*point) for point in points.tolist()]
    facing = {(face[i - 2], face[i - 1]): face[i] for face in faces for i in range(3)}

    def is_ledge(a: int, b: int, c: int) -> bool:
        return (a < upper_count) == (b < upper_count) == (c < upper_count)

    def angle(at: int, start: int, end: int) -> float:
        return phase((xy[end] - xy[at]) * (xy[start] - xy[at]).conjugate())

    waiting = [(a, b) for a, b in facing if a < b]
    for _ in range(_MAX_TURNS_PER_FACE * len(faces)):
        if not waiting:
            break
        a, b = waiting.pop()
        if (a, b) not in facing or (b, a) not in facing:
            continue
        c, d = facing[a, b], facing[b, a]
        gain = is_ledge(a, b, c) + is_ledge(a, b, d) - is_ledge(a, c, d) - is_ledge(b, c, d)
        wanted = gain > 0 or (gain == 0 and abs(angle(c, a, b)) + abs(angle(d, b, a)) > pi + 1e-6)
        if wanted and (c, d) not in facing and angle(a, d, c) > 0 and angle(b, c, d) > 0:
            del facing[a, b], facing[b, a]
            facing.update({(a, d): c, (d, c): a, (c, a): d, (d, b): c, (b, c): d, (c, d): b})
            waiting += [(a, d), (d, b), (b, c), (c, a)]
    return np.array([(a, b, c) for (a, b), c in facing.items() if a < b and a < c], dtype=np.int64)
