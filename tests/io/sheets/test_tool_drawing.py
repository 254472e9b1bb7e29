import pytest

from kerfline.io.files import load_document
from kerfline.io.sheets.document_sheets import sheets_for
from kerfline.model.errors import ReadError
from kerfline.model.sheet.figure import bounds
from kerfline.model.sheet.page import Label, Line
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.resources import examples
from tests.headers import EXAMPLE, header_naming, texts_on, write_dxf


def printed(document, **choices):
    (sheet,), findings = sheets_for(document, PrintSetup(**choices))
    return sheet, findings


def extent(sheet):
    return bounds(mark for mark in sheet.marks if isinstance(mark, Line) and mark.rounded)


@pytest.mark.parametrize("name", ["TOOL.DXF", "tool", r"C:\Drawings\Tool.dxf", "./tool.dxf"])
def test_the_drawing_is_found_beside_the_header(tmp_path, name):
    write_dxf(tmp_path / "Tool.dxf")
    sheet, findings = printed(header_naming(tmp_path, name))
    assert (extent(sheet).width, findings) == (100, [])


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("https://example.invalid/tool.dxf", "never fetched"),
        ("tool.JPG", "not a DXF file"),
        ("other.dxf", "not beside the header"),
        ("tool.xml", "not a readable DXF"),
    ],
)
def test_a_drawing_that_is_not_shown_is_told_on_the_sheet_too(tmp_path, name, cause):
    write_dxf(tmp_path / "tool.dxf")
    sheet, (finding,) = printed(header_naming(tmp_path, name))
    assert finding.code == "not-drawn" and cause in finding.message
    assert f"Drawing {name} is not shown" in [each.text for each in texts_on(sheet)]


@pytest.mark.parametrize("choice", ["drawing", "logo"])
def test_a_picked_file_of_another_kind_is_refused(tmp_path, choice):
    with pytest.raises(ReadError, match=r"tool\.xml"):
        printed(header_naming(tmp_path), **{choice: tmp_path / "tool.xml"})


def test_the_headers_unit_wins_and_the_files_is_told(tmp_path):
    write_dxf(tmp_path / "tool.dxf")
    sheet, findings = printed(header_naming(tmp_path, scale="1:10", unit="in"))
    assert (extent(sheet).width, [each.code for each in findings]) == (pytest.approx(254), ["drawing-unit"])


def test_the_visible_layers_are_centred(tmp_path):
    def draw(space):
        space.add_circle((700, 300), 10)
        space.add_line((0, 0), (1, 0), dxfattribs={"layer": "Far"})

    write_dxf(tmp_path / "tool.dxf", draw)
    sheet, findings = printed(header_naming(tmp_path), hidden_layers=frozenset({"far", "Near"}))
    box, room = extent(sheet), sheet.drawing_area
    assert (box.left - room.left, box.top - room.top) == pytest.approx(
        (room.right - box.right, room.bottom - box.bottom)
    )
    assert [each.code for each in findings] == ["unknown-layer"]


def test_a_drawing_too_large_keeps_its_scale_and_is_offered_the_next(tmp_path):
    write_dxf(tmp_path / "tool.dxf")
    sheet, findings = printed(header_naming(tmp_path, scale="10:1"))
    (clipped,) = (mark for mark in sheet.marks if hasattr(mark, "marks"))
    assert bounds(clipped.marks).width == 1000
    assert (sheet.fitting_scale, [each.code for each in findings]) == ("2:1", ["does-not-fit"])


def test_a_tall_drawing_stands_beside_the_title_block(tmp_path):
    write_dxf(tmp_path / "tool.dxf", lambda space: space.add_line((0, 0), (0, 220)))
    sheet, findings = printed(header_naming(tmp_path))
    assert findings == [] and extent(sheet).right < 410 - 180


def test_an_unsaved_copy_of_the_example_has_its_drawing():
    sheet, findings = printed(load_document(EXAMPLE.read_bytes()))
    assert findings == []
    assert {"Ø63", "90"} <= {mark.text for mark in sheet.marks if isinstance(mark, Label)}
    assert ".dxf" not in {path.suffix for path in examples().values()}
