"""Strings passes together: the order, the links between them, and the ways in and out."""

from dataclasses import replace

import numpy as np

from kerfline.model.cam.milling import polylines as lines
from kerfline.model.cam.milling.arcs import LineOrArc, fitted
from kerfline.model.cam.milling.leads import LeadPath, PassStart, spot
from kerfline.model.cam.milling.patterns import LayerArea, Round
from kerfline.model.cam.milling.plan import EntryKind, Lead, Pattern, Plan
from kerfline.model.cam.milling.polylines import Path
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.geometry.arrays import Z
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region

RAMP_START = 0.5
"""A ramp begins this far above the material."""
_LONGEST_LINK = 6
"""In radii. Beyond it the cutter is lifted."""
_SLACK = 0.008


class Route:
    def __init__(self, pen: MoveWriter, plan: Plan, clearance: float) -> None:
        self.pen, self.plan, self.clearance = pen, plan, clearance
        self.passes = 0
        self.shortfalls: set[str] = set()
        """`approach`, `retract` and `undercut`, where one could not be made as asked."""
        self._last: PassStart | None = None
        """The pass at whose end the cutter stands."""
        self._trail: list[complex] = []
        """The way back from under a roof."""
        self._spans: dict[bytes, list[LineOrArc]] = {}

    @property
    def _here(self) -> complex:
        return complex(*self.pen.position[:2])

    def cut(self, rounds: list[Round], field: LayerArea, z: float, top: float, roofed: Region | None) -> None:
        """`top` is the height of the material; `roofed` is where the cutter cannot be lifted."""
        barred, first = offset(field.barred, -_SLACK, mitred=True), True
        if roofed is not None:
            self._lift()
        for passes in rounds:
            waiting = list(passes)
            while waiting:
                path = self._next(waiting, first)
                site = PassStart(path, z, top - z + RAMP_START, barred, field.radius, self.plan)
                if roofed is None:
                    self._enter(site, field)
                    self._follow(site)
                else:
                    self._undercut(site, roofed)
                first = False

    def finish(self) -> None:
        if self._last and not self._trail:
            way, as_asked = replace(self._last, path=self._last.path[::-1]).way_in(self.plan.retract)
            self._draw(way.reversed())
            if not as_asked:
                self.shortfalls.add("retract")
        self._lift()

    def _next(self, waiting: list[Path], first: bool) -> Path:
        """Takes the nearest pass, and starts a loop at its nearest point."""
        near = self.plan.start if first and self.plan.start is not None else self._here
        gaps = [np.abs((each if lines.is_closed(each) else each[:1]) - near).min() for each in waiting]
        path = waiting.pop(int(np.argmin(gaps)))
        if not lines.is_closed(path):
            return path
        # The middle of a side leaves most room for a lead.
        free_choice = first and self.plan.start is None
        return lines.started_near(path, lines.longest_edge_middle(path) if free_choice else near)

    def _linked(self, point: complex) -> bool:
        """Whether the cutter may feed straight there at its present depth."""
        last = self._last
        return (
            last is not None
            and abs(point - self._here) <= _LONGEST_LINK * last.radius
            and not lines.touches(last.barred, lines.path_of(self._here, point))
        )

    def _link(self, point: complex, field: LayerArea) -> Path | None:
        """Straight, or along the wall that is in the way."""
        if self._linked(point):
            return lines.tidied(lines.path_of(self._here, point))
        for ring in lines.rings(field.barred):
            way = lines.shorter_way(ring, self._here, point)
            if way is not None and lines.length_of(way) <= _LONGEST_LINK * field.radius:
                return way
        return None

    def _enter(self, site: PassStart, field: LayerArea) -> None:
        start, last, plan = site.path[0], self._last, self.plan
        lifts = plan.lift_between_strokes or plan.pattern is Pattern.ONE_WAY
        stays = not (lifts and len(site.path) == 2)
        if stays and last and last.z == site.z and (link := self._link(start, field)) is not None:
            self._trace(link, site.z)
            return
        lead = plan.approach
        if lead.kind is EntryKind.AUTOMATIC and not lines.inside(field.contact, site.path[:1])[0]:
            lead = Lead(EntryKind.PLUNGE)
        way, as_asked = site.way_in(lead)
        if not as_asked:
            self.shortfalls.add("approach")
        above = complex(*way.points[0, :2])
        if stays and last and last.z > site.z and self._linked(above):
            height = max(last.z, way.points[0, 2])
            self._line(self._here, height)
            self._line(above, height)
        else:
            self._over(above)
        self._line(above, way.points[0, 2])
        self._draw(way)

    def _undercut(self, site: PassStart, roofed: Region) -> None:
        """The cutter goes down and comes up only where its head has room."""
        path = site.path
        if not self._linked(path[0]):
            points = lines.sampled(path)
            if not len(free := np.flatnonzero(~lines.inside(roofed, points))):
                self.shortfalls.add("undercut")
                return
            self._over(points[free[0]])
            self._line(points[free[0]], site.z)
            back = lines.head(path, lines.distances(points)[free[0]])[::-1] if free[0] else path[:1]
            path = lines.tidied(np.append(back, path))
        else:
            path = lines.tidied(np.append(self._here, path))
        self._follow(replace(site, path=path))
        trail = np.append(lines.path_of(*self._trail), path)
        points = lines.sampled(trail)
        free = np.flatnonzero(~lines.inside(roofed, points))
        covered = lines.length_of(points[free[-1] :]) if len(free) else lines.length_of(trail)
        self._trail = lines.head(trail[::-1], covered)[::-1].tolist() if covered else []

    def _follow(self, site: PassStart) -> None:
        self._trace(site.path, site.z)
        self._last = site
        self.passes += 1

    def _trace(self, path: Path, z: float) -> None:
        if (key := path.tobytes()) not in self._spans:
            self._spans[key] = fitted(path)
        straight = []
        for end, centre, sweep in self._spans[key]:
            if centre is None:
                straight.append((end.real, end.imag, z))
            else:
                self.pen.polyline(straight)
                self.pen.arc(spot(end, z), spot(centre, z), sweep)
                straight = []
        self.pen.polyline(straight)

    def _draw(self, way: LeadPath) -> None:
        if way.centre is not None:
            normal = Z if way.normal is None else way.normal
            self.pen.arc(way.points[-1], way.centre, way.sweep, normal)
        elif len(way.points) > 1:
            self.pen.polyline(way.points[1:])

    def _line(self, point: complex, z: float) -> None:
        self.pen.line(spot(point, z))

    def _lift(self) -> None:
        if self._last:
            self._trace(lines.path_of(*self._trail[::-1]), self._last.z)
            self._line(self._here, self.clearance)
        self._last, self._trail = None, []

    def _over(self, point: complex) -> None:
        self._lift()
        if self.pen.position[2] < self.clearance - 1e-9:
            self.pen.rapid(spot(self._here, self.clearance))
        self.pen.rapid(spot(point, self.clearance))
