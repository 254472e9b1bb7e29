"""A milling operation's attributes as a plan, with our choices for those that it leaves to the controller."""

from dataclasses import replace

import numpy as np

from kerfline.model.cam.milling.leads import USUAL_ANGLE
from kerfline.model.cam.milling.plan import EntryKind, Lead, Pattern, Plan
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Z
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features import transforms_of
from kerfline.model.stepnc.geometry import stock
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.nouns import noun
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.technology import overlap_of
from kerfline.model.stepnc.tools import hand_of

NOT_HONOURED = "not-honoured"

_PATTERNS = {
    "unidirectional": Pattern.ONE_WAY,
    "bidirectional": Pattern.ZIGZAG,
    "bidirectional_contour": Pattern.ZIGZAG,
    "contour_bidirectional": Pattern.WALLS_THEN_ZIGZAG,
    "contour_parallel": Pattern.CONTOURS,
    "contour_spiral": Pattern.SPIRAL,
    "center_milling": Pattern.CENTRE,
}
_LEADS = {
    "plunge_ramp": (EntryKind.RAMP, None),
    "plunge_helix": (EntryKind.HELIX, "radius"),
    "plunge_zigzag": (EntryKind.ZIGZAG, "width"),
    "ap_retract_angle": (EntryKind.STRAIGHT, "travel_length"),
    "ap_retract_tangent": (EntryKind.TANGENT, "radius"),
}
_ROUGHING = ("plane_rough_milling", "side_rough_milling", "bottom_and_side_rough_milling")
_MOST_OVERLAP = 0.99


def plan_of(operation: Entity, feature: Entity, remarks: Remarks) -> Plan:
    start = operation.point("start_point") if operation.get("start_point") else None
    plan = Plan(
        finishing=not operation.is_a(*_ROUGHING),
        floor=not operation.is_a("side_milling"),
        walls=operation.is_a("side_milling", "bottom_and_side_milling"),
        axial_depth=_depth_of_cut(operation, "axial_cutting_depth", remarks),
        radial_depth=_depth_of_cut(operation, "radial_cutting_depth", remarks),
        side_allowance=_length(operation, "allowance_side", remarks),
        bottom_allowance=_length(operation, "allowance_bottom", remarks),
        overcut=_length(operation, "overcut_length", remarks),
        through=stock.goes_through(feature),
        wall_on_left=is_right_handed(operation),
        approach=_lead(operation, feature, "approach", remarks) or Lead(),
        retract=_lead(operation, feature, "retract", remarks) or Lead(EntryKind.PLUNGE),
        start=None if start is None else complex(start[0], start[1]),
    )
    if operation.is_a("freeform_operation"):
        remarks.warn(
            NOT_HONOURED, "The free-form operation has no toolpath or strategy; it is milled in level layers."
        )
    elif strategy := operation.get("its_machining_strategy"):
        return _by_strategy(plan, operation, strategy, remarks)
    # Strokes suit a face, which has no wall to follow.
    return replace(plan, pattern=Pattern.ZIGZAG) if operation.is_a("plane_milling") else plan


def is_right_handed(operation: Entity) -> bool:
    return hand_of(operation.get("its_tool")) != "left"


def _length(operation: Entity, name: str, remarks: Remarks) -> float:
    if (value := operation.real(name, 0.0)) < 0:
        remarks.warn(NOT_HONOURED, f"The {noun(name)} is negative, and is taken as not given.")
    return max(value, 0.0)


def _depth_of_cut(operation: Entity, name: str, remarks: Remarks) -> float | None:
    if operation.real(name, 1.0) == 0:
        remarks.warn(NOT_HONOURED, f"The {noun(name)} is 0, and is taken as not given.")
    return _length(operation, name, remarks) or None


