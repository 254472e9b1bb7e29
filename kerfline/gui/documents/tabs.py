"""The middle of the window: a tab for each open document, or the welcome page."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, Signal
from PySide6.QtWidgets import QStackedWidget, QTabWidget, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.view import View
from kerfline.gui.sheets.sheet_tab import SheetTab
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.widgets.text import tooltip, without_mnemonic

_VIEWS: dict[str, Callable[[Session], View]] = {"iso13399-72": SheetTab}
"""By format. The others are seen in 3D."""


class Tabs(QStackedWidget):
    switched = Signal()
    changed = Signal()
    """Something about one of the sessions."""
    removed = Signal()
    menu_requested = Signal(QPoint)
    close_requested = Signal(object)

    def __init__(self, welcome: QWidget) -> None:
        super().__init__()
        self.views: list[View] = []
        self._tabs = QTabWidget(documentMode=True, tabsClosable=True, movable=True)
        self._tabs.tabBar().setDrawBase(False)
        self.addWidget(welcome)
        self.addWidget(self._tabs)
        self._tabs.currentChanged.connect(self._on_switch)
        self._tabs.tabCloseRequested.connect(self._on_close_request)

    @property
    def view(self) -> View | None:
        widget = self._tabs.currentWidget()
        return widget if isinstance(widget, View) else None

    def add(self, session: Session) -> None:
        view = _VIEWS.get(session.document.format, SceneView)(session)
        self.views.append(view)
        session.changed.connect(self._on_change)
        session.selected.connect(self.changed)
        session.presenter.asked.connect(self.changed)
        if isinstance(view, SceneView):
            view.menu_requested.connect(self.menu_requested)
        self._tabs.addTab(view, "")
        self.bring_forward(view)
        self._on_change()

    def bring_forward(self, view: View) -> None:
        self._tabs.setCurrentWidget(view)

    def turn(self, step: int) -> None:
        self._tabs.setCurrentIndex((self._tabs.currentIndex() + step) % self._tabs.count())

    def remove(self, view: View) -> None:
        self.views.remove(view)
        self._tabs.removeTab(self._tabs.indexOf(view))
        view.session.close()
        view.release()
        view.deleteLater()
        view.session.deleteLater()
        self.removed.emit()

    def _on_switch(self) -> None:
        self.setCurrentIndex(1 if self.view else 0)
        self.switched.emit()

    def _on_close_request(self, index: int) -> None:
        self.close_requested.emit(self._tabs.widget(index))

    def _on_change(self) -> None:
        for view in self.views:
            index, document = self._tabs.indexOf(view), view.session.document
            self._tabs.setTabText(index, without_mnemonic(view.session.name) + " •" * document.modified)
            self._tabs.setTabToolTip(index, tooltip(str(document.path or "")))
        self.changed.emit()
