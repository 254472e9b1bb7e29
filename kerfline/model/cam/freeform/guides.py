"""Where passes run in plan. Most are level lines of a value that is given at each point of the surface."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from kerfline.model.cam.freeform.plan import Finish, Guide
from kerfline.model.cam.milling.plan import MOST_PASSES
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Integers, length, unit
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.space_above import UPRIGHT
from kerfline.model.geometry.surfaces import SurfaceMesh, units

Pass = list[Floats]
"""The stretches of one pass in order, each (n, 2) places of the cutter's axis."""

_TOO_MANY = f"its stepover or scallop height needs more than {MOST_PASSES} passes"
_CLOSEST = 0.2
"""On steep parts the passes close up to no less than this share of their usual distance."""
_LEVEL = 0.02
"""Below this slope, the point of contact moves from the rim of a flat end towards its middle."""


class Guides:
    def __init__(self, finish: Finish, radius: float, corner: float) -> None:
        self._finish, self._radius, self._corner = finish, radius, corner
        self.too_steep = False
        """Whether some of the surface gets higher scallops than were asked for."""

    def over(self, sheets: Sequence[SurfaceMesh]) -> list[Pass]:
        finish = self._finish
        if finish.guide is Guide.PARAMETER_LINES:
            return [each for sheet in sheets for each in self._parameter_lines(sheet)]
        sheet = _joined([_upper_side(each)[0] for each in sheets])
        centres = self._centres(sheet)
        if finish.line is not None:
            return self._copies(finish.line, centres[np.unique(sheet.triangles), :2])
        values = (sheet.points if finish.guide is Guide.CONTACT_PLANES else centres) @ finish.across
        passes = self._level_lines(sheet, centres, values, finish.step_left)
        if length(finish.across[:2]) < 1e-6:
            return passes
        ahead = unit((finish.across[1], -finish.across[0])) * (1 if finish.step_left else -1)
        if finish.guide is Guide.LOCATION_PLANES and abs(finish.across[2]) < 1e-9:
            places = map(np.vstack, passes)
            return [[each[[(each @ ahead).argmin(), (each @ ahead).argmax()]]] for each in places]
        return [sorted(each, key=lambda stretch: float(stretch[0] @ ahead)) for each in passes]

    def _parameter_lines(self, whole: SurfaceMesh) -> list[Pass]:
        assert whole.parameters is not None
        sheet, turned = _upper_side(whole)
        values = whole.parameters @ self._finish.across[:2]
        return self._level_lines(sheet, self._centres(sheet), values, self._finish.step_left != turned)

    def _centres(self, sheet: SurfaceMesh) -> Floats:
        """Of the cutter's end, where it touches each point."""
        normals = sheet.point_normals()
        sideways = normals * (1, 1, 0)
        sideways /= np.linalg.norm(sideways, axis=1, keepdims=True).clip(min=_LEVEL)
        centres: Floats = sheet.points + self._corner * normals + (self._radius - self._corner) * sideways
        return centres

    def _level_lines(self, sheet: SurfaceMesh, centres: Floats, values: Floats, left: bool) -> list[Pass]:
        triangles = sheet.triangles if left else sheet.triangles[:, ::-1]
        levels = self._levels(values[sheet.triangles], self._steps(sheet, centres, values))
        passes = (list(_level_line(centres[:, :2], triangles, values, level)) for level in levels)
        return [each for each in passes if each]

    def _steps(self, sheet: SurfaceMesh, centres: Floats, values: Floats) -> Floats:
        """For each triangle, by how much the value may differ between two passes."""
        finish, at_corners = self._finish, values[sheet.triangles]
        in_planes = finish.guide is not Guide.PARAMETER_LINES
        if finish.stepover and in_planes:
            return np.full(len(at_corners), finish.stepover)
        gradients = _gradients(sheet.points[sheet.triangles], at_corners)
        rates, normals = np.linalg.norm(gradients, axis=1), sheet.normals()
        areas = np.linalg.norm(normals, axis=1)
        real = areas > 1e-9
        usual = 1.0 if in_planes else float(np.average(rates[real], weights=areas[real]))
        if not finish.stepover and self._corner == self._radius:
            # Over a hump the ball's centres lie farther apart than its points of contact.
            spread = np.linalg.norm(_gradients(centres[sheet.triangles], at_corners), axis=1)
            rates = np.minimum(rates, np.maximum(spread, rates / 2))
        self.too_steep |= bool(areas[rates < _CLOSEST * usual].sum() > 0.02 * areas.sum())
        widths = finish.stepover or self._widths(units(normals), units(gradients))
        return np.where(real, widths * np.maximum(rates, _CLOSEST * usual), np.inf)

    def _widths(self, normals: Floats, across: Floats) -> Floats:
        """The distance between passes, along the surface, that leaves the scallop height."""
        height = self._finish.scallop
        # A flat end leaves steps across a slope, and shallow grooves along it.
        flat = np.minimum(height / 2 / np.abs(across[:, 2]).clip(min=1e-9), _chord(self._radius, height / 2))
        flat[normals[:, 2] > 1 - 1e-9] = 1.8 * (self._radius - self._corner)
        return np.maximum(flat, _chord(self._corner, height))

    def _levels(self, at_corners: Floats, steps: Floats) -> list[float]:
        lows, highs = at_corners.min(axis=1), at_corners.max(axis=1)
        hair = 1e-7 * (highs.max() - lows.min())
        levels, last = [float(lows.min() + hair)], float(highs.max() - hair)
        while levels[-1] < last - 10 * hair:
            if len(levels) > MOST_PASSES:
                raise GeometryError(_TOO_MANY)
            ahead = highs > levels[-1]
            levels.append(min(float(np.maximum(lows[ahead], levels[-1] + steps[ahead]).min()), last))
        return levels

    def _copies(self, line: Floats, places: Floats) -> list[Pass]:
        """The leading line, moved sideways until the places are covered; a closed one is offset."""
        if (step := self._finish.stepover) is None:
            return [[line]]
        reach = length(np.ptp(np.vstack([places, line]), axis=0))
        if reach / step > MOST_PASSES:
            raise GeometryError(_TOO_MANY)
        if length(line[-1] - line[0]) < 1e-3:
            count, area = math.ceil(reach / step), solids.region(line)
            rings = (offset(area, step * turn).to_polygons() for turn in range(-count, count + 1))
            order = -1 if self._finish.step_left else 1
            return [[np.vstack([ring, ring[:1]])[::order] for ring in each] for each in rings if len(each)]
        ahead = unit(line[-1] - line[0])
        aside = np.array([-ahead[1], ahead[0]]) * (1 if self._finish.step_left else -1)
        first = math.floor(((places @ aside).min() - (line @ aside).max()) / step)
        last = math.ceil(((places @ aside).max() - (line @ aside).min()) / step)
        return [[line + turn * step * aside] for turn in range(first, last + 1)]


