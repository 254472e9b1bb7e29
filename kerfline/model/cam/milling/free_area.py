"""Where the cutter's axis may be at each depth, given the material that must stay."""

import math

import numpy as np

from kerfline.model.cam.milling import polylines as lines
from kerfline.model.cam.milling.cutter_outline import CutterOutline
from kerfline.model.cam.milling.plan import Plan
from kerfline.model.cam.milling.sections import HAIR, Sections
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.curves import circle_segments
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region

SQUEEZE = 0.012
"""A cutter as wide as its slot is taken to be this much smaller in radius, to find room for its axis."""


class FreeArea:
    def __init__(self, kept: Sections, outline: Region, profile: CutterOutline, plan: Plan) -> None:
        self.kept, self.profile, self.plan = kept, profile, plan
        self.outline = outline
        self._around = offset(outline, profile.radius).simplify(0.01)
        self._contact = offset(self._around, -0.2, mitred=True)
        self._edges = kept.level_faces(upwards=True)
        self._barred: dict[object, Region] = {}
        self._by_depth: dict[float, Region] = {}

    def barred(self, z: float) -> Region:
        """Where the axis must not be with the tip at `z`. Equal areas are one object."""
        if z not in self._by_depth:
            barred = self.walls(z)
            if self.plan.detour and not (more := self.plan.detour.barred(z)).is_empty():
                barred = self._barred.setdefault((id(barred), round(more.area(), 3), None), barred + more)
            self._by_depth[z] = barred
        return self._by_depth[z]

    def walls(self, z: float) -> Region:
        """What the stock alone bars."""
        return self._barred_at(z - self.plan.bottom_allowance)

    def forgone(self, z: float, radius: float) -> Region:
        """What a cutter would reach at `z` but for the detour."""
        usual, now = (offset(self._around - each, radius) for each in (self.walls(z), self.barred(z)))
        return usual - now

    def roofed(self, z: float) -> Region:
        """Where the cutter cannot go straight down to `z`, or up from it."""
        return offset(self.kept.above(z), self.profile.radius - 2 * SQUEEZE)

    def _barred_at(self, z: float) -> Region:
        sections = self._head_sections(z) if self.profile.undercuts else self._sections(z)
        ridges = self._ridges(z)
        key = z if len(ridges) else tuple((round(area.area(), 3), round(size, 5)) for area, size in sections)
        if key not in self._barred:
            eased = self._grown(sections, ridges)
            exact = offset(eased, SQUEEZE, mitred=True)
            gained = (self._around - eased) - offset(self._around - exact, 10 * SQUEEZE, mitred=True)
            self._barred[key] = eased if (gained ^ self._contact).area() > 1e-5 else exact
        return self._barred[key]

    def _grown(self, sections: list[tuple[Region, float]], ridges: Floats) -> Region:
        barred = _united([self._around_ridge(*each) for each in ridges[np.argsort(ridges[:, 0, 0])]])
        for area, radius in sections:
            barred += offset(area, max(radius + self.plan.side_allowance - SQUEEZE, 0))
        return barred.simplify(HAIR)

    def _ridges(self, z: float) -> Floats:
        """Those that the cutter's shaped part could meet between two sections; heights count from its tip."""
        profile = self.profile
        if profile.undercuts or profile.cutter.taper_angle < 0 or not profile.heights[-1]:
            return np.empty((0, 2, 3))
        ridges = self.kept.ridges - (0, 0, z)
        low, high = np.reshape(self._around.bounds(), (2, 2)) + np.array([[-2], [2]]) * profile.radius
        near = ((ridges[..., :2].max(axis=1) > low) & (ridges[..., :2].min(axis=1) < high)).all(axis=1)
        ridges = ridges[near & (ridges[:, 1, 2] > 2 * HAIR) & (ridges[:, 0, 2] < profile.heights[-1])]
        # A skin has edges too, but no section. Each is tried halfway along what lies above the tip.
        lows, steps = ridges[:, 0], ridges[:, 1] - ridges[:, 0]
        shares = (1 + ((HAIR - lows[:, 2]) / steps[:, 2].clip(min=1e-9)).clip(0, 1)) / 2
        middles = (lows + shares[:, np.newaxis] * steps) @ (1, 1j, 0)
        return ridges[lines.inside(self.kept.above(z), middles)] if len(ridges) else ridges

    def _around_ridge(self, low: Floats, high: Floats) -> Region:
        """What one ridge bars, which is convex as the cutter is."""
        ladder = np.array(self.profile.heights)
        shares = np.unique(np.append((ladder - low[2]) / max(high[2] - low[2], 1e-9), 1).clip(0, 1))
        points = low + shares[:, np.newaxis] * (high - low)
        radii = np.array([self.profile.radius_at(max(height, 0)) for height in points[:, 2].tolist()])
        radii = (radii + self.plan.side_allowance - SQUEEZE).clip(min=HAIR)
        angles = np.linspace(0, 2 * np.pi, circle_segments(radii.max()), endpoint=False)
        discs = radii[:, np.newaxis, np.newaxis] * np.column_stack([np.cos(angles), np.sin(angles)])
        return Region.hull_points((points[:, np.newaxis, :2] + discs).reshape(-1, 2))

    def _sections(self, z: float) -> list[tuple[Region, float]]:
        """What stands at each height of the cutter, with the radius that it has there."""
        profile = self.profile
        if profile.cutter.taper_angle < 0:
            return [(self.kept.above(z), profile.radius)]
        # Where it matters little, sections are taken at round heights, so that many depths share them.
        step = profile.nose / 50
        levels = [
            math.ceil((z + height) / step) * step if 0 < 4 * step < height <= profile.nose else z + height
            for height in profile.heights
        ]
        levels += [edge - 2 * HAIR for edge in self._edges if 2 * HAIR < edge - z < profile.heights[-1]]
        sections: list[tuple[Region, float]] = []
        for level in sorted(levels, reverse=True):
            area = self.kept.above(level)
            # A section no larger than one above it, where the cutter is wider, bars nothing more.
            if area.area() > (sections[-1][0].area() if sections else 0) + 1e-4:
                sections.append((area, profile.radius_at(level - z)))
        return sections

    def _head_sections(self, z: float) -> list[tuple[Region, float]]:
        profile, top = self.profile, z + self.profile.flutes
        sections = [(self.kept.above(top), profile.neck)]
        if profile.cutter.taper_angle:
            heights = list(profile.heights)
            heights += [edge - z - 2 * HAIR for edge in self._edges if 2 * HAIR < edge - z < profile.flutes]
            return sections + [(self.kept.between(z + h, z + h), profile.radius_at(h)) for h in heights]
        sections += [(self.kept.between(z + h, top), profile.radius_at(h)) for h in profile.heights]
        return sections


def _united(areas: list[Region]) -> Region:
    """By halves, since the outlines of many that overlap would all cross one another."""
    if len(areas) < 2:
        return areas[0] if areas else Region()
    return _united(areas[: len(areas) // 2]) + _united(areas[len(areas) // 2 :])
