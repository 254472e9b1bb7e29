"""Processings on a user plane that lies on side 1, but is turned or tilted against the part."""

from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from tests.support import codes
from tests.timber import (
    HEIGHT,
    WIDTH,
    beam,
    contour,
    is_wood,
    marks_of,
    processing,
    removed,
    user_plane,
    waste_of,
)

TURN = 10


def turned(degrees=TURN, x=300):
    """About its normal. Its origin is on the reference edge, and its x axis heads into the side."""
    c, s = cos(radians(degrees)), sin(radians(degrees))
    return user_plane(100, (x, 0, 0), (c, 0, s), (-s, 0, c))


def tilted(degrees=TURN):
    """About its y axis, so that its x axis dives into the wood."""
    return user_plane(100, (300, 0, 0), (cos(radians(degrees)), sin(radians(degrees)), 0), (0, 0, 1))


def on(plane, kind, *inner, **values):
    return beam(processing(kind, *inner, side=100, **values), before=plane)


def extra_waste(document, plain):
    """Volume and centre, in part coordinates, of what the first lacks of the second."""
    more = max((waste_of(document) - waste_of(plain)).decompose(), key=lambda each: each.volume())
    return more.volume(), np.reshape(more.bounding_box(), (2, 3)).mean(axis=0)


@pytest.mark.parametrize("degrees", [TURN, -TURN, 30])
@pytest.mark.parametrize(("kind", "more"), [("SimpleScarf", {}), ("ScarfJoint", {"Inclination": 20})])
def test_a_scarfs_hole_is_midway_between_the_flanks(kind, more, degrees):
    values = {"Orientation": "start", "StartX": 0, "Length": 300, **more}
    bolted, plain = (on(turned(degrees), kind, NumDrillHole=count, **values) for count in (1, 0))
    x, _, z = extra_waste(bolted, plain)[1]
    turn = radians(degrees)
    assert (x, z) == approx((300 + 150 / cos(turn) - WIDTH / 2 * tan(turn), WIDTH / 2), abs=0.05)


def test_a_scarfs_shoulder_counts_from_the_face_below_its_root():
    scarf = on(tilted(), "SimpleScarf", Orientation="start", StartX=0, Length=200, DepthOppSide=30)
    turn = radians(TURN)
    depth = (HEIGHT - 200 * sin(turn)) / cos(turn) - 30
    places = [(199.9, depth + gap) for gap in (-0.5, 0.5)]
    probes = [(300 + x * cos(turn) - d * sin(turn), 60, x * sin(turn) + d * cos(turn)) for x, d in places]
    assert is_wood(scarf, *probes) == [True, False]


def test_a_step_joints_tenon_stands_in_the_middle_of_its_foot():
    values = {"Orientation": "start", "StartX": 0, "StrutInclination": 45}
    tenon, plain = (on(turned(), "StepJoint", Tenon=has, **values) for has in (True, False))
    square = [beam(processing("StepJoint", Tenon=has, **values | {"StartX": 300})) for has in (True, False)]
    assert removed(plain) - removed(tenon) == approx(removed(square[1]) - removed(square[0]))
    floor = tenon.content.explain("Part[1]/StepJoint[1]").dimensions["TenonWidth"]
    across = ((floor.start + floor.end) / 2 - (300, 0, 0)) @ (-sin(radians(TURN)), 0, cos(radians(TURN)))
    # At 45° the foot is as long as the strut is high.
    middle = (WIDTH / 2 - HEIGHT / 2 * sin(radians(TURN))) / cos(radians(TURN))
    assert across == approx(middle)
    centre = extra_waste(plain, tenon)[1]
    assert (centre - (300, 0, 0)) @ (-sin(radians(TURN)), 0, cos(radians(TURN))) == approx(middle, abs=0.1)


def test_a_ridge_lap_is_as_long_as_the_wood_is_wide_at_its_tip():
    values = {"Orientation": "start", "StartX": 100, "DrillholeDiam": 20}
    pegged, plain = (on(turned(), "FrenchRidgeLap", Drillhole=has, **values) for has in (True, False))
    turn = radians(TURN)
    breadth = WIDTH / cos(turn)
    u, v = 100 + breadth / 2, breadth / 2 - 100 * tan(turn)
    volume, (x, _, z) = extra_waste(pegged, plain)
    assert (x, z) == approx((300 + u * cos(turn) - v * sin(turn), u * sin(turn) + v * cos(turn)), abs=0.05)
    assert volume == approx(pi * 10**2 * HEIGHT / 2, rel=2e-3)


def test_a_log_notch_in_the_opposite_side_counts_from_the_face_below_it():
    notch = on(tilted(), "LogHouseHalfLap", Orientation="start", StartX=100, DepthRefSide=0, DepthOppSide=30)
    assert removed(notch) == approx(120 * 30 * WIDTH)


def test_an_endless_marking_stops_at_the_flanks():
    (line,) = marks_of(on(turned(), "Marking", StartX=100, Angle=90))
    assert sorted(line[:, 2]) == approx([0, WIDTH], abs=1e-6)


def test_a_marking_beside_the_wood_is_told():
    marking = on(turned(), "Marking", StartX=600, StartY=60, LengthLimited=True, Length=20)
    assert codes(marking) == ["misses-wood"]


def test_a_hole_that_starts_on_the_face_raises_no_doubt():
    hole = on(tilted(), "Drilling", StartX=-100, StartY=60, Depth=50, Diameter=20)
    assert (removed(hole), codes(hole)) == (approx(pi * 100 * (50 - 100 * tan(radians(TURN))), rel=2e-3), [])


@pytest.mark.parametrize("kind", ["SawCut", "SawContour"])
def test_a_cut_from_flank_to_flank_drops_its_offcut(kind):
    reach, left = WIDTH / cos(radians(TURN)), {"ToolPosition": "left"}
    if kind == "SawCut":
        cut = on(turned(), kind, attributes=left, StartX=0, Length=reach, Depth=HEIGHT)
    else:
        cut = on(turned(), kind, contour((0, 0), (0, reach), DepthBounded=False), attributes=left)
    assert removed(cut) == approx((300 - WIDTH / 2 * tan(radians(TURN))) * WIDTH * HEIGHT)
    assert "cut-apart" not in codes(cut)
