from math import pi, radians, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from kerfline.model.btlx.schema.machine_options import CUTTER_DIAMETER
from kerfline.model.scene import Stroke
from tests.support import codes
from tests.timber import arc, beam, contour, element, is_wood, line, marks_of, processing, removed

T = 40
PANEL = (1000, 600, T)
VOLUME = 1000 * 600 * T
ANTICLOCKWISE = [(100, 100), (500, 100), (500, 400), (100, 400), (100, 100)]
CLOCKWISE = ANTICLOCKWISE[::-1]
AREA, PERIMETER = 400 * 300, 1400


def cut(*inner, kind="FreeContour", position="right", **attributes):
    return processing(kind, *inner, attributes={"ToolPosition": position, **attributes})


def panel(*cuts, **more):
    return beam(*cuts, size=PANEL, **more)


def frustum(shrink, depth=T):
    """Inside the rectangle, with each wall moving in by `shrink` for each mm of depth."""
    return AREA * depth - PERIMETER * shrink * depth**2 / 2 + 4 * shrink**2 * depth**3 / 3


@pytest.mark.parametrize(
    ("points", "position", "waste"),
    [
        (CLOCKWISE, "right", AREA * T),
        (ANTICLOCKWISE, "left", AREA * T),
        (ANTICLOCKWISE, "right", VOLUME - AREA * T),
        (CLOCKWISE, "left", VOLUME - AREA * T),
    ],
)
def test_the_tools_side_of_a_closed_through_cut_drops_away(points, position, waste):
    document = panel(cut(contour(*points), position=position))
    assert removed(document) == approx(waste)
    assert codes(document) == []


@pytest.mark.parametrize("inclination", [20, -20])
def test_positive_inclination_leans_the_wall_to_the_left(inclination):
    document = panel(cut(contour(*ANTICLOCKWISE, Inclination=inclination)))
    assert VOLUME - removed(document) == approx(frustum(tan(radians(inclination))))


def test_a_segments_inclination_wins_over_the_contours():
    points = [(100, 100), line(500, 100, Inclination=30), *ANTICLOCKWISE[2:]]
    kept = AREA * T - 400 * tan(radians(30)) * T**2 / 2
    assert VOLUME - removed(panel(cut(contour(*points, Inclination=0)))) == approx(kept)


def test_leaning_walls_swallow_a_short_edge():
    # Below 10 mm the slot is a roof: its 20 mm ends have shrunk to nothing.
    slot = [(100, 100), (500, 100), (500, 120), (100, 120), (100, 100)]
    document = panel(cut(contour(*slot, Inclination=45), position="left"))
    assert removed(document) == approx(400 * 20 * 10 - 840 * 100 / 2 + 4 * 1000 / 3)


def test_leaning_walls_go_on_below_a_swallowed_corner():
    points = [(100, 100), (495, 100), (500, 105), (500, 400), (100, 400), (100, 100)]
    document = panel(cut(contour(*points, Inclination=45), position="left"))
    life = 5 / (2 - sqrt(2))
    assert removed(document) == approx(frustum(1) - 12.5 * life / 3)


def test_a_circle_of_two_arcs():
    circle = contour((400, 300), arc((300, 400), (200, 300)), arc((300, 200), (400, 300)), Inclination=10)
    lower = 100 - T * tan(radians(10))
    cone = pi * T * (100**2 + 100 * lower + lower**2) / 3
    assert removed(panel(cut(circle, position="left"))) == approx(cone, rel=1e-3)


@pytest.mark.parametrize("knots", ["0 0 1 1", "0 0 1 1 1", "0 0 0 1 1", "0 0 0 1 1 1"])
def test_a_rational_quarter_circle_with_each_count_of_knots(knots):
    net = [(300, 100, 1), (300, 300, sqrt(0.5)), (100, 300, 1)]
    controls = element("ControlPoints", *(element("ControlPoint", X=x, Y=y, Z=0, W=w) for x, y, w in net))
    spline = element("NURBS", controls, f"<Knots>{knots}</Knots>", Degree=2, Count=3)
    document = panel(cut(contour((100, 100), (300, 100), spline, (100, 100)), position="left"))
    assert removed(document) == approx(pi * 200**2 / 4 * T, rel=1e-3)


def test_counter_sink_clears_the_area_but_for_its_apertures():
    island = contour((200, 200), (250, 200), (250, 250), (200, 250), (200, 200))
    apertures = element("Apertures", element("Aperture", island))
    pocket = cut(contour(*CLOCKWISE[:-1], DepthBounded=True, Depth=15), apertures, CounterSink=True)
    assert removed(panel(pocket)) == approx((AREA - 2500) * 15)


