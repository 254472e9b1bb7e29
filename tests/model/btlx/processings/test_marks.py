"""Marking and Text."""

import subprocess
import sys

import numpy as np
import pytest

from kerfline.model.geometry.lettering import lettering
from tests.support import codes
from tests.timber import WIDTH, beam, processing, removed


def drawn(document):
    """The segments on side 1, as its (x, y)."""
    (cut,) = document.content.components["Part[1]"].workpiece.cuts
    return cut.marks[0].segments[..., [0, 2]]


def marking(**values):
    return beam(processing("Marking", **{"StartX": 300, "StartY": 20, "Angle": 60, **values}))


def text(words, **values):
    values = {"StartX": 300, "StartY": 50, "TextHeightAuto": False, "TextHeight": 20, **values}
    return beam(processing("Text", **values, Text=words))


def extent(document):
    points = drawn(document).reshape(-1, 2)
    return np.array([points.min(axis=0), points.max(axis=0)])


@pytest.mark.parametrize(("style", "count"), [("single", 1), ("double", 2), ("square", 4)])
def test_marking_styles(style, count):
    document = marking(LengthLimited=True, Length=40, Width=70, InteriorAngle=120, Style=style)
    a, b, c, d = (300, 20), (280, 20 + 20 * 3**0.5), (370, 20), (350, 20 + 20 * 3**0.5)
    assert drawn(document) == pytest.approx(np.array([(a, b), (c, d), (a, c), (b, d)][:count]))
    assert removed(document) == pytest.approx(0)
    assert codes(document) == []


def test_unlimited_marking_crosses_the_side():
    assert drawn(marking(Angle=45)) == pytest.approx(np.array([[(320, 0), (200, WIDTH)]]))
    assert codes(marking(Angle=0, StartY=500)) == ["misses-wood"]


@pytest.mark.parametrize(("vertical", "bottom"), [("bottom", 50), ("center", 40), ("top", 30)])
@pytest.mark.parametrize(("horizontal", "share"), [("left", 0), ("center", 0.5), ("right", 1)])
def test_text_is_aligned_by_its_capitals(horizontal, share, vertical, bottom):
    low, high = extent(text("AHA", AlignmentHorizontal=horizontal, AlignmentVertical=vertical))
    assert (low[1], high[1]) == pytest.approx((bottom, bottom + 20))
    assert low[0] + share * (high[0] - low[0]) == pytest.approx(300, abs=0.3)


def test_text_turns_anticlockwise():
    low, high = extent(text("AHA", Angle=90))
    assert (low[0], high[0], low[1]) == pytest.approx((280, 300, 50), abs=0.3)


@pytest.mark.parametrize("newline", ["\\n", "\n"])
@pytest.mark.parametrize(("align", "share"), [("left", 0), ("center", 0.5), ("right", 1)])
def test_lines_are_set_under_each_other(newline, align, share):
    points = drawn(text(f"AAA{newline}A", AlignmentMultiline=align)).reshape(-1, 2)
    first, second = points[points[:, 1] > 72], points[points[:, 1] < 72]
    assert (second[:, 1].min(), first[:, 1].max()) == pytest.approx((50, 95))
    assert np.ptp(first[:, 0]) > 2.9 * np.ptp(second[:, 0])
    anchors = [line[:, 0].min() + share * np.ptp(line[:, 0]) for line in (first, second)]
    assert anchors[0] == pytest.approx(anchors[1], abs=0.05)


def test_stacked_letters_have_their_heads_towards_the_start():
    points = drawn(text("T", StackedMarking=True)).reshape(-1, 2)
    head, foot = (points[np.isclose(points[:, 0], x), 1] for x in (300, 320))
    assert np.ptp(head) > 4 * np.ptp(foot)


def test_other_scripts_are_drawn_and_lacking_glyphs_named():
    assert codes(text("Süd Стена Ωμέγα")) == []
    (finding,) = text("A木").findings
    assert finding.code == "not-drawn"
    assert "U+6728" in finding.message


def test_right_to_left_text_starts_at_the_right():
    first, last = lettering("א", 10).segments, lettering("ב", 10).segments
    both = lettering("אב", 10).segments
    assert both[: len(last)] == pytest.approx(last)
    assert len(both) == len(first) + len(last)


def test_automatic_height_is_noted():
    assert codes(text("A", TextHeightAuto=True)) == ["machine-default"]


def test_lettering_loads_no_graphics_package():
    script = (
        "import sys; from kerfline.model.geometry.lettering import lettering; lettering('Ag', 10);"
        "sys.exit(bool({'matplotlib', 'PySide6', 'vtkmodules'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
