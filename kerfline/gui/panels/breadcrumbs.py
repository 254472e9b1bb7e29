"""The way from the project down to the selection, with a link for each step."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from kerfline.gui.documents.session import Session
from kerfline.gui.text import node_title, tr
from kerfline.gui.widgets.style import ACCENT

_LONGEST = 48


class Breadcrumbs(QLabel):
    def __init__(self) -> None:
        super().__init__(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.setAccessibleName(tr("Where the selection is"))
        self.setTextInteractionFlags(
            Qt.TextInteractionFlag.LinksAccessibleByMouse | Qt.TextInteractionFlag.LinksAccessibleByKeyboard
        )
        self.paths: list[str] = []
        self._session: Session | None = None
        self.linkActivated.connect(self._go_up)

    def show_selection(self, session: Session | None) -> None:
        self._session, self.paths = session, []
        links = []
        if session and session.current and len(session.selection) == 1:
            content = session.document.content
            self.paths = session.way_to(session.current)
            if self.paths[-1] == session.current:
                self.paths.pop()
            for step, path in enumerate(self.paths):
                title = escape(" ".join(node_title(content, path).split())[:_LONGEST])
                links.append(f'<a href="{step}" style="color: {ACCENT}; text-decoration: none">{title}</a>')
        self.setText(" › ".join(links))
        self.setVisible(bool(links))

    def _go_up(self, link: str) -> None:
        if self._session:
            step = int(link)
            self._session.select(self.paths[step], route=tuple(self.paths[:step]))
