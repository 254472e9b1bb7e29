"""File > Code Page: how files that are not Unicode are read."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from kerfline.gui.commands.command import Command, always
from kerfline.gui.commands.files import Files
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import refuse, tell
from kerfline.gui.worker import Task, Worker
from kerfline.io.files import open_document
from kerfline.io.text import code_pages
from kerfline.model.document import Document


def code_page_commands(
    parent: QWidget,
    tabs: Tabs,
    files: Files,
    reader: Worker,
    commit: Callable[[], bool],
    refresh_menus: Callable[[], None],
) -> list[Command]:
    titles = {
        None: tr("&Detect"),
        "cp1252": tr("&Western (Windows-1252)"),
        "cp1250": tr("&Central European (Windows-1250)"),
        "cp1257": tr("&Baltic (Windows-1257)"),
        "cp1251": tr("C&yrillic (Windows-1251)"),
        "cp1253": tr("&Greek (Windows-1253)"),
        "cp1254": tr("&Turkish (Windows-1254)"),
        "cp932": tr("&Japanese (Shift-JIS)"),
        "gbk": tr("C&hinese, Simplified (GBK)"),
        "cp950": tr("Ch&inese, Traditional (Big5)"),
        "cp949": tr("&Korean (Windows-949)"),
    }

    def choose(name: str | None) -> None:
        """The document in front is read again, since it is what the user wants put right."""
        view = tabs.view
        path = view.session.document.path if view else None
        if view and path and (not commit() or view.session.document.modified):
            tell(
                parent,
                tr("Save or undo the changes to {} first: it is read again.").format(view.session.name),
            )
        else:
            code_pages.choose(name)
            if view and path:

                def show(document: Document) -> None:
                    old = view.session.document if view in tabs.views else None
                    if old and not old.modified and old.reading.text != document.reading.text:
                        files.close(view)
                        files.add(document)

                title = tr("Reading {}").format(path.name)
                reader.start(Task(title, lambda _: open_document(path), show, partial(refuse, parent)))
        refresh_menus()

    def command(name: str | None, title: str) -> Command:
        return Command(
            f"code-page-{name or 'detect'}",
            title,
            always,
            lambda _: choose(name),
            checked=lambda _: code_pages.chosen() == name,
        )

    return [command(name, title) for name, title in titles.items()]
