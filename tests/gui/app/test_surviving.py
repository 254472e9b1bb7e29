"""Crashes, exceptions, no OpenGL, quitting and leaks."""

import gc
import os
import shutil
import signal
import sys
import threading

import pytest
from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QLineEdit, QMessageBox

from kerfline import open_document
from kerfline.gui.app.error_log import ErrorLog
from kerfline.gui.documents.session import Session
from kerfline.gui.worker import Task
from kerfline.resources import examples
from tests.gui.driver import BEAM, LAP, button
from tests.support import run_python

APPLICATION = """
import faulthandler, os, signal, sys, threading
faulthandler.dump_traceback_later(240, exit=True)
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication
from kerfline.cli import main
from kerfline.gui.app.window import MainWindow
from kerfline.gui.worker import Task

def settle(window):
    while window.activity.jobs or window.journals.worker.jobs:
        loop = QEventLoop()
        QTimer.singleShot(10, loop.quit)
        loop.exec()

def act(window):
    settle(window)
{}

MainWindow.showEvent = lambda window, event: QTimer.singleShot(0, lambda: act(window))
sys.exit(main(sys.argv[1:]))
"""


def run_application(actions, *words, **environment):
    """The real command, in which `actions` stand in for the user."""
    body = "    try:\n" + "".join(f"        {line}\n" for line in actions.strip().splitlines())
    body += "    except Exception:\n        import traceback; traceback.print_exc(); os._exit(9)"
    return run_python(APPLICATION.format(body), *words, **environment)


def answer(user, text):
    user.qtbot.waitUntil(lambda: QApplication.activeModalWidget() is not None, timeout=30_000)
    box = QApplication.activeModalWidget()
    question = box.text()
    button(box, text).click()
    user.settle()
    return question


def journals(user):
    user.qtbot.waitUntil(lambda: not user.window.journals.worker.jobs, timeout=30_000)
    return list(user.window.settings.state.glob("journals/*/journal"))


def test_recover_all_asks_once_and_names_what_has_changed(user, tmp_path):
    paths = [tmp_path / f"{name}.btlx" for name in "abc"]
    for depth, path in enumerate(paths, 41):
        path.write_text(BEAM)
        user.open(path)
        user.session.document.set(LAP, {"Depth": depth})
    folders = [each.parent for each in journals(user)]
    for folder in folders:
        shutil.copytree(folder, folder.with_name(f"{folder.name}-left"))
    for view in list(user.window.tabs.views):
        user.window.tabs.remove(view)
    paths[1].write_text(BEAM.replace("Shed", "Porch"))
    user.window.journals.offer_recovery()
    question = answer(user, "Recover All")
    assert all(path.name in question for path in paths) and question.count("changed or gone") == 1
    depths = {each.session.name: each.session.document.node(LAP)["Depth"] for each in user.window.tabs.views}
    assert depths == {"a.btlx": 41, "b (recovered).btlx": 42, "c.btlx": 43}
    assert QApplication.activeModalWidget() is None


def test_a_read_only_file_offers_save_as(user, beam, tmp_path, monkeypatch):
    # The tests may run as root, whom no permission stops.
    access = os.access
    monkeypatch.setattr(
        os, "access", lambda path, *more, **keys: path != beam and access(path, *more, **keys)
    )
    user.session.document.set(LAP, {"Depth": 44})
    told = []

    def name_it(dialog):
        user.qtbot.keyClick(name := dialog.findChild(QLineEdit, "fileNameEdit"), Qt.Key_A, Qt.ControlModifier)
        user.qtbot.keyClicks(name, "copy.btlx")
        user.qtbot.keyClick(name, Qt.Key_Return)

    def save_as(box):
        told.append(box.text())
        user.on_dialog(name_it)
        button(box, "Save As…").click()

    user.on_dialog(save_as)
    user.press(Qt.Key_S)
    assert "read-only" in told[0] and beam.read_text() == BEAM
    assert open_document(tmp_path / "copy.btlx").node(LAP)["Depth"] == 44
    assert not user.session.document.modified