def test_a_side_that_is_not_face_limited_runs_out():
    points = [(100, 100), line(500, 100, FaceLimited=False), *ANTICLOCKWISE[2:]]
    pocket = cut(contour(*points, DepthBounded=True, Depth=15), position="left", CounterSink=True)
    assert removed(panel(pocket)) == approx(400 * 400 * 15, rel=1e-4)


def test_an_aperture_in_an_outer_contour_is_a_hole():
    hole = element("Aperture", contour((200, 200), (250, 200), (250, 250), (200, 250), (200, 200)))
    document = panel(cut(contour(*ANTICLOCKWISE), element("Apertures", hole)))
    assert VOLUME - removed(document) == approx((AREA - 2500) * T)


def test_a_bounded_contour_is_the_track_of_a_tool_that_the_user_can_change():
    document = panel(cut(contour(*CLOCKWISE, DepthBounded=True, Depth=15), kind="MillContour"))
    assert removed(document) == approx((AREA - 360 * 260) * 15)
    assert codes(document) == ["machine-default"]
    document.set_option("cutter_diameter", 10)
    assert removed(document) == approx((AREA - 380 * 280) * 15)
    assert not document.modified


def test_a_track_rounds_outer_corners():
    document = panel(cut(contour(*ANTICLOCKWISE, DepthBounded=True, Depth=15), kind="MillContour"))
    assert removed(document) == approx((PERIMETER * 20 + pi * 400) * 15, rel=1e-3)


def test_a_track_does_not_break_through_a_sharp_inside_corner():
    document = panel(
        cut(contour((100, 100), (500, 100), (100, 200), DepthBounded=True, Depth=9), position="left")
    )
    assert is_wood(document, (495, 110, 5), (495, 95, 5), (300, 110, 5)) == [True, True, False]


@pytest.mark.parametrize(("position", "y"), [("left", 303), ("center", 300), ("right", 297)])
def test_a_saw_cut_that_ends_in_the_wood_is_a_kerf(position, y):
    document = panel(cut(contour((100, 300), (500, 300)), kind="SawContour", position=position))
    assert removed(document) == approx(400 * 6 * T)
    assert is_wood(document, (300, y - 2.9, 5), (300, y + 2.9, 5)) == [False, False]


@pytest.mark.parametrize(
    ("points", "right"),
    [
        ([(0, 100), (1000, 300)], 200_000),
        ([(300, 0), (0, 200)], 600_000 - 30_000),
        ([(200, 0), (200, 100), (500, 100), (500, 0)], 30_000),
        ([(500, 0), (500, 100), (200, 100), (200, 0)], 600_000 - 30_000),
        ([(700, 650), (700, -50)], 700 * 600),
    ],
)
def test_a_cut_from_edge_to_edge_frees_its_offcut(points, right):
    assert removed(panel(cut(contour(*points)))) == approx(right * T)
    assert removed(panel(cut(contour(*points), position="left"))) == approx(VOLUME - right * T)


def test_an_inclined_cut_from_edge_to_edge():
    document = panel(cut(contour((0, 100), (1000, 100), Inclination=30)))
    assert removed(document) == approx(1000 * T * (100 + T / 2 * tan(radians(30))))


def test_segments_that_are_not_processed_are_left_standing():
    points = [
        (0, 0),
        line(1000, 0, Process=False),
        line(1000, 500, Process=False),
        (0, 500),
        line(0, 0, Process=False),
    ]
    assert removed(panel(cut(contour(*points)))) == approx(1000 * 100 * T)
    bridged = panel(cut(contour(*CLOCKWISE[:-1], line(100, 100, Process=False)), kind="SawContour"))
    assert is_wood(bridged, (300, 250, 5), (300, 101, 5), (102, 250, 5)) == [True, True, False]


def test_saw_and_mill_contours_that_close_a_loop_cut_it_out_and_each_owns_its_faces():
    saw, mill = contour(*CLOCKWISE[:4]), contour(*CLOCKWISE[3:])
    document = panel(cut(mill, kind="MillContour"), cut(saw, kind="SawContour"))
    assert removed(document) == approx(AREA * T)
    (body,) = document.content.scene().bodies
    milled = body.mesh.triangles[body.mesh.tags == body.owners.index("Part[1]/MillContour[1]")]
    assert set(body.mesh.points[milled][..., 2].ravel()) == {100}


def test_several_outer_contours_each_keep_their_field():
    other = [(x + 450, y) for x, y in ANTICLOCKWISE]
    document = panel(cut(contour(*ANTICLOCKWISE)), cut(contour(*other)))
    assert VOLUME - removed(document) == approx(2 * AREA * T)


def test_overlapping_outer_contours_both_cut():
    other = [(x + 100, y) for x, y in ANTICLOCKWISE]
    assert VOLUME - removed(panel(cut(contour(*ANTICLOCKWISE)), cut(contour(*other)))) == approx(
        300 * 300 * T
    )


