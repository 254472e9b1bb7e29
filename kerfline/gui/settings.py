"""What is remembered between runs."""

from collections.abc import Set
from pathlib import Path

from PySide6.QtCore import QByteArray, QObject, QSettings, Signal
from PySide6.QtWidgets import QDockWidget, QMainWindow

from kerfline.model.sheet.paper import PAPERS
from kerfline.model.sheet.print_setup import PrintSetup

VERSION = 1
THEMES = ("system", "light", "dark")
LANGUAGES = ("system", "en", "de")
_RECENT_FILES = 8
# Not the header: its title and drawing number are those of one job.
_PAGE_SETUP = ("paper", "frame", "mapping", "logo")


class Settings(QObject):
    recent_changed = Signal()
    structure_switched = Signal()
    """`show_structure` changed."""

    def __init__(self, store: QSettings, state: Path | None = None, data: Path | None = None) -> None:
        super().__init__()
        self.state = state
        """The folder for journals and the log. Without one, edits are not journaled."""
        self.tool_library = data and data / "tools.toml"
        """In the folder of the user's own data. Without that, there is no library."""
        self._store = store
        if str(store.value("version")) != str(VERSION):
            store.clear()
            store.setValue("version", VERSION)

    @property
    def recent(self) -> list[Path]:
        stored = self._store.value("recent") or []
        # An INI file gives a list of one back as a string.
        return [Path(each) for each in (stored if isinstance(stored, list) else [str(stored)])]

    @property
    def folder(self) -> Path:
        return next((path.parent for path in self.recent), Path.cwd())

    @property
    def theme(self) -> str:
        return next((each for each in THEMES if each == self._store.value("theme")), THEMES[0])

    @theme.setter
    def theme(self, name: str) -> None:
        self._store.setValue("theme", name)

    @property
    def language(self) -> str:
        return next((each for each in LANGUAGES if each == self._store.value("language")), LANGUAGES[0])

    @language.setter
    def language(self, code: str) -> None:
        self._store.setValue("language", code)

    @property
    def show_structure(self) -> bool:
        """Whether the panels show the file's own elements and names, and not just the job."""
        return str(self._store.value("show-structure")).lower() == "true"

    @show_structure.setter
    def show_structure(self, shown: bool) -> None:
        if shown != self.show_structure:
            self._store.setValue("show-structure", shown)
            self.structure_switched.emit()

    @property
    def open_folds(self) -> set[str]:
        """The folded groups of forms that the user has opened."""
        return set(filter(None, str(self._store.value("open-folds") or "").split("|")))

    @open_folds.setter
    def open_folds(self, groups: Set[str]) -> None:
        self._store.setValue("open-folds", "|".join(sorted(groups)))

    @property
    def page_setup(self) -> PrintSetup:
        """What the shop drawings and setup sheets of a document start with."""
        paper, *names = (str(self._store.value(f"page-setup/{part}") or "") for part in _PAGE_SETUP)
        frame, mapping, logo = (Path(name) if name else None for name in names)
        return PrintSetup(
            paper=paper if paper in PAPERS else None, frame=frame, mapping=frame and mapping, logo=logo
        )

    def remember_page_setup(self, setup: PrintSetup, parts: Set[str]) -> None:
        for part in parts & set(_PAGE_SETUP):
            self._store.setValue(f"page-setup/{part}", str(getattr(setup, part) or ""))

    def remember(self, path: Path) -> None:
        paths = dict.fromkeys([path.absolute(), *self.recent])
        self._store.setValue("recent", [str(each) for each in paths][:_RECENT_FILES])
        self.recent_changed.emit()

    def save_layout(self, window: QMainWindow) -> None:
        self._store.setValue("geometry", window.saveGeometry())
        self._store.setValue("docks", window.saveState(VERSION))
        self._store.sync()

    def restore_layout(self, window: QMainWindow) -> None:
        geometry, docks = self._store.value("geometry"), self._store.value("docks")
        if isinstance(geometry, QByteArray) and isinstance(docks, QByteArray):
            window.restoreGeometry(geometry)
            # Qt would squeeze a panel that the layout does not know in beside the others.
            names = (dock.objectName().encode("utf-16-be") for dock in window.findChildren(QDockWidget))
            if all(map(docks.contains, names)):
                window.restoreState(docks, VERSION)
