"""Loads the words of the user's language, where there are any."""

from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from kerfline.gui.phrase_book import PhraseBook
from kerfline.gui.text import use_phrase_book
from kerfline.resources import FOLDER

TRANSLATIONS = FOLDER / "translations"
MODEL = "model"
"""The catalogue's context for the model's texts. The window's own are in the empty one."""


def locale_of(language: str) -> QLocale:
    """`language` is one of the settings' `LANGUAGES`."""
    return QLocale.system() if language == "system" else QLocale(language)


def install_translations(locale: QLocale, folder: Path = TRANSLATIONS) -> list[QTranslator]:
    """Qt's own buttons follow only if ours do, so that no dialog mixes two languages."""
    # Qt would go on to a German that the user lists after English, as there is no English catalogue.
    wanted = (QLocale(each).name().partition("_")[0] for each in locale.uiLanguages())
    code = next((each for each in wanted if each == "en" or (folder / f"kerfline_{each}.qm").exists()), "en")
    if code == "en":
        return []
    installed = []
    for name, place in ("kerfline", str(folder)), ("qtbase", _qt_folder()):
        translator = QTranslator(QCoreApplication.instance())
        if not translator.load(f"{name}_{code}", place):
            break
        QCoreApplication.installTranslator(translator)
        installed.append(translator)
    catalogue = folder / f"kerfline_{code}.ts"
    if installed and catalogue.exists():
        use_phrase_book(cache(partial(read_phrase_book, catalogue)))
    return installed


def remove_translations(installed: Sequence[QTranslator]) -> None:
    for translator in installed:
        QCoreApplication.removeTranslator(translator)
    use_phrase_book(None)


def read_phrase_book(path: Path) -> PhraseBook:
    """From the .ts file, because Qt cannot list the templates of a compiled one."""
    return PhraseBook(read_catalogue(path).get(MODEL, {}))


def read_catalogue(path: Path) -> dict[str, dict[str, str]]:
    """The translations of a .ts file, by context and source."""
    from lxml import etree

    return {
        context.findtext("name") or "": {
            message.findtext("source") or "": translation
            for message in context.iter("message")
            if (translation := message.findtext("translation"))
        }
        for context in etree.parse(path).iter("context")
    }


def _qt_folder() -> str:
    return QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
