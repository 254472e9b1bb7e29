"""What surrounds a workpiece in the view: security planes, clamping points and restricted areas."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from kerfline.model.content import Options
from kerfline.model.errors import GeometryError
from kerfline.model.field import Field, FieldType
from kerfline.model.finding import Finding
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, floats, length
from kerfline.model.geometry.brep import BrepMesh
from kerfline.model.geometry.curves import segments_of
from kerfline.model.geometry.surfaces import Surface
from kerfline.model.geometry.transforms import box_corners, inverse, transformed
from kerfline.model.scene import Lines, Scene, Stroke
from kerfline.model.shapes.remarks import mesh_findings
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.execution import Run, Step
from kerfline.model.stepnc.geometry import breps, stock
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.geometry.surfaces import surface_of
from kerfline.model.stepnc.geometry.workpieces import Workpieces
from kerfline.model.stepnc.remarks import Remarks


def _switch(name: str, help: str) -> Field:
    return Field(name, FieldType.BOOLEAN, help, default=True, label=name.replace("_", " ").capitalize())


STOCK = _switch("stock", "Show the uncut stock as a ghost.")
PLANES = _switch("security_planes", "Mark the corners of the planes above which the tool may travel freely.")
CLAMPS = _switch("clamping_points", "Mark the points where the workpiece is held.")
AREAS = _switch("restricted_areas", "Outline where the tool may not go.")
OPTIONS = (STOCK, PLANES, CLAMPS, AREAS)

_CORNER = 0.12
"""The share of a plane's side that is drawn at each corner."""
_HATCHING = 9
_CROSS = 0.015
"""A clamping point's arms, as a share of the stock's diagonal."""


class SetupGuides:
    def __init__(self, run: Run, layout: Placements, machining: Workpieces, options: Options) -> None:
        self.findings: list[Finding] = []
        self._layout = layout
        self._blanks = {each.workpiece: each for each in machining.blanks}
        self._shown = {each for each in OPTIONS if options.get(each.name, each.default)}
        self._setups = list(dict.fromkeys(step.setup for step in run.sequence if step.setup)) or layout.setups
        self._ghosts = tuple(each.ghost for each in machining.blanks) if STOCK in self._shown else ()
        self._clamps = [line for each in self._blanks if each for line in self._clamping_points(each)]
        self._areas = {setup: list(self._restricted_areas(setup)) for setup in layout.setups}
        planes = [line for setup in self._setups for line in self._setup_plane(setup)]
        first = next((step for step in run.sequence if step.entity.is_a("workingstep")), None)
        self._planes = planes or (self._step_plane(first) if first else [])

    def scene(self, step: Step | None = None) -> Scene:
        """Of the whole run, or as they are during one step."""
        planes = self._step_plane(step) if step else self._planes
        setups = [step.setup] if step and step.setup else self._setups
        areas = [line for setup in setups for line in self._areas.get(setup, ())]
        groups = ((PLANES, planes), (CLAMPS, self._clamps), (AREAS, areas))
        guides = tuple(line for option, lines in groups if option in self._shown for line in lines)
        return Scene(ghosts=self._ghosts, guides=guides)

    def _lines(self, owner: Entity, what: str, stroke: Stroke, draw: Callable[[], Floats]) -> list[Lines]:
        try:
            return [Lines(draw(), stroke, (owner.path,))]
        except GeometryError as fault:
            Remarks(owner.path, self.findings).not_drawn(what, fault)
            return []

    def _clamping_points(self, workpiece: Entity) -> list[Lines]:
        blank = self._blanks[workpiece]

        def draw() -> Floats:
            points = floats([each.triple("coordinates") for each in workpiece.each("clamping_positions")])
            arms = np.eye(3) * _CROSS * length(np.ptp(solids.bounds(blank.solid), axis=0))
            ends = points[:, np.newaxis, np.newaxis] + np.stack([-arms, arms], axis=1)
            return transformed(blank.placement, ends.reshape(-1, 2, 3))

        if not workpiece.each("clamping_positions"):
            return []
        return self._lines(workpiece, "A clamping point", Stroke.FASTENER, draw)

    def _restricted_areas(self, setup: Entity) -> Iterator[Lines]:
        for clamping in setup.each("its_workpiece_setup"):
            if clamping.value("its_restricted_area") is not None:
                draw = partial(self._restricted_area, clamping)
                yield from self._lines(clamping, "The restricted area", Stroke.AREA, draw)

    def _restricted_area(self, clamping: Entity) -> Floats:
        area = clamping.need("its_restricted_area")
        if area.is_a("b_spline_surface"):
            segments = _parameter_lines(surface_of(area, Remarks(clamping.path, self.findings)))
        else:
            mesh = breps.mesh_of(area) if breps.is_brep(area) else solids.to_mesh(stock.bounding_solid(area))
            if isinstance(mesh, BrepMesh):
                self.findings += mesh_findings(mesh, "The restricted area", clamping.path)
            segments = mesh.points[mesh.edges]
        return transformed(self._layout.in_scene(clamping.get("its_workpiece")), segments)

    def _setup_plane(self, setup: Entity) -> list[Lines]:
        if setup.value("its_secplane") is None:
            return []
        return self._plane(setup, self._layout.first_in(setup), lambda: self._layout.setup_in_scene(setup))

    def _step_plane(self, step: Step) -> list[Lines]:
        """A plane that the step shares with its setup is that same plane, wherever the feature lies."""
        layout, plane = self._layout, step.entity.get("its_secplane")
        if plane is None or (step.setup and plane is step.setup.get("its_secplane")):
            return self._setup_plane(step.setup) if step.setup else []
        feature = step.entity.get("its_feature")
        workpiece = layout.workpiece_of(feature) if feature else layout.first_in(step.setup)
        return self._plane(step.entity, workpiece, lambda: layout.step_in_scene(step.entity, step.setup))

    def _plane(self, owner: Entity, workpiece: Entity | None, base: Callable[[], Floats]) -> list[Lines]:
        if (blank := self._blanks.get(workpiece)) is None:
            return []

        def draw() -> Floats:
            transform = base() @ owner.need("its_secplane", "elementary_surface").transform("position")
            shadow = transformed(
                inverse(transform) @ blank.placement, box_corners(*solids.bounds(blank.solid))
            )
            (x0, y0, _), (x1, y1, _) = shadow.min(axis=0), shadow.max(axis=0)
            ring = floats([(x0, y0, 0), (x1, y0, 0), (x1, y1, 0), (x0, y1, 0)])
            tips = [ring + _CORNER * (np.roll(ring, turn, axis=0) - ring) for turn in (1, -1)]
            return transformed(transform, np.vstack([np.stack([ring, tip], axis=1) for tip in tips]))

        return self._lines(owner, "The security plane", Stroke.GUIDE, draw)


def _parameter_lines(surface: Surface) -> Floats:
    """Its borders, and a few lines between them each way."""
    sheet, lines = surface.sheet(), []
    assert sheet.parameters is not None
    us, vs = (np.unique(each) for each in sheet.parameters.T)
    for share in np.linspace(0, 1, _HATCHING):
        lines += [surface.at(us, vs[:1] + share * np.ptp(vs)), surface.at(us[:1] + share * np.ptp(us), vs)]
    return np.vstack([segments_of(line) for line in lines])
