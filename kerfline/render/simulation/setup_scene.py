"""All that stands on the machine during a step, with the marks of the collisions so far."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.cam.fixtures.shapes import table_slab
from kerfline.model.cam.job import Job, JobStep, Setup
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import box_corners, inverse, transformed
from kerfline.model.scene import FIXTURE_COLOUR, TABLE_COLOUR, Body, Colour
from kerfline.render.simulation.collision_marks import Collision, Mark

RESTRICTED: Colour = (0.6, 0.42, 0.85)
_SEE_THROUGH = 0.3
_CUT_MARGIN, _UNCUT_MARGIN = 0.4, 0.1
"""How far a mark reaches past the tool, in mm. Stock that the collision has cut lies just outside it."""
_BESIDE_THE_STOCK = ("collision", "restricted-area")

Spot = tuple[Floats, Colour]
"""A collision's point in the scene."""


@dataclass(frozen=True, eq=False)
class _Thing:
    body: Body
    marks: Sequence[Mark]


class SetupScene:
    """`at` is heavy, and for one thread only."""

    def __init__(self, job: Job, collisions: Sequence[Collision]) -> None:
        self._job, self._collisions = job, collisions
        self._on_blanks = [list(self._marks_on_blank(index)) for index in range(len(job.blanks))]
        self._things: dict[tuple[str | None, int], list[_Thing]] = {}

    def placement(self, blank: int, step: JobStep | None) -> Floats:
        """In the scene. The step's own blank keeps its place, and the setup's others stand around it."""
        if step and blank != step.blank and blank in (placements := self._setup(step).placements):
            return self._to_scene(step) @ placements[blank]
        return self._job.blanks[blank].placement

    def at(self, stocks: Sequence[Body], step: JobStep | None, place: float) -> tuple[list[Body], list[Spot]]:
        """At the moment of a first touch, what is hit is see-through, since it may hide the place."""
        things = [_Thing(*each) for each in zip(stocks, self._on_blanks, strict=True)]
        bodies, patches = [], []
        spots: dict[Collision, Spot] = {}
        for thing in things + (self._around(step) if step else []):
            body = thing.body
            for mark in thing.marks:
                collision = mark.collision
                if collision.place > place:
                    continue
                if patch := mark.patch_on(body.mesh):
                    patches.append(
                        Body(patch, body.owners[:1], body.placements, collision.colour, closed=True)
                    )
                    nearest = mark.spot_on(patch, collision.place == place)
                    spots[collision] = transformed(body.placements[0], nearest), collision.colour
                    if collision.place == place:
                        body = replace(body, opacity=_SEE_THROUGH)
                else:  # A later cut has taken the place away.
                    spots.setdefault(
                        collision, (transformed(body.placements[0], mark.front), collision.colour)
                    )
            bodies.append(body)
        return bodies + patches, [spots[each] for each in sorted(spots, key=lambda each: each.is_error)]

    def _setup(self, step: JobStep) -> Setup:
        return self._job.setups.get(step.setup, Setup())

    def _to_scene(self, step: JobStep) -> Floats:
        """From the setup's coordinates."""
        return self._job.blanks[step.blank].placement @ inverse(step.machine)

    def _marks_on_blank(self, blank: int) -> Iterator[Mark]:
        for each in self._collisions:
            finding, step = each.contact.finding, each.step
            placements = self._setup(step).placements
            if finding.code not in _BESIDE_THE_STOCK:
                if blank == step.blank:
                    yield Mark(each, np.eye(4), _CUT_MARGIN)
            elif blank in placements and self._job.blanks[blank].path in finding.also:
                yield Mark(each, inverse(placements[blank]) @ step.machine, _CUT_MARGIN)

    def _around(self, step: JobStep) -> list[_Thing]:
        if (key := (step.setup, step.blank)) not in self._things:
            self._things[key] = list(self._made_around(step))
        return self._things[key]

    def _made_around(self, step: JobStep) -> Iterator[_Thing]:
        setup, placements = self._setup(step), self._to_scene(step)[np.newaxis]
        beside = [
            each
            for each in self._collisions
            if each.step.setup == step.setup and each.contact.finding.code in _BESIDE_THE_STOCK
        ]
        # The finding for a fixture or the table names nothing but the step.
        unnamed = [each for each in beside if not each.contact.finding.also]
        fixed = [(each.mesh, FIXTURE_COLOUR, each.path) for each in setup.fixtures]
        if setup.table is not None:
            fixed.append((self._table(step, setup.table, unnamed), TABLE_COLOUR, None))
        for mesh, colour, own_path in fixed:
            marks = [Mark(each, each.step.machine, _UNCUT_MARGIN) for each in unnamed]
            body = Body(
                replace(mesh, tags=np.zeros_like(mesh.tags)),
                (own_path or step.setup or step.path,),
                placements,
                colour,
            )
            yield _Thing(body, [each for each in marks if each.patch_on(mesh)])
        for path, mesh in step.restricted:
            body = Body(mesh, (path,), placements @ step.machine, RESTRICTED, _SEE_THROUGH)
            own = [each for each in beside if path in each.contact.finding.also]
            back = inverse(step.machine)
            yield _Thing(body, [Mark(each, back @ each.step.machine, _UNCUT_MARGIN) for each in own])

    def _table(self, step: JobStep, height: float, collisions: Sequence[Collision]) -> Mesh:
        """As wide as all that stands on it or hits it."""
        setup, blanks = self._setup(step), self._job.blanks
        placed = {**setup.placements, step.blank: step.machine}
        points = np.vstack(
            [
                *(transformed(at, box_corners(*blanks[index].stock.bounds)) for index, at in placed.items()),
                *(each.mesh.bounds for each in setup.fixtures),
                *(transformed(each.step.machine, each.surroundings) for each in collisions),
            ]
        )
        return table_slab(points, height)
