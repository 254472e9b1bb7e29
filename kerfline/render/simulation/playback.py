"""A simulation as pictures and figures for any place in it. Importing this loads numba."""

from dataclasses import replace

import numpy as np

from kerfline.model.cam.checked_simulation import CheckedSimulation, simulate
from kerfline.model.cam.checks.deviation import colours
from kerfline.model.cam.checks.tool_marks import TOLERANCE
from kerfline.model.cam.job import Job, JobStep
from kerfline.model.content import Reading
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, Severity
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.progress import Progress
from kerfline.model.scene import METAL, Body, Colour, Lines, Scene
from kerfline.render.scene.batches import Drawing, prepare
from kerfline.render.scene.subdivision import refined
from kerfline.render.simulation.timeline import Timeline
from kerfline.render.simulation.tool import tool_bodies
from kerfline.render.simulation.trails import Trails

_MAP_SPACINGS = 2.5
"""The longest side of a triangle in the colour map, in spacings of the stock's samples."""
_LEGEND = (
    (1.0, "Left over, 1 mm or more"),
    (1.5 * TOLERANCE, "Left over"),
    (0.0, f"On the part, ±{TOLERANCE:g} mm"),
    (-1.5 * TOLERANCE, "Gouged"),
    (-1.0, "Gouged, 1 mm or more"),
)


class Playback:
    """Making one and `stock_at` are heavy, and for one thread only. The rest is quick, and for any."""

    def __init__(
        self,
        job: Job,
        reading: Reading,
        resolution: float | None,
        previous: "Playback | None",
        progress: Progress,
    ) -> None:
        self.job = job
        earlier = previous.simulation if previous else None
        self.simulation: CheckedSimulation = simulate(job, resolution, earlier, progress)
        self.timeline = Timeline(job)
        self.series = self.timeline.series(self.simulation.removed)
        self.findings = [reading.located(each) for each in self.simulation.findings]
        self._trails = Trails(self.timeline)
        self._bodies: dict[int, tuple[Mesh, bool, Body]] = {}

    @property
    def legend(self) -> list[tuple[Colour, str]]:
        entries = [(tuple(colours(np.array([at]))[0]), text) for at, text in _LEGEND]
        judged = [blank.part is not None for blank in self.job.blanks]
        return entries * any(judged) + [(METAL, "No part to compare with")] * (not all(judged))

    def step_at(self, place: float) -> JobStep | None:
        return self.job.steps[self.timeline.step_at(place)] if self.timeline.count else None

    def place_of(self, finding: Finding) -> float | None:
        """The end of the move at which it shows."""
        return None if finding.move is None else finding.move + 1

    def marks(self) -> list[tuple[float, Severity]]:
        """The faults, each at its share of the time."""
        return [
            (self.timeline.time_at(place) / (self.timeline.duration or 1), each.severity)
            for each in self.findings
            if each.severity is not Severity.NOTE and (place := self.place_of(each))
        ]

    def stock_at(self, place: float, colour_map: bool, previous: Drawing) -> Drawing:
        meshes = self.simulation.state_at(*self.timeline.move_at(place))
        bodies = tuple(self._body(blank, mesh, colour_map) for blank, mesh in enumerate(meshes))
        return prepare(Scene(bodies), previous)

    def tool_at(self, place: float) -> Drawing:
        step = self.step_at(place)
        if step is None or step.cutter is None:
            return Drawing()
        move, share = self.timeline.move_at(place)
        tip, axis = step.moves.point_at(move - int(self.timeline.firsts[self.timeline.step_at(place)]), share)
        transform = self.job.blanks[step.blank].placement
        try:
            bodies = tool_bodies(
                step.cutter, transformed(transform, tip), transform[:3, :3] @ axis, step.path
            )
        except GeometryError:
            return Drawing()  # The simulation has the finding.
        return prepare(Scene(bodies))

    def paths_at(self, place: float, which: str) -> tuple[Lines, ...]:
        """`which` is `step`, `all` or `none`."""
        if which == "none":
            return ()
        return self._trails.at(place, self.timeline.step_at(place) if which == "step" else None)

    def maker_of(self, place: float, owner: str | None, point: Floats) -> str | None:
        """The step that cut the stock of `owner` at a point, if that face stays to the end; else `owner`."""
        for removal in self.simulation.removals:
            samples = removal.samples
            if removal.blank.path != owner or not len(samples.points):
                continue
            gaps = np.linalg.norm(
                samples.points - transformed(inverse(removal.blank.placement), point), axis=1
            )
            step = int(removal.steps_of(samples.ids[[gaps.argmin()]])[0])
            if gaps.min() < 1.5 * removal.spacing and 0 <= step <= self.timeline.step_at(place):
                return self.job.steps[step].path
        return owner

    def _body(self, index: int, mesh: Mesh, colour_map: bool) -> Body:
        if self._bodies.get(index, ())[:2] != (mesh, colour_map):
            blank = self.job.blanks[index]
            body = Body(mesh, (blank.path,), blank.placement[np.newaxis])
            if colour_map and blank.part is not None:
                fine = refined(mesh, _MAP_SPACINGS * self.simulation.removals[index].spacing)
                body = replace(body, mesh=fine, colours=self.simulation.colour_map(index, fine))
            self._bodies[index] = mesh, colour_map, body
        return self._bodies[index][2]
