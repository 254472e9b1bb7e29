import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from kerfline import open_document
from tests.gui.commands.test_catalogue import opened_catalogue
from tests.gui.driver import LEFT, PLAIN
from tests.model.cam.fixtures.test_fixtures import CORNERS, binary_stl
from tests.programmes import FLAT, HOLE, programme


@pytest.fixture
def plate(user, tmp_path):
    (path := tmp_path / "plate.stp").write_text(programme(HOLE + FLAT))
    user.open(path)
    return path


def choose(user, command):
    """By a click in the Simulate menu."""
    action, bar = user.window.menus.actions[command], user.window.menuBar()
    menu = next(each.menu() for each in bar.actions() if action in each.menu().actions())
    user.qtbot.mouseClick(bar, LEFT, pos=bar.actionGeometry(menu.menuAction()).center())
    user.qtbot.waitUntil(menu.isVisible)
    user.qtbot.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
    user.settle()


def test_a_clamp_is_added_moved_picked_copied_deleted_and_saved(user, plate):
    choose(user, "add-clamp")
    assert user.session.selection == ("Fixture[1]",)
    user.type("position", "80, 40, 0")
    user.session.select()
    user.settle()
    user.click((80, 40, 15))
    assert user.session.selection == ("Fixture[1]",)
    user.press(Qt.Key_D)
    assert user.session.document.node(user.session.current).label == "Clamp 2"
    user.press(Qt.Key_Delete, PLAIN)
    assert "Fixture[2]" not in user.session.document.nodes
    user.press(Qt.Key_Z)
    user.press(Qt.Key_S)
    positions = [each["position"] for each in open_document(plate).root.of_kind("clamp")]
    assert positions == [(80, 40, 0), (140, 40, 0)]


def test_a_vice_comes_from_the_catalogue(user, plate):
    dialog = opened_catalogue(user)
    user.qtbot.keyClicks(dialog.search, "vice")
    user.qtbot.keyClick(dialog.search, Qt.Key_Return)
    user.settle()
    assert user.rows["opening"].editor.text() == "80"
    user.type("opening", "70")
    assert "fixture-in-stock" in [each.code for each in user.session.findings]


def test_a_model_is_chosen_in_one_undo_step_and_a_broken_one_is_refused(user, plate, monkeypatch):
    file = plate.with_name("jaw.stl")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    file.write_bytes(b"no model")
    choose(user, "add-fixture-model")
    user.qtbot.waitUntil(lambda: QApplication.activeModalWidget() is not None)
    box = QApplication.activeModalWidget()
    assert "neither a STEP nor an STL file" in box.text()
    user.qtbot.keyClick(box, Qt.Key_Escape)
    assert not user.session.document.modified
    file.write_bytes(binary_stl(CORNERS))
    choose(user, "add-fixture-model")
    node = user.session.document.node(user.session.current)
    assert (node.label, node["file"]) == ("jaw", "jaw.stl")
    user.press(Qt.Key_Z)
    assert not user.session.document.modified
