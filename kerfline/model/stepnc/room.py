"""A free place on the stock for a feature that is to be added."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.machining import Blank, members_of

_DIAMETERS = (20.0, 16.0, 12.0, 10.0, 8.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0)
_GRID = 40
_SKIN = 0.01


@dataclass(frozen=True, eq=False)
class Site:
    """In coordinates whose z is the tool's axis."""

    frame: Floats
    """From these coordinates to the workpiece's."""
    low: Floats
    high: Floats
    """The stock's box; its top is where the steps before have left it."""
    skin: float
    """How much later steps take off the top."""
    centre: Floats
    diameter: float
    """Of a tool that suits the room around the centre."""


def site_on(blank: Blank, earlier: Sequence[Entity], frame: Floats, reach: tuple[float, float]) -> Site:
    """`reach` is how far the feature goes from its centre in x and y, in tool diameters."""
    done = {each for step in earlier for feature in step.each("its_feature") for each in members_of(feature)}
    cut_earlier = [volume for feature, volume in blank.volumes.items() if feature in done]
    stock, present, final = (
        solids.placed(solids.difference(blank.solid, volumes), frame.T)
        for volumes in ([], cut_earlier, list(blank.volumes.values()))
    )
    low, high = solids.bounds(stock).round(4)
    if not final.is_empty():
        high[2] = solids.bounds(present)[1, 2].round(4)
    top = high[2] if final.is_empty() else solids.bounds(final)[1, 2].round(4)
    standing = final.slice(top - _SKIN)
    fitting = [each for each in _DIAMETERS if each <= (high - low)[:2].min() / 10] or [_DIAMETERS[-1]]
    for diameter in fitting:
        centre = _free_centre(standing, low[:2], high[:2], diameter * (np.array(reach) + 0.3))
        if centre is not None:
            return Site(frame, low, high, float(high[2] - top), centre, diameter)
    return Site(frame, low, high, float(high[2] - top), (low + high)[:2] / 2, fitting[0])


def _free_centre(standing: solids.Region, low: Floats, high: Floats, half: Floats) -> Floats | None:
    """The point nearest the middle around which a rectangle lies wholly on the top face."""
    if standing.is_empty():
        return None
    decimals = 0 if (high - low).min() >= _GRID else 1
    grid = np.stack(np.meshgrid(*np.linspace(low, high, _GRID + 1).round(decimals).T), axis=-1).reshape(-1, 2)
    corners = half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    for centre in grid[np.argsort(np.linalg.norm(grid - (low + high) / 2, axis=1), kind="stable")]:
        if (solids.region(centre + corners) - standing).is_empty():
            return np.array(centre)
    return None
