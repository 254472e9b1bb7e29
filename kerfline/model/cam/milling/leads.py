"""Ways into a pass. A way out is a way into the reversed pass, run backwards."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.cam.milling import polylines as lines
from kerfline.model.cam.milling.plan import EntryKind, Lead, Plan
from kerfline.model.cam.milling.polylines import Path
from kerfline.model.geometry.arrays import Floats, Z, cross, floats, unit
from kerfline.model.geometry.solids import Region

USUAL_ANGLE = 5.0
_MOST_TURNS = 200


@dataclass(frozen=True, eq=False)
class LeadPath:
    """A polyline, or an arc between two points."""

    points: Floats
    centre: Floats | None = None
    sweep: float = 0.0
    normal: Floats | None = None

    def reversed(self) -> "LeadPath":
        return replace(self, points=self.points[::-1], sweep=-self.sweep)


def spot(point: complex, z: float) -> Floats:
    return floats([point.real, point.imag, z])


@dataclass(frozen=True, eq=False)
class PassStart:
    """The pass that is to be entered."""

    path: Path
    z: float
    rise: float
    """From how far above it the cutter must come in gently."""
    barred: Region
    radius: float
    plan: Plan

    @property
    def heading(self) -> complex:
        step = complex(self.path[1] - self.path[0])
        return step / abs(step)

    def way_in(self, lead: Lead) -> tuple[LeadPath, bool]:
        """The way, and whether it is as asked for: none may touch what must stay."""
        plunge = LeadPath(spot(self.path[0], self.z)[np.newaxis])
        if lead.kind is EntryKind.PLUNGE or len(self.path) < 2:
            return plunge, lead.kind in (EntryKind.PLUNGE, EntryKind.AUTOMATIC)
        if lead.kind is EntryKind.AUTOMATIC:
            way = self._helix(0.9 * self.radius, USUAL_ANGLE) or self._helix(0.4 * self.radius, USUAL_ANGLE)
            return way or self._zigzag(4 * self.radius, USUAL_ANGLE) or plunge, True
        for rank, way in enumerate(self._choices(lead)):
            if way:
                return way, rank == 0
        return plunge, False

    def _choices(self, lead: Lead) -> Iterator[LeadPath | None]:
        if lead.kind is EntryKind.PATH and lead.points is not None:
            yield self._if_clear(LeadPath(lead.points + spot(self.path[0], self.z)))
        elif lead.kind in (EntryKind.STRAIGHT, EntryKind.TANGENT):
            for share in (1, 0.5, 0.25):
                yield self._through_air(lead, share * lead.size)
        elif lead.kind is EntryKind.HELIX:
            for share in (1, 0.5, 0.25):
                yield self._helix(share * lead.size, lead.angle)
            yield self._zigzag(2 * lead.size, lead.angle)
        elif lead.kind is EntryKind.RAMP:
            yield self._ramp(lead.angle) or self._zigzag(math.inf, lead.angle)
        else:
            yield self._zigzag(lead.size, lead.angle)

    def _if_clear(self, way: LeadPath, trace: Path | None = None) -> LeadPath | None:
        trace = way.points[:, 0] + 1j * way.points[:, 1] if trace is None else trace
        return None if lines.touches(self.barred, trace) else way

    def _run(self, angle: float) -> float:
        return self.rise / math.tan(math.radians(angle))

    def _ramp(self, angle: float) -> LeadPath | None:
        end = self.path[0]
        start = end - self.heading * self._run(angle)
        return self._if_clear(LeadPath(np.array([spot(start, self.z + self.rise), spot(end, self.z)])))

    def _zigzag(self, width: float, angle: float) -> LeadPath | None:
        """To and fro over the start of the pass, where there is always room."""
        run = self._run(angle)
        leg = lines.head(self.path, min(width, run / 2, lines.length_of(self.path)))
        length = lines.length_of(leg)
        if len(leg) < 2 or run > 2 * length * _MOST_TURNS or length < 0.1:
            return None
        there_and_back = np.append(leg[1:], leg[-2::-1])
        upwards = lines.head(np.append(leg[0], np.tile(there_and_back, math.ceil(run / length / 2))), run)
        heights = self.z + lines.distances(upwards) * self.rise / run
        return LeadPath(np.column_stack([upwards.real, upwards.imag, heights])[::-1])

    def _helix(self, radius: float, angle: float) -> LeadPath | None:
        end, turn = self.path[0], self._run(angle) / radius
        if turn > math.tau * _MOST_TURNS:
            return None
        for side in self._sides():
            centre = end + side * 1j * self.heading * radius
            trace = centre + (end - centre) * np.exp(-1j * side * np.linspace(0, min(turn, math.tau), 97))
            start = centre + (end - centre) * np.exp(-1j * side * turn)
            ends = np.array([spot(start, self.z + self.rise), spot(end, self.z)])
            way = LeadPath(ends, spot(centre, self.z + self.rise), side * math.degrees(turn), Z)
            if self._if_clear(way, trace):
                return way
        return None

    def _sides(self) -> tuple[int, int]:
        """Left is 1; the side away from the wall comes first."""
        return (-1, 1) if self.plan.wall_on_left else (1, -1)

    def _through_air(self, lead: Lead, size: float) -> LeadPath | None:
        end, ahead = spot(self.path[0], self.z), spot(self.heading, 0)
        for side in self._sides():
            normal = unit(self.plan.walls * spot(side * 1j * self.heading, 0) + self.plan.floor * Z)
            if lead.kind is EntryKind.STRAIGHT:
                angle = math.radians(lead.angle)
                start = end + size * (normal * math.sin(angle) - ahead * math.cos(angle))
                way = self._if_clear(LeadPath(np.array([start, end])))
            else:
                centre, angles = end + size * normal, np.linspace(0, math.pi / 2, 25)[:, np.newaxis]
                trace = centre - size * (ahead * np.cos(angles) + normal * np.sin(angles))
                arc = LeadPath(np.array([trace[0], end]), centre, 90.0, cross(ahead, normal))
                way = self._if_clear(arc, trace[:, 0] + 1j * trace[:, 1])
            if way:
                return way
        return None
