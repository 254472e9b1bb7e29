"""A small file cannot ask for endless work, and XML reaches nothing outside itself."""

import io
import socket
import struct
import tracemalloc
import zipfile
from pathlib import Path

import ezdxf
import pytest

from kerfline import EditError, ReadError, open_document
from kerfline.io import read_file
from kerfline.io.dxf import entities
from kerfline.io.dxf.reading import read_dxf
from kerfline.io.files import load_document
from kerfline.io.part21.file import Part21File
from kerfline.io.text.encoding import Encoding
from kerfline.io.text.xml_source import XmlSource
from kerfline.io.title_block.logo import load_logo
from kerfline.io.title_block.mapping import open_mapping
from kerfline.io.title_block.reading import open_frame
from kerfline.model.cam import move_limit
from kerfline.model.errors import KerflineError
from kerfline.model.source import Patch, apply_patches
from tests.model.stepnc.display.test_toolpaths import PATH
from tests.model.stepnc.paths.test_job import ROW
from tests.programmes import FLAT, HOLE, opened
from tests.support import load

ZIGZAG = PATH.format("$", f"POLYLINE('',({'#50,#52,' * 20}#50))")
XML = {
    "btlx": '<BTLx Version="2.0.0"><Project Name="p"><Parts>{}</Parts></Project></BTLx>',
    "header": "<Tool_Data><Drawing-Data><ID12001>{}</ID12001></Drawing-Data></Tool_Data>",
    "x3d": "<X3D><Scene>{}</Scene></X3D>",
}


def said(findings):
    return " ".join(each.message for each in findings)


@pytest.mark.parametrize("read", [open_document, open_mapping, open_frame, read_dxf, load_logo])
def test_a_file_that_is_too_large_is_refused(read, tmp_path):
    with (path := tmp_path / "large").open("wb") as sparse:
        sparse.truncate(read_file.MAX_SIZE + 1)
    with pytest.raises(ReadError, match="large: it is larger than 768 MB"):
        read(path)


@pytest.mark.skipif(not Path("/dev/zero").exists(), reason="there is no such device")
def test_a_device_that_never_ends_is_refused(monkeypatch):
    monkeypatch.setattr(read_file, "MAX_SIZE", 16 << 20)
    with pytest.raises(ReadError, match="larger than 16 MB"):
        open_document("/dev/zero")


@pytest.mark.parametrize(
    ("method", "cause"), [(zipfile.ZIP_DEFLATED, "damaged"), (zipfile.ZIP_BZIP2, "Deflate")]
)
def test_an_archive_whose_directory_lies_is_not_unpacked(method, cause):
    size, packed = 16 << 20, io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        archive.writestr("a.btlx", bytes(size))
    data = packed.getvalue().replace(struct.pack("<I", size), struct.pack("<I", 1000))
    tracemalloc.start()
    try:
        with pytest.raises(ReadError, match=cause):
            load_document(data)
        assert tracemalloc.get_traced_memory()[1] < size / 4
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("long_value", [0, 11_000_000])
def test_xml_may_have_long_values_but_not_endless_depth(long_value):
    def nested(depth):
        return XmlSource(f'<r a="{"1" * long_value}">{"<a>" * depth}{"</a>" * depth}</r>', Encoding())

    assert len(nested(200).root.get("a")) == long_value
    with pytest.raises(ReadError, match="nested more than 256 deep"):
        nested(300)


def multiplying(kind):
    entities = "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(10))
    return f'<!DOCTYPE r [<!ENTITY a0 "text">{entities}]>' + XML[kind].format("&a10;")


def test_a_header_takes_entities_that_multiply_as_text():
    assert "&a10;" in str([node.fields for node in load(multiplying("header")).nodes.values()])


@pytest.mark.parametrize("kind", ["btlx", "x3d"])
def test_entities_that_multiply_are_refused(kind):
    with pytest.raises(ReadError, match="entities expand"):
        load(multiplying(kind))


@pytest.mark.parametrize("kind", XML)
def test_xml_reads_no_other_file_and_touches_no_network(kind, tmp_path):
    (other := tmp_path / "other.txt").write_text("OUTSIDE")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        entities = f'<!ENTITY a SYSTEM "{other.as_uri()}"><!ENTITY b SYSTEM "{address}">'
        doctype = f'<!DOCTYPE r SYSTEM "{address}" [{entities}<!ENTITY % c SYSTEM "{address}">%c;]>'
        document = load(doctype + XML[kind].format("&a;&b;"))
        assert "entit" in said(document.findings).lower()
        assert "OUTSIDE" not in str([node.fields for node in document.nodes.values()])
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_part_21_lists_have_a_greatest_depth():
    assert "nested more than 32" in said(opened(f"{HOLE}{FLAT}#99=A{'(' * 5000}{')' * 5000};").findings)


