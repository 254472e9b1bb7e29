from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from kerfline.model.geometry import solids
from tests.support import codes
from tests.timber import HEIGHT, WIDTH, beam, element, is_wood, on_side, processing, removed

MOUTH = {"StartDepth": 40, "Inclination1": 30, "Inclination2": 120, "Depth": 40, "Width": WIDTH}


def slope(degrees):
    return tan(radians(degrees))


def cut(kind, *inner, **values):
    oriented = {} if kind == "Pocket" else {"Orientation": "start"}
    return beam(processing(kind, *inner, **{**oriented, "StartX": 400, **values}))


def assert_seated(document, plates, corner):
    """`plates` stand level below z = 0; the rafter lies on them at 30°, with `corner` at their origin."""
    rafter = on_side(document)
    placed = plates.rotate((180, 0, 0)).rotate((0, -30, 0)).translate(corner)
    blank = solids.box((0, 0, -HEIGHT), (1000, WIDTH, 0))
    assert (rafter ^ placed).volume() == approx(0, abs=0.01)
    assert (blank ^ placed).volume() == approx(removed(document))
    assert removed(document) > 1e4
    assert codes(document) == []


@pytest.mark.parametrize(("width", "height"), [(200, 200), (50, 200), (200, 25)])
def test_a_rafter_sits_on_its_plate(width, height):
    plate = {"WidthCounterPart": width, "HeightCounterPart": height}
    plate |= {f"{name}Limited": True for name in plate}
    document = cut("BirdsMouth", **MOUTH, **plate)
    assert_seated(document, solids.box((0, -500, -height), (width, 500, 0)), (400, 0, -40))


@pytest.mark.parametrize(("ref", "opp"), [(45, 45), (35, 55), (135, 135), (125, 145)])
def test_a_hip_or_valley_rafter_sits_on_the_corner_of_its_plates(ref, opp):
    plates = {"WidthCounterPartRefEdge": 30, "WidthCounterPartOppEdge": 40}
    plates |= {f"{name}Limited": True for name in plates}
    document = cut(
        "HipValleyRafterNotch", StartY=60, StartDepth=60, AngleRefEdge=ref, AngleOppEdge=opp, **plates
    )
    # The reference edge's plate runs along +y of this plan, and the other along +x or -x.
    if ref < 90:
        plan = solids.box((0, 0, -300), (30, 500, 0)) + solids.box((0, 0, -300), (500, 40, 0))
    else:
        plan = solids.box((0, -40, -300), (30, 500, 0)) + solids.box((-500, -40, -300), (30, 0, 0))
    assert_seated(document, plan.rotate((0, 0, ref - 90)), (400, 60, -60))


def test_one_limited_plate_caps_only_its_own_arm():
    values = {"WidthCounterPartRefEdgeLimited": True, "WidthCounterPartRefEdge": 20}
    document = cut("HipValleyRafterNotch", StartY=60, StartDepth=60, **values)
    assert is_wood(document, (450, 55, 5), (450, 65, 5)) == [True, False]
    assert codes(document) == ["guessed"]


def test_skewed_birds_mouth_is_measured_square_to_its_corner_line():
    document = cut("BirdsMouth", Angle=60, **MOUTH)
    assert removed(document) == approx(800 * (slope(30) + slope(60)) * WIDTH / sin(radians(60)))


def test_birds_mouth_corner_runs_from_start_depth_to_depth():
    document = cut("BirdsMouth", StartY=10, StartDepth=50, Angle=45, Depth=20, Width=100)
    assert is_wood(document, (350, 60, 34.9), (350, 60, 35.1)) == [False, True]


def test_birds_mouth_without_width_reaches_the_opposite_edge():
    document = cut("BirdsMouth", StartDepth=50, Depth=20)
    assert is_wood(document, (400, 60, 34.9), (400, 60, 35.1)) == [False, True]
    assert codes(document) == ["guessed"]


def test_birds_mouth_walls_turn_in_the_seat():
    lead = {"LeadAngleParallel": False, "LeadAngle": 60, "LeadInclinationParallel": False}
    document = cut("BirdsMouth", StartY=20, FaceLimitedFront=True, **lead, **MOUTH)
    x, y, depth = 400 + 50 * cos(radians(30)), 20 + 50 / slope(60), 14.9
    assert is_wood(document, (x, y - 0.5, depth), (x, y + 0.5, depth)) == [True, False]


def test_the_nail_hole_goes_through_square_to_the_seat():
    drilled = cut("BirdsMouth", RafterNailHole=True, **MOUTH)
    bore = pi * 16 * (HEIGHT - 25) / cos(radians(30))
    assert removed(drilled) - removed(cut("BirdsMouth", **MOUTH)) == approx(bore, rel=0.01)
    assert set(codes(drilled)) == {"machine-default"}


def test_slanted_slot_is_a_parallelogram():
    angles = {"Angle": 10, "Inclination": 75, "AngleRefPoint": 60, "AngleOppPoint": 60}
    document = cut("Slot", StartY=45, Length=150, Depth=50, **angles)
    assert removed(document) == approx(10 * 150 / sin(radians(60)) * 50 / sin(radians(75)))


def test_slot_floor_and_far_wall_follow_their_angles():
    document = cut("Slot", StartY=60, Length=100, Depth=50, AngleOppPoint=80, AddAngleOppPoint=30)
    far = 50 + 100 / slope(80)
    assert removed(document) == approx(10 * (100 * (50 + far) / 2 + far**2 * slope(30) / 2))


