"""The German window. No test here fails because an English text has no translation yet."""

import re
from collections import Counter
from string import Formatter

import pytest
from PySide6.QtCore import QLocale, QSettings, QTranslator
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDockWidget, QMenu, QMessageBox

from kerfline.gui.app.translation import (
    MODEL,
    TRANSLATIONS,
    install_translations,
    locale_of,
    read_catalogue,
    read_phrase_book,
    remove_translations,
)
from kerfline.gui.phrase_book import PLACEHOLDER, figures, placeholders_agree
from kerfline.gui.settings import Settings
from kerfline.gui.text import finding_text, node_title, translated
from kerfline.io.files import open_document
from tests.gui.driver import BEAM, LAP

GERMAN = TRANSLATIONS / "kerfline_de.ts"
CATALOGUE = read_catalogue(GERMAN)


@pytest.fixture
def german(qapp):
    installed = install_translations(locale_of("de"))
    yield
    remove_translations(installed)


def test_the_compiled_catalogue_matches_its_source(qapp):
    compiled = QTranslator()
    assert compiled.load(str(GERMAN.with_suffix(".qm")))
    for context, texts in CATALOGUE.items():
        assert {source: compiled.translate(context, source) for source in texts} == texts


def test_every_translation_keeps_its_placeholders_and_figures():
    def fields(text):
        return [each[1:] for each in Formatter().parse(text) if each[1] is not None]

    assert [each for each in CATALOGUE[""].items() if fields(each[0]) != fields(each[1])] == []
    assert [each for each in CATALOGUE[MODEL].items() if not placeholders_agree(*each)] == []
    for source, translation in (each for texts in CATALOGUE.values() for each in texts.items()):
        assert figures(PLACEHOLDER.sub("", source)) == figures(PLACEHOLDER.sub("", translation))


def test_each_sentence_puts_its_figures_where_its_translation_says():
    book, wrong = read_phrase_book(GERMAN), []
    for source, translation in CATALOGUE[MODEL].items():
        if source.count("{}") > 1 and source.endswith(".") and "{}{}" not in source:
            parts = [f"{101 * number}.5" for number in range(1, source.count("{}") + 1)]
            shown = book.translate(source.format(*parts))
            if sorted(parts, key=shown.index) != sorted(parts, key=translation.format(*parts).index):
                wrong.append(shown)
    assert wrong == []


@pytest.mark.parametrize(
    "pattern", ["samples/btlx/c*wall.btlx", "samples/iso14649/ufsc_STEP*", "cases/timber/*.btlx"]
)
def test_real_messages_keep_their_figures(german, shared, pattern):
    pairs = []
    for path in sorted(shared.glob(pattern))[:4]:
        document = open_document(path)
        pairs += [(each.message, finding_text(each, document.nodes)) for each in document.findings]
        pairs += [(document.content.title(at), node_title(document.content, at)) for at in document.nodes]
    assert any(english != shown for english, shown in pairs)
    assert [each for each in pairs if figures(each[0]) != figures(each[1])] == []


def test_english_loads_nothing_and_the_choice_is_remembered(user, tmp_path):
    assert install_translations(QLocale("en_GB")) == install_translations(QLocale("fi")) == []
    assert translated("Drilling") == "Drilling"
    user.window.menus.actions["language-de"].trigger()
    box = user.window.findChild(QMessageBox)
    assert "nächsten Start" in box.text()
    box.close()
    assert Settings(QSettings(str(tmp_path / "settings.ini"), QSettings.IniFormat)).language == "de"


def test_the_german_window(german, user, tmp_path):
    window, path = user.window, tmp_path / "beam.btlx"
    path.write_text(BEAM.replace("&lt;b&gt;Sill", "Wall"))
    user.open(path)
    user.session.select(LAP)
    user.settle()
    assert window.properties.title.text().startswith("Blatt 200 × 30 bei 200")
    assert node_title(user.session.document.content, "Part[1]") == "1 Wall"
    depth = user.rows["Depth"]
    assert depth.title.text() == "Tiefe"
    user.type(depth.editor, "tief")
    assert depth.refusal.text() == "Tiefe muss eine Zahl sein, nicht 'tief'"
    user.type(depth.editor, "45")
    assert "<Depth>45" in user.session.document.reading.text
    window.tree.filter.text.setText("blatt tiefe=45")
    nodes = list(user.session.document.nodes.values())
    assert [each.path for each in window.tree.filter.text.narrowed(user.session.document.content, nodes)] == [
        LAP
    ]

    # Keys and stored layouts do not depend on the language.
    assert window.menus.actions["sort"].shortcut().toString(QKeySequence.PortableText) == "Ctrl+Shift+T"
    assert window.findChild(QDockWidget, "PropertiesDock") is window.properties
    words = set(CATALOGUE[""].values())
    for menu in (window.menuBar(), *window.findChildren(QMenu)):
        titles = [each.text() for each in menu.actions() if each.text() in words]
        letters = Counter(letter.lower() for title in titles for letter in re.findall("&(.)", title))
        assert max(letters.values(), default=1) == 1, titles
