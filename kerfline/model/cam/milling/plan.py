"""What a milling operation asks for, in no format's terms."""

from dataclasses import dataclass
from enum import Enum, auto

from kerfline.model.cam.keep_out import Detour
from kerfline.model.geometry.arrays import Floats

SCALLOP = 0.02
"""The highest ridge, in mm, that finishing leaves on a level floor."""
ROUGH_SCALLOP = 0.3
TERRACE = 0.08
"""The thickest step that finishing leaves on a slope."""
MOST_PASSES = 2000
"""Of layers, and of passes side by side."""


class Pattern(Enum):
    ONE_WAY = auto()
    ZIGZAG = auto()
    WALLS_THEN_ZIGZAG = auto()
    CONTOURS = auto()
    SPIRAL = auto()
    CENTRE = auto()


class EntryKind(Enum):
    AUTOMATIC = auto()
    PLUNGE = auto()
    RAMP = auto()
    HELIX = auto()
    ZIGZAG = auto()
    STRAIGHT = auto()
    TANGENT = auto()
    PATH = auto()


@dataclass(frozen=True, eq=False)
class Lead:
    """A way into the cut or out of it."""

    kind: EntryKind = EntryKind.AUTOMATIC
    angle: float = 0.0
    """Degrees from the surface."""
    size: float = 0.0
    """A radius, a zigzag's width or a straight lead's length."""
    points: Floats | None = None
    """Of a `PATH`: (n, 3) from the cut's end, in the order that leads towards the cut."""


@dataclass(frozen=True, eq=False)
class Plan:
    pattern: Pattern = Pattern.CONTOURS
    finishing: bool = True
    floor: bool = True
    walls: bool = True
    """Which surfaces the operation is about; leads through the air stand square to them."""
    axial_depth: float | None = None
    radial_depth: float | None = None
    overlap: float = 0.5
    """A share of the diameter."""
    side_allowance: float = 0.0
    bottom_allowance: float = 0.0
    overcut: float = 0.0
    through: bool = False
    single_layer: bool = False
    wall_on_left: bool = True
    """Seen along the feed. With a right-hand cutter this is conventional milling."""
    outside_in: bool = False
    direction: complex = 1
    """Of the first stroke."""
    step_left: bool = True
    lift_between_strokes: bool = False
    approach: Lead = Lead()
    retract: Lead = Lead(EntryKind.PLUNGE)
    start: complex | None = None
    """The cut begins as near to this as its pattern allows."""
    detour: Detour | None = None