@pytest.mark.parametrize(
    ("piece", "cause"), [("#1=A(/*;", "1,000 of its instances"), ("#1/*", "no instance")]
)
def test_comments_that_never_end_are_not_searched_for_ever(piece, cause):
    with pytest.raises(ReadError, match=cause):
        load("ISO-10303-21;\n" + piece * 2000)


def test_workplans_have_a_greatest_depth():
    plans = "".join(f"#{n}=WORKPLAN('',(#{n + 1}),$,$,$);" for n in range(1000, 1300))
    assert "more than 100 deep" in said(opened(HOLE + FLAT + plans, steps="#1000").findings)


def test_a_run_of_too_many_steps_is_not_simulated(monkeypatch):
    monkeypatch.setattr("kerfline.model.stepnc.execution.MAX_STEPS", 5)
    with pytest.raises(KerflineError, match="too many to run"):
        opened(HOLE + FLAT, steps=",".join(["#10"] * 9)).content.job()


def test_curves_that_multiply_are_refused(monkeypatch):
    monkeypatch.setattr(move_limit, "MAX_MOVES", 10_000)
    nested = "".join(
        f"#{n}=COMPOSITE_CURVE('',({','.join([f'#{n - 1}'] * 50)}),.F.);" for n in range(101, 107)
    )
    body = PATH.format("$", "COMPOSITE_CURVE('',(#106),.F.)") + "#100=POLYLINE('',(#50,#52));" + nested
    assert "more than 10,000 moves" in said(opened(HOLE + FLAT + body, toolpaths="#40").findings)


def test_a_helix_counts_as_its_chords():
    helix = PATH.format("$", "TRIMMED_CURVE('',#54,(#50),(#52),.F.,.CARTESIAN.)")
    helix = helix.replace("(5.,", "(500000.,").replace("#55,5.,2.", "#55,500000.,0.001")
    assert "more than 10,000,000 moves" in said(opened(HOLE + FLAT + helix, toolpaths="#40").findings)


def test_each_copy_of_a_path_counts(monkeypatch):
    monkeypatch.setattr(move_limit, "MAX_MOVES", 100)
    assert "100 moves" not in said(opened(HOLE + FLAT + ZIGZAG, toolpaths="#40").findings)
    assert "100 moves" in said(opened(ROW + ZIGZAG, toolpaths="#40").findings)
    with pytest.raises(KerflineError, match='at step "Step", the run would have more than 100 moves'):
        opened(HOLE + FLAT + ZIGZAG, steps="#10,#10,#10", toolpaths="#40").content.job()


def test_generated_moves_count(monkeypatch):
    monkeypatch.setattr(move_limit, "MAX_MOVES", 100)
    assert "100 moves" in opened(ROW.replace(",1,3,", ",1,101,")).content.job().steps[0].skipped


def blocks(path, depth, copies):
    drawing = ezdxf.new()
    drawing.blocks.new("b0").add_line((0, 0), (1, 1))
    for level in range(depth):
        block = drawing.blocks.new(f"b{level + 1}")
        for copy in range(copies):
            block.add_blockref(f"b{level}", (copy, 0))
    drawing.modelspace().add_blockref(f"b{depth}", (0, 0))
    drawing.saveas(path)
    return path


def test_dxf_blocks_have_a_greatest_depth(tmp_path):
    assert "nested more than 64 deep" in said(read_dxf(blocks(tmp_path / "a.dxf", 100, 1))[1])


def test_dxf_blocks_that_multiply_are_refused_before_they_are_drawn(tmp_path, monkeypatch):
    monkeypatch.setattr(entities.Tracer, "draw_entity", None)
    with pytest.raises(ReadError, match="more than 500,000 pieces"):
        read_dxf(blocks(tmp_path / "a.dxf", 9, 10))


def test_an_instruction_in_a_doctype_may_hold_markup():
    """Found by fuzzing."""
    source = XmlSource("<!DOCTYPE r [<?p ]><x?>]><r></r>", Encoding())
    assert apply_patches(source.text, source.set_text(source.root, "a"))[0].endswith("]><r>a</r>")


def test_an_edit_that_a_lost_quote_would_swallow_is_refused():
    """Found by fuzzing."""
    document = opened(HOLE.replace("#20=", "#99=A('lost #20=") + FLAT)
    with pytest.raises(EditError, match="mend that first"):
        document.set("#20", {"its_id": "x;y"})


@pytest.mark.parametrize("text", ["#1=A(',#2=B(5);", "' #2=B(5);", "#2=A(',#2=B(5);"])
def test_an_edit_that_would_close_a_lost_quote_is_refused(text):
    """Found by fuzzing."""
    patches = [Patch(text.index("5"), text.index("5") + 1, "'a;''b'")]
    with pytest.raises(ReadError, match="mend that first"):
        Part21File(text).patched(apply_patches(text, patches)[0], patches)
