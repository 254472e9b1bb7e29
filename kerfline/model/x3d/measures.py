"""Volume, centroid and bounds of placed figures."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transformed
from kerfline.model.x3d.drawable import Drawable
from kerfline.model.x3d.scene_graph import PlacedDrawable


def joined(placed: Sequence[PlacedDrawable]) -> Drawable:
    """All their triangles as one figure, in the scene's coordinates."""
    points, triangles, count = [np.empty((0, 3))], [np.empty((0, 3), np.int64)], 0
    for each in placed:
        way = -1 if np.linalg.det(each.transform) < 0 else 1
        points.append(transformed(each.transform, each.figure.points))
        triangles.append(each.figure.triangles[:, ::way] + count)
        count += len(each.figure.points)
    return Drawable(np.vstack(points), np.vstack(triangles))


def solid_facts(placed: Sequence[PlacedDrawable]) -> dict[str, Any] | None:
    """The `solid` of `info --json`. Lines count for the bounds alone."""
    ends = [
        (points.min(axis=0), points.max(axis=0))
        for each in placed
        for own in (each.figure.mesh.points, each.figure.segments.reshape(-1, 3))
        if len(points := transformed(each.transform, own))
    ]
    if not ends:
        return None
    bounds = [np.min(ends, axis=(0, 1)).tolist(), np.max(ends, axis=(0, 1)).tolist()]
    masses = _masses([each for each in placed if len(each.figure.mesh.triangles)])
    volume = sum(part for part, _ in masses)
    if not volume:
        return {"volume": None, "centroid": None, "bbox": bounds}
    centroid = np.sum([part * centre for part, centre in masses], axis=0) / volume
    return {"volume": volume, "centroid": centroid.tolist(), "bbox": bounds}


def _masses(placed: Sequence[PlacedDrawable]) -> list[tuple[float, Floats]]:
    """Volume and centroid of each solid; none if a surface is left open."""
    masses = []
    # CAD programs write each face as a shape of its own: they close only together.
    if faces := [each for each in placed if each.figure.solid is None]:
        if (solid := joined(faces).solid) is None:
            return []
        masses.append(solid.mass_properties())
    own = {
        figure: figure.solid.mass_properties() for figure in {each.figure for each in placed} if figure.solid
    }
    for each in placed:
        if each.figure in own:
            volume, centre = own[each.figure]
            masses.append(
                (volume * abs(float(np.linalg.det(each.transform))), transformed(each.transform, centre))
            )
    return masses
