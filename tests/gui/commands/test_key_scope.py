from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from kerfline.gui.commands.shortcut_list import ShortcutList
from kerfline.model.finding import warning
from tests.gui.driver import CONTROL, LAP, LEFT, PLAIN


def test_keys_edit_the_selection_only_where_it_is_shown(user, beam, qtbot):
    window, document = user.window, user.session.document
    user.session.select(LAP)
    user.session.show_simulated([warning("odd", "It is odd.", LAP)])
    user.settle()
    deleting = set()
    for dock in (window.table, window.source, window.findings):
        dock.raise_()
        user.settle()
        for widget in window.findChildren(QWidget):
            if not (widget.focusPolicy() & Qt.StrongFocus and widget.visibleRegion().rectCount()):
                continue
            widget.setFocus()
            if QApplication.focusWidget() is widget:
                qtbot.keyClick(widget, Qt.Key_Delete)
                qtbot.keyClick(widget, Qt.Key_Escape) if widget in window.properties.findChildren(
                    QWidget
                ) else None
                if LAP not in document.nodes:
                    deleting.add(widget)
                    user.session.undo()
                user.session.select(LAP)
    assert deleting == {user.view, window.tree.tree, window.table.table}

    table = window.findings.table
    user.session.show_simulated([warning("odd", "It is odd.", LAP)])
    user.settle()
    qtbot.mouseClick(table.viewport(), LEFT, pos=table.visualRect(table.model().index(0, 0)).center())
    user.press(Qt.Key_C)
    assert QApplication.clipboard().text() == "It is odd."
    user.press(Qt.Key_D, CONTROL)
    user.press(Qt.Key_Delete, Qt.KeypadModifier)
    assert not document.modified

    dialog = ShortcutList(window.menuBar(), window)
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    qtbot.keyClick(dialog.list, Qt.Key_Delete, PLAIN)
    dialog.close()
    assert not document.modified
