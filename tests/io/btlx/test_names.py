import pytest
from pytest import approx

from kerfline import open_document
from tests.support import ROOT, codes, load
from tests.timber import HEIGHT, beam, contour, element, part, processing, project, removed

SQUARE = ((100, 20), (200, 20), (200, 70), (100, 70), (100, 20))
HOLE = processing("Drilling", StartX=500, StartY=60, Depth=30)
POCKET = processing(
    "FreeContour",
    contour(*SQUARE, DepthBounded=True, Depth=5),
    attributes={"ToolPosition": "left", "CounterSink": True},
)
TEXT = project(part(HOLE, POCKET))


def changed(old, new):
    assert old in TEXT
    return load(TEXT.replace(old, new))


def test_each_unknown_attribute_gets_its_likely_spelling_and_what_is_taken_instead():
    document = open_document(ROOT / "tests/cases/timber/unknown_attribute.btlx")
    hole, pocket = document.findings
    assert (hole.code, pocket.code) == ("off-schema", "off-schema")
    assert "attribute Proces," in hole.message and "' is taken as yes" in hole.message
    assert "means DepthBounded" in pocket.message and "' is taken as no" in pocket.message
    assert document.nodes["Part[1]/LockoutArea[1]"]["ForGluing"] is False


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("<BTLx ", '<BTLx Langauge="en" ', "off-schema", "means Language"),
        ("<Project ", "<Filehistory/><Project ", "off-schema", "means FileHistory"),
        (
            "<Project ",
            '<FileHistory><EditingProgram Usename=""/></FileHistory><Project ',
            "off-schema",
            "means UserName",
        ),
        ("<Project ", '<Project customer="A" ', "off-schema", "means Customer"),
        ("<Parts>", '<Parts Count="1">', "off-schema", "attribute Count"),
        ("<Parts>", "<Parts/><Parts>", "off-schema", "All of them were read"),
        ("<Parts>", "<Parts><Prat/>", "off-schema", "means Part"),
        ("Parts>", "Rawparts>", "off-schema", "belongs in Parts; it was read"),
        ("<Part ", '<Part Matrial="C24" ', "off-schema", "means Material"),
        ("<XVector ", '<XVector W="1" ', "off-schema", "XVector has an attribute W"),
        ("<StartX>", '<StartX Unit="m">', "off-schema", "StartX has an attribute Unit"),
        ("<StartX>500", "<StartX>500<Value/>", "off-schema", "StartX has an element Value"),
        ("<Depth>30", "<Depth>10</Depth><Depth>30", "off-schema", "Depth 2 times"),
        ("<Drilling ", '<Drilling Depth="9" ', "off-schema", "as 'Depth' is given too"),
        ("<Processings>", "<Processings/><Processings>", "off-schema", "the rest is ignored"),
        ("<Processings>", "<Colour/><Colour/><Processings>", "off-schema", "Colour 2 times"),
        ("<FreeContour ", '<FreeContour Depth="9" ', "off-schema", "attribute of FreeContour's Contour"),
        ("</Contour>", "</Contour><DualContour/>", "off-schema", "The Contour is drawn"),
        ("</Drilling>", "</Drilling><Driling/>", "off-schema", "means Drilling"),
        ("<Processings>", "<Lap/><Processings>", "unknown-element", "element of Part's Processings"),
        ("<Depth>", "<Process>no</Process><Depth>", "unknown-element", "Process as an attribute"),
        ("Depth>", "depth>", "unknown-element", "'Depth' is taken as 50"),
        ("</Contour>", "<Lin/></Contour>", "unknown-element", "means Line"),
    ],
)
def test_a_name_that_does_not_belong_is_explained(old, new, code, words):
    findings = changed(old, new).findings
    assert [each for each in findings if each.code == code and words in each.message], findings


def test_a_vendors_names_are_quiet_and_do_not_stand_in_for_ours():
    vendor = '<v:Depth xmlns:v="urn:vendor" v:unit="in" any="1">99<v:More/></v:Depth>'
    text = TEXT.replace("<Part ", '<Part xmlns:w="urn:other" w:Length="1" ')
    for tag in ("<Depth>", "<Parts>", "<Part ", "<Project "):
        text = text.replace(tag, vendor + tag)
    document = load(text)
    assert (codes(document), document.nodes["Part[1]/Drilling[1]"]["Depth"]) == ([], 30)
    document.set("Part[1]/Drilling[1]", {"Depth": 40})
    assert document.reading.text == text.replace("<Depth>30", "<Depth>40")


@pytest.mark.parametrize(
    ("version", "written", "name"), [("2.3.1", "ForGlueing", "ForGluing"), ("1.1", "ForGluing", "ForGlueing")]
)
def test_another_versions_name_is_read_and_edited_where_it_stands(version, written, name):
    document = beam(processing("LockoutArea", contour(*SQUARE), attributes={written: False}), version=version)
    assert (codes(document), document.nodes["Part[1]/LockoutArea[1]"][name]) == ([], False)
    document.set("Part[1]/LockoutArea[1]", {name: True})
    assert f'{written}="yes"' in document.reading.text and name not in document.reading.text


def test_both_spellings_at_once_are_reported():
    area = processing("LockoutArea", contour(*SQUARE), attributes={"ForGlueing": False, "ForGluing": True})
    assert codes(beam(area)) == ["off-schema"]


def test_a_value_is_read_where_another_version_has_it():
    document = beam(processing("PlaningArea", contour(*SQUARE, Depth=3)))
    assert (codes(document), removed(document)) == ([], approx(100 * 50 * 3))


def test_a_later_versions_element_is_read():
    limits = element("MachiningLimits", FaceLimitedBottom=False)
    text = TEXT.replace(HOLE, "").replace("</Contour>", f"{limits}</Contour>").replace("2.3.1", "1.1")
    assert (codes(load(text)), removed(load(text))) == ([], approx(100 * 50 * HEIGHT))


def test_what_older_versions_allow_on_every_segment_is_quiet():
    assert codes(changed("<Line>", '<Line NailSpacing="0" CrampAngle="0">')) == []
