from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from kerfline.model.scene import Stroke
from tests.support import codes
from tests.timber import (
    BLANK,
    HEIGHT,
    LENGTH,
    WIDTH,
    beam,
    element,
    is_wood,
    marks_of,
    processing,
    removed,
    user_plane,
    waste_of,
)


def cot(degrees):
    return 1 / tan(radians(degrees))


def lap(*open_faces, **values):
    limits = element("MachiningLimits", **{f"FaceLimited{face}": face == "Top" for face in open_faces})
    return beam(processing("Lap", limits, **{"Orientation": "start", "StartX": 400, **values}))


@pytest.mark.parametrize("orientation", ["start", "end"])
@pytest.mark.parametrize(("angle", "inclination"), [(90, 90), (60, 90), (90, 50), (115, 70)])
def test_jack_rafter_cut_takes_a_prism_of_its_mean_length(orientation, angle, inclination):
    start = 300 if orientation == "start" else LENGTH - 300
    cut = processing(
        "JackRafterCut", Orientation=orientation, StartX=start, Angle=angle, Inclination=inclination
    )
    mean = 300 + WIDTH / 2 * cot(angle) + HEIGHT / 2 * cot(inclination) / sin(radians(angle))
    assert removed(beam(cut)) == approx(mean * WIDTH * HEIGHT)


def test_jack_rafter_cut_passes_through_its_reference_point():
    values = {"StartX": 300, "StartY": 40, "StartDepth": 70, "Angle": 60, "Inclination": 50}
    document = beam(processing("JackRafterCut", Orientation="start", **values))
    assert is_wood(document, (299.9, 40, 70), (300.1, 40, 70)) == [False, True]


@pytest.mark.parametrize(
    ("side", "centre"),
    [
        (1, (30, 5, 40)),
        (2, (30, HEIGHT - 40, 5)),
        (3, (30, HEIGHT - 5, WIDTH - 40)),
        (4, (30, 40, WIDTH - 5)),
        (5, (5, 40, 30)),
        (6, (LENGTH - 5, HEIGHT - 40, 30)),
    ],
)
def test_each_side_has_its_origin_and_axes(side, centre):
    hole = processing("Drilling", side=side, StartX=30, StartY=40, Depth=10, Diameter=8)
    assert np.reshape(waste_of(beam(hole)).bounding_box(), (2, 3)).mean(axis=0) == approx(centre)


def test_a_user_plane_replaces_the_side():
    hole = processing("Drilling", side=100, StartX=10, StartY=20, Depth=30, Diameter=8)
    document = beam(hole, before=user_plane(100, (500, 50, WIDTH)))
    assert waste_of(document).bounding_box() == approx((506, 66, WIDTH - 30, 514, 74, WIDTH))


def test_slanted_drilling_is_as_long_as_its_depth_over_the_sine():
    hole = processing("Drilling", StartX=500, StartY=60, Angle=0, Inclination=40, Depth=50, Diameter=20)
    document = beam(hole)
    assert removed(document) == approx(pi * 100 * 50 / sin(radians(40)), rel=1e-3)
    assert is_wood(document, (500 - 45 * cot(40), 60, 45), (500 + 45 * cot(40), 60, 45)) == [False, True]


@pytest.mark.parametrize(
    ("version", "depth"), [("1.1", HEIGHT), ("2.0.0", HEIGHT), ("2.1.0", 50), ("2.3.1", 50)]
)
def test_drillings_go_through_by_default_only_before_2_1(version, depth):
    hole = processing("Drilling", StartX=500, StartY=60, Depth=50, Diameter=20)
    assert removed(beam(hole, version=version)) == approx(pi * 100 * depth, rel=1e-3)


def test_square_lap_is_a_box():
    document = lap(StartY=10, Length=80, Width=70, Depth=30)
    assert waste_of(document).bounding_box() == approx((400, 0, 10, 480, 30, 80))
    assert removed(document) == approx(80 * 70 * 30)


def test_skewed_lap_is_measured_square_to_its_walls():
    assert removed(lap("Front", "Back", Angle=55, Length=80, Depth=30)) == approx(
        80 * 30 * WIDTH / sin(radians(55))
    )


def test_lap_floor_falls_with_its_slope():
    document = lap(Slope=10, Length=80, Width=100, Depth=30)
    assert removed(document) == approx(80 * 100 * (30 + 50 * tan(radians(10))))


def test_inclined_lap_is_a_trapezium_in_section():
    near = 40 / sin(radians(70))
    document = lap("Front", "Back", Inclination=70, Length=60, Depth=40)
    assert removed(document) == approx(WIDTH * 60 * (near + 30 * cos(radians(70)) / sin(radians(70))))


@pytest.mark.parametrize(("orientation", "start"), [("start", 400), ("end", 480)])
def test_face_limited_start_is_the_wall_towards_smaller_x(orientation, start):
    document = lap("Start", Orientation=orientation, StartX=start, Length=80, Width=WIDTH, Depth=30)
    assert removed(document) == approx(480 * WIDTH * 30)


def test_lead_angle_and_inclination_turn_the_front_and_back_walls():
    turned = lap(StartY=30, Length=80, Width=40, Depth=30, LeadAngleParallel=False, LeadAngle=70)
    assert is_wood(turned, (479, 29 + 79 * cot(70), 5), (479, 31 + 79 * cot(70), 5)) == [True, False]
    leant = lap(StartY=30, Length=80, Width=40, Depth=30, LeadInclinationParallel=False, LeadInclination=70)
    assert is_wood(leant, (440, 29 - 29 * cot(70), 29), (440, 31 - 29 * cot(70), 29)) == [True, False]
    assert removed(turned) == approx(80 * 40 * 30) == removed(leant)


def test_an_unprocessed_cut_is_outlined_but_not_cut():
    document = beam(processing("Lap", attributes={"Process": False}, Orientation="start", StartX=100))
    assert removed(document) == 0
    outline = marks_of(document, Stroke.GUIDE)
    assert np.linalg.norm(outline[:, 1] - outline[:, 0], axis=1).sum() == approx(4 * (100 + 50 + 40))


def test_rounding_noise_leaves_no_skin():
    document = lap(StartY=0.001, Length=80, Width=WIDTH - 0.002, Depth=30)
    assert is_wood(document, (440, 0.0005, 10), (440, WIDTH - 0.0005, 10)) == [False, False]


def test_a_fault_costs_one_processing_only():
    good = processing("JackRafterCut", Orientation="start", StartX=100)
    document = beam(processing("Drilling", StartX="far"), processing("Drilling", side=107), good)
    assert removed(document) == approx(BLANK / 10)
    assert codes(document, "Part[1]/Drilling[1]") == ["bad-value", "not-drawn"]
    assert codes(document, "Part[1]/Drilling[2]") == ["not-drawn"]


def test_an_unknown_processing_is_listed_and_reported():
    document = beam(processing("LaserEtch", Power=3))
    assert document.nodes["Part[1]/LaserEtch[1]"].kind == "LaserEtch"
    assert codes(document) == ["not-drawn"]


def test_cuts_that_miss_sever_or_consume_the_part_are_reported():
    assert codes(beam(processing("Drilling", StartX=2000))) == ["misses-wood"]
    assert codes(lap("Front", "Back", "Bottom")) == ["cut-apart"]
    assert codes(beam(processing("JackRafterCut", Orientation="start", StartX=1200))) == ["nothing-left"]
    assert codes(beam(processing("JackRafterCut", Orientation="start", StartX=0))) == []
