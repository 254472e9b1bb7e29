"""Gives the view the room of an empty Findings panel, and takes it back when there is something to read."""

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QApplication, QDockWidget, QMainWindow, QVBoxLayout, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.panels.dock import Dock, resize_dock
from kerfline.gui.panels.findings_dock import FindingsDock

_RETRY_MS = 100
_UNLIMITED = 2**24 - 1


class FindingsCollapse(QObject):
    """Only the row of tabs stays. Docks that share tabs share a height, so all of them are collapsed.

    An edit never collapses the panel, or one that makes and mends a fault would pump the view up and down.
    """

    def __init__(self, window: QMainWindow, findings: FindingsDock, tabs: Tabs) -> None:
        super().__init__(window)
        self._window, self._findings, self._tabs = window, findings, tabs
        self._least_heights: dict[QDockWidget, int] = {}
        """Of the contents of those that are collapsed."""
        self._height = 0
        self._in_front = False
        self._settled: Session | None = None
        """The session whose first findings have arrived."""
        self._may_collapse = True
        self._later = QTimer(self, singleShot=True)
        self._later.timeout.connect(self._adjust)
        findings.visibilityChanged.connect(self._on_visibility_change)
        findings.refreshed.connect(lambda: self._later.start(0))
        for dock in window.findChildren(Dock):
            dock.dockLocationChanged.connect(self.reset)

    @property
    def collapsed(self) -> bool:
        return bool(self._least_heights)

    def reset(self) -> None:
        """Gives the docks their height for now, as a layout that is stored or changed must have it."""
        self._expand()
        self._may_collapse = True
        self._later.start(0)

    def _on_visibility_change(self, in_front: bool) -> None:
        if in_front != self._in_front:
            self._in_front = in_front
            self._may_collapse = True
            self._later.start(0)

    def _adjust(self) -> None:
        session = self._tabs.session
        if QApplication.mouseButtons():
            self._later.start(_RETRY_MS)
            return
        if self.collapsed and not self._in_front:
            self._expand()
            for dock in self._docks_beside():
                if not dock.visibleRegion().isEmpty():
                    dock.make_room()
        editing = session is not None and session is self._settled
        if session and not editing and session.checking and not session.findings:
            return
        self._settled = session
        if session and (session.findings or session.fault or session.unchecked):
            if self.collapsed and editing and self._tabs.view:
                with self._tabs.view.held_still():
                    self._expand()
            self._expand()
        elif self._in_front and (self._may_collapse or not editing):
            self._collapse()
        self._may_collapse = False

    def _collapse(self) -> None:
        window, findings = self._window, self._findings
        docks, area = [findings, *window.tabifiedDockWidgets(findings)], window.dockWidgetArea(findings)
        level = area in (Qt.DockWidgetArea.BottomDockWidgetArea, Qt.DockWidgetArea.TopDockWidgetArea)
        beside = self._docks_beside()
        if self.collapsed or not level or any(each.isVisible() and each not in docks for each in beside):
            return
        self._height = findings.height()
        # Those that are closed too, since opening one must not stretch an empty panel.
        for dock in beside:
            self._least_heights[dock] = dock.widget().minimumHeight()
            dock.widget().setFixedHeight(1)  # Qt takes a dock of no height for hidden.
            dock.setTitleBarWidget(_no_title())
        self._lay_out()

    def _docks_beside(self) -> list[Dock]:
        """All on the same side of the window as the findings."""
        area = self._window.dockWidgetArea
        return [each for each in self._window.findChildren(Dock) if area(each) == area(self._findings)]

    def _expand(self) -> None:
        if not self.collapsed:
            return
        collapsed, self._least_heights = self._least_heights, {}
        for dock, least in collapsed.items():
            dock.widget().setMaximumHeight(_UNLIMITED)
            dock.widget().setMinimumHeight(least)
            dock.titleBarWidget().deleteLater()
            dock.setTitleBarWidget(None)  # type: ignore[arg-type]
        self._lay_out()
        if shown := next((each for each in self._docks_beside() if not each.visibleRegion().isEmpty()), None):
            resize_dock(shown, self._height)

    def _lay_out(self) -> None:
        """At once, so that the view changes its size while it is held still."""
        for widget in (*self._window.findChildren(Dock), self._window):
            if layout := widget.layout():
                layout.invalidate()
                layout.activate()


def _no_title() -> QWidget:
    bar = QWidget()
    QVBoxLayout(bar).setContentsMargins(0, 0, 0, 0)
    return bar