@pytest.mark.parametrize(("orientation", "x"), [("start", 50), ("end", 950)])
def test_end_slot_is_open_towards_its_end(orientation, x):
    document = cut("Slot", Orientation=orientation, StartX=x, StartY=60, StartDepth=120, Length=80)
    assert removed(document) == approx(150 * 80 * 10)


def test_end_slot_leans_by_its_angle_and_inclination():
    values = {"StartX": 0, "StartY": 60, "StartDepth": 120, "Thickness": 4}
    assert is_wood(cut("Slot", Angle=20, **values), (50, 60 + 100 * slope(20), 20)) == [False]
    assert is_wood(cut("Slot", Inclination=70, **values), (90, 60 - 90 * slope(20), 20)) == [False]


def test_slot_runs_out_where_a_cheek_is_not_limited():
    document = cut("Slot", element("MachiningLimits", FaceLimitedFront=False), StartY=60)
    assert removed(document) == approx(200 * 100 * 65)


def test_a_slot_whose_walls_cross_is_refused():
    assert codes(cut("Slot", StartY=60, Length=20, AddAngleOppPoint=-45)) == ["not-drawn"]


def test_pocket_floor_is_measured_between_opposite_edges():
    document = cut("Pocket", StartY=20, StartDepth=30, Angle=10, Length=100, InternalAngle=60)
    assert removed(document) == approx(100 * 50 / sin(radians(60)) * 30)


def test_pocket_flares_where_a_tilt_is_obtuse():
    document = cut("Pocket", StartY=20, StartDepth=30, TiltEndSide=120)
    assert removed(document) == approx(50 * 30 * (200 + 15 * slope(30)))
    assert is_wood(document, (610, 40, 1), (399, 40, 1)) == [False, True]


def test_lap_width_is_measured_along_the_top_of_its_first_wall():
    lead = {"LeadAngleParallel": False, "LeadInclinationParallel": False, "LeadInclination": 70}
    document = cut("Lap", StartY=30, Angle=60, Length=40, Width=50, **lead)
    x = 400.2 - 50 / slope(60)
    assert is_wood(document, (x + 0.3, 79.5, 0.01), (x, 80.5, 0.01)) == [False, True]
    assert codes(document) == []


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"LeadAngleParallel": False, "Inclination": 70}, []),
        ({"LeadInclinationParallel": False}, []),
        ({"LeadInclinationParallel": False, "Inclination": 70}, ["guessed"]),
    ],
)
def test_a_lap_with_one_lead_flag_is_quiet_where_the_figure_settles_it(values, expected):
    assert codes(cut("Lap", StartY=30, **values)) == expected


@pytest.mark.parametrize(("orientation", "sense"), [("start", 1), ("end", -1)])
@pytest.mark.parametrize("front", [True, False])
def test_lap_depth_is_that_of_the_floors_corner_at_start_y(orientation, sense, front):
    limits = element("MachiningLimits", FaceLimitedFront=front)
    document = cut("Lap", limits, Orientation=orientation, StartY=30, Angle=50, Inclination=60, Slope=20)
    corner = (400 - sense * 40 / slope(60) / sin(radians(50)), 30, -40)
    points = solids.to_mesh(on_side(document)).points
    foot = points[(points[:, 2] < -1) & (points[:, 2] > 1 - HEIGHT)]
    along = np.array([-sense * cos(radians(50)), sin(radians(50)), 0])
    level = np.array([sense * sin(radians(50)), cos(radians(50)), 0])
    down = -cos(radians(60)) * level - (0, 0, sin(radians(60)))
    line = cos(radians(20)) * along + sin(radians(20)) * down
    # Both ends of the first wall's foot lie on the line through that corner.
    assert np.count_nonzero(np.linalg.norm(np.cross(foot - corner, line), axis=1) < 1e-3) == 2
    assert codes(document) == []


def test_a_tilted_box_is_a_lap_whose_depth_is_that_of_its_front_corner():
    square = {"LeadAngleParallel": False, "LeadInclinationParallel": False}
    document = cut("Lap", StartY=30, Slope=20, Width=60, Depth=40, **square)
    front, breadth = 40 / cos(radians(20)), 60 * cos(radians(20))
    assert removed(document) == approx(100 * breadth * (front + breadth * slope(20) / 2))
    assert codes(document) == ["guessed"]


@pytest.mark.parametrize(
    ("front", "turn", "told"), [(False, 70, True), (False, 90, False), (True, 70, False)]
)
def test_a_birds_mouths_lone_back_wall_says_which_figure_it_follows(front, turn, told):
    lead = {"LeadAngleParallel": False, "LeadAngle": turn, "LeadInclinationParallel": False}
    document = cut(
        "BirdsMouth", FaceLimitedFront=front, FaceLimitedBack=True, **lead, **MOUTH | {"Width": 60}
    )
    x, y = 400 + 50 * cos(radians(30)), 60 + 50 / slope(turn)
    assert is_wood(document, (x, y - 0.5, 14.9), (x, y + 0.5, 14.9)) == [False, True]
    assert codes(document) == ["guessed"] * told


def test_rounding_noise_does_not_turn_a_slot_into_an_end_slot():
    assert removed(cut("Slot", StartY=60, StartDepth="1e-016")) == approx(200 * 100 * 10)
