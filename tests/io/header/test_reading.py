import pytest
from lxml import etree

from kerfline.io.files import load_document, open_document
from kerfline.model.errors import EditError, ReadError
from tests.headers import EXAMPLE, bill_of, example, filled_header, header, header_text
from tests.support import changed_lines, codes, load

TITLE = '<id12001 multilang="true"><Text lang="en">Drill</Text></id12001>'


def messages(document, code):
    return " ".join(each.message for each in document.findings if each.code == code)


def test_the_example_is_sound_and_saves_as_it_is():
    document = example()
    assert document.format == "iso13399-72"
    assert document.findings == []
    assert document.to_bytes() == EXAMPLE.read_bytes()


def test_annex_a(samples):
    path = samples / "drawing/annex_a.xml"
    document = open_document(path)
    assert document.node("Drawing-Data")["ID12001"] == {"en": "Tool holder"}
    assert document.node("BOM[2]")["ID31004"] == "C05012"
    assert sorted(codes(document)) == ["missing-field", "missing-field"]
    assert document.to_bytes() == path.read_bytes()


def test_names_are_the_standards_and_identifiers_keep_their_zeros():
    assert header(drawing="<ID12009>#</ID12009>").node("Drawing-Data").fields == {"ID12000": "00417"}


@pytest.mark.parametrize(
    ("markup", "name", "value", "code"),
    [
        ("<id12008>2023-1-5</id12008>", "ID12008", "2023-01-05", "date-form"),
        ("<id12008>01/02/2023</id12008>", "ID12008", "01/02/2023", "ambiguous"),
        ('<id12001 multilang="true">Drill</id12001>', "ID12001", {"en": "Drill"}, "bare-text"),
        ("<id12009>R&D <5</id12009>", "ID12009", "R&D <5", "unescaped"),
        ("<id12007>cm</id12007>", "ID12007", "cm", "bad-value"),
        ("<id12006>0:1</id12006>", "ID12006", "0:1", "bad-value"),
        ("<id12005>ANSI B</id12005>", "ID12005", "ANSI B", "unknown-format"),
        (f"<id12009>{'x' * 51}</id12009>", "ID12009", "x" * 51, "too-long"),
        ("<id12000>other</id12000>", "ID12000", "00417", "repeated"),
        ("<PARAMS><id12009>x</id12009></PARAMS>", "ID12009", None, "unknown-element"),
    ],
)
def test_faults_are_survived_told_and_kept(markup, name, value, code):
    document = header(drawing=markup)
    assert document.node("Drawing-Data")[name] == value
    assert {each.line for each in document.findings if each.code == code} == {7}
    document.set("Main-Data", {"ID10001": "A & B"})
    assert document.reading.text == header_text(drawing=markup).replace("Tool works", "A &amp; B")


def test_a_misplaced_field_is_read():
    document = header(main="<id13000>7</id13000>")
    assert document.node("Item-Data")["ID13000"] == "7"
    assert "misplaced" in codes(document)


def test_a_revised_drawing_needs_date_and_name():
    document = header()
    document.set("Revision-Data", {"ID12100": "0"})
    assert "Revision date" not in messages(document, "missing-field")
    document.set("Revision-Data", {"ID12100": "1"})
    assert "'Revision date' has no value" in messages(document, "missing-field")


def test_broken_xml_and_the_look_alike_are_refused():
    with pytest.raises(ReadError, match="line 7"):
        header(drawing="<id12001></id12002>")
    with pytest.raises(ReadError, match="DIN 4000"):
        load("<Tool-Data><Tool/></Tool-Data>")


def test_a_lacking_group_is_made_in_its_place_and_in_the_files_spelling():
    original = header_text(bill="\n    " + bill_of(1)).replace("\n", "\r\n").encode()
    document = load_document(original)
    document.set("Process-Data", {"ID22001": "OP10"})
    added = """    <Customer-Block>
      <Process-Data>
        <id22001 Desc_EN="Process number">OP10</id22001>
      </Process-Data>
    </Customer-Block>
    <Sparepart"""
    assert document.to_bytes() == original.replace(b"    <Sparepart", added.replace("\n", "\r\n").encode())
    document.undo()
    assert document.to_bytes() == original


def test_fields_are_written_in_the_standards_order():
    document, values = filled_header()
    main = etree.fromstring(document.to_bytes()).find("Tool/Main-Data")
    ids = [f"ID1000{n}" for n in (0, 1, 2, 3, 6, 4, 5)]
    assert [child.tag for child in main] == [*ids, "Drawing-Data", "Item-Data"]
    assert main.find("Drawing-Data")[-1].tag == "Revision-Data"
    assert len(values) == 1 + 7 + 12 + 5 + 4 + 9 + 6 + 13


@pytest.mark.parametrize(
    "markup",
    ["", TITLE, "<id12001/>", "<id12001>Drill</id12001>", "<id12001><Text lang='de'>#</Text></id12001>"],
)
def test_a_language_is_added_and_removed(markup):
    document = header(drawing=markup)
    before = document.node("Drawing-Data")["ID12001"] or {}
    document.set("Drawing-Data", {"ID12001.de": "Bohrer <8>", "ID12001.fr": "Foret"})
    document.set("Drawing-Data", {"ID12001.fr": None})
    assert load_document(document.to_bytes()).node("Drawing-Data")["ID12001"] == {
        **before,
        "de": "Bohrer <8>",
    }


def test_one_language_changes_one_line():
    document = example()
    document.set("BOM[3]", {"ID31002.de": "Platte"})
    removed, added = changed_lines(EXAMPLE.read_bytes(), document.to_bytes())
    assert [line.strip() for line in added] == ['<Text lang="de">Platte</Text>']
    assert len(removed) == 1


@pytest.mark.parametrize("values", [{"ID12007": "cm"}, {"ID12008": "2023-02-30"}, {"ID12000": "x" * 51}])
def test_a_value_outside_the_tables_is_refused(values):
    document = example()
    with pytest.raises(EditError, match=next(iter(values))):
        document.set("Drawing-Data", values)
    assert not document.modified
