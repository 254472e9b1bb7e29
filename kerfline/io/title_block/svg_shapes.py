"""SVG's shapes as polylines."""

import math
from typing import Any

import numpy as np
from fontTools.misc.transform import Transform
from fontTools.pens.basePen import BasePen
from fontTools.pens.transformPen import TransformPen
from fontTools.svgLib.path import parse_path

from kerfline.io.text.xml_source import Element, name_of
from kerfline.io.title_block.svg_style import length
from kerfline.model.sheet.page import Point

SHAPES = ("path", "line", "rect", "circle", "ellipse", "polygon", "polyline")
_TOLERANCE_MM = 0.01

Polyline = tuple[tuple[Point, ...], bool]
"""Points, and whether they are closed."""


def runs_of(element: Element, matrix: Transform, whole: tuple[float, float]) -> list[Polyline]:
    """`whole` is what percentages refer to. Raises `ValueError` or `IndexError` for a damaged path."""
    pen = _Flattener()
    parse_path(_path(element, whole), TransformPen(pen, matrix))
    if not all(math.isfinite(x + y) for points, _ in pen.runs for x, y in points):
        raise ValueError
    return [run for run in pen.runs if len(run[0]) > 1]


def _path(element: Element, whole: tuple[float, float]) -> str:
    def get(name: str, default: float = 0) -> float:
        return length(element.get(name), default, whole["y" in name or name == "height"])

    match name_of(element):
        case "line":
            return f"M{get('x1')} {get('y1')} L{get('x2')} {get('y2')}"
        case "polygon" | "polyline" as name if element.get("points"):
            return f"M{element.get('points')}{'Z' * (name == 'polygon')}"
        case "circle" | "ellipse":
            rx, ry = get("rx", get("r")), get("ry", get("r"))
            return _rounded(get("cx") - rx, get("cy") - ry, 2 * rx, 2 * ry, rx, ry)
        case "rect":
            radii = get("rx", get("ry")), get("ry", get("rx"))
            return _rounded(get("x"), get("y"), get("width"), get("height"), *radii)
    return element.get("d", "")


def _rounded(x: float, y: float, width: float, height: float, rx: float, ry: float) -> str:
    if min(width, height) <= 0:
        return ""
    if min(rx, ry) <= 0:
        return f"M{x} {y} h{width} v{height} h{-width} Z"
    rx, ry = min(rx, width / 2), min(ry, height / 2)
    arc, across, down = f"a{rx} {ry} 0 0 1", width - 2 * rx, height - 2 * ry
    return (
        f"M{x + rx} {y} h{across} {arc} {rx} {ry} v{down} {arc} {-rx} {ry} "
        f"h{-across} {arc} {-rx} {-ry} v{-down} {arc} {rx} {-ry} Z"
    )


class _Flattener(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.runs: list[Polyline] = []
        self._points: list[Any] = []

    def _moveTo(self, point: Point) -> None:
        self._points = [point]

    def _lineTo(self, point: Point) -> None:
        self._points.append(point)

    def _curveToOne(self, *controls: Point) -> None:
        points = np.array([self._points[-1], *controls])
        bend = np.linalg.norm(np.diff(points, 2, axis=0), axis=1).max()
        steps = min(200, 1 + int(math.sqrt(0.75 * bend / _TOLERANCE_MM)))
        t = np.linspace(0, 1, steps + 1)[1:, None]
        weights = np.hstack([(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t**2 * (1 - t), t**3])
        self._points += map(tuple, (weights @ points).tolist())

    def _closePath(self) -> None:
        self.runs.append((tuple(self._points), True))
        self._points = self._points[:1]

    def _endPath(self) -> None:
        self.runs.append((tuple(self._points), False))
