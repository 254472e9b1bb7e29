import gc
import threading
import weakref

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QPoint, QSettings, Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox

from kerfline import open_document
from kerfline.gui.settings import Settings
from kerfline.gui.viewport import orientation_cube
from kerfline.gui.worker import Task
from kerfline.resources import examples
from tests.gui.driver import BEAM, CONTROL, LAP, LAP_FLOOR, LEFT, PLAIN
from tests.support import changed_lines, run_kerfline


def edit_undo_redo_save_reopen(user, path, field, value):
    node, original = user.session.current, path.read_bytes()
    user.rows[field].editor.setFocus()
    user.view.unmark()  # The cross of the click goes with the first edit.
    before, camera = user.picture(), user.view.camera
    user.type(field, str(value))
    after = user.picture()
    assert after != before
    assert user.view.camera is camera
    assert user.rows[field].editor.hasFocus()
    assert user.window.isWindowModified()
    user.press(Qt.Key_Z)
    assert user.picture() == before
    assert not user.window.isWindowModified()
    user.press(Qt.Key_Z, CONTROL | Qt.ShiftModifier)
    assert user.picture() == after
    user.press(Qt.Key_S)
    assert [len(lines) for lines in changed_lines(original, path.read_bytes())] == [1, 1]
    user.press(Qt.Key_W)
    assert user.window.welcome.isVisible()
    user.open(path)
    assert user.session.document.node(node)[field] == value


def test_a_lap_is_picked_edited_and_saved(user, beam):
    plain = user.picture().pixelColor(user.pixel_of(LAP_FLOOR))
    user.click(LAP_FLOOR)
    assert user.session.selection == user.window.tree.tree.paths == (LAP,)
    tinted = user.picture().pixelColor(user.pixel_of(LAP_FLOOR))
    assert plain.red() > plain.blue()
    assert tinted.red() < tinted.blue()
    edit_undo_redo_save_reopen(user, beam, "Depth", 55)


def test_a_hole_is_picked_edited_and_saved(user, tmp_path):
    path = tmp_path / "bracket.stp"
    path.write_bytes(examples()["milled-bracket"].read_bytes())
    user.open(path)
    nodes, body = user.session.document.nodes, user.session.document.content.scene().bodies[0]
    holes = [tag for tag, owner in enumerate(body.owners) if nodes[owner].kind == "round_hole"]
    middles = body.mesh.points[body.mesh.triangles].mean(axis=1)
    facing = np.isin(body.mesh.tags, holes) & (body.mesh.normals @ user.view.camera.axes[2] > 0.7)
    for point in sorted(middles[facing], key=lambda point: -point[2]):
        user.click(body.placements[0][:3] @ [*point, 1])
        if user.session.current and nodes[user.session.current].kind == "round_hole":
            break
    assert user.window.tree.tree.paths == user.session.selection
    edit_undo_redo_save_reopen(user, path, "diameter", nodes[user.session.current]["diameter"] + 2)


def test_a_refused_value_stays_with_its_range_and_blocks_saving(user, beam):
    user.click(LAP_FLOOR)
    user.type("Angle", "400")
    assert user.rows["Angle"].refusal.isVisible()
    assert "179.9" in user.rows["Angle"].refusal.text()
    user.press(Qt.Key_S)
    assert "refused" in QApplication.activeModalWidget().text()
    QApplication.activeModalWidget().accept()
    user.press(Qt.Key_Escape, PLAIN)
    assert not user.rows["Angle"].refusal.isVisible()
    assert (user.session.current, beam.read_text()) == (LAP, BEAM)


@pytest.mark.parametrize(
    ("answer", "depth", "still_open"), [("Save", 44, 0), ("Discard", 30, 0), ("Cancel", 30, 1)]
)
def test_closing_asks_about_a_value_that_is_only_typed(user, beam, answer, depth, still_open):
    user.click(LAP_FLOOR)
    user.type("Depth", "44", enter=False)
    user.on_dialog(lambda box: box.button(QMessageBox.StandardButton[answer]).click())
    user.window.close()
    assert len(user.window.tabs.views) == still_open
    assert open_document(beam).node(LAP)["Depth"] == depth


def test_a_typed_value_goes_to_its_own_node_when_the_selection_moves(user, beam):
    user.click(LAP_FLOOR)
    user.type("Length", "150", enter=False)
    user.session.select("Part[1]")
    user.settle()
    nodes = user.session.document.nodes
    assert (nodes[LAP]["Length"], nodes["Part[1]"]["Length"]) == (150, 600)
    assert user.window.properties.title.textFormat() == Qt.PlainText
    assert user.rows["Length"].editor.text() == "600"


def test_an_example_is_saved_under_a_name_that_is_asked_for(user, tmp_path):
    user.window.files.open_example("tool-header")
    user.settle()
    assert user.window.menus.actions["print"].isEnabled()
    assert not user.window.menus.actions["top"].isEnabled()

    def name_it(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "mine"))
        dialog.accept()

    user.on_dialog(name_it)
    user.press(Qt.Key_S)
    assert (tmp_path / "mine.xml").read_bytes() == examples()["tool-header"].read_bytes()
    assert user.window.settings.recent == [tmp_path / "mine.xml"]


