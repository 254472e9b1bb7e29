"""The passes that clear one layer, in plan."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from kerfline.model.cam.milling import polylines as lines
from kerfline.model.cam.milling.plan import MOST_PASSES, Pattern, Plan
from kerfline.model.cam.milling.polylines import Path
from kerfline.model.cam.milling.sections import has_body
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region

RUN_OUT = 0.5
"""How far, in mm, the cutter clears an open side at the end of a pass, besides any overcut."""
_THIN = 0.06
_GRAZE = 0.02

Round = list[Path]
"""Passes that may be cut in any order."""


@dataclass(eq=False)
class LayerArea:
    """One layer's work."""

    area: Region
    uncut: Region
    """The part of the area that earlier operations have left."""
    barred: Region
    radius: float
    """Of the cutter, where it meets this layer's walls."""
    width: float
    """The radius of what it leaves flat enough."""
    plan: Plan
    retraces: bool = False
    """Whether a pass must return the way it came, because the cutter cannot be lifted out."""

    @cached_property
    def step(self) -> float:
        plan = self.plan
        widest = self.width if plan.pattern is Pattern.SPIRAL else 2 * self.width * 0.99
        step = min(2 * self.radius * (1 - plan.overlap), plan.radial_depth or math.inf, widest)
        left, low, right, high = self.area.bounds()
        if min(right - left, high - low) > step * MOST_PASSES:
            raise GeometryError(f"a stepover of {step:.3g} mm needs more than {MOST_PASSES} passes")
        return step

    @cached_property
    def reach(self) -> Region:
        return offset(self.area, self.radius + RUN_OUT + self.plan.overcut).simplify(0.01)

    @cached_property
    def contact(self) -> Region:
        """Where the cutter meets material."""
        return offset(self.uncut, self.radius - _GRAZE).simplify(_GRAZE / 10)

    @cached_property
    def _borders(self) -> list[Path]:
        return lines.rings(self.reach)

    def useful(self, paths: list[Path]) -> list[Path]:
        stretches = (each for path in paths for each in lines.clipped(path, self.reach, self._borders))
        return [each for each in stretches if len(each) > 1 and lines.touches(self.contact, each, self.width)]

    def around(self, area: Region) -> Round:
        """Passes along the edge of an area that grows from the walls."""
        passes = self.useful(lines.rings(area))
        passes = passes if self.retraces else _once_each(passes, self.area)
        return passes if self.plan.wall_on_left else [each[::-1] for each in passes]


def rounds_of(field: LayerArea) -> list[Round]:
    pattern = field.plan.pattern
    if pattern in (Pattern.ONE_WAY, Pattern.ZIGZAG):
        return [*_strokes(field), field.around(field.barred)]
    if pattern is Pattern.WALLS_THEN_ZIGZAG:
        return [field.around(field.barred), *_strokes(field)]
    walled = has_body(field.barred ^ field.contact, 0.1)
    if pattern is Pattern.CENTRE:
        return _from_centre(field) if walled else _strokes(field)
    # With no wall to follow, the outline is followed, from the outside in.
    edge = field.barred if walled else field.barred + (field.reach - _first_lap(field))
    rounds = _contours(field, edge) if walled else _laps(field, edge)
    if walled and field.plan.outside_in and all(map(lines.is_closed, rounds[0])):
        rounds[1:] = [[each[::-1] for each in passes] for passes in rounds[1:]]
    elif walled:
        rounds.reverse()
    rounds = [passes for passes in rounds if passes]
    return _spiralled(rounds, field) if pattern is Pattern.SPIRAL else rounds


def along_slope(field: LayerArea, below: Region) -> list[Round]:
    """Passes along the walls, and over as much floor as is barred further down."""
    rounds = [field.around(field.barred)]
    for piece in below.decompose():
        if (piece ^ field.barred).is_empty():
            rounds += _over_summit(field, piece)
            below -= piece
    slope = below ^ field.contact
    for count in range(1, MOST_PASSES):
        grown = offset(field.barred, count * field.width)
        if not has_body(slope - grown):
            break
        rounds.append(field.around(grown ^ below + field.barred))
    return rounds[::-1]


