"""Gives a 3D view its measuring tool and its explanations, and paints both."""

from PySide6.QtCore import QEvent, QObject, QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter

from kerfline.gui.viewport.dimension_painter import DimensionPainter
from kerfline.gui.viewport.field_dimensions import FieldDimensions
from kerfline.gui.viewport.legend import paint_box
from kerfline.gui.viewport.measuring_tool import MeasuringTool, Quantity
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.worker import Worker
from kerfline.render.scene.camera import Camera


class MeasuringOverlay(QObject):
    changed = Signal()
    """The tool or its results may have."""

    def __init__(self, view: SceneView, worker: Worker) -> None:
        super().__init__(view)
        self.measurer, self.explainer = MeasuringTool(view, self.changed.emit), FieldDimensions(view, worker)
        self.explaining = True
        self.labels: list[QRectF] = []
        """Where the last picture has its labels."""
        self._view = view
        self.changed.connect(view.update)
        view.overlays.append(self)
        view.installEventFilter(self)
        view.session.changed.connect(self._on_edit)

    def toggle(self, quantity: Quantity) -> None:
        self.measurer.choose(None if self.measurer.quantity is quantity else quantity)

    def toggle_explaining(self) -> None:
        self.explaining = not self.explaining
        self._view.update()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        annotator = DimensionPainter(painter, camera)
        if self.explaining and not self.measurer.quantity:
            self.explainer.paint(annotator)
        self.measurer.paint(annotator)
        if self.measurer.prompt:
            annotator.taken.append(self._paint_prompt(painter))
        self.labels = annotator.finish()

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

    def _on_edit(self) -> None:
        self.measurer.follow_edit()

    def _paint_prompt(self, painter: QPainter) -> QRectF:
        room = QRectF(self._view.free_area.adjusted(20, 0, -20, -14))
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        return paint_box(painter, room, flags, self.measurer.prompt, alarming=bool(self.measurer.refusal))
