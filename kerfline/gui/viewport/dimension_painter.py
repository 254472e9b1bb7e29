"""Paints dimensions over the 3D view, with labels that keep clear of each other."""

import math
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from kerfline.model.dimensions.explanation import Angle, Dimension, Direction, Length, Position
from kerfline.model.field import format_number
from kerfline.model.geometry.arrays import Floats, length
from kerfline.render.scene.camera import Camera
from kerfline.render.scene.plane_cut import trimmed_segments

AXIS_COLOURS = (QColor("#d33a2f"), QColor("#23883a"), QColor("#2465d6"))
_HALO = QColor(255, 255, 255, 215)
ARC_PIXELS = 64
_ARROW_PIXELS = 10
_CUBE_ROOM = 130


def figure(value: float) -> str:
    return format_number(value, 3)


def pixel_size(camera: Camera, at: Floats) -> float:
    """In mm, at a point's depth."""
    nearness = min(float(camera.project(at)[2]), camera.nearest)
    return length(camera.point_at(1, 0, nearness) - camera.point_at(0, 0, nearness))


class _Label(NamedTuple):
    anchor: QPointF
    text: str
    colour: QColor
    boxed: bool
    field: str


class DimensionPainter:
    """Takes points in the scene. Labels and handles are painted last, by `finish`."""

    def __init__(self, painter: QPainter, camera: Camera) -> None:
        self.painter, self.camera = painter, camera
        self.taken: list[QRectF] = []
        """What labels keep clear of."""
        self.field_boxes: dict[str, QRectF] = {}
        """By field, where `finish` has put its label."""
        self._labels: list[_Label] = []
        self._handles: list[tuple[QPointF, QColor, bool, bool]] = []

    def pixel(self, point: Floats) -> QPointF:
        return QPointF(*self.camera.project(point)[:2])

    def sees(self, point: Floats) -> bool:
        x, y, nearness = self.camera.project(point)
        return bool(
            0 <= x <= self.camera.width and 0 <= y <= self.camera.height and nearness < self.camera.nearest
        )

    def millimetres(self, pixels: float, at: Floats) -> float:
        return pixels * pixel_size(self.camera, at)

    def lines(self, points: Floats, colour: QColor, width: float = 2, dashed: bool = False) -> None:
        pieces = [QPolygonF([QPointF(*end) for end in each]) for each in self._in_view(points)]
        halo = QPen(_HALO, width + 2, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap)
        for pen in (halo, QPen(colour, width, Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)):
            self.painter.setPen(pen)
            for piece in pieces:
                self.painter.drawPolyline(piece)

    def dot(self, point: Floats, colour: QColor, radius: float = 3.5) -> None:
        if self.sees(point):
            self.painter.setPen(QPen(_HALO, 1.5))
            self.painter.setBrush(colour)
            self.painter.drawEllipse(self.pixel(point), radius, radius)

    def cross(self, point: Floats, colour: QColor) -> None:
        if self.sees(point):
            at = self.pixel(point)
            for pen in (QPen(_HALO, 3.5), QPen(colour, 1.5)):
                self.painter.setPen(pen)
                for arm in (QPointF(5, 0), QPointF(0, 5)):
                    self.painter.drawLine(at - arm, at + arm)

    def arrow(self, tail: Floats, tip: Floats, colour: QColor) -> None:
        """Only its head."""
        step = self.pixel(tip) - self.pixel(tail)
        size = math.hypot(step.x(), step.y())
        if size > 0.01 and self.sees(tip):
            back, at = step * (_ARROW_PIXELS / size), self.pixel(tip)
            side = QPointF(-back.y(), back.x()) * 0.4
            self.painter.setPen(Qt.PenStyle.NoPen)
            self.painter.setBrush(colour)
            self.painter.drawPolygon([at, at - back + side, at - back - side])

    def pointer(self, start: Floats, along: Floats, pixels: float, colour: QColor) -> Floats:
        """An arrow of a size on the screen. Returns its tip."""
        tip = start + along * self.millimetres(pixels, start)
        self.lines(np.array([start, tip]), colour)
        self.arrow(start, tip, colour)
        self._keep_clear(np.linspace(start, tip, 4))
        return tip

    def handle(self, point: Floats, colour: QColor, round: bool, filled: bool) -> None:
        if self.sees(point):
            self._handles.append((at := self.pixel(point), colour, round, filled))
            self.taken.append(QRectF(at.x() - 8, at.y() - 8, 16, 16))

    def label(
        self,
        point: Floats,
        text: str,
        colour: QColor,
        boxed: bool = True,
        field: str = "",
        first: bool = False,
    ) -> None:
        """The `first` gets the best place."""
        place = 0 if first else len(self._labels)
        self._labels.insert(place, _Label(self.pixel(point), text, colour, boxed, field))

    def dimension(self, dimension: Dimension, text: str, colour: QColor, field: str = "") -> None:
        match dimension:
            case Length():
                anchor = self._length(dimension, colour)
            case Angle():
                anchor = self._angle(dimension, colour)
            case Direction():
                anchor = self.pointer(dimension.start, dimension.along, ARC_PIXELS * 1.4, colour)
            case Position():
                self.parts(dimension.way, 2)
                anchor = dimension.way[-1]
                self.dot(anchor, colour, 5)
        if text and self.sees(anchor):
            self.label(anchor, text, colour, field=field)

    def parts(self, way: Floats, width: float) -> None:
        """The three steps along x, y and z."""
        for at, colour in enumerate(AXIS_COLOURS):
            self.lines(way[at : at + 2], colour, width, dashed=True)

    def finish(self) -> list[QRectF]:
        """Returns the labels' boxes."""
        first = len(self.taken)
        labels = sorted(self._labels, key=lambda label: label.boxed)
        for anchor, text, colour, boxed, field in labels:
            size = QSizeF(self.painter.fontMetrics().size(0, text))
            box = self._free_place(
                anchor, size + (QSizeF(12, 6) if boxed else QSizeF(4, 0)), 12 if boxed else 3
            )
            self.taken.append(box)
            if field:
                self.field_boxes[field] = box
            if boxed:
                self.painter.setPen(QPen(colour, 1))
                self.painter.drawLine(anchor, box.center())
        # After all the leaders, so that none crosses a text.
        for (_, text, colour, boxed, _), box in zip(labels, self.taken[first:], strict=True):
            self.painter.setPen(Qt.PenStyle.NoPen)
            self.painter.setBrush(colour if boxed else _HALO)
            self.painter.drawRoundedRect(box, 4, 4)
            self.painter.setPen(QColor("white") if boxed else colour)
            self.painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
        for at, colour, round, filled in self._handles:
            self.painter.setPen(QPen(QColor("white") if filled else colour, 2))
            self.painter.setBrush(colour if filled else QColor("white"))
            half = 6.5 if round else 4.5
            box = QRectF(at.x() - half, at.y() - half, 2 * half, 2 * half)
            self.painter.drawRoundedRect(box, half if round else 1, half if round else 1)
        return self.taken[first:]

    def _length(self, dimension: Length, colour: QColor) -> Floats:
        start, end = dimension.start, dimension.end
        self.lines(np.array([end, dimension.target]), colour, 1, dashed=True)
        self.lines(np.array([start, end]), colour)
        span = self.pixel(end) - self.pixel(start)
        for tail, tip in ((start, end), (end, start)):
            if math.hypot(span.x(), span.y()) > 2.2 * _ARROW_PIXELS:
                self.arrow(tail, tip, colour)
            else:
                self.dot(tip, colour, 2.5)
        if length(dimension.target - end) > 1e-6:
            self.dot(dimension.target, colour)
        places = np.linspace(start, end, 65)
        seen = [place for place in places if self.sees(place)] or [dimension.target]
        self._keep_clear(places[::4])
        # Lengths that grow both ways cross in their middles, so each has its label at its handle's end.
        centred = dimension.motions is not None and length(dimension.motions.sum(axis=0)) < 1e-6
        return np.array(seen[-1 if centred else len(seen) // 2])

    def _angle(self, angle: Angle, colour: QColor) -> Floats:
        radius = angle.radius or self.millimetres(ARC_PIXELS, angle.centre)
        arc = angle.centre + radius * np.array([angle.leg(share) for share in np.linspace(0, 1, 49)])
        for end, dashed in ((arc[0], True), (arc[-1], False)):
            self.lines(np.array([angle.centre, end + (end - angle.centre) / 4]), colour, 1.2, dashed)
        self.lines(arc, colour)
        self.arrow(arc[-3], arc[-1], colour)
        self.dot(angle.centre, colour)
        self._keep_clear(np.vstack([arc[::6], angle.centre]))
        return np.array(arc[24])

    def _keep_clear(self, points: Floats) -> None:
        self.taken += [QRectF(x - 3, y - 3, 6, 6) for x, y, _ in self.camera.project(points)]

    def _in_view(self, points: Floats) -> Floats:
        """A polyline's pieces in pixels, without what lies behind the eye or far off the screen."""
        camera, pieces = self.camera, np.stack([points[:-1], points[1:]], axis=1)
        if camera.perspective:
            pieces = trimmed_segments(pieces, (pieces - camera.target) @ camera.axes[2] - camera.nearest)[0]
        seen = camera.project(pieces)
        for axis, extent in enumerate((camera.width, camera.height)):
            seen = trimmed_segments(seen, -seen[..., axis])[0]
            seen = trimmed_segments(seen, seen[..., axis] - extent)[0]
        return seen[..., :2]

    def _free_place(self, anchor: QPointF, size: QSizeF, gap: float) -> QRectF:
        room = QRectF(2, 2, self.camera.width - 4, self.camera.height - 4)
        avoided = [*self.taken, QRectF(self.camera.width - _CUBE_ROOM, 0, _CUBE_ROOM, _CUBE_ROOM)]
        places = []
        for ring in range(12):
            for right, down in ((0, -1), (1, 0), (-1, 0), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)):
                away = gap + 14 * ring
                box = QRectF(QPointF(), size)
                box.moveCenter(
                    anchor + QPointF(right * (size.width() / 2 + away), down * (size.height() / 2 + away))
                )
                places.append(box)
                if room.contains(box) and not any(
                    box.adjusted(-2, -2, 2, 2).intersects(each) for each in avoided
                ):
                    return box
        return places[0]
