import re
from math import pi, sqrt

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.cam.moves import Motion, Moves
from tests.model.stepnc.paths.runs import FEATURE, codes_of, curve, fed, job_of
from tests.programmes import FLAT, HOLE

LINE = curve(100, (0, 0, 1), (10, 0, 1))
BACK = curve(110, (10, 5, 1), (0, 5, 1))
UPWARDS = curve(120, (0, 0, 1), (0, 0, 1))
HALF = sqrt(0.5)


def location(basis="#100", axis="$", speed="$", sense="$", technology="$"):
    return f"CUTTER_LOCATION_TRAJECTORY(.T.,.CONTACT.,{speed},{technology},$,{sense},{basis},{axis},$)"


def job_along(*paths, more="", changes=(), body=HOLE + FLAT):
    listed = ",".join(f"#{41 + place}" for place in range(len(paths)))
    written = "".join(f"#{41 + place}={path};" for place, path in enumerate(paths))
    body += f"#40=TOOLPATH_LIST(({listed}));{written}{LINE}{BACK}{UPWARDS}{more}"
    return job_of(body, {"TWIST_DRILL": "ENDMILL", **dict(changes)}, toolpaths="#40")


def moves_along(*paths, **parts):
    return job_along(*paths, **parts).steps[0].moves


def test_an_explicit_path_wins_and_is_linked_to_the_security_plane():
    job = job_along(location(sense=".F."))
    (step,) = job.steps
    assert not step.generated
    assert codes_of(job) == []
    assert step.moves.starts[0] - FEATURE == pytest.approx([10, 0, 15])
    assert (step.moves.ends - FEATURE).tolist() == [[10, 0, 1], [0, 0, 1], [0, 0, 15]]
    assert step.moves.feeds.tolist() == [10_000, 180, 10_000]
    assert set(step.moves.spindles) == {1200}


def test_a_path_that_starts_in_the_material_is_entered_at_feed():
    moves = moves_along(location("#200"), more=curve(200, (0, 0, -3), (9, 0, -3)))
    assert moves.ends[moves.kinds == Motion.RAPID][0, 2] > 0


def test_a_path_that_starts_beside_the_stock_is_reached_at_rapid():
    moves = moves_along(location("#200"), more=curve(200, (-46, 0, -3), (9, 0, -3)))
    assert fed(moves).tolist() == [[9, 0, -3]]


def test_feedstop_override_and_own_technology():
    technology = "#200=MILLING_TECHNOLOGY(0.01,.TCP.,$,-50.,$,.F.,.F.,.F.,$);"
    stop = "FEEDSTOP(.T.,.CONTACT.,$,$,$,2.5)"
    moves = moves_along(
        location(speed="0.5"), stop, location(sense=".F.", technology="#200"), more=technology
    )
    assert moves.durations()[1:4] == pytest.approx([10 / 1.5, 2.5, 1])
    assert moves.spindles[1:4].tolist() == [1200, 1200, 3000]


def test_a_speed_profile():
    profile = curve(200, (1,), (2,), kind="BEZIER_CURVE('',1,({}),$,.F.,.F.)") + "#210=TOOLPATH_SPEED(#200);"
    moves = moves_along(location(speed="#210"), more=profile)
    assert moves.durations()[1:-1].sum() == pytest.approx(10 / 3 * np.log(2), rel=1e-3)


def test_a_tool_axis_curve():
    moves = moves_along(location(axis="#200"), more=curve(200, (0, 0, 1), (0, 1, 1), (1, 0, 2)))
    assert fed(moves)[:, 0].tolist() == [5, 10]
    assert moves.end_axes[1] == pytest.approx([0, HALF, HALF])


def test_the_operations_tool_direction():
    tilt = "#200=THREE_AXES_TILTED_TOOL(#201);#201=DIRECTION('',(1.,0.,1.));"
    moves = moves_along(location(), more=tilt, changes={"DRILLING(#40,$": "DRILLING(#40,#200"})
    assert moves.start_axes[1] == pytest.approx([HALF, 0, HALF])
    assert moves.starts[0] - FEATURE == pytest.approx([14, 0, 15])


@pytest.mark.parametrize(
    ("corner", "normal", "angles", "offset"),
    [
        ("$", (0, 1, 0), None, (0, 5, 0)),
        ("$", (0, 0, 1), None, (-5, 0, 0)),
        ("5.", (0, 0.6, 0.8), None, (0, 3, -1)),
        ("2.", (0, 0.6, 0.8), None, (0, 4.2, -0.4)),
        ("$", (0, 0, 1), (0, 30), (-2.5 * sqrt(3), 0, 2.5)),
        ("$", (0, 0, 1), (90, 30), (0, -2.5 * sqrt(3), 2.5)),
    ],
)
def test_cutter_contact(corner, normal, angles, offset):
    more = "#200=CURVE_WITH_NORMAL_VECTOR(#100,#210);" + curve(210, normal, normal)
    more += curve(220, angles, angles) if angles else ""
    path = f"CUTTER_CONTACT_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,#200,{'#220' if angles else '$'},.FRONT.)"
    moves = moves_along(path, more=more, changes={"(10.,$,$,$,$,$,$)": f"(10.,$,$,$,{corner},$,$)"})
    assert fed(moves)[-1] - (10, 0, 1) == pytest.approx(offset)


