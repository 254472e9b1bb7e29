import math

import pytest

from kerfline import open_document
from kerfline.model.errors import EditError
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS, opened, programme, solid
from tests.support import load, run_kerfline

SQUARE = """#20=CLOSED_POCKET('P',#3,(),#21,#23,(),$,#27,$,$,#30);#27=PLANAR_POCKET_BOTTOM_CONDITION();
#29=CLOSED_POCKET('Twin',#3,(),#21,#23,(),$,#27,$,$,#30);#30=GENERAL_CLOSED_PROFILE($,#31);
#31=POLYLINE('',(#32,#33,#34,#35,#32));#32=CARTESIAN_POINT('',(0.,0.,0.));#33=CARTESIAN_POINT('',(10.,0.,0.));
#34=CARTESIAN_POINT('',(10.,10.,0.));#35=CARTESIAN_POINT('',(0.,10.,0.));"""


def test_a_shared_tool_changes_for_all_unless_one_owner_is_named():
    document = opened(TWO_DRILLINGS, steps="#40,#41")
    before = document.to_bytes()
    assert document.node("#50").label == "Drill 8 (used by 2 operations)"
    copy = document.set("#52", {"diameter": 9}, only="#41")
    tool = document.node(document.node("#43")["its_tool"])
    assert (tool["its_id"], tool["diameter"], document.node(copy)["diameter"]) == ("Drill 8 (2)", 9, 9)
    assert (document.node("#42")["its_tool"], document.node("#50")["diameter"]) == ("#50", 8)
    document.undo()
    assert document.to_bytes() == before
    document.set("#50", {"diameter": 7})
    assert (document.node("#43")["its_tool"], document.node("#50")["diameter"]) == ("#50", 7)


@pytest.mark.parametrize(("only", "words"), [("#3", "does not use"), ("#2", "name one"), ("#999", "no node")])
def test_an_owner_that_is_not_one_is_refused(only, words):
    with pytest.raises(EditError, match=words):
        opened(TWO_DRILLINGS, steps="#40,#41").set("#53", {"feedrate": 100}, only)


def test_the_command_takes_units_and_an_owner(tmp_path):
    path, out = tmp_path / "in.stp", tmp_path / "out.stp"
    path.write_text(programme(TWO_DRILLINGS, steps="#40,#41"))
    words = ("#53", "feedrate=300", "--only", "#43", "--units", "standard,feed=mm/s", "-o", out)
    assert run_kerfline("set", path, *words).returncode == 0
    assert b"(5.0,.TCP." in out.read_bytes()
    assert open_document(out).node("#53")["feedrate"] == 600


def test_a_reference_is_picked_or_made():
    document = opened(TWO_DRILLINGS + "#60=MILLING_CUTTING_TOOL('Spare',#51,(),90.,$,$);", steps="#40,#41")
    assert "Spare Ø8" in document.node("#42").declared["its_tool"].choice_labels
    document.set("#42", {"its_tool": "#60", "its_machining_strategy": "new:drilling_type_strategy"})
    assert document.node("#42")["its_tool"] == "#60"
    assert document.node(document.node("#42")["its_machining_strategy"]).kind == "drilling_type_strategy"
    with pytest.raises(EditError, match="its_tool"):
        document.set("#42", {"its_tool": "#3"})


def test_a_polylines_first_point_takes_the_last_with_it_and_leaves_the_twin():
    document = opened(SQUARE)
    document.set("#20", {"point_1": "-10; 0; 0"})
    assert solid(document)["volume"] == pytest.approx(150 * 8)
    assert solid(document, "#29")["volume"] == pytest.approx(100 * 8)


@pytest.mark.parametrize(
    ("typed", "shown"),
    [("±0,3", "+0.3/-0.3"), ("+0.1/0", "+0.1/-0"), ("H7", "H7"), ("shaft -0.007 IT6", "shaft -0.007 IT6")],
)
def test_a_tolerance_is_edited_for_one_hole(typed, shown):
    document = opened(HOLE + FLAT + "#30=ROUND_HOLE('Twin',#3,(),#21,#23,#26,$,#27);")
    document.set("#20", {"diameter_tolerance": "0.5"})
    document.set("#20", {"diameter_tolerance": typed})
    again = load(document.to_bytes().decode())
    assert (again.node("#20")["diameter"], again.node("#20")["diameter_tolerance"]) == (10, shown)
    assert again.node("#30")["diameter_tolerance"] is None
    assert solid(again)["volume"] == pytest.approx(math.pi * 25 * 8, rel=0.005)
    with pytest.raises(EditError, match="H7"):
        document.set("#20", {"diameter_tolerance": "tight"})


def test_a_copy_leaves_comments_with_what_they_are_about():
    text = opened(TWO_DRILLINGS, steps="#40,#41").reading.text
    text = text.replace("#53=", "#53 /* vc=60 */ =").replace(
        ");\nENDSEC;\nEND", "); /* flood */\nENDSEC;\nEND"
    )
    document = load(text)
    document.set("#53", {"feedrate": 300}, only="#43")
    assert "()); /* flood */\n#" in document.reading.text
    again = load(document.reading.text)
    assert again.nodes[again.nodes["#43"]["its_technology"]]["feedrate"] == pytest.approx(300)
