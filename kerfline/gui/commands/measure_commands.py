"""The Measure menu."""

from functools import partial

from PySide6.QtWidgets import QApplication

from kerfline.gui.commands.command import Command
from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.text import tr
from kerfline.gui.viewport.dimension_editor import FieldEdits
from kerfline.gui.viewport.measuring_overlay import MeasuringOverlay
from kerfline.gui.viewport.measuring_tool import Quantity
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.worker import Worker


def measuring_overlay(tabs: Tabs, builder: Worker, edits: FieldEdits) -> MeasuringOverlay | None:
    """That of the view in front, which gets it when it first comes there."""
    view = tabs.view
    if not isinstance(view, SceneView):
        return None
    if (overlay := view.findChild(MeasuringOverlay)) is None:
        overlay = MeasuringOverlay(view, builder, edits)
        overlay.changed.connect(tabs.changed)
    return overlay


def measure_commands(tabs: Tabs, builder: Worker, edits: FieldEdits) -> list[Command]:
    overlay = partial(measuring_overlay, tabs, builder, edits)

    def with_results() -> MeasuringOverlay | None:
        return it if (it := overlay()) and it.measurer.results else None

    def tool(quantity: Quantity, title: str, keys: str, icon: str = "") -> Command:
        return Command(
            f"measure-{quantity}",
            title,
            overlay,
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
            overlay,
            MeasuringOverlay.toggle_explaining,
            checked=lambda it: it.explaining,
        ),
    ]
