from math import pi

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.stepnc.paths import milling
from tests.model.stepnc.paths.runs import DRILLING, codes_of, curve, document_of, fed, job_of
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS
from tests.support import ROOT, each_sample

ROW = f"""#30=ROUND_HOLE('',#3,(),#9102,#23,#26,$,#27);#26=TOLERANCED_LENGTH_MEASURE(10.,$);{FLAT}
#9102=AXIS2_PLACEMENT_3D('',#9103,$,$);#9103=CARTESIAN_POINT('',(0.,0.,0.));
#20=RECTANGULAR_PATTERN('',#3,(),#21,#30,#31,#32,1,3,$,$,(),());
#31=TOLERANCED_LENGTH_MEASURE(20.,$);#32=DIRECTION('',(1.,0.,0.));"""
SIDE = """#60=MACHINING_WORKINGSTEP('Side',#9001,#61,#11,$);#61=ROUND_HOLE('',#3,(),#62,#23,#26,$,#27);
#62=AXIS2_PLACEMENT_3D('',#63,#64,$);#63=CARTESIAN_POINT('',({}));#64=DIRECTION('',({}));"""


def test_each_member_of_a_pattern_is_drilled():
    assert fed(job_of(ROW).steps[0].moves)[::2, 0].tolist() == [0, 20, 40]


def test_an_explicit_path_is_run_on_each_member_of_a_pattern():
    path = "#40=TOOLPATH_LIST((#41));#41=CUTTER_LOCATION_TRAJECTORY(.T.,.CONTACT.,$,$,$,$,#100,$,$);"
    job = job_of(ROW + path + curve(100, (0, 0, 2), (0, 0, -4)), toolpaths="#40")
    assert fed(job.steps[0].moves).tolist() == [[0, 0, -4], [20, 0, -4], [40, 0, -4]]


@pytest.mark.parametrize("side", [("100.,40.,-10.", "1.,0.,0."), ("50.,40.,-20.", "0.,0.,-1.")])
def test_the_link_to_another_side_keeps_the_whole_tool_out_of_the_stock(side):
    job = job_of(HOLE + FLAT + SIDE.format(*side), steps="#10,#60")
    moves = Moves.joined([step.moves for step in job.steps])
    assert moves.starts[1:] == pytest.approx(moves.ends[:-1])
    rows = np.repeat(np.flatnonzero(moves.kinds == Motion.RAPID), 20)
    tips, axes = moves.points_at(rows, np.resize(np.linspace(0, 1, 20), len(rows)))
    assert ((axes @ job.blanks[0].stock.points.T).max(axis=1) < (tips * axes).sum(axis=1)).all()


def test_a_security_plane_in_the_stock_is_followed_and_reported():
    job = job_of(changes={"(0.,0.,15.)": "(0.,0.,-1.)"})
    assert "security-plane" in codes_of(job)


def test_the_old_tool_draws_back_before_a_change_and_only_then():
    steps = job_of(TWO_DRILLINGS, steps="#10,#40,#41").steps
    assert steps[0].moves.ends[-1, 2] == 15
    assert steps[1].moves.kinds[-1] == Motion.FEED
    assert steps[0].cutter != steps[1].cutter == steps[2].cutter
    assert [step.cutter.stated for step in steps[:2]] == [set(), {"flute_length", "length"}]
    assert [step.coolant for step in steps] == ["flood", "", ""]


def test_functions_are_steps():
    functions = (
        "#40=DISPLAY_MESSAGE('','Check the bore');#41=OPTIONAL_STOP('');#42=RETURN_HOME('',#9001,$,$);"
    )
    steps = job_of(HOLE + FLAT + functions, steps="#10,#40,#41,#42").steps
    assert [(step.message, step.stop) for step in steps[1:3]] == [("Check the bore", ""), ("", "optional")]
    assert not any(step.skipped or len(step.moves) for step in steps[1:])


def test_a_missing_feed_is_an_error():
    job = job_of(changes={"(0.003,": "($,"})
    assert [each.code for each in job.findings if each.severity == "error"] == ["assumed"]


def test_a_feature_that_is_not_drawn_leaves_no_part_to_judge_by():
    job = job_of(HOLE.replace("#23", "$") + FLAT)
    assert job.blanks[0].part is None
    assert "not drawn" in job.steps[0].skipped


