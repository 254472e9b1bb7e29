"""Tenons, mortises, houses, dovetails and Japanese splices, each alone."""

from math import cos, pi, radians, sin, tan

import pytest
from pytest import approx

from tests.support import codes
from tests.timber import BLANK, HEIGHT, WIDTH, beam, is_wood, processing, removed, solid_of, user_plane

END = 100 * WIDTH * HEIGHT
TENON = {"Orientation": "start", "StartX": 100, "StartY": 60, "StartDepth": 40, "Shape": "square"}
MORTISE = {"StartX": 300, "StartY": 60, "Shape": "square"}
DOVETAIL = {"ConeAngle": 10, "UseFlankAngle": True, "FlankAngle": 20}
SPLICE = {"Orientation": "start", "StartX": 100, "StartY": 60, "Offset": 60, "MiddlePlane": 10}


def tenon(kind="Tenon", *inner, **changes):
    return processing(kind, *inner, **TENON | changes)


def mortise(kind="Mortise", *inner, **changes):
    return processing(kind, *inner, **MORTISE | changes)


def simpson(area, height):
    """Exact for a section that grows as a square."""
    return height * (area(0) + 4 * area(height / 2) + area(height)) / 6


@pytest.mark.parametrize(
    ("shape", "radius", "findings"),
    [
        ("square", 0, []),
        ("round", 20, []),
        ("radius", 7, []),
        ("rounded", 10, ["machine-default"]),
        ("automatic", 10, ["machine-default"]),
    ],
)
def test_shapes_round_the_corners(shape, radius, findings):
    volume = (80 * 40 - (4 - pi) * radius**2) * 40
    male, female = beam(tenon(Shape=shape, ShapeRadius=7)), beam(mortise(Shape=shape, ShapeRadius=7))
    assert END - removed(male) == approx(volume, rel=2e-3)
    assert removed(female) == approx(volume, rel=2e-3)
    assert codes(male) == codes(female) == findings


def test_a_radius_that_does_not_fit_is_told():
    document = beam(mortise(Shape="radius", ShapeRadius=35))
    assert removed(document) == approx((40 * 40 + pi * 400) * 40, rel=2e-3)
    assert codes(document) == ["guessed"]


def test_a_skewed_tenon_keeps_its_volume():
    skew = {"Angle": 70, "Inclination": 105, "StartX": 200}
    shoulder = processing("JackRafterCut", Orientation="start", StartY=60, StartDepth=40, **skew)
    assert removed(beam(shoulder)) - removed(beam(tenon(Rotation=80, **skew))) == approx(80 * 40 * 40)


def test_rotation_below_90_swings_the_far_end_to_the_reference_edge():
    assert is_wood(beam(tenon(Rotation=60)), (80, 25, 100), (80, 95, 100)) == [True, False]


@pytest.mark.parametrize(
    ("top", "bottom", "span"), [(False, True, 120), (True, False, 120), (False, False, 160)]
)
def test_an_unlimited_end_runs_out(top, bottom, span):
    document = beam(tenon(LengthLimitedTop=top, LengthLimitedBottom=bottom))
    assert END - removed(document) == approx(span * 40 * 40)
    assert is_wood(document, (80, 60, 1), (80, 60, 159)) == [not top, not bottom]


def test_a_chamfer_bevels_the_tip():
    document = beam(tenon(Chamfer=True))
    assert END - removed(document) == approx(3200 * 37 + simpson(lambda z: (80 - 2 * z) * (40 - 2 * z), 3))
    assert codes(document) == ["machine-default"]


def test_a_sloped_mortise_is_open_to_the_side():
    document = beam(mortise(Slope=70))
    assert removed(document) == approx(40 * (80 * 40 + 80 * 80 * tan(radians(20)) / 2))
    assert is_wood(document, (292, 60, 30), (378, 60, 50)) == [False, True]


def test_an_inclined_mortise_leans_to_its_left():
    assert is_wood(beam(mortise(Inclination=60)), (340, 85, 20), (340, 45, 20)) == [False, True]


@pytest.mark.parametrize(
    ("version", "first", "second"), [("2.0.0", "Inclination", "Slope"), ("2.3.1", "Slope", "Inclination")]
)
def test_the_tilts_stand_in_their_versions_order(version, first, second):
    names = list(beam(mortise(), version=version).nodes["Part[1]/Mortise[1]"].declared)
    assert names.index(first) + 1 == names.index(second)


@pytest.mark.parametrize(
    ("shape", "radius"), [("square", 0), ("radius", 12), ("round", 20 / tan(radians(40)))]
)
def test_a_dovetail_flares_at_its_flanks_and_far_end(shape, radius):
    cone = radians(10)

    def area(z):
        flare = z * tan(radians(20))
        long, wide = 80 + flare, 40 + 2 * 80 * tan(cone) + 2 * flare / cos(cone)
        corners = (radius + flare) ** 2 * (2 * tan(radians(40)) - radians(80)) if radius else 0
        return long * (wide - long * tan(cone)) - corners

    values = {**DOVETAIL, "Shape": shape, "ShapeRadius": 12}
    male, female = beam(tenon("DovetailTenon", **values)), beam(mortise("DovetailMortise", **values))
    assert END - removed(male) == approx(simpson(area, 28), rel=2e-3)
    assert removed(female) == approx(simpson(area, 28), rel=2e-3)
    assert codes(male) == codes(female) == []


