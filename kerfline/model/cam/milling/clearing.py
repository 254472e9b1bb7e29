"""Clears a volume layer by layer."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from kerfline.model.cam.cutter import Cutter, ToolTooLargeError
from kerfline.model.cam.milling import polylines as lines
from kerfline.model.cam.milling.cutter_outline import CutterOutline
from kerfline.model.cam.milling.free_area import FreeArea
from kerfline.model.cam.milling.layers import Layer, layers_of, terraces
from kerfline.model.cam.milling.patterns import LayerArea, Round, along_slope, rounds_of
from kerfline.model.cam.milling.plan import ROUGH_SCALLOP, TERRACE, EntryKind, Lead, Plan
from kerfline.model.cam.milling.route import RAMP_START, Route
from kerfline.model.cam.milling.sections import HAIR, Sections, has_body
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.solids import Region, Solid

_SQUARE_CORNER = 0.36
"""The thickness, in radii, of what a cutter must leave in a square corner, rounded up."""


@dataclass
class ClearingResult:
    """Where the paths depart from what was asked."""

    shortfalls: set[str] = field(default_factory=set)
    """Those of the `Route`; `covered` if material over the volume is cut too; `narrow` if parts are left."""
    clearance: float = 0.0
    """The height of the rapids."""
    forgone: float = 0.0
    """The volume that is left for the sake of the plan's detour."""


def clear(
    volume: Solid,
    stock: Solid,
    gone: Solid,
    cutter: Cutter,
    plan: Plan,
    pen: MoveWriter,
    retract: float,
    earlier: Sequence[tuple[Cutter, Plan]] = (),
) -> ClearingResult:
    """Takes `volume` from the stock, and leaves all else but what is `gone`.

    `earlier` operations have worked on the same volume.
    """
    profile, outcome = CutterOutline(cutter), ClearingResult()
    if (whole := solids.without_skins(volume ^ stock)).is_empty():
        raise GeometryError("it lies outside the stock")
    stock = stock ^ _vicinity(whole, stock, profile, plan)
    material = stock - gone
    if (work := solids.without_skins(whole - gone)).is_empty():
        work = whole
    if not profile.undercuts and (cover := _cover(work, material)) is not None:
        volume, work = volume + cover, work + cover
        outcome.shortfalls.add("covered")
    top = max(solids.bounds(material)[1, 2].item(), solids.bounds(work)[1, 2].item())
    outcome.clearance = retract if retract > top + HAIR else top + 2 * RAMP_START
    route = Route(pen, plan, outcome.clearance)
    clearing = _Clearing(Sections(work), Sections(material - volume), profile, plan, earlier)
    clearing.run(route)
    if not route.passes:
        raise ToolTooLargeError(f"a cutter of {cutter.diameter:g} mm reaches nothing in it")
    outcome.shortfalls |= route.shortfalls | ({"narrow"} if clearing.leaves_parts() else set())
    outcome.forgone = clearing.forgone() if plan.detour else 0.0
    return outcome


def _vicinity(work: Solid, material: Solid, profile: CutterOutline, plan: Plan) -> Solid:
    """A box round all that the cutter could touch."""
    leads = [
        2 * each.size + (0 if each.points is None else np.abs(each.points).max())
        for each in (plan.approach, plan.retract)
    ]
    margin = 5 * profile.radius + plan.overcut + plan.side_allowance + max(leads) + 2
    low, high = solids.bounds(work) + np.array([[-margin], [margin]])
    high[2] = solids.bounds(material)[1, 2] + 1
    whole = EntryKind.RAMP in (plan.approach.kind, plan.retract.kind)  # A ramp may be of any length.
    return solids.box(*solids.bounds(material) + np.array([[-1], [1]])) if whole else solids.box(low, high)


def _cover(work: Solid, material: Solid) -> Solid | None:
    """What lies on a volume whose mouth is buried."""
    top, surface = solids.bounds(work)[1, 2], solids.bounds(material)[1, 2]
    mouth = work.slice(top - HAIR)
    if (mouth ^ material.slice(top + 10 * HAIR)).area() < work.project().area() / 2:
        return None
    return solids.prism(mouth, top - HAIR, surface) ^ material


