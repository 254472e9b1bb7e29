"""A free place on the stock for a feature that is to be added."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Z
from kerfline.model.geometry.transforms import transform_about
from kerfline.model.scene import FacePoint
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.workpieces import Workpiece, machined_by

_DIAMETERS = (20.0, 16.0, 12.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0)
_TRIES = 30
_SKIN = 0.01
_UPRIGHT = 0.9999
"""The cosine from which a face counts as square to the setup's tool."""
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


@dataclass(frozen=True, eq=False)
class FreePosition:
    """In coordinates whose z is the tool's axis."""

    transform: Floats
    """From these coordinates to the workpiece's."""
    low: Floats
    high: Floats
    """The stock's box; its top is where the steps before have left it."""
    skin: float
    """How much later steps take off the top."""
    centre: Floats
    diameter: float
    """Of a tool that suits the room around the centre."""
    sunk: float = 0.0
    """How far that top lies below the highest of the stock, as a pocket's floor does."""


def site_on(
    blank: Workpiece, earlier: Sequence[Entity], transform: Floats, reach: tuple[float, float]
) -> FreePosition:
    """`reach` is how far the feature goes from its centre in x and y, in tool diameters."""
    done = machined_by(earlier)
    cut_earlier = [volume for feature, volume in blank.volumes.items() if feature in done]
    stock, present, final = (
        solids.placed(solids.difference(blank.solid, volumes), transform.T)
        for volumes in ([], cut_earlier, list(blank.volumes.values()))
    )
    low, high = solids.bounds(stock).round(4)
    if not final.is_empty():
        high[2] = solids.bounds(present)[1, 2].round(4)
    top = high[2] if final.is_empty() else solids.bounds(final)[1, 2].round(4)
    standing = final.slice(top - _SKIN)
    fitting = [each for each in _DIAMETERS if each <= (high - low)[:2].min() / 10] or [_DIAMETERS[-1]]
    for diameter in fitting:
        centre = _free_centre(standing, (low + high)[:2] / 2, diameter * (np.array(reach) + 0.3))
        if centre is not None:
            return FreePosition(transform, low, high, float(high[2] - top), centre, diameter)
    return FreePosition(transform, low, high, float(high[2] - top), (low + high)[:2] / 2, fitting[0])


def site_at(
    blank: Workpiece, earlier: Sequence[Entity], transform: Floats, reach: tuple[float, float], at: FacePoint
) -> FreePosition:
    """As `site_on`, but at a point, with the tool square to the face there."""
    if at.normal @ transform[:3, 2] < _UPRIGHT:
        transform = transform_about((0, 0, 0), at.normal.round(6))
    site, point = site_on(blank, earlier, transform, reach), at.point @ transform[:3, :3]
    if not any(reach):
        return site  # It takes in a whole face or edge.
    sides = (site.high - site.low)[:2]
    centre, done = point[:2].round(0 if sides.min() >= 20 else 1), machined_by(earlier)
    cut_earlier = [volume for feature, volume in blank.volumes.items() if feature in done]
    present = solids.placed(solids.difference(blank.solid, cut_earlier), transform.T)
    # Under the very point, since the rounded one may be over an edge.
    column = present ^ solids.box(
        np.append(point[:2] - _SKIN, site.low[2]), np.append(point[:2], site.high[2])
    )
    top = round(float(point[2] if column.is_empty() else solids.bounds(column)[1, 2]), 4)
    standing = present.slice(point[2] - _SKIN)
    fitting = [each for each in _DIAMETERS if each <= sides.min() / 10] or [_DIAMETERS[-1]]
    roomy = (
        each
        for each in fitting
        if (solids.region(centre + each * np.array(reach) * _CORNERS) - standing).is_empty()
    )
    return replace(
        site,
        high=site.high + (top - site.high[2]) * Z,
        skin=max(0.0, top - float(point[2])),
        centre=centre,
        diameter=next(roomy, fitting[0]),
        sunk=float(site.high[2]) - top,
    )


def _free_centre(standing: solids.Region, middle: Floats, half: Floats) -> Floats | None:
    """A point near the middle around which a rectangle lies wholly on the top face."""
    # Scaled so that the rectangle is a square, whose centre keeps a little over half its side from any edge.
    room = standing.scale(tuple(1 / half)).simplify(0.02).offset(-1.2).scale(tuple(half))
    if room.is_empty():
        return None
    rings = room.to_polygons()
    starts = np.concatenate(rings)
    edges = np.concatenate([np.roll(ring, -1, axis=0) for ring in rings]) - starts
    shares = np.clip(((middle - starts) * edges).sum(axis=1) / (edges**2).sum(axis=1).clip(1e-12), 0, 1)
    points = np.vstack([middle, starts + shares[:, np.newaxis] * edges])
    points = np.unique(points.round(0 if half.min() > 2.5 else 1), axis=0)
    corners = half * _CORNERS
    nearest = points[np.argsort(np.linalg.norm(points - middle, axis=1), kind="stable")]
    for centre in nearest[:: 1 + len(nearest) // _TRIES]:
        if (solids.region(centre + corners) - standing).is_empty():
            return np.array(centre)
    return None
