"""Each check catches a planted fault and passes a near miss."""

from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.checks.mesh_distance import MeshDistance
from kerfline.model.cam.cutter import Cutter
from kerfline.model.geometry import solids
from tests.model.cam.jobs import BLOCK, DRILL, MILL, job, pen_at, slot, step, stroke

SLOT = solids.box((-1, 15, -5), (61, 25, 1))
POCKET = solids.box((10, 10, -5), (50, 30, 1))
FACE = solids.box((-1, -1, -2), (61, 41, 1))
BALL = replace(MILL, kind="ball mill", corner_radius=5)
TAP = Cutter("M10", "tap", 10, 30, 7, 70, 30)


def faults(run):
    return [each for each in run.findings if each.code != "approximated"]


def found(*steps, **more):
    return faults(simulate(job(*steps, **more), 0.25))


def alarms(*steps, **more):
    return [each.code for each in found(*steps, **more) if each.severity != "note"]


def hole(depth, diameter=8):
    return solids.cylinder((30, 20, -depth), (30, 20, 1), diameter / 2)


def drilled(depth, cutter=DRILL, x=30, **more):
    return step(stroke((x, 20, -depth)), cutter, **{"hole_diameter": 8, **more})


def pocketed(inset=0.0, depth=5.0):
    left, right, front, back = 15 + inset, 45 - inset, 15 + inset, 25 - inset
    corners = [
        (left, front),
        (right, front),
        (right, back),
        (left, back),
        (left, front),
        (left, 20),
        (right, 20),
    ]
    return stroke(*((x, y, -depth) for x, y in corners))


def test_distances_are_those_of_the_formula():
    points = np.random.default_rng(1).uniform((-10, -10, -30), (70, 50, 10), (5000, 3))
    beyond = np.abs(points - (30, 20, -10)) - (30, 20, 10)
    exact = np.linalg.norm(beyond.clip(min=0), axis=1) + beyond.max(axis=1).clip(max=0)
    distances, nearest, _ = MeshDistance(solids.to_mesh(BLOCK.refine(7))).measure(points)
    assert distances == pytest.approx(exact, abs=1e-9)
    assert np.linalg.norm(points - nearest, axis=1) == pytest.approx(np.abs(exact))


@pytest.mark.parametrize(("height", "expected"), [(-0.1, [("rapid-in-stock", 4)]), (0.0, [])])
def test_a_rapid_over_the_top(height, expected):
    pen = pen_at(-10, 5)
    pen.rapid((-10, 5, height))
    pen.rapid((70, 5, height))
    findings = found(step(slot()), step(pen))
    assert [(each.code, each.move) for each in findings if each.severity == "error"] == expected


def test_a_rapid_back_along_a_slot_meets_nothing():
    pen = pen_at(-10, 20, -5)
    pen.line((70, 20, -5))
    pen.rapid((-10, 20, -5))
    assert alarms(step(pen)) == []


@pytest.mark.parametrize(
    ("cutter", "depth", "expected"),
    [
        (MILL, 15.2, ["shank-contact"]),
        (MILL, 15, []),
        (replace(MILL, stated=frozenset()), 18, []),
        (replace(MILL, flute_length=8, length=10), 8, []),
    ],
)
def test_deeper_than_the_flutes(cutter, depth, expected):
    assert alarms(step(slot(depth), cutter)) == expected


@pytest.mark.parametrize(
    ("depth", "stated", "expected"),
    [(12.2, MILL.stated, ["error"]), (12, MILL.stated, []), (14, {"flute_length"}, ["warning"])],
)
def test_the_holder_on_the_top(depth, stated, expected):
    short = replace(MILL, flute_length=8, length=12, stated=frozenset(stated))
    findings = found(step(slot(7), short), step(slot(depth), short))
    assert [each.severity for each in findings if each.code == "shank-contact"] == expected


@pytest.mark.parametrize(
    ("low", "high", "expected"),
    [
        ((20, 24.9, 0), (30, 40, 8), [1]),
        ((20, 25, 0), (30, 40, 8), []),
        ((20, 30, 0), (30, 40, 45.1), [1]),
        ((20, 30, 0), (30, 40, 45), []),
    ],
)
def test_a_clamp_beside_the_flutes_or_under_the_holder(low, high, expected):
    clamp = ("#clamp", solids.to_mesh(solids.box(low, high)))
    findings = found(step(slot(), restricted=(clamp,)))
    assert [each.move for each in findings if each.code == "restricted-area"] == expected


