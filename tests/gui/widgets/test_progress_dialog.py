import shutil
import threading

import pytest
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QFileDialog, QMessageBox, QProgressDialog, QPushButton

from kerfline.gui.sheets import printing
from kerfline.gui.widgets import progress_dialog
from kerfline.io.dxf import reading as dxf
from kerfline.io.templates import new_document
from kerfline.io.title_block import reading as frames
from kerfline.model.errors import Cancelled, KerflineError, ReadError
from kerfline.render.sheets import files, pages
from kerfline.resources import EXAMPLES


@pytest.fixture(autouse=True)
def _seen_at_once(monkeypatch):
    monkeypatch.setattr(progress_dialog, "UNSEEN_MS", 0)


def cancel(dialog):
    assert isinstance(dialog, QProgressDialog)
    dialog.findChild(QPushButton).click()


def test_the_window_runs_on_while_work_is_awaited(user):
    gate = threading.Event()
    user.on_dialog(lambda _: gate.set())
    assert progress_dialog.awaited(user.window, "Reading", lambda _: gate.wait())


def test_awaited_work_can_be_cancelled(user):
    gate = threading.Event()
    user.on_dialog(cancel)
    with pytest.raises(Cancelled):
        progress_dialog.awaited(user.window, "Reading", lambda _: gate.wait())
    gate.set()


def test_a_refusal_comes_through(user):
    def refuse(_):
        raise ReadError("it is no drawing")

    with pytest.raises(KerflineError, match="it is no drawing"):
        progress_dialog.awaited(user.window, "Reading", refuse)


@pytest.fixture
def painting(user, monkeypatch):
    """Holds the first page up until Cancel was clicked, and lists the thread of each page."""
    begun, gate, threads = threading.Event(), threading.Event(), []

    def paint(painter, sheet):
        threads.append(threading.current_thread())
        begun.set()
        gate.wait(30)

    for module in (pages, files):
        monkeypatch.setattr(module, "paint_sheet", paint)
    user.on_dialog(lambda dialog: (begun.wait(30), cancel(dialog)))

    def finish():
        gate.set()
        user.window.findChild(progress_dialog._Waited).wait()
        return threads

    return finish


def many_sheets():
    return (document := new_document("iso13399-72")), (list(document.content.sheets()) * 50, [])


@pytest.mark.parametrize("name", ["sheets.pdf", "sheets.svg"])
def test_a_cancelled_export_stops_and_writes_nothing(user, painting, tmp_path, monkeypatch, name):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / name), ""))
    assert printing.export_sheets(user.window, *many_sheets()) is None
    (thread,) = painting()
    assert thread is not threading.main_thread()
    assert not list(tmp_path.glob("sheets*"))


def test_a_cancelled_print_stops_and_says_what_may_come_out(user, painting, tmp_path, monkeypatch):
    target = str(tmp_path / "a.pdf")
    monkeypatch.setattr(QPrintDialog, "exec", lambda dialog: dialog.printer().setOutputFileName(target) or 1)
    assert not printing.print_sheets(user.window, *many_sheets())
    (thread,) = painting()
    assert thread is not threading.main_thread()
    assert "may still come out" in user.window.findChild(QMessageBox).text()


def test_a_frame_and_a_headers_drawing_are_read_on_a_thread(user, beam, tmp_path, monkeypatch):
    threads = []

    def watch(module, name):
        read = getattr(module, name)
        monkeypatch.setattr(
            module, name, lambda path: threads.append(threading.current_thread()) or read(path)
        )

    watch(frames, "open_frame")
    watch(dxf, "read_dxf")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(EXAMPLES / "customer-frame.svg"), ""))
    user.window.menus.actions["frame"].trigger()
    shutil.copy(EXAMPLES / "TA-063-0417.dxf", tmp_path)
    user.open(shutil.copy(EXAMPLES / "tool-header.xml", tmp_path))
    assert len(threads) == 2 and threading.main_thread() not in threads
