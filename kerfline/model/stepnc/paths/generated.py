"""The paths that we make for a step that spells out none. A controller may choose others."""

from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import cached_property, partial

import numpy as np

from kerfline.model.cam.checks.wording import named
from kerfline.model.cam.cutter import Cutter, ToolTooLargeError
from kerfline.model.cam.keep_out import Detour, KeepOut, envelope_of, over_the_top
from kerfline.model.cam.links import CLEARANCE
from kerfline.model.cam.move_limit import MoveLimit, moves_in
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.cam.moves import UP, Motion, Moves
from kerfline.model.errors import GeometryError
from kerfline.model.finding import error
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length, vector
from kerfline.model.geometry.transforms import box_corners, inverse, transformed
from kerfline.model.naming import sentence, with_article
from kerfline.model.progress import Progress
from kerfline.model.stepnc.display.toolpaths import Visit
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import occurrences
from kerfline.model.stepnc.geometry.feature_volumes import FeatureVolume
from kerfline.model.stepnc.geometry.workpieces import Workpieces
from kerfline.model.stepnc.paths import cache, drilling, run_outs
from kerfline.model.stepnc.paths.blanks import Billet
from kerfline.model.stepnc.paths.holes import Hole, HoleOccurrence, holes_in, one_for_each_axis
from kerfline.model.stepnc.paths.speeds import Speeds, speeds_of
from kerfline.model.stepnc.paths.trajectories import tool_direction
from kerfline.model.stepnc.remarks import Remarks

_NEIGHBOURHOOD = 3.0
"""In tool diameters: features farther off than this do not change a path."""
_Scene = tuple[solids.Solid, solids.Solid, solids.Solid]
"""A feature's volume, the stock, and what earlier features took from it."""