@pytest.mark.parametrize(("diameter", "expected"), [(8.2, ["tool-too-large"]), (8, [])])
def test_a_drill_wider_than_its_hole(diameter, expected):
    assert alarms(drilled(10, replace(DRILL, diameter=diameter))) == expected


@pytest.mark.parametrize(
    ("depth", "y", "expected"),
    [
        (5.1, 20, ["gouge"]),
        (5.04, 20, []),
        (4.9, 20, ["rest-material"]),
        (4.96, 20, []),
        (5, 20.1, ["gouge", "rest-material"]),
        (5, 20.04, []),
    ],
)
def test_a_slot_off_its_place(depth, y, expected):
    assert alarms(step(slot(depth, y)), features=[SLOT]) == expected


def test_a_gouge_names_its_depth_and_move_and_is_red_on_the_map():
    run = simulate(job(step(slot()), step(stroke((30, 20, -6)), path="#2"), features=[SLOT]), 0.25)
    (gouge,) = faults(run)
    assert (gouge.code, gouge.path, gouge.move) == ("gouge", "#2", 3)
    assert "cuts 1 mm into" in gouge.message
    (mesh,) = run.state_at(len(run))
    deviations, colours = run.deviations(0, mesh), run.colour_map(0, mesh)
    assert deviations.min() == pytest.approx(-1, abs=0.02)
    assert colours[deviations.argmin()].argmax() == 0
    assert colours[np.abs(deviations).argmin()].argmax() == 1


def test_a_boss_that_is_milled_away_is_a_gouge():
    boss = solids.cylinder((30, 20, -6), (30, 20, 2), 2)
    assert alarms(step(slot()), features=[SLOT - boss]) == ["gouge"]


def test_a_feature_that_nothing_cuts_is_rest_material():
    (rest,) = found(step(slot()), features=[SLOT, solids.box((5, 2, -3), (20, 9, 1))])
    assert (rest.code, rest.path, rest.move) == ("rest-material", "#feature2", 1)


def test_sharp_corners_are_only_noted():
    assert [(each.severity, each.code) for each in found(step(pocketed()), features=[POCKET])] == [
        ("note", "tool-mark")
    ]
    assert alarms(step(pocketed(0.2)), features=[POCKET]) == ["rest-material"]


def test_an_island_that_the_strokes_miss_is_no_corner():
    pocket = solids.box((5, 5, -2), (55, 35, 1))
    ring = stroke(*((x, y, -2) for x, y in [(10, 10), (50, 10), (50, 30), (10, 30), (10, 10)]))
    assert alarms(step(ring), features=[pocket]) == ["rest-material"]


@pytest.mark.parametrize(("allowance", "expected"), [(0.5, []), (0.2, ["rest-material"])])
def test_a_stated_allowance_may_stay(allowance, expected):
    assert alarms(step(pocketed(0.5, 4.5), allowance=allowance), features=[POCKET]) == expected


@pytest.mark.parametrize(("depth", "expected"), [(2, []), (1.8, ["rest-material"])])
def test_scallops_of_a_ball(depth, expected):
    points = [(x, y, -depth) for y in range(0, 44, 4) for x in ((-8, 68) if y % 8 else (68, -8))]
    assert alarms(step(stroke(*points), BALL), features=[FACE]) == expected


@pytest.mark.parametrize(
    ("depth", "more", "expected"),
    [
        (14, {}, []),
        (14.3, {}, ["gouge"]),
        (13, {"through": True}, []),
        (18, {"through": True}, ["gouge"]),
        (14, {"hole_diameter": 0}, ["gouge"]),
        (9, {}, ["rest-material"]),
    ],
)
def test_a_drill_point_under_its_hole(depth, more, expected):
    assert alarms(drilled(depth, **more), features=[hole(10)]) == expected


def test_a_drill_beside_its_hole_or_narrower_than_it():
    assert alarms(drilled(26, x=30.3, through=True), features=[hole(21)]) == ["gouge", "rest-material"]
    assert alarms(drilled(26, hole_diameter=9), features=[hole(21, 9)]) == ["rest-material"]


def test_a_centre_drill_may_chamfer_its_hole():
    spot = replace(DRILL, kind="centre drill", diameter=16, shank_diameter=16)
    assert alarms(drilled(5, spot), drilled(26), features=[hole(21)]) == []
    assert alarms(drilled(10, spot), drilled(26), features=[hole(21)]) == ["gouge"]


