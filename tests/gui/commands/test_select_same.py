import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from kerfline.gui.viewport.legend import hint
from tests.drilled_beams import DRILLED_BEAMS, THIRTIES
from tests.gui.driver import BEAM, CONTROL, LEFT


@pytest.fixture
def beams(user, tmp_path):
    (path := tmp_path / "beams.btlx").write_text(DRILLED_BEAMS)
    user.open(path)
    return path


@pytest.fixture(params=["own", "cadwork"])
def job(request, user):
    """The open file, and how many drillings of Ø30 it has."""
    if request.param == "own":
        return request.getfixturevalue("beams"), len(THIRTIES)
    user.open(path := request.getfixturevalue("samples") / "btlx/cadwork22_building.btlx")
    return path, 65


def diameters(user):
    return {node.path: node["Diameter"] for node in user.session.index.of("Drilling")}


def type_in(user, editor, text):
    """Two actions: a double click, which marks what is there, and the typing."""
    assert editor.visibleRegion().contains(editor.rect().center())
    user.qtbot.mouseClick(editor, LEFT)
    user.qtbot.mouseDClick(
        editor, LEFT, pos=editor.cursorRect().center() if editor.text() else editor.rect().center()
    )
    user.qtbot.keyClicks(QApplication.focusWidget(), text)
    user.qtbot.keyClick(QApplication.focusWidget(), Qt.Key_Return)
    user.settle()


def widen_and_undo(user, path, count):
    before = diameters(user)
    assert sum(round(each, 3) == 30 for each in before.values()) == count == len(user.session.selection)
    type_in(user, user.rows["Diameter"].editor, "32")
    assert diameters(user) == {path: 32 if round(old, 3) == 30 else old for path, old in before.items()}
    assert len(user.session.document.history.undos) == 1
    user.press(Qt.Key_Z)
    assert user.session.document.to_bytes() == path.read_bytes()


def test_every_drilling_of_30_becomes_32_in_five_actions(user, job):
    type_in(user, user.window.tree.filter.text, "drill 30")
    widen_and_undo(user, *job)

    # By Select Same: a click on one, the right button, the entry, and the same two in the form.
    user.session.select()
    table = user.window.tree.filter.matches
    at = table.visualRect(table.rows.index(0, 0)).center()
    user.qtbot.mouseClick(table.viewport(), LEFT, pos=at)
    assert len(user.session.selection) == 1
    event = QContextMenuEvent(QContextMenuEvent.Mouse, at, table.viewport().mapToGlobal(at))
    QApplication.sendEvent(table.viewport(), event)
    user.choose_in_menu("Select Same")
    widen_and_undo(user, *job)


def test_select_same_from_a_right_click_in_the_view(user, beams):
    user.session.select(THIRTIES[2])
    user.settle()
    points = user.session.highlight.points()
    user.session.select()
    user.view.look_from(0, 90)
    user.view.move_camera(user.view.camera.fitted(points))
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    user.qtbot.mouseClick(user.view, Qt.RightButton, pos=user.pixel_of(middle))
    assert user.session.selection == (THIRTIES[2],)
    user.choose_in_menu("Select Same")
    widen_and_undo(user, beams, len(THIRTIES))


def test_the_key_and_the_table(user, beams):
    dock = user.window.table
    user.session.select(THIRTIES[1])
    user.press(Qt.Key_T)
    assert {node.kind for node in dock.table.rows.nodes} == {"Drilling"}
    assert dock.table.paths == [THIRTIES[1]]
    user.press(Qt.Key_E, CONTROL | Qt.ShiftModifier)
    assert (sorted(dock.table.paths), user.session.current) == (THIRTIES, THIRTIES[1])

    user.type(dock.filter, "diamter=12")
    assert dock.filter.refusal.isVisible() and "'diamter'" in dock.filter.refusal.text()
    user.type(dock.filter, "diameter>3,8 cm")
    assert dock.filter.refusal.isHidden()
    assert sorted(user.session.selection) == ["Part[1]/Drilling[2]", "Part[2]/Drilling[3]"]

    user.session.select("Part[2]")
    user.press(Qt.Key_T)
    assert (len(dock.table.rows.nodes), dock.table.paths, dock.filter.text()) == (3, ["Part[2]"], "")


def test_one_of_several_pieces_stands_for_its_part_and_has_its_own_finding(user, tmp_path):
    def placed(number):
        return "".join(
            f'<Transformation GUID="{{00000000-0000-0000-0000-{number:06}{copy:06}}}"><Position>'
            f'<ReferencePoint X="0" Y="{200 * copy}" Z="{200 * number}"/><XVector X="1" Y="0" Z="0"/>'
            '<YVector X="0" Y="1" Z="0"/></Position></Transformation>'
            for copy in range(2)
        )

    parts = "".join(
        f'<Part SingleMemberNumber="{number}" Count="{70 + number}" Length="{600 + number % 2}" Height="90" '
        f'Width="90"><Transformations>{placed(number)}</Transformations></Part>'
        for number in range(1, 11)
    )
    (path := tmp_path / "studs.btlx").write_text(re.sub("<Part .*</Part>", parts, BEAM, flags=re.DOTALL))
    user.open(path)
    piece = user.session.document.content.pieces.of("Part[4]")[1]
    told = " ".join(hint(user.session, piece))
    assert "74" in told and "71" not in told
    user.session.select(piece)
    user.press(Qt.Key_T)
    assert user.window.table.table.paths == ["Part[4]"]
    user.type(user.window.tree.filter.text, "length=601", enter=False)
    user.qtbot.waitUntil(lambda: len(user.window.tree.filter.matches.rows.nodes) == 5)
    user.press(Qt.Key_E, CONTROL | Qt.ShiftModifier)
    assert set(user.session.selection) == {f"Part[{number}]" for number in (2, 4, 6, 8, 10)}
