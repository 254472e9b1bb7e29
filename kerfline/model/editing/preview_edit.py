"""Trying values out, as while a field is dragged."""

from collections.abc import Callable
from typing import TypeVar

from kerfline.model.document import Document

Result = TypeVar("Result")


class PreviewEdit:
    """Each attempt replaces the one before, so the history holds one step for them all.

    To keep the last attempt, just let go of the preview.
    """

    def __init__(self, document: Document) -> None:
        self._document = document
        self._start = self._last = document.state
        self._attempting = False

    @property
    def overtaken(self) -> bool:
        """Whether something else has changed the document since the last attempt."""
        return not self._attempting and self._document.reading is not self._last.reading

    def attempt(self, edit: Callable[[], Result]) -> Result:
        """If `edit` raises, the attempt before it stands."""
        document = self._document
        if self.overtaken:
            self._start = self._last = document.state
        self._attempting = True
        try:
            document.restore(self._start, quietly=True)
            result = edit()
            if document.reading is self._start.reading:
                document.restore(self._start)
            self._last = document.state
            return result
        except BaseException:
            document.restore(self._last, quietly=True)
            raise
        finally:
            self._attempting = False

    def cancel(self) -> None:
        """Leaves text and history as they were before the preview."""
        self.attempt(lambda: None)
