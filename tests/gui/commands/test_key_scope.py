from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget
from shiboken6 import isValid

from kerfline.gui.commands.shortcut_list import ShortcutList
from kerfline.model.finding import warning
from tests.gui.driver import CONTROL, LAP, LEFT, PLAIN


def test_keys_edit_the_selection_only_where_it_is_shown(user, beam, qtbot):
    window, document = user.window, user.session.document
    user.session.select(LAP)
    user.session.show_simulated([warning("odd", "It is odd.", LAP)])
    user.settle()
    deleting, tried = set(), set()
    for widget in [*window.properties.findChildren(QWidget), *window.findChildren(QWidget)]:
        # An undo makes the form's editors anew.
        if not (isValid(widget) and widget.isVisible() and widget.focusPolicy() & Qt.StrongFocus):
            continue
        widget.setFocus()
        if QApplication.focusWidget() is widget:
            tried.add(type(widget).__name__)
            qtbot.keyClick(widget, Qt.Key_Delete)
            if isinstance(widget, QLineEdit) and widget.isModified():
                qtbot.keyClick(widget, Qt.Key_Escape)
            if LAP not in document.nodes:
                deleting.add(widget)
                user.session.undo()
                user.session.select(LAP)
    assert {"LineEditor", "KindBox", "QCheckBox", "QTreeView"} <= tried
    assert not document.modified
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
