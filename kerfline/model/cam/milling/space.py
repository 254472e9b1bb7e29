"""Where the cutter's axis may be at each depth, given the material that must stay."""

import numpy as np

from kerfline.model.cam.milling.plan import Plan
from kerfline.model.cam.milling.profile import Profile
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.draft import offset
from kerfline.model.geometry.solids import Region, Solid

HAIR = 1e-3
"""Sections are taken this far from a level face, so that it is clear which side they show."""
SQUEEZE = 0.012
"""A cutter as wide as its slot is taken to be this much smaller in radius, to find room for its axis."""


class Shape:
    """A solid, seen from above."""

    def __init__(self, solid: Solid) -> None:
        self.solid = solid
        mesh = solid.to_mesh64()
        points = np.array(mesh.vert_properties, np.float64)[:, :3]
        corners = points[np.array(mesh.tri_verts, np.int64).reshape(-1, 3)]
        self._lows, self._highs = corners[:, :, 2].min(axis=1), corners[:, :, 2].max(axis=1)
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        self._plan_areas = normals[:, 2] / 2
        """Of each triangle; negative where it faces down."""
        self._level = self._highs - self._lows < HAIR
        self._shadows: dict[float, Region] = {}

    def level_faces(self, upwards: bool) -> Floats:
        """Their heights, rising."""
        facing = self._plan_areas * (1 if upwards else -1) > 0.01
        return np.unique(self._lows[self._level & facing].round(6))

    def slopes_between(self, low: float, high: float) -> bool:
        within = ~self._level & (self._highs > low + HAIR) & (self._lows < high - HAIR)
        return bool(np.abs(self._plan_areas[within]).sum() > 0.05)

    def above(self, z: float) -> Region:
        if z not in self._shadows:
            self._shadows[z] = self.between(z, np.inf)
        return self._shadows[z]

    def between(self, low: float, high: float) -> Region:
        """All that it covers between two heights."""
        low, high = low + HAIR, high - HAIR
        if self.solid.is_empty():
            return Region()
        overhangs = (self._plan_areas < 0) & (self._highs > low) & (self._lows < high)
        if self._plan_areas[overhangs].sum() > -1e-3 or high <= low:
            return _without_slivers(self.solid.slice(low))
        slab = self.solid.trim_by_plane((0, 0, 1), low)
        return _without_slivers((slab.trim_by_plane((0, 0, -1), -high) if high < np.inf else slab).project())


def _without_slivers(area: Region) -> Region:
    """Faces that coincide leave skins, which would count as walls."""
    return offset(offset(area, -solids.SKIN, mitred=True), solids.SKIN, mitred=True).simplify(HAIR / 2)


def has_body(area: Region, thickness: float = 0.02) -> bool:
    return not offset(area, -thickness / 2, mitred=True).is_empty()


class Space:
    def __init__(self, kept: Shape, outline: Region, profile: Profile, plan: Plan) -> None:
        self.kept, self.profile, self.plan = kept, profile, plan
        self._around = offset(outline, profile.radius).simplify(0.01)
        self._contact = offset(self._around, -0.2, mitred=True)
        self._edges = kept.level_faces(upwards=True)
        self._barred: dict[tuple[tuple[float, float], ...], Region] = {}

    def barred(self, z: float) -> Region:
        """Where the axis must not be with the tip at `z`. Equal areas are one object."""
        z -= self.plan.bottom_allowance
        sections = self._head_sections(z) if self.profile.undercuts else self._sections(z)
        key = tuple((round(area.area(), 3), round(radius, 5)) for area, radius in sections)
        if key not in self._barred:
            eased = self._grown(sections)
            exact = offset(eased, SQUEEZE, mitred=True)
            gained = (self._around - eased) - offset(self._around - exact, 10 * SQUEEZE, mitred=True)
            self._barred[key] = eased if (gained ^ self._contact).area() > 1e-5 else exact
        return self._barred[key]

    def roofed(self, z: float) -> Region:
        """Where the cutter cannot go straight down to `z`, or up from it."""
        return offset(self.kept.above(z), self.profile.radius - 2 * SQUEEZE)

    def _grown(self, sections: list[tuple[Region, float]]) -> Region:
        barred = Region()
        for area, radius in sections:
            barred += offset(area, max(radius + self.plan.side_allowance - SQUEEZE, 0))
        return barred.simplify(HAIR)

    def _sections(self, z: float) -> list[tuple[Region, float]]:
        """What stands at each height of the cutter, with the radius that it has there."""
        profile = self.profile
        if profile.cutter.taper_angle < 0:
            return [(self.kept.above(z), profile.radius)]
        heights = profile.heights()
        heights += [edge - z - 2 * HAIR for edge in self._edges if 2 * HAIR < edge - z < heights[-1]]
        sections: list[tuple[Region, float]] = []
        for height in sorted(heights, reverse=True):
            area = self.kept.above(z + height)
            # A section no larger than one above it, where the cutter is wider, bars nothing more.
            if area.area() > (sections[-1][0].area() if sections else 0) + 1e-4:
                sections.append((area, profile.radius_at(height)))
        return sections

    def _head_sections(self, z: float) -> list[tuple[Region, float]]:
        profile, top = self.profile, z + self.profile.flutes
        sections = [(self.kept.above(top), profile.neck)]
        if profile.cutter.taper_angle:
            heights = profile.heights()
            heights += [edge - z - 2 * HAIR for edge in self._edges if 2 * HAIR < edge - z < profile.flutes]
            return sections + [(self.kept.between(z + h, z + h), profile.radius_at(h)) for h in heights]
        sections += [(self.kept.between(z + h, top), profile.radius_at(h)) for h in profile.heights()]
        return sections
