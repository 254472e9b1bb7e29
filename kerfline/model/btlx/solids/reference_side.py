"""The reference side that a processing is measured on, and what a processing does there.

In a side's coordinates x runs along the part, y away from the reference edge, and the wood lies at z < 0.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from kerfline.model.btlx.schema.declaration import Version
from kerfline.model.btlx.solids.turned_blank import TurnedBlank
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, X, Y, Z, length, plain_unit, vector
from kerfline.model.geometry.bores import Bore
from kerfline.model.geometry.solids import Plane, Solid
from kerfline.model.geometry.transforms import inverse, transform, transformed
from kerfline.model.node import Node
from kerfline.model.scene import Stroke

MARGIN = 1.0
"""How far, in mm, a cut that runs out reaches past the blank."""
_UNIT_SIDES = {
    1: transform((0, 0, 0), X, Z),
    2: transform((0, 1, 0), X, -Y),
    3: transform((0, 1, 1), X, -Z),
    4: transform((0, 0, 1), X, Y),
    5: transform((0, 0, 0), Z, Y),
    6: transform((1, 1, 0), Z, -Y),
}


def side_transform(number: int, size: Floats) -> Floats:
    """Sides 1 to 6 in part coordinates, where the blank's `size` is (Length, Height, Width)."""
    matrix = _UNIT_SIDES[number].copy()
    matrix[:3, 3] *= size
    return matrix


@dataclass(frozen=True, eq=False)
class Side:
    """All that a processing's function may depend on, besides its own parameters."""

    low: Floats
    high: Floats
    """The corners of the box around the blank, in the side's coordinates."""
    version: Version
    machine: Mapping[str, Any]
    """The document's options, among them the sizes that the standard leaves to the machine."""
    grain: Floats = field(default_factory=lambda: X)
    """The direction of the fibres, in the side's coordinates."""
    user_plane: bool = False
    """It is none of the six sides, but the file's own plane or that of an insertion."""
    turned: TurnedBlank | None = None
    """The blank, if it does not fill that box."""
    station: float = 0.0
    """The x at which a turned blank is measured."""

    def at(self, x: float) -> "Side":
        return replace(self, station=x) if self.turned else self

    def under(self, node: Node) -> "Side":
        """As measured at a processing's StartX."""
        return self.at(node.get("StartX") or 0) if self.turned else self

    @property
    def edges(self) -> tuple[float, float]:
        """The y of the blank's near and far flank."""
        if self.turned:
            return self.turned.crossing(self.station * X, Y)
        return float(self.low[1]), float(self.high[1])

    @property
    def width(self) -> float:
        """From the reference edge to the far flank."""
        return self.edges[1]

    @property
    def middle(self) -> float:
        return sum(self.edges) / 2

    @property
    def thickness(self) -> float:
        """From the plane down to the far face, midway between the flanks."""
        if self.turned:
            return self.turned.crossing(vector(self.station, self.middle, 0), -Z)[1]
        return float(-self.low[2])

    @property
    def blank(self) -> Solid:
        return self.turned.solid if self.turned else solids.box(self.low, self.high)

    def holds(self, point: Floats) -> bool:
        """Whether a point lies inside the blank."""
        if self.turned:
            return self.turned.holds(point)
        return bool(((self.low < point) & (point < self.high)).all())

    def squared(self) -> tuple[Floats, "Side"]:
        """The turn about z after which the box fits a turned blank closely, and the side after it."""
        assert self.turned
        turn = inverse(self.turned.lengthwise)
        corners = transformed(turn, self.turned.corners)
        return turn, Side(corners.min(axis=0), corners.max(axis=0), self.version, self.machine)

    @property
    def reach(self) -> float:
        """A distance that leads from anywhere near the blank, or from the origin, to outside it."""
        return length(self.high - self.low) + length(self.high + self.low) / 2 + 10 * MARGIN

    @cached_property
    def surroundings(self) -> Solid:
        """The blank with a margin: what stands in for all of space."""
        return solids.box(self.low - MARGIN, self.high + MARGIN)

    def space(self, *planes: Plane) -> Solid:
        """The room on that side of every plane to which its normal points."""
        low, high = (self.low - MARGIN).tolist(), (self.high + MARGIN).tolist()
        slanted = []
        for point, normal in planes:
            # A plane that is square to an axis only shortens the box, which costs far less than a cut.
            match [(axis, way) for axis, way in enumerate(plain_unit(normal)) if way]:
                case [(axis, 1)] if math.isfinite(point[axis]):
                    low[axis] = max(low[axis], point[axis])
                case [(axis, -1)] if math.isfinite(point[axis]):
                    high[axis] = min(high[axis], point[axis])
                case _:
                    slanted.append((point, normal))
        room = solids.box(low, high)
        return room if room.is_empty() else solids.trimmed(room, slanted)


@dataclass(frozen=True, eq=False)
class SurfaceMark:
    """Lines on the wood: (n, 2, 3) segments."""

    segments: Floats
    stroke: Stroke = Stroke.PEN


@dataclass(frozen=True, eq=False)
class Effect:
    """What a processing does. A function that only removes a solid may return just that."""

    removed: Solid | None = None
    marks: tuple[SurfaceMark, ...] = ()
    findings: tuple[Finding, ...] = ()
    """What was assumed or not drawn. The caller adds the path."""
    island: Solid | None = None
    """The piece that an outer contour cuts free. It is no other contour's waste."""
    offcut: bool = False
    """Most of `removed` is not machined, but drops away."""
    insertions: tuple[tuple[Node, Floats], ...] = ()
    """Further processings to carry out, each on a plane that is given in the side's coordinates."""
    bore: Bore | None = None
    """What `removed` is, if it is just a round hole."""
    waste_side: Floats | None = None
    """If `removed` is just a kerf beside the stated face: that face's normal towards the blade."""
    edging: bool = False
    """It is a contour that goes through, and so may just trace the blank's edge."""


def sense(node: Node) -> int:
    """+1 for Orientation start, -1 for end, which mirrors it in x."""
    return -1 if node["Orientation"] == "end" else 1


def position_of(node: Node) -> Floats:
    """The transform of a node that has a Position."""
    vectors = [node[name] for name in ("ReferencePoint", "XVector", "YVector")]
    if None in vectors:
        raise GeometryError("its position is not complete")
    matrix = _turn(*vectors[1:]).copy()
    matrix[:3, 3] = vectors[0]
    return matrix


@lru_cache(maxsize=1024)
def _turn(x: tuple[float, ...], y: tuple[float, ...]) -> Floats:
    """A building has thousands of positions, and few directions."""
    return transform(x=x, y=y)


def reference_point(node: Node) -> Floats:
    return vector(node["StartX"], node.get("StartY") or 0, -(node.get("StartDepth") or 0))