def _over_summit(field: LayerArea, summit: Region) -> list[Round]:
    """What rises to just under the cutter has no wall yet to follow, so its own outline is followed."""
    rounds: list[Round] = []
    while not (inner := offset(summit, -(len(rounds) + 0.5) * field.width)).is_empty():
        rounds.append(field.around(inner))
    return rounds


def _first_lap(field: LayerArea) -> Region:
    return offset(field.area, max(field.width - field.step, 0) + field.plan.overcut, mitred=True)


def _laps(field: LayerArea, edge: Region) -> list[Round]:
    """Contours of an area that is open all round, so that the material lies on their inner side."""
    everywhere = offset(field.reach, 2 * field.radius, mitred=True) - field.reach
    rounds = _contours(field, edge + everywhere + (offset(field.reach, 0.1) - offset(field.reach, -0.1)))
    return [[each[::-1] for each in passes] for passes in rounds]


def _contours(field: LayerArea, edge: Region) -> list[Round]:
    """From the walls outwards."""
    rounds, grown = [field.around(edge)], edge
    while has_body(field.uncut - offset(grown, field.width)) and len(rounds) < 2 * MOST_PASSES:
        further = offset(edge, len(rounds) * field.step)
        passes = field.around(further)
        if field.step > field.width:
            # Passes more than a radius apart miss the corners and the middle.
            missed = (field.uncut - offset(grown, field.width)) - _covered_by(further, field)
            bits = [bit for bit in missed.decompose() if has_body(bit)]
            loops = [ring for bit in bits for ring in lines.rings(bit)]
            passes += [ring[::-1] if field.plan.wall_on_left else ring for ring in loops]
        rounds.append(passes)
        grown = further
    return rounds


def _covered_by(grown: Region, field: LayerArea) -> Region:
    return offset(field.reach - grown, field.width)


def _from_centre(field: LayerArea) -> list[Round]:
    """The line midway between the walls, and then outwards if the cutter is narrower than the gap."""
    core = offset(field.area, _THIN)

    def extent(distance: float) -> float:
        return sum(map(lines.length_of, lines.rings(core - offset(field.barred, distance))))

    left, low, right, high = field.area.bounds()
    near, far, least = 0.0, max(right - left, high - low), extent(0) / 4
    while far - near > _THIN / 8:
        middle = (near + far) / 2
        near, far = (middle, far) if extent(middle) > least else (near, middle)
    centre = offset(field.barred, near)
    if near < _THIN / 2 or has_body(field.uncut - offset(centre, field.width)):
        return _contours(field, field.barred)[::-1]
    count = math.ceil(near / min(field.step, field.width))
    return [field.around(offset(field.barred, each)) for each in np.linspace(near, 0, count + 1).tolist()]


def _once_each(passes: list[Path], area: Region) -> list[Path]:
    """Where the cutter fills a gap, the passes along its two walls are one."""
    kept: list[Path] = []
    for path in map(_unfolded, passes):
        probes = lines.at(path, np.linspace(0, lines.length_of(path), 65))
        probes = probes[lines.inside(area, probes)]
        if len(probes) < 8 or not any(_follows(probes, other) for other in kept):
            kept.append(path)
    return kept


def _follows(points: Path, path: Path) -> bool:
    return bool(np.abs(lines.nearest(path, points)[0] - points).max() < _THIN)


def _unfolded(path: Path) -> Path:
    """One way along a loop that has no width."""
    length = lines.length_of(path)
    if not lines.is_closed(path) or abs((path[:-1].conj() * path[1:]).imag.sum()) > _THIN * length:
        return path
    for tip in path[np.argsort(-np.abs(path - path.mean()))[:1]].tolist() + _hairpins(path):
        ring = lines.started_near(path, tip)
        half = lines.head(ring, length / 2)
        if len(half) > 1 and _follows(ring, half):
            return half
    return path


