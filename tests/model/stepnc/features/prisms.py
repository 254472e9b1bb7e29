"""Faces, pockets, steps and profiles written as nested instances, each with its volume by formula."""

from itertools import count
from math import pi, radians, sqrt, tan

from tests.programmes import programme


class New:
    """An instance. Its values are numbers, None, lists, other instances or Part 21 text."""

    def __init__(self, entity, *values):
        self.entity, self.values = entity, values

    def written(self, lines, numbers, number=None):
        def text(value):
            if isinstance(value, New):
                return value.written(lines, numbers)
            if isinstance(value, list):
                return f"({','.join(map(text, value))})"
            return "$" if value is None else value if isinstance(value, str) else repr(float(value))

        number = number or next(numbers)
        lines.append(f"#{number}={self.entity}({','.join(map(text, self.values))});")
        return f"#{number}"


def programme_of(feature):
    lines = []
    feature.written(lines, count(100), 20)
    return programme("".join(lines))


def point(x=0, y=0, z=0):
    return New("CARTESIAN_POINT", "''", [x, y, z])


def direction(*ratios):
    return New("DIRECTION", "''", list(ratios))


def at(x=0, y=0, z=0, axis=None):
    return New("AXIS2_PLACEMENT_3D", "''", point(x, y, z), axis and direction(*axis), None)


def size(value):
    return None if value is None else New("TOLERANCED_LENGTH_MEASURE", value, None)


def number(value):
    return New("NUMERIC_PARAMETER", "''", value, "'mm'")


def plane(depth, axis=None):
    return New("PLANE", "''", at(z=-depth, axis=axis))


def polyline(*points):
    return New("POLYLINE", "''", [point(*each) for each in points])


def rectangle(length, width):
    return New("RECTANGULAR_CLOSED_PROFILE", None, size(width), size(length))


def circle(diameter):
    return New("CIRCULAR_CLOSED_PROFILE", None, size(diameter))


def closed(curve):
    return New("GENERAL_CLOSED_PROFILE", None, curve)


def general(*points):
    return New("GENERAL_PROFILE", None, polyline(*points))


def path(distance, *along):
    return New("LINEAR_PATH", None, size(distance), direction(*along))


def feature(entity, origin, *values, depth=10, axis=None):
    return New(entity, "'Feature'", "#3", [], at(*origin), plane(depth, axis), *values)


def boss(profile, slope=None, z=0, origin=(50, 40)):
    return feature("BOSS", (*origin, z), profile, slope, depth=10 + z)


FLAT = New("PLANAR_POCKET_BOTTOM_CONDITION")


def pocket(profile, bosses=(), slope=None, bottom=FLAT, fillet=None, corner=None, **floor):
    values = list(bosses), slope, bottom, size(fillet), size(corner), profile
    return feature("CLOSED_POCKET", (50, 40), *values, **floor)


def open_pocket(origin, profile, fillet=None, corner=None):
    return feature("OPEN_POCKET", origin, [], None, FLAT, size(fillet), size(corner), profile, None)


def face(boundary=None, bosses=(), course=None, origin=(0, 0), width=100, **floor):
    line = New("LINEAR_PROFILE", None, number(width))
    return feature("PLANAR_FACE", origin, course or path(80, 0, 1, 0), line, boundary, list(bosses), **floor)


def step(vee=None, bosses=()):
    return feature("STEP", (60, 0), path(80, 0, 1, 0), vee, list(bosses))


def outside(origin, profile):
    return feature("GENERAL_OUTSIDE_PROFILE", origin, path(10, 0, 0, -1), profile)


def shape(kind, origin, profile, away, fillet=0):
    floor = New("PLANAR_PROFILE_FLOOR", number(fillet), ".T.", plane(10))
    return feature(f"{kind}_SHAPE_PROFILE", origin, path(10, 0, 0, -1), floor, direction(*away), profile)


def sphere(z, radius):
    return New("RADIUSED_POCKET_BOTTOM_CONDITION", point(z=z), size(radius))


def projection(*along):
    curve = polyline((30, 20, 10), (70, 20, 10), (50, 60, 10), (30, 20, 10))
    return New("REGION_PROJECTION", "'Feature'", "#3", [], None, curve, direction(*along), size(3))


def spandrel(radius):
    return radius**2 * (1 - pi / 4)


def centroid(radius):
    """Of a fillet's section, from the wall."""
    return radius * (10 - 3 * pi) / (12 - 3 * pi)


def cap(radius, height):
    return pi * height**2 * (3 * radius - height) / 3


