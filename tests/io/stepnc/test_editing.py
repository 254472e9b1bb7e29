import pytest

from kerfline.io.files import open_document
from kerfline.model.errors import EditError, ReadError
from tests.programmes import FLAT, HOLE, opened, solid
from tests.support import changed_lines, each_sample, load

TWIN = "#30=ROUND_HOLE('Twin',#3,(),#21,#23,#26,$,#27);"


@pytest.mark.parametrize(
    "values", [{"diameter": 12}, {"depth": 5}, {"position": (9, 9, 0)}, {"axis": (0, 1, 0)}]
)
def test_an_edit_never_moves_another_owner(values):
    document = opened(HOLE + FLAT + TWIN)
    before, twin = document.to_bytes(), solid(document, "#30")
    document.set("#20", values)
    assert values.items() <= document.node("#20").fields.items()
    assert solid(document, "#30") == twin != solid(document)
    document.undo()
    assert document.to_bytes() == before


@pytest.mark.parametrize("values", [{"diameter": -1}, {"axis": (0, 0, 0)}, {"depth": None}])
def test_refusals(values):
    with pytest.raises(EditError, match=next(iter(values))):
        opened(HOLE + FLAT).set("#20", values)


def test_an_unset_depth_can_be_given():
    document = opened(HOLE.replace("#23", "$") + FLAT)
    document.set("#20", {"depth": 6})
    assert solid(document)["bbox"][0][2] == pytest.approx(-6)


def test_one_line_changes(samples):
    document = open_document(samples / "iso14649/nist_ex1.stp")
    before = document.to_bytes()
    document.set("#17", {"diameter": "24"})
    assert changed_lines(before, document.to_bytes())[1] == ["#58= TOLERANCED_LENGTH_MEASURE(24.0,#56);"]
    assert solid(document, "#17")["volume"] == pytest.approx(3.14159 * 144 * 30, rel=0.005)


@each_sample("iso14649/*.stp")
def test_samples_save_unchanged_and_each_feature_is_drawn_or_reported(sample):
    document = open_document(sample)
    assert document.to_bytes() == sample.read_bytes()
    for feature in document.content.programme.all("machining_feature"):
        reported = any(each.code == "not-drawn" and each.concerns(feature.path) for each in document.findings)
        assert reported or document.content.node_facts(feature.path)


def test_a_step_file_with_nothing_to_show_is_named():
    with pytest.raises(ReadError, match="plain STEP"):
        load("ISO-10303-21;DATA;#1=PRODUCT('');ENDSEC;")
