"""The values that a handle stands for while it is dragged: snapped, and within the fields' limits."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from kerfline.model.dimensions.explanation import Stop
from kerfline.model.dimensions.handles import Handle, HandleAxis
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.node import Node

_STEP_PIXELS = 3.0
"""A round step is at least this long on the screen."""
_REACH_PIXELS = 4.0
"""How near to a stop a handle snaps to it."""
_DECIMALS = 4


@dataclass(frozen=True, eq=False)
class Dragged:
    point: Floats
    """Where the handle is."""
    changes: tuple[float, ...]
    """For each of its axes."""
    values: dict[str, Any]
    """Of the fields that differ from when the drag began."""
    stops: tuple[tuple[Stop, Floats], ...] = ()
    """What it has snapped to, each with the point that it is level with."""


def round_step(least: float) -> float:
    """The first of … 0.1, 0.5, 1, 5, 10 … that is no smaller."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(step for step in (power, 5 * power, 10 * power) if step >= least)


class Drag:
    """Handle, stops and rays are all in the same coordinates."""

    def __init__(self, handle: Handle, node: Node, stops: Mapping[Stop, Floats]) -> None:
        self.handle, self.node, self._stops = handle, node, stops
        self.now = Dragged(handle.point, (0.0,) * len(handle.axes), {})

    def towards(self, start: Floats, along: Floats, pixel: float, snapping: bool = True) -> Dragged:
        """Brings the handle as near to a ray as it can go. `pixel` is a pixel's size there, in mm."""
        handle, node = self.handle, self.node
        changes, stops, values = [], [], dict[str, Any]()
        for axis, wanted in zip(handle.axes, self._changes(start, along), strict=True):
            old, fine = axis.value(node), pixel / length(axis.motion)
            step = round_step(fine * _STEP_PIXELS if snapping else fine / 10)
            # A move goes by round distances, and a size to round figures.
            base = old if handle.moves else 0.0
            value = base + step * round((old + wanted - base) / step)
            if snapping and abs(wanted) < min(step / 2, fine * _REACH_PIXELS):
                value = old
            stop = self._stop(axis, wanted, fine * _REACH_PIXELS) if snapping else None
            if stop and (value != old or abs(stop[0]) < abs(wanted)):
                value = old + stop[0]
            if abs(value - old) > 10**-_DECIMALS:
                value = self._limited(axis, round(value, _DECIMALS), step)
            else:
                value = old
            if stop and abs(value - old - stop[0]) <= 10**-_DECIMALS:
                stops.append(stop[1:])
            changes.append(value - old)
            if value != old and axis.index is None:
                values[axis.field] = value
            elif value != old:
                vector = values.get(axis.field, node[axis.field])
                values[axis.field] = tuple(value if at == axis.index else v for at, v in enumerate(vector))
        self.now = Dragged(self._point(changes), tuple(changes), values, tuple(stops))
        return self.now

    def _changes(self, start: Floats, along: Floats) -> list[float]:
        handle, arc = self.handle, self.handle.arc
        origin = arc.centre if arc else handle.point
        ways = [arc.first, arc.square] if arc else [axis.motion for axis in handle.axes]
        shares = np.linalg.lstsq(np.column_stack([*ways, along]), start - origin)[0][:-1]
        if arc is None:
            return [float(each) for each in shares]
        last = self.now.changes[0]
        turn = math.degrees(math.atan2(shares[1], shares[0])) - arc.degrees
        return [last + (turn - last + 180) % 360 - 180]

    def _point(self, changes: list[float]) -> Floats:
        if arc := self.handle.arc:
            return replace(arc, degrees=arc.degrees + changes[0]).contact
        return self.handle.point + np.array(changes) @ [axis.motion for axis in self.handle.axes]

    def _stop(self, axis: HandleAxis, wanted: float, reach: float) -> tuple[float, Stop, Floats] | None:
        """The change that makes the handle level with the nearest stop, if one is within reach."""
        if self.handle.arc:
            return None
        found = []
        for kind, points in self._stops.items():
            changes = (points - self.handle.point) @ axis.motion / (axis.motion @ axis.motion)
            if kind is Stop.EDGE and len(np.unique(changes.round(3))) > 2:
                return None  # It runs askew to the piece, so nothing is level with it.
            for at in np.flatnonzero(np.abs(changes - wanted) <= reach):
                gaps = round(abs(changes[at] - wanted), 6), length(points[at] - self.now.point)
                found.append((gaps, float(changes[at]), kind, points[at]))
        return min(found, key=lambda each: each[0])[1:] if found else None

    def _limited(self, axis: HandleAxis, value: float, step: float) -> float:
        field, old = self.node.declared[axis.field], axis.value(self.node)
        above = field.above
        is_size = not (self.handle.moves or self.handle.arc or axis.index is not None)
        if above is None and not field.minimum and is_size and old > 0:
            above = 0.0  # At nought the cut would be gone, and its handle with it.
        if above is not None and value <= above:
            value = min(above + step, old)
        if field.minimum is not None:
            value = max(value, field.minimum)
        return value if field.maximum is None else min(value, field.maximum)
