"""What a tab holds."""

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QWidget

from kerfline.gui.documents.session import Session


class View(QWidget):
    """The picture of one session's document."""

    menu_requested = Signal(QPoint)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session

    def fit(self) -> None:
        """Brings the whole into view."""

    def may_close(self) -> bool:
        """Asks about unsaved work that is not the document's."""
        return True

    def release(self) -> None:
        """Gives back what the view holds outside Qt. It draws nothing afterwards."""
