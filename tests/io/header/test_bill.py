import datetime
import random

import pytest

from kerfline import EditError, ReadError, new_document
from kerfline.model.editing.structure import Action
from tests.headers import bill_of, example, header
from tests.support import load


def column(document, name="ID31004"):
    return [row[name] for row in document.node("Sparepart-Data").children]


def parts(document):
    return "".join(name[-1] for name in column(document))


def rows(*numbers):
    return [f"BOM[{number}]" for number in numbers]


@pytest.mark.parametrize(
    ("edit", "order", "selected"),
    [
        (lambda it: it.delete(rows(4, 2)), "13", rows(2)),
        (lambda it: it.duplicate(rows(3, 1)), "123134", rows(4, 5)),
        (lambda it: it.move(rows(1, 3, 4), up=True), "1342", rows(1, 2, 3)),
        (lambda it: it.move(rows(1, 3), up=False), "2143", rows(2, 4)),
        (lambda it: it.paste("BOM[1]", it.copy(rows(4, 3))), "134234", rows(2, 3)),
    ],
)
def test_an_edit_of_several_rows_is_one_step(edit, order, selected):
    document = header(bill=bill_of(4))
    before = document.to_bytes()
    assert list(edit(document)) == selected
    assert parts(document) == order
    assert b"<ID" not in document.to_bytes()
    document.undo()
    assert document.to_bytes() == before
    assert list(document.redo().selection) == selected


def test_the_first_row_makes_the_group_and_the_last_takes_it_away():
    document = header()
    before = document.to_bytes()
    document.add("Tool_Data", "BOM")
    assert "\n    <Sparepart-Data>\n      <BOM>\n        <id31000 " in document.reading.text
    assert document.delete(rows(1)) == ("Sparepart-Data",)
    assert document.to_bytes() == before


def test_a_duplicate_keeps_foreign_markup_and_takes_a_free_position():
    document = header(bill="<Sparepart-Data><BOM><id31000>009</id31000><X>a & b</X></BOM></Sparepart-Data>")
    document.duplicate(rows(1))
    assert column(document, "ID31000") == ["009", "010"]
    assert document.reading.text.count("<X>a & b</X>") == 2


def test_a_row_that_holds_another_is_not_deleted():
    document = header(bill="<Sparepart-Data><BOM><BOM/></BOM></Sparepart-Data>")
    with pytest.raises(EditError, match=r"BOM\[1\] holds part of BOM\[2\]"):
        document.delete(rows(1))


def test_rows_go_to_another_document_with_all_their_languages():
    source, target = example(), new_document("iso13399-72")
    paths = rows(*range(1, 8))
    target.paste("Tool_Data", source.copy(paths))
    assert [target.node(path).fields for path in paths] == [source.node(path).fields for path in paths]


def test_a_paste_reads_headings_quotes_and_zeros():
    document = header()
    text = "Item ID\tQty\tDescription (de)\tNote\r\n"
    text += '007\t02\t"a\t""b""\n<c>"\t#\r\n\t\t\t\r\n008\t1\t\t3/4" key\r\n'
    assert document.paste("Tool", text) == tuple(rows(1, 2))
    assert document.node("BOM[1]").fields == {
        "ID31001": "02",
        "ID31002": {"de": 'a\t"b"\n<c>'},
        "ID31011": "007",
    }
    assert column(document, "ID31012") == [None, '3/4" key']


def test_a_paste_at_a_cell_overwrites_and_runs_on():
    document = example()
    document.paste("BOM[7]", "9\tKey\t\n4\tShim\tSteel\n", "ID31001")
    assert column(document, "ID31001")[5:] == ["1", "9", "4"]
    assert column(document, "ID31002")[6:] == [
        {"en": "Key", "de": "Drehmomentschraubendreher"},
        {"en": "Shim"},
    ]
    document.undo()
    assert not document.modified


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1\t2\n2\t1000", r"row 2, column 2 \(Pieces\)"),
        ("Pos.\tKind\n1\tX", r"row 2, column 2 \(Kind\)"),
        ("Pos.\tQty\tPrice\n1\t1\t5", "row 1, column 3: 'Price'"),
        ("Qty\tPieces\n1\t1", "column 2: 'Pieces' repeats"),
        ("1" + "\t" * 13 + "x", "row 1, column 14"),
        ("\n", "nothing to paste"),
    ],
)
def test_a_refused_cell_is_named_and_nothing_changes(text, words):
    document = example()
    with pytest.raises(EditError, match=words):
        document.paste("BOM[1]", text)
    assert not document.modified
    assert not document.history.undos


def test_only_what_is_offered_can_be_done():
    document = example()
    assert not document.allows(Action.MOVE_UP, rows(1, 2))
    assert not document.allows(Action.COPY, [])
    with pytest.raises(EditError, match="cannot delete"):
        document.delete(["BOM[1]", "Revision-Data"])
    with pytest.raises(EditError, match="it takes BOM"):
        document.add("Tool", "Revision-Data")


def test_a_random_run_of_edits_is_undone_to_the_same_bytes():
    before = example().to_bytes().replace(b"\n", b"\r\n")
    document, dice = load(before.decode()), random.Random(1)
    for _ in range(40):
        paths = [row.path for row in document.node("Sparepart-Data").children]
        chosen = dice.sample(paths, min(2, len(paths)))
        action = dice.choice(list(Action))
        if not document.allows(action, chosen) or action is Action.COPY:
            document.add("Tool", "BOM")
        elif action is Action.PASTE:
            document.paste(chosen[0], "1\t2\tx\n\t\ty", "ID31000")
        elif action in (Action.MOVE_UP, Action.MOVE_DOWN):
            document.move(chosen, action is Action.MOVE_UP)
        else:
            getattr(document, action)(chosen)
        assert "\n" not in document.reading.text.replace("\r\n", "")
    while document.undo():
        pass
    assert document.to_bytes() == before


def test_a_supplier_that_is_the_manufacturer_is_told_and_not_printed():
    document = header(main="<id10000>Tool works</id10000>")
    assert "same-supplier" in {finding.code for finding in document.findings}
    assert document.content.wording.entry("ID10000").text == ""


def test_a_new_header_lacks_only_what_the_user_must_give():
    first = datetime.date.today().isoformat()
    document = new_document("iso13399-72")
    assert first <= document.node("Admin-Data")["DATE"] <= datetime.date.today().isoformat()
    assert {finding.code for finding in document.findings} == {"missing-field"}
    document.set("Main-Data", {"ID10001": "Tool works"})
    drawing = {"ID12000": "01", "ID12001": "Drill", "ID12009": "Design", "ID12011": "Tool room"}
    document.set("Drawing-Data", {**drawing, "ID12010": first})
    document.set("Item-Data", {"ID13000": "02", "ID13001": "D8"})
    assert document.findings == []
    with pytest.raises(ReadError, match="no template"):
        new_document("dwg")
