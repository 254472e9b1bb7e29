import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QPageSize, QWheelEvent
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QPushButton

from kerfline.gui.sheets import printing
from kerfline.gui.sheets.printing import checked_sheets, export_sheets, preview, print_sheets
from kerfline.gui.sheets.sheet_view import SheetView
from kerfline.model.sheet.print_setup import PrintSetup
from tests.gui.driver import position_of
from tests.headers import example, pages_of, size_in_mm

LEFT = Qt.MouseButton.LeftButton
TITLE = ("Drawing-Data", "ID12001")


@pytest.fixture
def view(qtbot):
    view = SheetView()
    qtbot.addWidget(view)
    view.show_sheets(example().content.sheets())
    with qtbot.waitExposed(view):
        view.show()
    return view


def test_a_click_picks_an_empty_field(view, qtbot):
    with qtbot.waitSignal(view.picked) as signal:
        qtbot.mouseClick(view, LEFT, pos=position_of(view, "Main-Data", "ID10002").toPoint())
    assert signal.args == ["Main-Data", "ID10002"]


def test_a_drag_pans_and_picks_nothing(view, qtbot):
    start, shift = position_of(view, *TITLE).toPoint(), QPoint(-60, -40)
    with qtbot.assertNotEmitted(view.picked):
        qtbot.mousePress(view, LEFT, pos=start)
        qtbot.mouseMove(view, start + shift)
        qtbot.mouseRelease(view, LEFT, pos=start + shift)
    assert position_of(view, *TITLE).toPoint() == start + shift


def test_zoom_holds_the_point_under_the_cursor_and_outlasts_an_edit(view):
    at, other = position_of(view, *TITLE), position_of(view, "Item-Data", "ID13000")
    keys = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase)
    QApplication.sendEvent(view, QWheelEvent(at, at, QPoint(), QPoint(0, 360), *keys, False))
    assert (position_of(view, *TITLE) - at).manhattanLength() < 1e-6
    zoomed, before = position_of(view, "Item-Data", "ID13000"), view.grab().toImage()
    assert zoomed != other
    document = example()
    document.set("Drawing-Data", {"ID12001.en": "Reamer"})
    view.show_sheets(document.content.sheets())
    assert position_of(view, "Item-Data", "ID13000") == zoomed
    assert view.grab().toImage() != before
    view.fit()
    assert position_of(view, "Item-Data", "ID13000") == other


def test_selection_tints(view):
    plain = view.grab().toImage()
    view.select("BOM[2]")
    assert view.grab().toImage() != plain
    view.select(None)
    assert view.grab().toImage() == plain


def with_sheets(**setup):
    return (document := example()), checked_sheets(document, PrintSetup(**setup))


def test_sheets_are_exported_as_pdf(view, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "sheet"), ""))
    (page,) = pages_of(export_sheets(view, *with_sheets()).read_bytes())
    assert "TA-063-0417" in page.extract_text()


@pytest.mark.parametrize(("paper", "width", "questions"), [(None, 420, 0), (QPageSize.PageSizeId.A4, 297, 1)])
def test_a_printer_shrinks_only_after_asking(view, tmp_path, monkeypatch, paper, width, questions):
    def choose(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "a.pdf"))
        if paper is not None:
            dialog.printer().setPageSize(QPageSize(paper))
        return 1

    asked = []
    monkeypatch.setattr(QPrintDialog, "exec", choose)
    monkeypatch.setattr(printing, "agrees", lambda *each: asked.append(each) or True)
    assert print_sheets(view, *with_sheets())
    (page,) = pages_of((tmp_path / "a.pdf").read_bytes())
    assert (size_in_mm(page)[0], len(asked)) == (pytest.approx(width, abs=0.3), questions)


def test_the_preview_has_the_sheets_pages(view, monkeypatch):
    def look(dialog):
        seen.append((dialog.place.text(), dialog.view.grab().toImage()))
        button(dialog, "Next").click()
        seen.append((dialog.place.text(), dialog.view.grab().toImage()))
        assert not button(dialog, "Next").isEnabled()
        return 0

    def button(dialog, text):
        return next(each for each in dialog.findChildren(QPushButton) if each.text() == text)

    seen = []
    monkeypatch.setattr(QDialog, "exec", look)
    assert not preview(view, *with_sheets(paper="A4"))
    assert [place for place, _ in seen] == ["Page 1 of 2", "Page 2 of 2"]
    assert seen[0][1] != seen[1][1]
