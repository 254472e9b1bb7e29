"""What an operation cuts with, in the shop's units, and the attributes to write for other values."""

import math
from collections import Counter
from typing import Any

from kerfline.model.cam.milling.plan import Plan
from kerfline.model.errors import EditError
from kerfline.model.field import format_number
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.paths.explicit import paths_of
from kerfline.model.stepnc.paths.speeds import tapping_pitch, technologies_of
from kerfline.model.stepnc.technology import USUAL_TEETH, overlap_of, read_technology
from kerfline.model.stepnc.tools import diameter_of, hand_of, stated_number, teeth_of
from kerfline.model.stepnc.units.profile import EITHER, FACTORS, PER_CUT

Attributes = dict[str, Any]
"""New values for an instance's attributes, in the units of its programme."""

CLOCKWISE, ANTICLOCKWISE = "clockwise", "anticlockwise"
NO_DIAMETER = "The tool has no diameter. Enter one in the tool's form."
_NARROWEST = 0.01
"""A stepover as a share of the tool's diameter."""


class CuttingData:
    """Where toolpaths have technologies of their own, the main speed and feed are those that most cut at."""

    def __init__(self, operation: Entity, only: Entity | None = None) -> None:
        """`only` is one technology to look at, in the place of all that the operation runs with."""
        self.operation, self.tool = operation, operation.get("its_tool")
        self.diameter = diameter_of(self.tool)
        self.is_tap = operation.is_a("tapping")
        self._technologies = [only] if only else technologies_of(operation)
        usual = read_technology(operation)
        cutting = [only] if only else _cutting_technologies(operation)
        counted = [(read_technology(operation, each), count) for each, count in Counter(cutting).items()]
        rpms, feeds = Counter[float](), Counter[float]()
        for each, count in counted:
            rpms[each.rpm or usual.rpm or 0.0] += count
            feeds[each.feed or usual.feed or 0.0] += count
        self.main = next((each for each, _ in Counter(cutting).most_common(1)), None)
        self.rpm = _commonest(rpms)
        """Signed as in the standard; 0 if there is none."""
        self.feeds = sorted(filter(None, feeds))
        self.pitch = self._pitch()
        self.feed = _commonest(feeds) or self.pitch * abs(self.rpm)

    @property
    def cuts_per_turn(self) -> int:
        """A drill's feed is reckoned by the turn, and a mill's by the tooth."""
        return 1 if self.operation.is_a("drilling_type_operation") else teeth_of(self.tool) or USUAL_TEETH

    @property
    def cutting_speed(self) -> float:
        return abs(self.rpm) * math.pi * (self.diameter or 0.0) / 1000

    @property
    def feed_per_cut(self) -> float:
        return self.feed / abs(self.rpm) / self.cuts_per_turn if self.rpm else 0.0

    @property
    def other_feeds(self) -> bool:
        """Whether a toolpath has a feed that is not among `feeds`."""
        every = (read_technology(self.operation, each).feed for each in self._technologies)
        return not set(filter(None, every)) <= set(self.feeds)

    @property
    def direction(self) -> str | None:
        return (CLOCKWISE if self.rpm < 0 else ANTICLOCKWISE) if self.rpm else None

    def signed(self, rpm: float) -> float:
        """In the direction that the spindle turns, or else in which the tool cuts."""
        return math.copysign(rpm, self.rpm or self._cutting_sign)

    def rpm_at(self, cutting_speed: float) -> float:
        if not self.diameter:
            raise EditError(f"the cutting speed gives no spindle speed. {NO_DIAMETER}")
        return self.signed(cutting_speed * 1000 / (math.pi * self.diameter))

    def feed_at(self, feed_per_cut: float) -> float:
        if not self.rpm:
            raise EditError("a feed for each tooth or turn needs a spindle speed; enter that first")
        return feed_per_cut * self.cuts_per_turn * abs(self.rpm)

    def feed_by_tooth(self, feed_per_tooth: float) -> float:
        """As the file means it, which counts a drill's teeth too."""
        return self.feed_at(feed_per_tooth) / self.cuts_per_turn * (teeth_of(self.tool) or USUAL_TEETH)

    def speed_attributes(self, technology: Entity, rpm: float) -> Attributes:
        """Those that it uses, or both if it states both. A cutting speed alone cannot reverse the tool."""
        units, values = technology.programme.units, {}
        by_surface = self.diameter and stated_number(technology, "cutspeed")
        if by_surface:
            surface = abs(rpm) * math.pi * (self.diameter or 0.0) / 1000
            values["cutspeed"] = surface / units.shown_as("cutspeed")[1]
        if not by_surface or stated_number(technology, "spindle") or rpm * self._cutting_sign < 0:
            values["spindle"] = rpm * units.spindle_sign / units.shown_as("spindle")[1]
        return values

    def feed_attributes(self, technology: Entity, feed: float, faster: float = 1.0) -> Attributes:
        """Those that it uses, or both if it states both. Its speed is about to be multiplied by `faster`."""
        rpm, values = abs(read_technology(self.operation, technology).rpm or 0.0) * faster, {}
        if rpm and stated_number(technology, "feedrate_per_tooth"):
            values["feedrate_per_tooth"] = feed / rpm / (teeth_of(self.tool) or USUAL_TEETH)
        if not values or stated_number(technology, "feedrate"):
            values["feedrate"] = self._feedrate(technology, feed, rpm)
        return values

    def _feedrate(self, technology: Entity, feed: float, rpm: float) -> float:
        units = technology.programme.units
        if factor := FACTORS["feed"][units.feed]:
            return feed / factor
        by_turn = units.feed == "mm/rev" or (
            units.feed == PER_CUT and self.operation.is_a("drilling_type_operation")
        )
        per_cut = feed / rpm / (1 if by_turn else teeth_of(self.tool) or USUAL_TEETH) if rpm else math.inf
        # Such a file's large feeds are read as mm/min.
        by_minute = [units.unit_of("feed", each) == "mm/min" for each in (feed, per_cut)]
        was_by_minute = units.unit_of("feed", stated_number(technology, "feedrate")) == "mm/min"
        if by_minute[0] and (was_by_minute or by_minute[1]):
            return feed
        if by_minute[1]:
            raise EditError("this file gives feeds for each tooth or turn; enter a spindle speed first")
        return per_cut

    @property
    def _cutting_sign(self) -> int:
        return 1 if hand_of(self.tool) == "left" else -1

    def _pitch(self) -> float:
        if not self.is_tap:
            return 0.0
        given = self.operation.programme.tool_values.get(self.tool.number, {}) if self.tool else {}
        return tapping_pitch(self.operation) or float(given.get("pitch") or 0.0)


