import math

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from tests import breps
from tests.programmes import FLAT, HOLE, programme
from tests.support import codes, load

PLATE = (0, 0, -20), (100, 80, 0)


def drilled(depth=8, radius=5, plate=PLATE):
    return breps.less(breps.box(*plate), breps.cylinder((40, 30, -depth), radius, 20))


def opened(shape, workpiece="$,#10000,#4", more="", change=("", "")):
    """`workpiece` is its rawpiece, geometry and bounding geometry. The shape is #10000."""
    text = programme(HOLE + FLAT + breps.bare(shape, 10000) + more)
    return load(text.replace("'Plate',$,$,$,$,#4", f"'Plate',$,$,{workpiece}").replace(*change))


def volume(body):
    return body.mesh.mass_properties()[0]


def simulated(document):
    return {each.code for each in simulate(document.content.job(), 0.5).findings}


def test_a_b_rep_that_agrees_is_shown_quietly_and_its_faces_pick_their_feature():
    document = opened(drilled())
    plain = load(programme(HOLE + FLAT))
    (body,) = document.content.scene().bodies
    assert codes(document) == codes(plain)
    assert set(document.content.nodes) - set(plain.content.nodes) == {"#10000"}
    assert volume(body) == pytest.approx(160000 - 200 * math.pi, abs=3)
    assert body.owners.count("#20") == 2 and len(body.owners) == 9
    assert not simulated(document) & {"gouge", "rest-material"}


@pytest.mark.parametrize("shape", [{"depth": 7.5}, {"radius": 4.5}])
def test_a_feature_that_cuts_into_the_b_rep_is_told_and_gouges(shape):
    document = opened(drilled(**shape))
    assert "brep-differs" in codes(document, "#20")
    assert "gouge" in simulated(document)


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        ({"depth": 9}, "features leave"),
        ({"plate": ((0, 0, -20), (101, 80, 0))}, "1600 mm³ around (100.5, 40"),
    ],
)
def test_other_differences_are_told_of_the_workpiece(shape, words):
    assert any(words in each.message and each.path == "#3" for each in opened(drilled(**shape)).findings)


@pytest.mark.parametrize("workpiece", ["#30,$,#4", "$,$,#10000"])
def test_a_b_rep_is_the_stock(workpiece):
    raw = "#30=WORKPIECE('Bar',$,$,$,#10000,$,());" if "#30" in workpiece else ""
    content = opened(breps.cylinder((40, 30, -20), 30, 20), workpiece, raw).content
    assert volume(content.scene().bodies[0]) == pytest.approx(math.pi * (18000 - 200), rel=0.002)
    assert not content.job().blanks[0].stock_inferred


def test_with_no_stock_the_b_reps_block_is_taken():
    document = opened(drilled(), "$,#10000,$")
    assert "stock-inferred" in codes(document) and "brep-differs" not in codes(document)
    assert document.content.job().blanks[0].stock.bounds == pytest.approx(np.array(PLATE), abs=1e-3)


def test_a_broken_b_rep_leaves_the_features_picture():
    document = opened(drilled(), change=("CLOSED_SHELL('',(", "CLOSED_SHELL('',(#77777,"))
    assert "not-drawn" in codes(document, "#3")
    assert volume(document.content.scene().bodies[0]) == pytest.approx(160000 - 200 * math.pi, abs=5)


def test_a_step_shows_the_shape_that_it_states():
    effect = "#30=IN_PROCESS_GEOMETRY(#20000,#10000,$);" + breps.bare(breps.box(*PLATE), 20000)
    content = opened(drilled(depth=4), "$,$,#4", effect, ("#20,#11,$", "#20,#11,#30")).content
    assert volume(content.scene_at("#10").bodies[0]) == pytest.approx(160000 - 100 * math.pi, abs=2)
    assert volume(content.scene_at("#30").ghosts[0]) == pytest.approx(160000)


def test_a_b_rep_is_a_restricted_area():
    setup = "#30=SETUP('',$,#9001,(#31));#31=WORKPIECE_SETUP(#3,$,$,#10000,());"
    document = opened(breps.box((35, 25, -6), (45, 35, 5)), "$,$,#4", setup, ("(#10),$,$", "(#10),$,#30"))
    (outline,) = (each for each in document.content.scene().guides if each.owners == ("#31",))
    assert len(outline.segments) == 12
    assert "restricted-area" in simulated(document)
