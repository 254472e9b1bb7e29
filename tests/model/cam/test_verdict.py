"""Each kind of fault, planted in sound programmes of many sizes, fails; the sound ones do not."""

import json

import pytest

from kerfline.cli import main
from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.verdict import verdict_of
from kerfline.resources import FOLDER
from tests.model.cam.shop_programmes import Tool, sound_plate, text_of
from tests.support import ROOT, load

CASES = ROOT / "tests" / "cases" / "milling"


def judged(document):
    return verdict_of(simulate(document.content.job(), 0.25), document.findings)


def tool(name, **sizes):
    """A size may be a function of the tool's present one."""

    def plant(plate):
        for key, size in sizes.items():
            setattr(plate.tools[name], key, size(getattr(plate.tools[name], key)) if callable(size) else size)

    return plant


def changed(**values):
    return lambda plate: vars(plate).update(
        {key: each(plate) if callable(each) else each for key, each in values.items()}
    )


def without(name):
    return lambda plate: plate.order.remove(name)


def both(*plants):
    return lambda plate: [plant(plate) for plant in plants]


def tap_hole(pitches):
    """Drilled so many pitches under the thread's diameter."""

    def plant(plate):
        plate.tools["tap drill"].diameter = plate.thread[0] - pitches * plate.thread[1]
        plate.tap_hole = plate.tools["tap drill"].diameter, plate.tap_hole[1]

    return plant


def face_mill_in_the_slot(plate):
    plate.tools["slot"], plate.slot_plunges = Tool("FACEMILL", 40, 8, 70, 1500, 300), True


def face_mill_in_the_pocket(plate):
    """It fits with 4 mm to spare, so its ramp is flat but never takes the stock under its centre."""
    plate.tools["pocket"], plate.pocket = Tool("FACEMILL", 32, 25, 70, 1500, 300), (36, 36, 17)


FAULTS = {
    "a face mill ramps on the spot": (face_mill_in_the_pocket, "no-centre-cut"),
    "a drill in a tapping cycle": (tool("tap", kind="TWIST_DRILL"), "wrong-tap"),
    "a face mill fed 6 mm a tooth": (tool("face", feed=6 * 4 * 1500), "feed-too-high"),
    "a short assembly": (tool("pocket", flutes=8, length=9), "shank-contact"),
    "an assembly shorter than its flutes": (tool("pocket", length=9), "shank-contact"),
    "a short drill": (tool("reamer drill", length=11), "shank-contact"),
    "a slot deeper than the flutes": (both(changed(slot_depth=9), tool("slot", flutes=5)), "shank-contact"),
    "a hole far deeper than the flutes": (tool("tap drill", flutes=4), "short-flutes"),
    "a drill mills a pocket": (tool("pocket", kind="TWIST_DRILL"), "cuts-sideways"),
    "a reamer mills a slot": (tool("slot", kind="REAMER"), "cuts-sideways"),
    "a face mill plunges": (face_mill_in_the_slot, "no-centre-cut"),
    "a mill too wide for its pocket": (tool("pocket", diameter=30), "tool-too-large"),
    "a drill too wide for its hole": (tool("tap drill", diameter=lambda size: size + 1), "tool-too-large"),
    "a tap with no hole": (without("tap drill"), "hole-misfit"),
    "a tap before its drill": (lambda plate: plate.order.reverse(), "hole-misfit"),
    "a tap past the bottom": (changed(thread_depth=lambda plate: plate.tap_hole[1] + 2), "hole-misfit"),
    "a tap's hole too narrow": (tap_hole(1.6), "hole-misfit"),
    "a tap's hole too wide": (tap_hole(0.1), "hole-misfit"),
    "a tap of another size": (tool("tap", diameter=lambda size: size + 2), "wrong-tap"),
    "a left-hand tap": (tool("tap", hand="LEFT", rpm=lambda rpm: -rpm), "wrong-tap"),
    "a tap's feed off its pitch": (tool("tap", feed=lambda feed: feed * 1.2), None),
    "a reamer with no hole": (without("reamer drill"), "hole-misfit"),
    "a reamer's hole too narrow": (tool("reamer drill", diameter=lambda size: size - 2), "hole-misfit"),
    "a reamer past the bottom": (
        changed(reaming_depth=lambda plate: plate.reamed_hole[1] + 2),
        "hole-misfit",
    ),
    "no speed": (tool("slot", rpm=0), "no-speed"),
    "no feed": (tool("pocket", feed=0), "no-feed"),
    "the spindle backwards": (tool("pocket", rpm=lambda rpm: -rpm), "spindle-direction"),
    "a speed a hundred times too low": (tool("pocket", rpm=lambda rpm: rpm / 100), "feed-too-high"),
    "a cut at rapid": (changed(slot_at_rapid=True), "rapid-in-stock"),
    "a neighbour too close": (changed(neighbour_gap=12), "collision"),
    "a clamp over the slot": (
        changed(clamp=lambda plate: (-30, plate.size[1] - 12, -10, 10, 10, 20)),
        "restricted-area",
    ),
}


@pytest.mark.parametrize("seed", range(8))
def test_a_sound_programme_does_not_fail(seed):
    verdict = judged(load(text_of(sound_plate(seed))))
    assert [each.message for each in verdict.findings if each.severity != "note"] == []
    assert verdict.status != "fail"


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("fault", FAULTS)
def test_a_planted_fault_fails(fault, seed):
    plant, code = FAULTS[fault]
    plant(plate := sound_plate(seed))
    verdict = judged(load(text_of(plate)))
    assert verdict.status == "fail"
    assert code is None or code in [each.code for each in verdict.errors]


