import subprocess
import sys
from collections import Counter
from pathlib import Path

from PySide6.QtCore import QLocale, QSettings, Qt
from PySide6.QtWidgets import QApplication

import kerfline.gui
from kerfline.gui.app.translation import install_translations, remove_translations
from kerfline.gui.commands.shortcut_list import ShortcutList
from kerfline.gui.settings import Settings
from kerfline.gui.text import tr
from tests.gui.driver import LAP, PLAIN


def test_no_two_commands_share_a_key(user):
    keys = Counter(key.toString() for each in user.window.menus.actions.values() for key in each.shortcuts())
    assert [key for key, count in keys.items() if key and count > 1] == []


def test_help_lists_the_keys(user):
    user.press(Qt.Key_F1, PLAIN)
    dialog = user.window.findChild(ShortcutList)
    assert [each.text(1) for each in dialog.list.findItems("Save", Qt.MatchRecursive)] == ["Ctrl+S"]
    dialog.close()


def test_f6_goes_round_the_panels(user, beam):
    window = user.window
    user.session.select(LAP)
    window.tree.tree.setFocus()
    panels = [user.view, *(dock for dock in window.docks[1:] if not dock.isHidden()), window.tree]
    for panel in panels:
        user.press(Qt.Key_F6, PLAIN)
        assert panel is QApplication.focusWidget() or panel.isAncestorOf(QApplication.focusWidget())
    user.press(Qt.Key_Return)
    assert user.session.focused_field[0] == LAP


def test_the_theme_switches_live_and_is_remembered(user, beam, tmp_path):
    def lightness():
        user.settle()
        pictures = user.picture(), user.window.tree.tree.grab().toImage()
        return [each.pixelColor(3, each.height() // 2).lightness() for each in pictures]

    actions, before = user.window.menus.actions, lightness()
    try:
        actions["theme-dark"].trigger()
        assert max(lightness()) < 100
        assert Settings(QSettings(str(tmp_path / "settings.ini"), QSettings.IniFormat)).theme == "dark"
        actions["theme-light"].trigger()
        assert min(lightness()) > 180
        actions["theme-dark"].trigger()
    finally:
        actions["theme-system"].trigger()
    assert lightness() == before


def test_reset_layout_brings_a_closed_panel_back(user):
    user.window.tree.close()
    user.window.menus.actions["reset-layout"].trigger()
    assert user.window.tree.isVisible()


def test_an_extracted_and_translated_string_is_shown(qapp, tmp_path):
    tools, words = Path(sys.executable).parent, tmp_path / "kerfline_de.ts"
    sources = Path(kerfline.gui.__file__).parent.rglob("*.py")
    subprocess.run([tools / "pyside6-lupdate", *sources, "-ts", words], check=True)
    before, found, after = words.read_text("utf-8").partition("<source>Select All</source>")
    after = after.replace('<translation type="unfinished">', "<translation>Alles wählen", 1)
    words.write_text(before + found + after, "utf-8")
    subprocess.run([tools / "pyside6-lrelease", words], check=True)
    installed = install_translations(QLocale("de_AT"), tmp_path)
    shown = tr("Select All")
    remove_translations(installed)
    assert shown == "Alles wählen"


def test_options_follow_the_document_in_front_and_outlast_undo(user, beam):
    dock = user.window.properties
    dock.tabs.setCurrentWidget(dock.options)
    name = next(name for name, row in dock.options.rows.items() if row.title.text() == "Saw kerf")
    user.session.document.set(LAP, {"Depth": 44})
    user.type(dock.options.rows[name].editor, "9")
    user.press(Qt.Key_Z)
    assert user.session.document.node(LAP)["Depth"] == 30
    assert dock.options.rows[name].editor.text() == "9"
    user.window.files.new("btlx")
    assert dock.options.rows[name].editor.text() == ""
    user.window.tabs.turn(1)
    assert dock.options.rows[name].editor.text() == "9"
