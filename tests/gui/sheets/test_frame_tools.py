from dataclasses import astuple

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox

from kerfline.io.title_block.mapping import open_mapping
from kerfline.model.header.fields import BOM
from tests.frames import RULES, field, svg, written
from tests.gui.driver import LEFT, PLAIN, position_of
from tests.headers import header_text


@pytest.fixture
def handles(user, tmp_path, monkeypatch):
    """Of a frame whose left cell holds an unknown field."""
    user.open(written(tmp_path, header_text(), "h.xml"))
    frame = written(tmp_path, svg(RULES + field("F1")))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(frame), ""))
    user.view.frame_menu.choose_frame()
    user.settle()
    return user.view.frame_panel.handles


def pixel(user, x, y):
    return user.view.sheet.paper_transform().map(QPointF(x, y)).toPoint()


def drag(user, handles, start, end):
    user.qtbot.mousePress(handles, LEFT, pos=pixel(user, *start))
    user.qtbot.mouseMove(handles, pixel(user, *end))
    user.qtbot.mouseRelease(handles, LEFT, pos=pixel(user, *end))


def boxes(user):
    return [astuple(each.place.box) for each in user.session.setup.mapping.placed]


def test_a_field_is_placed_moved_resized_and_removed(user, handles):
    drag(user, handles, (40, 40), (100, 70))
    assert boxes(user) == [pytest.approx((40, 40, 60, 30), abs=2)]
    drag(user, handles, (70, 55), (90, 85))
    assert boxes(user) == [pytest.approx((60, 70, 60, 30), abs=2)]
    drag(user, handles, (120, 100), (150, 120))
    assert boxes(user) == [pytest.approx((60, 70, 90, 50), abs=2)]
    user.qtbot.keyClick(handles, Qt.Key_Delete)
    assert boxes(user) == []


def test_a_mapping_is_made_saved_and_loaded(user, handles, tmp_path, monkeypatch):
    menu, value = user.view.frame_menu, user.view.frame_panel.value
    user.qtbot.mouseClick(handles, LEFT, pos=pixel(user, 60, 279))
    value.setCurrentIndex(value.findData("{ID10001}"))
    value.activated.emit(value.currentIndex())
    user.qtbot.mouseDClick(handles, LEFT, pos=pixel(user, 160, 277))
    assert boxes(user) == [pytest.approx((120, 267, 80, 20), abs=1.5)]
    assert position_of(user.view.sheet, "Main-Data", "ID10001").y() > pixel(user, 0, 267).y()
    user.on_dialog(lambda box: box.button(QMessageBox.Cancel).click())
    assert not user.window.files.may_close(user.view)
    path = tmp_path / "m.toml"
    for dialog in ("getSaveFileName", "getOpenFileName"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *_: (str(path), ""))
    assert menu.save_mapping() and user.window.files.save(user.session)
    assert user.window.files.may_close(user.view)
    assert open_mapping(path).fields == {"F1": "{ID10001}"}
    path.write_text("version = 1")
    menu.load_mapping()
    assert user.view.frame_panel.fields.topLevelItemCount() == 1


def test_delete_and_undo_mean_the_frame_and_leave_the_bill_alone(user, handles):
    panel, document = user.view.frame_panel, user.session.document
    user.qtbot.mouseClick(panel.done, LEFT)
    user.window.edits.add(BOM)
    user.window.bill.table.setFocus()
    text = document.to_bytes()
    user.view.frame_menu.edit_fields()
    user.press(Qt.Key_Delete, PLAIN)
    drag(user, handles, (40, 40), (100, 70))
    placed = boxes(user)
    for focused in (handles, panel.fields):
        user.qtbot.mouseClick(handles, LEFT, pos=pixel(user, 70, 55))
        focused.setFocus()
        user.press(Qt.Key_Delete, PLAIN)
        assert boxes(user) == []
        user.press(Qt.Key_Z)
        assert boxes(user) == placed
    user.qtbot.mouseClick(handles, LEFT, pos=pixel(user, 70, 55))
    panel.lettering.setFocus()
    user.press(Qt.Key_Up, PLAIN)
    assert user.session.setup.mapping.placed[0].place.lettering == 4
    user.press(Qt.Key_Z)
    assert user.session.setup.mapping.placed[0].place.lettering == 3.5
    user.press(Qt.Key_Z)
    assert user.session.setup.mapping is None and panel.refusal.isHidden()
    user.press(Qt.Key_Z)
    assert panel.refusal.isVisible() and document.to_bytes() == text
    user.qtbot.mouseClick(panel.done, LEFT)
    user.press(Qt.Key_Z)
    assert document.to_bytes() != text
