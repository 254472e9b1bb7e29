import math

import pytest
from pytest import approx

from tests.timber import HEIGHT, WIDTH, beam, element, is_wood, processing, removed


def cut(kind, *inner, **values):
    return beam(processing(kind, *inner, Orientation="start", **values))


def segment_area(chord, rise):
    radius = (chord**2 / 4 + rise**2) / (2 * rise)
    return radius**2 * math.asin(chord / 2 / radius) - chord / 2 * (radius - rise)


def passes_through(document, *points):
    return all(is_wood(document, (x, 60, d - 0.2), (x, 60, d + 0.2)) == [False, True] for x, d in points)


def test_a_front_profile_of_two_quarter_circles():
    front = cut("ProfileFront", StartX=20, Depth=30, Radius1=70, Radius2=30)
    area = 20 * 100 + 70 * 30 + 70**2 * (1 - math.pi / 4) + 30**2 * math.pi / 4
    assert removed(front) == approx(WIDTH * area, rel=1e-3)
    assert not front.findings


def test_a_front_profile_runs_out_along_its_radii():
    front = cut("ProfileFront", StartX=50, Depth=40, StartRotation=30, Rotation1=105, Radius1=80, Radius2=0)
    assert passes_through(front, (130, 40), (10, 120 - 120 * math.tan(math.pi / 6)), (230, 20))


def test_a_concave_front_profile_is_a_hollow_and_a_guess():
    front = cut("ProfileFront", ArcShape="concave", Depth=60, Radius1=60, Rotation1=180, Radius2=0)
    assert removed(front) == approx(WIDTH * math.pi * 60**2 / 2, rel=1e-3)
    assert [each.code for each in front.findings] == ["guessed"]


def test_a_cambered_profile_is_the_cubic_with_those_turning_values():
    def depth(x):
        """Turns at 100 and 300."""
        return 50 + (x**3 / 3 - 200 * x**2 + 30_000 * x) / 40_000

    depths = {"StartDepth": depth(0), "MaxDepth": depth(100), "MinDepth": depth(300), "EndDepth": depth(430)}
    profile = cut("ProfileCambered", StartX=60, Length=430, **depths)
    assert passes_through(profile, (10, 50), *[(60 + x, depth(x)) for x in range(5, 430, 60)])


def test_depths_that_no_cubic_has_are_reported():
    assert [each.code for each in cut("ProfileCambered", Length=300, MaxDepth=5).findings] == ["not-drawn"]


def test_a_concave_arch_is_a_segment_about_startx():
    arch = beam(processing("RoundArch", StartX=400, Length=330, Camber=47))
    assert removed(arch) == approx(WIDTH * segment_area(330, 47), rel=1e-3)
    assert passes_through(arch, (400, 47))


def test_a_convex_arch_runs_out_along_its_radii():
    arch = beam(processing("RoundArch", StartX=400, Length=400, Camber=50, ArcShape="convex"))
    run_outs = 50**2 * 200 / (425 - 50)
    assert removed(arch) == approx(WIDTH * (400 * 50 - segment_area(400, 50) + run_outs), rel=2e-3)


def test_a_round_premill_leaves_the_corner_standing():
    arch = beam(
        processing("RoundArch", StartX=400, Length=400, Camber=50, ArcShape="convex", Premill="round")
    )
    assert is_wood(arch, (599, 60, 48), (201, 60, 48), (596, 60, 40), (615, 60, 2)) == [
        True,
        True,
        False,
        True,
    ]


@pytest.mark.parametrize(("shape", "sign"), [("convex", 1), ("concave", -1)])
def test_a_profile_head_climbs_to_the_reference_side(shape, sign):
    first = element("Arc1", element("QuarterArc", Radius=40), ArcShape=shape, Displacement=5)
    second = element("Arc2", element("Segment", Length=80, Height=60, Camber=9), ArcShape=shape, LapHeight=7)
    head = cut("ProfileHead", first, second, StartX=0)
    chords = 10 * 127 + 5 * 117 + 40 * 97 + 10 * 77 + 10 * 67 + 80 * 37 + 10 * 7
    bows = 40**2 * (math.pi / 4 - 0.5) + segment_area(100, 9)
    assert removed(head) == approx(WIDTH * (chords + sign * bows), rel=1e-3)
    assert not head.findings


def test_an_outline_that_crosses_itself_is_reported():
    head = cut(
        "ProfileHead",
        element("Arc1", element("Segment", Length=5, Height=50, Camber=90), ArcShape="concave"),
        element("Arc2", element("Segment", Length=5, Height=5, Camber=90), ArcShape="concave"),
    )
    assert ["crosses itself" in each.message for each in head.findings] == [True]


def test_half_a_ball_stands_on_a_square_shoulder():
    ball = cut("Sphere", StartX=30, StartY=55, StartDepth=70, Length=45, Radius=45)
    assert 75 * WIDTH * HEIGHT - removed(ball) == approx(2 / 3 * math.pi * 45**3, rel=2e-3)


def test_a_zone_of_a_ball_lies_between_two_cones():
    ball = cut("Sphere", StartX=300, StartY=60, StartDepth=80, Length=70, Radius=50, StartOffset=20)
    # The cones pass through the centre, at x = 350, with slopes of 4 in 3 and 3 in 4.
    assert passes_through(ball, (350, 30), (305, 20), (430, 20))
    assert [each.code for each in ball.findings] == ["machine-default"]
