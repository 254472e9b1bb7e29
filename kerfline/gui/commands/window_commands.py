"""The commands that move about the window, and that choose its look."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QWidget

from kerfline.gui.commands.command import Command, Key
from kerfline.gui.commands.shortcut_list import ShortcutList
from kerfline.gui.panels.dock import Dock
from kerfline.gui.panels.node_table import NodeTable
from kerfline.gui.widgets.text import tr

if TYPE_CHECKING:
    from kerfline.gui.app.window import MainWindow

THEMING = "theme-system theme-light theme-dark"


def window_commands(window: "MainWindow") -> list[Command]:
    def working() -> "MainWindow | None":
        return window if window.session else None

    def command(name: str, title: str, run: Callable[["MainWindow"], object], keys: Key | str) -> Command:
        return Command(name, title, working, run, keys)

    def theme(name: str, title: str) -> Command:
        def chosen(it: "MainWindow") -> bool:
            return it.settings.theme == name

        return Command(f"theme-{name}", title, lambda: window, lambda it: it.set_theme(name), checked=chosen)

    return [
        command("find", tr("&Filter the Tree"), _find, "Ctrl+F"),
        command("edit-fields", tr("&Edit the Fields"), lambda it: it.properties.focus_first(), "Ctrl+Return"),
        command("show-table", tr("Show in T&able"), lambda it: _enter(it.table), "Ctrl+T"),
        command("sort", tr("S&ort by This Column"), _sort, "Ctrl+Shift+T"),
        command("show-source", tr("Show &Source"), lambda it: _enter(it.source), "Ctrl+U"),
        command("next-panel", tr("&Next Panel"), partial(_cycle, step=1), "F6"),
        command("previous-panel", tr("&Previous Panel"), partial(_cycle, step=-1), "Shift+F6"),
        command("next-tab", tr("Next &Document"), lambda it: it.tabs.turn(1), Key.NextChild),
        command("previous-tab", tr("Previous Do&cument"), lambda it: it.tabs.turn(-1), "Ctrl+Shift+Tab"),
        Command("reset-layout", tr("Reset &Layout"), lambda: window, lambda it: it.reset_layout()),
        Command(
            "shortcuts", tr("&Keyboard Shortcuts"), lambda: window, lambda it: ShortcutList(it).show(), "F1"
        ),
        theme("system", tr("As the &System")),
        theme("light", tr("&Light")),
        theme("dark", tr("&Dark")),
    ]


def _find(window: "MainWindow") -> None:
    _enter(window.tree)
    window.tree.filter.text.setFocus()
    window.tree.filter.text.selectAll()


def _sort(window: "MainWindow") -> None:
    focus = QApplication.focusWidget()
    (focus if isinstance(focus, NodeTable) else window.table.table).sort_by_cursor()


def _enter(panel: QWidget) -> None:
    if isinstance(panel, Dock):
        panel.show()
        panel.raise_()
        panel = panel.widget()
    inside = (each for each in panel.findChildren(QWidget) if _takes_keys(each))
    target = panel.focusProxy() or (panel if _takes_keys(panel) else next(inside, panel))
    target.setFocus(Qt.FocusReason.TabFocusReason)


def _takes_keys(widget: QWidget) -> bool:
    return widget.isVisible() and widget.isEnabled() and bool(widget.focusPolicy() & Qt.FocusPolicy.TabFocus)


def _cycle(window: "MainWindow", step: int) -> None:
    shown: list[QWidget] = [dock for dock in window.docks if not dock.isHidden()]
    panels = [*shown[:1], window.tabs.view or window.tabs, *shown[1:]]
    focus = QApplication.focusWidget()
    holding = (at for at, each in enumerate(panels) if focus and (each is focus or each.isAncestorOf(focus)))
    _enter(panels[(next(holding, -1 if step > 0 else 0) + step) % len(panels)])