@dataclass
class Generator:
    """For one step."""

    step: Entity
    cutter: Cutter
    billet: Billet
    machining: Workpieces
    earlier: list[Entity]
    """The features that were machined before it."""
    roughed: list[tuple[Entity, Cutter]]
    """The milling operations that have worked on its feature before, by our paths."""
    keep_outs: list[KeepOut]
    """All else that stands in the setup, in the workpiece's coordinates."""
    rapid_rate: float
    remarks: Remarks
    bores: list[tuple[Entity, solids.Solid]] = field(default_factory=list)
    """What its taps and thread drills leave, in the workpiece's coordinates."""
    _members: list[FeatureVolume] = field(default_factory=list)
    """Those of its compound or pattern that it has milled so far."""

    def visits(self, progress: Progress) -> list[Visit]:
        operation, feature = self._operation, self.step.need("its_feature")
        if not operation.is_a("drilling_type_operation", "milling_type_operation"):
            raise GeometryError(f"no paths are generated for {with_article(operation.noun)}")
        direction = operation.get("its_tool_direction")
        if length(tool_direction(operation) - UP) > 1e-6 or (
            direction and direction.is_a("five_axes_const_tilt_yaw")
        ):
            raise GeometryError("paths are generated only for a tool along the feature's z axis")
        places = occurrences(feature)
        if not feature.is_a("boss"):
            places = [each for each in places if not each[0].is_a("boss")]
        visits: list[Visit] = []
        budget, copies = MoveLimit("its paths"), Counter(member for member, _ in places)

        def count(member: Entity, visit: Visit) -> None:
            # A member's first visit stands for all its copies, so that a refusal comes at once.
            size = sum(moves_in(leg) for leg in visit.legs if isinstance(leg, Moves))
            budget.spend(copies.pop(member, 0) * size)

        if operation.is_a("drilling_type_operation"):
            for site in self._sites(places):
                visits.append(self._drilled(site))
                count(site.feature, visits[-1])
        else:
            for done, (member, transform) in enumerate(places):
                progress(done, len(places))
                if len(moves := self._milled(member, transform)):
                    visits.append(Visit(transform, [moves.placed(transform)]))
                    count(member, visits[-1])
        if not visits:
            raise GeometryError("the operation finds nothing to cut")
        return visits

    @cached_property
    def _operation(self) -> Entity:
        return self.step.need("its_operation")

    @cached_property
    def _speeds(self) -> Speeds:
        return speeds_of(
            self._operation, Remarks(self._operation.path, self.remarks.findings), pitch=self.cutter.pitch
        )

    def _pen(self, start: Floats) -> MoveWriter:
        return MoveWriter(start, self._speeds.feed, self._speeds.spindle, self.rapid_rate)

    def _stock_top(self, transform: Floats) -> float:
        return float(transformed(inverse(transform), self.billet.points)[:, 2].max())

    def _sites(self, places: list[tuple[Entity, Floats]]) -> list[HoleOccurrence]:
        sites, holes = [], dict[Entity, list[Hole]]()
        for feature, transform in places:
            if feature not in holes:
                solid = cut.local if (cut := self.machining.cuts.get(feature)) else None
                holes[feature] = holes_in(self._operation, feature, solid, self.cutter, self.remarks)
            sites += [HoleOccurrence(feature, transform, hole) for hole in holes[feature]]
        return one_for_each_axis(sites, self._operation, self.cutter)

    def _drilled(self, site: HoleOccurrence) -> Visit:
        operation, (x, y, mouth) = self._operation, site.hole.mouth
        stated = operation.real("retract_plane", 0.0)
        retract = mouth + stated if stated else max(mouth, self._stock_top(site.transform)) + CLEARANCE
        pen = self._pen(vector(x, y, retract))
        drilling.drill(operation, site.feature, site.hole, self.cutter, pen, self.remarks)
        if diameter := drilling.threaded_diameter(operation, site.feature, self.cutter):
            bore = solids.cylinder((x, y, site.hole.bottom), site.hole.mouth, diameter / 2)
            self.bores.append((site.feature, solids.placed(bore, site.transform)))
        return Visit(site.transform, [pen.moves().placed(site.transform)])

    def _milled(self, feature: Entity, transform: Floats) -> Moves:
        if (cut := self.machining.cuts.get(feature)) is None:
            raise GeometryError(f"{feature} is not drawn")
        back, top = inverse(transform), max(self._stock_top(transform), float(solids.bounds(cut.local)[1, 2]))
        # Our own rapids cross at this height, so it has to clear the stock.
        stated = self._operation.real("retract_plane", 0.0)
        retract = stated if stated > top else top + CLEARANCE
        stock = solids.placed(self.billet.solid, back)
        others = solids.union(solids.placed(each.solid, back) for each in self._neighbours(cut, transform))
        scene = cut.local, stock, others
        shapes = tuple(map(cache.shape_digest, scene))
        settings = (self.cutter, self._speeds, self.rapid_rate, retract, str(feature.programme.units))
        before = tuple((cache.text_digest(operation), cutter) for operation, cutter in self.roughed)
        key = (self.step.path, cache.text_digest(self._operation, feature), shapes, settings, before)
        keep_outs = [each.placed(back) for each in self.keep_outs]
        earlier = [(each, tool, _detour(keep_outs, tool, cut.local, stock)) for each, tool in self.roughed]

        def made(detour: Detour | None) -> cache.Made:
            detours = tuple(map(_digest, (detour, *(each for _, _, each in earlier))))
            mill = partial(self._mill, feature, scene, retract, earlier, detour)
            return cache.remembered((key, detours), lambda: self._made(feature, mill, retract, bool(detour)))

        moves, findings = made(None)
        if keep_outs and len(moves):
            if not self._finishes_surface(feature):
                arguments = (keep_outs, cut.local, stock, self.cutter, self.remarks.path)
                moves, findings = run_outs.kept_clear((moves, findings), made, *arguments)
            moves = over_the_top(moves, keep_outs, envelope_of(self.cutter, True), CLEARANCE)
        self.remarks.findings += findings
        if len(moves):
            self._members.append(FeatureVolume(feature, cut.local, transform[np.newaxis]))
        return moves

    def _made(
        self, feature: Entity, mill: Callable[[MoveWriter, Remarks], None], retract: float, trial: bool
    ) -> cache.Made:
        pen, remarks = self._pen(vector(0, 0, retract)), Remarks(self.remarks.path)
        try:
            mill(pen, remarks)
        except GeometryError as fault:
            if trial:
                raise
            if isinstance(fault, ToolTooLargeError):
                message = (
                    f"{sentence(named(self.cutter))} does not fit the feature: {fault}. Choose a smaller "
                    "tool."
                )
                remarks.findings.append(error("tool-too-large", message, remarks.path))
            if feature is self.step.get("its_feature"):
                self.remarks.findings += remarks.findings
                raise
            # One member's fault does not cost the rest of a compound or pattern.
            remarks.warn("not-honoured", f"{sentence(str(feature))} is not milled: {fault}.")
            return Moves.none(), remarks.findings
        return _from_first_cut(pen.moves(), retract), remarks.findings

    def _finishes_surface(self, feature: Entity) -> bool:
        guided = feature.is_a("region") or self._operation.get("its_machining_strategy") is not None
        return self._operation.is_a("freeform_operation") and guided

    def _mill(
        self,
        feature: Entity,
        scene: _Scene,
        retract: float,
        earlier: list[tuple[Entity, Cutter, Detour | None]],
        detour: Detour | None,
        pen: MoveWriter,
        remarks: Remarks,
    ) -> None:
        operation, (volume, stock, others) = self._operation, scene
        if self._finishes_surface(feature):
            from kerfline.model.stepnc.paths.freeform import freeform_paths

            freeform_paths(operation, feature, volume, stock - others, self.cutter, pen, retract, remarks)
        else:
            from kerfline.model.stepnc.paths.milling import milling_paths

            milling_paths(operation, feature, *scene, self.cutter, pen, retract, remarks, earlier, detour)

    def _neighbours(self, cut: FeatureVolume, transform: Floats) -> list[FeatureVolume]:
        """The earlier features that lie beside, over or under this one."""
        margin = _NEIGHBOURHOOD * self.cutter.diameter + abs(self._operation.real("overcut_length", 0.0))
        low, high = solids.bounds(cut.local)[:, :2] + [[-margin], [margin]]
        near = []
        for other in [*filter(None, map(self.machining.cuts.get, self.earlier)), *self._members]:
            if other.feature is not cut.feature and not other.outlined:
                corners = transformed(inverse(transform), box_corners(*solids.bounds(other.solid)))[:, :2]
                if (corners.min(axis=0) < high).all() and (corners.max(axis=0) > low).all():
                    near.append(other)
        return near


def _detour(
    keep_outs: list[KeepOut], cutter: Cutter, volume: solids.Solid, stock: solids.Solid
) -> Detour | None:
    """The one that an earlier operation may have made, so that what it left is not taken to be gone."""
    envelope, (low, high) = envelope_of(cutter, False), solids.bounds(volume)
    margin = vector(cutter.diameter, cutter.diameter, 0)
    near = [each for each in keep_outs if each.may_reach(low - margin, high + margin, envelope)]
    return Detour(near, envelope, stock) if near else None


def _digest(detour: Detour | None) -> Hashable:
    return detour and (detour.envelope, *(cache.shape_digest(each.solid) for each in detour.keep_outs))


def _from_first_cut(moves: Moves, retract: float) -> Moves:
    """Without the traverse from wherever the pen was put down; the link takes its place."""
    level = (moves.kinds == Motion.RAPID) & (np.abs(moves.ends[:, 2] - retract) < 1e-9)
    return Moves.none() if level.all() else moves.sliced(int(level.argmin()), len(moves))
