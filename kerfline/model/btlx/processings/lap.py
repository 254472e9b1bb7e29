"""The lap: a notch with two parallel walls and a floor square to them."""

from kerfline.model.btlx.schema.fields import (
    ORIENTATION,
    START_X,
    angle,
    flag,
    inclination,
    length,
    machining_limits,
    signed_width,
    width,
)
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import within_limits
from kerfline.model.btlx.solids.reference_side import Effect, Side, reference_point, sense
from kerfline.model.finding import Finding, note
from kerfline.model.geometry.arrays import Floats, Y, Z, cos, cross, sin, unit, vector
from kerfline.model.geometry.solids import Plane
from kerfline.model.node import Node

LEAD = (
    flag("LeadAngleParallel", True, "The front and back walls run parallel to the reference edge."),
    angle("LeadAngle", 90, "Otherwise, their angle to the first wall, measured in the floor."),
    flag("LeadInclinationParallel", True, "The front and back walls stand square to the reference side."),
    angle("LeadInclination", 90, "Otherwise, the front wall's angle to the floor."),
)
_WORTH_TELLING = 0.5
"""In mm: how far two readings of the standard may differ without a note."""


class LapAxes:
    """A lap's directions. Its first wall is the one through the reference point."""

    def __init__(self, notch: Node) -> None:
        s, turn, tilt, slope = sense(notch), notch["Angle"], notch["Inclination"], notch["Slope"]
        self.origin = reference_point(notch)
        self.along = vector(-s * cos(turn), sin(turn), 0)
        self.level = vector(s * sin(turn), cos(turn), 0)
        self.down = -cos(tilt) * self.level - sin(tilt) * Z
        self.across = sin(tilt) * self.level - cos(tilt) * Z
        self.floor_line = cos(slope) * self.along + sin(slope) * self.down
        self.up = sin(slope) * self.along - cos(slope) * self.down
        self.lead = lead_normal(notch, self.floor_line, self.across, self.up)
        self.top_edge = self.along * notch["Width"] / sin(turn)
        self._drop = self.down * notch["Depth"] / sin(tilt)
        self.corner = self.corner_on(self.lead if notch["FaceLimitedFront"] else Y)
        """Of floor, first wall and front wall: where Depth is measured."""

    def corner_on(self, front: Floats) -> Floats:
        """For a front wall with that normal."""
        return self.origin + self._drop - self.along * float(self._drop @ front) / float(self.along @ front)


@processing(
    "Lap",
    ORIENTATION,
    START_X,
    signed_width("StartY", 0, "The reference point's distance from the reference edge."),
    angle("Angle", 90, "Between the walls' top edges and the reference edge."),
    angle("Inclination", 90, "Between the walls and the reference side."),
    inclination("Slope", 0, "How the floor falls, away from the reference edge."),
    length("Length", 100, "From wall to wall, square to them."),
    width("Width", 50, "Of the first wall's top edge, square to the reference edge."),
    signed_width("Depth", 40, "Of the floor's corner below the reference point."),
    *LEAD,
    *machining_limits(),
)
def lap(notch: Node, side: Side) -> Effect:
    axes, forward = LapAxes(notch), sense(notch) > 0
    origin, across = axes.origin, axes.across
    near, far = (origin, across), (origin + notch["Length"] * across, -across)
    faces: dict[str, Plane] = {
        # Start is the wall towards smaller x, whichever the orientation.
        "Start": near if forward else far,
        "End": far if forward else near,
        "Front": (origin, axes.lead),
        "Back": (origin + axes.top_edge, -axes.lead),
        "Top": (origin, -Z),
        "Bottom": (axes.corner, axes.up),
    }
    findings = lead_findings(notch, axes.up)
    doubt = abs((axes.corner - axes.corner_on(Y)) @ axes.up)
    if notch["FaceLimitedBottom"] and doubt > _WORTH_TELLING:
        message = (
            "The depth is taken at the foot of the front wall. The standard shows it only where that "
            f"wall is parallel to the front side; taken there, it would move the floor by {doubt:.1f} mm."
        )
        findings.append(note("guessed", message))
    return Effect(within_limits(notch, side, faces), findings=tuple(findings))


def lead_findings(notch: Node, up: Floats) -> list[Finding]:
    """A leaning wall's top and foot can both run along x, as in the figure, only on a floor that does."""
    walled = notch["FaceLimitedFront"] or notch["FaceLimitedBack"]
    if not walled or not notch["LeadAngleParallel"] or notch["LeadInclinationParallel"] or abs(up[0]) < 1e-4:
        return []
    message = "The front and back walls are taken to meet the floor parallel to the front side."
    return [note("guessed", f"Only the lead angle is parallel. {message}")]


def lead_normal(notch: Node, floor_line: Floats, across: Floats, up: Floats) -> Floats:
    """The front wall's normal, into the notch.

    `floor_line` runs along the first wall's foot, `across` away from it in the floor, `up` off the floor.
    """
    if notch["LeadAngleParallel"] and notch["LeadInclinationParallel"]:
        return Y
    if notch["LeadAngleParallel"]:
        foot = unit(cross(Y, up))
    else:
        foot = cos(notch["LeadAngle"]) * floor_line + sin(notch["LeadAngle"]) * across
    if notch["LeadInclinationParallel"]:
        upright = unit(cross(foot, Z))
        return upright if upright @ floor_line > 0 else -upright
    inward = unit(floor_line - (floor_line @ foot) * foot)
    return sin(notch["LeadInclination"]) * inward - cos(notch["LeadInclination"]) * up
