"""Makes the menu bar and the toolbar from the commands."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QToolBar

from kerfline.gui.commands.code_page import code_page_commands
from kerfline.gui.commands.command import SHOWING, STRUCTURE, TOOLBAR, Command, commands, menus
from kerfline.gui.commands.exports import EXPORTS, export_commands
from kerfline.gui.commands.measure_commands import measure_commands
from kerfline.gui.commands.page_setup import PAGE_SETUP, page_setup_commands
from kerfline.gui.commands.view_commands import COLOURINGS, SHADINGS, view_commands
from kerfline.gui.commands.window_commands import THEMING, window_commands
from kerfline.gui.documents.welcome import example_title
from kerfline.gui.panels.compare_dock import compare_commands
from kerfline.gui.widgets.style import icon
from kerfline.gui.widgets.text import tr, without_mnemonic
from kerfline.io.templates import TEMPLATES
from kerfline.resources import examples

if TYPE_CHECKING:
    from kerfline.gui.app.window import MainWindow


_SOURCES = (
    commands,
    compare_commands,
    export_commands,
    window_commands,
    view_commands,
    measure_commands,
    page_setup_commands,
)


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        pages = code_page_commands(window)
        self._commands = [*pages, *(command for source in _SOURCES for command in source(window))]
        self.actions = {command.id: self._action(command) for command in self._commands}
        self.recent = self._list("recent", tr("Open &Recent"))
        self.recent.aboutToShow.connect(self._fill_recent)
        shipped = self._list("examples", tr("Open &Example"))
        for name in examples():
            shipped.addAction(example_title(name), partial(window.files.open_example, name))
        new = self._list("new", tr("&New"))
        for format, template in TEMPLATES.items():
            new.addAction(tr(template.title), partial(window.files.new, format))
        self.catalogue = self._list("add", tr("&Add"))
        self.catalogue.aboutToShow.connect(lambda: window.edits.fill(self.catalogue))
        self._fill(self._list("export", tr("Expor&t")), EXPORTS)
        self._fill(self._list("page-setup", tr("Page Set&up")), PAGE_SETUP)
        self._fill(self._list("theme", tr("T&heme")), THEMING)
        self._fill(self._list("code-page", tr("Code Pa&ge")), " ".join(each.id for each in pages))
        self.context = QMenu(window)
        self._fill(self.context, f"{STRUCTURE} | {SHOWING} | fit-selection edit-fields show-source")
        self.view_context = QMenu(window)
        self._fill(self.view_context, f"fit-selection fit | {SHOWING} | catalogue duplicate delete")
        self._fill(self._list("shading", tr("Sha&ding")), SHADINGS)
        self._fill(self._list("colour-by", tr("&Colour by")), COLOURINGS)
        self._list("panels", tr("&Panels")).addActions([dock.toggleViewAction() for dock in window.docks])
        for title, entries in menus().items():
            self._fill(window.menuBar().addMenu(title), entries)
        toolbar = QToolBar(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        toolbar.setObjectName("Toolbar")
        window.addToolBar(toolbar)
        self._fill(toolbar, TOOLBAR)

    def refresh(self) -> None:
        for command in self._commands:
            action, subject = self.actions[command.id], command.subject()
            action.setEnabled(subject is not None)
            if command.checked:
                action.setChecked(subject is not None and command.checked(subject))
            if command.icon:
                action.setIcon(
                    icon("pause" if command.id == "play" and subject and subject.playing else command.icon)
                )
        self.actions["add"].setEnabled(bool(self._window.edits.catalogue))
        self.actions["page-setup"].setEnabled(self.actions["frame"].isEnabled())
        self.actions["recent"].setEnabled(bool(self._window.settings.recent))

    def _action(self, command: Command) -> QAction:
        action = QAction(command.title, self._window)
        action.setCheckable(command.checked is not None)
        keys = command.keys
        action.setShortcuts([QKeySequence(keys)] if isinstance(keys, str) else QKeySequence.keyBindings(keys))
        if keys:
            shown = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setToolTip(f"{action.toolTip()} ({shown})")
        action.triggered.connect(lambda: command.run(command.subject()))
        return action

    def _list(self, name: str, title: str) -> QMenu:
        menu = QMenu(title, self._window)
        self.actions[name] = menu.menuAction()
        return menu

    def _fill(self, holder: QMenu | QToolBar, entries: str) -> None:
        for entry in entries.split():
            if entry == "|":
                holder.addSeparator()
            else:
                holder.addAction(self.actions[entry])

    def _fill_recent(self) -> None:
        self.recent.clear()
        for path in self._window.settings.recent:
            self.recent.addAction(without_mnemonic(str(path)), partial(self._window.files.open, path))
