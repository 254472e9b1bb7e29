"""What is to be drawn, as arrays. The renderer keeps its work for each body that it has seen before."""

from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh

Colour = tuple[float, float, float]

TIMBER: Colour = (0.87, 0.71, 0.48)
ALERT: Colour = (0.90, 0.12, 0.10)
CAUTION: Colour = (0.98, 0.70, 0.10)
METAL: Colour = (0.70, 0.73, 0.77)
FIXTURE_COLOUR: Colour = (0.42, 0.5, 0.6)
TABLE_COLOUR: Colour = (0.5, 0.52, 0.55)


def _in_place() -> Floats:
    return np.eye(4)[np.newaxis]


@dataclass(frozen=True, eq=False)
class FacePoint:
    """A point on a body, in the coordinates of its mesh: those of the part or the workpiece."""

    owner: str
    """The body's own node."""
    point: Floats
    normal: Floats
    """Out of the material, of length one."""


@dataclass(frozen=True, slots=True, eq=False)
class Body:
    """A mesh, drawn once at each placement."""

    mesh: Mesh
    owners: tuple[str, ...]
    """The node that a click selects, for each value of `mesh.tags`. The first is the body's own node."""
    placements: Floats = field(default_factory=_in_place)
    """(n, 4, 4) matrices from the mesh's coordinates to the scene's."""
    colour: Colour = METAL
    opacity: float = 1.0
    """Below 1 the body is a ghost: clicks pass through it."""
    colours: Floats | None = None
    """(n, 3) for each point of the mesh, in place of `colour`."""
    tag_colours: Floats | None = None
    """(n, 3) for each of `owners`, in place of `colour`."""
    is_tool: bool = False
    """A simulation's tool is neither hidden nor cut open."""
    closed: bool = False
    """Whether the mesh is known to bound a solid, so that no face is ever seen from behind."""
    is_fixture: bool = False
    """A clamp, a vice or the table is exported as a solid only when it is selected."""
    pieces: tuple[str, ...] = ()
    """The path of the piece at each placement, where the format has pieces."""

    def only(self, instances: Integers) -> "Body":
        """At some of its placements."""
        pieces = tuple(self.pieces[at] for at in instances) if self.pieces else ()
        return replace(self, placements=self.placements[instances], pieces=pieces)


class Stroke(Enum):
    """What a line stands for. The renderer chooses its look."""

    FEED = auto()
    RAPID = auto()
    COMING_FEED = auto()
    COMING_RAPID = auto()
    FASTENER = auto()
    PEN = auto()
    AREA = auto()
    WIRE = auto()
    GUIDE = auto()
    ALERT = auto()


@dataclass(frozen=True, slots=True, eq=False)
class Lines:
    """Straight segments in the scene's coordinates."""

    segments: Floats
    """(n, 2, 3) start and end points."""
    stroke: Stroke
    owners: tuple[str, ...]
    tags: Integers | None = None
    """For each segment, its index in `owners`; all belong to the first if there are none."""
    placements: Floats | None = None
    """If the segments are equal runs, one on each instance of a body: where those stand."""


@dataclass(frozen=True, slots=True, eq=False)
class Scene:
    bodies: tuple[Body, ...] = ()
    lines: tuple[Lines, ...] = ()
    ghosts: tuple[Body, ...] = ()
    """Shown for comparison; they are no part of the model."""
    guides: tuple[Lines, ...] = ()
    """Marks around the model, which the camera need not fit."""

    def __add__(self, other: "Scene") -> "Scene":
        return Scene(
            self.bodies + other.bodies,
            self.lines + other.lines,
            self.ghosts + other.ghosts,
            self.guides + other.guides,
        )
