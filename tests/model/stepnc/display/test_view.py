from math import pi

import numpy as np
import pytest

from kerfline.model.scene import Stroke
from kerfline.render.scene.batches import prepare
from tests.programmes import FLAT, HOLE, opened, programme
from tests.support import codes, load

SECOND = """#12=MACHINING_WORKINGSTEP('Second',#9001,#30,#11,$);
#30=ROUND_HOLE('Other',#3,(),#31,#23,#26,$,#27);
#31=AXIS2_PLACEMENT_3D('',#32,$,$);#32=CARTESIAN_POINT('',(70.,30.,0.));"""
# The workpiece lies upside down, with its origin 5 above the setup's.
SETUP = """#40=SETUP('Back',$,#9001,(#41));#41=WORKPIECE_SETUP(#3,#42,$,#45,());
#42=AXIS2_PLACEMENT_3D('',#43,#44,$);
#43=CARTESIAN_POINT('',(0.,0.,5.));#44=DIRECTION('',(0.,0.,-1.));#45=BLOCK('Jaw',#5,300.,10.,30.);"""


def guide_bounds(scene, stroke):
    points = np.vstack([each.segments.reshape(-1, 3) for each in scene.guides if each.stroke is stroke])
    return [*points.min(axis=0), *points.max(axis=0)]


def test_the_part_as_it_stands_after_a_step():
    content = opened(HOLE + FLAT + SECOND, steps="#10,#12").content
    for step, holes in (("#10", 1), ("#12", 2)):
        scene = content.scene_at(step)
        assert 160_000 - scene.bodies[0].mesh.facts()["volume"] == pytest.approx(holes * 200 * pi, rel=0.002)
        assert scene.ghosts[0].mesh.facts()["volume"] == pytest.approx(160_000)
    assert content.scene_at("#20") is None


def test_fixtures_follow_the_setup_and_stay_out_of_the_fit():
    document = load(programme(HOLE + FLAT + SETUP).replace("#4,())", "#4,(#22))"))
    scene = document.content.scene()
    assert guide_bounds(scene, Stroke.GUIDE) == pytest.approx([0, 0, -10, 100, 80, -10])
    assert guide_bounds(scene, Stroke.AREA) == pytest.approx([0, 0, -20, 300, 10, 10])
    assert np.reshape(guide_bounds(scene, Stroke.FASTENER), (2, 3)).mean(axis=0) == pytest.approx([40, 30, 0])
    assert prepare(scene).points().max(axis=0) == pytest.approx([100, 80, 0])
    for option in ("stock", "security_planes", "clamping_points", "restricted_areas"):
        document.set_option(option, False)
    assert document.content.scene().guides == document.content.scene().ghosts == ()


def test_a_steps_own_plane_is_measured_from_its_feature():
    content = load(programme(HOLE + FLAT).replace("(40.,30.,0.)", "(40.,30.,-2.)")).content
    assert guide_bounds(content.scene_at("#10"), Stroke.GUIDE)[2] == pytest.approx(13)


def test_workpieces_lie_as_their_setup_holds_them():
    body = """#50=WORKPIECE('Other',$,$,$,$,#4,());#51=SETUP('Both',#5,#9001,(#52,#53));
#52=WORKPIECE_SETUP(#3,#21,$,$,());#53=WORKPIECE_SETUP(#50,#9002,#54,$,());
#54=OFFSET_VECTOR((#55,#55,#55),$);#55=NC_VARIABLE('shift',1.);"""
    first, second = opened(HOLE + FLAT + body).content.scene().bodies
    assert first.placements[0] == pytest.approx(np.eye(4))
    assert second.placements[0, :3, 3] == pytest.approx([-39, -29, 16])


def test_a_through_hole_marks_the_underside_of_inferred_stock():
    document = load(programme(HOLE + "#27=THROUGH_BOTTOM_CONDITION();").replace("#4,()", "$,()"))
    assert codes(document) == ["stock-inferred"]
    assert document.content.scene().ghosts[0].mesh.bounds[:, 2] == pytest.approx([-8, 0])


def test_inferred_stock_leaves_a_side_holes_mouth_open():
    text = programme(HOLE + FLAT + "#30=DIRECTION('',(1.,0.,0.));").replace("#4,()", "$,()")
    stock = load(text.replace("#22,$,$", "#22,#30,$")).content.scene().ghosts[0]
    assert stock.mesh.bounds.ravel() == pytest.approx([22, 15, -10, 40, 45, 10])
