"""Gives a 3D view its measuring tool and the dimensions of the selection, and paints both."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter

from kerfline.gui.viewport.dimension_editor import DimensionEditor, FieldEdits
from kerfline.gui.viewport.dimension_painter import DimensionPainter
from kerfline.gui.viewport.field_dimensions import FieldDimensions
from kerfline.gui.viewport.legend import paint_box
from kerfline.gui.viewport.measuring_tool import MeasuringTool, Quantity
from kerfline.gui.viewport.piece_bar import paint_sides
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.viewport.side_picker import SidePicker
from kerfline.gui.worker import Worker
from kerfline.render.scene.camera import Camera


class MeasuringOverlay(QObject):
    changed = Signal()
    """The tool or its results may have."""

    def __init__(self, view: SceneView, worker: Worker, edits: FieldEdits) -> None:
        super().__init__(view)
        self.measurer, self.explainer = MeasuringTool(view, self.changed.emit), FieldDimensions(view, worker)
        self.editor = DimensionEditor(view, self.explainer, edits)
        self.labels: list[QRectF] = []
        """Where the last picture has its labels."""
        self._view = view
        self.changed.connect(view.update)
        view.overlays.append(self)
        view.session.side_requested.connect(self._stop_measuring)
        self.side_picker = SidePicker(view, self.explainer)
        view.installEventFilter(self)
        view.session.changed.connect(self._on_edit)
        self._lone: str | None = None
        view.session.derived.connect(self._follow_piece)

    @property
    def explaining(self) -> bool:
        return self.editor.enabled

    def toggle(self, quantity: Quantity) -> None:
        self.measurer.choose(None if self.measurer.quantity is quantity else quantity)

    def toggle_explaining(self) -> None:
        self.editor.enabled = not self.editor.enabled
        self._view.update()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        annotator = DimensionPainter(painter, camera)
        if self.explaining and not self.measurer.quantity:
            self.editor.paint(annotator)
        self.measurer.paint(annotator)
        if details := self._view.session.details:
            paint_sides(annotator, details)
        if prompt := self.measurer.prompt or self.editor.prompt:
            alarming = bool(self.measurer.refusal) if self.measurer.prompt else self.editor.refused
            annotator.taken.append(self._paint_prompt(painter, prompt, alarming))
        self.labels = annotator.finish()
        self.editor.labels = annotator.field_boxes

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not self.measurer.quantity:
            return False
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            # Else Esc is the menu's Select Nothing.
            if event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Backspace):
                event.accept()
        elif event.type() == QEvent.Type.Leave:
            self.measurer.hover = None
            self._view.update()
        return False

    def _stop_measuring(self) -> None:
        if self.measurer.quantity:
            self.measurer.choose(None)

    def _on_edit(self) -> None:
        self.measurer.follow_edit()

    def _follow_piece(self) -> None:
        """A piece alone lies elsewhere than in its wall, so what was measured has no place any more."""
        details = self._view.session.details
        before, self._lone = self._lone, details.piece if details else None
        if before != self._lone:
            self.measurer.clear()

    def _paint_prompt(self, painter: QPainter, prompt: str, alarming: bool) -> QRectF:
        room = QRectF(self._view.free_area.adjusted(20, 0, -20, -14))
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        return paint_box(painter, room, flags, prompt, alarming)
