import pytest

from kerfline.cli import main
from tests.frames import RULES, field, svg, written
from tests.headers import EXAMPLE, header_text, pages_of, size_in_mm
from tests.support import run_kerfline

A3, A4 = (420, 297), (210, 297)


@pytest.mark.parametrize(
    ("name", "size", "gone"),
    [
        ("freecad_A3_LandscapeTD.svg", A3, "SUBTITLE"),
        ("freecad_A3_Landscape_ISO7200TD.svg", A3, "AUTHOR NAME"),
        ("freecad_A4_Portrait_ISO7200TD.svg", A4, "DD/MM/YYYY"),
        ("kicad2techdraw_A3_ISO7200.svg", A3, "\nx\n"),
        ("qcad_flange.dxf", (297, 210), "Detail"),
        ("qcad_iso_en_a3_aec.dxf", A3, None),
        ("qcad_din6771_a4.dxf", A4, None),
    ],
)
def test_annex_a_prints_in_real_frames(qapp, samples, tmp_path, capsys, name, size, gone):
    folder, pdf = samples / "drawing", tmp_path / "a.pdf"
    inputs = [folder / "annex_a.xml", "--drawing", folder / "tool_CAD_111100_4.dxf", "--frame", folder / name]
    assert main(["print", *map(str, inputs), "-o", str(pdf)]) == 0
    pages, told = pages_of(pdf.read_bytes()), capsys.readouterr().err
    assert all(size_in_mm(page) == pytest.approx(size, abs=0.01) and not page.images for page in pages)
    text = "\n".join(page.extract_text() for page in pages)
    for words in ("Tool holder", "Tools Ltd", "123456789", "Sysadmin", "2006-03-06", "wrench", "10,65"):
        assert words in text
    assert gone not in text if gone else "no-fields" in told
    assert "does-not-fit" not in told and "not-drawn" not in told


def test_a_mapping_fills_a_frame_of_our_own(tmp_path):
    frame = written(tmp_path, svg(RULES + field("F1")))
    table = """version = 1
    fields.F1 = "No. {ID12000}"
    place = [{text = "By {ID10001}", box = [122, 270, 70, 10]}]"""
    header, mapping = written(tmp_path, header_text(), "h.xml"), written(tmp_path, table, "m.toml")
    result = run_kerfline("print", header, "--frame", frame, "--map", mapping, "-o", tmp_path / "a.pdf")
    (page,) = pages_of((tmp_path / "a.pdf").read_bytes())
    assert result.returncode == 0 and "frame.svg" not in result.stderr
    assert size_in_mm(page) == pytest.approx(A4, abs=0.01)
    assert page.extract_text().split() == ["No.", "00417", "By", "Tool", "works"]


def test_a_mapping_without_a_frame_is_refused(tmp_path):
    mapping = written(tmp_path, "version = 1", "m.toml")
    result = run_kerfline("print", EXAMPLE, "--map", mapping, "-o", tmp_path / "a.pdf")
    assert result.returncode == 2 and "--frame" in result.stderr and not (tmp_path / "a.pdf").exists()
