import subprocess

import numpy as np
import pytest
from PySide6.QtGui import QImage, QPainter

from kerfline.model.sheet.page import Box, Line, Sheet, Source, Text
from kerfline.render.sheets.pages import pdf_bytes
from kerfline.render.sheets.painter import paint_sheet
from kerfline.render.sheets.text_fitting import fitted, sheet_metrics, text_findings
from tests.headers import bill_of, filled_header, header, pages_of, size_in_mm

pytestmark = pytest.mark.usefixtures("qapp")


def ink(sheet, folder):
    """Left, top, right and bottom of what poppler draws, in mm."""
    (folder / "a.pdf").write_bytes(pdf_bytes([sheet]))
    subprocess.run(["pdftoppm", "-r", "254", "-gray", "-singlefile", "a.pdf", "a"], cwd=folder, check=True)
    image = QImage(str(folder / "a.pgm")).convertToFormat(QImage.Format.Format_Grayscale8)
    pixels = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1)[:, : image.width()]
    rows, columns = np.nonzero(pixels < 128)
    return columns.min() / 10, rows.min() / 10, (columns.max() + 1) / 10, (rows.max() + 1) / 10


def test_each_page_has_its_sheets_exact_size():
    sizes = [(420, 297), (210, 297), (594, 420), (841, 594), (1189, 841)]
    pages = pages_of(pdf_bytes([Sheet(*size, ()) for size in sizes]))
    assert [size_in_mm(page) for page in pages] == [pytest.approx(size, abs=0.01) for size in sizes]


def test_a_line_has_its_true_length_and_place(tmp_path):
    sheet = Sheet(420, 297, (Line(((300, 250), (400, 250)), width=2),))
    assert ink(sheet, tmp_path) == pytest.approx((300, 249, 400, 251), abs=0.15)


def test_every_field_can_be_found_in_the_pdf():
    document, values = filled_header()
    (page,) = pages_of(pdf_bytes(document.content.sheets()))
    assert set(values.values()) <= set(page.extract_text().split())


def test_all_rows_of_a_long_bill_are_printed():
    pages = pages_of(pdf_bytes(header(bill=bill_of(80)).content.sheets()))
    found = {word for page in pages for word in page.extract_text().split()}
    assert {f"PART-{n:03}" for n in range(1, 81)} <= found


@pytest.mark.parametrize("words", ["office fitting AVATAR To", "Fräser Ø8 ×45° <b>&", "Сверло центровочное"])
def test_text_stays_text(words):
    (page,) = pages_of(pdf_bytes([Sheet(210, 297, (Text(words, Box(20, 20, 150, 8)),))]))
    assert page.extract_text() == words


@pytest.mark.parametrize(
    ("count", "wraps", "warns"), [(3, False, False), (12, True, False), (80, True, True)]
)
def test_long_text_shrinks_then_wraps_inside_its_box(count, wraps, warns, tmp_path):
    text = Text(" ".join(["reamer"] * count), Box(20, 20, 55, 10), 5, source=Source("Item-Data", "ID13002"))
    sheet = Sheet(210, 297, (text,))
    fit = fitted(text)
    assert " ".join(fit.lines) == text.text
    assert fit.height < 5
    assert (len(fit.lines) > 1, bool(text_findings([sheet]))) == (wraps, warns)
    left, top, right, bottom = ink(sheet, tmp_path)
    assert text.box.contains(left + 0.1, top) and text.box.contains(right - 0.1, bottom)


def test_a_character_that_no_font_has_is_told():
    text = Text("a\U00030000", Box(0, 0, 50, 10), source=Source("Item-Data", "ID13002"))
    if sheet_metrics(False).inFontUcs4(0x30000):
        pytest.skip("a font here has even that character")
    assert [each.code for each in text_findings([Sheet(210, 297, (text,))])] == ["missing-glyph"]


@pytest.mark.parametrize("zoom", [2, 8])
def test_dashes_keep_their_length_on_screen(zoom):
    image = QImage(100 * zoom, 2 * zoom, QImage.Format.Format_RGB32)
    image.fill(0xFFFFFF)
    with QPainter(image) as painter:
        painter.scale(zoom, zoom)
        paint_sheet(painter, Sheet(100, 2, (Line(((2, 1), (97, 1)), 0.25, dashes=(5, 5)),)))
    dark = np.array([image.pixelColor(x, zoom).red() < 250 for x in range(image.width())])
    assert np.count_nonzero(dark[1:] & ~dark[:-1]) == 10
