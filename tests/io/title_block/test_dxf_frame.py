import ezdxf
import pytest

from kerfline.io.title_block.reading import open_frame
from kerfline.model.sheet.page import Label


def border(layout, left, bottom, right, top):
    layout.add_lwpolyline([(left, bottom), (right, bottom), (right, top), (left, top)], close=True)


def read(drawing, folder):
    drawing.saveas(folder / "frame.dxf")
    return open_frame(folder / "frame.dxf")


@pytest.mark.parametrize("filled", [True, False])
def test_attributes_of_nested_blocks_in_paper_space(tmp_path, filled):
    drawing = ezdxf.new(units=4)
    drawing.modelspace().add_circle((0, 0), 80)
    drawing.blocks.new("Title").add_attdef("BENENNUNG", (5, 3), "SAMPLE", height=2)
    outer = drawing.blocks.new("Border")
    border(outer, 0, 0, 297, 210)
    title = outer.add_blockref("Title", (100, 10), {"xscale": 2, "yscale": 2})
    if filled:
        title.add_auto_attribs({"BENENNUNG": "SAMPLE"})
    paper = drawing.paperspace()
    paper.add_blockref("Border", (7, 7))
    paper.add_viewport((100, 100), (90, 90), (0, 0), 200)
    frame = read(drawing, tmp_path)
    assert (frame.width, frame.height, len(frame.strokes)) == (297, 210, 1)
    (anchor,) = (each.anchor for each in frame.fields)
    assert (*anchor.at, anchor.height) == pytest.approx((110, 210 - 16, 4))
    assert frame.own_mapping == {"BENENNUNG": "{ID12001}"}


def test_a_border_keeps_its_filing_margin(tmp_path):
    drawing = ezdxf.new(units=4)
    border(drawing.modelspace(), 20, 10, 410, 287)
    drawing.modelspace().add_attdef("SCALE", (300, 20))
    drawing.modelspace().add_text("${TITLE}").set_placement((300, 40))
    frame = read(drawing, tmp_path)
    assert (frame.width, frame.height, frame.findings) == (420, 297, ())
    assert frame.strokes[0].points[0] == pytest.approx((20, 287))
    assert frame.own_mapping == {"SCALE": "{ID12006}", "TITLE": "{ID12001}"}
    assert not any(isinstance(each, Label) for each in frame.strokes)


def test_inches_and_a_guessed_paper(tmp_path):
    drawing = ezdxf.new(units=1)
    border(drawing.modelspace(), 0, 0, 7, 10)
    frame = read(drawing, tmp_path)
    assert (frame.width, frame.height) == (210, 297)
    assert [each.code for each in frame.findings] == ["frame-size"]
