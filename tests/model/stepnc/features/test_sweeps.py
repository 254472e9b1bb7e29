"""Slots, holes, round features and threads against closed forms."""

from math import asin, cos, pi, radians, sin, sqrt, tan

import pytest

from kerfline.io.files import open_document
from tests.model.stepnc.features.sweeps import (
    at,
    bent,
    boss,
    bow,
    end,
    face,
    feature,
    hole,
    line,
    machined,
    new,
    number,
    plane,
    polyline,
    size,
    slot,
    square_u,
    thread,
)
from tests.programmes import solid
from tests.support import codes

U, ROUND = square_u(10), [end("RADIUSED")] * 2
ROUNDED_U = new("ROUNDED_U_PROFILE", None, size(10))
VEE = new("VEE_PROFILE", None, size(0), 90, 45)
TEE = new("TEE_PROFILE", None, 45, 45, size(16), size(4), size(0), size(8), size(0), size(0))
SPANDREL = 1 - pi / 4
T30 = tan(pi / 6)


def doubts(document):
    return [code for code in codes(document) if code in ("guessed", "not-drawn", "approximated")]


def holds(nested, volume, findings=(), rel=0.001, after=()):
    document = machined(nested, *after)
    assert doubts(document) == list(findings)
    assert solid(document)["volume"] == pytest.approx(volume, rel=rel)
    return solid(document)


@pytest.mark.parametrize(
    ("profile", "area"),
    [
        (U, 80),
        (new("LINEAR_PROFILE", None, number(10)), 80),
        (square_u(10, (3, 0), (2, 0)), 80 - 13 * SPANDREL),
        (square_u(10, (3, 30)), 80 + 32 * T30 - 9 * (T30 - pi / 6)),
        (ROUNDED_U, 30 + 12.5 * pi),
        (VEE, 64),
        (new("VEE_PROFILE", None, size(0), 45, 90), 32),
        (new("VEE_PROFILE", None, size(2), 90, 45), (6 + 2 * sqrt(2)) ** 2 - 4 * SPANDREL),
        (TEE, 96),
        (
            new("TEE_PROFILE", None, 30, 60, size(16), size(4), size(1), size(8), size(1), size(0.5)),
            96 - 4 * SPANDREL + 1.25 / T30,
        ),
        (new("PARTIAL_CIRCULAR_PROFILE", None, size(16), 120), 128 * (2 * pi / 3 - sin(2 * pi / 3))),
        (new("PARTIAL_CIRCULAR_PROFILE", at(axis=(1, 0, 0), ref=(0, -1, 0)), size(8), 180), 32 * pi),
        (
            new(
                "GENERAL_PROFILE", None, polyline((0, -6, 0), (0, -3, -8), (0, 0, -4), (0, 3, -8), (0, 6, 0))
            ),
            60,
        ),
    ],
)
def test_each_profile(profile, area):
    holds(slot(line(30), profile), 30 * area)


def test_the_first_side_is_right_of_travel():
    assert holds(slot(line(30), square_u(10, (0, 45))), 30 * 112)["bbox"][0] == pytest.approx([40, 17, -8])


@pytest.mark.parametrize(
    ("path", "profile", "ends", "volume"),
    [
        (line(30), U, ROUND, 2400 + 200 * pi),
        (line(30), ROUNDED_U, ROUND, 30 * (30 + 12.5 * pi) + 75 * pi + 250 * pi / 3),
        (line(30), VEE, ROUND, 30 * 64 + 512 * pi / 3),
        (line(30), TEE, ROUND, 30 * 96 + 320 * pi),
        (line(30), U, [end("FLAT", 2, 4), end("FLAT", 5, 5)], 2400 - 8 * 70 * SPANDREL),
        (line(30), TEE, [end("FLAT", 3, 3), end("OPEN")], 30 * 96 - 8 * 18 * SPANDREL),
        (line(30), U, [end("OPEN"), end("WOODRUFF", 5)], 2400 + 10 * (25 * pi / 4 + 15)),
        (line(30), U, [end("WOODRUFF", 16)] * 2, 2400 + 1280 * (2 * pi / 3 - sin(2 * pi / 3))),
        (new("COMPLETE_CIRCULAR_PATH", None, size(20)), TEE, [end("LOOP")], 96 * 40 * pi),
        (new("COMPLETE_CIRCULAR_PATH", None, size(3)), U, [end("LOOP")], 8 * 64 * pi),
        (bow(20, 90), U, ROUND, 800 * pi + 200 * pi),
        (bow(20, -90), square_u(10, (0, 45)), [], pi / 2 * (80 * 20 + 32 * (15 - 8 / 3))),
        (bow(20, 350), U, ROUND, None),
        (bent((0, 0), (30, 0), (30, 20)), U, [], 8 * (500 - 25 * SPANDREL)),
        (bent((0, 0), (30, 0), (30, 6), (0, 6)), U, [], 8 * (30 * 16 + 30 + 12.5 * pi)),
        (bent((0, 0), (30, 0), (30, 20), (0, 20), (0, 0)), U, [end("LOOP")], 8 * (1000 - 100 * SPANDREL)),
    ],
)
def test_courses_and_ends(path, profile, ends, volume):
    if volume is None:
        # The ends run into each other, and leave only two small cusps of the ring.
        holds(slot(path, profile, ends), 3200 * pi, rel=0.002)
    else:
        holds(slot(path, profile, ends), volume)
    (part,) = machined(slot(path, profile, ends)).content.machining().cuts.values()
    assert len(part.solid.decompose()) == 1