class _Clearing:
    def __init__(
        self,
        work: Sections,
        kept: Sections,
        profile: CutterOutline,
        plan: Plan,
        earlier: Sequence[tuple[Cutter, Plan]],
    ) -> None:
        self.work, self.profile, self.plan = work, profile, plan
        self.outline = work.solid.project().simplify(HAIR)
        self.space = FreeArea(kept, self.outline, profile, plan)
        self.layers = layers_of(work, self.space)
        if not self.layers:
            raise GeometryError("its bottom allowance leaves nothing to cut")
        self.lowest = float(solids.bounds(work.solid)[0, 2])
        spaces = [FreeArea(kept, self.outline, CutterOutline(cutter), before) for cutter, before in earlier]
        self.earlier = [(each, layers_of(work, each)) for each in spaces if not each.profile.undercuts]
        self._rounds: dict[tuple[object, ...], tuple[LayerArea, list[Round]]] = {}

    def run(self, route: Route) -> None:
        depth = self.layers[0].top - self.layers[-1].z
        for layer in self.layers:
            work = self._field(layer)
            if work.area.is_empty():
                continue
            key = (id(work.barred), work.radius, work.width, *map(_signature, (work.area, work.uncut)))
            if key not in self._rounds:
                self._rounds[key] = work, [] if work.uncut.is_empty() else rounds_of(work)
            work, rounds = self._rounds[key]
            roofed = self.space.roofed(layer.z) if self.profile.undercuts else None
            route.cut(rounds, work, layer.z, layer.top, roofed)
            self._smooth(route, work, layer, terraces(layer, self.space, work.reach, depth))
        route.finish()

    def _smooth(self, route: Route, work: LayerArea, layer: Layer, depths: list[float]) -> None:
        """Takes down the step that a layer leaves on a slope."""
        width = max(self.profile.radius_at(TERRACE), TERRACE)
        # These passes take so little that they need no ramp.
        route.plan = replace(self.plan, approach=Lead(EntryKind.PLUNGE), start=None)
        contact = replace(work, uncut=work.area).contact if depths else work.contact
        for z, lower in zip(depths, [*depths[1:], layer.z], strict=False):
            slope = replace(work, uncut=work.area, barred=self.space.barred(z), width=width)
            slope.reach, slope.contact = work.reach, contact
            route.cut(along_slope(slope, self.space.barred(lower)), slope, z, z, None)
        route.plan = self.plan

    def _field(self, layer: Layer) -> LayerArea:
        profile = self.profile
        top = layer.z + profile.flutes if profile.undercuts else layer.top + profile.nose
        area = self.work.between(layer.z, max(top, self.lowest + 3 * HAIR))
        uncut = area
        # The floor is always run over, though roughing may have left no allowance on it.
        for space, layers in [] if layer is self.layers[-1] and self.plan.floor else self.earlier:
            uncut -= self._cleared(space, layers, layer.z)
        radius = max(profile.radius_at(profile.nose), profile.radius_at(self.layers[0].top - layer.z))
        width = max(min(profile.radius_at(layer.ridge), radius), TERRACE)
        return LayerArea(area, uncut, self.space.barred(layer.z), radius, width, self.plan, profile.undercuts)

    def _cleared(self, space: FreeArea, layers: list[Layer], z: float) -> Region:
        """What an earlier operation has surely taken, down to `z`."""
        ridge = ROUGH_SCALLOP if space.profile.nose else 0
        below = next((each for each in layers if each.z + (each.ridge if ridge else 0) <= z + HAIR), None)
        if below is None:
            return Region()
        free = offset(self.outline, space.profile.radius) - space.barred(below.z)
        return offset(free, max(space.profile.radius_at(z - below.z) - 0.05, 0))

    def forgone(self) -> float:
        volume = 0.0
        for layer in self.layers:
            work = self._field(layer)
            if has_body(left := work.area ^ self.space.forgone(layer.z, work.width), 0.05):
                volume += left.area() * (layer.top - layer.z)
        return volume

    def leaves_parts(self) -> bool:
        """Whether the mouth has parts too narrow for the cutter, sharp corners aside."""
        top, radius = self.layers[0].top - 3 * HAIR, self.profile.radius
        if self.profile.undercuts or self.profile.radius_at(0) < radius:
            return False
        free = offset(self.outline, 2 * radius) - self.space.walls(top + self.plan.bottom_allowance)
        left = self.work.between(top, top) - offset(free, radius + self.plan.side_allowance)
        return has_body(left, 2 * _SQUARE_CORNER * radius)


def _signature(area: Region) -> tuple[float, ...]:
    perimeter = sum(map(lines.length_of, lines.rings(area)))
    return () if area.is_empty() else tuple(np.round([area.area(), perimeter, *area.bounds()], 2).tolist())
