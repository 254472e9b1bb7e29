"""The Measure menu."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QApplication

from kerfline.gui.commands.command import Command
from kerfline.gui.viewport.measuring_overlay import MeasuringOverlay
from kerfline.gui.viewport.measuring_tool import Quantity
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.widgets.text import tr

if TYPE_CHECKING:
    from kerfline.gui.app.window import MainWindow


def instruments_of(window: "MainWindow") -> MeasuringOverlay | None:
    """Those of the view in front, which gets them when it first comes there."""
    view = window.tabs.view
    if not isinstance(view, SceneView):
        return None
    if (instruments := view.findChild(MeasuringOverlay)) is None:
        instruments = MeasuringOverlay(view, window.builder)
        instruments.changed.connect(window.tabs.changed)
    return instruments


def measure_commands(window: "MainWindow") -> list[Command]:
    instruments = partial(instruments_of, window)

    def with_results() -> MeasuringOverlay | None:
        return it if (it := instruments()) and it.measurer.results else None

    def tool(quantity: Quantity, title: str, keys: str, icon: str = "") -> Command:
        return Command(
            f"measure-{quantity}",
            title,
            instruments,
            lambda it: it.toggle(quantity),
            keys,
            icon,
            lambda it: it.measurer.quantity is quantity,
        )

    return [
        tool(Quantity.DISTANCE, tr("Measure &Distance"), "Ctrl+M", "measure"),
        tool(Quantity.ANGLE, tr("Measure &Angle"), "Ctrl+Shift+M"),
        tool(Quantity.DIAMETER, tr("Measure D&iameter"), "Ctrl+Shift+D"),
        Command(
            "copy-measurements",
            tr("&Copy Measurements"),
            with_results,
            lambda it: QApplication.clipboard().setText(it.measurer.text),
        ),
        Command(
            "clear-measurements", tr("C&lear Measurements"), with_results, lambda it: it.measurer.clear()
        ),
        Command(
            "explain",
            tr("&Explain the Selection"),
            instruments,
            MeasuringOverlay.toggle_explaining,
            checked=lambda it: it.explaining,
        ),
    ]