@pytest.mark.parametrize("ends", [[end("FLAT", 5, 0), end("OPEN")], [end("OPEN"), end("FLAT", 5, 0)]])
def test_the_first_corner_radius_is_left_of_travel(ends):
    assert holds(slot(line(30), U, ends), 2400 - 200 * SPANDREL)["centroid"][1] < 29.95


def test_a_slot_follows_an_inclined_floor():
    holds(slot(line(30), U, depth=plane(8, axis=(0.1, 0, 1))), 300 * 9.5)


def test_a_groove_in_the_wall_of_a_bore():
    profile = square_u(3, place=at(-12, 0, -10, axis=(1, 0, 0), ref=(0, 0, -1)))
    ring = new("COMPLETE_CIRCULAR_PATH", None, size(12))
    holds(slot(ring, profile, [end("LOOP")], depth=plane(2)), 3 * 44 * pi, ["guessed"])


def test_an_open_slot_with_no_length_crosses_the_stock():
    holds(slot(new("LINEAR_PATH", None, None, None), U, [end("OPEN")] * 2), 8000, ["guessed"])


@pytest.mark.parametrize(
    "nested",
    [
        slot(line(30), square_u(4, (3, 0), (3, 0))),
        slot(line(30), U, [end("FLAT", 6, 6)] * 2),
        slot(line(30, (0, 0, 1)), U),
        slot(line(30), new("VEE_PROFILE", None, size(0), 120, 70)),
        hole(bottom=new("FLAT_WITH_RADIUS_HOLE_BOTTOM", size(6))),
    ],
)
def test_what_does_not_fit_is_reported(nested):
    assert doubts(machined(nested)) == ["not-drawn"]


def test_a_hole_with_no_depth():
    holds(
        feature("ROUND_HOLE", at(40, 30), None, size(10), None, new("THROUGH_BOTTOM_CONDITION")),
        500 * pi,
        ["guessed"],
    )
    drilling = new("DRILLING", None, None, "''", *[None] * 6, 12, *[None] * 4)
    blind = new(
        "ROUND_HOLE", "''", "#3", [drilling], at(40, 30), None, size(10), None, new("FLAT_HOLE_BOTTOM")
    )
    holds(blind, 300 * pi, ["guessed"])


def cap(radius, height):
    return pi * height**2 * (radius - height / 3)


@pytest.mark.parametrize(
    ("bottom", "below"),
    [
        (new("SPHERICAL_HOLE_BOTTOM", size(5)), cap(5, 5)),
        (new("SPHERICAL_HOLE_BOTTOM", size(13)), cap(13, 1)),
        (new("FLAT_WITH_RADIUS_HOLE_BOTTOM", size(2)), 18 * pi + 2 * pi * pi * (3 + 8 / (3 * pi))),
        (new("CONICAL_HOLE_BOTTOM", 45, size(4)), pi / 3 * (125 - 8**1.5) + cap(4, 4 - sqrt(8))),
    ],
)
def test_a_bottom_lies_below_the_depth(bottom, below):
    holds(hole(bottom=bottom), 200 * pi + below)


