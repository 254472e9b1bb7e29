"""Another program writes the file that is open."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QLineEdit

from kerfline import open_document
from kerfline.io.files import stamp_of
from kerfline.resources import examples
from tests.gui.driver import BEAM, LAP, LAP_FLOOR, LEFT, button

DEEPER = BEAM.replace("<Depth>30", "<Depth>62.5")
PROGRAMME = examples()["milled-bracket"].read_bytes()
CUT = PROGRAMME[:-100]


@pytest.fixture
def bar(user):
    user.window.reload_bar.timer.setInterval(20)
    return user.window.reload_bar


def looked_at(user, bar, path):
    def seen():
        sighting = bar.sightings.get(user.session)
        return bool(sighting) and sighting.stamp == stamp_of(path) and sighting.changed is not None

    user.qtbot.waitUntil(seen, timeout=30_000)


def depth(user):
    return user.session.document.node(LAP)["Depth"]


@pytest.mark.parametrize("way", ["in place", "by rename", "after deleting"])
def test_a_new_export_is_offered_and_keeps_camera_and_selection(user, beam, bar, way):
    user.click(LAP_FLOOR)
    user.drag(LEFT, user.pixel_of(LAP_FLOOR), QPoint(30, 10))
    camera, picture = user.view.camera, user.picture()
    if way == "after deleting":
        beam.unlink()
        looked_at(user, bar, beam)
    written = beam.with_suffix(".tmp") if way == "by rename" else beam
    written.write_text(DEEPER)
    written.replace(beam)
    looked_at(user, bar, beam)
    assert (bar.isVisible(), depth(user)) == (True, 30)
    user.qtbot.mouseClick(bar.reload, LEFT)
    user.settle()
    assert (bar.isVisible(), depth(user), user.window.isWindowModified()) == (False, 62.5, False)
    assert user.session.selection == user.window.tree.tree.paths == (LAP,)
    assert user.rows["Depth"].editor.text() == "62.5"
    assert (user.view.camera.azimuth, user.view.camera.scale) == (camera.azimuth, camera.scale)
    assert user.picture() != picture


@pytest.mark.parametrize("size", [0, len(DEEPER) - 40])
def test_a_half_written_file_does_not_replace_the_document(user, beam, bar, size):
    beam.write_text(DEEPER[:size])
    looked_at(user, bar, beam)
    user.qtbot.mouseClick(bar.reload, LEFT)
    user.settle()
    assert "Not reloaded" in bar.text.text()
    assert depth(user) == 30
    beam.write_text(DEEPER)
    looked_at(user, bar, beam)
    user.qtbot.mouseClick(bar.reload, LEFT)
    user.settle()
    assert depth(user) == 62.5


def test_a_programme_that_is_cut_short_is_reloaded_only_on_insisting(user, bar, tmp_path):
    (file := tmp_path / "bracket.stp").write_bytes(PROGRAMME)
    user.open(file)
    file.write_bytes(CUT)
    looked_at(user, bar, file)
    for caption, held in (("Reload", PROGRAMME), ("Reload Anyway", CUT)):
        assert bar.reload.text() == caption
        user.qtbot.mouseClick(bar.reload, LEFT)
        user.settle()
        assert user.session.document.to_bytes() == held


def test_our_own_save_and_the_same_export_again_raise_no_offer(user, beam, bar):
    user.session.document.set(LAP, {"Depth": 44})
    user.press(Qt.Key_S)
    looked_at(user, bar, beam)
    assert not bar.isVisible()
    beam.write_bytes(beam.read_bytes())
    looked_at(user, bar, beam)
    assert not bar.isVisible()


@pytest.mark.parametrize(("answer", "saved"), [("Cancel", 62.5), ("Overwrite", 44)])
def test_save_asks_even_after_the_offer_was_declined(user, beam, bar, answer, saved):
    user.session.document.set(LAP, {"Depth": 44})
    beam.write_text(DEEPER)
    looked_at(user, bar, beam)
    assert "drops your unsaved edits" in bar.text.text()
    user.qtbot.mouseClick(bar.keep, LEFT)
    assert not bar.isVisible()
    user.on_dialog(lambda box: button(box, answer).click())
    user.press(Qt.Key_S)
    assert (open_document(beam).node(LAP)["Depth"], depth(user)) == (saved, 44)


def test_a_partly_read_file_is_saved_over_only_after_a_warning(user, tmp_path):
    (cut := tmp_path / "cut.stp").write_bytes(CUT)
    user.open(cut)
    warnings = []

    def name_it(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "rest"))
        dialog.accept()

    def choose_another_name(box):
        warnings.append(box.text())
        button(box, "Save As…").click()
        user.on_dialog(name_it)

    user.on_dialog(choose_another_name)
    user.press(Qt.Key_S)
    assert "only partly read" in warnings[0]
    assert cut.read_bytes() == CUT
    assert (tmp_path / "rest.stp").read_bytes() == CUT