def test_orbit_and_zoom_keep_the_point_under_the_cursor_and_pan_moves_it(user, beam):
    point = (100, 50, 100)
    start, camera = user.pixel_of(point), user.view.camera
    user.drag(LEFT, start, QPoint(60, 30))
    user.wheel(user.view, start)
    assert user.view.camera.azimuth < camera.azimuth
    assert user.view.camera.scale < camera.scale
    assert (user.pixel_of(point) - start).manhattanLength() <= 2
    user.drag(Qt.RightButton, start, QPoint(40, -25))
    assert (user.pixel_of(point) - start - QPoint(40, -25)).manhattanLength() <= 2
    assert user.session.selection == ()


def test_a_click_on_the_cube_looks_from_that_side(user, beam):
    top = orientation_cube.centre(user.view.camera).toPoint() - QPoint(0, 26)
    user.qtbot.mouseClick(user.view, LEFT, pos=top)
    assert user.view.camera.axes.tolist() == np.eye(3).tolist()


def test_a_cancelled_build_leaves_a_sign_on_the_old_picture(user, beam):
    release = threading.Event()
    user.window.builder.start(Task("", lambda _: release.wait(60), print, print))
    user.session.document.set(LAP, {"Depth": 60})
    assert user.view.notice == "Updating…"
    user.qtbot.waitUntil(user.window.activity.isVisible)
    user.qtbot.mouseClick(user.window.activity.cancel, LEFT)
    release.set()
    assert "out of date" in user.view.notice
    user.press(Qt.Key_F5, PLAIN)
    assert user.view.notice == ""


def test_a_finding_selects_its_node_and_shows_beside_its_fields(user, tmp_path):
    path = tmp_path / "odd.btlx"
    path.write_text(BEAM.replace("<Lap ", "<Unheard ").replace("</Lap>", "</Unheard>"))
    user.open(path)
    table = user.window.findings.table
    row, finding = next(each for each in enumerate(user.session.findings) if each[1].code == "not-drawn")
    user.qtbot.mouseClick(table.viewport(), LEFT, pos=table.visualRect(table.model().index(row, 0)).center())
    assert user.session.current == "Part[1]/Unheard[1]"
    assert finding.message in user.window.properties.findings.text()


def test_each_tab_keeps_its_tree_and_a_file_opens_once(user, beam, tmp_path):
    user.click(LAP_FLOOR)
    user.type("Depth", "20")
    (tmp_path / "other.btlx").write_text(BEAM)
    user.open(tmp_path / "other.btlx")
    assert user.window.tree.tree.paths == ()
    user.open(beam)
    tree = user.window.tree.tree
    assert (len(user.window.tabs.views), tree.paths) == (2, (LAP,))
    assert tree.isExpanded(tree.nodes.index_of("Part[1]"))


def test_a_file_that_cannot_be_read_is_named(user, tmp_path):
    user.open(tmp_path / "gone.btlx")
    said = QApplication.activeModalWidget().text()
    assert said.startswith("No such file") and said.endswith("gone.btlx")
    QApplication.activeModalWidget().accept()


def test_settings_of_another_version_are_not_read(tmp_path):
    store = QSettings(str(tmp_path / "old.ini"), QSettings.Format.IniFormat)
    store.setValue("version", 0)
    store.setValue("recent", ["a.btlx"])
    assert Settings(store).recent == []


@pytest.mark.parametrize(
    ("words", "environment", "cause"),
    [
        ([], {}, "kerfline render"),
        ([], {"QT_QPA_PLATFORM": "xcb"}, "kerfline render"),
        (["gone"], {}, "gone"),
    ],
)
def test_the_command_refuses_in_one_line(words, environment, cause):
    result = run_kerfline(*words, **environment)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert cause in result.stderr


def test_a_closed_document_is_freed(user, beam):
    user.click(LAP_FLOOR)
    user.picture()
    held = [weakref.ref(user.session.document), weakref.ref(user.session.drawing)]
    user.press(Qt.Key_W)

    def freed():
        QApplication.sendPostedEvents(None, QEvent.DeferredDelete)
        gc.collect()
        return not any(each() for each in held)

    user.qtbot.waitUntil(freed)


def test_a_pick_on_the_sheet_goes_to_its_field(user):
    user.window.files.open_example("tool-header")
    user.settle()
    before = user.picture()
    user.view.sheet.picked.emit("Drawing-Data", "ID12001")
    assert user.rows["ID12001"].editor.hasFocus()
    user.type(QApplication.focusWidget(), "TA-1")
    user.session.select()
    assert "TA-1" in str(user.session.document.node("Drawing-Data")["ID12001"])
    assert user.picture() != before


def test_an_option_is_edited_without_changing_the_file(user, beam):
    user.window.properties.tabs.setCurrentIndex(1)
    user.window.properties.tabs.setCurrentIndex(1)
    user.type(user.window.properties.options.rows["kerf"].editor, "4,5")
    assert (user.session.document.options["kerf"], user.window.isWindowModified()) == (4.5, False)
