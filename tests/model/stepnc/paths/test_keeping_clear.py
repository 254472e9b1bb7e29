"""Our links and run-outs beside a 100 x 80 x 20 plate, whose top is at z = 0 and security plane at z = 15."""

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.moves import Motion
from tests.model.stepnc.features import prisms as p
from tests.model.stepnc.paths.runs import DRILLING
from tests.programmes import FLAT, HOLE, programme
from tests.support import load

MILL = """#60=MILLING_CUTTING_TOOL('Mill',#61,(),120.,$,$);#61=ENDMILL(#62,2,.RIGHT.,$,$);
#62=TOOL_DIMENSION({diameter:.1f},$,$,30.,$,$,$);"""
FACING = "PLANE_FINISH_MILLING($,$,'Face',5.,$,#60,#9007,#9008,$,$,$,$,$,$)"
FINISHING = "BOTTOM_AND_SIDE_FINISH_MILLING($,$,'Side',5.,$,#60,#9007,#9008,$,$,$,$,$,$,$,$)"


def with_block(text, low, high, area=False):
    """A block that stands in the setup as a second workpiece, or as a restricted area."""
    corner, size = (",".join(f"{float(x)}" for x in each) for each in (low, np.subtract(high, low)))
    block = f"""#70=BLOCK('',#71,{size});#71=AXIS2_PLACEMENT_3D('',#72,$,$);
#72=CARTESIAN_POINT('',({corner}));
#73=AXIS2_PLACEMENT_3D('',#74,$,$);#74=CARTESIAN_POINT('',(0.,0.,0.));
#75=WORKPIECE_SETUP(#3,#73,$,{"#70" if area else "$"},());
#76=SETUP('Setup',$,#9001,({"#75" if area else "#75,#77"}));"""
    if not area:
        block += "#77=WORKPIECE_SETUP(#78,#73,$,$,());#78=WORKPIECE('Next',$,$,$,$,#70,());"
    return text.replace("),$,$,$);\n#3=", "),$,#76,$);\n#3=").replace("#9001=", f"{block}#9001=")


def milled(feature, operation=FACING, diameter=20):
    text = p.programme_of(feature).replace(DRILLING, operation)
    return text.replace("#9001=", MILL.format(diameter=diameter) + "#9001=")


def simulated(text):
    return simulate(load(text).content.job(), 0.4)


def told(simulation, *codes):
    return [(each.severity, each.code) for each in simulation.findings if each.code in codes]


def test_a_neighbour_in_the_room_of_the_run_out_is_an_error_though_our_path_misses_it():
    simulation = simulated(with_block(milled(p.face(depth=2)), (108, -50, -20), (150, 130, 10)))
    (fault,) = [each for each in simulation.findings if each.severity == "error"]
    assert (fault.code, fault.path, fault.also) == ("collision", "#10", ("#78",))
    # The cutter ends half a millimetre clear of the stock, so it needs its diameter and that.
    assert "needs 20.5 mm" in fault.message
    assert "only 8 mm" in fault.message
    assert not simulation.contacts
    assert simulation.job.steps[0].moves.ends[:, 0].max() <= 108 - 10


@pytest.mark.parametrize(("left", "top"), [(121, 10), (200, 150), (101, -2)])
def test_a_neighbour_that_stands_clear_changes_no_cut(left, top):
    text = milled(p.face(depth=2))
    simulation = simulated(with_block(text, (left, 0, -20), (left + 40, 80, top)))
    assert not [each for each in simulation.findings if each.severity != "note"]
    alone, beside = load(text).content.job().steps[0].moves, simulation.job.steps[0].moves
    assert beside.ends[beside.kinds == Motion.FEED] == pytest.approx(alone.ends[alone.kinds == Motion.FEED])


def test_a_neighbour_that_is_already_faced_leaves_room():
    second = """#80=MACHINING_WORKINGSTEP('First',#9001,#81,#11,$);#82=LINEAR_PROFILE($,#83);
#81=PLANAR_FACE('Other',#78,(),#84,#23,#86,#82,$,());#83=NUMERIC_PARAMETER('',40.,'mm');
#84=AXIS2_PLACEMENT_3D('',#85,$,$);#85=CARTESIAN_POINT('',(108.,0.,0.));#86=LINEAR_PATH($,#87,#88);
#87=TOLERANCED_LENGTH_MEASURE(80.,$);#88=DIRECTION('',(0.,1.,0.));"""
    text = with_block(milled(p.face(depth=2)), (108, 0, -20), (148, 80, 0))
    job = load(text.replace("(#10)", "(#80,#10)").replace("#9001=", second + "#9001=")).content.job()
    assert [each.path for each in job.findings if each.code == "collision"] == ["#80"]


