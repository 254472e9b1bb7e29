"""What a free-form operation asks for, in no format's terms."""

from dataclasses import dataclass, field
from enum import Enum, auto

from kerfline.model.cam.milling.plan import SCALLOP
from kerfline.model.geometry.arrays import Floats, Y
from kerfline.model.geometry.curves import CHORD_TOLERANCE


class Guide(Enum):
    PARAMETER_LINES = auto()
    CONTACT_PLANES = auto()
    LOCATION_PLANES = auto()
    LEADING_LINE = auto()


@dataclass(frozen=True, eq=False)
class Finish:
    guide: Guide = Guide.LOCATION_PLANES
    across: Floats = field(default_factory=Y.copy)
    """The way that the passes step over: the planes' normal, or a direction in u and v."""
    step_left: bool = True
    """Whether that is to the left of the first pass, seen from above or, for parameter lines, in u and v."""
    line: Floats | None = None
    """The leading line, (n, 2)."""
    zigzag: bool = True
    stepover: float | None = None
    """Wins over the scallop height."""
    scallop: float = SCALLOP
    tolerance: float = CHORD_TOLERANCE