@pytest.mark.skipif(sys.platform == "win32", reason="there is no SIGKILL")
def test_edits_are_offered_again_after_a_kill(user, tmp_path):
    kept, changed = tmp_path / "kept.btlx", tmp_path / "changed.btlx"
    kept.write_text(BEAM), changed.write_text(BEAM)
    actions = f"""
window.files.new("btlx")
edits = 2 * [("{LAP}", "Depth", 44)] + [("Drawing-Data", "ID12001.en", "TA-7"), ("Project", "Name", "Barn")]
for view, edit in zip(window.tabs.views, edits, strict=True):
    view.session.document.edit([edit])
    settle(window)
os.kill(os.getpid(), signal.SIGKILL)
"""
    state = str(user.window.settings.state)
    result = run_application(actions, kept, changed, "--example", "tool-header", KERFLINE_STATE=state)
    assert result.returncode == -signal.SIGKILL, result.stderr
    changed.write_text(BEAM.replace("Shed", "Porch"))
    user.open(kept)
    user.window.journals.offer_recovery()
    questions = [answer(user, "Recover").partition("Recover All also")[0] for _ in range(4)]
    assert ["changed.btlx" in each for each in questions] == ["has changed" in each for each in questions]
    documents = {view.session.name: view.session.document for view in user.window.tabs.views}
    assert [each.modified for each in documents.values()] == 4 * [True]
    assert documents["kept.btlx"].node(LAP)["Depth"] == 44
    assert documents["changed (recovered).btlx"].node(LAP)["Depth"] == 44
    assert b"TA-7" in documents[examples()["tool-header"].name].to_bytes()
    assert documents["project.btlx"].node("Project")["Name"] == "Barn"
    assert (len(journals(user)), kept.read_text()) == (4, BEAM)
    user.window.tabs.bring_forward(user.window.tabs.view_of(kept))
    user.press(Qt.Key_S)
    assert (len(journals(user)), open_document(kept).node(LAP)["Depth"]) == (3, 44)
    for left in (2, 1, 0):
        user.on_dialog(lambda box: box.button(QMessageBox.Discard).click())
        user.window.files.close(next(v for v in user.window.tabs.views if v.session.document.modified))
        assert len(journals(user)) == left


def test_an_offer_can_be_put_off_or_discarded_and_a_live_journal_is_not_offered(user, beam):
    user.session.document.set(LAP, {"Depth": 44})
    (live,) = journals(user)
    shutil.copytree(live.parent, live.parent.with_name("dead"))
    for choice, left in (("Ask Next Time", 2), ("Discard", 1)):
        user.window.journals.offer_recovery()
        answer(user, choice)
        assert (len(journals(user)), QApplication.activeModalWidget()) == (left, None)
    assert live.exists()


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize("place", ["slot", "worker", "thread"])
def test_an_exception_is_shown_once_and_logged(user, beam, tmp_path, place):
    def fail(*_):
        raise ZeroDivisionError("<b>unforeseen")

    def storm():
        for _ in range(10):
            if place == "slot":
                QTimer.singleShot(0, fail)
            elif place == "worker":
                user.window.builder.start(Task("Building", fail, print, lambda _: None))
            else:
                (thread := threading.Thread(target=fail)).start()
                thread.join()
        user.settle()

    user.session.document.set(LAP, {"Depth": 44})
    faults = ErrorLog(user.window, tmp_path)
    try:
        storm()
        shown = answer(user, "OK")
        storm()
    finally:
        faults.close()
    assert "<b>unforeseen" in shown and str(faults.file) in shown
    assert QApplication.activeModalWidget() is None
    assert faults.file.read_text().count("in fail\n") == 3
    user.press(Qt.Key_S)
    assert open_document(beam).node(LAP)["Depth"] == 44


