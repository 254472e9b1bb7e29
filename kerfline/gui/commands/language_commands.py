"""The choice of the window's language."""

from PySide6.QtWidgets import QWidget

from kerfline.gui.commands.command import Command, always
from kerfline.gui.settings import Settings
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import Icon, tell

# In both languages, as whoever has just chosen one may not read the other.
_NEXT_START = (
    "The language changes when you next start Kerfline.\n\n"
    "Die Sprache wechselt beim nächsten Start von Kerfline."
)


def language_commands(parent: QWidget, settings: Settings) -> list[Command]:
    def choose(code: str) -> None:
        if code != settings.language:
            settings.language = code
            tell(parent, _NEXT_START, Icon.Information)

    titles = {
        "system": tr("As the &System"),
        "en": "&English",
        "de": tr("&Deutsch (model-translated)"),
    }

    def command(code: str) -> Command:
        return Command(
            f"language-{code}",
            titles[code],
            always,
            lambda _: choose(code),
            checked=lambda _: settings.language == code,
        )

    return [command(code) for code in titles]