@pytest.mark.parametrize(
    "plant",
    [
        tool("pocket", flutes=9),
        tool("pocket", flutes=None),
        tool("pocket", feed=lambda feed: feed * 25),
        tool("face", rpm=30_000, feed=6000),
        tool("tap", rpm=lambda rpm: rpm * 30, feed=lambda feed: feed * 30),
        tool("tap", kind="ENDMILL"),
        changed(thread_depth=lambda plate: plate.tap_hole[1] - 0.3),
    ],
)
def test_a_doubt_does_not_pass(plant):
    plate = sound_plate(0)
    plate.order.remove("slot")  # It has no shape to be compared with, which is a doubt of its own.
    assert judged(load(text_of(plate))).status == "pass"
    plant(plate)
    verdict = judged(load(text_of(plate)))
    assert (verdict.status, bool(verdict.unchecked)) == ("unverified", True)


@pytest.mark.parametrize(
    "plant", [tool("pocket", rpm=0), tool("pocket", feed=0), tool("pocket", rpm=lambda rpm: -rpm)]
)
def test_one_cause_gives_one_error(plant):
    plant(plate := sound_plate(0))
    assert len(judged(load(text_of(plate))).errors) == 1


def bracket(*steps, changes=()):
    text = (FOLDER / "examples" / "milled-bracket.stp").read_text().replace("#193,#194", ",".join(steps))
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return load(text)


def codes(verdict, severity):
    return [each.code for each in verdict.findings if each.severity == severity]


# The drill's tip goes 23.7 mm under the faced top.
@pytest.mark.parametrize(("stick_out", "errors"), [(23, ["shank-contact"]), (24.5, [])])
def test_a_stick_out_that_is_too_short_fails_whatever_the_holder(stick_out, errors):
    document = bracket("#84", "#146")
    document.set("#47", {"stick_out": stick_out})
    assert codes(judged(document), "error") == errors


def test_the_face_mill_does_not_excuse_a_drill_that_is_too_small():
    verdict = judged(bracket("#84", "#146", changes=[("#47,#48,#28", "#52,#48,#28")]))
    assert codes(verdict, "warning") == ["rest-material"] and "material is left" in verdict.headline


def test_a_tap_that_stops_short_leaves_rest_material():
    text = (CASES / "tap_without_feed.stp").read_text().replace("#20,$,$,$,$,$,$,.F.", "#20,$,5.,$,$,$,$,.F.")
    assert "rest-material" in codes(judged(load(text)), "warning")


def test_a_deep_cut_beyond_a_hole_is_no_tool_mark():
    document = bracket("#84", "#183")
    document.set("#52", {"tool_top_angle": 15})  # Its point is 9.3 mm long, and the hole's 1.5 mm.
    verdict = judged(document)
    assert (verdict.status, codes(verdict, "warning")) == ("unverified", ["gouge"])


def test_a_corner_of_several_millimetres_is_no_tool_mark():
    plate = sound_plate(0)
    plate.order.remove("slot")
    plate.tools["pocket"].diameter, plate.pocket = 30, (36, 36, None)  # 15 (1 - cos 45°) = 4.4 mm stay.
    assert "rest-material" in codes(judged(load(text_of(plate))), "warning")


def test_a_step_that_is_left_out_is_told():
    (note,) = [each for each in judged(bracket("#193", "#146")).findings if each.code == "not-run"]
    assert "Drill bolt hole 2" in note.message and "Drill bolt hole 1" not in note.message


def simulated(path, capsys):
    status = main(["simulate", str(path), "--json"])
    return status, json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("name", ["milled-bracket", "mould-insert"])
def test_the_examples_pass(name, capsys):
    status, report = simulated(FOLDER / "examples" / f"{name}.stp", capsys)
    assert (status, report["verdict"], report["unchecked"]) == (0, "pass", [])


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("face_into_neighbour", "collision"),
        ("spindle_zero", "spindle-stopped"),
        ("tap_past_bottom", "hole-misfit"),
        ("tap_undrilled", "hole-misfit"),
    ],
)
def test_a_case_fails_and_is_not_exported(name, code, capsys, tmp_path):
    status, report = simulated(CASES / f"{name}.stp", capsys)
    assert (status, report["verdict"]) == (1, "fail")
    assert code in [each["code"] for each in report["findings"] if each["severity"] == "error"]
    assert main(["export", str(CASES / f"{name}.stp"), "-o", str(tmp_path / "out.ngc")]) == 2
    assert not (tmp_path / "out.ngc").exists()


def test_the_nist_example_fails_only_with_a_short_tool_or_a_drill_in_its_pocket(samples):
    text = (samples / "iso14649" / "nist_ex1.stp").read_text()
    assert judged(load(text)).status == "unverified"
    short = load(text)
    short.set("#39", {"overall_assembly_length": 22})
    assert "shank-contact" in [each.code for each in judged(short).errors]
    drilled = load(text.replace("'ROUGH POCKET1',15.000,$,#39", "'ROUGH POCKET1',15.000,$,#44"))
    assert "cuts-sideways" in [each.code for each in judged(drilled).errors]
