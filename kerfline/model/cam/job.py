"""All that simulation and G-code need to know of a programme, whichever format it came in."""

from dataclasses import dataclass, field

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.moves import Moves
from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh


@dataclass(frozen=True, eq=False)
class Blank:
    """One workpiece. Its meshes are closed, and in its own coordinates."""

    path: str
    stock: Mesh
    part: Mesh | None = None
    """What should be left. `None` where the programme does not define it fully enough to judge by."""
    owners: tuple[str, ...] = ()
    """The feature for each tag of `part`; the workpiece first."""
    placement: Floats = field(default_factory=lambda: np.eye(4))
    """From its coordinates to the scene's."""
    stock_inferred: bool = False


@dataclass(frozen=True, eq=False)
class JobStep:
    """One turn of a workingstep or an NC function, which may have no moves."""

    path: str
    label: str
    moves: Moves
    """In the coordinates of its blank, with the links that lead to it."""
    cutter: Cutter | None = None
    blank: int = 0
    setup: str | None = None
    machine: Floats = field(default_factory=lambda: np.eye(4))
    """From the blank's coordinates to the setup's, in which the machine is programmed."""
    restricted: tuple[tuple[str, Mesh], ...] = ()
    """The path and the shape, in the blank's coordinates, of each area that the tool must keep out of."""
    feature: str | None = None
    generated: bool = False
    """The paths are ours; a controller may choose others."""
    coolant: str = ""
    """`flood`, `mist` or empty."""
    stop: str = ""
    """`program`, `optional` or empty."""
    message: str = ""
    skipped: str = ""
    """Why it has no moves though it should machine something."""
    allowance: float = 0.0
    """The most that its operation is told to leave on a wall or a floor."""
    hole_diameter: float = 0.0
    """The widest of the round holes that it machines; 0 for any other feature."""
    through: bool = False
    """Its hole is stated to go through, so that no depth is too great."""


@dataclass(frozen=True, eq=False)
class Job:
    name: str
    blanks: tuple[Blank, ...]
    steps: tuple[JobStep, ...]
    findings: tuple[Finding, ...] = ()
    """From making the paths."""
    unconfirmed_units: str = ""
    """What was guessed about the units, unless the user has confirmed them."""


def tool_numbers(job: Job) -> dict[Cutter, int]:
    """From 1, in the order of first use."""
    used = dict.fromkeys(step.cutter for step in job.steps if step.cutter and len(step.moves))
    return {cutter: number for number, cutter in enumerate(used, 1)}
