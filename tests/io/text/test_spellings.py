"""Values as people and other programs spell them."""

import re

import pytest

from kerfline.io.templates import TEMPLATES
from kerfline.io.title_block.mapping import read_mapping
from kerfline.io.title_block.reading import open_frame
from kerfline.resources import examples
from tests.frames import RULES, svg, written
from tests.headers import header
from tests.support import codes, load
from tests.timber import BLANK, beam, part, processing, project, removed, solid_of

HOLE = "Part[1]/Drilling[1]"


def drilled(**more):
    values = {
        "StartX": 300,
        "StartY": 60,
        "Inclination": 90,
        "DepthLimited": "yes",
        "Depth": 40,
        "Diameter": 20,
    }
    return project(part(processing("Drilling", **{**values, **more})))


def shape(geometry):
    return load(f"<X3D><Scene><Shape>{geometry}</Shape></Scene></X3D>")


def message(document, code):
    (found,) = [each.message for each in document.findings if each.code == code]
    return found


@pytest.mark.parametrize(
    "respelt",
    [
        lambda text: text.replace("https:", "http:"),
        lambda text: re.sub(' xmlns=".*?"', "", text),
        lambda text: re.sub(r"<(/?)(?=\w)", r"<\1b:", text).replace("xmlns=", "xmlns:b="),
        lambda text: re.sub(r'(?<=[>"])(\d+|yes)(?=[<"])', r" \1 ", text),
        lambda text: re.sub(r">(\d+)<", r">\1,000<", text).replace('X="0"', 'X="0,000"'),
        lambda text: text.replace("<Depth>", "<Angle/><Depth>"),
    ],
)
def test_btlx_reads_alike_and_takes_an_edit(respelt):
    document, clean = load(respelt(drilled())), load(drilled())
    assert document.reading.text != clean.reading.text and not codes(document)
    for each in (document, clean):
        each.set(HOLE, {"Diameter": 12.5})
    assert removed(load(document.reading.text)) == pytest.approx(removed(clean))


@pytest.mark.parametrize(
    ("name", "old", "value", "new"),
    [
        ("DepthLimited", "true", False, "false"),
        ("DepthLimited", " Yes ", False, " No "),
        ("DepthLimited", "FALSE", True, "TRUE"),
        ("DepthLimited", "1", False, "0"),
        ("Depth", "40,5", 12.25, "12,25"),
        ("Depth", "40,5", 12.125, "12,1250"),
        ("Depth", "1,200", 12.5, "12.5"),
        ("Depth", "40", 12.5, "12.5"),
        ("Depth", "", 12.5, "12.5"),
    ],
)
def test_an_edit_keeps_the_spelling(name, old, value, new):
    document = load(drilled(**{name: old}))
    document.set(HOLE, {name: value})
    assert document.reading.text == drilled(**{name: new})
    assert document.nodes[HOLE][name] == value and "ambiguous" not in codes(document)


def test_a_separator_that_could_part_thousands_is_a_finding():
    assert "1,200, which could mean 1.2 or 1200" in message(beam(size=("1,200", 120, 160)), "ambiguous")
    assert "1.200, which could mean" in message(beam(size=("1.200", "120,5", 160)), "ambiguous")
    assert "1.2 or 1200" in message(shape('<Sphere radius="1,200"/>'), "ambiguous")
    assert codes(beam(size=("1.200", "120.5", 160))) == ["units"]
    settled = beam(size=("1000,000", "120,000", "160,000"))
    assert not codes(settled) and solid_of(settled).volume() == pytest.approx(BLANK)


@pytest.mark.parametrize(
    "date",
    ["7.3.2024", "07.03.2024", "7. 3. 2024", "2024/3/7", "2024年3月7日", "20240307", "7 Mar 2024",
     "March 7, 2024", "2024-03-07T10:30:00+01:00", "2024-03-07Z"],
)  # fmt: skip
def test_dates(date):
    assert header(drawing=f"<id12008>{date}</id12008>").nodes["Drawing-Data"]["ID12008"] == "2024-03-07"
    document = load(drilled().replace('Name="Test"', f'Name="Test" DeliveryDate="{date}"'))
    assert document.root["DeliveryDate"] == "2024-03-07" and not codes(document)


