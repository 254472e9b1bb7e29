"""Sets out a node's dimensions. Each takes its size from its field, so the caller gives only its place."""

from kerfline.model.dimensions.explanation import Angle, Dimension, Length
from kerfline.model.geometry.arrays import Floats
from kerfline.model.node import Node


class Sketch:
    """Directions are of length one. A field without a value is passed over."""

    def __init__(self, node: Node) -> None:
        self.node = node
        self.dimensions: dict[str, Dimension] = {}

    def length(
        self, name: str, start: Floats, along: Floats, target: Floats | None = None, on_cut: bool = True
    ) -> None:
        if (value := self.node.get(name)) is not None:
            end = start + value * along
            self.dimensions[name] = Length(start, end, end if target is None else target, on_cut)

    def length_to(self, name: str, end: Floats, along: Floats, on_cut: bool = True) -> None:
        self.length(name, end - (self.node.get(name) or 0) * along, along, on_cut=on_cut)

    def centred(self, name: str, middle: Floats, along: Floats, on_cut: bool = True) -> None:
        self.length(name, middle - (self.node.get(name) or 0) / 2 * along, along, on_cut=on_cut)

    def angle(
        self,
        name: str,
        centre: Floats,
        first: Floats,
        square: Floats,
        on_cut: bool = True,
        radius: float | None = None,
    ) -> None:
        if (value := self.node.get(name)) is not None:
            self.dimensions[name] = Angle(centre, first, square, value, radius, on_cut)

    def omit(self, *names: str) -> None:
        for name in names:
            self.dimensions.pop(name, None)

    def placed(self, matrix: Floats) -> dict[str, Dimension]:
        return {name: each.placed(matrix) for name, each in self.dimensions.items()}
