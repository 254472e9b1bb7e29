import threading

import pytest
from PySide6.QtWidgets import QFileDialog, QProgressDialog, QPushButton

from kerfline.gui import printing, waiting
from kerfline.io.templates import new_document
from kerfline.model.errors import KerflineError, ReadError
from kerfline.model.sheet.setup import PrintSetup


@pytest.fixture(autouse=True)
def _seen_at_once(monkeypatch):
    monkeypatch.setattr(waiting, "UNSEEN_MS", 0)


def cancel(dialog):
    assert isinstance(dialog, QProgressDialog)
    dialog.findChild(QPushButton).click()


def test_the_window_runs_on_while_work_is_awaited(user):
    gate = threading.Event()
    user.on_dialog(lambda _: gate.set())
    assert waiting.awaited(user.window, "Reading", gate.wait)


def test_awaited_work_can_be_cancelled(user):
    gate = threading.Event()
    user.on_dialog(cancel)
    finished = waiting.awaited(user.window, "Reading", gate.wait)
    gate.set()
    assert not finished


def test_a_refusal_comes_through(user):
    def refuse():
        raise ReadError("it is no drawing")

    with pytest.raises(KerflineError, match="it is no drawing"):
        waiting.awaited(user.window, "Reading", refuse)


def test_a_cancelled_pdf_is_not_written(user, tmp_path, monkeypatch):
    document, path = new_document("iso13399-72"), tmp_path / "sheets.pdf"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), "PDF"))
    monkeypatch.setattr(printing, "_accepts_layout", lambda *_: True)
    user.on_dialog(cancel)
    made = list(document.content.sheets()) * 500, []
    assert printing.save_pdf(user.window, document, PrintSetup(), made) is None
    assert not path.exists()
