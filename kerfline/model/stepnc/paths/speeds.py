"""The feed, spindle speed and coolant that an operation runs with."""

from dataclasses import dataclass

from kerfline.model.finding import error
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.technology import read_technology
from kerfline.model.stepnc.tools import hand_of

_USUAL_FEED, _USUAL_SPINDLE = 100.0, 1000.0


@dataclass(frozen=True, slots=True)
class Speeds:
    feed: float
    spindle: float
    """Signed as in `Moves`, which is the other way round from the standard."""


def speeds_of(operation: Entity, remarks: Remarks, own: Entity | None = None) -> Speeds:
    """`own` is a toolpath's technology; what it leaves out is the operation's."""
    usual = read_technology(operation)
    special = read_technology(operation, own) if own else usual
    for remark in special.remarks:
        remarks.guessed(remark)
    if (feed := special.feed or usual.feed) is None:
        feed = _assumed(_USUAL_FEED, "feed", "mm/min", remarks)
    if own and special.rpm is None and own.value("spindle") == 0:
        if usual.rpm is None:
            remarks.warn("no-speed", "Neither the operation nor its toolpath turns the spindle.")
        return Speeds(feed, 0.0)
    hand = hand_of(operation.get("its_tool"))
    cutting = -1 if hand == "left" else 1
    if (rpm := special.rpm or usual.rpm) is None:
        return Speeds(feed, cutting * _assumed(_USUAL_SPINDLE, "spindle speed", "rpm", remarks))
    # A single toolpath may reverse the spindle, as a tap's way out does; a whole operation cannot.
    if hand != "neutral" and (usual.rpm or 0) * cutting > 0:
        message = f"The spindle's sign would turn the {hand}-hand tool backwards; it is turned to cut."
        remarks.warn("spindle-direction", message)
        return Speeds(feed, rpm)
    return Speeds(feed, -rpm)


def coolant_of(functions: Entity | None) -> str:
    if functions is None:
        return ""
    if functions.flag("coolant", False) or functions.flag("through_spindle_coolant", False):
        return "flood"
    return "mist" if functions.flag("mist", False) else ""


def _assumed(value: float, what: str, unit: str, remarks: Remarks) -> float:
    message = f"The operation gives no usable {what}; {value:g} {unit} is assumed."
    remarks.findings.append(error("assumed", message, remarks.path))
    return value
