"""The Help menu."""

from PySide6.QtWidgets import QMenuBar, QMessageBox, QWidget

from kerfline import __version__
from kerfline.gui.commands.command import Command, always
from kerfline.gui.commands.shortcut_list import ShortcutList
from kerfline.gui.documents.welcome import purpose
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import tell


def help_commands(parent: QWidget, bar: QMenuBar) -> list[Command]:
    return [
        Command(
            "shortcuts", tr("&Keyboard Shortcuts"), always, lambda _: ShortcutList(bar, parent).show(), "F1"
        ),
        Command("about", tr("&About Kerfline"), always, lambda _: _about(parent)),
    ]


def _about(parent: QWidget) -> None:
    tell(parent, f"Kerfline {__version__}\n\n{purpose()}", QMessageBox.Icon.Information)
