"""The sliders of the section plane and the exploded view, along the foot of the 3D view."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QHBoxLayout, QSlider, QVBoxLayout, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.text import label, tr
from kerfline.render.scene.section import AXES

_STEPS = 200
_FARTHEST = 1e9


class SliderBar(QWidget):
    def __init__(self, session: Session, view: QWidget) -> None:
        super().__init__(view)
        self._session, self._presenter, self._view = session, session.presenter, view
        self.axis, self.flip, self.parts = QComboBox(), QCheckBox(tr("Flip")), QCheckBox(tr("Each part"))
        self.axis.addItems(list(AXES))
        self.axis.setAccessibleName(tr("Axis of the section"))
        self.position = QDoubleSpinBox(suffix=" mm", decimals=2, minimum=-_FARTHEST, maximum=_FARTHEST)
        self.position.setKeyboardTracking(False)
        self.position.setFixedWidth(120)
        self.position.setAccessibleName(tr("Position of the section"))
        self.plane, self.spread = _slider(tr("Position of the section"), 0), _slider(tr("Explosion"), 1)
        self._rows = (
            _row(label(tr("Section")), self.axis, self.plane, self.position, self.flip),
            _row(label(tr("Explode")), self.spread, self.parts),
        )
        column = QVBoxLayout(self)
        column.setContentsMargins(10, 4, 10, 4)
        for row in self._rows:
            column.addWidget(row)
        self.setAutoFillBackground(True)
        self._connect()
        self.hide()

    def place(self) -> None:
        height = self.sizeHint().height()
        self.setGeometry(0, self._view.height() - height, self._view.width(), height)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Taken here, or the view below would pick and orbit."""

    mouseReleaseEvent = mouseMoveEvent = mousePressEvent

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Taken here, or the view below would zoom."""

    def _connect(self) -> None:
        self.axis.currentIndexChanged.connect(lambda axis: self._cut(axis=axis, position=None))
        self.flip.toggled.connect(lambda flipped: self._cut(flipped=flipped))
        self.position.valueChanged.connect(lambda position: self._cut(position=position))
        self.plane.valueChanged.connect(self._on_slide)
        self.spread.valueChanged.connect(lambda step: self._presenter.ask(explosion=step / _STEPS))
        self.parts.toggled.connect(lambda parts: self._presenter.ask(explode_parts=parts))
        self._presenter.asked.connect(self._follow)
        self._presenter.shown.connect(self._follow)

    def _cut(self, **changes: Any) -> None:
        if section := self._presenter.wanted.section:
            self._presenter.ask(section=replace(section, **changes))

    def _on_slide(self, step: int) -> None:
        low, high = self._presenter.facts.bounds[:, self.axis.currentIndex()]
        self._cut(position=round(float(low + (high - low) * step / _STEPS), 2))

    def _follow(self) -> None:
        wanted, facts = self._presenter.wanted, self._presenter.facts
        controls = (self.axis, self.flip, self.position, self.plane, self.spread, self.parts)
        blockers = [QSignalBlocker(each) for each in controls]
        if section := wanted.section:
            low, high = facts.bounds[:, section.axis]
            position = (low + high) / 2 if section.position is None else section.position
            self.axis.setCurrentIndex(section.axis)
            self.flip.setChecked(section.flipped)
            if round(position, 2) != self.position.value():
                self.position.setValue(position)
            share = (position - low) / (high - low) if high > low else 0.5
            self.plane.setValue(round(_STEPS * min(max(share, 0), 1)))
        self.spread.setValue(round(wanted.explosion * _STEPS))
        self.parts.setChecked(wanted.explode_parts)
        for blocker in blockers:
            blocker.unblock()
        self._rows[0].setVisible(wanted.section is not None)
        self._rows[1].setVisible(wanted.explosion > 0)
        self._rows[1].setEnabled(self._session.overlay.drawing is None)
        self.setVisible(wanted.section is not None or wanted.explosion > 0)
        self.place()


def _slider(name: str, least: int) -> QSlider:
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setRange(least, _STEPS)
    slider.setPageStep(_STEPS // 10)
    slider.setAccessibleName(name)
    return slider


def _row(*widgets: QWidget) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        layout.addWidget(widget, isinstance(widget, QSlider))
    return row
