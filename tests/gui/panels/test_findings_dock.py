import pytest
from PySide6.QtCore import Qt

from kerfline.model.finding import error, warning
from tests.gui.driver import LAP, LEFT

LONG = warning("units", "The <b>units</b> of this file are a guess, and may be wrong. " * 7, LAP)
FINDINGS = [*(warning("short", f"Short {number}.") for number in range(4)), LONG, warning("short", "Last.")]


@pytest.fixture
def dock(user, beam, qtbot):
    user.window.resize(1358, 728)
    qtbot.waitUntil(lambda: user.window.height() == 728)
    user.session.show_simulated(FINDINGS)
    user.settle()
    return user.window.findings


def in_sight(dock, row):
    return dock.table.viewport().rect().contains(dock.table.visualRect(dock.model.index(row, 0)))


def choose(user, dock, row):
    at = dock.table.visualRect(dock.model.index(row, 0)).center()
    user.qtbot.mouseClick(dock.table.viewport(), LEFT, pos=at)
    user.settle()


def test_a_small_screen_shows_five_rows_and_the_whole_of_the_chosen_message(user, dock, qtbot):
    assert in_sight(dock, 0) and in_sight(dock, 4)
    size = user.view.size()
    choose(user, dock, 4)
    assert user.session.selection == (LAP,)
    assert dock.message.toPlainText() == LONG.message
    assert dock.message.visibleRegion().boundingRect().height() >= dock.message.document().size().height()
    qtbot.waitUntil(lambda: in_sight(dock, 4))
    assert user.view.size() == size
    qtbot.keyClick(dock.table, Qt.Key_Down)
    assert dock.message.isHidden()


def test_the_chosen_finding_stays_while_others_come_and_goes_with_itself(user, dock):
    choose(user, dock, 4)
    user.session.show_simulated([error("first", "First."), *FINDINGS])
    assert dock.table.currentIndex().row() == 5 and dock.message.isVisible()
    user.session.show_simulated([])
    assert dock.message.isHidden()
