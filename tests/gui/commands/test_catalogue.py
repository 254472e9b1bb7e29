from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from tests.gui.driver import CONTROL, LAP, LEFT, PLAIN

BOTH = CONTROL | Qt.ShiftModifier


def opened_catalogue(user):
    user.press(Qt.Key_A, BOTH)
    user.qtbot.waitUntil(lambda: QApplication.activeModalWidget() is not None)
    return QApplication.activeModalWidget()


def shown(dialog):
    return [
        dialog.tiles.item(row).text()
        for row in range(dialog.tiles.count())
        if not dialog.tiles.isRowHidden(row)
    ]


def test_the_keys_search_and_add(user, beam):
    user.session.select(LAP)
    dialog = opened_catalogue(user)
    user.qtbot.keyClicks(dialog.search, "nothing like it")
    assert (shown(dialog), dialog.chosen) == ([], None)
    dialog.search.selectAll()
    user.qtbot.keyClicks(dialog.search, "dovetail")
    assert shown(dialog) == ["Dovetail tenon", "Dovetail mortise", "Tyrolean dovetail", "Dovetail"]
    user.qtbot.keyClick(dialog.search, Qt.Key_Return)
    user.settle()
    assert user.session.selection == ("Part[1]/Dovetail[1]",)
    user.press(Qt.Key_Z)
    assert not user.session.document.modified


def test_the_mouse_adds_a_step_to_a_new_programme(user):
    new = user.window.menus.actions["new"].menu()
    next(each for each in new.actions() if "14649" in each.text()).trigger()
    user.settle()
    dialog = opened_catalogue(user)
    (group,) = dialog.groups.findItems("Drilling", Qt.MatchExactly)
    user.qtbot.mouseClick(dialog.groups.viewport(), LEFT, pos=dialog.groups.visualItemRect(group).center())
    assert shown(dialog) == ["Through hole", "Blind hole"]
    (tile,) = dialog.tiles.findItems("Blind hole", Qt.MatchExactly)
    at = dialog.tiles.visualItemRect(tile).center()
    user.qtbot.mouseClick(dialog.tiles.viewport(), LEFT, pos=at)
    user.qtbot.mouseDClick(dialog.tiles.viewport(), LEFT, pos=at)
    user.settle()
    assert user.session.document.node(user.session.current).label == "Blind hole"


def test_a_processing_is_copied_to_another_document(user, beam):
    user.session.select(LAP)
    user.window.tree.tree.setFocus()
    user.press(Qt.Key_C)
    user.window.files.new("btlx")
    user.session.select("Part[1]")
    user.window.tree.tree.setFocus()
    user.press(Qt.Key_V)
    assert user.session.document.node(LAP)["Depth"] == 30
    user.press(Qt.Key_Delete, PLAIN)
    assert not user.session.document.modified


def test_an_open_row_stays_open_when_it_moves(user, beam):
    user.session.restructure(lambda document: document.add("Project", "Part"))
    tree = user.window.tree.tree

    def open_parts():
        return [tree.isExpanded(tree.nodes.index_of(f"Part[{number}]")) for number in (1, 2)]

    tree.expand(tree.nodes.index_of("Part[1]"))
    user.session.select("Part[1]")
    tree.setFocus()
    assert open_parts() == [True, False]
    user.press(Qt.Key_Down, BOTH)
    assert (user.session.selection, open_parts()) == (("Part[2]",), [False, True])
    user.press(Qt.Key_Z)
    assert open_parts() == [True, False]


def test_a_cut_is_offered_as_the_tree_calls_it_and_found_by_the_files_word_too(user, beam):
    user.session.select(LAP)
    dialog = opened_catalogue(user)
    for typed in ("bird's mouth", "BirdsMouth"):
        dialog.search.setText(typed)
        assert (shown(dialog), dialog.chosen.key) == (["Bird's mouth"], "BirdsMouth")
    dialog.reject()
