"""File > Page Setup: the paper, frame, title block and logo of shop drawings and setup sheets."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog

from kerfline.gui.commands import Command
from kerfline.gui.session import Session
from kerfline.gui.text import tell, tr
from kerfline.model.errors import KerflineError
from kerfline.model.sheet.paper import PAPERS

if TYPE_CHECKING:
    from kerfline.gui.window import MainWindow

PAGE_SETUP = f"{' '.join(PAPERS)} | frame mapping | header logo"


def page_setup_commands(window: "MainWindow") -> list[Command]:
    def drawn() -> Session | None:
        """A header has these above its own sheet."""
        session = window.session
        return session if session and session.has_paperwork else None

    def framed(wanted: bool) -> Session | None:
        """A customer's frame brings its own paper."""
        return session if (session := drawn()) and bool(session.setup.frame) == wanted else None

    def paper(name: str) -> Command:
        def run(it: Session) -> None:
            it.set_setup(replace(it.setup, paper=name))
            window.menus.refresh()

        return Command(name, name, partial(framed, False), run, checked=lambda it: _paper(it) == name)

    def file(part: str, title: str, kinds: str, subject: Callable[[], Session | None] = drawn) -> Command:
        run = partial(_switch, window, part, title, kinds)
        return Command(part, title, subject, run, checked=lambda it: getattr(it.setup, part) is not None)

    return [
        *map(paper, PAPERS),
        file("frame", tr("Customer's &Frame…"), tr("Frames") + " (*.svg *.SVG *.dxf *.DXF)"),
        file("mapping", tr("Frame's &Mapping…"), "TOML (*.toml)", partial(framed, True)),
        file("header", tr("Title Block from &Header…"), tr("Drawing headers") + " (*.xml)"),
        file("logo", tr("&Logo…"), tr("Pictures") + " (*.png *.jpg *.jpeg *.svg)"),
    ]


def _paper(session: Session) -> str | None:
    """`None` while a header file decides."""
    return session.setup.paper or (None if session.setup.header else "A3")


def _switch(window: "MainWindow", part: str, title: str, kinds: str, session: Session) -> None:
    """Asks for the file of that part of the setup, or gives up the one that it has."""
    setup, path = session.setup, None
    if getattr(setup, part) is None:
        path = _ask(window, part, title.replace("&", "").rstrip("…"), kinds)
    if part == "frame":
        setup = replace(setup, mapping=None)
    session.set_setup(replace(setup, **{part: path}))  # type: ignore[arg-type]
    window.menus.refresh()


def _ask(window: "MainWindow", part: str, title: str, kinds: str) -> Path | None:
    from kerfline.io.frames import open_frame
    from kerfline.io.frames.logo import load_logo
    from kerfline.io.mapping import open_mapping
    from kerfline.io.paperwork import open_header

    filters = f"{kinds};;{tr('All files')} (*)"
    name, _ = QFileDialog.getOpenFileName(window, title, str(window.settings.folder), filters)
    if not name:
        return None
    loaders = {"frame": open_frame, "mapping": open_mapping, "header": open_header, "logo": load_logo}
    try:
        loaders[part](Path(name))
    except KerflineError as refusal:
        tell(window, str(refusal))
        return None
    return Path(name)
