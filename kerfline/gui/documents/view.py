"""What a tab holds."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.widgets.selection_keys import give_selection_keys


class View(QWidget):
    """The picture of one session's document."""

    menu_requested = Signal(QPoint)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        give_selection_keys(self)

    def fit(self) -> None:
        """Brings the whole into view."""

    @contextmanager
    def held_still(self) -> Iterator[None]:
        """While it lasts, a change of the view's size leaves the picture where it is on the screen."""
        yield

    def may_close(self) -> bool:
        """Asks about unsaved work that is not the document's."""
        return True

    def release(self) -> None:
        """Gives back what the view holds outside Qt. It draws nothing afterwards."""