@pytest.mark.parametrize(
    ("taper", "final"),
    [(new("DIAMETER_TAPER", size(6)), 3), (new("ANGLE_TAPER", 10), 5 - 8 * tan(radians(10)))],
)
def test_tapers(taper, final):
    holds(hole(taper=taper), 8 * pi * (25 + 5 * final + final**2) / 3)


@pytest.mark.parametrize("angle", [60, 90])
def test_spherical_cap(angle):
    height, width = 10 - 10 * cos(radians(angle)), 10 * sin(radians(angle))
    dome = feature("SPHERICAL_CAP", at(40, 30, -10), plane(1), number(angle, "deg"), number(10))
    holds(dome, pi * width**2 * height - cap(10, height))


@pytest.mark.parametrize(("sweep", "corners", "low"), [(90, 1, 40), (180, 2, 30)])
def test_rounded_end(sweep, corners, low):
    arc = new("PARTIAL_CIRCULAR_PROFILE", None, size(10), sweep)
    facts = holds(
        feature("ROUNDED_END", at(40, 30), plane(8), line(8, (0, 0, -1)), arc), 800 * corners * SPANDREL
    )
    assert [*facts["bbox"][0], *facts["bbox"][1]] == pytest.approx([low, 30, -8, 50, 40, 0], abs=1e-6)


def groove(mouth, root, wide, narrow):
    """Four turns of a trapezium, by Pappus."""
    centre = mouth + (root - mouth) * (wide + 2 * narrow) / (3 * (wide + narrow))
    return 8 * pi * centre * abs(root - mouth) * (wide + narrow) / 2


@pytest.mark.parametrize("defined", [None, (9.0257, 8.3762, None)])
def test_an_inner_thread_has_the_basic_profile(defined):
    nested = thread(hole(8.3762), at(40, 30), defined=defined)
    holds(nested, groove(4.1881, 5, 1.5 * 3 / 4, 1.5 / 8), rel=0.007, after=[hole(8.3762)])


def test_an_outer_thread():
    pin = boss(10, 8)
    holds(
        thread(pin, at(40, 30), inner=False),
        groove(5, 4.1881, 1.5 * 7 / 8, 1.5 / 4),
        rel=0.007,
        after=[face(8, [pin])],
    )


@pytest.mark.parametrize(("hand", "side"), [("right", -1), ("left", 1)])
def test_a_right_hand_thread_sinks_clockwise(hand, side):
    document = machined(thread(hole(8.3762), at(40, 30), hand=hand))
    cut = document.content.machining().cuts[document.content.entities["#20"]]
    assert cut.local.slice(-1.5 / 4).bounds()[2 + side] == pytest.approx(5 * side, abs=0.01)


def test_a_toolpath_feature_is_what_its_tool_sweeps():
    curve = polyline((0, 0, 5), (0, 0, -4), (30, 0, -4))
    path = new(
        "CUTTER_LOCATION_TRAJECTORY", ".T.", ".TRAJECTORY_PATH.", None, None, None, None, curve, None, None
    )
    body = new("ENDMILL", new("TOOL_DIMENSION", 10, *[None] * 6), "2", ".RIGHT.", ".F.", None)
    tool = new("MILLING_CUTTING_TOOL", "'Mill'", body, (), 80, None, None)
    operation = new(
        "FREEFORM_OPERATION", new("TOOLPATH_LIST", [path]), None, "''", None, None, tool, *[None] * 6
    )
    holds(new("TOOLPATH_FEATURE", "''", "#3", [operation], at(40, 30), plane(4)), 4 * (300 + 25 * pi))


@pytest.mark.parametrize(
    ("name", "path", "volume"),
    [
        ("ufsc_Ranhura", "#43", 25_000),
        ("meduag_furo", "#34", 833.042),
        ("ufsc_RanhuraPerfilRoundedU", "#43", 120 * (11 * 7.5 + pi * 5.5**2 / 2)),
        ("ufsc_RanhuraPerfilUQuadrado", "#43", 120 * (120 + 100 * T30 - 32 * (T30 - pi / 6))),
        ("ufsc_RanhuraPerfilCircularParcial", "#43", 6000 * (pi - 2 * asin(0.3) - sin(2 * asin(0.3)))),
    ],
)
def test_samples(samples, name, path, volume):
    document = open_document(samples / "iso14649" / f"{name}.stp")
    assert solid(document, path)["volume"] == pytest.approx(volume, rel=0.002)
