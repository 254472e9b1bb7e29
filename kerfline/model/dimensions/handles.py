"""The points by which a node's dimensions are dragged."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.dimensions.explanation import Angle, Dimension, Explanation, Length, Position
from kerfline.model.geometry.arrays import Floats, length
from kerfline.model.geometry.transforms import transformed
from kerfline.model.node import Node

_MOST_MAIN, _FEW = 8, 3
_TRIAL = 0.5
"""In mm: how much a length is changed to see how its ends move."""
_STILL = 0.05
"""An end that moves by less than this share of a change is no use as a handle."""


@dataclass(frozen=True, eq=False)
class HandleAxis:
    """One number that a handle changes."""

    field: str
    motion: Floats
    """How far the handle moves when the number grows by one."""
    index: int | None = None
    """The number's place, if the field is a vector."""

    def value(self, node: Node) -> float:
        return float(node[self.field] if self.index is None else node[self.field][self.index])


@dataclass(frozen=True, eq=False)
class Handle:
    """It slides along one axis, or in the plane of two, or turns on the arc of an angle."""

    point: Floats
    axes: tuple[HandleAxis, ...]
    moves: bool = False
    """Whether it moves the node, and does not resize it."""
    arc: Angle | None = None

    @property
    def fields(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(axis.field for axis in self.axes))

    def placed(self, matrix: Floats) -> "Handle":
        axes = tuple(replace(axis, motion=matrix[:3, :3] @ axis.motion) for axis in self.axes)
        return Handle(transformed(matrix, self.point), axes, self.moves, self.arc and self.arc.placed(matrix))


def main_dimensions(explanation: Explanation, node: Node) -> list[str]:
    """The fields to show together. Lengths of nought and right angles would only crowd the others."""
    sizes, square, points = list[str](), list[str](), list[str]()
    for name, dimension in explanation.dimensions.items():
        match dimension:
            case Length() if dimension.size > 1e-9:
                sizes.append(name)
            case Position():
                points.append(name)
    for name, dimension in explanation.dimensions.items():
        if isinstance(dimension, Angle):
            (sizes if dimension.degrees % 90 else square).append(name)
    shown = [*(points if len(points) < _FEW else points[:1]), *sizes]
    return [*shown, *square[: max(0, _FEW - len(shown))]][:_MOST_MAIN]


def handles_of(
    explanation: Explanation, node: Node, shown: Sequence[str], arc_radius: Callable[[Angle], float]
) -> list[Handle]:
    """Those that move the node come first. Of its sizes, only the `shown` have one."""
    found = _handles(explanation, node, shown, arc_radius)
    free = (each for each in found if not any(node.declared[name].read_only for name in each.fields))
    return sorted(free, key=lambda each: not each.moves)


def with_motions(
    node: Node, draw: Callable[[Node], Mapping[str, Dimension]], dimensions: Mapping[str, Dimension]
) -> dict[str, Dimension]:
    """Finds how the ends of each length move, by drawing the node again with that length changed."""
    found = dict(dimensions)
    for name, old in dimensions.items():
        if isinstance(old, Length):
            trials = ({**node.stated, name: node[name] + by} for by in (_TRIAL, 2 * _TRIAL))
            near, far = (draw(replace(node, stated=each)).get(name) for each in trials)
            if isinstance(near, Length) and isinstance(far, Length):
                found[name] = replace(old, motions=_motions(old, near, far))
    return found


def _motions(*lengths: Length) -> Floats:
    first, second = np.diff([(each.start, each.end) for each in lengths], axis=0) / _TRIAL
    if np.allclose(first, second, atol=1e-3):
        return np.array(first)
    # It also drifts sideways, and unevenly, so the handle keeps to the dimension's own line.
    along = first[1] - first[0]
    return np.outer(first @ along, along) / max(float(along @ along), 1e-12)


def _handles(
    explanation: Explanation, node: Node, shown: Sequence[str], arc_radius: Callable[[Angle], float]
) -> Iterator[Handle]:
    locating: list[HandleAxis] = []
    for name, dimension in explanation.dimensions.items():
        moves = name in explanation.locating
        match dimension:
            case Length() if dimension.motions is not None and (moves or name in shown):
                at_start, at_end = map(length, dimension.motions)
                end = int(at_end > at_start - 1e-6)
                if max(at_start, at_end) > _STILL:
                    axis = HandleAxis(name, dimension.motions[end])
                    locating += [axis] * moves
                    point = (dimension.start, dimension.end)[end]
                    yield Handle(point, tuple(locating) if moves else (axis,), moves)
            case Position() if len(node[name]) > 1:
                # It stays in the face that the node is measured on.
                upright = int(np.abs(dimension.axes @ explanation.transform[:3, 2]).argmax())
                level = [at for at in range(len(node[name])) if at != upright]
                axes = tuple(HandleAxis(name, dimension.axes[at], at) for at in level)
                yield Handle(dimension.way[-1], axes, moves)
            case Angle() if name in shown:
                arc = replace(dimension, radius=dimension.radius or arc_radius(dimension))
                tangent = replace(arc, degrees=arc.degrees + 90).contact - arc.centre
                yield Handle(arc.contact, (HandleAxis(name, np.radians(tangent)),), arc=arc)