def _hairpins(ring: Path) -> list[complex]:
    """The point at which a loop turns back most sharply."""
    along, length = lines.distances(ring), lines.length_of(ring)
    gaps = lines.at(ring, (along + 0.5) % length) - lines.at(ring, (along - 0.5) % length)
    return [complex(ring[np.abs(gaps).argmin()])]


def _strokes(field: LayerArea) -> list[Round]:
    plan = field.plan
    ahead, aside = plan.direction, plan.direction * (1j if plan.step_left else -1j)
    corners = np.concatenate(lines.rings(field.area))
    along, across = (corners / ahead).real, (corners / aside).real
    beyond = field.radius + plan.overcut + 2 * RUN_OUT
    ends = lines.path_of(along.min() - beyond, along.max() + beyond) * ahead
    first = across.min() + min(field.step - field.width, field.width - plan.overcut)
    count = math.ceil(max(across.max() + plan.overcut + _GRAZE - field.width - first, 0) / field.step) + 1
    free = field.reach - field.barred
    borders = lines.rings(free)
    rows: list[list[Path]] = []
    for row in range(count):
        line = ends + (first + row * field.step) * aside
        back = plan.pattern is not Pattern.ONE_WAY and len(rows) % 2
        strokes = lines.clipped(line[::-1] if back else line, free, borders)
        if strokes := [each for each in strokes if lines.touches(field.contact, each, field.width)]:
            rows.append(strokes)
    return _in_lanes(rows, ahead)


def _in_lanes(rows: list[list[Path]], ahead: complex) -> list[Round]:
    """One side of an island is finished before the other, so that the cutter need not hop over it."""
    lanes: list[list[Path]] = []
    running: list[list[Path]] = []
    for strokes in rows:
        continued = []
        for stroke in strokes:
            own = (stroke / ahead).real
            for place, lane in enumerate(running):
                other = (lane[-1] / ahead).real
                if own.min() < other.max() and other.min() < own.max():
                    continued.append(running.pop(place))
                    break
            else:
                lanes.append([])
                continued.append(lanes[-1])
            continued[-1].append(stroke)
        running = continued
    return [[stroke] for lane in lanes for stroke in lane]


def _spiralled(rounds: list[Round], field: LayerArea) -> list[Round]:
    """Each run of single loops, one within the next, becomes one pass."""
    joined: list[Round] = []
    nest: list[Path] = []
    for passes in [*rounds, []]:
        if len(passes) == 1 and lines.is_closed(passes[0]):
            nest.append(passes[0])
            continue
        spiral = _spiral(nest, field) if len(nest) > 1 else None
        joined += [[ring] for ring in nest] if spiral is None else [[spiral]]
        joined.append(passes)
        nest = []
    return joined


def _spiral(nest: list[Path], field: LayerArea) -> Path | None:
    if lines.length_of(nest[0]) < lines.length_of(nest[-1]):
        inwards = _spiral([ring[::-1] for ring in nest[::-1]], field)
        return None if inwards is None else inwards[::-1]
    ring = lines.started_near(nest[0], lines.longest_edge_middle(nest[0]))
    turns = [ring]
    for _, inner in pairwise(nest):
        points = lines.sampled(ring, 2 * field.radius)
        gaps = lines.nearest(inner, points)[0] - points
        if np.abs(gaps).max() > 2 * field.width:
            return None
        along = lines.distances(points)
        turns.append(points + gaps * along / along[-1])
        ring = lines.started_near(inner, turns[-1][-1])
    spiral = lines.tidied(np.concatenate([*turns, ring]))
    return None if lines.touches(offset(field.barred, -_GRAZE / 2), spiral) else spiral
