from math import hypot, pi

import numpy as np
import pytest

from kerfline.model.cam.drilling import Cycle
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.cam.moves import Motion
from tests.model.stepnc.paths.runs import DRILLING, FEATURE, codes_of, curve, fed, job_of
from tests.programmes import FLAT, HOLE

POINT = 5
"""Of the 10 mm drill with its 90° point. The hole is 8 deep."""


def drilled(kind="DRILLING", common="$,$,$,$,$,$", own="", body=HOLE + FLAT):
    """`common` is overcut, cutting depth, previous diameter, dwell, retract feed and strategy."""
    operation = f"{kind}($,$,'',3.,$,#9004,#9007,#9008,{common}{own})"
    return job_of(body, {DRILLING: operation, "(10.,$,$,$,$,$,$)": "(10.,45.,$,$,$,$,$)"})


def cycle(*arguments, **parts):
    """Without the links to and from the security plane."""
    return drilled(*arguments, **parts).steps[0].moves.sliced(1, -1)


@pytest.mark.parametrize(
    ("kind", "common", "bottom", "tip"),
    [
        ("DRILLING", "$,$,$,$,$,$", FLAT, -8 - POINT),
        ("DRILLING", "2.,$,$,$,$,$", FLAT, -8 - POINT),
        ("DRILLING", "2.,$,$,$,$,$", "#27=THROUGH_BOTTOM_CONDITION();", -10 - POINT),
        ("DRILLING", "2.,4.,$,$,$,$", FLAT, -4 - POINT),
        ("CENTER_DRILLING", "$,4.,$,$,$,$", FLAT, -4),
        ("COUNTER_SINKING", "$,1.,$,$,$,$", FLAT, -1 - POINT),
    ],
)
def test_depth(kind, common, bottom, tip):
    job = drilled(kind, common, body=HOLE + bottom)
    assert fed(job.steps[0].moves) == pytest.approx(np.array([(0, 0, tip), (0, 0, 3)]))
    assert job.steps[0].generated
    assert codes_of(job) == []


def test_a_countersink_with_no_depth_opens_the_mouth_and_no_more():
    moves = cycle("COUNTER_SINKING", body=HOLE.replace("10.", "6.") + FLAT)
    assert moves.ends[0, 2] == pytest.approx(-3, abs=0.02)


def test_a_cutting_depth_that_includes_the_holes_cone_counts_to_the_tip():
    job = drilled(common="$,13.,$,$,$,$", body=HOLE + "#27=CONICAL_HOLE_BOTTOM(45.,$);")
    assert fed(job.steps[0].moves)[0, 2] == pytest.approx(-13)
    assert codes_of(job) == ["guessed"]


@pytest.mark.parametrize(
    ("lower", "depth", "shoulder"), [("10.", "$", -16), ("6.", "$", -8), ("10.", "3.", -3)]
)
def test_a_counterbored_hole_is_drilled_once_from_its_top(lower, depth, shoulder):
    body = f"""#20=COUNTERBORE_HOLE('',#3,(),#21,(#31,#30));#30=ROUND_HOLE('',#3,(),$,#23,#32,$,#27);{FLAT}
#31=ROUND_HOLE('',#3,(),#24,#23,#33,$,#27);#32=TOLERANCED_LENGTH_MEASURE(16.,$);
#33=TOLERANCED_LENGTH_MEASURE({lower},$);"""
    assert fed(cycle(common=f"$,{depth},$,$,$,$", body=body))[:, 2] == pytest.approx([shoulder - POINT, 3])


def test_a_pocket_is_entered_where_it_is_widest():
    body = """#20=CLOSED_POCKET('',#3,(),#21,#23,(),$,#27,$,$,#30);#27=PLANAR_POCKET_BOTTOM_CONDITION();
#30=GENERAL_CLOSED_PROFILE($,#100);""" + curve(100, (0, 0, 0), (40, 0, 0), (0, 30, 0), (0, 0, 0))
    assert fed(cycle(body=body))[0] == pytest.approx([10, 10, -13], abs=0.05)


def test_a_tap_follows_its_threads_pitch():
    body = """#20=THREAD('',#3,(),#21,$,#30,(),.T.,$,$,'M',10.,1.5,'right',$,$,$);
#30=PARTIAL_AREA_DEFINITION(6.,$,$);"""
    assert cycle("TAPPING", own=",.F.", body=body).feeds.tolist() == [1800, 1800]


def test_reductions_dwell_and_retract_feed():
    strategy = "#40=DRILLING_TYPE_STRATEGY(75.,50.,2.,50.,25.,6.);"
    moves = cycle(common="$,$,$,1.5,2.,#40", body=HOLE + FLAT + strategy)
    assert moves.ends[:, 2] == pytest.approx([-7, -11, -13, -13, 3])
    assert moves.feeds == pytest.approx([90, 180, 45, 0, 360])
    assert moves.spindles == pytest.approx([900, 1200, 600, 600, 1200])
    assert moves.dwells.sum() == 1.5


@pytest.mark.parametrize(("lift", "backs"), [("1.", [-8, -11]), ("0.", [3, 3])])
def test_multistep(lift, backs):
    moves = cycle("MULTISTEP_DRILLING", own=f",{lift},4.,3.,$")
    assert fed(moves)[:, 2] == pytest.approx([-9, -12, -13, 3])
    assert moves.ends[[1, 4], 2] == pytest.approx(backs)


def test_reaming_stops_the_spindle_and_tapping_reverses_it():
    assert cycle("REAMING", own=",.T.,$,$").spindles.tolist() == [1200, 0]
    assert cycle("TAPPING", own=",.F.").spindles.tolist() == [1200, -1200]


def test_a_test_cut():
    assert fed(cycle("BORING", own=",.F.,1.,$"))[:, 2] == pytest.approx([-6, 3, -13, 3])


def test_back_boring_passes_stopped_and_off_centre():
    moves = cycle("BACK_BORING", "$,1.,8.,$,$,$")
    assert moves.ends[1] - FEATURE == pytest.approx([-1.5, 0, -10])
    assert set(moves.spindles[moves.kinds == Motion.RAPID]) == {0}
    assert fed(moves)[:, 2] == pytest.approx([-7, -10])


@pytest.mark.parametrize(("pitch", "both_ways", "sweeps"), [(2, False, [1440]), (-2, True, [1440, -1440])])
def test_thread_drilling(pitch, both_ways, sweeps):
    pen = MoveWriter((0, 0, 3), 100, 1000, 5000)
    Cycle(pen, -8).thread(1.5, pitch, 0, both_ways)
    moves = pen.moves()
    assert moves.sweeps.tolist() == sweeps
    assert moves.lengths()[moves.arcs] == pytest.approx(hypot(12 * pi, 8))
    assert pen.position.tolist() == [0, 0, 3]
