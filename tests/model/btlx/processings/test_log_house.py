"""Log-house notches and dovetailed corners, alone and built into walls."""

import math

import numpy as np
import pytest

from kerfline.model.geometry import solids
from tests.support import codes
from tests.timber import HEIGHT, LENGTH, WIDTH, beam, element, is_wood, on_side, processing, removed

SIN70 = math.sin(math.radians(70))
TAIL = {"Orientation": "start", "CutOff": True, "StartX": 100, "StartY": 20, "StartDepth": 80, "Length": 100}


def nested(name, **values):
    return element(name, *(f"<{key}>{value}</{key}>" for key, value in values.items()))


def tyrolean(*inner, **changes):
    values = {**TAIL, "Angle": 90, "Slope": 10, "Height": 40, **changes}
    return beam(processing("TyroleanDovetail", *inner, **values))


def dovetail(**changes):
    values = {**TAIL, "Slope": 15, "HeightRefSide": 65, "HeightOppSide": 15, **changes}
    return beam(processing("Dovetail", **values))


def assert_walls_fit(log, corner, bisector, outline):
    """Stacks the log and its mirror image in the corner's bisector, half a course apart.

    The logs must share no wood, and fill the `outline` of the walls over the height of one course.
    """
    shift = np.array([*corner, 0.0])
    normal = (-bisector[1], bisector[0], 0)
    own = on_side(log).translate(-shift)
    other = own.mirror(normal)
    logs = [own, other.translate((0, 0, HEIGHT / 2)), other.translate((0, 0, -HEIGHT / 2))]
    assert max((own ^ each).volume() for each in logs[1:]) < 1
    half = solids.prism(np.array(outline) - corner, -HEIGHT, 0)
    assert solids.difference(half + half.mirror(normal), logs).volume() < 1


@pytest.mark.parametrize(("orientation", "x"), [("start", 465), ("end", 535)])
def test_half_lap_is_two_skewed_notches_about_start_x(orientation, x):
    values = {"StartX": 500, "Angle": 70, "Length": 30, "DepthRefSide": 25, "DepthOppSide": 45}
    log = beam(processing("LogHouseHalfLap", Orientation=orientation, **values))
    assert removed(log) == pytest.approx(30 / SIN70 * WIDTH * 70)
    assert is_wood(log, (x, 100, 20), (x, 100, 30), (x, 100, 120), (500, 100, 20)) == [0, 1, 0, 1]
    assert codes(log) == []


def test_half_laps_cross():
    values = {"StartX": 500, "Length": WIDTH, "DepthRefSide": 40, "DepthOppSide": 40}
    log = beam(processing("LogHouseHalfLap", Orientation="start", **values))
    assert_walls_fit(log, (500, 60), (1, 1), [(300, 0), (700, 0), (700, WIDTH), (300, WIDTH)])


@pytest.mark.parametrize("one_side", [True, False])
def test_front_has_a_plane_floor_through_its_three_depths(one_side):
    values = {"StartX": 100, "StartDepth": 30, "Angle": 70, "DepthRefEdge": 45, "DepthOppEdge": 15}
    log = beam(processing("LogHouseFront", Orientation="start", RefSideOnly=one_side, **values))
    offcut = (100 - WIDTH / 2 / math.tan(math.radians(70))) * WIDTH * HEIGHT
    assert removed(log) == pytest.approx(offcut + (2 - one_side) * 120 / SIN70 * WIDTH * (45 + 15) / 2)
    assert is_wood(log, (225, 1, 43), (225, 1, 46), (58, 119, 14), (58, 119, 17)) == [0, 1, 0, 1]


def test_fronts_make_a_corner():
    values = {"StartX": 100, "StartDepth": 40, "DepthRefEdge": 55, "DepthOppEdge": 25}
    log = beam(processing("LogHouseFront", Orientation="start", **values))
    assert_walls_fit(log, (100, 0), (1, 1), [(100, 0), (400, 0), (400, WIDTH), (100, WIDTH)])


def joint(**changes):
    values = {"LengthRefSide": 80, "DepthRefSide": 40, "LengthOppSide": 80, "DepthOppSide": 40}
    edges = {"LengthRefEdge": 120, "DepthRefEdge": 20, "LengthOppEdge": 120, "DepthOppEdge": 20}
    return beam(processing("LogHouseJoint", StartX=500, **{**values, **edges, **changes}))