@pytest.mark.parametrize(("depth", "expected"), [(8, []), (17, ["gouge"])])
def test_a_tap_cuts_into_the_wall_but_not_the_floor(depth, expected):
    codes = alarms(drilled(14), drilled(depth, TAP), features=[hole(10)])
    assert [code for code in codes if code != "hole-misfit"] == expected  # The hole is narrow for an M10.


def test_a_cut_in_the_margin_of_an_inferred_stock_proves_no_error():
    stray = step(slot(1, y=-3), path="#2")
    severities = [
        found(step(slot()), stray, features=[SLOT], stock_inferred=inferred)[0].severity
        for inferred in (False, True)
    ]
    assert severities == ["error", "warning"]


def test_without_a_part_the_user_is_told_what_is_not_checked():
    assert [each.code for each in found(step(slot()))] == ["not-checked"]


ENGRAVERS = {
    "thin": replace(MILL, diameter=0.1, shank_diameter=0.1),
    "pointed": replace(MILL, diameter=6, shank_diameter=6, tip_angle=20),
    "tapered": replace(MILL, diameter=0.05, taper_angle=10),
}


def gouges(*steps, resolution=None, **more):
    return [each for each in simulate(job(*steps, **more), resolution).findings if each.code == "gouge"]


def between_the_surfaces_points():
    run = simulate(job(step(slot())))
    points = run.removals[0].samples.points
    floor = points[np.abs(points[:, 2] + 5) < 1e-3]
    spacing = run.removals[0].spacing
    return floor[np.linalg.norm(floor - (30, 20, -5), axis=1).argmin(), :2] + spacing / 2, spacing


@pytest.mark.parametrize("resolution", [None, 1.0])
@pytest.mark.parametrize("name", ENGRAVERS)
def test_an_engraver_that_dips_between_the_rays(name, resolution):
    (x, y), _ = between_the_surfaces_points()
    for depth, expected in ((5.3, [("#2", True)]), (5.04, [])):
        dip = step(stroke((x - 5, y, -4), (x, y, -4), (x, y, -depth)), ENGRAVERS[name], "#2")
        told = gouges(step(slot()), dip, features=[SLOT], resolution=resolution)
        assert [(each.path, "cuts 0.3 mm" in each.message) for each in told] == expected


def test_an_engraver_that_crosses_a_thin_rib_between_the_ends_of_its_move():
    rib = solids.box((31.1, 0, -6), (31.4, 40, 0))
    across = step(stroke((5, 20.2, -2), (55, 20.2, -2)), ENGRAVERS["thin"])
    (gouge,) = gouges(across, features=[SLOT - rib], resolution=2.0)
    assert gouge.move == 1


def test_the_step_that_lifts_the_tool_out_of_a_gouge_is_not_blamed():
    down, up = pen_at(30, 5), pen_at(30, 5, -1)
    down.line((30, 5, -1))
    up.rapid((30, 5, 10))
    steps = step(down, ENGRAVERS["thin"]), step(up, ENGRAVERS["thin"], "#2")
    assert [each.path for each in gouges(*steps, features=[SLOT])] == ["#1"]


@pytest.mark.parametrize("depth", [5.4, 25])
def test_the_fine_rays_show_a_hole_between_the_surfaces_points(depth):
    """The tool is too stout for its tip to be followed, and may leave no end on the rays."""
    (x, y), spacing = between_the_surfaces_points()
    stout = replace(MILL, diameter=0.9 * spacing, shank_diameter=0.9 * spacing, flute_length=30)
    (gouge,) = gouges(step(slot()), step(stroke((x, y, -depth)), stout, "#2"), features=[SLOT])
    assert (gouge.path, gouge.move) == ("#2", 3)


def test_a_part_that_stands_out_of_its_stock_is_not_gouged_there():
    plain = job(step(slot()), step(stroke((80, 5, -3)), ENGRAVERS["thin"], "#2"), features=[SLOT])
    wide = solids.box((-50, -50, -20), (150, 90, 0)) - solids.box((-60, 15, -5), (160, 25, 1))
    blank = replace(plain.blanks[0], part=solids.to_mesh(wide))
    assert "gouge" not in [each.code for each in simulate(replace(plain, blanks=(blank,)), 0.25).findings]


def test_the_width_that_the_checks_can_miss_is_told():
    (told,) = simulate(job(step(slot()), features=[SLOT]), 0.25).findings
    assert told.severity == "note"
    assert f"gouge narrower than {0.25 * 2**0.5:.2f} mm" in told.message
