"""Everything that the menus and the toolbar offer, as data."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMessageBox

from kerfline import __version__
from kerfline.gui.documents.session import Session
from kerfline.gui.documents.welcome import purpose
from kerfline.gui.simulation.player import Player
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.widgets.dialogs import tell
from kerfline.gui.widgets.text import tr
from kerfline.model.editing.structure import Action
from kerfline.render.scene.camera import VIEWS

if TYPE_CHECKING:
    from kerfline.gui.app.window import MainWindow

Key = QKeySequence.StandardKey


@dataclass(frozen=True)
class Command:
    """`run` is given what `subject` returns. While that is `None`, the command is disabled."""

    id: str
    title: str
    subject: Callable[[], Any]
    run: Callable[[Any], object]
    keys: Key | str = ""
    icon: str = ""
    checked: Callable[[Any], bool] | None = None
    """Makes it a switch."""


def menus() -> dict[str, str]:
    """Each menu's entries: ids of commands or of lists, and | for a separator."""
    views = " ".join(VIEWS)
    return {
        tr("&File"): (
            "new open recent examples code-page | save save-as export | compare-saved compare | "
            "page-setup preview print | close quit"
        ),
        tr("&Edit"): f"undo redo | {STRUCTURE} | deselect",
        tr("&View"): f"fit fit-selection | {views} | {SHOWING} | {DISPLAY} | rebuild | panels",
        tr("&Measure"): (
            "measure-distance measure-angle measure-diameter | copy-measurements clear-measurements | explain"
        ),
        tr("&Simulate"): f"simulate play leave | {STEPPING} | slower faster | colour-map | gcode",
        tr("&Window"): (
            "find edit-fields | show-table sort show-source | next-panel previous-panel | "
            "next-tab previous-tab | theme reset-layout"
        ),
        tr("&Help"): "shortcuts about",
    }


TOOLBAR = (
    "open save | undo redo catalogue | fit fit-selection | iso top front right | "
    "section explode measure-distance | simulate | print"
)
STRUCTURE = "catalogue add duplicate delete | move-up move-down | copy paste"
SHOWING = "hide isolate ghost show-all"
DISPLAY = "section explode perspective shading colour-by"
STEPPING = "rewind step-back move-back move-next step-next wind"


def commands(window: "MainWindow") -> list[Command]:
    return [
        *_file_commands(window),
        *_edit_commands(window),
        *_structure_commands(window),
        *_camera_commands(window),
        *_simulate_commands(window),
    ]


def _file_commands(window: "MainWindow") -> list[Command]:
    files, tabs = window.files, window.tabs

    def session() -> Session | None:
        return window.session

    def printable() -> Session | None:
        it = window.session
        return it if it and (it.has_paperwork or it.document.content.sheets()) else None

    return [
        Command("open", tr("&Open…"), lambda: files, lambda it: it.choose_and_open(), Key.Open, "open"),
        Command("save", tr("&Save"), session, files.save, Key.Save, "save"),
        Command("save-as", tr("Save &As…"), session, lambda it: files.save(it, ask=True), "Ctrl+Shift+S"),
        Command("print", tr("&Print…"), printable, files.print, Key.Print, "print"),
        Command("preview", tr("Print Pre&view…"), printable, lambda it: files.print(it, "preview")),
        Command("pdf", tr("Sheets as P&DF or SVG…"), printable, lambda it: files.print(it, "file")),
        Command("close", tr("&Close"), lambda: tabs.view, files.close, "Ctrl+W"),
        Command("quit", tr("&Quit"), lambda: window, lambda it: it.close(), "Ctrl+Q"),
        Command("about", tr("&About Kerfline"), lambda: window, _about),
    ]


def _edit_commands(window: "MainWindow") -> list[Command]:
    def session_if(condition: Callable[[Session], object]) -> Callable[[], Session | None]:
        return lambda: window.session if window.session and condition(window.session) else None

    undoable = session_if(lambda it: it.document.history.undos)
    redoable = session_if(lambda it: it.document.history.redos)
    return [
        Command("undo", tr("&Undo"), undoable, Session.undo, Key.Undo, "undo"),
        Command("redo", tr("&Redo"), redoable, Session.redo, Key.Redo, "redo"),
        Command(
            "deselect", tr("Select &Nothing"), session_if(lambda it: it.selection), Session.select, "Esc"
        ),
        Command("rebuild", tr("Build &Again"), lambda: window.session, Session.rebuild, "F5"),
    ]


