"""What a workingstep means to leave, which the checks need to tell a fault from its purpose."""

from dataclasses import replace

from kerfline.model.cam.job import JobStep, Thread
from kerfline.model.errors import GeometryError
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.occurrences import GROUPS
from kerfline.model.stepnc.features.thread import hand_of_thread, pitch_of
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.geometry.workpieces import members_of
from kerfline.model.stepnc.paths.holes import thread_on
from kerfline.model.stepnc.paths.speeds import technologies_of
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.tools import stated_number

_ALLOWANCES = ("allowance_side", "allowance_bottom", "allowance")


def with_intent(step: JobStep, workingstep: Entity) -> JobStep:
    operation, feature = workingstep.get("its_operation"), workingstep.get("its_feature")
    shapes = [each for each in members_of(feature) if not each.is_a(*GROUPS)] if feature else []
    holes = [each for each in shapes if each.is_a("round_hole")]
    return replace(
        step,
        sources=tuple(each.path for each in (operation, *technologies_of(operation))) if operation else (),
        allowance=max(0.0, *(stated_number(operation, name) or 0.0 for name in _ALLOWANCES)),
        hole_diameter=max(map(_diameter, holes), default=0.0),
        through=any(map(stock.goes_through, holes)),
        thread=_thread(shapes) if operation and operation.is_a("tapping", "thread_drilling") else None,
        floating_tap=operation is not None and str(operation.value("compensation_chuck")) == "t",
    )


def _thread(features: list[Entity]) -> Thread | None:
    if (thread := next(filter(None, map(thread_on, features)), None)) is None:
        return None
    told = Remarks(thread.path)  # The feature has the findings.
    try:
        hand = "left" if hand_of_thread(thread, told) < 0 else "right"
        return Thread(thread.size("major_diameter"), pitch_of(thread, told), hand)
    except GeometryError:
        return None


def _diameter(hole: Entity) -> float:
    try:
        return hole.size("diameter")
    except GeometryError:
        return 0.0  # The feature has the finding.
