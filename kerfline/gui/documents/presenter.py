"""Keeps a session's picture as the user wants it shown. While nothing is asked for, it costs nothing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from kerfline.gui.text import tr
from kerfline.gui.worker import Task, Worker
from kerfline.model.content import Content, Reading
from kerfline.model.editing.renumbering import followed
from kerfline.model.finding import Finding
from kerfline.model.geometry.arrays import Floats
from kerfline.model.progress import Progress
from kerfline.render.scene.batches import Drawing, prepare
from kerfline.render.scene.presentation import Presentation, PresentationSummary, Presented
from kerfline.runtime.memo import Memo

_PLAIN = Presentation()
_NOTHING = Drawing()


@dataclass(frozen=True)
class PlainPicture:
    """A session's picture before anything is hidden, cut or recoloured."""

    reading: Reading
    drawing: Drawing
    highlight: Drawing
    findings: Sequence[Finding]
    overlaid: bool
    """Whether a simulation or a comparison has put its drawing in place of the document's."""
    building: bool
    alone: bool = False
    """Whether the drawing is of one piece, which is shown even if its wall is hidden."""


@dataclass(frozen=True)
class _Order:
    content: Content
    drawing: Drawing
    wanted: Presentation
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class _Result:
    order: _Order
    presented: Presented
    drawing: Drawing
    tinted: Drawing = field(default_factory=Drawing)
    """The session's highlight, of which `highlight` was made."""
    highlight: Drawing = field(default_factory=Drawing)


class Presenter(QObject):
    asked = Signal()
    """`wanted` changed."""
    shown = Signal()
    """`drawing`, `highlight`, `facts` or `fault` changed."""

    def __init__(self, plain: Callable[[], PlainPicture], worker: Worker, parent: QObject) -> None:
        """Call `refresh` whenever `plain` would give something new."""
        super().__init__(parent)
        self.wanted = _PLAIN
        self.fault = ""
        self._plain, self._worker = plain, worker
        self._reading, self._alone = plain().reading, False
        self._memo = Memo()
        self._result: _Result | None = None
        self._job: Task | None = None
        self._closed = False

    @property
    def drawing(self) -> Drawing:
        return self._result.drawing if self._result else self._plain().drawing

    @property
    def highlight(self) -> Drawing:
        if self._result is None:
            return self._plain().highlight
        return self._result.highlight if self._result.tinted is self._plain().highlight else _NOTHING

    @property
    def facts(self) -> PresentationSummary:
        return self._result.presented.facts if self._result else PresentationSummary()

    @property
    def applied(self) -> Presentation:
        """What `drawing` was made for."""
        return self._result.order.wanted if self._result else _PLAIN

    @property
    def behind(self) -> bool:
        """Whether the picture has yet to follow. A simulation's frames do not count."""
        if self._plain().overlaid:
            return self._effective != self.applied
        return self._effective != self.applied or bool(self._result and self._result.order != self._order())

    def placements(self, owner: str, placements: Floats) -> Floats:
        """Where instances of a node are shown, given where they stand. Hidden ones are left out."""
        return self._result.presented.placements(owner, placements) if self._result else placements

    def ask(self, **changes: Any) -> None:
        """Changes fields of `wanted`."""
        self.wanted, self.fault = replace(self.wanted, **changes), ""
        self.refresh()
        self.asked.emit()

    def refresh(self) -> None:
        self._follow_edit()
        if self._alone != self._plain().alone:
            # The camera changes with the picture, so the old one must not linger.
            self._worker.drop(self._job)
            self._alone, self._result, self._job = not self._alone, None, None
        if self._plain().building:
            self.fault = ""
        if self._effective == _PLAIN or self._closed:
            self._worker.drop(self._job)
            had, self._result, self._job, self._memo = self._result, None, None, Memo()
            if had:
                self.shown.emit()
            return
        # One job at a time: a slider or a simulation would otherwise drop each before it ends.
        if self._job or self.fault or self._plain().building:
            return
        order, tinted, last = self._order(), self._plain().highlight, self._result
        if last is None or last.order != order or last.tinted is not tinted:
            self._start(order, tinted)

    def close(self) -> None:
        self._closed = True
        self.refresh()

    @property
    def _effective(self) -> Presentation:
        # A simulation or a comparison has colours of its own, and things that belong to no composite.
        wanted = replace(self.wanted, explosion=0.0, colour_by="") if self._plain().overlaid else self.wanted
        if self._plain().alone:
            wanted = Presentation(section=wanted.section, colour_by=wanted.colour_by)
        return wanted if wanted.explosion else replace(wanted, explode_parts=False)

    def _order(self) -> _Order:
        plain, wanted = self._plain(), self._effective
        findings = tuple(plain.findings) if wanted.colour_by == "finding" else ()
        return _Order(self._reading.content, plain.drawing, wanted, findings)

    def _start(self, order: _Order, tinted: Drawing) -> None:
        last, memo = self._result, self._memo

        def work(progress: Progress) -> _Result:
            if last and last.order == order:
                result = last
            else:
                scene = order.drawing.scene()
                presented = Presented(order.content, scene, order.wanted, order.findings, memo, progress)
                drawing = prepare(presented.scene, last.drawing if last else order.drawing, progress)
                result = _Result(order, presented, drawing)
            return replace(result, tinted=tinted, highlight=prepare(result.presented.follow(tinted.scene())))

        job = Task(tr("Arranging the view"), work, self._on_done, self._on_failed)
        job.cancelled = lambda: self._on_failed(tr("cancelled"))
        job.quiet = self._plain().overlaid
        self._job = self._worker.start(job)

    def _follow_edit(self) -> None:
        old, new = self._reading, self._plain().reading
        if new is old:
            return
        self._reading, before = new, self.wanted
        marks = (before.hidden, before.isolated, before.ghosted)
        hidden, isolated, ghosted = (followed(paths, old, new) for paths in marks)
        self.wanted = replace(before, hidden=hidden, isolated=isolated, ghosted=ghosted)
        if self.wanted != before:
            self.asked.emit()

    def _on_done(self, result: _Result) -> None:
        self._result, self._job = result, None
        self.refresh()
        self.shown.emit()

    def _on_failed(self, cause: str) -> None:
        # The plain picture is at least that of the present document.
        self.fault, self._job, self._result = cause, None, None
        self.shown.emit()
