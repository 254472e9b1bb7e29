"""Figures over the time of a run, with one cursor. Importing this loads pyqtgraph."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from kerfline.gui.text import clock, tr, translated
from kerfline.gui.widgets.style import ACCENT, is_dark
from kerfline.render.simulation.timeline import Series

_COLUMNS = 500
"""A curve is thinned to the lowest and highest value in each of so many spans of the time in view."""
_INKS = ("#1f9d63", "#9a6bdc", "#1c9bb5", "#d9822b")


class Plots(QWidget):
    sought = Signal(float)
    """A time, in seconds."""

    def __init__(self) -> None:
        super().__init__()
        self.canvas = pg.GraphicsLayoutWidget()
        self.canvas.ci.setContentsMargins(2, 4, 8, 0)
        self.canvas.ci.setSpacing(5)
        self.canvas.setToolTip(tr("Click to go there  ·  Wheel to zoom  ·  Drag to pan"))
        self.canvas.scene().sigMouseClicked.connect(self._on_click)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.canvas)
        self.plots: list[Any] = []
        self.curves: list[Any] = []
        self.cursors: list[Any] = []
        self._captions: list[Any] = []
        self._series: Sequence[Series] = ()
        self._linking = False
        for row, ink in enumerate(_INKS):
            self._add_plot(row, ink)
        time_axis = self.plots[-1].getAxis("bottom")
        time_axis.tickStrings = lambda values, scale, spacing: [clock(each, spacing < 1) for each in values]
        time_axis.tickSpacing = _time_ticks
        self.restyle()

    def restyle(self) -> None:
        self.canvas.setBackground(self.palette().base().color())
        for plot in self.plots:
            plot.getViewBox().setBackgroundColor((128, 136, 150, 28))
            plot.getAxis("bottom").setTextPen("#9aa1ac" if is_dark() else "#69717d")
        for caption in self._captions:
            caption.setBrush(self.palette().text())

    def show_series(self, series: Sequence[Series], duration: float) -> None:
        self._series, end = series, max(duration, 1e-3)
        for plot, each in zip(self.plots, series, strict=True):
            low, high = each.extent
            plot.setLimits(xMin=0, xMax=end, minXRange=min(end, 0.5))
            plot.setYRange(low, max(high, low + 1), padding=0.12)
        self.plots[0].setXRange(0, end, padding=0)
        self._draw()

    def show_time(self, time: float) -> None:
        for cursor, caption, each in zip(self.cursors, self._captions, self._series, strict=False):
            cursor.setValue(time)
            value = each.at(time)
            figure = tr("rapid") if np.isnan(value) else f"{value:.{each.decimals}f} {each.unit}"
            caption.setText(f"{translated(each.name)}  {figure}")

    def _add_plot(self, row: int, ink: str) -> None:
        plot = self.canvas.addPlot(row, 0, enableMenu=False)
        plot.hideButtons()
        plot.setMouseEnabled(y=False)
        plot.showAxis("bottom", row == len(_INKS) - 1)
        side = plot.getAxis("left")
        side.setTicks([])
        side.setPen(ink, width=2)
        side.setWidth(self.fontMetrics().horizontalAdvance("Removal  9999.9 cm³/min") + 8)
        self._captions.append(pg.QtWidgets.QGraphicsSimpleTextItem(plot))
        self._captions[-1].setPos(6, 2)
        self.canvas.ci.layout.setRowStretchFactor(row, 1)
        self.canvas.ci.layout.setRowPreferredHeight(row, 40 if row == len(_INKS) - 1 else 20)
        plot.sigXRangeChanged.connect(self._on_range)
        self.curves.append(plot.plot(pen=pg.mkPen(ink), connect="finite"))
        self.cursors.append(pg.InfiniteLine(movable=True, pen=ACCENT, hoverPen=pg.mkPen(ACCENT, width=3)))
        self.cursors[-1].sigDragged.connect(self._on_drag)
        plot.addItem(self.cursors[-1], ignoreBounds=True)
        self.plots.append(plot)

    def _on_range(self, source: Any, span: tuple[float, float]) -> None:
        """pyqtgraph's own links go by the plots' places on the screen, and are off until they have any."""
        if not self._linking:
            self._linking = True
            for plot in self.plots:
                plot.setXRange(*span, padding=0)
            self._linking = False
            self._draw()

    def _draw(self) -> None:
        start, stop = self.plots[0].viewRange()[0]
        for curve, each in zip(self.curves, self._series, strict=False):
            curve.setData(*each.thinned(start, stop, _COLUMNS))

    def _on_drag(self, cursor: Any) -> None:
        self.sought.emit(cursor.value())

    def _on_click(self, event: Any) -> None:
        box = self.plots[0].getViewBox()
        if (
            event.button() == Qt.MouseButton.LeftButton
            and event.scenePos().x() >= box.sceneBoundingRect().x()
        ):
            self.sought.emit(box.mapSceneToView(event.scenePos()).x())


def _time_ticks(start: float, stop: float, pixels: float) -> list[tuple[float, float]]:
    """Round in minutes and hours, not in hundreds of seconds."""
    least = (stop - start) * 70 / max(pixels, 1)
    spacings = (0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800)
    return [(next((each for each in spacings if each >= least), 3600 * np.ceil(least / 3600)), 0)]
