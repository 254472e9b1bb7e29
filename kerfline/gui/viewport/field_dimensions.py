"""Marks what the selected node is measured from, and draws its main fields as dimensions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QColor

from kerfline.gui.text import tr, translated
from kerfline.gui.viewport.dimension_painter import AXIS_COLOURS, DimensionPainter
from kerfline.gui.viewport.scene_view import SceneView
from kerfline.gui.worker import Task, Worker
from kerfline.model.content import Content
from kerfline.model.dimensions.explanation import Dimension, Explanation, Position
from kerfline.model.dimensions.handles import main_dimensions
from kerfline.model.field import Field
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.transforms import transformed
from kerfline.model.node import Node

ACTIVE, MAIN = QColor("#c2185b"), QColor("#37474f")
_SIDE = QColor("#5e4bb8")
_AXIS_PIXELS = 42


@dataclass(frozen=True)
class _Subject:
    content: Content
    path: str


@dataclass(frozen=True, eq=False)
class Explained:
    """One instance of a node, as it is shown."""

    node: Node
    explanation: Explanation
    placement: Floats


def caption(field: Field, value: Any) -> str:
    unit = field.unit if field.unit in ("", "°") else f" {field.unit}"
    return f"{translated(field.title)} {field.format(value)}{unit}"


class FieldDimensions(QObject):
    explained = Signal()
    """The work on `explanation` has ended."""

    def __init__(self, view: SceneView, worker: Worker) -> None:
        super().__init__(view)
        self.explanation: Explanation | None = None
        self._view, self._session, self._worker = view, view.session, worker
        self._subject: _Subject | None = None
        self._copy: str | None = None
        self._job: Task | None = None
        self._picked: Floats | None = None
        self._selection = self._session.selection
        self._placement: tuple[object, Floats | None] = (None, None)
        for signal in (self._session.selected, self._session.changed, self._session.field_focused):
            signal.connect(self._refresh)
        self._session.closed.connect(self._close)
        view.picked.connect(self._on_picked)

    @property
    def busy(self) -> bool:
        return self._job in self._worker.jobs

    @property
    def placement(self) -> Floats | None:
        """Of the instance that is explained, as it is shown; `None` while the picture is not the node's."""
        session, presenter = self._session, self._session.presenter
        stale = session.building or session.fault or presenter.behind or session.overlay.drawing
        if stale or self.explanation is None or self._subject is None:
            return None
        key = (self.explanation, presenter.drawing)
        if self._placement[0] != key:
            shown = presenter.placements(self._subject.path, self.explanation.placements)
            self._placement = key, self.explanation.nearest(shown, self._picked) if len(shown) else None
        return self._placement[1]

    @property
    def current(self) -> Explained | None:
        placement, explanation = self.placement, self.explanation
        if placement is None or explanation is None or self._subject is None:
            return None
        node = self._subject.content.nodes[explanation.holder or self._subject.path]
        return Explained(node, explanation, placement)

    @property
    def dimension(self) -> tuple[Dimension, str] | None:
        """That of the field with the focus, in the scene, and its label."""
        if (it := self.current) is None or (name := self._focused(it)) is None:
            return None
        placed = it.explanation.dimensions[name].placed(it.placement)
        return placed, caption(it.node.declared[name], it.node[name])

    def shown_fields(self, it: Explained) -> list[str]:
        """The main ones, unless several nodes are selected, and the one that has the focus."""
        main = main_dimensions(it.explanation, it.node) if len(self._session.selection) == 1 else []
        return list(dict.fromkeys([*main, *filter(None, [self._focused(it)])]))

    def follow_copy(self, path: str | None) -> None:
        """A preview of an edit for one owner alone is on a copy, which is not yet selected."""
        self._copy = path
        self._refresh()

    def paint(
        self, annotator: DimensionPainter, it: Explained, active: Collection[str], labels: Mapping[str, str]
    ) -> None:
        """`active` fields stand out, and `labels` take the place of some fields' own."""
        placement, explanation = it.placement, it.explanation
        transform = placement @ explanation.transform
        origin, places = transform[:3, 3], [transform[:3, 3]]
        if explanation.outline is not None:
            corners = transformed(placement, explanation.outline)
            annotator.lines(corners[[1, 2, 3, 0]], _SIDE, 1.2, dashed=True)
            annotator.lines(corners[:2], _SIDE, 2)
            places += list(np.linspace(corners[0], corners[1], 40)[1:])
        tips = [
            annotator.pointer(origin, transform[:3, at], _AXIS_PIXELS, AXIS_COLOURS[at]) for at in range(3)
        ]
        annotator.dot(origin, _SIDE, 4.5)
        for name in dict.fromkeys([*self.shown_fields(it), *active]):
            if dimension := explanation.dimensions.get(name):
                text = labels.get(name, caption(it.node.declared[name], it.node[name]))
                lit = name in active or name == self._focused(it)
                annotator.dimension(dimension.placed(placement), text, ACTIVE if lit else MAIN, name)
        for name, tip, colour in zip("xyz", tips, AXIS_COLOURS, strict=True):
            if annotator.sees(tip) and (annotator.pixel(tip) - annotator.pixel(origin)).manhattanLength() > 8:
                annotator.label(tip, name, colour, boxed=False)
        # An origin that is the node's own position has that dimension's label.
        ends = (each.way[-1] for each in explanation.dimensions.values() if isinstance(each, Position))
        labelled = explanation.outline is None and any(np.allclose(end, 0) for end in ends)
        if not labelled and (place := next(filter(annotator.sees, places), None)) is not None:
            number = "" if explanation.number is None else f" {explanation.number}"
            annotator.label(place, translated(explanation.caption) + number, _SIDE)

    def _focused(self, it: Explained) -> str | None:
        focused = self._session.focused_field
        return focused[1] if focused and focused[1] in it.explanation.dimensions else None

    def _on_picked(self, point: Floats) -> None:
        """Follows the selection that the click made."""
        self._picked, self._placement = point, (None, None)
        self._view.update()

    def _refresh(self) -> None:
        session = self._session
        if session.selection != self._selection:
            self._selection, self._picked = session.selection, None
        path = self._copy or (session.focused_field[0] if session.focused_field else session.current)
        content = session.shown
        subject = _Subject(content, path) if path is not None and path in content.nodes else None
        if subject != self._subject:
            self._worker.drop(self._job)
            self._subject, self.explanation = subject, None
            if subject:
                work = subject.content.explain
                job = Task(
                    tr("Selecting"),
                    lambda _: work(subject.path),
                    self._on_done,
                    lambda _: self._on_done(None),
                    quiet=True,
                )
                self._job = self._worker.start(job)
        self._view.update()

    def _on_done(self, explanation: Explanation | None) -> None:
        self.explanation = explanation
        self.explained.emit()
        self._view.update()

    def _close(self) -> None:
        self._worker.drop(self._job)