def _by_strategy(plan: Plan, operation: Entity, strategy: Entity, remarks: Remarks) -> Plan:
    if strategy.is_a("explicit"):
        raise GeometryError("its strategy is explicit, but it has no toolpath")
    pattern = next((each for kind, each in _PATTERNS.items() if strategy.is_a(kind)), None)
    if pattern is None:
        remarks.warn(NOT_HONOURED, f"The strategy {strategy.noun} is not known; contour-parallel is used.")
        return plan
    overlap = overlap_of(operation)
    if overlap is not None and not 0 <= overlap <= _MOST_OVERLAP:
        remarks.warn(NOT_HONOURED, f"An overlap of {overlap:.0%} cannot be cut; {plan.overlap:.0%} is used.")
        overlap = None
    link = strategy.value("its_stroke_connection_strategy")
    if link in ("degouge", "loop_back"):
        remarks.warn(NOT_HONOURED, f"The strokes are joined by straight lines, not by {noun(str(link))}.")
    plan = replace(
        plan,
        pattern=pattern,
        overlap=plan.overlap if overlap is None else overlap,
        single_layer=not plan.finishing and not strategy.flag("allow_multiple_passes", True),
        lift_between_strokes=link == "lift_shift_plunge",
        direction=_direction(strategy, remarks),
    )
    return _with_senses(plan, strategy)


def _with_senses(plan: Plan, strategy: Entity) -> Plan:
    mode = strategy.value("cutmode") or strategy.value("spiral_cutmode")
    rotation = strategy.value("rotation_direction")
    # Clockwise round a pocket, the wall is on the left.
    left = rotation == "cw" if rotation and not mode else plan.wall_on_left != (mode == "climb")
    one_way = plan.pattern is Pattern.ONE_WAY
    return replace(
        plan,
        wall_on_left=left,
        outside_in=bool(rotation) and left != (rotation == "cw"),
        step_left=left if one_way else strategy.value("stepover_direction") != "right",
    )


def _direction(strategy: Entity, remarks: Remarks) -> complex:
    if strategy.value("feed_direction") is None:
        return 1
    try:
        if abs(direction := complex(*strategy.direction("feed_direction")[:2])) > 1e-6:
            return direction / abs(direction)
        cause = "it lies along the tool's axis"
    except GeometryError as fault:
        cause = str(fault)
    remarks.warn(NOT_HONOURED, f"The strokes run along X, and not in the feed direction: {cause}.")
    return 1


def _lead(operation: Entity, feature: Entity, name: str, remarks: Remarks) -> Lead | None:
    try:
        if (strategy := operation.optional(name, "approach_retract_strategy")) is None:
            return None
        if strategy.get("tool_orientation") and _is_tilted(strategy.direction("tool_orientation"), feature):
            remarks.warn(NOT_HONOURED, f"The tool is not tilted for its {noun(name)}.")
        return _along_path(strategy, name, remarks) if strategy.is_a("along_path") else _shaped(strategy)
    except GeometryError as fault:
        remarks.warn(NOT_HONOURED, f"The {noun(name)} is our own choice: {fault}.")
        return None


def _is_tilted(direction: Floats, feature: Entity) -> bool:
    """Files give the feature's own axis in its coordinates, and in the workpiece's."""
    axes = [Z, *transforms_of(feature)[:, :3, 2]]
    return all(abs(direction @ axis) < 1 - 1e-6 for axis in axes)


def _shaped(strategy: Entity) -> Lead:
    kind, size = _LEADS.get(strategy.kind, (EntryKind.PLUNGE, None))
    angle = strategy.angle("angle") if "angle" in strategy.slots else USUAL_ANGLE
    if not 0 <= angle <= 90 or (angle < 0.01 and kind is not EntryKind.STRAIGHT):
        raise GeometryError(f"{strategy} cannot descend at {angle:g}°")
    if angle > 89.99 and kind is not EntryKind.STRAIGHT:
        return Lead(EntryKind.PLUNGE)
    return Lead(kind, angle, strategy.size(size) if size else 0.0)


def _along_path(strategy: Entity, name: str, remarks: Remarks) -> Lead:
    parts = []
    for path in strategy.need("path", "toolpath_list").each("its_list"):
        if not path.is_a("cutter_location_trajectory"):
            raise GeometryError(f"{path} is not a cutter location trajectory")
        points = track_of(path.need("basiccurve"), remarks).polyline()
        parts.append(points if path.flag("its_direction", True) else points[::-1])
    if not parts:
        raise GeometryError(f"{strategy} has no path")
    points = np.vstack(parts)[:: 1 if name == "approach" else -1]
    return Lead(EntryKind.PATH, points=np.vstack([points, np.zeros(3)]))
