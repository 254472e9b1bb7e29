"""A region projection: the patch of the stock that a closed curve is projected on, sunk along -z."""

import numpy as np

from kerfline.model.cam.track import GAP
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, length
from kerfline.model.geometry.transforms import inverse, transform_about, transformed
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.features.profiles.closed_profiles import enclosed
from kerfline.model.stepnc.features.profiles.open_areas import stock_around
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.remarks import Remarks

# The cut starts this far above the surface, so that rounding leaves no skin over it.
_OVERLAP = 1e-5


def region_projection(region: Entity, remarks: Remarks) -> solids.Solid:
    curve = track_of(region.need("proj_curve"), remarks).polyline()
    direction, depth = region.direction("proj_dir"), region.size("depth")
    if length(curve[-1] - curve[0]) > GAP:
        remarks.guessed("The projected curve is open; a straight line closes it.")
    if abs(direction[2]) < 1e-3:
        raise GeometryError("it is projected square to the direction of its depth")
    direction = -direction * np.sign(direction[2])
    blank = stock_around(region)
    if blank is None:
        remarks.guessed("No stock is given; the curve is projected on the region's xy plane.")
        return solids.prism(enclosed(curve - np.outer(curve[:, 2] / direction[2], direction)), -depth, 0)
    view = transform_about(ORIGIN, direction)
    near, far = solids.bounds(solids.placed(blank, inverse(view)))[:, 2]
    beam = solids.prism(enclosed(transformed(inverse(view), curve)), near - 1, far + 1)
    hit = solids.to_mesh(solids.placed(beam, view) ^ blank)
    patch = hit.triangles[(hit.normals @ direction < -1e-4) & (hit.normals[:, 2] > 1e-4)]
    if not len(patch):
        raise GeometryError("its projection misses the stock")
    return solids.swept(hit.points + np.array([0, 0, _OVERLAP]), patch[:, ::-1], (0, 0, -depth - _OVERLAP))


BUILDS = {"region_projection": region_projection}
