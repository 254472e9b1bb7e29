"""Parameters that many features share, read as real files write them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, TOLERANCE, Floats, Z, floats, length, vector
from kerfline.model.geometry.transforms import box_corners
from kerfline.model.naming import with_article
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.remarks import Remarks


@dataclass(frozen=True, eq=False)
class Floor:
    """A plane under a feature, in the feature's coordinates."""

    point: Floats
    normal: Floats
    """Of length one, and upwards."""

    @classmethod
    def at(cls, depth: float) -> "Floor":
        return cls(vector(0, 0, -depth), Z)

    @property
    def level(self) -> bool:
        return length(self.normal[:2]) < 1e-9

    def depths(self, points: ArrayLike) -> Floats:
        """How far it lies below z = 0 at each of (n, 2) or (n, 3) points."""
        across = (floats(points)[:, :2] - self.point[:2]) @ self.normal[:2]
        return floats(across / self.normal[2] - self.point[2])

    def cut(self, build: Callable[[float], solids.Solid]) -> solids.Solid:
        """`build` gives a solid with a level floor at any depth. The result ends on this floor instead."""
        solid = build(-float(self.point[2]))
        if self.level or solid.is_empty():
            return solid
        deepest = float(self.depths(box_corners(*solids.bounds(solid))).max())
        return solids.trimmed(build(deepest + 1), [(self.point, self.normal)])

    def sheared(self, solid: solids.Solid, depth: float) -> solids.Solid:
        """A solid whose level floor lies at `depth`, sheared onto this floor and cut off at z = 0."""
        shear = np.eye(4)
        shear[2, :2], shear[2, 3] = -self.normal[:2] / self.normal[2], depth - self.depths([ORIGIN])[0]
        return solids.trimmed(solids.placed(solid, shear), [(ORIGIN, -Z)])


def floor_of(feature: Entity, remarks: Remarks) -> Floor:
    """The depth plane, level or inclined."""
    surface = feature.need("depth", "elementary_surface", "toleranced_length_measure")
    if surface.is_a("toleranced_length_measure"):
        remarks.guessed("The depth is a length, not a plane; it is measured down from the feature's origin.")
        return Floor.at(feature.size("depth"))
    floor = plane_of(surface, feature, remarks)
    if floor.point[2] > -TOLERANCE and floor.level:
        raise GeometryError("its depth plane does not lie below its origin")
    # An inclined plane may be given by any of its points, but callers want one that is under the feature.
    if floor.point[2] > -TOLERANCE:
        downhill = np.append(floor.normal[:2], -(floor.normal[:2] @ floor.normal[:2]) / floor.normal[2])
        depth = max(1.0, float(floor.depths([ORIGIN])[0]))
        return Floor(floor.point - downhill * (floor.point[2] + depth) / downhill[2], floor.normal)
    return floor


def plane_of(surface: Entity, feature: Entity, remarks: Remarks) -> Floor:
    if not surface.is_plane:
        raise GeometryError(f"{with_article(surface.noun)} is not supported as its floor")
    placement = surface.need("position", "placement")
    normal = Z if placement.value("axis") is None else placement.direction("axis")
    if length(normal[:2]) < 1e-6:
        normal = Z
    elif abs(normal @ feature.transform("feature_placement")[:3, 2]) > 1 - 1e-9:
        remarks.guessed("The depth plane's normal is given in workpiece coordinates; the floor is level.")
        normal = Z
    elif abs(normal[2]) < 1e-3:
        remarks.guessed("The depth plane stands upright; the floor is drawn level, through its origin.")
        normal = Z
    return Floor(placement.point("location"), normal * np.sign(normal[2]))


def depth_of(feature: Entity, remarks: Remarks) -> float:
    """How far the floor lies below the feature's origin, for shapes whose floor cannot be inclined."""
    floor = floor_of(feature, remarks)
    if not floor.level:
        remarks.not_drawn("The tilt of the depth plane", "the floor is level, through the plane's origin")
    return -float(floor.point[2])


def own_transform(part: Entity, feature: Entity, remarks: Remarks) -> Floats:
    """The placement of a profile or path within its feature."""
    transform = part.transform("placement")
    origin, outer = transform[:3, 3], feature.transform("feature_placement")[:3, 3]
    lifted = abs(origin[2]) > TOLERANCE
    # The height alone still tells once the feature has been moved sideways.
    if length(origin - outer) < TOLERANCE < length(origin) or (
        lifted and abs(origin[2] - outer[2]) < TOLERANCE
    ):
        remarks.guessed(f"The placement of the {part.noun} repeats the feature's, and is ignored.")
        return np.eye(4)
    if abs(transform[2, 2]) < 1 - 1e-9:
        raise GeometryError(f"its {part.noun} does not lie in the feature's xy plane")
    if lifted:
        remarks.guessed(f"The {part.noun} lies off the feature's xy plane, and is projected onto it.")
    return transform
