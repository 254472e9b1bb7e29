"""A cutter as convex parts, each a stack of zones in which radius² = a + b·z + c·z²."""

import math
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers, cos, sin, tan

CONTACT_DEPTH = 0.02
"""How deep, in mm, stock must reach into the tool to count as met. Chords must be truer than this."""

SKIN, FLUTES, SHANK, HOLDER = range(4)
"""What a part's volume counts as. All but the first are cores: smaller than the tool by `CONTACT_DEPTH`."""

_ENDLESS = 1e5
_RINGS = 24
# Where a torus is split, as shares of its arc. A quadric fits worst beside the flat.
_TORUS_SHARES = (0.0, 0.07, 0.2, 0.4, 0.67, 1.0)


class Zone(NamedTuple):
    """`a`, `b` and `c` count z from `bottom`."""

    bottom: float
    top: float
    a: float
    b: float
    c: float
    bottom_radius: float
    top_radius: float


class ConvexParts(NamedTuple):
    zones: Floats
    """(n, 7) as in `Zone`."""
    parts: Integers
    """(m, 4) first zone, end of its zones, what it counts as, and whether it narrows upwards."""
    radii: Floats
    """(m,) the largest of each part."""


@lru_cache(maxsize=256)
def profile(cutter: Cutter, cores: bool) -> ConvexParts:
    """From the tip up; with `cores`, each part follows its own core."""
    if not 0 < cutter.diameter < _ENDLESS or not 0 < cutter.tip_angle <= 180 or abs(cutter.taper_angle) >= 90:
        raise GeometryError(f"the sizes of the tool {cutter.name} describe no cutter")
    flutes = _flutes(cutter, 0.0)
    inset = min(CONTACT_DEPTH, cutter.diameter / 8, flutes[-1].top / 4)
    pairs = [(FLUTES, _flutes(cutter, inset), flutes)]
    for role, bottom, top, radius in _above(cutter, flutes[-1]):
        if top - bottom > inset and radius > inset:
            core = _frustum(bottom + inset, top, radius - inset, radius - inset)
            pairs.append((role, [core], [_frustum(bottom, top, radius, radius)]))
    zones: list[Zone] = []
    parts, radii = [], []
    for role, inner, whole in pairs:
        for counts_as, stack in ((role, inner), (SKIN, whole)) if cores else ((SKIN, whole),):
            narrows = any(zone.top_radius < zone.bottom_radius - 1e-9 for zone in stack)
            parts.append((len(zones), len(zones) + len(stack), counts_as, narrows))
            radii.append(max(map(_widest, stack)))
            zones += stack
    return ConvexParts(
        np.array(zones, dtype=float), np.array(parts, dtype=np.int64), np.array(radii, dtype=float)
    )


def flute_outline(cutter: Cutter) -> Floats:
    """(n, 2) radius and height, from the tip up, of the very shape that cuts the stock."""
    shape = profile(cutter, False)
    return np.vstack([_outline(Zone(*row)) for row in shape.zones[: shape.parts[0, 1]]])


def _outline(zone: Zone) -> Floats:
    straight = abs(zone.b**2 - 4 * zone.a * zone.c) < 1e-9 * (1 + zone.b**2)
    # Closer towards the bottom, where a ball widens fastest.
    heights = (zone.top - zone.bottom) * (1 - np.cos(np.linspace(0, np.pi / 2, 2 if straight else _RINGS)))
    radii = np.sqrt(np.maximum(zone.a + zone.b * heights + zone.c * heights**2, 0))
    return np.column_stack([radii, zone.bottom + heights])


def _above(cutter: Cutter, flank: Zone) -> list[tuple[int, float, float, float]]:
    """Shank and holder. A size that is only assumed must not cut into the picture."""
    shank = cutter.shank_diameter / 2
    if "shank_diameter" not in cutter.stated:
        shank = min(shank, flank.top_radius)
    if "length" not in cutter.stated and not cutter.holder_face_known:
        return [(SHANK, flank.top, _ENDLESS, shank)]
    face = max(cutter.holder_face if cutter.holder_face_known else cutter.length, flank.top)
    holder = cutter.holder_diameter / 2 if "holder_diameter" in cutter.stated else shank
    return [(SHANK, flank.top, face, shank), (HOLDER, face, _ENDLESS, holder)]


def _flutes(cutter: Cutter, inset: float) -> list[Zone]:
    radius, taper = cutter.diameter / 2 - inset, cutter.taper_angle
    corner = min(cutter.corner_radius - inset, radius)
    if cutter.tip_angle < 180:
        tip = inset / sin(cutter.tip_angle / 2)
        zones = [_frustum(tip, tip + radius / tan(cutter.tip_angle / 2), 0.0, radius)]
    elif corner > 1e-6:
        flat = 0.0 if corner > radius - 1e-9 else max(radius - corner * tan(45 - taper / 2), 0.0)
        zones = _corner(inset, flat, corner, 90 - taper)
    else:
        zones = []
    bottom, radius = (zones[-1].top, zones[-1].top_radius) if zones else (inset, radius)
    height = cutter.flute_length - inset - bottom
    if taper < 0:
        height = min(height, radius / tan(-taper))
    if height > 1e-6 or not zones:
        height = max(height, 1e-3)
        zones.append(_frustum(bottom, bottom + height, radius, max(radius + height * tan(taper), 0.0)))
    return zones


def _corner(tip: float, flat: float, corner: float, arc: float) -> list[Zone]:
    """Each zone runs through three points of the arc, which is exact for a ball."""
    zones = []
    for start, end in pairwise(_TORUS_SHARES if flat else (0.0, 1.0)):
        angles = arc * start, arc * (start + end) / 2, arc * end
        z0, z1, z2 = (tip + corner * (1 - cos(angle)) for angle in angles)
        r0, r1, r2 = (flat + corner * sin(angle) for angle in angles)
        near, far = (r1**2 - r0**2) / (z1 - z0), (r2**2 - r0**2) / (z2 - z0)
        c = (far - near) / (z2 - z1)
        zones.append(Zone(z0, z2, r0**2, near - c * (z1 - z0), c, r0, r2))
    return zones


def _frustum(bottom: float, top: float, radius: float, top_radius: float) -> Zone:
    slope = (top_radius - radius) / (top - bottom)
    return Zone(bottom, top, radius**2, 2 * radius * slope, slope**2, radius, top_radius)


def _widest(zone: Zone) -> float:
    if zone.c < 0 and 0 < -zone.b / (2 * zone.c) < zone.top - zone.bottom:
        return math.sqrt(zone.a - zone.b**2 / (4 * zone.c))
    return max(zone.bottom_radius, zone.top_radius)
