import subprocess

import numpy as np
import pytest
from lxml import etree
from PySide6.QtGui import QImage

from tests.headers import EXAMPLE, bill_of, header_naming, header_text, pages_of, size_in_mm, write_dxf
from tests.support import run_kerfline

SVG_LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0h2v1H0z" fill="red"/></svg>'
)


def pixels_of(pdf):
    """Red, green and blue as poppler draws them, five to the mm."""
    subprocess.run(["pdftoppm", "-r", "127", "-singlefile", pdf, pdf.with_suffix("")], check=True)
    image = QImage(str(pdf.with_suffix(".ppm"))).convertToFormat(QImage.Format.Format_RGBX8888)
    return np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4)[..., :3].copy()


@pytest.mark.parametrize(("scale", "length"), [("1:1", 100), ("2:1", 200)])
def test_a_line_of_100_mm_is_printed_to_scale(tmp_path, scale, length):
    write_dxf(tmp_path / "tool.dxf")
    run_kerfline("print", header_naming(tmp_path, scale=scale).path, "-o", tmp_path / "a.pdf")
    inside_frame = pixels_of(tmp_path / "a.pdf")[5 * 40 : 5 * 140, 5 * 30 : 5 * 400]
    _, columns = np.nonzero(inside_frame[..., 0] < 128)
    assert np.ptp(columns) / 5 == pytest.approx(length, abs=0.4)


def test_annex_a_prints_with_a_real_drawing(samples, tmp_path):
    files = (samples / "drawing/annex_a.xml", "--drawing", samples / "drawing/tool_CAD_111100_4.dxf")
    result = run_kerfline("print", *files, "--hide-layer", "SK6", "-o", tmp_path / "a.pdf")
    assert result.returncode == 0 and all("missing-field" in line for line in result.stderr.splitlines())
    text = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], encoding="utf-8")
    assert all(words in text for words in ("Tool holder", "27,5", "Ø10")) and "111100" not in text


def test_headers_of_mixed_sizes_share_a_pdf_and_keep_their_scripts(tmp_path):
    text = header_text("<id12005>A4</id12005><id12009>Фреза Ωμέγα</id12009>")
    (tmp_path / "h.xml").write_text(text, encoding="utf-8")
    run_kerfline("print", tmp_path / "h.xml", EXAMPLE, "-o", tmp_path / "a.pdf")
    pages = pages_of((tmp_path / "a.pdf").read_bytes())
    assert [tuple(map(round, size_in_mm(page))) for page in pages] == [(210, 297), (420, 297)]
    assert "Фреза Ωμέγα" in pages[0].extract_text()


@pytest.mark.parametrize("kind", ["png", "jpg", "svg"])
def test_the_logo_keeps_its_shape_in_the_title_block(tmp_path, kind):
    logo = tmp_path / f"logo.{kind}"
    if kind == "svg":
        logo.write_text(SVG_LOGO)
    else:
        image = QImage(200, 100, QImage.Format.Format_RGB32)
        image.fill(0xFF0000)
        image.save(str(logo))
    (tmp_path / "h.xml").write_text(header_text())
    run_kerfline("print", tmp_path / "h.xml", "--logo", logo, "--paper", "a4", "-o", tmp_path / "a.pdf")
    pixels = pixels_of(tmp_path / "a.pdf")
    rows, columns = np.nonzero((pixels[..., 0] > 200) & (pixels[..., 1] < 60))
    assert np.ptp(columns) / np.ptp(rows) == pytest.approx(2, abs=0.05)
    assert rows.min() / 5 > 297 - 10 - 45


def test_a_damaged_logo_is_told(tmp_path):
    (tmp_path / "h.xml").write_text(header_text())
    (tmp_path / "logo.png").write_bytes(b"\x89PNG and no more")
    (tmp_path / "logo.svg").write_text(SVG_LOGO[:50])
    words = ("print", tmp_path / "h.xml", "-o", tmp_path / "a.pdf", "--logo")
    assert "logo.svg: line 1" in run_kerfline(*words, tmp_path / "logo.svg").stderr
    assert "is damaged" in run_kerfline(*words, tmp_path / "logo.png").stderr


def test_a_sheet_does_not_replace_its_logo(tmp_path):
    (logo := tmp_path / "logo.svg").write_text(SVG_LOGO)
    assert "would replace" in run_kerfline("print", EXAMPLE, "--logo", logo, "-o", logo).stderr
    assert logo.read_text() == SVG_LOGO


def test_svg_has_a_file_for_each_sheet_at_true_size(tmp_path):
    (tmp_path / "h.xml").write_text(header_text(bill=bill_of(80)))
    run_kerfline("print", tmp_path / "h.xml", "-o", tmp_path / "a.svg")
    roots = [etree.parse(path).getroot() for path in tmp_path.glob("a*.svg")]
    sizes = {(root.get("width"), root.get("height"), root.get("viewBox")) for root in roots}
    assert sizes == {("420mm", "297mm", "0 0 420 297")}
    assert sum(words.startswith("PART-") for root in roots for words in root.itertext()) == 80


def test_check_tells_of_a_missing_drawing(tmp_path):
    assert "not beside the header" in run_kerfline("check", header_naming(tmp_path).path).stdout