JOINT = 2 * 120 * 20 * HEIGHT + 2 * 80 * 80 * 40


@pytest.mark.parametrize(("position", "shift"), [("symmetric", 0), ("forward", 20), ("backward", -20)])
def test_joint_shifts_its_side_laps(position, shift):
    log = joint(LapPosition=position)
    assert removed(log) == pytest.approx(JOINT)
    for y, middle in ((10, 500 + shift), (110, 500 - shift)):
        assert is_wood(log, *((middle + x, y, 80) for x in (-61, -59, 59, 61))) == [1, 0, 0, 1]


def test_joints_cross():
    own = on_side(joint()).translate((-500, -60, 0))
    crossing = [own.rotate((0, 0, 90)).translate((0, 0, z)) for z in (80, -80)]
    assert max((own ^ each).volume() for each in crossing) < 1e-6
    cross = solids.box((-99, -40, -160), (99, 40, 0)) + solids.box((-40, -99, -160), (40, 99, 0))
    assert solids.difference(cross, [own, *crossing]).volume() < 1e-6


def test_joint_limits_its_side_laps():
    assert removed(joint(SideLapsLimited=True, DepthSideLaps=100)) == pytest.approx(
        2 * 120 * 20 * 100 + 80 * 80 * 40 + 80 * 120 * 40
    )
    assert codes(joint(SideLapsLimited=True)) == ["not-drawn"]


def test_joint_hole_is_noted():
    log = joint(Drillhole=True)
    assert removed(log) - JOINT == pytest.approx(math.pi * 15**2 * 80, rel=1e-3)
    assert set(codes(log)) == {"machine-default", "guessed"}


@pytest.mark.parametrize(("arc", "x", "y"), [("ArcRefEdgeStart", 430, 10), ("ArcOppEdgeEnd", 570, 110)])
def test_joint_arcs_add_two_half_segments(arc, x, y):
    log = joint(**{arc: True}, ArcRadius=170, ArcDepth=80, ArcCenter=90)
    segment = 170**2 * math.asin(80 / 170) - 80 * 150
    assert removed(log) - JOINT == pytest.approx(20 * segment, rel=2e-3)
    assert is_wood(log, (x, y, 5), (x, y, 80), (x, y, 155), (1000 - x, y, 5)) == [0, 1, 0, 1]


@pytest.mark.parametrize(("lap_exit", "area"), [("none", 0), ("mitre", 200), ("rebate", 10 * 20)])
def test_tyrolean_volume(lap_exit, area):
    log = tyrolean(LapExit=lap_exit)
    assert removed(log) == pytest.approx((200 * WIDTH + area) * HEIGHT - 100 * 100 * 80)
    assert is_wood(log, (208, 103, 80), (215, 119, 80)) == [lap_exit != "rebate", lap_exit != "mitre"]
    assert codes(log) == []


@pytest.mark.parametrize("turn", [90, 70, 115])
def test_tyrolean_faces_lie_at_slope_to_both_cutter_axes(turn):
    mesh = solids.to_mesh(on_side(tyrolean(Angle=turn)))
    a, b, c = mesh.points[mesh.triangles].transpose(1, 0, 2)
    normals = np.cross(b - a, c - a)
    normals /= np.linalg.norm(normals, axis=1, keepdims=True)
    upper = normals[(normals[:, 2] > 0.5) & (normals[:, 2] < 0.9999)][0]
    axes = np.array([(math.sin(math.radians(turn)), math.cos(math.radians(turn)), 0), (0, -1, 0)])
    assert np.degrees(np.arcsin(axes @ upper)) == pytest.approx([10, 10])


@pytest.mark.parametrize("turn", [90, 70, 115])
@pytest.mark.parametrize(
    "inner", ["", nested("Frosch", Width=55, Depth=15), nested("Klingschrot", Radius=300, ArcLength=90)]
)
def test_tyrolean_corners_fit(inner, turn):
    half = math.radians(180 - turn) / 2
    lean = WIDTH / math.tan(math.radians(turn))
    outline = [(100, 0), (400, 0), (400, WIDTH), (100 - lean, WIDTH)]
    assert_walls_fit(tyrolean(inner, Angle=turn), (100, 0), (math.cos(half), math.sin(half)), outline)


@pytest.mark.parametrize("changes", [{"Angle": 70}, {"Slope": 20}])
def test_the_reading_of_slope_is_noted_where_it_matters(changes):
    assert codes(tyrolean(**changes)) == ["guessed"]


