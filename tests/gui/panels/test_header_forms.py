import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QLabel, QLineEdit

from kerfline import open_document
from tests.gui.driver import CONTROL, LEFT, PLAIN, position_of
from tests.headers import bill_of, header_text


@pytest.fixture
def table(user, tmp_path):
    """The bill of a header with three rows."""
    path = tmp_path / "tool.xml"
    path.write_text(header_text(bill=bill_of(3)))
    user.open(path)
    user.window.bill.raise_()
    user.settle()
    return user.window.bill.table


def column(user, name="ID31004"):
    return [row[name] for row in user.session.document.node("Sparepart-Data").children]


def click(user, view, index, modifiers=PLAIN):
    view.scrollTo(index)
    view.setFocus()
    user.qtbot.mouseClick(view.viewport(), LEFT, modifiers, view.visualRect(index).center())


def click_sheet(user, path, name):
    sheet = user.view.sheet
    user.qtbot.mouseClick(sheet, LEFT, pos=position_of(sheet, path, name).toPoint())
    user.settle()


def test_a_new_header_is_filled_in_one_form(user):
    user.window.menus.actions["new"].menu().actions()[-1].trigger()
    user.settle()
    notes = [each.text() for each in user.window.properties.form.findChildren(QLabel)]
    assert {"ID12007 · mandatory · mm, in", "ID12100 · conditional · 40 characters"} <= set(notes)
    user.type("ID13000", "007")
    click_sheet(user, "Process-Data", "ID22005")
    editor = user.rows["ID22005"].editor
    assert editor.hasFocus()
    assert not editor.visibleRegion().isEmpty()
    user.type(editor, "C45")
    nodes = user.session.document.nodes
    assert (nodes["Item-Data"]["ID13000"], nodes["Process-Data"]["ID22005"]) == ("007", "C45")
    bar = user.window.bill.bar
    user.qtbot.mouseClick(bar.widgetForAction(bar.actions()[0]), LEFT)
    assert user.window.tree.tree.paths == user.window.bill.table.paths == ("BOM[1]",)


def test_rows_are_moved_duplicated_and_deleted_from_the_tree(user, table):
    tree = user.window.tree.tree
    click(user, tree, tree.nodes.index_of("BOM[2]"))
    click(user, tree, tree.nodes.index_of("BOM[3]"), CONTROL)
    assert not user.window.menus.actions["move-down"].isEnabled()
    user.press(Qt.Key_Up, CONTROL | Qt.ShiftModifier)
    assert column(user) == ["PART-002", "PART-003", "PART-001"]
    user.press(Qt.Key_D)
    assert tree.paths == table.paths == ("BOM[3]", "BOM[4]")
    click(user, tree, tree.nodes.index_of("BOM[5]"))
    user.press(Qt.Key_Delete, PLAIN)
    assert (tree.paths, user.rows["ID31004"].editor.text()) == (("BOM[4]",), "PART-003")
    for _ in range(3):
        user.press(Qt.Key_Z)
    assert not user.session.document.modified
    assert tree.paths == ("BOM[2]", "BOM[3]")


def test_the_context_menu_adds_from_the_catalogue(user, table):
    tree, menus = user.window.tree.tree, user.window.menus
    click(user, tree, tree.nodes.index_of("BOM[1]"))
    at = tree.visualRect(tree.currentIndex()).center()
    QApplication.sendEvent(
        tree.viewport(), QContextMenuEvent(QContextMenuEvent.Mouse, at, tree.mapToGlobal(at))
    )
    user.qtbot.keyClick(menus.context, Qt.Key_A)
    user.qtbot.waitUntil(menus.catalogue.isVisible)
    user.qtbot.keyClick(menus.catalogue, Qt.Key_Return)
    assert column(user, "ID31000") == ["1", "4", "2", "3"]


def test_a_typed_value_moves_with_its_row(user, table):
    user.session.select("BOM[1]")
    user.type("ID31003", "Steel", enter=False)
    user.window.menus.actions["move-down"].trigger()
    assert column(user, "ID31003") == [None, "Steel", None]


def test_an_empty_cell_on_the_sheet_opens_the_tables_cell_and_saving_includes_it(user, table):
    click_sheet(user, "BOM[2]", "ID31011")
    assert table.indexWidget(table.bill.cell("BOM[2]", "ID31011")).hasFocus()
    user.type(QApplication.focusWidget(), "0042", enter=False)
    user.press(Qt.Key_S)
    assert open_document(user.session.document.path).node("BOM[2]")["ID31011"] == "0042"


def test_a_refused_cell_stays_open_until_it_is_taken_back(user, table):
    click(user, table, table.bill.cell("BOM[3]", "ID31001"))
    user.press(Qt.Key_F2, PLAIN)
    user.type(QApplication.focusWidget(), "1000")
    assert "row 3, Pieces" in user.window.bill.refusal.text()
    assert isinstance(QApplication.focusWidget(), QLineEdit)
    user.press(Qt.Key_Escape, PLAIN)
    assert table.hasFocus()
    assert not user.window.bill.refusal.isVisible()
    assert not user.session.document.modified


def test_an_open_cell_is_not_written_into_the_row_that_takes_its_place(user, table):
    user.session.document.move(["BOM[1]"], up=False)
    user.settle()
    click_sheet(user, "BOM[1]", "ID31004")
    user.window.menus.actions["undo"].trigger()
    assert user.window.commit()
    assert column(user) == ["PART-001", "PART-002", "PART-003"]


def test_a_code_is_chosen_in_its_cell(user, table):
    click_sheet(user, "BOM[1]", "ID31008")
    user.press(Qt.Key_I, PLAIN)
    assert column(user, "ID31008") == ["I", None, None]


def test_cells_are_pasted_copied_and_cleared(user, table):
    QApplication.clipboard().setText("01\tShim\r\n02\tScrew\r\n")
    click(user, table, table.bill.cell("BOM[3]", "ID31001"))
    user.press(Qt.Key_V)
    assert column(user, "ID31001") == [None, None, "01", "02"]
    click(user, table, table.bill.cell("BOM[4]", "ID31002"))
    user.press(Qt.Key_C)
    user.press(Qt.Key_Delete, PLAIN)
    assert QApplication.clipboard().text() == "Screw\n"
    assert column(user, "ID31002")[2:] == [{"en": "Shim"}, None]
    user.press(Qt.Key_Z)
    user.press(Qt.Key_Z)
    assert not user.session.document.modified


def test_rows_are_copied_between_documents(user, table):
    table.setFocus()
    user.press(Qt.Key_A)
    user.press(Qt.Key_C)
    user.window.files.new("iso13399-72")
    user.window.tree.tree.setFocus()
    user.press(Qt.Key_V)
    assert column(user) == ["PART-001", "PART-002", "PART-003"]


def test_the_bill_is_shown_for_headers_alone(user, beam):
    assert not user.window.bill.isVisible()
