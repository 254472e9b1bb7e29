import re
import subprocess

import pytest

from kerfline.resources import EXAMPLES
from tests.headers import EXAMPLE, header_text, pages_of, size_in_mm
from tests.support import run_kerfline


def test_annex_a_prints_on_a3(samples, tmp_path):
    result = run_kerfline("print", samples / "drawing/annex_a.xml", "-o", tmp_path / "a.pdf")
    assert result.returncode == 0
    assert "not-drawn" in result.stderr
    (page,) = pages_of((tmp_path / "a.pdf").read_bytes())
    assert size_in_mm(page) == pytest.approx((420, 297), abs=0.01)
    assert all(words in page.extract_text() for words in ("Tool holder", "SCLCR2020K12", "insert screw"))


def test_several_headers_go_into_one_pdf_in_one_language(tmp_path):
    result = run_kerfline("print", EXAMPLE, EXAMPLE, "--lang", "de", "-o", tmp_path / "a.pdf")
    assert (result.returncode, result.stderr) == (0, "")
    text = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], encoding="utf-8")
    assert text.count("Deckelflansch planfräsen") == 2


def test_text_too_long_is_printed_with_a_warning(tmp_path):
    (tmp_path / "h.xml").write_text(header_text(drawing=f"<id12009>{'long ' * 40}</id12009>"))
    result = run_kerfline("print", tmp_path / "h.xml", "-o", tmp_path / "a.pdf")
    assert result.returncode == 0
    assert "'Drawing designer name' fits its box only" in result.stderr


def test_one_unreadable_file_stops_the_whole_print(tmp_path):
    result = run_kerfline("print", EXAMPLE, tmp_path / "absent.xml", "-o", tmp_path / "a.pdf")
    (line,) = result.stderr.splitlines()
    assert result.returncode == 2 and "absent.xml" in line
    assert not list(tmp_path.iterdir())


def test_the_header_is_not_overwritten_by_its_own_sheet(tmp_path):
    path = tmp_path / "h.xml"
    path.write_text(header_text())
    assert run_kerfline("print", path, "-o", path).returncode == 2
    assert path.read_text() == header_text()


@pytest.mark.parametrize(
    ("file", "flags", "ignored"),
    [
        (
            "timber-frame.btlx",
            ["--select", "Part[1]", "--drawing", "a.dxf", "--hide-layer", "0"],
            ["--drawing", "--hide-layer"],
        ),
        ("tool-header.xml", ["--select", "BOM[1]", "--header", EXAMPLE], ["--select", "--header"]),
        ("tool-header.xml", ["--paper", "A2", "--frame", EXAMPLES / "customer-frame.svg"], ["--paper"]),
    ],
)
def test_a_flag_that_does_not_apply_is_named(tmp_path, file, flags, ignored):
    result = run_kerfline("print", EXAMPLES / file, *flags, "-o", tmp_path / "a.pdf")
    assert result.returncode == 0 and (tmp_path / "a.pdf").exists()
    assert re.findall(r"(--[a-z-]+) was ignored", result.stderr) == ignored
