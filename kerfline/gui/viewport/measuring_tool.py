"""The measuring tool of one 3D view, and its results."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPen

from kerfline.gui.text import tr, translated
from kerfline.gui.viewport.dimension_painter import DimensionPainter, figure
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.model.dimensions import measuring
from kerfline.model.dimensions.explanation import Angle, Length, Position
from kerfline.model.dimensions.measuring import Snap, Target
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.transforms import translation
from kerfline.render.picking.snapping import snap

_RESULT = QColor("#00747a")
_SNAP = QColor("#d9480f")


class Quantity(StrEnum):
    DISTANCE = "distance"
    ANGLE = "angle"
    DIAMETER = "diameter"


_TARGETS = {
    Quantity.DISTANCE: set(Target),
    Quantity.ANGLE: set(Target) - {Target.MIDPOINT},
    Quantity.DIAMETER: {Target.CENTRE},
}


@dataclass(frozen=True, eq=False)
class Measurement:
    quantity: Quantity
    dimension: Length | Angle

    @property
    def lines(self) -> list[str]:
        if isinstance(self.dimension, Angle):
            return [f"{figure(self.dimension.degrees)}°"]
        if self.quantity is Quantity.DIAMETER:
            return [f"Ø{figure(self.dimension.size)} mm"]
        steps = zip("xyz", abs(self.dimension.end - self.dimension.start), strict=True)
        return [
            f"{figure(self.dimension.size)} mm",
            "   ".join(f"{axis} {figure(step)}" for axis, step in steps),
        ]


class MeasuringTool:
    def __init__(self, view: SceneView, changed: Callable[[], object]) -> None:
        self._changed = changed
        self.quantity: Quantity | None = None
        self.results: list[Measurement] = []
        self.picks: list[Snap] = []
        self.hover: Snap | None = None
        self._view, self._remark = view, ""
        self._content = view.session.document.content

    @property
    def refusal(self) -> str:
        """Why what is shown cannot be measured."""
        session = self._view.session
        if session.presenter.applied.explosion:
            return tr("The parts are not in their places: leave the exploded view to measure.")
        if session.overlay.drawing:
            return tr("Leave the simulation or the comparison to measure.")
        return tr("The picture is not up to date.") if session.building or session.fault else ""

    @property
    def prompt(self) -> str:
        if self.quantity is None:
            return ""
        steps = {
            Quantity.DISTANCE: [
                tr("Distance: click a corner, an edge, a hole or a face."),
                tr("Distance: click the other end."),
            ],
            Quantity.ANGLE: [
                tr("Angle: click two edges, two faces, or three points with the corner second."),
                tr("Angle: click the other edge or face, or the corner."),
                tr("Angle: click the third point."),
            ],
            Quantity.DIAMETER: [tr("Diameter: click the rim of a hole, or an arc.")],
        }
        wanted = self.refusal or steps[self.quantity][len(self.picks)]
        return " ".join(filter(None, [self._remark, wanted, tr("Esc leaves.")]))

    @property
    def text(self) -> str:
        """The results, one on each line."""
        return "\n".join("\t".join(each.lines).replace("   ", "\t") for each in self.results)

    def choose(self, quantity: Quantity | None) -> None:
        self.quantity, self.picks, self.hover, self._remark = quantity, [], None, ""
        self._view.tool = self if quantity else None
        if quantity:
            self._view.setCursor(Qt.CursorShape.CrossCursor)
            self._view.setFocus()
        else:
            self._view.unsetCursor()
        self._changed()

    def clear(self) -> None:
        self.results, self.picks, self.hover = [], [], None
        self._changed()

    def follow_edit(self) -> None:
        """What was measured may have moved."""
        if self._content is not self._view.session.document.content:
            self._content = self._view.session.document.content
            self.clear()

    def moved(self, event: QMouseEvent) -> None:
        self.hover = None if event.buttons() else self._snap(event.position())
        self._view.update()

    def clicked(self, event: QMouseEvent) -> None:
        self._remark, self.hover = "", self._snap(event.position())
        if self.hover:
            self.picks.append(self.hover)
            try:
                if result := self._measured(self.picks):
                    self.results, self.picks = [*self.results, result], []
            except GeometryError as fault:
                self._remark, self.picks = tr("There is no angle: {}.").format(translated(str(fault))), []
        self._changed()

    def key_pressed(self, event: QKeyEvent) -> bool:
        if event.key() == Qt.Key.Key_Escape:
            self.choose(None)
        elif event.key() == Qt.Key.Key_Backspace:
            del (self.picks or self.results)[-1:]
            self._changed()
        return event.key() in (Qt.Key.Key_Escape, Qt.Key.Key_Backspace)

    def paint(self, annotator: DimensionPainter) -> None:
        if self.refusal:
            return
        for result in self.results:
            _paint_result(annotator, result, _RESULT)
        for pick in self.picks:
            _paint_snap(annotator, pick)
        if self.hover and self.quantity:
            try:
                preview = self._measured([*self.picks, self.hover])
            except GeometryError:
                preview = None
            if preview:
                _paint_result(annotator, preview, _SNAP)
            _paint_snap(annotator, self.hover)
            annotator.label(self.hover.point, _name(self.hover.target), _SNAP)

    def _snap(self, at: QPointF) -> Snap | None:
        if self.quantity is None or self.refusal:
            return None
        return snap(self._view.drawing, self._view.camera, at.x(), at.y(), _TARGETS[self.quantity])

    def _measured(self, picks: list[Snap]) -> Measurement | None:
        if self.quantity is Quantity.DIAMETER and picks[0].ring:
            return Measurement(self.quantity, measuring.diameter(picks[0].ring))
        if self.quantity is Quantity.DISTANCE and len(picks) == 2:
            return Measurement(self.quantity, measuring.distance(*picks))
        if self.quantity is Quantity.ANGLE and (angle := measuring.angle(picks)):
            return Measurement(self.quantity, angle)
        return None


def _name(target: Target) -> str:
    return {
        Target.CORNER: tr("Corner"),
        Target.MIDPOINT: tr("Midpoint"),
        Target.CENTRE: tr("Centre"),
        Target.EDGE: tr("Edge"),
        Target.CURVE: tr("On curve"),
        Target.FACE: tr("Face"),
    }[target]


def _paint_result(annotator: DimensionPainter, result: Measurement, colour: QColor) -> None:
    dimension = result.dimension
    if result.quantity is Quantity.DISTANCE and isinstance(dimension, Length):
        step = dimension.end - dimension.start
        if (abs(step) > 1e-3).sum() > 1:
            annotator.parts(Position.at(step).placed(translation(dimension.start)).way, 1)
    annotator.dimension(dimension, "\n".join(result.lines), colour)


def _paint_snap(annotator: DimensionPainter, pick: Snap) -> None:
    if pick.edge is not None:
        annotator.lines(pick.edge, _SNAP, 2.5)
    if pick.ring:
        annotator.lines(pick.ring.points, _SNAP, 2.5)
    annotator.dot(pick.point, _SNAP, 3)
    if pick.target in (Target.CORNER, Target.MIDPOINT, Target.CENTRE) and annotator.sees(pick.point):
        annotator.painter.setPen(QPen(_SNAP, 1.5))
        annotator.painter.setBrush(Qt.BrushStyle.NoBrush)
        annotator.painter.drawEllipse(annotator.pixel(pick.point), 7, 7)
