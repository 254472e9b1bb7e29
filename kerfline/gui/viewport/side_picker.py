"""Choosing the side of a processing by a click on the piece."""

from collections.abc import Callable
from itertools import product

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPolygonF

from kerfline.gui.text import tr, translated
from kerfline.gui.viewport.field_dimensions import FieldDimensions
from kerfline.gui.viewport.legend import paint_box
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.model.field import Field
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.render.scene.camera import Camera

_TINT = QColor(94, 75, 184, 90)


class SidePicker(QObject):
    """It goes by the blank, so a click into a notch means the side that the notch is seen through."""

    def __init__(self, view: SceneView, explainer: FieldDimensions) -> None:
        super().__init__(view)
        self._view, self._explainer = view, explainer
        self._field: Field | None = None
        self._enter: Callable[[str], object] = lambda value: None
        self._face: int | None = None
        """The one under the mouse, as a place in `Field.faces`."""
        view.overlays.append(self)
        view.installEventFilter(self)
        view.session.side_requested.connect(self._start)
        view.session.selected.connect(self._leave)
        view.session.changed.connect(self._leave)

    @property
    def prompt(self) -> str:
        if self._field is None or self._view.tool is not self:
            return ""
        if self._explainer.placement is None and not self._view.session.building:
            return tr("This cut has no place in the picture. Press Esc, and choose its side from the list.")
        if self._face is None:
            return tr("Click the side of the piece that this cut is measured on. Esc leaves.")
        return tr("{}: click to choose it. Esc leaves.").format(
            translated(self._field.worded(self._field.faces[self._face]))
        )

    def moved(self, event: QMouseEvent) -> None:
        self._face = None if event.buttons() else self._face_at(event.position())
        self._view.update()

    def clicked(self, event: QMouseEvent) -> None:
        if self._field and (face := self._face_at(event.position())) is not None:
            value = self._field.faces[face]
            self._leave()
            self._enter(value)

    def key_pressed(self, event: QKeyEvent) -> bool:
        if leaving := event.key() == Qt.Key.Key_Escape:
            self._leave()
        return leaving

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # Else Esc is the menu's Select Nothing.
        overriding = event.type() == QEvent.Type.ShortcutOverride and self._view.tool is self
        if overriding and isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape:
            event.accept()
        return False

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if not self.prompt:
            return
        placement, explanation = self._explainer.placement, self._explainer.explanation
        if self._face is not None and placement is not None and explanation:
            axis, end = divmod(self._face, 2)
            corners = np.array(list(product(*explanation.bounds.T)))
            face = corners[corners[:, axis] == explanation.bounds[end, axis]][[0, 1, 3, 2]]
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(_TINT)
            painter.drawPolygon(
                QPolygonF([QPointF(x, y) for x, y, _ in camera.project(transformed(placement, face))])
            )
        room = QRectF(self._view.free_area.adjusted(20, 0, -20, -14))
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
        paint_box(painter, room, flags, self.prompt, alarming=False)

    def _start(self, field: Field, enter: Callable[[str], object]) -> None:
        if self._view.tool is self:
            self._leave()
            return
        self._field, self._enter, self._face, self._view.tool = field, enter, None, self
        self._view.setCursor(Qt.CursorShape.CrossCursor)
        self._view.setFocus()
        self._view.update()

    def _leave(self) -> None:
        if self._view.tool is self:
            self._view.tool = None
            self._view.unsetCursor()
            self._view.update()
        self._field = None

    def _face_at(self, at: QPointF) -> int | None:
        placement, explanation = self._explainer.placement, self._explainer.explanation
        if placement is None or explanation is None:
            return None
        camera, back = self._view.camera, inverse(placement)
        start, along = camera.ray(at.x(), at.y())
        # Away from the eye, whichever way the camera counts it.
        along = -along * np.sign(along @ camera.axes[2])
        return _entered_face(transformed(back, start), back[:3, :3] @ along, explanation.bounds)


def _entered_face(start: Floats, along: Floats, bounds: Floats) -> int | None:
    """Where a line goes into a box; `None` if it passes by."""
    along = np.where(np.abs(along) < 1e-12, 1e-12, along)
    entries, exits = np.sort((bounds - start) / along, axis=0)
    axis = int(entries.argmax())
    return 2 * axis + int(along[axis] < 0) if entries[axis] <= exits.min() else None
