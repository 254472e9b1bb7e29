import math

import pytest

from kerfline.io.dxf.reading import read_dxf
from kerfline.model.errors import ReadError
from kerfline.model.sheet.figure import bounds
from kerfline.model.sheet.page import Fill, Label, Line
from tests.headers import write_dxf


@pytest.fixture
def read(tmp_path):
    def strokes_and_findings(draw):
        figure, findings = read_dxf(write_dxf(tmp_path / "a.dxf", draw))
        return figure.visible(), findings

    return strokes_and_findings


def test_a_line_takes_weight_and_type_from_its_layer_and_ends_in_a_dash(read):
    def draw(space):
        space.doc.linetypes.add("BROKEN", [4, 3, -1])
        space.doc.layers.add("Hidden", linetype="BROKEN", lineweight=50)
        space.add_line((0, 0), (0, 20), dxfattribs={"layer": "Hidden"})

    (line,), findings = read(draw)
    dash, gap = line.dashes
    assert (line.points, line.width, findings) == (((0, 0), (0, -20)), 0.5, [])
    assert (dash / gap, 5 * dash + 4 * gap) == pytest.approx((3, 20))


def test_a_block_is_scaled_and_turned_with_its_text(read):
    def draw(space):
        block = space.doc.blocks.new("B")
        block.add_circle((10, 0), 5)
        block.add_text("%%c8 \\U+0416", height=2)
        space.add_blockref("B", (100, 0), dxfattribs={"xscale": 2, "yscale": 2, "rotation": 90})

    (circle, label), _ = read(draw)
    assert all(math.dist(point, (100, -20)) == pytest.approx(10, abs=0.005) for point in circle.points)
    assert (label.text, label.height, label.angle) == ("Ø8 Ж", pytest.approx(4), pytest.approx(90))


def test_a_hatch_keeps_its_hole(read):
    def draw(space):
        hatch = space.add_hatch()
        for half in (10, 5):
            hatch.paths.add_polyline_path([(-half, -half), (half, -half), (half, half), (-half, half)])

    (fill,), _ = read(draw)
    assert sorted(bounds([Fill((ring,))]).width for ring in fill.rings) == [10, 20]


def test_a_dimension_without_lines_is_drawn_from_its_points(read):
    strokes, findings = read(lambda space: space.add_radius_dim((0, 0), radius=5, angle=45, text="R<>"))
    assert [each.text for each in strokes if isinstance(each, Label)] == ["R5"]
    assert [each.code for each in findings] == ["guessed"]


@pytest.mark.parametrize(
    "add",
    [
        lambda space: space.add_blockref("ABSENT", (0, 0)),
        lambda space: space.add_xline((0, 0), (1, 0)),
        lambda space: space.add_image(space.doc.add_image_def("a.png", (8, 8)), (0, 0), (1, 1)),
        lambda space: space.add_line((0, 0), (math.nan, 0)),
        lambda space: (space.doc.blocks.new("B").add_blockref("B", (0, 0)), space.add_blockref("B", (0, 0))),
    ],
)
def test_what_cannot_be_drawn_costs_itself_and_is_told(read, add):
    strokes, findings = read(lambda space: (add(space), space.add_line((0, 0), (1, 0))))
    assert [type(each) for each in strokes] == [Line]
    assert [each.code for each in findings] == ["not-drawn"]


@pytest.mark.parametrize("data", [b"", b"\xff\xd8\xff\xe0JFIF", b"  0\nSECTION\n  2\nENTITIES\n"])
def test_a_file_that_is_no_drawing_is_refused(tmp_path, data):
    (tmp_path / "a.dxf").write_bytes(data)
    with pytest.raises(ReadError, match="not a readable DXF file"):
        read_dxf(tmp_path / "a.dxf")


def test_a_file_that_breaks_off_is_drawn_with_a_warning(tmp_path):
    path = write_dxf(tmp_path / "a.dxf")
    path.write_bytes(path.read_bytes()[:-300])
    figure, findings = read_dxf(path)
    assert (len(figure.strokes), [each.code for each in findings]) == (1, ["damaged-drawing"])


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_an_old_file_is_read_in_its_code_page_or_as_utf_8(tmp_path, encoding):
    tags = "0 SECTION 2 ENTITIES 0 TEXT 8 0 10 0 20 0 40 3 1 Ø63 0 ENDSEC 0 EOF "
    (tmp_path / "a.dxf").write_text(tags.replace(" ", "\n"), encoding=encoding)
    figure, findings = read_dxf(tmp_path / "a.dxf")
    assert ([each.text for each in figure.visible()], figure.unit) == (["Ø63"], None)
    assert [each.code for each in findings] == ["encoding"] * (encoding != "utf-8")


def test_an_external_reference_is_told(read):
    def draw(space):
        space.doc.add_xref_def("holder.dxf", "Holder")
        space.add_blockref("Holder", (0, 0))

    strokes, (finding,) = read(draw)
    assert not strokes and finding.code == "not-drawn" and "Holder is a drawing in another" in finding.message
