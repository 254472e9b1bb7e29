"""The user's fixtures in a programme's setups."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import takewhile

import numpy as np

from kerfline.model.cam.fixtures.workholding import Workholding
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import box_corners, transformed
from kerfline.model.scene import Body
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.execution import Run
from kerfline.model.stepnc.geometry.placement import Placements
from kerfline.model.stepnc.geometry.workpieces import Workpiece, Workpieces, machined_by
from kerfline.model.stepnc.references import label_of


def setups_of(run: Run, layout: Placements) -> dict[str | None, Entity | None]:
    """By path, in the order of the run. `None` stands for work with no setup, and comes first."""
    used = dict.fromkeys(step.setup for step in run.sequence if step.entity.is_a("workingstep"))
    ordered = [*[None] * (None in used or not layout.setups), *used, *layout.setups]
    return {each.path if each else None: each for each in ordered}


class SetupFixtures:
    """Brings fixtures and workpieces together."""

    def __init__(self, workholding: Workholding, run: Run, layout: Placements, machining: Workpieces) -> None:
        self._workholding, self._run, self._layout, self._machining = workholding, run, layout, machining
        self._setups = setups_of(run, layout)
        self._bodies: dict[str | None, tuple[Body, ...]] = {}
        self.first = next((each for each in self._setups if workholding.held_in(each)), None)
        """The setup whose fixtures the whole picture has. Those of all would stand in each other."""

    def bodies(self, path: str | None) -> tuple[Body, ...]:
        if path not in self._bodies:
            self._bodies[path] = ()
            if path in self._setups and self._workholding.held_in(path):
                with suppress(GeometryError):  # The workpiece has the finding.
                    self._bodies[path] = self._made(path)
        return self._bodies[path]

    def findings(self) -> Iterator[Finding]:
        yield from self._workholding.findings
        for path, setup in self._setups.items():
            if not self._workholding.held_in(path):
                continue
            before = takewhile(lambda step: step.setup is not setup, self._run.sequence)  # noqa: B023
            done, stocks = machined_by(step.entity for step in before), {}
            with suppress(GeometryError):  # The workpiece has the finding.
                for blank, transform in self._held(setup):
                    left = solids.difference(
                        blank.solid, [v for each, v in blank.volumes.items() if each in done]
                    )
                    name = label_of(blank.workpiece) if blank.workpiece else "the workpiece"
                    stocks[name + f" ({blank.path})" * (name in stocks)] = solids.placed(left, transform)
                yield from self._workholding.misfits(path, stocks)

    def _made(self, path: str | None) -> tuple[Body, ...]:
        setup = self._setups[path]
        corners = [transformed(at, box_corners(*solids.bounds(each.solid))) for each, at in self._held(setup)]
        to_scene = self._layout.setup_in_scene(setup) if setup else np.eye(4)
        return tuple(self._workholding.bodies(path, np.vstack([np.empty((0, 3)), *corners]), to_scene))

    def _held(self, setup: Entity | None) -> list[tuple[Workpiece, Floats]]:
        listed = [each.get("its_workpiece") for each in setup.each("its_workpiece_setup")] if setup else []
        held = (
            each
            for each in self._machining.blanks
            if each.workpiece in (*listed, self._layout.first_in(setup))
        )
        return [(each, self._layout.in_setup(each.workpiece, setup) if setup else np.eye(4)) for each in held]
