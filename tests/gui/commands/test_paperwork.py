import threading

from PySide6.QtWidgets import QFileDialog

from kerfline.io.sheets import document_sheets
from tests.headers import pages_of


def test_a_shop_drawing_is_made_on_the_worker_and_exported(user, beam, tmp_path, monkeypatch, qtbot):
    target, threads, making = tmp_path / "beam.pdf", [], document_sheets.paperwork_sheets

    def watched(*arguments):
        threads.append(threading.current_thread())
        return making(*arguments)

    monkeypatch.setattr(document_sheets, "paperwork_sheets", watched)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(target), "PDF"))
    user.session.select("Part[1]/Lap[1]")
    user.window.files.print(user.session, "file")
    qtbot.waitUntil(target.exists, timeout=60_000)
    (page,) = pages_of(target.read_bytes())
    assert "Lap" in page.extract_text()
    assert len(threads) == 1 and threads[0] is not threading.main_thread()
