"""A workingstep's own tool, speed, feed and depths. What counts is what the machine would do."""

import math

import numpy as np
import pytest

from kerfline.model.cam.moves import Motion
from kerfline.model.errors import EditError
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS, opened
from tests.support import changed_lines, codes, load

POCKET = """#20=CLOSED_POCKET('Seat',#3,(#61),#21,#23,(),$,#27,$,$,#28);#27=PLANAR_POCKET_BOTTOM_CONDITION();
#28=RECTANGULAR_CLOSED_PROFILE($,#29,#30);#29=TOLERANCED_LENGTH_MEASURE(30.,$);
#30=TOLERANCED_LENGTH_MEASURE(40.,$);#60=MACHINING_WORKINGSTEP('Rough',#9001,#20,#61,$);
#61=BOTTOM_AND_SIDE_ROUGH_MILLING({paths},$,'Rough',$,$,#62,#65,#9008,$,$,$,{strategy},4.,{radial},$,$);
#62=MILLING_CUTTING_TOOL('Mill',#63,(),80.,$,$);#63=TAPERED_ENDMILL(#64,4,.RIGHT.,.F.,$,$);
#64=TOOL_DIMENSION(10.,$,$,30.,$,$,$);#65=MILLING_TECHNOLOGY({technology},.F.,.F.,.F.,$);
#66=CONTOUR_PARALLEL(40.,.T.,$,$);"""
AGAIN = "#67=MACHINING_WORKINGSTEP('Again',#9001,#20,#61,$);"
RPM = 100_000 / (math.pi * 10)
"""Of the 10 mm mill at 100 m/min."""
TECHNOLOGIES = {
    "feed and spindle": "0.01,.TCP.,$,-50.,$",
    "tooth and cutspeed": "$,.TCP.,1.5,$,0.05",
    "all four": f"0.01,.TCP.,{math.pi / 2},-50.,0.05",
}


def pocket(technology="0.01,.TCP.,$,-50.,$", strategy="#66", radial="$", paths="$", more="", steps="#60"):
    body = POCKET.format(technology=technology, strategy=strategy, radial=radial, paths=paths)
    return opened(body + more + AGAIN * ("#67" in steps), steps=steps)


def machine(document, path):
    """The highest feed and the spindle speed, clockwise positive, that the saved file cuts with."""
    step = next(each for each in load(document.reading.text).content.job().steps if each.path == path)
    cutting = step.moves.kinds == Motion.FEED
    return pytest.approx((step.moves.feeds[cutting].max(), step.moves.spindles[cutting][0]), rel=1e-6)


@pytest.mark.parametrize("path", ["#60", "#65"], ids=["step", "technology"])
@pytest.mark.parametrize("technology", TECHNOLOGIES.values(), ids=TECHNOLOGIES)
@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"feed": 500, "spindle_speed": 2400}, (500, 2400)),
        ({"feed_per_tooth": 0.04, "cutting_speed": 100}, (0.04 * 4 * RPM, RPM)),
        ({"feed": "300", "rpm": "1200", "direction": "anticlockwise"}, (300, -1200)),
    ],
)
def test_any_one_changes_what_the_machine_does(path, technology, values, expected):
    document = pocket(technology)
    before = document.to_bytes()
    document.set(path, values)
    assert expected == machine(document, "#60")
    step = document.node("#60")
    assert step["cutting_speed"] == pytest.approx(abs(expected[1]) * math.pi / 100)
    assert step["feed_per_tooth"] == pytest.approx(expected[0] / 4 / abs(expected[1]))
    assert len(changed_lines(before, document.to_bytes())[1]) == 1
    document.undo()
    assert document.to_bytes() == before


