"""Where the window's tools meet each other."""

from collections import Counter

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFileDialog, QPushButton

from kerfline.resources import EXAMPLES
from tests.gui.driver import LEFT
from tests.headers import pages_of

FRAME = EXAMPLES / "customer-frame.svg"


def choose(user, monkeypatch, command, path):
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    user.window.menus.actions[command].trigger()


def printed(user, monkeypatch, target):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(target), "PDF"))
    user.window.menus.actions["pdf"].trigger()
    user.qtbot.waitUntil(target.exists, timeout=60_000)
    return pages_of(target.read_bytes())[0]


def test_no_two_commands_share_a_key(user):
    actions = user.window.menus.actions.values()
    keys = Counter(key.toString() for action in actions for key in action.shortcuts() if not key.isEmpty())
    assert [key for key, count in keys.items() if count > 1] == []


def test_recent_files_do_not_push_the_window_off_a_small_screen(user, tmp_path):
    for number in range(5):
        user.window.settings.remember(tmp_path / f"{'long name ' * 20}{number}.btlx")
    user.window.files.new("iso13399-72")
    user.view.frame_panel.set_editing(True)
    user.settle()
    least = user.window.minimumSizeHint()
    assert least.boundedTo(QSize(1358, 728)) == least


def test_the_welcome_page_starts_a_header(user):
    links = user.window.welcome.findChildren(QPushButton)
    user.qtbot.mouseClick([each for each in links if "Drawing Header" in each.text()][-1], LEFT)
    assert user.session.document.format == "iso13399-72"


def test_the_findings_take_the_place_of_a_panel_that_the_next_document_lacks(user):
    user.window.files.new("iso14649")
    user.window.simulation.raise_()
    user.settle()
    user.window.files.new("iso13399-72")
    user.settle()
    assert not user.window.findings.visibleRegion().isEmpty()


def test_the_table_keeps_to_what_is_isolated(user):
    user.window.files.open_example("timber-frame")
    user.settle()
    user.session.select("Part[5]")
    user.press(Qt.Key_T)
    dock = user.window.table
    dock.kinds.setCurrentIndex(dock.kinds.findData("Drilling"))
    dock.within.setChecked(True)
    user.press(Qt.Key_I)
    assert user.session.selection == ()
    assert [node.path for node in dock.table.rows.nodes] == [f"Part[5]/Drilling[{n}]" for n in (1, 2, 3)]
    user.press(Qt.Key_I, Qt.ControlModifier | Qt.ShiftModifier)
    assert len(dock.table.rows.nodes) == 8


def test_a_shop_drawing_takes_the_chosen_paper(user, beam, tmp_path, monkeypatch):
    actions = user.window.menus.actions
    actions["A2"].trigger()
    assert [name for name in ("A4", "A3", "A2") if actions[name].isChecked()] == ["A2"]
    page = printed(user, monkeypatch, tmp_path / "beam.pdf")
    assert round(float(page.mediabox.width) / 72 * 25.4) == 594


def test_a_shop_drawing_takes_a_customers_frame_and_gives_it_up(user, beam, tmp_path, monkeypatch):
    actions = user.window.menus.actions
    choose(user, monkeypatch, "frame", FRAME)
    assert actions["mapping"].isEnabled() and not actions["A2"].isEnabled()
    assert "CUSTOMER" in printed(user, monkeypatch, tmp_path / "beam.pdf").extract_text()
    actions["frame"].trigger()
    assert user.session.setup.frame is None and actions["A3"].isChecked()


def test_a_file_that_is_no_header_is_refused_when_it_is_chosen(user, beam, monkeypatch):
    said = []
    user.on_dialog(lambda box: (said.append(box.text()), box.accept()))
    choose(user, monkeypatch, "header", beam)
    user.qtbot.waitUntil(lambda: bool(said), timeout=30_000)
    assert "not an ISO/TS 13399-72 drawing header" in said[0]
    assert user.session.setup.header is None and not user.window.menus.actions["header"].isChecked()


def test_a_finding_about_a_headers_field_goes_to_that_field(user):
    user.window.files.new("iso13399-72")
    user.settle()
    table = user.window.findings.table
    row = next(
        at
        for at, each in enumerate(user.session.findings)
        if each.message.startswith("'Drawing approver name'")
    )
    table.scrollTo(index := table.model().index(row, 0))
    user.qtbot.mouseClick(table.viewport(), LEFT, pos=table.visualRect(index).center())
    user.qtbot.keyClicks(user.window.focusWidget(), "Inspection\r")
    assert user.session.document.nodes["Drawing-Data"]["ID12011"] == "Inspection"


def test_a_model_without_sheets_offers_no_printing(user, tmp_path):
    path = tmp_path / "box.x3d"
    path.write_text('<X3D version="3.3"><Scene><Shape><Box/></Shape></Scene></X3D>')
    user.open(path)
    actions = user.window.menus.actions
    assert actions["save-picture"].isEnabled()
    assert not any(actions[name].isEnabled() for name in ("print", "preview", "pdf", "page-setup"))