def _commonest(counts: Counter[float]) -> float:
    return max(filter(None, counts), key=lambda each: (counts[each], abs(each)), default=0.0)


def _cutting_technologies(operation: Entity) -> list[Entity]:
    """One for each toolpath that cuts. Leads and links count only where there is nothing else."""
    paths = [each for each in paths_of(operation) if not each.is_a("feedstop")]
    paths = [each for each in paths if str(each.value("its_speed")) != "rapid"]
    paths = [each for each in paths if str(each.value("its_type")) == "trajectory_path"] or paths
    usual = operation.get("its_technology")
    found = [each.get("its_technology") or usual for each in paths] or [usual]
    return [each for each in found if each]


def stepover_of(operation: Entity) -> float | None:
    """The narrower of what the overlap and the radial depth allow, as the passes are laid."""
    if operation.is_a("freeform_operation"):
        return stated_number(operation.get("its_machining_strategy"), "stepover")
    radial = max(stated_number(operation, "radial_cutting_depth") or 0.0, 0.0)
    return min(filter(None, (radial, _by_overlap(operation))), default=None)


def stepover_attributes(operation: Entity, stepover: float) -> tuple[Attributes, Attributes]:
    """Those of the operation, and those of its strategy."""
    if operation.is_a("freeform_operation"):
        return {}, {"stepover": stepover}
    if not (diameter := diameter_of(operation.get("its_tool"))):
        raise EditError(f"stepover cannot be set. {NO_DIAMETER}")
    if not _NARROWEST * diameter <= stepover <= diameter:
        least, most = (format_number(each, 3) for each in (_NARROWEST * diameter, diameter))
        raise EditError(f"stepover must be from {least} mm to the tool's diameter, {most} mm")
    strategy = operation.get("its_machining_strategy")
    old = strategy.value("overlap") if strategy else None
    own = {"radial_cutting_depth": stepover} if "radial_cutting_depth" in operation.slots else {}
    # The overlap is left alone where it can be, since its unit is guessed from its size.
    if own and stepover <= (_by_overlap(operation) or 0.0):
        return own, {}
    share, unit = 1 - stepover / diameter, operation.programme.units.overlap
    if unit == EITHER:
        as_fraction = share < 0.0101 or (isinstance(old, float) and 0 < old < 1)
        unit = "fraction" if as_fraction else "percent"
    return own, {"overlap": share * {"mm": diameter, "percent": 100.0, "fraction": 1.0}[unit]}


def _by_overlap(operation: Entity) -> float | None:
    overlap, diameter = overlap_of(operation), diameter_of(operation.get("its_tool"))
    if overlap is None or not 0 <= overlap <= 1 - _NARROWEST:
        overlap = Plan().overlap
    return diameter * (1 - overlap) if diameter else None
