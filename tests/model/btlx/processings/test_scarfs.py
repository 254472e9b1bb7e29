import math

import pytest
from pytest import approx

from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import transform
from tests.timber import BLANK, HEIGHT, LENGTH, WIDTH, beam, is_wood, on_side, processing, removed, user_plane

HOOKED = {"Inclination": 18, "LapDepth": 22, "Length": 360}


def cut(kind, orientation="start", start=100, side=1, **values):
    return beam(processing(kind, side=side, Orientation=orientation, StartX=start, **values))


def assert_fill_one_blank(kind, first, second):
    """The second half is cut from the opposite side, so the two share their part coordinates."""
    one = cut(kind, "start", 100, **first)
    other = cut(kind, "end", 100 + first["Length"], side=3, **second)
    assert not one.findings and not other.findings
    assert (on_side(one) ^ on_side(other)).volume() == approx(0, abs=1)
    assert on_side(one).volume() + on_side(other).volume() == approx(BLANK, abs=1)


def test_a_simple_scarf_keeps_its_tip_on_the_reference_side():
    scarf = cut("SimpleScarf", Length=300, DepthRefSide=25, DepthOppSide=40)
    assert removed(scarf) == approx(WIDTH * (100 * HEIGHT + 300 * (HEIGHT - 25 + 40) / 2))
    assert is_wood(scarf, (102, 60, 20), (102, 60, 30), (398, 60, 125)) == [True, False, False]


def test_simple_scarfs_mate():
    first = {"Length": 310, "DepthRefSide": 25, "DepthOppSide": 40}
    assert_fill_one_blank("SimpleScarf", first, first | {"DepthRefSide": 40, "DepthOppSide": 25})


@pytest.mark.parametrize("shape", ["refside", "baseside"])
def test_hooked_scarfs_mate(shape):
    slope = math.radians(18)
    both_faces = (360 - 22 * math.sin(slope)) / math.cos(slope)
    tip = HEIGHT - 30 - both_faces * math.sin(slope) + 22 * math.cos(slope)
    first = HOOKED | {"ScarfShape": shape, "LapLength": 150, "DepthOppSide": 30}
    assert_fill_one_blank("ScarfJoint", first, first | {"LapLength": both_faces - 150, "DepthOppSide": tip})


def test_a_classic_scarf_mates_with_itself():
    values = {"ScarfShape": "classic", "Length": 370, "LapDepth": 23}
    assert_fill_one_blank("ScarfJoint", values, values)


def test_a_classic_scarf_says_which_values_it_overrules():
    (finding,) = cut("ScarfJoint", ScarfShape="classic", Length=370, Inclination=5).findings
    assert "not used: inclination" in finding.message


@pytest.mark.parametrize(("shape", "square"), [("refside", True), ("baseside", False)])
def test_the_shape_turns_a_scarfs_end_faces(shape, square):
    scarf = cut("ScarfJoint", ScarfShape=shape, LapLength=150, DepthOppSide=30, **HOOKED)
    assert is_wood(scarf, (103, 60, 1), (457, 60, 159)) == [square, not square]


# The hooked scarf's faces reach from 540 to 540 + 100 cos 18°, and from 22 sin 18° further on to 900.
@pytest.mark.parametrize(
    ("kind", "first_x", "second_x"), [("SimpleScarf", 780, 660), ("ScarfJoint", 587.6, 771)]
)
def test_bolt_holes_are_numbered_as_in_the_figures(kind, first_x, second_x):
    values = HOOKED if kind == "ScarfJoint" else {"Length": 360}
    scarf = cut(kind, "end", 900, NumDrillHole=2, DrillHoleDiam1=30, DrillHoleDiam2=10, **values)
    assert is_wood(scarf, (first_x, 72, 5), (second_x, 72, 5), (second_x, 60, 5)) == [False, True, False]
    assert [each.code for each in scarf.findings] == ["guessed"]


@pytest.mark.parametrize("holes", [1, 2])
@pytest.mark.parametrize("shape", ["refside", "baseside", "classic"])
def test_the_bolt_holes_of_two_halves_meet(shape, holes):
    slope = math.radians(18)
    both_faces = (360 - 22 * math.sin(slope)) / math.cos(slope)
    tip = HEIGHT - 30 - both_faces * math.sin(slope) + 22 * math.cos(slope)
    first = HOOKED | {"ScarfShape": shape, "LapLength": 150, "DepthOppSide": 30}
    first |= {"NumDrillHole": holes, "DrillHoleDiam1": 30, "DrillHoleDiam2": 10}
    second = first | {"LapLength": both_faces - 150, "DepthOppSide": tip}
    joined = on_side(cut("ScarfJoint", "start", 100, **first))
    joined += on_side(cut("ScarfJoint", "end", 460, side=3, **second))
    through = WIDTH * LENGTH - joined.project().area()
    assert through == approx(math.pi * (15**2 + (holes - 1) * 5**2), rel=0.01)


@pytest.mark.parametrize("values", [{}, HOOKED | {"LapLength": 500}, HOOKED | {"Inclination": 50}])
def test_an_impossible_scarf_is_reported(values):
    assert [each.code for each in cut("ScarfJoint", **values).findings] == ["not-drawn"]


def test_a_scarf_on_a_sunken_plane_trims_the_wood_above_it():
    scarf = processing("SimpleScarf", side=100, Orientation="start", StartX=100)
    document = beam(scarf, before=user_plane(100, (0, 30, 30), (1, 0, 0), (0, 0, 1)))
    assert is_wood(document, (50, 10, 10), (105, 10, 10)) == [False, True]


@pytest.mark.parametrize(("edge", "outer", "inner"), [("refedge", 1, 119), ("oppedge", 119, 1)])
def test_a_ridge_laps_floor_lies_at_halves_and_thirds(edge, outer, inner):
    lap = cut("FrenchRidgeLap", RefPosition=edge, Drillhole=True, DrillholeDiam=20)
    for x, y, share in [(101, outer, 1 / 2), (219, outer, 2 / 3), (101, inner, 1 / 3), (219, inner, 1 / 2)]:
        assert is_wood(lap, (x, y, share * HEIGHT - 1), (x, y, share * HEIGHT + 1)) == [False, True]
    assert removed(lap) == approx(HEIGHT * (100 * WIDTH + WIDTH**2 / 2 + math.pi * 100 / 2), rel=1e-4)


@pytest.mark.parametrize("angle", [90, 65, 118])
def test_ridge_laps_mate(angle):
    lap = cut("FrenchRidgeLap", start=200, Angle=angle, Drillhole=True, DrillholeDiam=20)
    one = on_side(lap).translate((-200, 0, 0))
    c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    other = solids.placed(one, transform((0, 0, -HEIGHT), (c, s, 0), (s, -c, 0)))
    assert (one ^ other).volume() == approx(0, abs=1)
    arms = 2 * WIDTH * (LENGTH - 200 - WIDTH * c / s / 2) - WIDTH**2 / s
    assert (one + other).volume() == approx(HEIGHT * (arms - math.pi * 100), rel=1e-5)