def test_a_sunk_contour_is_a_groove_if_limited_at_the_top_or_in_version_1():
    sunk = [(x, y, -15) for x, y in ANTICLOCKWISE]
    limited = contour(*sunk, element("MachiningLimits", FaceLimitedTop=True), DepthBounded=True, Depth=5)
    assert removed(panel(cut(limited))) == approx((600_000 - AREA) * 5)
    old = panel(cut(contour(*sunk, DepthBounded=True, Depth=5)), version="1.1")
    assert removed(old) == approx((600_000 - AREA) * 5)
    assert codes(old) == ["guessed"]
    open_top = panel(cut(contour(*sunk, DepthBounded=True, Depth=5), CounterSink=True))
    assert removed(open_top) == approx(AREA * 20)


def test_a_dual_contour_is_ruled_between_its_two_contours():
    lower = [(120, 120, -T), (480, 120, -T), (480, 380, -T), (120, 380, -T), (120, 120, -T)]
    pair = contour(*ANTICLOCKWISE, name="PrincipalContour"), contour(*lower, name="AssociatedContour")
    assert removed(panel(cut(element("DualContour", *pair), position="left"))) == approx(frustum(20 / T))


def test_a_tool_along_a_twisted_wall_takes_its_width_square_to_the_wall():
    upper = contour((100, 300), (500, 300), name="PrincipalContour")
    lower = contour((100, 300, -T), (500, 300 + T, -T), name="AssociatedContour")
    document = panel(cut(element("DualContour", upper, lower), position="center"))
    # The mean of sqrt(1 + lean²), as the lean grows from 0 to 1.
    widening = (sqrt(2) + np.arcsinh(1)) / 2
    diameter = document.options[CUTTER_DIAMETER.name]
    # Each of its two faces is faceted to within 0.05 mm.
    assert removed(document) == approx(400 * T * diameter * widening, abs=400 * T * 0.1)


@pytest.mark.parametrize(
    "broken",
    [
        contour((100, 100), (500, 400), (500, 100), (100, 350), (100, 100)),
        contour((100, 100), (100, 100)),
        contour((100, 100)),
        element("DualContour", contour(*CLOCKWISE, name="PrincipalContour")),
        "",
    ],
)
def test_a_broken_contour_is_reported_and_cuts_nothing(broken):
    document = panel(cut(broken))
    assert removed(document) == 0
    assert "not-drawn" in codes(document, "Part[1]/FreeContour[1]")


def test_nails_stand_at_their_spacing():
    row = contour((100, 50), line(450, 50, NailSpacing=100), NailLength=30)
    segments = marks_of(panel(processing("NailContour", row)), Stroke.FASTENER)
    shanks = segments[segments[:, 1, 1] == 30]
    assert shanks[:, 0] == approx(np.array([(x, 0, 50) for x in (100, 200, 300, 400)]))


@pytest.mark.parametrize(("reference", "crown"), [("segment", (-12, 0, 0)), ("part", (0, 0, 12))])
def test_a_cramp_is_turned_from_its_reference(reference, crown):
    segment = line(100, 150, NailSpacing=200, CrampAngleRef=reference, CrampAngle=90)
    _, cramp = marks_of(panel(processing("CrampContour", contour((100, 50), segment, CrampWidth=12))))
    assert cramp[1] - cramp[0] == approx(crown)


def test_a_cramp_lies_flat_where_the_grain_leaves_the_side():
    grain = element("GrainDirection", X=0.6, Y=0.8, Z=0, Align=True)
    segment = line(100, 150, NailSpacing=200, CrampAngleRef="grain")
    row = processing("CrampContour", contour((100, 50), segment, CrampWidth=12))
    _, cramp = marks_of(panel(row, before=grain), Stroke.FASTENER)
    assert cramp[1] - cramp[0] == approx((12, 0, 0))


def test_a_contour_above_the_wood_is_doubted_where_its_level_counts():
    raised = [(x, y, 10) for x, y in CLOCKWISE]
    roof = element("MachiningLimits", FaceLimitedTop=True)
    assert codes(panel(cut(contour(*raised)))) == []
    assert codes(panel(cut(contour(*raised, roof)))) == ["guessed"]
    assert codes(panel(cut(contour(*raised, DepthBounded=True, Depth=60)))) == ["guessed"]


def test_a_screw_head_has_its_diameter():
    row = contour((100, 50), line(150, 50, NailSpacing=100), ScrewDiameter=6)
    head = marks_of(panel(processing("ScrewContour", row)))[1:]
    assert np.linalg.norm(head - (100, 0, 50), axis=2) == approx(3)


def test_a_pen_line_lies_on_its_side_and_removes_nothing():
    document = panel(processing("PenContour", contour((100, 50), (200, 50)), side=3))
    assert marks_of(document, Stroke.PEN) == approx(np.array([[(100, T, 550), (200, T, 550)]]))
    assert removed(document) == 0
