import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kerfline import EditError, ReadError, open_document
from kerfline.io.files import load_document
from kerfline.model.json_report import describe
from kerfline.resources import examples
from tests.support import changed_lines, codes, load
from tests.timber import beam, contour, processing

TEXT = """<?xml version="1.0" encoding="UTF-8"?>
<!-- <Part> in a comment -->
<BTLx xmlns="https://www.design2machine.com" xmlns:v="urn:vendor" Version="2.3.1">
\t<Project Name='A &amp; B'>
\t\t<Parts>
\t\t\t<Part Length="1000" Width="120" Height="160" v:note="a > b">
\t\t\t\t<Processings>
\t\t\t\t\t<Lap Name="" ProcessID="1" ReferencePlaneID="1">
\t\t\t\t\t\t<Orientation>start</Orientation>
\t\t\t\t\t\t<Length>80.000<!-- checked --></Length>
\t\t\t\t\t</Lap>
\t\t\t\t\t<Drilling Name="" ProcessID="2" ReferencePlaneID="1"/>
\t\t\t\t</Processings>
\t\t\t</Part>
\t\t\t<Part Length="500" Width="60" Height="60"/>
\t\t</Parts>
\t</Project>
</BTLx>
""".replace("\n", "\r\n")
LAP, HOLE = "Part[1]/Lap[1]", "Part[1]/Drilling[1]"


def edited(path, **values):
    document = load(TEXT)
    document.set(path, values)
    return [[line.strip() for line in lines] for lines in changed_lines(TEXT.encode(), document.to_bytes())]


def test_a_value_is_replaced_in_place():
    assert edited(LAP, Length=90.5)[1] == ["<Length>90.5<!-- checked --></Length>"]
    assert edited("Project", Name="Tom's <shed>")[1] == ["<Project Name='Tom&apos;s &lt;shed&gt;'>"]


def test_a_new_element_goes_where_the_schema_wants_it_in_the_files_layout():
    document = load(TEXT)
    document.set(LAP, {"FaceLimitedEnd": "no", "StartX": 5, "Depth": 6})
    lines = [
        "<Orientation>start</Orientation>",
        "<StartX>5</StartX>",
        "<Length>80.000<!-- checked --></Length>",
    ]
    lines += ["<Depth>6</Depth>", '<MachiningLimits FaceLimitedEnd="no"/>']
    assert "".join(f"\t\t\t\t\t\t{line}\r\n" for line in lines) in document.reading.text


def test_an_empty_element_is_opened_for_a_child():
    assert edited(HOLE, Diameter=12)[1][1:] == ["<Diameter>12</Diameter>", "</Drilling>"]


def test_unsetting_removes_the_value_and_the_default_returns():
    document = load(TEXT)
    document.set(LAP, {"Length": None})
    assert document.nodes[LAP]["Length"] == 100
    assert changed_lines(TEXT.encode(), document.to_bytes())[1] == []


def test_the_same_value_changes_nothing():
    assert edited(LAP, Length="80") == [[], []]


def test_only_the_changed_coordinate_is_rewritten():
    document = beam(processing("PenContour", contour((1.23456789012, 2), (3, 4))))
    document.set("Part[1]/PenContour[1]", {"StartPoint": "1.234568; 7; 0"})
    assert '<StartPoint X="1.23456789012" Y="7" Z="0"/>' in document.reading.text


def test_a_prefix_is_kept_and_used():
    text = TEXT.replace("xmlns=", "xmlns:b=").replace("</", "</b:")
    for name in ("BTLx", "Project", "Part", "Processings", "Lap", "Orientation", "Length", "Drilling"):
        text = text.replace(f"<{name}", f"<b:{name}")
    document = load(text)
    document.set(HOLE, {"Diameter": 12})
    assert "<b:Diameter>12</b:Diameter>" in document.reading.text


def test_a_parameter_in_an_attribute_is_read_and_edited_there():
    document = load(TEXT.replace("<Drilling ", '<Drilling Diameter="8" '))
    assert (document.nodes[HOLE]["Diameter"], codes(document, HOLE)) == (8, ["off-schema"])
    document.set(HOLE, {"Diameter": 12})
    assert '<Drilling Diameter="12" ' in document.reading.text


def test_a_misspelt_parameter_is_reported():
    assert "unknown-element" in codes(load(TEXT.replace("Length>", "Lenght>")), LAP)


def test_findings_follow_their_lines_through_edits():
    document = load(TEXT.replace('Length="500"', 'Length="500" Count="0"'))
    assert [each.line for each in document.findings if each.code == "out-of-range"] == [15]
    document.set(HOLE, {"Diameter": 12})
    assert [each.line for each in document.findings if each.code == "out-of-range"] == [17]


def test_a_refused_edit_changes_nothing():
    document = load(TEXT)
    with pytest.raises(EditError, match=r"Angle must be from 0\.1 to 179\.9°"):
        document.set(LAP, {"StartX": 5, "Angle": 180})
    assert not document.modified


def test_broken_xml_is_refused_with_its_line():
    with pytest.raises(ReadError, match="line 11"):
        load(TEXT.replace("</Lap>", "</Lop>"))


def test_entities_are_not_expanded(tmp_path):
    (secret := tmp_path / "secret").write_text("42")
    doctype = f'<!DOCTYPE BTLx [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'
    document = load(TEXT.replace("<!-- <Part> in a comment -->", doctype).replace("80.000", "&e;"))
    assert document.nodes[LAP]["Length"] != 42
    document.set(HOLE, {"Diameter": 12})
    assert "&e;" in document.reading.text


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.data())
def test_edits_read_like_a_fresh_file_and_undo_to_the_same_bytes(data):
    document = open_document(examples()["timber-frame"])
    original = document.to_bytes()
    for _ in range(4):
        node = document.nodes[data.draw(st.sampled_from(list(document.nodes)))]
        for field in [each for each in node.declared.values() if each.maximum is not None][:3]:
            document.set(
                node.path, {field.name: data.draw(st.integers(int(field.minimum) + 1, int(field.maximum)))}
            )
    assert describe(document) == describe(load_document(document.to_bytes()))
    while document.undo():
        pass
    assert document.to_bytes() == original