@pytest.mark.skipif(sys.platform != "linux", reason="the fault is brought about through Mesa")
@pytest.mark.parametrize(
    "environment",
    [
        {"MESA_GL_VERSION_OVERRIDE": "2.1", "LIBGL_ALWAYS_SOFTWARE": "1"},
        {"GALLIUM_DRIVER": "absent", "LIBGL_ALWAYS_SOFTWARE": "1"},
    ],
    ids=["too old", "no driver"],
)
def test_without_opengl_the_tree_editing_and_printing_work(tmp_path, environment):
    (file := tmp_path / "beam.btlx").write_text(BEAM)
    actions = f"""
from PySide6.QtWidgets import QFileDialog
window.tabs.view.grab()
print(window.tabs.view.notice)
window.session.select("{LAP}")
print(window.tree.tree.paths)
window.session.document.set("{LAP}", dict(Depth=44))
window.files.save(window.session)
def name_it():
    if dialog := QApplication.activeModalWidget():
        dialog.selectFile(sys.argv[1] + ".pdf"), dialog.accept()
timer = QTimer(window, interval=10, timeout=name_it); timer.start()
window.files.print(window.session, "file")
settle(window)
window.close()
"""
    result = run_application(actions, file, **environment)
    assert result.returncode == 0, result.stderr
    assert "no usable OpenGL" in result.stdout and LAP in result.stdout
    assert open_document(file).node(LAP)["Depth"] == 44
    assert next(tmp_path.glob("*.pdf")).read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("busy", [False, True])
def test_quitting_is_clean_and_waits_for_no_job(busy):
    endless = """
begun = threading.Event()
window.simulator.start(Task("", lambda _: (begun.set(), threading.Event().wait()), print, print))
begun.wait()
"""
    actions = f"window.tabs.view.grab(){endless if busy else ''}\nwindow.close()"
    result = run_application(actions, "--example", "timber-frame")
    assert result.returncode == 0
    assert "leaked" not in result.stderr and "Traceback" not in result.stderr


def test_qt_objects_are_destroyed_on_the_gui_thread_alone(user):
    threads, ballast = [], []

    class Litter(QObject):
        def __del__(self):
            threads.append(threading.current_thread())

    cycle = Litter()
    cycle.itself = cycle
    del cycle
    release = threading.Event()

    def work(_, held=Litter()):  # noqa: B008
        release.wait(60)
        ballast.extend([] for _ in range(200_000))

    user.window.builder.start(Task("", work, bool, print))
    del work
    release.set()
    user.window.builder.wait()
    user.qtbot.waitUntil(lambda: len(threads) == 2, timeout=30_000)
    assert set(threads) == {threading.main_thread()}


def test_opening_and_closing_50_times_leaks_nothing(user, tmp_path):
    from vtkmodules.vtkCommonCore import vtkObjectBase

    (file := tmp_path / "beam.btlx").write_text(BEAM)
    others = [examples()["milled-bracket"], examples()["tool-header"]]

    # Each OpenGL context costs a second, so only some of the documents are drawn.
    user.window.tabs.hide()
    user.window.tabs.setFixedSize(300, 250)

    def visit(path, drawn=True):
        user.open(path)
        if path == file:
            user.session.select(LAP)
            user.session.document.set(LAP, {"Depth": 44})
            user.settle()
        if drawn:
            user.picture()
        user.window.tabs.remove(user.view)

    def census():
        user.window.reload_bar.timer.timeout.emit()
        user.qtbot.waitUntil(lambda: not (journals(user) or user.window.reload_bar.worker.jobs))
        user.window.builder.wait()
        user.settle()
        QApplication.sendPostedEvents(None, QEvent.DeferredDelete)
        gc.collect()
        alive = [type(each) for each in gc.get_objects()]
        counts = [sum(issubclass(each, kind) for each in alive) for kind in (vtkObjectBase, Session)]
        timers = user.window.findChildren(QTimer)
        return *counts, threading.active_count(), len(timers), len(QApplication.allWidgets())

    user.window.reload_bar.worker.start(Task("", lambda _: None, bool, print))
    for path in (*others, file):
        visit(path)
    before = census()
    for number, path in enumerate(2 * (others + 23 * [file])):
        visit(path, drawn=path != file or number % 10 == 9)
    assert census() == before
