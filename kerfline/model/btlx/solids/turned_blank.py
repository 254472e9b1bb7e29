"""The blank as a plane sees it that is turned against the part, where the box around it is mostly air."""

from dataclasses import dataclass

import numpy as np

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Z
from kerfline.model.geometry.solids import Solid
from kerfline.model.geometry.transforms import box_corners, inverse, transform_about, transformed

_SQUARE = 1e-9


def is_turned(matrix: Floats) -> bool:
    """Whether any of a transform's axes is askew to its parent's."""
    return int(np.count_nonzero(np.abs(matrix[:3, :3]) > _SQUARE)) > 3


@dataclass(frozen=True, eq=False)
class TurnedBlank:
    """Points and directions are in the plane's coordinates."""

    plane: Floats
    """From those coordinates to the part's."""
    extent: Floats
    """(2, 3): the blank in the part's coordinates."""

    @property
    def corners(self) -> Floats:
        return transformed(inverse(self.plane), box_corners(*self.extent))

    @property
    def solid(self) -> Solid:
        return solids.placed(solids.box(*self.extent), inverse(self.plane))

    @property
    def lengthwise(self) -> Floats:
        """The plane's transform, turned about its z until x follows the blank's edge that looks longest."""
        edges = self.plane[:3, :3] * (1, 1, 0) * (self.extent[1] - self.extent[0])[:, np.newaxis]
        return transform_about((0, 0, 0), Z, edges[np.linalg.norm(edges, axis=1).argmax()])

    def holds(self, point: Floats) -> bool:
        inside = transformed(self.plane, point)
        return bool(((self.extent[0] < inside) & (inside < self.extent[1])).all())

    def crossing(self, point: Floats, direction: Floats) -> tuple[float, float]:
        """How far along a line it meets two opposite faces of the blank, which are taken to be endless.

        They are the long faces that it meets more squarely, or the ends if the way between those is shorter.
        """
        start, rates = transformed(self.plane, point), self.plane[:3, :3] @ direction
        steepness = np.abs(rates) / (self.extent[1] - self.extent[0])
        axis = 1 + int(np.abs(rates[1:]).argmax())
        axis = 0 if steepness[0] > steepness[axis] else axis
        near, far = sorted(((self.extent[:, axis] - start[axis]) / rates[axis]).tolist())
        return near, far
