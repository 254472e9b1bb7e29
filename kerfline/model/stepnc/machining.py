"""The volume of each feature, and the workpieces with those volumes cut from their stock."""

from collections.abc import Callable, Container
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from kerfline.model.content import Progress
from kerfline.model.errors import GeometryError
from kerfline.model.faults import contained
from kerfline.model.finding import Finding, note
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.scene import Body
from kerfline.model.stepnc import stock
from kerfline.model.stepnc.breps import Part
from kerfline.model.stepnc.entity import Entity, Programme
from kerfline.model.stepnc.execution import Run
from kerfline.model.stepnc.features import frames_of, occurrences, removed_by
from kerfline.model.stepnc.features.placing import GROUPS, held_by
from kerfline.model.stepnc.layout import Layout
from kerfline.model.stepnc.remarks import Remarks

_PROBE = 0.05
_GHOST = 0.1
_VAGUE = ("toolpath_feature", "region")
"""Features that do not say just what is removed."""


@dataclass(frozen=True, eq=False)
class Cut:
    feature: Entity
    local: solids.Solid
    frames: Floats
    """From the feature's coordinates to its workpiece's, for each copy that patterns make of it."""

    @cached_property
    def solid(self) -> solids.Solid:
        return self._everywhere(self.local)

    @cached_property
    def mesh(self) -> Mesh:
        return solids.to_mesh(self.solid)

    def beyond(self, reach: float) -> solids.Solid:
        """The lowest section of the volume, carried on downwards."""
        floor = solids.bounds(self.local)[0, 2]
        return self._everywhere(solids.prism(self.local.slice(floor + 1e-4), floor - reach, floor + 1e-4))

    def in_inferred_stock(self, reach: float) -> solids.Solid:
        """The volume, carried on where a guess at the stock would leave a floor or a roof."""
        parts = [self.solid]
        if stock.goes_through(self.feature):
            parts.append(self.beyond(reach))
        if self.feature.is_a(*stock.OPEN_SIDED):
            top = solids.bounds(self.local)[1, 2] - 1e-4
            parts.append(self._everywhere(solids.prism(self.local.slice(top), top, top + reach)))
        return solids.union(parts)

    def _everywhere(self, solid: solids.Solid) -> solids.Solid:
        return solids.union(solids.placed(solid, frame) for frame in self.frames)


@dataclass(frozen=True, eq=False)
class Blank:
    """A workpiece's stock, with the volume that each feature takes from it."""

    workpiece: Entity | None
    path: str
    solid: solids.Solid
    volumes: dict[Entity, solids.Solid]
    placement: Floats
    """From the workpiece's coordinates to the scene's."""
    part: Part | None = None
    """The workpiece's B-rep, if it has one."""

    @cached_property
    def ghost(self) -> Body:
        return Body(solids.to_mesh(self.solid), (self.path,), self.placement[np.newaxis], opacity=_GHOST)

    def less(self, features: Container[Entity]) -> Body:
        done = {feature: volume for feature, volume in self.volumes.items() if feature in features}
        _, mesh = solids.carve(self.solid, list(done.values()))
        return Body(mesh, (self.path, *(each.path for each in done)), self.placement[np.newaxis])


def members_of(feature: Entity) -> list[Entity]:
    """The feature, and all that it holds if it is a compound or pattern."""
    found = [feature]
    for each in found:
        found += [member for member in held_by(each) if member not in found]
    return found


def _only_spots(step: Entity) -> bool:
    operation, feature = step.get("its_operation"), step.get("its_feature")
    others = [each for each in feature.each("its_operations") if each is not operation] if feature else []
    return bool(operation and operation.is_a("center_drilling") and others)


