"""The lap: a notch with two parallel walls and a floor square to them."""

from kerfline.model.btlx.fields import (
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
from kerfline.model.btlx.limits import within_limits
from kerfline.model.btlx.registry import processing
from kerfline.model.btlx.side import Effect, Side, reference_point, sense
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
    signed_width("Depth", 40, "The floor's depth at the reference point."),
    *LEAD,
    *machining_limits(),
)
def lap(notch: Node, side: Side) -> Effect:
    s, turn, tilt, slope = sense(notch), notch["Angle"], notch["Inclination"], notch["Slope"]
    along = vector(-s * cos(turn), sin(turn), 0)
    level = vector(s * sin(turn), cos(turn), 0)
    down = -cos(tilt) * level - sin(tilt) * Z
    across = sin(tilt) * level - cos(tilt) * Z
    floor_line = cos(slope) * along + sin(slope) * down
    up = sin(slope) * along - cos(slope) * down
    origin = reference_point(notch)
    near, far = (origin, across), (origin + notch["Length"] * across, -across)
    lead = lead_normal(notch, floor_line, across, up)
    faces: dict[str, Plane] = {
        # Start is the wall towards smaller x, whichever the orientation.
        "Start": near if s > 0 else far,
        "End": far if s > 0 else near,
        "Front": (origin, lead),
        "Back": (origin + along * notch["Width"] / sin(turn), -lead),
        "Top": (origin, -Z),
        "Bottom": (origin + down * notch["Depth"] / sin(tilt), up),
    }
    return Effect(within_limits(notch, side, faces), findings=lead_findings(notch))


def lead_findings(notch: Node) -> tuple[Finding, ...]:
    """The standard draws the front and back walls only with both Lead flags alike."""
    walled = notch["FaceLimitedFront"] or notch["FaceLimitedBack"]
    if not walled or notch["LeadAngleParallel"] == notch["LeadInclinationParallel"]:
        return ()
    if notch["LeadAngleParallel"]:
        reading = "meet the floor parallel to the front side"
    else:
        reading = "stand square to the reference side"
    return (note("guessed", f"Only one Lead flag is parallel; the front and back walls {reading}."),)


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
