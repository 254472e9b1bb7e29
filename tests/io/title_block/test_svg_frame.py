import math

import pytest

from kerfline.io.title_block.reading import open_frame
from kerfline.model.errors import ReadError
from kerfline.model.sheet.page import Align
from tests.frames import NAMESPACE, field, svg, written


def read(folder, *parts, **options):
    return open_frame(written(folder, svg(*parts, **options)))


@pytest.mark.parametrize("namespace", [NAMESPACE, NAMESPACE.replace("s://www.freecad", "://www.freecadweb")])
def test_a_field_follows_its_transforms(tmp_path, namespace):
    text = field("Title", 10, 0, 'style="text-anchor:end" transform="rotate(-90)"')
    frame = read(tmp_path, f'<g transform="translate(50,100) scale(2)">{text}</g>', namespace=namespace)
    (anchor,) = (each.anchor for each in frame.fields)
    assert (*anchor.at, anchor.angle, anchor.height) == pytest.approx((50, 80, 90, 7))
    assert anchor.align is Align.RIGHT and not frame.strokes


@pytest.mark.parametrize(
    ("size", "paper", "unit"),
    [
        ('width="42cm" height="29.7cm" viewBox="0 0 4200 2970"', (420, 297), 0.1),
        ('width="11in" height="8.5in"', (279.4, 215.9), 25.4 / 96),
        ('viewBox="0 0 297 210"', (297, 210), 1),
        ('width="744.09" height="1052.36"', (210, 297), 25.4 / 90),
    ],
)
def test_units_and_view_box_set_the_paper(tmp_path, size, paper, unit):
    frame = read(tmp_path, '<line x2="100" stroke="black"/>', size=size)
    assert (frame.width, frame.height) == pytest.approx(paper)
    assert frame.strokes[0].points[1] == pytest.approx((100 * unit, 0), abs=1e-3)
    assert not frame.findings


def test_style_sheets_copies_and_curves(tmp_path):
    body = """<style>.thin {fill: none; stroke: #000; stroke-width: .25} #off {display: none}</style>
    <defs><circle id="c" class="thin" r="20"/></defs><use href="#c" x="50" y="60"/>
    <rect id="off" width="5" height="5"/>"""
    (circle,) = read(tmp_path, body).strokes
    assert circle.width == 0.25
    assert all(math.dist(point, (50, 60)) == pytest.approx(20, abs=0.02) for point in circle.points)


def test_nothing_outside_the_file_is_read(tmp_path):
    other = written(tmp_path, "OUTSIDE", "other.txt")
    doctype = f'<!DOCTYPE svg [<!ENTITY a SYSTEM "{other.as_uri()}"><!ENTITY b "INSIDE">]>'
    body = '<text>x&a;&b;</text><image href="other.txt" width="5" height="5"/><use href="other.svg#a"/>'
    frame = open_frame(written(tmp_path, doctype + svg(body)))
    assert [each.text for each in frame.strokes] == ["x"] and not frame.images
    assert sorted(each.code for each in frame.findings) == ["entity"] * 2 + ["not-drawn"] * 2


def test_a_damaged_path_costs_only_itself(tmp_path):
    frame = read(tmp_path, '\n<path d="M 1"/><line x2="5" stroke="red"/>')
    assert len(frame.strokes) == 1 and "line 2" in frame.findings[0].message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "neither"),
        ("<Tool_Data/>", "Tool_Data"),
        (svg("<g>"), "line 1"),
        (svg(size=""), "no paper size"),
        (svg(size='width="2mm" height="2mm"'), "2 × 2 mm"),
        (svg('<g id="a"><use href="#a"/></g>'), "uses itself"),
    ],
)
def test_refusals_name_the_cause(tmp_path, text, cause):
    with pytest.raises(ReadError, match=cause):
        open_frame(written(tmp_path, text))


def test_a_gradient_is_reported(tmp_path):
    frame = read(tmp_path, '<rect width="5" height="5" fill="url(#g)"/>')
    assert [each.code for each in frame.findings] == ["approximated"]
