"""Finds the parts that share wood in the assembly."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from kerfline.model.btlx.building import Instances
from kerfline.model.btlx.carving import Carving
from kerfline.model.btlx.component import Component, Pose
from kerfline.model.finding import Finding, Severity, note, warning
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.frames import inverse
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.memo import Memo

PLAY = 0.2
"""Wood that is shared more thinly than this, in mm, is taken for rounding in the file."""
MAX_PAIRS = 50_000
"""How many pairs are cut against each other before the check gives up."""
_MAX_NEIGHBOURS = 2_000_000
# More instances than this at one place mean that the exporter did not assemble them.
_HEAP = 8


@dataclass(frozen=True, eq=False)
class Placed:
    part: Component
    pose: Pose
    carving: Carving

    @property
    def slack(self) -> float:
        """How far off its far end may lie, where the file gives skew axes to three decimals."""
        axes = np.array([self.pose.node["XVector"], self.pose.node["YVector"]])
        rounded = (np.round(axes, 3) == axes).all() and (axes % 1).any()
        return 0.0005 * np.sqrt(3) * float(np.linalg.norm(self.carving.mesh.bounds[1])) if rounded else 0.0


@dataclass(frozen=True, eq=False)
class Overlap:
    first: Placed
    second: Placed
    mesh: Mesh
    """The shared wood, in the first's coordinates."""
    volume: float
    thickness: float

    @property
    def finding(self) -> Finding:
        message = f"It overlaps {self.second.part.path} by {self.volume / 1000:.1f} cm³"
        also = (self.second.part.path, self.first.pose.node.path, self.second.pose.node.path)
        if self.thickness < self.first.slack + self.second.slack:
            message += ", which the rounding of their axes explains."
            return Finding(Severity.NOTE, "tight-fit", message, self.first.part.path, also=also)
        return Finding(Severity.WARNING, "overlap", f"{message}.", self.first.part.path, also=also)


class Overlaps:
    def __init__(self, instances: Iterable[Instances], memo: Memo) -> None:
        self.found: list[Overlap] = []
        self.findings: list[Finding] = []
        timber = (each for each in instances if each.carving.pieces and not each.component.is_envelope)
        placed = self._assembled(
            [Placed(each.component, p, each.carving) for each in timber for p in each.poses]
        )
        for count, (first, second) in enumerate(self._candidates(placed)):
            if count == MAX_PAIRS:
                self._give_up()
                break
            relative = inverse(first.pose.matrix) @ second.pose.matrix
            key = (first.carving, second.carving, (np.round(relative, 6) + 0.0).tobytes())
            if shared := memo.get(key, partial(_shared, first.carving, second.carving, relative)):
                self.found.append(Overlap(first, second, *shared))
        self.found.sort(key=lambda overlap: -overlap.volume)
        self.findings += [each.finding for each in self.found]

    def _assembled(self, placed: list[Placed]) -> list[Placed]:
        heaps = Counter(each.pose.matrix.tobytes() for each in placed)
        heaped = [heaps[each.pose.matrix.tobytes()] > _HEAP for each in placed]
        if any(heaped):
            message = (
                f"{sum(heaped)} instances stand in heaps at one place; they are not checked for overlaps."
            )
            self.findings.append(note("not-assembled", message, placed[heaped.index(True)].part.path))
        return [each for each, in_heap in zip(placed, heaped, strict=True) if not in_heap]

    def _give_up(self) -> None:
        message = "Too many parts meet to check them all for overlaps; some may be missed."
        self.findings.append(warning("not-checked", message, "Project"))

    def _candidates(self, placed: list[Placed]) -> Iterator[tuple[Placed, Placed]]:
        if len(placed) < 2:
            return
        matrices = np.array([each.pose.matrix for each in placed])
        bounds = np.array([each.carving.mesh.bounds for each in placed])
        axes, halves = matrices[:, :3, :3], np.maximum((bounds[:, 1] - bounds[:, 0] - PLAY) / 2, 0)
        centres = np.einsum("nij,nj->ni", axes, bounds.mean(axis=1)) + matrices[:, :3, 3]
        reaches = np.einsum("nij,nj->ni", np.abs(axes), halves)
        seen = 0
        for pairs in _neighbours(centres - reaches, centres + reaches):
            if (seen := seen + len(pairs)) > _MAX_NEIGHBOURS:
                self._give_up()
                return
            for a, b in np.sort(pairs[_boxes_meet(centres[pairs], axes[pairs], halves[pairs])]):
                yield placed[a], placed[b]


def _neighbours(lows: Floats, highs: Floats) -> Iterator[Integers]:
    """Batches of the pairs whose upright boxes meet: a sweep along the axis that parts them best."""
    orders = np.argsort(lows, axis=0).T
    ahead = [
        np.searchsorted(lows[order, axis], highs[order, axis]) - np.arange(len(lows)) - 1
        for axis, order in enumerate(orders)
    ]
    axis = int(np.argmin([each.sum() for each in ahead]))
    order, counts = orders[axis], np.maximum(ahead[axis], 0)
    for batch in np.array_split(np.arange(len(lows)), 1 + counts.sum() // 100_000):
        firsts = np.repeat(batch, counts[batch])
        steps = np.arange(len(firsts)) - np.repeat(np.cumsum(counts[batch]) - counts[batch], counts[batch])
        a, b = order[firsts], order[firsts + steps + 1]
        yield np.column_stack([a, b])[((lows[a] < highs[b]) & (lows[b] < highs[a])).all(axis=1)]


def _boxes_meet(centres: Floats, axes: Floats, halves: Floats) -> NDArray[np.bool_]:
    """The separating-axis test, for (n, 2) pairs of turned boxes."""
    edges = axes.swapaxes(2, 3)
    crossed = np.cross(edges[:, 0, :, np.newaxis], edges[:, 1, np.newaxis]).reshape(-1, 9, 3)
    directions = np.concatenate([edges.reshape(-1, 6, 3), crossed], axis=1)
    spans = np.abs(directions @ edges.reshape(-1, 6, 3).swapaxes(1, 2)) @ halves.reshape(-1, 6, 1)
    gaps = np.abs(directions @ (centres[:, 1] - centres[:, 0])[..., np.newaxis])
    return np.count_nonzero(gaps > spans + 1e-6, axis=(1, 2)) == 0


def _shared(first: Carving, second: Carving, relative: Floats) -> tuple[Mesh, float, float] | None:
    """The shared wood, its volume and its mean thickness."""
    shared = first.solid ^ solids.placed(second.solid, relative)
    thick = [piece for piece in shared.decompose() if 2 * piece.volume() > PLAY * piece.surface_area()]
    if not thick and shared.volume() > 1:
        # A small lump may hang on a wide film of rounding noise; eroding both leaves only the lump.
        shifts = np.vstack([np.eye(3), -np.eye(3)]) * PLAY
        core = shared
        for shift in shifts:
            core ^= shared.translate(shift)
        thick = [shared] if core.volume() > 1 else []
    if not thick:
        return None
    thickness = max(2 * piece.volume() / piece.surface_area() for piece in thick)
    return solids.to_mesh(solids.union(thick)), sum(piece.volume() for piece in thick), thickness
