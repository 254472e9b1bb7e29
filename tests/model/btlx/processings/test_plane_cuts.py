from math import cos, pi, radians, sin, sqrt, tan

import pytest
from pytest import approx

from tests.support import codes
from tests.timber import BLANK, HEIGHT, LENGTH, WIDTH, beam, element, is_wood, processing, removed, user_plane

BOTH_ENDS = {"StartX": 200, "StartLimited": True, "EndLimited": True, "Length": 500}
KERF = 6


def slope(degrees):
    return tan(radians(degrees))


def sawn(kind, tool, *open_faces, version="2.3.1", **values):
    limits = element("MachiningLimits", **{f"FaceLimited{face}": False for face in open_faces})
    inner = [limits] if open_faces else []
    return beam(processing(kind, *inner, attributes={"ToolPosition": tool}, **values), version=version)


def dressed(kind, **values):
    return beam(processing(kind, side=None, **values))


@pytest.mark.parametrize(("first", "second", "sign"), [(60, 120, -1), (120, 60, 1)])
def test_double_cut_is_a_fork_or_a_point(first, second, sign):
    cut = processing("DoubleCut", Orientation="start", StartX=200, StartY=60, Angle1=first, Angle2=second)
    assert removed(beam(cut)) == approx((200 + sign * 30 / slope(60)) * WIDTH * HEIGHT)


def test_triangle_cut_takes_the_wedge_that_its_normals_point_into():
    normals = {"Normal1X": 1, "Normal1Z": 1, "Normal2X": -1, "Normal2Z": 2}
    cut = processing("TriangleCut", StartX=400, StartDepth=50, **normals)
    assert removed(beam(cut)) == approx(50 * (50 + 100) / 2 * WIDTH)


def test_only_an_end_cut_trims_wood_above_a_user_plane():
    sunk = user_plane(100, (0, 0, WIDTH - 20))
    double = beam(processing("DoubleCut", side=100, Orientation="start", StartX=100, Angle1=90), before=sunk)
    assert (removed(double), codes(double)) == (approx(BLANK / 10), [])
    triangle = beam(processing("TriangleCut", side=100, StartX=900), before=sunk)
    assert (removed(triangle), codes(triangle)) == (approx(100 * 100 * HEIGHT, rel=1e-4), ["guessed"])
    hole = beam(processing("Drilling", side=100, StartX=500, StartY=50), before=sunk)
    assert (removed(hole), codes(hole)) == (approx(pi * 100 * 50, rel=2e-3), ["guessed"])


@pytest.mark.parametrize(("tool", "tilt", "leg"), [("right", 35, 50), ("left", -35, WIDTH - 50)])
def test_longitudinal_cut_takes_off_an_edge(tool, tilt, leg):
    document = sawn("LongitudinalCut", tool, StartY=50, Inclination=tilt)
    assert (removed(document), codes(document)) == (approx(leg**2 * slope(35) / 2 * LENGTH), [])


def test_longitudinal_cut_ends_slant_within_its_face():
    document = sawn("LongitudinalCut", "right", StartY=60, AngleStart=60, AngleEnd=75, **BOTH_ENDS)
    mean = 500 - 30 * sqrt(2) * (1 / slope(60) + 1 / slope(75))
    assert removed(document) == approx(60 * 60 / 2 * mean)


@pytest.mark.parametrize(("tool", "share"), [("center", 0.5), ("left", 1)])
def test_a_blade_below_the_face_takes_its_kerf_too(tool, share):
    document = sawn("LongitudinalCut", tool, StartY=50)
    assert removed(document) == approx((50 + share * KERF * sqrt(2)) ** 2 / 2 * LENGTH)
    assert set(codes(document)) == {"guessed", "machine-default"}


def test_the_smaller_piece_on_the_blades_side_is_the_offcut():
    assert removed(sawn("LongitudinalCut", "left", StartY=100, Inclination=90)) == approx(BLANK / 6)


@pytest.mark.parametrize(("depth", "area"), [(40, 40 * KERF), (HEIGHT, 50 * HEIGHT)])
def test_longitudinal_cut_frees_its_offcut_only_if_deep_enough(depth, area):
    document = sawn("LongitudinalCut", "right", StartY=50, Inclination=90, DepthLimited=True, Depth=depth)
    assert removed(document) == approx(area * LENGTH)


@pytest.mark.parametrize(("ref", "opp"), [(30, 20), (-30, -20), (30, -20), (-30, 20)])
def test_ridge_valley_cut_takes_all_above_its_faces(ref, opp):
    cut = processing(
        "RidgeValleyCut",
        StartY=50,
        StartDepth=40,
        InclinationRefSide=ref,
        InclinationOppSide=opp,
        **BOTH_ENDS,
    )
    assert removed(beam(cut)) == approx(500 * (40 * WIDTH + 50**2 * slope(ref) / 2 + 70**2 * slope(opp) / 2))