@pytest.mark.parametrize("technology", TECHNOLOGIES.values(), ids=TECHNOLOGIES)
def test_the_feed_stays_with_another_speed_and_the_file_keeps_its_attributes(technology):
    document = pocket(technology)
    names = ("feedrate", "cutspeed", "spindle", "feedrate_per_tooth")
    used = [name for name in names if document.node("#65")[name]]
    document.set("#60", {"feed": 480})
    document.set("#60", {"cutting_speed": 100})
    values = dict(zip(names, (480, 100, -RPM, 120 / RPM), strict=True))
    stated = {name: value for name, value in document.node("#65").fields.items() if name in names}
    assert stated == pytest.approx({name: values[name] for name in used})


@pytest.mark.parametrize("technology", TECHNOLOGIES.values(), ids=TECHNOLOGIES)
def test_a_technologys_own_numbers_take_effect(technology):
    document = pocket(technology)
    document.set("#65", {"cutspeed": 100, "feedrate_per_tooth": 0.04})
    assert machine(document, "#60") == (0.04 * 4 * RPM, RPM)
    document.set("#65", {"spindle": -2000, "feedrate": 400})
    assert machine(document, "#60") == (400, 2000)
    assert document.node("#65")["cutspeed"] == pytest.approx(20 * math.pi)


@pytest.mark.parametrize("lacking", ["numbers", "technology"])
def test_what_is_unset_gets_written(lacking):
    document = pocket("$,.TCP.,$,$,$")
    if lacking == "technology":
        document = load(document.reading.text.replace("#62,#65,", "#62,$,"))
    with pytest.raises(EditError, match="needs a spindle speed"):
        document.set("#60", {"feed_per_tooth": 0.1})
    document.set("#60", {"feed": 600, "rpm": 3000})
    assert machine(document, "#60") == (600, 3000)


def test_the_files_units_and_sign_are_kept():
    document = pocket("0.05,.TCP.,$,3000.,$")
    document.set_option("units", "ufsc")
    document.set_option("clockwise", "positive")
    assert (document.node("#60")["spindle_direction"], document.node("#60")["feed"]) == ("clockwise", 600)
    document.set("#60", {"rpm": 2000, "feed": 800, "stepover": 7})
    assert "MILLING_TECHNOLOGY(0.1,.TCP.,$,2000.0,$" in document.reading.text
    assert "CONTOUR_PARALLEL(3.0," in document.reading.text
    document.set("#9004", {"diameter": 5})
    document.set("#60", {"tool": "#9004"})
    assert document.node("#60")["stepover"] == 3.5


def test_a_step_changes_alone_though_it_shares_its_operation():
    document = pocket(steps="#60,#67")
    before = document.to_bytes()
    document.set("#67", {"feed": 250, "depth_of_cut": 2, "stepover": 3, "tool": "#9004"})
    again, names = load(document.reading.text), ("feed", "depth_of_cut", "stepover", "tool")
    assert [again.node("#60")[name] for name in names] == [600, 4, 6, "#62"]
    assert [again.node("#67")[name] for name in names] == [250, 2, 3, "#9004"]
    assert again.node("#20")["its_operations"] == ("#61", again.node("#67")["its_operation"])
    assert "operation-unlisted" not in codes(again)
    document.undo()
    assert document.to_bytes() == before


def test_a_shared_technology_is_copied_for_a_step_and_refuses_two_answers():
    text = TWO_DRILLINGS.replace("'Again',$,$,#50", "'Again',$,$,#9004")
    document = opened(text, steps="#40,#41")
    assert document.node("#53")["cutting_speed"] is None
    for name in ("cutting_speed", "cutspeed"):
        with pytest.raises(EditError, match="different tools"):
            document.set("#53", {name: 30})
    document.set("#41", {"feed_per_revolution": 0.2})
    assert [document.node(each)["feed"] for each in ("#40", "#41")] == [600, 0.2 * 1200]


@pytest.mark.parametrize(("strategy", "radial"), [("#66", "$"), ("#66", "2."), ("$", "$"), ("$", "2.")])
@pytest.mark.parametrize("stepover", [3, 8])
def test_the_passes_lie_a_stepover_apart(strategy, radial, stepover):
    document = pocket(strategy=strategy, radial=radial)
    document.set("#60", {"stepover": stepover})
    strategy = document.node("#61")["its_machining_strategy"]
    overlap = document.node(strategy)["overlap"] if strategy else 50
    assert min(10 - overlap / 10, document.node("#61")["radial_cutting_depth"] or 10) == pytest.approx(
        stepover
    )
    with pytest.raises(EditError, match="diameter, 10 mm"):
        document.set("#60", {"stepover": 11})