def _chord(radius: float, height: float) -> float:
    height = min(height, radius)
    return 2 * math.sqrt(height * (2 * radius - height))


def _gradients(corners: Floats, values: Floats) -> Floats:
    first, second = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
    normals, rises = np.cross(first, second), values[:, 1:] - values[:, :1]
    scaled = rises[:, :1] * np.cross(second, normals) + rises[:, 1:] * np.cross(normals, first)
    gradients: Floats = scaled / (normals**2).sum(axis=1, keepdims=True).clip(min=1e-24)
    return gradients


def _upper_side(sheet: SurfaceMesh) -> tuple[SurfaceMesh, bool]:
    """The triangles that are seen from above, facing up, and whether they had to be turned over."""
    normals, heights = sheet.normals(), sheet.points[sheet.triangles, 2].mean(axis=1)
    areas, (up, down) = (
        np.linalg.norm(normals, axis=1),
        (normals[:, 2].clip(min=0), -normals[:, 2].clip(max=0)),
    )
    turned = bool(down.sum() > up.sum())
    if min(up.sum(), down.sum()) > max(up.sum(), down.sum()) / 2:
        turned = bool(np.average(heights, weights=down) > np.average(heights, weights=up))
    # Triangles that collapse at a pole stay, since they join their neighbours.
    seen = ((down if turned else up) > UPRIGHT * areas) | (areas < 1e-10)
    return SurfaceMesh(sheet.points, sheet.triangles[seen, :: -1 if turned else 1]), turned


def _joined(sheets: Sequence[SurfaceMesh]) -> SurfaceMesh:
    starts = np.cumsum([0, *(len(each.points) for each in sheets[:-1])])
    triangles = [each.triangles + start for each, start in zip(sheets, starts, strict=True)]
    return SurfaceMesh(np.vstack([each.points for each in sheets]), np.vstack(triangles)).welded()


def _level_line(places: Floats, triangles: Integers, values: Floats, level: float) -> Iterator[Floats]:
    """Its stretches, with higher values on their left."""
    above = values[triangles] > level
    crossed = above.any(axis=1) & ~above.all(axis=1)
    starts, above = triangles[crossed], above[crossed]
    ends, next_above = np.roll(starts, -1, axis=1), np.roll(above, -1, axis=1)
    falling, rising = above & ~next_above, ~above & next_above
    # An edge is named by its upper and its lower end, so that both its triangles agree.
    entries = zip(starts[falling].tolist(), ends[falling].tolist(), strict=True)
    exits = zip(ends[rising].tolist(), starts[rising].tolist(), strict=True)
    onwards = dict(zip(entries, exits, strict=True))
    for edge in [*sorted(onwards.keys() - onwards.values()), *onwards]:
        chain = [edge]
        while chain[-1] in onwards:
            chain.append(onwards.pop(chain[-1]))
        if len(chain) > 1:
            upper, lower = np.array(chain).T
            shares = (level - values[lower]) / (values[upper] - values[lower])
            yield places[lower] + shares[:, np.newaxis] * (places[upper] - places[lower])