@pytest.mark.parametrize(("version", "spelling"), [("2.1.0", ""), ("2.2.0", "Edge")])
@pytest.mark.parametrize("tilt", [30, -30])
@pytest.mark.parametrize(("ref", "opp"), [(60, 70), (120, 110), (60, 120)])
def test_ridge_valley_walls_meet_their_own_faces_at_their_angles(version, spelling, tilt, ref, opp):
    values = {f"AngleRef{spelling}Start": ref, f"AngleOpp{spelling}Start": opp, **BOTH_ENDS}
    values |= {"InclinationRefSide": tilt, "InclinationOppSide": tilt}
    document = beam(processing("RidgeValleyCut", StartY=60, StartDepth=40, **values), version=version)
    for y, angle in ((20, ref), (100, opp)):
        x, depth = 200 + 40 / cos(radians(tilt)) / slope(angle), 39.9 + 40 * slope(tilt)
        assert is_wood(document, (x - 0.5, y, depth), (x + 0.5, y, depth)) == [True, False]


def test_saw_cut_is_a_trapezium_as_thick_as_the_kerf():
    values = {"Angle": 60, "Inclination": 70, "Bevel": 10, "Length": 60, "Depth": 40}
    document = sawn("SawCut", "center", StartX=500, StartY=30, **values)
    assert removed(document) == approx(KERF * 60 * (40 / sin(radians(70)) + 30 * slope(10)))
    assert codes(document) == ["machine-default"]


@pytest.mark.parametrize(("tool", "wood"), [("left", [False, True]), ("right", [True, False])])
def test_the_blade_lies_on_its_side_and_leans_to_the_left(tool, wood):
    document = sawn("SawCut", tool, StartX=500, Inclination=45)
    assert is_wood(document, (468, 50, 30), (472, 50, 30)) == wood


@pytest.mark.parametrize(("version", "face"), [("2.0.0", "Front"), ("2.3.1", "Start")])
def test_saw_cut_runs_out_at_an_open_end(version, face):
    document = sawn("SawCut", "left", face, version=version, StartX=500, StartY=30, Length=40)
    assert removed(document) == approx(70 * 50 * KERF)


def test_a_saw_cut_right_through_drops_the_offcut_unless_centred():
    through = {"StartX": 100, "Length": WIDTH, "Depth": HEIGHT}
    assert removed(sawn("SawCut", "left", **through)) == approx(BLANK / 10)
    assert "cut-apart" in codes(sawn("SawCut", "center", **through))


@pytest.mark.parametrize(
    ("edge", "y", "depth"),
    [("12", 1, 1), ("23", 1, HEIGHT - 1), ("34", WIDTH - 1, HEIGHT - 1), ("41", WIDTH - 1, 1)],
)
def test_chamfer_takes_the_edge_that_it_names(edge, y, depth):
    flags = {f"ChamferEdge{each}": each == edge for each in ("12", "23", "34", "41")}
    document = dressed("Chamfer", Depth=10, **flags)
    assert removed(document) == approx(50 * LENGTH)
    assert is_wood(document, (500, y, depth)) == [False]


@pytest.mark.parametrize(
    ("shape", "left"), [("orthogonal", 0), ("angular", 2000 / 3), ("round", 1000 - 2000 / 3)]
)
def test_chamfer_exits_lie_within_its_length(shape, left):
    """The chamfer is 10 high over its face, as is the cutter's radius. An exit leaves ∫ 2d·run(d) dd."""
    document = dressed("Chamfer", Depth=10 * sqrt(2), ChamferExit=shape, **BOTH_ENDS)
    assert (4 * 100 * 500 - removed(document)) / 8 == approx(left, abs=2)
    assert codes(document) == ["machine-default"] * (shape != "orthogonal")


def test_planing_takes_its_depth_off_the_sides_that_it_names():
    document = dressed("Planing", Depth=5, PlaneSide1=False, PlaneSide2=False, **BOTH_ENDS)
    assert removed(document) == approx(500 * 5 * (WIDTH + HEIGHT - 5))
    assert is_wood(document, (400, 1, 1), (400, WIDTH - 1, 1), (400, 1, HEIGHT - 1)) == [True, False, False]


def test_a_run_limited_at_both_ends_needs_a_length():
    assert codes(dressed("Planing", StartLimited=True, EndLimited=True)) == ["not-drawn"]