def test_frosch_stands_on_the_inside_face_and_has_seats_in_the_shoulder():
    log = tyrolean(nested("Frosch", Width=55, Depth=15))
    assert is_wood(log, (144, 101, 80), (147, 101, 80), (147, 114, 80), (120, 116, 80)) == [1, 0, 1, 0]
    assert is_wood(log, (201, 44, 1), (201, 47, 1), (214, 10, 159), (216, 10, 159)) == [0, 1, 0, 1]
    assert len(solids.pieces(on_side(log))) == 1
    assert codes(log) == []


def test_klingschrot_is_convex_along_and_hollow_across():
    log = tyrolean(nested("Klingschrot", Radius=260, ArcLength=100))
    rise = math.sqrt(260**2 - 50**2) - 240
    for x, y, depth in ((150, 99.99, 40 - rise), (199.99, 50, 40 + rise), (100.01, 99.99, 20)):
        assert is_wood(log, (x, y, depth - 0.1), (x, y, depth + 0.1)) == [0, 1]


def test_straight_slopes_one_way_and_is_noted():
    tail, wall = tyrolean(Shape="straight"), tyrolean(Shape="straight", CutOff=False, StartY=0, Length=120)
    rise = 50 * math.tan(math.radians(10))
    assert is_wood(tail, *((150, y, 40 - rise + step) for y in (5, 95) for step in (-0.1, 0.1))) == [0, 1] * 2
    assert (
        is_wood(wall, *((x, 70, 40 + rise + step) for x in (105, 215) for step in (-0.1, 0.1))) == [0, 1] * 2
    )
    assert codes(tail) == codes(wall) == ["guessed"]


@pytest.mark.parametrize("make", [tyrolean, dovetail])
def test_options_of_both_dovetails(make):
    probes = (150, 50, 2), (150, 50, 158), (50, 50, 80), (150, 110, 80), (150, 10, 80)
    assert is_wood(make(ProcessSide="refside"), *probes) == [0, 1, 0, 0, 1]
    assert is_wood(make(ProcessSide="oppside"), *probes) == [1, 0, 0, 0, 1]
    assert is_wood(make(CutOff=False), *probes) == [0, 0, 1, 0, 1]
    mirrored = on_side(make()).mirror((0, 1, 0)).translate((0, WIDTH, 0))
    assert (mirrored - on_side(make(LapPosition="oppedge"))).volume() < 1e-3
    mirrored = on_side(make()).mirror((1, 0, 0)).translate((LENGTH, 0, 0))
    assert (mirrored - on_side(make(Orientation="end", StartX=900))).volume() < 1e-3


def test_american_dovetail_slopes_across_above_and_along_below():
    log, rise = dovetail(Shape="american"), 90 * math.tan(math.radians(15))
    assert removed(log) == pytest.approx((200 * WIDTH + 200) * HEIGHT - 100 * 100 * 80)
    assert is_wood(log, *((110, 10, 15 + rise + step) for step in (-0.1, 0.1))) == [0, 1]
    assert is_wood(log, *((110, 10, 95 + rise + step) for step in (-0.1, 0.1))) == [1, 0]


def test_european_dovetail_has_leaning_walls():
    probes = (150, 95, 30), (195, 50, 120)
    assert is_wood(dovetail(Shape="european"), *probes) == [0, 1]
    assert is_wood(dovetail(Shape="american"), *probes) == [1, 0]


@pytest.mark.parametrize("shape", ["european", "american"])
def test_dovetail_corners_fit(shape):
    log = dovetail(Shape=shape)
    assert_walls_fit(log, (100, 0), (1, 1), [(100, 0), (400, 0), (400, WIDTH), (100, WIDTH)])
    assert codes(log) == []


@pytest.mark.parametrize(
    ("inner", "changes", "cause"),
    [
        ("", {"Slope": 45}, "so steep a slope"),
        ("", {"StartY": WIDTH}, "reference point within the side"),
        (nested("Frosch", Width=100, Depth=10), {}, "Frosch"),
        (nested("Klingschrot", Radius=50, ArcLength=100), {}, "Klingschrot"),
    ],
)
def test_impossible_tails_name_their_cause(inner, changes, cause):
    (finding,) = tyrolean(inner, **changes).findings
    assert finding.code == "not-drawn"
    assert cause in finding.message