def test_cutter_contact_on_a_spline_surface():
    net = curve(230, (0, 0, 0), (0, 20, 15), (10, 0, 0), (10, 20, 15))
    more = f"""#200=BOUNDED_PCURVE('',#201,#202);#202=DEFINITIONAL_REPRESENTATION('',(#210),$);{net}
#201=BEZIER_SURFACE('',1,1,((#231,#232),(#233,#234)),$,.F.,.F.,.F.);{curve(210, (0, 0.2), (1, 0.2))}"""
    path = "CUTTER_CONTACT_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,#200,$,.FRONT.)"
    moves = moves_along(path, more=more, changes={"(10.,$,$,$,$,$,$)": "(10.,$,$,$,5.,$,$)"})
    assert fed(moves)[-1] == pytest.approx([10, 1, 2])


@pytest.mark.parametrize("axis", "YA")
def test_an_axis_trajectory_holds_the_other_axes(axis):
    path = f"AXIS_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,('{axis}'),(#200))"
    (step,) = job_along(location(), path, more=curve(200, (0,), (7,))).steps
    if axis == "Y":
        assert fed(step.moves)[-1].tolist() == [10, 7, 1]
    else:
        assert "depends on the machine" in step.skipped


@pytest.mark.parametrize(
    ("connector", "corners"),
    [
        ("CONNECT_DIRECT(.T.,.CONNECT.,.RAPID.,$,$)", []),
        ("CONNECT_SECPLANE(.T.,.CONNECT.,.RAPID.,$,$,$,$)", [[10, 0, 15], [10, 5, 15]]),
        ("CONNECT_SECPLANE(.T.,.CONNECT.,.RAPID.,$,$,#200,$)", [[24, 0, 15], [10, 5, 15]]),
    ],
)
def test_connectors(connector, corners):
    moves = moves_along(location(), connector, location("#110"), more="#200=DIRECTION('',(1.,0.,1.));")
    assert moves.ends[2:-2] - FEATURE == pytest.approx(np.array([*corners, [10, 5, 1]]))
    assert set(moves.kinds[2:-2]) == {Motion.RAPID}


def test_a_gap_between_paths_is_reported():
    assert codes_of(job_along(location(), location("#110"))) == ["guessed"]


def test_approach_by_angle_and_lift_by_tangent():
    points = "#200=CARTESIAN_POINT('',(-4.,0.,9.));#201=CARTESIAN_POINT('',(13.,0.,9.));"
    approach = "AP_LIFT_PATH_ANGLE(.T.,.APPROACH.,$,$,$,#200,$,45.,4.)"
    moves = moves_along(approach, location(), "AP_LIFT_PATH_TANGENT(.T.,.LIFT.,$,$,$,#201,$,3.)", more=points)
    assert fed(moves) == pytest.approx(np.array([(-4, 0, 5), (0, 0, 1), (10, 0, 1), (13, 0, 4), (13, 0, 9)]))
    assert moves.lengths()[4] == pytest.approx(1.5 * pi)
    assert moves.point_at(4, 0.5)[0] - FEATURE == pytest.approx([10 + 3 * HALF, 0, 4 - 3 * HALF])


def test_a_broken_path_costs_its_step():
    job = job_along(location(), location("#999"))
    assert "#999" in job.steps[0].skipped
    assert "no-toolpath" in codes_of(job)


def canonical_feeds(file):
    """The end, feed, spindle speed and turns of each feed move that NIST's interpreter wrote."""
    state, rows = {"SET_FEED_RATE": 0.0, "SET_SPINDLE_SPEED": 0.0}, []
    for name, text in re.findall(r"(\w+)\(([-\d., ]+)\)", file.read_text()):
        values = [float(each) for each in text.split(",")]
        if name in state:
            state[name] = values[0]
        elif name == "STRAIGHT_FEED":
            rows.append([*values, *state.values(), 0])
        elif name == "ARC_FEED":
            rows.append([*values[:2], values[5], *state.values(), values[4]])
    return np.array(rows)


def test_nists_explicit_example_gives_its_interpreters_moves(samples):
    job = open_document(samples / "iso14649/nist_ex1E.stp").content.job()
    moves = Moves.joined([step.moves for step in job.steps])
    turns = np.zeros(len(moves))
    sweeps = moves.sweeps * moves.normals[:, 2]
    turns[moves.arcs] = np.sign(sweeps) * np.ceil(np.abs(sweeps) / 360 - 1e-6)
    ours = np.column_stack([moves.ends, moves.feeds, moves.spindles, turns])[moves.kinds == Motion.FEED]
    theirs = canonical_feeds(samples / "iso14649/nist_ex1.can")
    assert ours[:, :3] == pytest.approx(theirs[:, :3], abs=1e-3)
    assert ours[:, 5].tolist() == theirs[:, 5].tolist()
    # Its log sets no feed before the first hole.
    stated = theirs[:, 3] > 0
    assert ours[stated, 3:5] == pytest.approx(theirs[stated, 3:5])
