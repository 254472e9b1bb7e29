"""The volume that a feature removes, at each of its places in the workpiece."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.curves import CHORD_TOLERANCE, segments_of
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import box_corners, transformed
from kerfline.model.scene import Lines, Stroke
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.patterns import MAX_TRIANGLES
from kerfline.model.stepnc.geometry import stock

_INSIDE = 1e-4
"""How far from its top or bottom a volume's section is taken."""


@dataclass(frozen=True, eq=False)
class FeatureVolume:
    feature: Entity
    local: solids.Solid
    transforms: Floats
    """From the feature's coordinates to its workpiece's, for each copy that patterns make of it."""
    outlined: bool = False
    """Whether it has too many copies to be cut from the stock. Nothing may then ask for its `solid`."""

    @cached_property
    def solid(self) -> solids.Solid:
        return self._everywhere(self.local)

    @cached_property
    def mesh(self) -> Mesh:
        return solids.to_mesh(self.solid)

    @property
    def extent(self) -> solids.Solid:
        """A solid with the bounds of all copies."""
        if not self.outlined:
            return self.solid
        corners = self.at_each_copy(box_corners(*solids.bounds(self.local)))
        return solids.box(corners.min(axis=(0, 1)), corners.max(axis=(0, 1)))

    @property
    def mouth(self) -> tuple[solids.Region, float]:
        """The highest section, and its height."""
        top = float(solids.bounds(self.local)[1, 2])
        return self.local.slice(top - _INSIDE), top

    @property
    def foot(self) -> tuple[solids.Region, float]:
        """The lowest section, and its height."""
        bottom = float(solids.bounds(self.local)[0, 2])
        return self.local.slice(bottom + _INSIDE), bottom

    def outlines(self, placement: Floats) -> Lines:
        """Round the mouth of each copy. `placement` is that of the workpiece in the scene."""
        area, top = self.mouth
        rings = area.simplify(CHORD_TOLERANCE).to_polygons() or self.local.project().to_polygons()
        plan = np.concatenate([segments_of(np.vstack([ring, ring[0]])) for ring in rings]).reshape(-1, 2)
        ends = self.at_each_copy(np.insert(plan, 2, top, axis=1)).reshape(-1, 2, 3)
        return Lines(transformed(placement, ends), Stroke.ALERT, (self.feature.path,))

    def at_each_copy(self, points: Floats) -> Floats:
        """(n, 3) points of the feature as (copies, n, 3) points of the workpiece."""
        return points @ self.transforms[:, :3, :3].transpose(0, 2, 1) + self.transforms[:, np.newaxis, :3, 3]

    def in_inferred_stock(self, reach: float) -> solids.Solid:
        """The volume, carried on where a guess at the stock would leave a roof."""
        parts = [self.solid]
        if self.feature.is_a(*stock.OPEN_SIDED):
            area, top = self.mouth
            parts.append(self._everywhere(solids.prism(area, top - _INSIDE, top + reach)))
        return solids.union(parts)

    def _everywhere(self, solid: solids.Solid) -> solids.Solid:
        return solids.union(solids.placed(solid, transform) for transform in self.transforms)


def too_many(cuts: Collection[FeatureVolume]) -> list[FeatureVolume]:
    """Those that must be left out, the largest first, for the copies of the others to be cut in seconds."""
    costs = {cut: (len(cut.transforms) - 1) * cut.local.num_tri() for cut in cuts if len(cut.transforms) > 1}
    left_out = []
    while sum(costs.values()) > MAX_TRIANGLES:
        left_out.append(max(costs, key=costs.__getitem__))
        del costs[left_out[-1]]
    return left_out
