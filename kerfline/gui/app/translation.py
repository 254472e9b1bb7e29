"""Loads the words of the user's language, where there are any."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from kerfline.resources import FOLDER


def install_translations(locale: QLocale, folder: Path = FOLDER / "translations") -> list[QTranslator]:
    """Qt's own buttons follow only if ours do, so that no dialog mixes two languages."""
    installed = []
    for name, place in ("kerfline", str(folder)), ("qtbase", _qt_folder()):
        translator = QTranslator(QCoreApplication.instance())
        if not translator.load(locale, name, "_", place):
            break
        QCoreApplication.installTranslator(translator)
        installed.append(translator)
    return installed


def _qt_folder() -> str:
    return QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