def test_the_stock_box():
    document = document_of()
    document.set_option("stock_box", (0, 0, -10, 50, 50, 0))
    (blank,) = document.content.job().blanks
    assert blank.stock.mass_properties()[0] == pytest.approx(25_000)
    assert 25_000 - blank.part.mass_properties()[0] == pytest.approx(200 * pi, rel=0.01)


def test_guessed_units_stay_unconfirmed_until_the_user_confirms_them():
    document = document_of(changes={"(0.003,": "(300.,"})
    assert document.content.job().unconfirmed_units == "feed in mm/min"
    document.set_option("units", "confirmed")
    assert not document.content.job().unconfirmed_units


def test_generated_paths_are_drawn_for_the_selected_step_or_on_request():
    document = document_of()
    assert not document.content.scene().lines
    assert document.content.highlight("#10").lines
    document.set_option("paths", "all")
    assert document.content.scene().lines


def test_only_an_edited_step_is_milled_again(monkeypatch):
    calls, original = [], milling.milling_paths
    monkeypatch.setattr(milling, "milling_paths", lambda *given: calls.append(original(*given)))
    operation = "BOTTOM_AND_SIDE_FINISH_MILLING($,$,'Once',5.,$,#9004,#9007,#9008,$,$,$,$,{},$,$,$)"
    for depth, name in (("4.", "'Plate'"), ("4.", "'Block'"), ("3.", "'Block'")):
        changes = {DRILLING: operation.format(depth), "TWIST_DRILL": "ENDMILL", "'Plate'": name}
        assert len(job_of(HOLE.replace("10.", "17.") + FLAT, changes).steps[0].moves)
    assert len(calls) == 2


def test_a_tapped_hole_is_no_gouge():
    tapping = "TAPPING($,$,'',3.,$,#9004,#9007,#9008,$,5.,$,$,$,$,.F.)"
    (blank,) = job_of(HOLE.replace("10.", "8.") + FLAT, {DRILLING: tapping, "TWIST_DRILL": "TAP"}).blanks
    assert 160_000 - blank.part.mass_properties()[0] == pytest.approx((25 * 5 + 16 * 3) * pi, rel=0.01)


def test_setups_have_their_own_coordinates_and_restricted_areas():
    setups = """#70=WORKPLAN('',(#10),$,#71,$);#71=SETUP('',$,#9001,(#72));
#72=WORKPIECE_SETUP(#3,#21,$,#73,());
#73=BLOCK('',#5,10.,10.,30.);"""
    plain, clamped = job_of(HOLE + FLAT + setups, steps="#10,#70").steps
    assert (plain.setup, plain.restricted, plain.moves.ends[-1, 2]) == (None, (), 15)
    assert clamped.machine[:3, 3].tolist() == [40, 30, 0]
    ((path, area),) = clamped.restricted
    assert (path, area.bounds.tolist()) == ("#72", [[0, 0, -20], [10, 10, 10]])


def test_a_missing_step_and_a_probing_are_reported():
    probing = "#40=TOOL_LENGTH_PROBING('',#9001,$,$,$,#22,0.1,#9004);"
    assert codes_of(job_of(HOLE + FLAT + probing, steps="#10,#40,#99"))[-2:] == [
        "not-simulated",
        "no-toolpath",
    ]


def test_the_example_simulates_with_no_alarm():
    job = open_document(ROOT / "kerfline/resources/examples/milled-bracket.stp").content.job()
    assert codes_of(simulate(job, 0.5)) == []


@each_sample("iso14649/*.stp")
def test_every_step_of_a_sample_moves_or_says_why_not(sample, monkeypatch):
    def plunge(operation, feature, solid, stock, others, cutter, pen, retract, *_):
        pen.polyline([(0, 0, 0), (0, 0, retract)])

    # The strategies have their own tests, and would take most of the time.
    monkeypatch.setattr(milling, "milling_paths", plunge)
    monkeypatch.setattr("kerfline.model.stepnc.paths.cache.remembered", lambda key, make: make())
    job = open_document(sample).content.job()
    assert job.steps or job.findings
    for step in job.steps:
        assert len(step.moves) or step.skipped or step.feature is None
        assert step.moves.starts[1:] == pytest.approx(step.moves.ends[:-1], abs=0.011)
        assert np.isfinite(step.moves.durations()).all()
        assert np.isfinite(step.moves.spindles).all()