@pytest.mark.parametrize(
    ("limit", "wood"),
    [("limited", [True] * 3), ("pocket", [False, True, True]), ("unlimited", [False] * 3)],
)
def test_what_lies_behind_a_dovetail_mortise(limit, wood):
    document = beam(mortise("DovetailMortise", LimitationTop=limit, **DOVETAIL))
    assert is_wood(document, (280, 60, 1), (275, 97, 1), (100, 60, 1)) == wood


def test_an_open_dovetail_ends_where_its_flanks_meet():
    document = beam(mortise("DovetailMortise", LengthLimitedBottom=False, **DOVETAIL))

    def area(z):
        half = 20 + 80 * tan(radians(10)) + z * tan(radians(20)) / cos(radians(10))
        return half**2 / tan(radians(10))

    assert removed(document) == approx(simpson(area, 28))


def test_a_house_carries_its_tenon_whose_fields_can_be_edited():
    document = beam(tenon("House", tenon(StartX=80), StartDepth=20, Length=120, Width=90, Height=20))
    assert END - removed(document) == approx(120 * 90 * 20 + 80 * 40 * 40)
    assert codes(document) == []
    document.set("Part[1]/House[1]/Tenon[1]", {"Height": 55})
    assert END - removed(document) == approx(120 * 90 * 20 + 80 * 40 * 55)


def test_a_house_mortise_removes_both():
    document = beam(
        mortise("HouseMortise", mortise(StartX=320, StartDepth=20), Length=120, Width=90, Depth=20)
    )
    assert removed(document) == approx(120 * 90 * 20 + 80 * 40 * 40)
    assert codes(document) == []


@pytest.mark.parametrize(
    ("inner", "words"),
    [
        ("", "holds no tenon"),
        (tenon(StartX=90), "does not start on the tip"),
        (tenon(StartX=80, Width=60), "overhangs"),
        (tenon(StartX=80, side=2), "another reference plane"),
        (tenon(StartX=80, attributes={"Process": False}), "is switched off"),
    ],
)
def test_a_house_that_disagrees_with_its_tenon_is_told(inner, words):
    assert any(words in each.message for each in beam(tenon("House", inner, Height=20)).findings)


@pytest.mark.parametrize("cone", [0, 4])
@pytest.mark.parametrize("lap", [True, False])
def test_japanese_volumes(cone, lap):
    lean = radians(cone)
    # The arc's centre lies MiddlePlane / 2 off the axis, one radius from both bottom and flank.
    radius = (15 * cos(lean) - 100 * sin(lean)) / (1 - sin(lean))

    def area(width):
        growth = (width - 40) / 2 * cos(lean)
        depth, turn = 100 + growth, pi / 2 - lean
        return depth * (width - depth * tan(lean)) - (radius + growth) ** 2 * (2 * tan(turn / 2) - turn)

    gooseneck = 50 * area(40) + simpson(lambda x: area(60 - 0.4 * x), 50)
    ledge = lap * 20 * 50 * WIDTH
    male, female = (
        beam(processing(kind, **SPLICE, ConeAngle=cone, UseLap=lap))
        for kind in ("JapaneseTenon", "JapaneseMortise")
    )
    assert END + ledge - removed(male) == approx(gooseneck, rel=1e-3)
    assert removed(female) - END + ledge == approx(gooseneck, rel=1e-3)
    assert codes(male) == codes(female) == []


@pytest.mark.parametrize(
    "fault", [{"Offset": 160}, {"ConeAngle": 30}, {"LapOffset": 70}, {"Width3": 0, "ConeAngle": 4}]
)
def test_an_impossible_splice_is_not_drawn(fault):
    document = beam(processing("JapaneseTenon", **SPLICE | fault))
    assert codes(document) == ["not-drawn"]
    assert solid_of(document).volume() == approx(BLANK)


def test_on_a_user_plane_the_shoulder_trims_wood_above_the_plane_too():
    plane = user_plane(100, (0, 30, 0), (1, 0, 0), (0, 0, 1))
    document = beam(tenon(side=100), before=plane)
    assert removed(document) == approx(END - 80 * 40 * 40)
    assert codes(document) == []


@pytest.mark.parametrize("size", ["Length", "Width", "Height"])
@pytest.mark.parametrize("kind", ["Tenon", "DovetailTenon"])
def test_a_tenon_of_no_size_leaves_the_shoulder(kind, size):
    assert removed(beam(tenon(kind, **{size: 0}))) == approx(END)


def test_a_house_whose_tenon_has_no_length_stands_alone():
    document = beam(tenon("House", tenon(StartX=80, Length=0), Height=20, Angle=80))
    shoulder = beam(tenon(Height=0, Angle=80))
    assert removed(shoulder) - removed(document) == approx(80 * 40 * 20)
