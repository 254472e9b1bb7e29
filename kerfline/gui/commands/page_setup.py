"""File > Page Setup: the paper, frame, title block and logo of shop drawings and setup sheets."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from kerfline.gui.commands.command import Command
from kerfline.gui.documents.session import Session
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.settings import Settings
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import FRAMES, PICTURES, choose_readable
from kerfline.model.sheet.paper import PAPERS


def page_setup_commands(
    parent: QWidget, tabs: Tabs, settings: Settings, refresh_menus: Callable[[], None]
) -> list[Command]:
    page_setup = _PageSetup(parent, settings, refresh_menus)

    def drawn() -> Session | None:
        """A header has these above its own sheet."""
        session = tabs.session
        return session if session and session.has_paperwork else None

    def framed(wanted: bool) -> Session | None:
        """A customer's frame brings its own paper."""
        return session if (session := drawn()) and bool(session.setup.frame) == wanted else None

    def paper(name: str) -> Command:
        def run(it: Session) -> None:
            page_setup.choose(it, paper=name)

        return Command(name, name, partial(framed, False), run, checked=lambda it: _paper(it) == name)

    def file(part: str, title: str, kinds: str, subject: Callable[[], Session | None] = drawn) -> Command:
        run = partial(page_setup.switch, part, title, kinds)
        return Command(part, title, subject, run, checked=lambda it: getattr(it.setup, part) is not None)

    return [
        *map(paper, PAPERS),
        file("frame", tr("Customer's &Frame…"), f"{tr('Frames')} ({FRAMES})"),
        file("mapping", tr("Frame's &Mapping…"), "TOML (*.toml)", partial(framed, True)),
        file("header", tr("Title Block from &Header…"), tr("Drawing headers") + " (*.xml)"),
        file("logo", tr("&Logo…"), f"{tr('Pictures')} ({PICTURES})"),
    ]


def _paper(session: Session) -> str | None:
    """`None` while a header file decides."""
    return session.setup.paper or (None if session.setup.header else "A3")


class _PageSetup:
    def __init__(self, parent: QWidget, settings: Settings, refresh_menus: Callable[[], None]) -> None:
        self._parent, self._settings, self._refresh_menus = parent, settings, refresh_menus

    def switch(self, part: str, title: str, kinds: str, session: Session) -> None:
        """Asks for the file of that part of the setup, or gives up the one that it has."""
        path = None
        if getattr(session.setup, part) is None:
            title = title.replace("&", "").rstrip("…")
            path = choose_readable(self._parent, title, self._settings.folder, kinds, partial(_load, part))
            if path is None:
                self._refresh_menus()  # Qt has ticked the entry.
                return
        if part == "header" and path:
            session.set_setup(replace(session.setup, paper=None))  # Its format decides.
        self.choose(session, **{part: path}, **({"mapping": None} if part == "frame" else {}))

    def choose(self, session: Session, **parts: Any) -> None:
        session.set_setup(replace(session.setup, **parts))
        # A mapping is of use only with its frame, which another document may have changed.
        framing = ("frame", "mapping") if "mapping" in parts else ()
        self._settings.remember_page_setup(session.setup, {*parts, *framing})
        self._refresh_menus()


def _load(part: str, path: Path) -> object:
    from kerfline.io.sheets.paperwork import open_header
    from kerfline.io.title_block.logo import load_logo
    from kerfline.io.title_block.mapping import open_mapping
    from kerfline.io.title_block.reading import open_frame

    loaders = {"frame": open_frame, "mapping": open_mapping, "header": open_header, "logo": load_logo}
    return loaders[part](path)
