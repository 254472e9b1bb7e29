"""Surfaces whose shape is known by formula, and programmes that hold them as the region #20."""

from itertools import count
from math import sqrt

from tests.model.stepnc.features.prisms import New, at, direction, point
from tests.model.stepnc.paths.runs import DRILLING
from tests.programmes import programme
from tests.support import load

FORM = (".UNSPECIFIED.", ".F.", ".F.", ".F.")
SQUARE = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)]
CIRCLE_WEIGHTS = [1, sqrt(0.5)] * 4 + [1]


class Complex(New):
    def written(self, lines, numbers, number=None):
        records = []
        for record in self.values:
            record.written(lines, numbers)
            records.append(lines.pop().partition("=")[2].removesuffix(";"))
        number = number or next(numbers)
        lines.append(f"#{number}=({' '.join(records)});")
        return f"#{number}"


def net(rows):
    return [[point(*each) for each in row] for row in rows]


def spline(kind, rows, degrees=(1, 1)):
    return New(f"{kind}_SURFACE", "''", *map(str, degrees), net(rows), *FORM)


def slab(x0, x1, z0, z1, y0=0, y1=80):
    return spline("BEZIER", [[(x0, y0, z0), (x0, y1, z0)], [(x1, y0, z1), (x1, y1, z1)]])


def trough(x0=0, x1=100, y0=0, y1=80, rim=-2):
    """A parabola that sags by 6, and so lies 4 under its rim on average."""
    section = [(x0, rim), ((x0 + x1) / 2, rim - 12), (x1, rim)]
    return spline("BEZIER", [[(x, y0, z), (x, y1, z)] for x, z in section], (2, 1))


def nurbs_ball(centre, radius, meridian):
    """`meridian` holds the corners of a square round the section, as (radius, z) of a unit ball."""
    x, y, z = centre
    rows = [
        [(x + radius * r * a, y + radius * r * b, z + radius * h) for r, h in meridian] for a, b in SQUARE
    ]
    weights = [[u * v for v in CIRCLE_WEIGHTS[: len(meridian)]] for u in CIRCLE_WEIGHTS]
    return Complex(
        "",
        New("BEZIER_SURFACE"),
        New("B_SPLINE_SURFACE", "2", "2", net(rows), *FORM),
        New("RATIONAL_B_SPLINE_SURFACE", weights),
        New("REPRESENTATION_ITEM", "'Ball'"),
    )


def bowl(radius=15):
    return nurbs_ball((50, 40, 0), radius, [(0, -1), (1, -1), (1, 0)])


def dome():
    """A half ball of radius 12 about (50, 40, -14)."""
    return nurbs_ball((50, 40, -14), 12, [(1, 0), (1, 1), (0, 1)])


def sphere(centre, radius):
    return New("SPHERICAL_SURFACE", "''", at(*centre), radius)


def revolution(curve, origin=(50, 40, 0)):
    return New("SURFACE_OF_REVOLUTION", "''", curve, New("AXIS1_PLACEMENT", "''", point(*origin), None))


def extrusion(curve, *along):
    vector = New("VECTOR", "''", direction(*along), sqrt(sum(each**2 for each in along)))
    return New("SURFACE_OF_LINEAR_EXTRUSION", "''", curve, vector)


def region(*surfaces, placement=None):
    return New("REGION_SURFACE_LIST", "'Region'", "#3", [], placement, list(surfaces))


def strategy(kind, *values, mode="ZIGZAG", cut="CONVENTIONAL", scallop=0.05, stepover=None):
    return New(
        f"{kind}_STRATEGY", f".{mode}.", f".{cut}.", New("TOLERANCES", 0.02, scallop), stepover, *values
    )


def finished(feature, how, corner=4, diameter=8):
    """A document whose one step is a free-form operation."""
    kind = "BALL_ENDMILL" if corner == diameter / 2 else "BULLNOSE_ENDMILL" if corner else "ENDMILL"
    body = New(
        kind, New("TOOL_DIMENSION", diameter, None, None, 30, corner, None, None), "2", ".RIGHT.", None, None
    )
    lines, numbers = [], count(100)
    feature.written(lines, numbers, 20)
    tool = New("MILLING_CUTTING_TOOL", "'Mill'", body, [], None, None, None).written(lines, numbers)
    chosen = how.written(lines, numbers) if how else "$"
    operation = f"FREEFORM_OPERATION($,$,'Finish',5.,$,{tool},#9007,#9008,$,$,$,{chosen})"
    return load(programme("".join(lines)).replace(DRILLING, operation))
