"""Markup in a file's names is shown as it stands."""

import html
import re

import pytest
from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QAbstractItemView, QDockWidget, QLabel, QMessageBox, QTabBar, QWidget

from kerfline.gui.sheets import printing
from kerfline.model.finding import warning
from kerfline.resources import examples
from tests.programmes import FLAT, HOLE, programme
from tests.timber import part, project

MARKUP = "<b>Q7"
FILES = {
    "programme": re.sub("'(Test|Main|Plate|Step|Drill|Bore)'", f"'{MARKUP}'", programme(HOLE + FLAT)),
    "timber": project(part(Designation=html.escape(MARKUP), Material=html.escape(MARKUP))),
    "header": re.sub(
        r">[^<>]*[a-z][^<>]*</", f">{html.escape(MARKUP)}</", examples()["tool-header"].read_text("utf-8")
    ),
    "refused": "<a/>",
}


def as_shown(text, form=Qt.AutoText):
    if form == Qt.PlainText or (form == Qt.AutoText and not re.search("<(b|qt)>", text)):
        return text
    document = QTextDocument()
    document.setHtml(text)
    return document.toPlainText()


def tips_in(model, parent):
    for row in range(model.rowCount(parent)):
        for column in range(99):
            if not (index := model.index(row, column, parent)).isValid():
                break
            yield index.data(Qt.ToolTipRole) or ""
        if model.inherits("QAbstractTableModel") or model.inherits("QAbstractListModel"):
            continue
        yield from tips_in(model, model.index(row, 0, parent))


def texts_in(window):
    yield from (as_shown(each.text(), each.textFormat()) for each in window.findChildren(QLabel))
    tips = [each.toolTip() for each in window.findChildren(QWidget)]
    tips += [bar.tabToolTip(tab) for bar in window.findChildren(QTabBar) for tab in range(bar.count())]
    for view in window.findChildren(QAbstractItemView):
        tips += tips_in(view.model(), QModelIndex()) if view.model() else []
    yield from map(as_shown, tips)


@pytest.mark.parametrize("kind", FILES)
def test_labels_tooltips_and_dialogs_spell_markup_out(user, tmp_path, kind):
    (path := tmp_path / MARKUP).write_text(FILES[kind], "utf-8")
    user.open(path)
    for dock in user.window.findChildren(QDockWidget):
        dock.show()
        dock.raise_()
        user.settle()
    shown = set(texts_in(user.window))
    for node in list(user.session.document.nodes)[:8] if user.session else ():
        user.session.select(node)
        user.settle()
        shown.update(texts_in(user.window))
    assert any(MARKUP in text for text in shown)
    assert [text for text in shown if "Q7" in text.replace(MARKUP, "")] == []


def test_the_question_before_printing_spells_markup_out(user):
    shown = []

    def look(box):
        shown.append(as_shown(box.text(), box.textFormat()))
        box.button(QMessageBox.Cancel).click()

    user.on_dialog(look)
    assert not printing._accepts_layout(user.window, [warning("small-text", MARKUP)], "Print")
    assert shown == [MARKUP]