class Machining:
    def __init__(self, programme: Programme, run: Run, layout: Layout, root: str, progress: Progress) -> None:
        self.findings: list[Finding] = []
        self.cuts: dict[Entity, Cut] = {}
        self.bodies: list[Body] = []
        self.blanks: list[Blank] = []
        self._layout = layout
        self._comparisons: list[tuple[str, Callable[[Remarks], None]]] = []
        named = [feature for step in run.machining if (feature := step.get("its_feature"))]
        machined = dict.fromkeys(member for feature in dict.fromkeys(named) for member in members_of(feature))
        features = list(dict.fromkeys([*programme.all("manufacturing_feature"), *machined]))
        for done, feature in enumerate(features):
            progress(done, len(features) + 1)
            if feature.kind not in programme.shapeless:
                self._build(feature)
        floors = {each.get("shape") for each in programme.all("general_pocket_bottom_condition")}
        for feature in self.cuts:
            if feature.is_a("boss"):
                # Its solid is material, which the feature that holds it leaves standing.
                machined.pop(feature, None)
                if not any(feature in each.each("its_boss") for each in self.cuts):
                    Remarks(feature.path, self.findings).not_drawn("The boss", "no drawn feature holds it")
            elif feature not in machined and feature not in floors:
                message = "No workingstep that is run machines this feature, so it is not cut from the stock."
                self.findings.append(note("not-drawn", message, feature.path))
        shaped = (each.is_a(*GROUPS) or (each in self.cuts and not each.is_a(*_VAGUE)) for each in machined)
        self._all_shaped = all(shaped) and len(named) == len(run.machining) > 0
        workpieces: list[Entity | None] = [*layout.workpieces]
        cuts = [cut for cut in self.cuts_of(named) if cut.feature in machined]
        for workpiece in workpieces or [None]:
            own = [cut for cut in cuts if layout.workpiece_of(cut.feature) is workpiece]
            remarks = Remarks(workpiece.path if workpiece else root, self.findings)
            try:
                with contained():
                    self._carve(workpiece, own, remarks)
            except GeometryError as fault:
                remarks.not_drawn("The workpiece", fault)

    @cached_property
    def differences(self) -> list[Finding]:
        """Between the features and the B-reps. They take long to find, so the picture does not wait."""
        findings: list[Finding] = []
        for path, compare in self._comparisons:
            remarks = Remarks(path, findings)
            try:
                with contained():
                    compare(remarks)
            except GeometryError as fault:
                remarks.warn("brep-differs", f"The B-rep could not be compared with the features: {fault}.")
        return findings

    def cuts_of(self, features: list[Entity]) -> list[Cut]:
        """A member that other compounds or patterns hold too is cut only where these features put it."""
        places: dict[Entity, dict[bytes, Floats]] = {}
        for feature in dict.fromkeys(features):
            with suppress(GeometryError):  # The feature has the finding.
                for member, frame in occurrences(feature):
                    places.setdefault(member, {})[(frame.round(6) + 0.0).tobytes()] = frame
        own = [(cut, list(places[each].values())) for each, cut in self.cuts.items() if each in places]
        return [
            cut if len(frames) == len(cut.frames) else replace(cut, frames=np.array(frames))
            for cut, frames in own
        ]

    def bodies_after(self, steps: list[Entity]) -> list[Body]:
        """A feature is cut whole by the first step that does more than spot it."""
        cutting = [step for step in dict.fromkeys(steps) if not _only_spots(step)]
        done = {
            each for step in cutting for feature in step.each("its_feature") for each in members_of(feature)
        }
        return [
            body if done.issuperset(blank.volumes) else blank.less(done)
            for blank, body in zip(self.blanks, self.bodies, strict=True)
        ]

    def _build(self, feature: Entity) -> None:
        remarks = Remarks(feature.path)
        try:
            with contained():
                if feature.is_a(*GROUPS):
                    occurrences(feature, remarks)  # For its faults; the members have the volumes.
                else:
                    self.cuts[feature] = Cut(
                        feature, removed_by(feature, remarks), frames_of(feature, remarks)
                    )
            if feature.value("feature_placement") is None and not feature.is_a(
                "transition_feature", "region"
            ):
                remarks.guessed("The feature has no placement; it is put at the origin.")
        except GeometryError as fault:
            remarks.findings.clear()
            remarks.not_drawn(f"The {feature.kind}", fault)
        self.findings += remarks.findings

    def _carve(self, workpiece: Entity | None, cuts: list[Cut], remarks: Remarks) -> None:
        blank = stock.stated_stock(workpiece, remarks) if workpiece else None
        volumes, checked = [cut.solid for cut in cuts], cuts
        brep, stated = Part.of(workpiece, remarks) if workpiece else None, blank is not None
        if blank is None and brep:
            blank = brep.inferred_stock([(cut.solid, cut.frames[0][:3, 2]) for cut in cuts], remarks)
            checked = []
        if blank is None and not cuts:
            remarks.not_drawn("The workpiece", "it has no stock, and no feature to infer one from")
            return
        if blank is None:
            blank = stock.inferred_stock(
                [(cut.feature, cut.solid, cut.frames[0][:3, 2]) for cut in cuts], remarks
            )
            reach = length(np.ptp(solids.bounds(blank), axis=0))
            volumes = [cut.in_inferred_stock(reach) for cut in cuts]
            checked = []  # A guess at the stock can prove no fault.
        part, mesh = solids.carve(blank, volumes)
        for cut in checked:
            self._check(cut, blank, part)
        try:
            placement = self._layout.in_scene(workpiece)
        except GeometryError as fault:
            remarks.not_drawn("The workpiece", fault)
            return
        owners = (remarks.path, *(cut.feature.path for cut in cuts))
        taken = {cut.feature: volume for cut, volume in zip(cuts, volumes, strict=True)}
        if brep:
            compare = partial(brep.compare, blank, taken, stated and self._all_shaped)
            self._comparisons.append((remarks.path, compare))
            mesh, owners = brep.mesh, brep.owners(remarks.path, taken)
        self.bodies.append(Body(mesh, owners, placement[np.newaxis]))
        self.blanks.append(Blank(workpiece, remarks.path, blank, taken, placement, brep))

    def _check(self, cut: Cut, blank: solids.Solid, part: solids.Solid) -> None:
        remarks = Remarks(cut.feature.path, self.findings)
        inside = (cut.solid ^ blank).volume() / cut.solid.volume()
        if inside < 1e-6:
            remarks.warn("outside-stock", "The feature lies outside the stock and removes nothing.")
        elif inside < 0.98 and cut.feature.is_a("closed_pocket") and not stock.goes_through(cut.feature):
            remarks.warn("outside-stock", "The closed pocket lies partly outside the stock.")
        elif stock.goes_through(cut.feature):
            probe = cut.beyond(_PROBE)
            if (probe ^ part).volume() > probe.volume() / 2:
                remarks.warn("not-through", "The feature should go through, but its depth ends in material.")
