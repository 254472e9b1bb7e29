import math

import pytest

from kerfline import EditError, new_document, open_document
from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.stepnc.technology import overlap_of, read_technology
from kerfline.model.stepnc.tools import read_tool
from kerfline.resources import examples
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS, opened
from tests.support import changed_lines, codes

STEPS = ["face", "pocket", "round-pocket", "slot", "step", "through-hole", "blind-hole"]


def bracket():
    return open_document(examples()["milled-bracket"])


def alarms(document):
    found = [*document.findings, *simulate(document.content.job(), 1.0).findings]
    return [each.message for each in found if each.severity != "note"]


def operation(document, step):
    return document.content.entities[step].get("its_operation")


def test_all_steps_fit_on_a_new_block_and_simulate_with_no_alarm():
    document = new_document("iso14649")
    added = [document.add("#2", key)[0] for key in (*STEPS, "optional_stop", "display_message")]
    assert document.content.facts()["sequence"] == added[: len(STEPS)]
    assert alarms(document) == []
    assert document.reading.text.count("'End mill 10") == 1


def test_a_hole_added_to_a_programme_goes_through_what_is_left():
    document = bracket()
    (step,) = document.add("#146", "through-hole")
    assert document.content.rows("#194")[:3] == ["#146", step, "#155"]
    hole = document.content.entities[step].get("its_feature")
    volume = document.content.node_facts(hole.path)["solid"]["volume"]
    assert volume == pytest.approx(math.pi / 4 * hole.real("diameter") ** 2 * 20, rel=0.01)
    assert codes(document) == codes(bracket())


@pytest.mark.parametrize("units", ["shop", "ufsc", "ufsc-2013"])
@pytest.mark.parametrize("clockwise", ["negative", "positive"])
def test_added_and_pasted_steps_mean_the_same_in_other_units(units, clockwise):
    source, target = new_document("iso14649"), new_document("iso14649")
    target.set_option("units", units)
    target.set_option("clockwise", clockwise)
    for key in ("pocket", "blind-hole"):
        (first,) = source.add("#2", key)
        (there,) = target.paste("#2", source.copy([first]))
        (back,) = source.paste("#2", target.copy([there]))
        old = operation(source, first)
        for new in (operation(target, there), operation(source, back)):
            assert read_technology(new).feed == pytest.approx(read_technology(old).feed)
            assert read_technology(new).rpm == pytest.approx(read_technology(old).rpm)
            assert overlap_of(new) == pytest.approx(overlap_of(old))
            assert read_tool(new.get("its_tool")).tip_angle == pytest.approx(118 if "hole" in key else 180)


def test_a_new_tool_has_the_layout_of_the_others():
    tool = "#60=ENDMILL('Mill',(),80.,10.,20.,.RIGHT.,$,3,$,0.);"
    document = opened(HOLE + FLAT + tool)
    (step,) = document.add("#2", "blind-hole")
    assert operation(document, step).get("its_tool").layout == "published_twist_drill"


def test_a_duplicate_has_its_own_feature_and_shares_the_tool():
    document = bracket()
    before = document.to_bytes()
    (copy,) = document.duplicate(["#101"])
    step = document.content.entities[copy]
    assert step.value("its_id") == "Rough motor seat (2)"
    assert step.get("its_feature").each("its_operations") == [step.get("its_operation")]
    assert (step.get("its_secplane").path, operation(document, copy).get("its_tool").path) == ("#21", "#37")
    document.delete([copy])
    assert document.to_bytes() == before


def test_deleting_removes_only_what_no_other_step_uses():
    document = bracket()
    before = document.to_bytes()
    assert document.delete(["#102"]) == ("#136",)
    gone, added = changed_lines(before, document.to_bytes())
    changed = {line.partition("=")[0] for line in added}
    assert changed == {"#100", "#193"}
    assert {line.partition("=")[0] for line in gone} - changed == {
        f"#{n}" for n in (39, 40, 41, 42, 43, 91, 102)
    }


def test_deleting_a_workplan_takes_its_steps():
    document = bracket()
    document.delete(["#194", "#146"])
    assert "DRILL" not in document.reading.text
    assert codes(document) == codes(bracket())


def test_a_branch_is_not_left_dangling():
    document = opened(TWO_DRILLINGS + "#70=WHILE_STATEMENT('Loop',$,#40);", steps="#40,#41,#70")
    with pytest.raises(EditError, match='the loop "Loop" needs the workingstep'):
        document.delete(["#40"])


def test_a_feature_is_copied_with_what_places_it():
    document = opened(HOLE + FLAT + "#70=COMPOUND_FEATURE('Both',#3,(),#21,(#20));")
    (copy,) = document.duplicate(["#10"])
    hole = document.content.entities[copy].get("its_feature")
    assert document.content.layout.in_workpiece(hole)[:3, 3].tolist() == [80, 60, 0]


def test_reordering_and_deleting_keep_comments_in_the_list():
    document = opened(TWO_DRILLINGS, steps="#40 /* a, #41 */, #41, #10")
    document.move(["#41", "#10"], up=True)
    assert "(#41 /* a, #41 */, #10, #40)" in document.reading.text
    document.delete(["#41", "#40"])
    assert "( /* a, #41 */ #10)" in document.reading.text


def test_a_pasted_workplan_carries_all_that_it_needs():
    target = new_document("iso14649")
    target.paste("#1", bracket().copy(["#193", "#194"]))
    assert target.content.facts()["explicit_toolpaths"] == bracket().content.facts()["explicit_toolpaths"]
    assert len(target.content.facts()["sequence"]) == 12
    assert "dangling" not in codes(target)


@pytest.mark.parametrize(
    "damage", [lambda text: "hello", lambda text: text[:400], lambda text: text.replace("m/s", "x")]
)
def test_foreign_or_damaged_text_is_refused(damage):
    with pytest.raises(EditError, match="clipboard"):
        bracket().paste("#1", damage(bracket().copy(["#101"])))
