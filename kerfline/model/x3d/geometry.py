"""The figure of any geometry node."""

from collections.abc import Callable, Mapping

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.x3d import primitives, sets, sweeps
from kerfline.model.x3d.drawable import FURTHEST, Drawable
from kerfline.model.x3d.item import X3dItem
from kerfline.model.x3d.node_types import SPLINES
from kerfline.model.x3d.splines import spline_of

_BUILDERS: Mapping[str, Callable[[X3dItem], Drawable]] = {
    "IndexedFaceSet": sets.face_set,
    **{f"{way}{kind}Set": sets.even_set for way in ("", "Indexed") for kind in ("Triangle", "Quad")},
    **{f"{way}Triangle{kind}Set": sets.strip_set for way in ("", "Indexed") for kind in ("Fan", "Strip")},
    "IndexedLineSet": sets.line_set,
    "LineSet": sets.line_set,
    "Box": primitives.box,
    "Sphere": primitives.sphere,
    "Cylinder": primitives.cylinder,
    "Cone": primitives.cone,
    "Rectangle2D": primitives.rectangle,
    "Circle2D": primitives.circle,
    "Arc2D": primitives.arc,
    "Disk2D": primitives.disk,
    "Polyline2D": primitives.polyline,
    "TriangleSet2D": primitives.flat_triangles,
    "Extrusion": sweeps.extrusion,
    "ElevationGrid": sweeps.elevation_grid,
}


def figure_of(item: X3dItem, weights: str) -> Drawable:
    """Raises `GeometryError`."""
    with np.errstate(all="ignore"):
        figure = spline_of(item, weights).figure() if item.kind in SPLINES else _BUILDERS[item.kind](item)
    if not all((np.abs(each) < FURTHEST).all() for each in (figure.points, figure.segments)):
        raise GeometryError("its coordinates are too large")
    return figure
