"""The choice of whom an edit of a shared node is for."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from kerfline.gui.documents.session import Session
from kerfline.gui.text import tr


class ScopeBox(QComboBox):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Whom a change is for"))
        # A click that took the focus would hand in a typed value before the choice is made.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._subject: object = None

    @property
    def owner(self) -> str | None:
        """The one owner that is meant; `None` for all of them."""
        return self.currentData() or None

    def show_node(self, session: Session | None, path: str) -> None:
        """The user's choice stands while the node, its owners and the way to it are the same."""
        sharing = session.document.content.sharing(path) if session else None
        self.setVisible(sharing is not None)
        subject = (session, path, session.route, sharing) if session and sharing else None
        if subject == self._subject:
            return
        self._subject = subject
        self.clear()
        if session is None or sharing is None:
            return
        self.addItem(tr("Change for all {} {}").format(len(sharing.owners), sharing.noun), "")
        passed = [each for each in session.route if each in sharing.owners][-1:]
        for owner in passed or sharing.owners:
            self.addItem(
                tr("Change only for {} ({})").format(session.document.nodes[owner].label, owner), owner
            )
        self.setCurrentIndex(1 if passed and sharing.separate else 0)
