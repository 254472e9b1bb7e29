"""Milling operations as written in a file, and the moves that they give."""

import numpy as np
import pytest

from kerfline.model.progress import no_progress
from tests.programmes import programme
from tests.support import load

DRILLING = "DRILLING($,$,'Drill',$,$,#9004,#9007,#9008,$,$,$,$,$,$)"
POCKET = "#20=CLOSED_POCKET('Pocket',#3,(#11),#21,#23,(),$,#26,$,#27,#28);"
BODY = """{feature}
#26=PLANAR_POCKET_BOTTOM_CONDITION();
#27=TOLERANCED_LENGTH_MEASURE(6.,$);#28=RECTANGULAR_CLOSED_PROFILE($,#29,#30);
#29=TOLERANCED_LENGTH_MEASURE(40.,$);#30=TOLERANCED_LENGTH_MEASURE(60.,$);#31=DIRECTION('',(0.,1.,0.));
#32=MILLING_CUTTING_TOOL('Mill',#33,(),$,$,$);#33=ENDMILL(#34,2,.{hand}.,$,$);
#34=TOOL_DIMENSION({diameter:.1f},$,$,20.,$,$,$);#35={strategy};#36={approach};
#37=TOOLPATH_LIST((#38));#38=CUTTER_LOCATION_TRAJECTORY(.T.,.APPROACH.,$,$,$,$,#39,$,$);
#39=POLYLINE('',(#40,#41));#40=CARTESIAN_POINT('',(-2.,0.,9.));#41=CARTESIAN_POINT('',(0.,0.,0.));"""


def job_of(strategy="CONTOUR_PARALLEL($,$,$,$)", approach="PLUNGE_TOOLAXIS($)", cuts="$,$,0.,0.", **changes):
    operation = f"BOTTOM_AND_SIDE_{changes.pop('kind', 'FINISH')}_MILLING"
    operation += f"($,$,'Mill',5.,$,#32,#9007,#9008,$,#36,$,#35,{cuts})"
    usual = {"hand": "RIGHT", "diameter": 10, "feature": POCKET}
    body = BODY.format(strategy=strategy, approach=approach, **usual | changes)
    return load(programme(body).replace(DRILLING, operation)).content.job(no_progress)


def moves_of(*words, **settings):
    return job_of(*words, **settings).steps[0].moves


def complaints(job):
    return [each.code for each in job.findings if each.code in ("tool-too-large", "not-honoured")]


def floor_strokes(moves):
    steps = moves.ends - moves.starts
    rows = np.isclose(moves.ends[:, 2], -8) & (np.abs(steps[:, 1]) > 29.9)
    return moves.starts[rows], steps[rows]


@pytest.mark.parametrize(
    ("senses", "hand", "turn"),
    [
        ("$,$", "RIGHT", -360),
        ("$,.CLIMB.", "RIGHT", 360),
        (".CW.,.CLIMB.", "RIGHT", 360),
        (".CCW.,.CONVENTIONAL.", "RIGHT", -360),
        (".CCW.,$", "RIGHT", 360),
        ("$,.CLIMB.", "LEFT", -360),
    ],
)
def test_the_cut_mode_sets_the_way_round_the_wall(senses, hand, turn):
    assert moves_of(f"CONTOUR_PARALLEL($,$,{senses})", hand=hand).sweeps.sum() == pytest.approx(turn, abs=30)


@pytest.mark.parametrize(("mode", "step"), [("CLIMB", 8), ("CONVENTIONAL", -8)])
def test_one_way_strokes_have_the_material_on_the_side_of_their_mode(mode, step):
    starts, steps = floor_strokes(moves_of(f"UNIDIRECTIONAL(20.,$,#31,.{mode}.)"))
    assert (steps[:, 1] > 0).all()
    assert np.diff(starts[:, 0]) == pytest.approx(step)


@pytest.mark.parametrize(("side", "step"), [("LEFT", -8), ("RIGHT", 8)])
def test_a_zigzag_steps_to_its_side(side, step):
    starts, steps = floor_strokes(moves_of(f"BIDIRECTIONAL(0.2,$,#31,.{side}.,$)"))
    assert steps[:2, 1] == pytest.approx([30, -30], abs=0.01)
    assert np.diff(starts[:, 0]) == pytest.approx(step)


@pytest.mark.parametrize(("passes", "depths"), [("$", [-7.5, -5, -2.5]), (".F.", [-7.5])])
def test_roughing_stops_at_its_allowances(passes, depths):
    moves = moves_of(f"CONTOUR_PARALLEL($,{passes},$,$)", cuts="3.,$,1.,0.5", kind="ROUGH")
    cutting = moves.ends[moves.ends[:, 2] < 0]
    assert np.unique(cutting[:, 2].round(6)) == pytest.approx(depths)
    assert cutting[:, 0].min() == pytest.approx(10 + 1 + 5, abs=0.01)


def test_an_approach_follows_its_own_path():
    moves = moves_of(approach="ALONG_PATH($,#37)")
    assert np.isclose(moves.ends - moves.starts, (2, 0, -9)).all(axis=1).sum() == 1


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, []),
        ({"diameter": 12}, []),
        ({"diameter": 13}, ["tool-too-large"]),
        ({"diameter": 13, "kind": "ROUGH"}, []),
        ({"approach": "PLUNGE_RAMP($,0.)"}, ["not-honoured"]),
        ({"approach": "PLUNGE_HELIX($,40.,3.)"}, ["not-honoured"]),
        ({"strategy": "CONTOUR_PARALLEL(150.,$,$,$)"}, ["not-honoured"]),
        ({"strategy": "BIDIRECTIONAL($,$,$,$,.LOOP_BACK.)"}, ["not-honoured"]),
        ({"cuts": "-1.,$,0.,0."}, ["not-honoured"]),
    ],
)
def test_what_cannot_be_done_as_written_is_reported(settings, expected):
    job = job_of(**settings)
    assert complaints(job) == expected
    assert job.steps[0].moves.ends[:, 2].min() == pytest.approx(-8)


def test_a_tool_wider_than_the_pocket_makes_no_cut():
    job = job_of(diameter=41)
    assert complaints(job) == ["tool-too-large"]
    assert "41 mm" in job.steps[0].skipped


def test_an_explicit_strategy_needs_its_toolpath():
    assert "no toolpath" in job_of("EXPLICIT($,$)").steps[0].skipped


def test_a_compounds_first_member_uncovers_its_second():
    counterbore = """#20=COUNTERBORE_HOLE('',#3,(#11),#21,(#50,#51));#52=FLAT_HOLE_BOTTOM();
#50=ROUND_HOLE('',#3,(),#53,#23,#29,$,#52);#51=ROUND_HOLE('',#3,(),#24,#23,#55,$,#52);
#53=AXIS2_PLACEMENT_3D('',#41,$,$);#55=TOLERANCED_LENGTH_MEASURE(20.,$);"""
    job = job_of(feature=counterbore)
    assert "covered" not in [each.code for each in job.findings]
    assert job.steps[0].moves.ends[:, 2].min() == pytest.approx(-16)