def test_toolpaths_with_their_own_feeds_change_in_proportion():
    path = "#{}=CUTTER_LOCATION_TRAJECTORY(.T.,.{}.,$,{},$,$,#{},$,$);"
    more = "#70=TOOLPATH_LIST((#71,#72));" + path.format(71, "APPROACH", "#73", 74)
    more += path.format(72, "TRAJECTORY_PATH", "$", 75) + "#74=POLYLINE('',(#9003,#25));"
    more += "#75=POLYLINE('',(#25,#22));#73=MILLING_TECHNOLOGY(0.0025,.TCP.,$,$,$,.F.,.F.,.F.,$);"
    document = pocket(paths="#70", more=more, steps="#60,#67")
    document.set("#67", {"feed": 300})
    feeds = [
        np.unique(each.moves.feeds[each.moves.kinds == Motion.FEED]) for each in document.content.job().steps
    ]
    assert [each.tolist() for each in feeds] == [[150, 600], [75, 300]]
    assert "in proportion" in document.node("#67").declared["feed"].note
    with pytest.raises(EditError, match="spells out"):
        document.set("#67", {"depth_of_cut": 1})


@pytest.mark.parametrize("feed", ["$", "0.0125"])
def test_a_tap_keeps_its_pitch(feed):
    tap = f"""#60=MACHINING_WORKINGSTEP('Tap',#9001,#20,#61,$);
#61=TAPPING($,$,'Tap',$,$,#62,#65,#9008,$,$,$,$,$,$,.F.);#62=MILLING_CUTTING_TOOL('M12',#63,(),80.,$,$);
#63=TAP(#64,3,.RIGHT.,$,$);#64=TOOL_DIMENSION(12.,$,$,30.,$,$,$);
#65=MILLING_TECHNOLOGY({feed},.TCP.,$,-10.,$,.F.,.F.,.F.,$);"""
    document = opened(HOLE + FLAT + tap, steps="#60")
    document.set("#62", {"pitch": 1.25})

    def shown():
        return [document.node("#60")[name] for name in ("spindle_speed", "feed", "pitch")]

    assert shown() == [600, 750, 1.25]
    document.set("#60", {"rpm": 400})
    assert shown() == [400, 500, 1.25]
    document.set("#60", {"feed": 250})
    assert shown() == [200, 250, 1.25]
    document.set("#65", {"spindle": -300})
    assert shown() == [300, 375, 1.25]
    document.set("#60", {"pitch": 1.5})
    assert shown() == [300, 450, 1.5]
    assert "needs 1.25" in document.node("#60").declared["pitch"].note


def test_a_drill_that_went_to_the_bottom_follows_the_holes_depth():
    document = opened(TWO_DRILLINGS, steps="#40,#41")
    document.edit([("#40", "depth_of_cut", 3), ("#41", "depth_of_cut", 8)])
    document.set("#40", {"feature_depth": 6, "diameter": 8})
    assert (document.node("#20")["depth"], document.node("#20")["diameter"]) == (6, 8)
    assert [document.node(each)["depth_of_cut"] for each in ("#40", "#41")] == [3, 6]


@pytest.mark.parametrize("name", ["feed", "spindle_speed"])
def test_several_steps_take_a_value_together_as_they_would_singly(name):
    steps = ["#10", "#40", "#41"]
    together, singly = (opened(TWO_DRILLINGS, steps=",".join(steps)) for _ in range(2))
    together.edit([(step, name, 900) for step in steps])
    for step in steps:
        singly.set(step, {name: 900})
    assert together.to_bytes() == singly.to_bytes()
    assert ([together.node(step)[name] for step in steps], len(together.history.undos)) == ([900] * 3, 1)
