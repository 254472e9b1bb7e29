from itertools import combinations

import pytest

from kerfline.model.sheet.page import Line
from kerfline.model.sheet.paper import PAPERS, border, paper_named
from tests.headers import bill_of, example, filled_header, header, texts_on
from tests.support import codes


def words(sheet):
    return [text.text for text in texts_on(sheet)]


def overlap(one, other):
    across = min(one.right, other.right) - max(one.left, other.left)
    return min(across, min(one.bottom, other.bottom) - max(one.top, other.top)) > 1e-6


@pytest.mark.parametrize(
    ("name", "frame"),
    [("a4", (180, 277)), ("DIN A3", (390, 277)), ("A2", (564, 400)), ("A1", (811, 574)), ("A0", (1159, 821))],
)
def test_frames_are_those_of_iso_5457(name, frame):
    box = paper_named(name).frame
    assert (box.left, box.top, box.width, box.height) == (20, 10, *frame)


def test_centring_marks_lie_on_the_papers_axes():
    lines = [mark.points for mark in border(PAPERS["A3"]) if isinstance(mark, Line)]
    assert ((210, 5), (210, 15)) in lines
    assert ((15, 148.5), (25, 148.5)) in lines


@pytest.mark.parametrize("size", PAPERS)
def test_every_field_has_a_place_of_its_own(size):
    document, values = filled_header()
    document.set("Drawing-Data", {"ID12005": size})
    sheets = document.content.sheets()
    assert {each.source.field for sheet in sheets for each in sheet.field_boxes} == set(values)
    boxes = [sheets[0].drawing_area, *(each.box for each in sheets[0].field_boxes)]
    assert not any(overlap(*pair) for pair in combinations(boxes, 2))


@pytest.mark.parametrize("size", PAPERS)
def test_a_long_bill_runs_on(size):
    sheets = header(drawing=f"<id12005>{size}</id12005>", bill=bill_of(150)).content.sheets()
    parts = [word for sheet in sheets for word in words(sheet) if word.startswith("PART-")]
    assert parts == [f"PART-{n:03}" for n in range(1, 151)]
    frame = PAPERS[size].frame.inset(-1e-6, -1e-6)
    for number, sheet in enumerate(sheets, 1):
        assert f"{number}/{len(sheets)}" in words(sheet)
        assert all(frame.contains(each.box.left, each.box.top) for each in sheet.field_boxes)


def test_the_language_chooses_texts_and_captions():
    document = example()
    document.set_option("lang", "DE")
    assert "Pumpengehäuse" in words(document.content.sheets()[0])
    assert codes(document) == []
    document.set_option("lang", "fr")
    assert {"Pump housing", "Échelle"} <= set(words(document.content.sheets()[0]))
    assert set(codes(document)) == {"language"}


def test_a_supplier_that_is_the_manufacturer_is_left_out():
    (sheet,) = header(main="<id10000>Tool works</id10000>").content.sheets()
    assert words(sheet).count("Tool works") == 1
