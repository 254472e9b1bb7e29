"""Lays passes on a surface, ends them where other material is in the way, and links them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from kerfline.model.cam.cutter import Cutter, ToolTooLargeError
from kerfline.model.cam.freeform.drop_cutter import NOTHING, Dropper
from kerfline.model.cam.freeform.guides import Guides, Pass
from kerfline.model.cam.freeform.plan import Finish
from kerfline.model.cam.milling.cutter_outline import CutterOutline
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.space_above import UPRIGHT
from kerfline.model.geometry.surfaces import Flags, SurfaceMesh

_MOST_HALVINGS = 10
_LINK = 2.0
"""In radii: passes no farther apart than this are linked without lifting."""


def floor_of(volume: solids.Solid) -> SurfaceMesh:
    """The faces that a volume rests on."""
    mesh = solids.to_mesh(volume)
    return SurfaceMesh(mesh.points, mesh.triangles[mesh.normals[:, 2] < -UPRIGHT, ::-1])


def finish_surface(
    sheets: Sequence[SurfaceMesh],
    volume: solids.Solid,
    material: solids.Solid,
    cutter: Cutter,
    finish: Finish,
    pen: MoveWriter,
    retract: float,
) -> set[str]:
    """Cuts down to `sheets`, and spares all `material` outside `volume`. Rapids run at `retract`.

    Returns the shortfalls: `outline` if the cutter is taken to be stouter than it is, and `steep`.
    """
    profile = CutterOutline(cutter)
    kept = solids.without_skins(material - volume)
    lander = _Lander(sheets, kept, profile, finish.tolerance)
    guides = Guides(finish, profile.radius, profile.corner)
    passes = [cuts for each in guides.over(sheets) if (cuts := lander.cuts(each))]
    if finish.zigzag:
        passes[1::2] = [[cut[::-1] for cut in reversed(each)] for each in passes[1::2]]
    if lander.hindered and (finish.line is None or finish.stepover):
        passes.append(lander.cuts(_along_walls(volume, kept, profile.radius + finish.tolerance / 2, finish)))
    if not any(passes):
        raise ToolTooLargeError(f"a cutter of {cutter.diameter:g} mm reaches nothing of its surface")
    cuts = [cut for each in passes for cut in each]
    # A surface may rise out of the stock.
    _travel(cuts, lander, pen, max(retract, *(float(cut[:, 2].max()) for cut in cuts)))
    stouter = bool(cutter.taper_angle) or 0 < cutter.tip_angle < 180
    return {name for name, holds in (("outline", stouter), ("steep", guides.too_steep)) if holds}


def _along_walls(volume: solids.Solid, kept: solids.Solid, distance: float, finish: Finish) -> Pass:
    """Takes the cusps that the ends of the passes leave."""
    plan = volume.project()
    walls = offset(kept.project() - plan, distance)
    return [
        np.vstack([ring, ring[:1]])[:: -1 if finish.step_left else 1] for ring in (plan - walls).to_polygons()
    ]


def _travel(cuts: Sequence[Floats], lander: "_Lander", pen: MoveWriter, retract: float) -> None:
    for count, cut in enumerate(cuts):
        link = lander.link(pen.position, cut[0]) if count else None
        if link is not None:
            pen.polyline(link)
        else:
            pen.line((*pen.position[:2], retract))
            pen.rapid((*cut[0, :2], retract))
        pen.polyline(cut)
    pen.line((*pen.position[:2], retract))


class _Lander:
    """Gives places in plan their heights."""

    def __init__(
        self, sheets: Sequence[SurfaceMesh], kept: solids.Solid, profile: CutterOutline, tolerance: float
    ) -> None:
        self._radius, self._tolerance = profile.radius, tolerance
        self._step = math.sqrt(4 * profile.radius * tolerance)
        surface, mesh = np.vstack([each.points[each.triangles] for each in sheets]), solids.to_mesh(kept)
        others = mesh.points[mesh.triangles[mesh.normals[:, 2] > -UPRIGHT]]
        self._surface = Dropper(surface, profile.radius, profile.corner)
        self._others = Dropper(others, profile.radius, profile.corner) if len(others) else self._surface
        self.hindered = False
        """Whether other material has kept the cutter off the surface anywhere."""

    def cuts(self, stretches: Pass) -> list[Floats]:
        """The parts of a pass in which the cutter touches the surface, as (n, 3) places of its tip."""
        cuts = []
        for stretch in stretches:
            tips = self._landed(stretch)
            touching = self._touching(tips)
            self.hindered |= bool((~touching & (tips[:, 3] > NOTHING)).any())
            ends = np.flatnonzero(np.diff(touching, prepend=False, append=False)).reshape(-1, 2)
            cuts += [self._thinned(tips[start:end, :3]) for start, end in ends if end - start > 1]
        return cuts

    def link(self, start: Floats, end: Floats) -> Floats | None:
        """A way over the surface that never dips below the straight one, if the ends are near."""
        distance = length(end[:2] - start[:2])
        if distance > _LINK * self._radius:
            return None
        if distance < 1e-9:
            return end[np.newaxis]
        tips = self._landed(np.array([start[:2], end[:2]]))[:, :3]
        straight = start[2] + (end[2] - start[2]) * np.linalg.norm(tips[:, :2] - start[:2], axis=1) / distance
        tips[:, 2] = np.maximum(tips[:, 2], straight)
        return None if (tips[:, 2] - straight).max() > self._radius else self._thinned(tips)

    def _tips(self, places: Floats) -> Floats:
        """(n, 4): the tip, and the height that the surface alone would give it."""
        own = self._surface.heights(places)
        return np.column_stack([places, np.maximum(own, self._others.heights(places)), own])

    @staticmethod
    def _touching(tips: Floats) -> Flags:
        return (tips[:, 3] > NOTHING) & (tips[:, 2] < tips[:, 3] + 2 * CHORD_TOLERANCE)

    def _landed(self, guide: Floats) -> Floats:
        """Places so close that the chords between them keep within half the tolerance."""
        counts = np.ceil(np.linalg.norm(np.diff(guide, axis=0), axis=1) / self._step - 1e-9).astype(int)
        stations = np.append(0, counts.cumsum())
        tips = self._tips(
            np.column_stack([np.interp(np.arange(stations[-1] + 1), stations, each) for each in guide.T])
        )
        rows = np.arange(len(tips) - 1)
        for _ in range(_MOST_HALVINGS):
            if not len(rows):
                break
            before, after = tips[rows], tips[rows + 1]
            middles = self._tips((before[:, :2] + after[:, :2]) / 2)
            chords = (after - before)[:, :3]
            cosines = np.linalg.norm(chords[:, :2], axis=1) / np.linalg.norm(chords, axis=1).clip(min=1e-12)
            # A jump lies nearer to one end than the middle shows, hence a quarter of the tolerance.
            coarse = np.abs(middles[:, 2] - (before[:, 2] + after[:, 2]) / 2) * cosines > self._tolerance / 4
            first, middle, last = map(self._touching, (before, middles, after))
            coarse |= (first != middle) | (middle != last)
            tips = np.insert(tips, rows[coarse] + 1, middles[coarse], axis=0)
            halved = rows[coarse] + np.arange(coarse.sum())
            rows = np.column_stack([halved, halved + 1]).ravel()
        return tips

    def _thinned(self, points: Floats) -> Floats:
        return points[sorted({0, len(points) - 1, *_corners(points, self._tolerance / 4)})]


def _corners(points: Floats, tolerance: float) -> Iterator[int]:
    """The inner points that a polyline needs, by Douglas and Peucker."""
    spans = [(0, len(points) - 1)]
    for first, last in spans:
        if last - first > 1:
            chord, reach = points[last] - points[first], points[first + 1 : last] - points[first]
            shares = (reach @ chord / max(chord @ chord, 1e-18)).clip(0, 1)
            strays = ((reach - shares[:, np.newaxis] * chord) ** 2).sum(axis=1)
            if strays.max() > tolerance**2:
                yield (farthest := first + 1 + int(strays.argmax()))
                spans += [(first, farthest), (farthest, last)]
