"""Areas that are open on one side, and the stock that bounds them."""

import math

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, floats, length, unit
from kerfline.model.geometry.curves import arc, signed_area
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.transforms import inverse
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.occurrences import transforms_of
from kerfline.model.stepnc.features.planar_face import faced_area
from kerfline.model.stepnc.features.profiles.closed_profiles import in_plan
from kerfline.model.stepnc.features.profiles.open_profiles import curve_of, section_of, up_to_rim
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.geometry.curves import without_repeats
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.remarks import Remarks

# A cut reaches this far past the stock's side, so that rounding leaves no skin there.
_OVERLAP = 1e-5
_LEG_SIZES = ("width", "first_radius", "second_radius", "profile_radius", "cross_bar_depth")


def open_outline(profile: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """An open profile that lies in its feature's xy plane, as (n, 2) points."""
    if profile.is_a("linear_profile"):
        points = floats([(0, 0), (profile.size("profile_length"), 0)])
    elif profile.is_a("general_profile", "partial_circular_profile"):
        points = curve_of(profile, remarks)
        if np.abs(points[:, 2]).max() > GAP:
            remarks.guessed("The profile's curve lies off the feature's xy plane, and is projected onto it.")
    else:
        # Its base lies on the origin. Its legs point along +y, and have no length of their own.
        leg = stock.MARGIN + sum(abs(profile.real(name, 0.0)) for name in _LEG_SIZES)
        points = up_to_rim(section_of(profile, leg, remarks))[::-1] + np.array([0, leg])
    points = without_repeats(in_plan(points, profile, feature, remarks), 1e-6)
    if len(points) < 2:
        raise GeometryError("its boundary has no length")
    return points


def turning(outline: Floats) -> float:
    """Degrees that an open outline turns to the left, from start to end."""
    steps = np.diff(outline, axis=0)
    headings = np.unwrap(np.arctan2(steps[:, 1], steps[:, 0]))
    return math.degrees(headings[-1] - headings[0])


def right_of(direction: Floats) -> Floats:
    return unit((direction[1], -direction[0]))


def stock_of(feature: Entity) -> solids.Solid | None:
    """The stated stock of its workpiece, which has the findings."""
    workpiece = Placements(feature.programme).workpiece_of(feature)
    return stock.stated_stock(workpiece, Remarks(feature.path)) if workpiece else None


def stock_around(feature: Entity) -> solids.Solid | None:
    """The stated stock in the feature's coordinates."""
    if (blank := stock_of(feature)) is None:
        return None
    # A pattern's members share one solid, which must reach the stock's edge from each of their places.
    return solids.union(solids.placed(blank, inverse(transform)) for transform in transforms_of(feature))


class Surroundings:
    """What lies around an outline in a feature's xy plane."""

    def __init__(self, feature: Entity, outline: Floats) -> None:
        self._feature, self._outline = feature, outline
        blank = stock_around(feature)
        self.stock = None if blank is None else blank.project()
        self._limits = [self.stock] if self.stock is not None else self._stand_ins()
        corners = np.vstack([outline, *(ring for each in self._limits for ring in each.to_polygons())])
        self._middle = (corners.min(axis=0) + corners.max(axis=0)) / 2
        self._far = 4 * length(np.ptp(corners, axis=0)) + 100

    def everywhere(self) -> solids.Region:
        return solids.Region.square((2 * self._far, 2 * self._far), center=True).translate(self._middle)

    def in_stock(self, point: Floats) -> bool:
        return self.stock is not None and bool(offset(self.stock, -GAP).winding_number(point[np.newaxis])[0])

    def remark_on_ends(self, remarks: Remarks) -> None:
        if self.in_stock(self._outline[0]) or self.in_stock(self._outline[-1]):
            remarks.guessed("The boundary ends inside the stock; it is carried straight on to the edge.")

    def to_the_right(self, outline: Floats, square_ends: bool = False) -> solids.Region:
        """All on that side. The outline runs straight on, or turns square to the right where it ends."""
        steps = unit(outline[1] - outline[0]), unit(outline[-1] - outline[-2])
        back, ahead = -steps[0], steps[1]
        if square_ends:
            back = right_of(steps[0]) if self.stock is None or self.in_stock(outline[0]) else back
            ahead = right_of(steps[1]) if self.stock is None or self.in_stock(outline[-1]) else ahead
        if (loop := self._loop(outline, back, ahead)) is not None:
            return solids.region(loop) if signed_area(loop) < 0 else self.everywhere() - solids.region(loop)
        first, last = self._horizon(outline[0], back), self._horizon(outline[-1], ahead)
        start, end = (math.degrees(math.atan2(*(each - self._middle)[::-1])) for each in (last, first))
        return solids.region(
            np.vstack([outline, arc(self._middle, self._far, start, -((start - end) % 360))])
        )

    def limit(self, area: solids.Region, remarks: Remarks) -> solids.Region:
        """The stock's outline, or what stands in for it."""
        found = next((each for each in self._limits if (each ^ area).area() > 1e-3), None)
        if found is None:
            raise GeometryError("there is no stock on its open side")
        if self.stock is None:
            remarks.guessed("No stock is given, so how far the feature reaches on its open side is a guess.")
            return found
        return offset(found, _OVERLAP, mitred=True)

    def _loop(self, outline: Floats, back: Floats, ahead: Floats) -> Floats | None:
        """The closed outline, if its ends meet when they are carried on."""
        gap = outline[-1] - outline[0]
        if length(gap) < GAP:
            return outline
        rays = np.column_stack([back, -ahead])
        if abs(np.linalg.det(rays)) > 1e-9:
            reaches = np.linalg.solve(rays, gap)
            meeting = outline[0] + reaches[0] * back
            if reaches.min() > 0 and length(meeting - self._middle) <= self._far:
                return np.vstack([outline, meeting])
        return None

    def _horizon(self, point: Floats, direction: Floats) -> Floats:
        away = point - self._middle
        along = float(away @ direction)
        return point + direction * (math.sqrt(along**2 + self._far**2 - away @ away) - along)

    def _stand_ins(self) -> list[solids.Region]:
        """The area that the planar faces cover, then a margin around the outline."""
        layout, faces = Placements(self._feature.programme), []
        to_feature = inverse(transforms_of(self._feature)[0])
        for face in self._feature.programme.all("planar_face"):
            if layout.workpiece_of(face) is layout.workpiece_of(self._feature):
                try:
                    slab = solids.prism(faced_area(face, Remarks(face.path)), -1, 0)
                    transform = to_feature @ transforms_of(face)[0]
                except GeometryError:
                    continue
                faces += [solids.placed(slab, transform)] if abs(transform[2, 2]) > 1 - 1e-9 else []
        low, high = self._outline.min(axis=0) - stock.MARGIN, self._outline.max(axis=0) + stock.MARGIN
        margin = solids.Region.square(high - low).translate(low)
        return [solids.union(faces).project(), margin] if faces else [margin]


def within(volume: solids.Solid, limit: solids.Region) -> solids.Solid:
    if volume.is_empty() or limit.is_empty():
        return solids.Solid()
    bottom, top = solids.bounds(volume)[:, 2]
    return volume ^ solids.prism(limit, bottom - 1, top + 1)