@pytest.mark.parametrize(
    ("element", "date"),
    [
        ("<id12008>25/04/2024", "2024-04-25"),
        ("<id12008>04/25/2024", "2024-04-25"),
        ('<id12008 Format="MM/DD/YYYY">03/04/2024', "2024-03-04"),
        ('<id12008 Format="DD/MM/YYYY">03/04/2024', "2024-04-03"),
        ("<id12008>31.2.2024", "31.2.2024"),
    ],
)
def test_the_order_of_day_and_month(element, date):
    assert header(drawing=f"{element}</id12008>").nodes["Drawing-Data"]["ID12008"] == date


def test_a_date_of_two_meanings_is_not_guessed():
    both = "could mean 2024-04-03 or 2024-03-04"
    assert both in message(header(drawing="<id12008>03/04/2024</id12008>"), "ambiguous")
    document = load(drilled().replace('Name="Test"', 'Name="Test" DeliveryDate="03/04/2024"'))
    assert both in message(document, "bad-value") and document.root["DeliveryDate"] is None


@pytest.mark.parametrize(
    ("old", "new"), [("7.3.2024", "2.1.2025"), ("07.03.2024", "02.01.2025"), ("25/04/2024", "2025-01-02")]
)
def test_an_edited_date_keeps_a_form_that_is_clear(old, new):
    document = header(drawing=f"<id12008>{old}</id12008>")
    document.set("Drawing-Data", {"ID12008": "2025-01-02"})
    assert f">{new}<" in document.reading.text


def test_lower_case_part_21():
    text = examples()["milled-bracket"].read_text()
    clean, lower = load(text), load(text.lower())
    assert [(each.path, each.kind) for each in lower.nodes.values()] == [
        (each.path, each.kind) for each in clean.nodes.values()
    ]
    assert lower.reading.file.findings() == []
    node, name = next(
        (node, name) for node in lower.nodes.values() for name, value in node.stated.items() if value is True
    )
    lower.set(node.path, {name: False})
    assert lower.reading.text.islower() and lower.nodes[node.path][name] is False


@pytest.mark.parametrize(("old", "new"), [("160.0", "160,5"), ("-30.0", "-30,5"), ("0.1", "0,1")])
def test_a_decimal_comma_in_part_21_is_never_silent(old, new):
    text = TEMPLATES["iso14649"].text()
    assert set(codes(load(text.replace(old, new)))) > set(codes(load(text)))


@pytest.mark.parametrize(
    ("points", "second", "told"),
    [
        ("0 0 0,1 0 0,1 1 0", (1, 0, 0), False),
        ("0,0,0 1,0,0 1,1,0", (1, 0, 0), False),
        ("0,0 0,0 0,0 1,5 0,0 0,0 1,0 1,0 0,0", (1.5, 0, 0), True),
        ("0 0 0, 1,5 0,5 0,5, 1 1 0", (1.5, 0.5, 0.5), True),
    ],
)
def test_x3d_tells_decimal_commas_from_separators(points, second, told):
    document = shape(f'<IndexedFaceSet coordIndex="0,1 2"><Coordinate point="{points}"/></IndexedFaceSet>')
    read = document.content.items["Shape[1]/IndexedFaceSet[1]/Coordinate[1]"]["point"]
    assert tuple(read[3:6]) == second and codes(document) == ["ambiguous"] * told


def test_a_frame_and_its_mapping_take_decimal_commas(tmp_path):
    frame = open_frame(written(tmp_path, svg(RULES, size='width="215,9mm" height=" 279,4 mm"')))
    assert (frame.width, frame.height) == (215.9, 279.4)
    mapping = read_mapping('version=1\nextra-block = No\n[[place]]\ntext="a"\nbox=[1,2,3,4]\nlettering = 3,5')
    assert (mapping.extra_block, mapping.placed[0].place.lettering) == (False, 3.5)
