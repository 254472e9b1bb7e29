"""A cutter of each shape, with what it takes from a block by formula."""

import math
from dataclasses import replace

from kerfline.model.cam.cutter import Cutter
from kerfline.model.geometry import solids

PI = math.pi
FLAT = Cutter("T1", "mill", 10, flute_length=20, shank_diameter=10, length=40, holder_diameter=30)
T_SLOT = replace(FLAT, diameter=16, flute_length=4, shank_diameter=6)
BLOCK = solids.box((-30, -20, -25), (30, 20, 0))
DEPTH = 6


def frustum(radius, top_radius, height):
    return PI * height * (radius**2 + radius * top_radius + top_radius**2) / 3


def tan(degrees):
    return math.tan(math.radians(degrees))


POINT = 5 / tan(59)
FILLET = 2**2 * (1 - PI / 4)
FILLET_CENTROID = 5 - 2 * (10 - 3 * PI) / (12 - 3 * PI)
# Each with its volume and the area of its section, from the tip up to DEPTH.
CUTTERS = {
    "flat": (FLAT, 25 * PI * DEPTH, 10 * DEPTH),
    "ball": (replace(FLAT, corner_radius=5), PI * (250 / 3 + 25), 12.5 * PI + 10),
    "bull": (
        replace(FLAT, corner_radius=2),
        25 * PI * DEPTH - 2 * PI * FILLET_CENTROID * FILLET,
        10 * DEPTH - 2 * FILLET,
    ),
    "tapered": (
        replace(FLAT, taper_angle=10),
        frustum(5, 5 + DEPTH * tan(10), DEPTH),
        DEPTH * (10 + DEPTH * tan(10)),
    ),
    "drill": (replace(FLAT, tip_angle=118), 25 * PI * (DEPTH - 2 * POINT / 3), 10 * DEPTH - 5 * POINT),
    "countersink": (replace(FLAT, diameter=16, tip_angle=90), frustum(0, DEPTH, DEPTH), DEPTH**2),
    "dovetail": (
        replace(FLAT, taper_angle=-20, flute_length=8, shank_diameter=4),
        25 * PI * DEPTH,  # Its widest rim bores the hole.
        DEPTH * (10 - DEPTH * tan(20)),
    ),
    "t-slot": (T_SLOT, 64 * PI * DEPTH, 16 * 4 + 6 * 2),
}