def _structure_commands(window: "MainWindow") -> list[Command]:
    edits = window.edits

    def extensible() -> Session | None:
        return window.session if edits.catalogue else None

    def command(action: Action, title: str, run: Callable[[Session], None], keys: Key | str) -> Command:
        return Command(action.replace(" ", "-"), title, partial(edits.session_for, action), run, keys)

    return [
        Command("catalogue", tr("Add from Catalo&gue…"), extensible, edits.browse, "Ctrl+Shift+A", "add"),
        command(Action.DUPLICATE, tr("Dup&licate"), edits.duplicate, "Ctrl+D"),
        command(Action.DELETE, tr("&Delete"), edits.delete, "Del"),
        command(Action.MOVE_UP, tr("&Move Up"), partial(edits.move, up=True), "Ctrl+Shift+Up"),
        command(Action.MOVE_DOWN, tr("Move Do&wn"), partial(edits.move, up=False), "Ctrl+Shift+Down"),
        command(Action.COPY, tr("&Copy"), edits.copy, Key.Copy),
        command(Action.PASTE, tr("&Paste"), edits.paste, Key.Paste),
    ]


def _camera_commands(window: "MainWindow") -> list[Command]:
    def scene() -> SceneView | None:
        return view if isinstance(view := window.tabs.view, SceneView) else None

    def selection() -> SceneView | None:
        return scene() if window.session and window.session.selection else None

    def standard_view(name: str, title: str, keys: str, icon: str = "") -> Command:
        return Command(name, title, scene, lambda it: it.look_from(*VIEWS[name]), keys, icon)

    return [
        Command("fit", tr("&Fit All"), lambda: window.tabs.view, lambda it: it.fit(), "Ctrl+0", "fit"),
        Command("fit-selection", tr("Fit &Selection"), selection, SceneView.fit_selection, "Ctrl+E", "zoom"),
        standard_view("iso", tr("&Isometric"), "Ctrl+7", "view-iso"),
        standard_view("front", tr("Fro&nt"), "Ctrl+1", "view-front"),
        standard_view("back", tr("Bac&k"), "Ctrl+2"),
        standard_view("left", tr("&Left"), "Ctrl+3"),
        standard_view("right", tr("&Right"), "Ctrl+4", "view-right"),
        standard_view("top", tr("&Top"), "Ctrl+5", "view-top"),
        standard_view("bottom", tr("&Bottom"), "Ctrl+6"),
    ]


def _simulate_commands(window: "MainWindow") -> list[Command]:
    dock = window.simulation

    def player() -> Player | None:
        return dock.player

    def active() -> Player | None:
        return dock.player if dock.player and dock.player.active else None

    def ready() -> Player | None:
        return dock.player if dock.player and dock.player.playback else None

    def skip(name: str, title: str, move: Callable[[Player, int], None], sense: int, keys: str) -> Command:
        return Command(name, title, ready, lambda it: move(it, sense), keys, icon=name)

    def run(it: Player) -> None:
        if window.properties.commit() and dock.settings.commit():
            it.run()

    return [
        Command("simulate", tr("&Run Simulation"), player, run, "F9", "simulate"),
        Command("play", tr("&Play or Pause"), player, Player.toggle, "Ctrl+Space", "play"),
        Command("leave", tr("&Leave Simulation"), active, Player.leave, "Shift+F9", "leave"),
        Command("rewind", tr("To the &Start"), ready, lambda it: it.seek(0), "Alt+Home"),
        Command("wind", tr("To the &End"), ready, lambda it: it.seek(math.inf), "Alt+End"),
        skip("step-back", tr("Pre&vious Workingstep"), Player.skip_step, -1, "Alt+Up"),
        skip("step-next", tr("&Next Workingstep"), Player.skip_step, 1, "Alt+Down"),
        skip("move-back", tr("Previ&ous Move"), Player.skip_move, -1, "Alt+Left"),
        skip("move-next", tr("Next &Move"), Player.skip_move, 1, "Alt+Right"),
        Command("slower", tr("Slo&wer"), player, lambda it: it.shift_speed(-1), "Alt+,"),
        Command("faster", tr("&Faster"), player, lambda it: it.shift_speed(1), "Alt+."),
        Command(
            "colour-map",
            tr("&Colour Map of Gouges and Rest Material"),
            ready,
            Player.toggle_colour_map,
            icon="colour-map",
            checked=lambda it: it.colour_map,
        ),
        Command("gcode", tr("Export &G-code…"), player, window.files.export_gcode),
    ]


def _about(window: "MainWindow") -> None:
    tell(window, f"Kerfline {__version__}\n\n{purpose()}", QMessageBox.Icon.Information)
