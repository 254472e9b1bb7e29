"""A sketch on a reference side, and the table of what draws each kind of node."""

from collections.abc import Callable

from kerfline.model.btlx.solids.reference_side import Side, reference_point, sense
from kerfline.model.dimensions.sketch import Sketch
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z, vector
from kerfline.model.node import Node


class SideSketch(Sketch):
    def __init__(self, node: Node, side: Side, parent: Node) -> None:
        super().__init__(node)
        self.side, self.parent = side.under(node), parent

    @property
    def forward(self) -> Floats:
        """Away from the end that the processing faces."""
        return sense(self.node) * X if "Orientation" in self.node.declared else X

    def start(self, on_cut: bool = True) -> Floats:
        """Draws StartX, StartY and StartDepth, and returns the reference point."""
        point = reference_point(self.node)
        self.length("StartX", ORIGIN, X, point, on_cut)
        self.length("StartY", point[0] * X, Y, point, on_cut)
        self.depth("StartDepth", point, on_cut)
        return point

    def depth(self, name: str, place: Floats, on_cut: bool = True) -> None:
        """From the reference side straight down, at a place seen on that side."""
        self.length(name, vector(place[0], place[1], 0), -Z, on_cut=on_cut)

    def in_section(self, point: Floats | tuple[float, float], y: float = 0) -> Floats:
        """For a point (x from StartX, depth) of a cut that runs right across."""
        return vector(self.node["StartX"], y, -point[1]) + point[0] * self.forward

    def heading(self, direction: Floats) -> Floats:
        """For a direction in that section."""
        return float(direction[0]) * self.forward - float(direction[1]) * Z

    def limited(self, *faces: str) -> bool:
        return all(self.node.get(f"FaceLimited{face}") is not False for face in faces)


Drawer = Callable[[SideSketch, Node], None]
DRAWERS: dict[str, Drawer] = {}


def draws(*kinds: str) -> Callable[[Drawer], Drawer]:
    def register(drawer: Drawer) -> Drawer:
        DRAWERS.update(dict.fromkeys(kinds, drawer))
        return drawer

    return register