def test_a_run_out_is_cut_short_of_a_restricted_area():
    simulation = simulated(with_block(milled(p.face(depth=2)), (112, 20, -20), (150, 60, 10), area=True))
    assert told(simulation, "obstructed", "restricted-area", "rest-material") == [("note", "obstructed")]


def test_material_that_a_shortened_path_leaves_is_told():
    text = milled(p.step(), FINISHING)
    simulation = simulated(with_block(text, (70, 80, -20), (90, 100, 5), area=True))
    assert told(simulation, "obstructed", "restricted-area") == [("warning", "obstructed")]
    (found,) = [each.message for each in simulation.findings if each.code == "obstructed"]
    # Beside the wall at x = 60 the cutter can no longer run out, which leaves at least one corner.
    assert float(found.split("about ")[1].split()[0]) > 10 * 10**2 * (1 - np.pi / 4) * 0.9


def test_what_stands_on_the_cut_itself_is_a_collision():
    simulation = simulated(with_block(milled(p.face(depth=2)), (80, 20, 0), (150, 60, 10), area=True))
    assert told(simulation, "obstructed", "restricted-area") == [("error", "restricted-area")]


def test_the_holder_is_kept_clear_too():
    # The holder is assumed to be Ø50 and 75 mm above the tip; the wall is 30 mm from the stock.
    text = milled(p.face(depth=2), diameter=20)
    simulation = simulated(with_block(text, (130, -50, -20), (150, 130, 100), area=True))
    assert simulation.job.steps[0].moves.ends[:, 0].max() <= 130 - 25
    assert not [each for each in simulation.findings if each.severity != "note"]


@pytest.mark.parametrize("area", [False, True])
def test_links_go_over_what_stands_above_the_security_plane(area):
    far = """#40=MACHINING_WORKINGSTEP('Far',#9001,#41,#11,$);#41=ROUND_HOLE('Far',#3,(),#42,#23,#26,$,#27);
#42=AXIS2_PLACEMENT_3D('',#43,$,$);#43=CARTESIAN_POINT('',(240.,30.,0.));"""
    text = programme(HOLE + FLAT + far, steps="#10,#40").replace("100.,80.,20.", "300.,80.,20.")
    simulation = simulated(with_block(text, (130, 0, 0), (150, 80, 40), area))
    moves = simulation.job.steps[1].moves
    assert moves.ends[moves.starts[:, 0] != moves.ends[:, 0], 2].tolist() == [45]
    assert not simulation.contacts
    assert ("warning", "security-plane") in told(simulation, "security-plane")


def test_rapids_within_a_step_go_over_a_clamp_between_its_parts():
    profile = p.general((10, 0), (90, 0))
    text = milled(p.outside((0, 5), profile), FINISHING.replace("$,$,$,$,$,$,$,$)", "$,$,$,$,2.,$,$,$)"), 8)
    simulation = simulated(with_block(text, (45, -30, -20), (55, -1, 25), area=True))
    assert told(simulation, "obstructed")
    assert not told(simulation, "restricted-area")


@pytest.mark.parametrize("seed", range(6))
def test_roughing_and_finishing_miss_a_block_anywhere_beside_the_stock(seed):
    random = np.random.default_rng(seed)
    features = p.face(depth=6), p.step(), p.outside((0, 5), p.general((10, 0), (90, 0)))
    text = milled(features[seed % 3], FINISHING, random.choice([8, 12, 20]))
    rough = """#90=MACHINING_WORKINGSTEP('Rough',#9001,#20,#91,$);
#92=MILLING_CUTTING_TOOL('Big',#93,(),120.,$,$);
#91=BOTTOM_AND_SIDE_ROUGH_MILLING($,$,'Rough',5.,$,#92,#9007,#9008,$,$,$,$,$,$,0.5,0.5);
#93=ENDMILL(#94,2,.RIGHT.,$,$);#94=TOOL_DIMENSION(25.,$,$,30.,$,$,$);"""
    text = text.replace("(#10)", "(#90,#10)").replace("#9001=", rough + "#9001=")
    corner = np.array([random.uniform(40, 90), -20 - random.uniform(0, 8), -20]).round(2)
    simulation = simulated(
        with_block(text, corner, np.add(corner, (25, 20, random.uniform(18, 45))), area=True)
    )
    assert told(simulation, "obstructed")
    assert not told(simulation, "restricted-area", "rapid-in-stock", "gouge", "no-toolpath")
