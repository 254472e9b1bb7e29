from pathlib import Path

import pytest

from kerfline import open_document
from kerfline.model.editing.node_filter import FilterError, matching, same_as
from kerfline.resources import examples
from tests.drilled_beams import DRILLED_BEAMS, THIRTIES
from tests.gui.driver import BEAM, LAP


@pytest.fixture(scope="module")
def beams(tmp_path_factory):
    (path := tmp_path_factory.mktemp("filter") / "beams.btlx").write_text(DRILLED_BEAMS)
    return open_document(path).content


@pytest.fixture(scope="module")
def bracket():
    return open_document(examples()["milled-bracket"]).content


def found(content, text, **more):
    return [node.path for node in matching(content, list(content.walk()), text, **more)]


def same(content, *paths):
    return [node.path for node in same_as(content, [content.nodes[each] for each in paths], content.walk())]


@pytest.mark.parametrize(
    "text",
    [
        *("drill 30", "30 DRILL", "drill 3 cm", "drill 30,0", "drill 30mm", "Ø30", "ø 30", "Ø=30"),
        *("diameter=30", "Diameter = 3cm", "diameter=0,03 m", "diameter>=30 diameter<30,5"),
    ],
)
def test_a_size_is_not_found_in_a_longer_number_a_place_or_a_depth(beams, text):
    assert found(beams, text) == THIRTIES


@pytest.mark.parametrize(
    ("text", "paths"),
    [
        ("length>4000", ["Part[2]", "Part[3]"]),
        ("length ≥ 4 m", ["Part[1]", "Part[2]", "Part[3]"]),
        ("length<=4000", ["Part[1]"]),
        ("drill 30,5", ["Part[2]/Drilling[2]"]),
        ('diameter=1 1/2"', ["Part[2]/Drilling[3]"]),
        ("drill 1 1/2 in", ["Part[2]/Drilling[3]"]),
        ("drill start x=2300", ["Part[1]/Drilling[4]"]),
        ("start_x=30", ["Part[1]/Drilling[3]"]),
        ("material=c24", ["Part[1]", "Part[2]"]),
        ("material!=C24", ["Part[3]"]),
        ('designation="Top plate" length>4m', ["Part[2]", "Part[3]"]),
        ("depthlimited=yes", ["Part[1]/Drilling[5]", "Part[3]/Drilling[1]"]),
        ("plate 17", ["Part[2]"]),
        ("plate 4000", ["Part[1]"]),
    ],
)
def test_fields_are_compared_by_value(beams, text, paths):
    assert found(beams, text) == paths


def test_a_field_is_found_by_the_caption_that_is_shown(beams):
    def caption(field):
        return "Größe der Bohrung" if field.name == "Diameter" else field.name

    assert found(beams, "größe der bohrung=30", caption=caption) == THIRTIES


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("diamter=30", "no.* field 'diamter'. Did you mean 'Diameter'"),
        ("zzz>1", "field 'zzz'.$"),
        ("diameter=", "Give a value"),
        (">30", "Name a field"),
        ("diameter=wide", "takes a number, not 'wide'"),
        ("diameter=30 kg", "'kg' cannot be turned into mm"),
        ("length>4,000", "could mean 4.000 or 4000"),
        ("plate 4,000", "could mean 4.000 or 4000"),
    ],
)
def test_what_cannot_be_used_is_told(beams, text, told):
    with pytest.raises(FilterError, match=f"(?i){told}"):
        found(beams, text)


def test_the_same_cuts_and_pieces(beams):
    assert same(beams, "Part[2]/Drilling[1]") == THIRTIES
    assert same(beams, "Part[2]") == ["Part[2]", "Part[3]"]
    assert same(beams, "Part[1]", "Part[1]/Drilling[2]") == ["Part[1]", "Part[1]/Drilling[2]"]


def test_the_same_features_and_steps(bracket):
    holes = {node.path: node for node in bracket.walk() if node.kind == "round_hole"}
    bore = next(path for path, node in holes.items() if node.label.startswith("Shaft bore"))
    assert same(bracket, bore) == found(bracket, "round_hole 28") == [bore]
    steps = [node for node in bracket.walk() if node.kind == "machining_workingstep"]
    for step in steps:
        operations = [
            bracket.nodes[bracket.nodes[each]["its_operation"]] for each in same(bracket, step.path)
        ]
        assert len({(each.kind, each["its_tool"]) for each in operations}) == 1


def test_holes_are_the_same_while_their_diameters_are():
    document = open_document(Path(__file__).parents[2] / "promises/files/two-holes.stpnc")
    holes = [node.path for node in document.content.walk() if node.kind == "round_hole"]
    document.edit([(path, "diameter", 10) for path in holes])
    assert same(document.content, holes[0]) == holes
    document.set(holes[1], {"diameter": 11})
    assert same(document.content, holes[0]) == holes[:1]


@pytest.mark.parametrize(("name", "alike"), [("StartX", True), ("Depth", False), ("Length", False)])
def test_a_lap_is_the_same_elsewhere_but_not_in_another_size(tmp_path, name, alike):
    (path := tmp_path / "beam.btlx").write_text(BEAM)
    document = open_document(path)
    (copy,) = document.duplicate([LAP])
    document.set(copy, {name: 45})
    assert same(document.content, LAP) == ([LAP, copy] if alike else [LAP])