BOX = rectangle(70, 50)
ELL = closed(polyline((-35, -25), (35, -25), (35, 0), (0, 0), (0, 25), (-35, 25), (-35, -25)))
ELL_ROUNDED = 2625 - 5 * spandrel(8)
ELL_PERIMETER = 240 - 5 * (16 - 4 * pi)
NOTCH = general((0, 0), (0, 40), (50, 40), (50, 0))
SQUARE_U = New("SQUARE_U_PROFILE", None, size(40), size(8), 0, size(8), 0)
HALF_CIRCLE = New("PARTIAL_CIRCULAR_PROFILE", None, size(30), 180)
RUN = 10 * tan(radians(20))
TILT = (0.1, 0, 1)

CASES = {
    "Planar face": (face(), 80_000),
    "Face with a boss": (face(bosses=[boss(circle(30))]), 80_000 - 2250 * pi),
    "Face with a boundary": (face(closed(polyline((0, 0), (100, 0), (0, 80), (0, 0)))), 40_000),
    "Inclined face": (face(depth=2, axis=TILT), 8000 * 7),
    "Hexagon across corners": (pocket(New("NGON_PROFILE", None, size(60), "6", ".F.")), 13_500 * sqrt(3)),
    "Pentagon across flats": (pocket(New("NGON_PROFILE", None, size(50), "5", ".T.")), 31_250 * tan(pi / 5)),
    "Sloped walls": (pocket(BOX, slope=20), 10 * (3500 - 120 * RUN + 4 * RUN**2 / 3)),
    "Undercut walls": (pocket(BOX, slope=-20), 10 * (3500 + 120 * RUN + 4 * RUN**2 / 3)),
    "Walls that meet": (pocket(rectangle(70, 16), slope=45), 64 * 54 + 256 * 8 / 3),
    "Both radii": (
        pocket(ELL, fillet=5, corner=8),
        10 * ELL_ROUNDED - spandrel(5) * (ELL_PERIMETER - 2 * pi * centroid(5)),
    ),
    "Sloped boss": (
        pocket(BOX, [boss(circle(20), 20)]),
        35_000 - 10 * pi * (100 + 10 * RUN + RUN**2 / 3),
    ),
    "Low boss with a fillet": (
        pocket(circle(70), [boss(circle(20), z=-4)], fillet=4),
        12_250 * pi - 600 * pi - spandrel(4) * 2 * pi * 45,
    ),
    "Through pocket": (pocket(BOX, bottom=New("THROUGH_POCKET_BOTTOM_CONDITION"), depth=20), 70_000),
    "Bowl floor": (pocket(circle(60), bottom=sphere(35, 50), depth=15), 4500 * pi + cap(50, 10)),
    "Dome floor": (pocket(circle(60), bottom=sphere(-55, 50), depth=15), 13_500 * pi - cap(50, 10)),
    "Inclined floor": (pocket(BOX, [boss(circle(20))], axis=TILT), 35_000 - 1000 * pi),
    "Open pocket": (open_pocket((25, 0), NOTCH, corner=10), 20_000 - 20 * spandrel(10)),
    "Open pocket at a corner": (open_pocket((60, 0), general((0, 0), (0, 30), (40, 30))), 12_000),
    "Step": (step(), 32_000),
    "Step with a V wall": (step(New("VEE_PROFILE", None, size(0), 110, 70)), 80 * (400 - 5 * RUN)),
    "Step with a radius and a boss": (
        step(New("VEE_PROFILE", None, size(4), 90, 90), [boss(circle(12), origin=(83, 40))]),
        32_000 - 360 * pi - spandrel(4) * (80 + 2 * pi * (6 + centroid(4))),
    ),
    "Closed outside profile": (outside((50, 40), ELL), 80_000 - 26_250),
    "Part of the outside": (outside((20, 15), New("LINEAR_PROFILE", None, number(60))), 9000),
    "General shape profile": (
        shape("GENERAL", (0, 20), general((0, 0), (100, 0)), (0, -1, 0), 5),
        20_000 - 100 * spandrel(5),
    ),
    "Partial circular shape profile": (
        shape("PARTIAL_CIRCULAR", (50, 0), HALF_CIRCLE, (0, -1, 0)),
        4500 * pi,
    ),
    "Rectangular open shape profile": (
        shape("RECTANGULAR_OPEN", (50, 50), SQUARE_U, (0, 1, 0)),
        12_000 - 20 * spandrel(8),
    ),
    "Circular closed shape profile": (shape("CIRCULAR_CLOSED", (50, 40), circle(50), (0, 0, 1)), 6250 * pi),
    "Rectangular closed shape profile": (shape("RECTANGULAR_CLOSED", (50, 40), BOX, (0, 0, 1)), 35_000),
    "Region projection": (projection(0, 0, -1), 2400),
}
