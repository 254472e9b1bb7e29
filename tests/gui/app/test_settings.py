import shutil

from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QDockWidget, QFileDialog, QMainWindow, QMessageBox

from kerfline.gui.settings import Settings
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.resources import EXAMPLES

FRAME = EXAMPLES / "customer-frame.svg"


def choose(user, monkeypatch, command, path):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    user.window.menus.actions[command].trigger()


def next_run(tmp_path):
    return Settings(QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat))


def test_page_setup_is_remembered_but_for_one_jobs_header(user, beam, tmp_path, monkeypatch):
    user.window.menus.actions["A2"].trigger()
    choose(user, monkeypatch, "frame", FRAME)
    choose(user, monkeypatch, "header", EXAMPLES / "tool-header.xml")
    assert user.session.setup.paper is None
    assert next_run(tmp_path).page_setup == PrintSetup(paper="A2", frame=FRAME)
    user.window.files.new("iso13399-72")
    assert user.session.setup == PrintSetup()
    user.window.files.new("iso14649")
    assert user.session.setup == PrintSetup(paper="A2", frame=FRAME)
    user.window.menus.actions["frame"].trigger()
    assert next_run(tmp_path).page_setup == PrintSetup(paper="A2")


def test_a_frame_that_has_gone_is_named_with_where_it_is_chosen(user, beam, tmp_path, monkeypatch):
    choose(user, monkeypatch, "frame", shutil.copy(FRAME, frame := tmp_path / "frame.svg"))
    frame.unlink()
    user.window.menus.actions["pdf"].trigger()
    user.settle()
    said = user.window.findChild(QMessageBox).text()
    assert str(frame) in said and "Page Setup" in said


def test_a_layout_that_lacks_a_panel_is_not_used(user, qtbot):
    qtbot.addWidget(other := QMainWindow())
    other.addDockWidget(Qt.TopDockWidgetArea, QDockWidget(objectName="FindingsDock"))
    window = user.window
    window.settings.save_layout(other)
    window.settings.restore_layout(window)
    assert window.table in window.tabifiedDockWidgets(window.findings)


def test_a_layout_is_restored(user):
    window = user.window
    window.addDockWidget(Qt.TopDockWidgetArea, window.findings)
    window.settings.save_layout(window)
    window.reset_layout()
    window.settings.restore_layout(window)
    assert window.dockWidgetArea(window.findings) == Qt.TopDockWidgetArea
