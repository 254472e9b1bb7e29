"""What our own paths must keep out of, and where a tool along z would meet it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from kerfline.model.cam.cutter import USUAL_NOSE, Cutter
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.cam.track import Track
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers, Z, tan
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region, Solid
from kerfline.model.geometry.transforms import box_corners, transformed

SIDE_GAP = 1.0
"""How far, in mm, a path that is cut short stays from what is in its way."""
_GRAZE = 0.01
_STRIDE = 0.5
_MOST_LEVELS = 64

Envelope = tuple[tuple[float, float], ...]
"""A tool as cylinders that reach up without end: where each begins above the tip, and its radius."""


def envelope_of(cutter: Cutter, assumed: bool) -> Envelope:
    """Flutes and shank, with the holder where it is known. `assumed` adds a usual holder and nose."""
    flutes = cutter.diameter / 2 + max(0.0, cutter.flute_length * tan(cutter.taper_angle))
    parts = [(0.0, flutes), (cutter.flute_length, cutter.shank_diameter / 2)]
    if assumed or cutter.holder_known:
        parts.append((cutter.holder_face, cutter.holder_diameter / 2))
    if assumed:
        parts.append((cutter.length, USUAL_NOSE / 2))
    return tuple(parts)


@dataclass(frozen=True, eq=False)
class KeepOut:
    """Another workpiece, a fixture, a restricted area or the table."""

    name: str
    """As in a sentence."""
    shape: Solid
    transform: Floats
    """From the coordinates of `shape` to those of the path."""
    path: str | None = None
    is_workpiece: bool = False
    inferred: bool = False
    _shadows: dict[float, Region] = field(default_factory=dict, init=False)

    def placed(self, transform: Floats) -> "KeepOut":
        return replace(self, transform=transform @ self.transform)

    @cached_property
    def solid(self) -> Solid:
        return solids.placed(self.shape, self.transform)

    @cached_property
    def corners(self) -> Floats:
        """Of a box around it."""
        return transformed(self.transform, box_corners(*solids.bounds(self.shape)))

    @cached_property
    def top(self) -> float:
        return float(self.corners[:, 2].max())

    def above(self, z: float) -> Region:
        """The shadow of all of it that is higher."""
        if z + _GRAZE >= self.top:
            return Region()
        if z not in self._shadows:
            self._shadows[z] = self.solid.trim_by_plane(Z, z + _GRAZE).project().simplify(_GRAZE / 10)
        return self._shadows[z]

    def may_reach(self, low: Floats, high: Floats, envelope: Envelope) -> np.ndarray:
        """For boxes (..., 3) that the tip stays in, whether the tool can come near."""
        gaps = np.maximum(self.corners.min(axis=0) - high, low - self.corners.max(axis=0))[..., :2].max(
            axis=-1
        )
        return np.any(
            [(gaps < radius) & (low[..., 2] + rise < self.top) for rise, radius in envelope], axis=0
        )

    def barred(self, z: float, envelope: Envelope, gap: float) -> Region:
        """Where the tool's axis must not be, with the tip at `z`."""
        return sum((offset(self.above(z + rise), radius + gap) for rise, radius in envelope), Region())

    def hits(self, moves: Moves, envelope: Envelope) -> tuple[Floats, Integers]:
        """The places of the tip at which the tool meets it, and the row of each."""
        segments, _, rows = moves.chords(_GRAZE)
        near = self.may_reach(segments.min(axis=1), segments.max(axis=1), envelope)
        if not near.any():
            return np.empty((0, 3)), rows[near]
        points, chords = _along(segments[near])
        levels = np.unique(points[:, 2])
        if len(levels) > _MOST_LEVELS:  # Each point counts as at the next level down.
            levels = levels[np.linspace(0, len(levels) - 1, _MOST_LEVELS).astype(int)]
        ranks, inside = np.searchsorted(levels, points[:, 2], "right") - 1, np.zeros(len(points), bool)
        for rank, z in enumerate(levels.tolist()):
            if not (area := self.barred(z, envelope, -_GRAZE)).is_empty():
                plan = np.ascontiguousarray(points[ranks == rank, :2])
                inside[ranks == rank] = np.array(area.winding_number(plan)) != 0
        return points[inside], rows[near][chords[inside]]

    def room(self, stock: Solid, tips: Floats, envelope: Envelope) -> tuple[float, float]:
        """How far the tool reaches beyond the stock's side at these `tips`, and how far off this stands."""
        z = float(tips[:, 2].min())
        own, other = (np.concatenate(each.hull().to_polygons()) for each in (stock.project(), self.above(z)))
        sides = np.vstack([np.roll(own, -1, axis=0) - own, other - np.roll(other, -1, axis=0)])
        ways = sides[:, ::-1] * (1, -1) / np.linalg.norm(sides, axis=1, keepdims=True)
        gaps = (other @ ways.T).min(axis=0) - (own @ ways.T).max(axis=0)
        way = ways[gaps.argmax()]
        radius = max(radius for rise, radius in envelope if not self.above(z + rise).is_empty())
        return float((tips[:, :2] @ way).max() + radius - (own @ way).max()), max(float(gaps.max()), 0.0)


@dataclass(frozen=True, eq=False)
class Detour:
    """Keeps the passes that overhang the stock away from what stands beside it."""

    keep_outs: Sequence[KeepOut]
    envelope: Envelope
    stock: Solid

    @cached_property
    def _within_stock(self) -> Region:
        return offset(self.stock.project(), _GRAZE - self.envelope[0][1])

    def barred(self, z: float) -> Region:
        areas = (each.barred(z, self.envelope, SIDE_GAP) for each in self.keep_outs)
        return sum(areas, Region()) - self._within_stock

    def overhanging(self, tips: Floats) -> Floats:
        """Those at which some of the cutter is beside the stock."""
        return tips[np.array(self._within_stock.winding_number(np.ascontiguousarray(tips[:, :2]))) == 0]


def over_the_top(moves: Moves, keep_outs: Sequence[KeepOut], envelope: Envelope, clearance: float) -> Moves:
    """With each level rapid that would meet something taken up over it all, across and down again."""
    level = (moves.kinds == Motion.RAPID) & (np.abs(moves.ends[:, 2] - moves.starts[:, 2]) < 1e-9)
    if not keep_outs or not level.any():
        return moves
    struck = np.unique(np.concatenate([each.hits(moves, envelope)[1] for each in keep_outs]))
    pieces, done = [], 0
    for row in struck[level[struck]].tolist():
        points = np.repeat([moves.starts[row], moves.ends[row]], 2, axis=0)
        low, high = points.min(axis=0), points.max(axis=0)
        points[1:3, 2] = (
            max(each.top for each in keep_outs if each.may_reach(low, high, envelope)) + clearance
        )
        hop = Moves.along(Track(points), float(moves.feeds[row]), float(moves.spindles[row]), Motion.RAPID)
        pieces += [moves.sliced(done, row), hop]
        done = row + 1
    return Moves.joined([*pieces, moves.sliced(done, len(moves))])


def _along(segments: Floats) -> tuple[Floats, Integers]:
    """Points close together on each segment, its ends among them, and the segment of each."""
    steps = segments[:, 1] - segments[:, 0]
    counts = np.ceil(np.hypot(steps[:, 0], steps[:, 1]) / _STRIDE).astype(np.int64).clip(1, 4000) + 1
    owners = np.repeat(np.arange(len(segments)), counts)
    shares = (np.arange(len(owners)) - (np.cumsum(counts) - counts)[owners]) / (counts[owners] - 1)
    return segments[owners, 0] + shares[:, np.newaxis] * steps[owners], owners
