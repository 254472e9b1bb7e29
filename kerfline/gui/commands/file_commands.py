"""The File menu. Its submenus are in exports.py, page_setup.py and code_page.py."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from kerfline.gui.commands.command import Command, Key, always
from kerfline.gui.commands.files import Files
from kerfline.gui.documents.session import Session
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.panels.compare_dock import CompareDock
from kerfline.gui.settings import Settings
from kerfline.gui.text import tr


def file_commands(tabs: Tabs, files: Files, close_window: Callable[[], object]) -> list[Command]:
    def session() -> Session | None:
        return tabs.session

    def printable() -> Session | None:
        it = tabs.session
        return it if it and (it.has_paperwork or it.document.content.sheets()) else None

    return [
        Command("open", tr("&Open…"), lambda: files, lambda it: it.choose_and_open(), Key.Open, "open"),
        Command("save", tr("&Save"), session, files.save, Key.Save, "save"),
        Command("save-as", tr("Save &As…"), session, lambda it: files.save(it, ask=True), "Ctrl+Shift+S"),
        Command("print", tr("&Print…"), printable, files.print, Key.Print, "print"),
        Command("preview", tr("Print Pre&view…"), printable, lambda it: files.print(it, "preview")),
        Command("pdf", tr("Sheets as P&DF or SVG…"), printable, lambda it: files.print(it, "file")),
        Command("close", tr("&Close"), lambda: tabs.view, files.close, "Ctrl+W"),
        Command("quit", tr("&Quit"), always, lambda _: close_window(), "Ctrl+Q"),
    ]


def compare_commands(
    parent: QWidget, tabs: Tabs, dock: CompareDock, settings: Settings, commit: Callable[[], bool]
) -> list[Command]:
    def saved() -> Session | None:
        return tabs.session if tabs.session and tabs.session.document.path else None

    def with_saved(session: Session) -> None:
        if commit():
            dock.start(session, None)

    def with_other(session: Session) -> None:
        folder = session.document.path.parent if session.document.path else settings.folder
        if commit():
            name, _ = QFileDialog.getOpenFileName(parent, tr("Compare with an Older Revision"), str(folder))
            if name:
                dock.start(session, Path(name))

    return [
        Command("compare-saved", tr("Compare with Saved Fi&le"), saved, with_saved, "Ctrl+K"),
        Command("compare", tr("Co&mpare with…"), lambda: tabs.session, with_other, "Ctrl+Shift+K"),
    ]
