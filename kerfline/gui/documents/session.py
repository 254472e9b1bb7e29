"""An open document with what the window adds to it: the one selection, and what is derived from it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal

from kerfline.gui.documents.presenter import PlainPicture, Presenter
from kerfline.gui.text import tr
from kerfline.gui.worker import Task, Worker
from kerfline.io.sheets.remembered_setup import remember_setup, remembered_setup, remembers_setup
from kerfline.model.cam.cutter import Cutter
from kerfline.model.content import Content, Reading
from kerfline.model.document import Document, located_findings
from kerfline.model.editing.history import Change
from kerfline.model.editing.node_query import NodeIndex
from kerfline.model.errors import EditError
from kerfline.model.finding import Finding, worst_first
from kerfline.model.geometry.arrays import Floats
from kerfline.model.progress import Progress
from kerfline.model.scene import Colour, FacePoint, Scene
from kerfline.model.sheet.print_setup import PrintSetup
from kerfline.render.scene.batches import Drawing, prepare
from kerfline.render.scene.partial_scene import PartialScene

Summary = Sequence[tuple[str, str]]
MOST_TINTED = 2000
_GROWTH_POLL_MS = 100


@dataclass(frozen=True)
class Overlay:
    """What a simulation puts into the 3D view."""

    drawing: Drawing | None = None
    """In place of the part."""
    notice: str = ""
    legend: Sequence[tuple[Colour, str]] = ()
    followed: str | None = None
    """The step that is selected only because the tool is in it, and so is not tinted."""
    picked: Callable[[str | None, Floats], str | None] = lambda owner, point: owner
    """What a click on a body selects."""
    spots: Sequence[tuple[Floats, Colour]] = ()
    """Points that get a ring, whatever stands before them."""


class Session(QObject):
    changed = Signal()
    """The document was edited or saved."""
    selected = Signal()
    derived = Signal()
    """`drawing`, `highlight`, `findings`, `summary`, or the state of building or checking changed."""
    overlaid = Signal()
    """`overlay` changed, as it does for each frame of a simulation."""
    setup_changed = Signal()
    finding_chosen = Signal(object)
    view_requested = Signal(object)
    """With points of the scene that the user should see."""
    field_requested = Signal(str)
    side_requested = Signal(object, object)
    """As `Form.side_requested`."""
    field_focused = Signal()
    """`focused_field` changed."""
    open_requested = Signal(object)
    """With the path of a file that the document names."""
    closed = Signal()

    def __init__(self, document: Document, worker: Worker, untitled: str = "") -> None:
        """All sessions share one worker, since the caches of geometry are not locked."""
        super().__init__()
        self.document = document
        self.selection: tuple[str, ...] = ()
        self.route: tuple[str, ...] = ()
        """The tree's rows that lead down to the selection, if it was made there."""
        self.focused_field: tuple[str, str] | None = None
        """The node's path and the name of the field whose editor last took the focus."""
        self.clicked_face: FacePoint | None = None
        """Where the click that made the selection was, and so where a new cut goes."""
        self._whole = self.highlight = Drawing()
        self._at_selection: Drawing | None = None
        self.overlay = Overlay()
        self._own_findings: Sequence[Finding] = ()
        self._simulated: Sequence[Finding] = ()
        self._of_layout: Sequence[Finding] = ()
        self.setup = remembered_setup(document)
        self._job_file = document.job_file
        self.findings: Sequence[Finding] = ()
        self.summary: Summary = ()
        self.node_summary: Summary = ()
        self.node_cutter: Cutter | None = None
        """That of the selected node as the simulation has it, once that is worked out."""
        self.building = False
        self.fault = ""
        """Why the picture and the findings are not those of the present text."""
        self.growing = True
        """Until the first picture is complete, `drawing` holds the solids that are built so far."""
        self.checking = False
        """Whether the findings have yet to follow. The picture does not wait for them."""
        self.unchecked = ""
        """Why the findings are not those of the present text, though the picture is."""
        self._untitled = untitled
        self._index: NodeIndex | None = None
        self._worker = worker
        self._reading: Reading = document.reading
        self._build: Task | None = None
        self._tint: Task | None = None
        self._growth: PartialScene | None = None
        self._watch = QTimer(self, interval=_GROWTH_POLL_MS)
        self._watch.timeout.connect(self._show_growth)
        self.presenter = Presenter(self._plain_picture, worker, self)
        for signal in (self.changed, self.derived, self.overlaid):
            signal.connect(self.presenter.refresh)
        self.closed.connect(self.presenter.close)
        document.observers.append(self._on_document_change)
        self.rebuild()

    @property
    def name(self) -> str:
        return self.document.path.name if self.document.path else self._untitled

    @property
    def drawing(self) -> Drawing:
        return self.overlay.drawing or self._at_selection or self._whole

    @property
    def whole(self) -> Drawing:
        """The document's own picture, whatever is selected or laid over it."""
        return self._whole

    @property
    def current(self) -> str | None:
        return self.selection[-1] if self.selection else None

    @property
    def has_paperwork(self) -> bool:
        """Whether the format has shop drawings or setup sheets."""
        return type(self.document.content).paperwork is not Content.paperwork

    @property
    def index(self) -> NodeIndex:
        if self._index is None or self._index.content is not self.document.content:
            self._index = NodeIndex(self.document.content)
        return self._index

    def select(self, *paths: str | None, route: tuple[str, ...] = ()) -> None:
        known = tuple(path for path in paths if path is not None and path in self.document.nodes)
        if known != self.selection or (route and route != self.route):
            self.selection, self.route = known, route
            self.focus_field(None)
            self.highlight, self.node_summary = Drawing(), ()
            self._retint()
            self.selected.emit()
            self.derived.emit()

    def focus_field(self, field: tuple[str, str] | None) -> None:
        if field != self.focused_field:
            self.focused_field = field
            self.field_focused.emit()

    def show_overlay(self, overlay: Overlay) -> None:
        left = self.overlay.drawing and not overlay.drawing
        self.overlay = overlay
        if left:
            self._retint()
        self.overlaid.emit()

    def show_simulated(self, findings: Sequence[Finding]) -> None:
        """Lists a simulation's findings with the document's own."""
        self._simulated = findings
        self._merge_findings()
        self.derived.emit()

    def restructure(self, edit: Callable[[Document], Sequence[str]]) -> None:
        """Makes a structural edit, and selects what it names. Raises `EditError`."""
        self.select(*edit(self.document))

    def set_setup(self, setup: PrintSetup) -> None:
        """A header's is an edit of its job file, unless that is broken."""
        if remembers_setup(self.document):
            with suppress(EditError):  # The job file has the finding.
                before = self.setup
                remember_setup(self.document, setup)
                if self.setup != before:
                    return
                setup = before  # The same file was chosen again, and may have changed.
        self.setup = setup
        self.setup_changed.emit()

    def show_layout_findings(self, findings: Sequence[Finding]) -> None:
        """Lists the sheets' findings with the document's own."""
        self._of_layout = findings
        self._merge_findings()
        self.derived.emit()

    def undo(self) -> None:
        self._show(self.document.undo())

    def redo(self) -> None:
        self._show(self.document.redo())

    def rebuild(self) -> None:
        content, previous = self._reading.content, self._whole

        def work(progress: Progress) -> Drawing:
            return prepare(content.scene(progress) or Scene(), previous, progress)

        self._worker.drop(self._build)
        title = tr("Building {}").format(self.name)
        job = Task(title, work, self._on_built, self._on_failed, lambda: self._on_failed(tr("cancelled")))
        if self.growing:
            self._growth = PartialScene(content, previous)
            job.work = self._growth.finish
            self._watch.start()
        self._build = self._worker.start(job)
        self.building, self.checking, self.fault, self.unchecked = True, True, "", ""
        self._retint()
        self.derived.emit()

    def close(self) -> None:
        # First, as a simulation that ends asks for the part's picture.
        self.closed.emit()
        self._watch.stop()
        self._worker.drop(self._build)
        self._worker.drop(self._tint)
        self.document.observers.remove(self._on_document_change)

    def _plain_picture(self) -> PlainPicture:
        overlaid = self.overlay.drawing is not None
        return PlainPicture(
            self.document.reading, self.drawing, self.highlight, self.findings, overlaid, self.building
        )

    def _merge_findings(self) -> None:
        # The simulation repeats some of the document's findings, with a move to jump to.
        told = {(each.code, each.path, each.message) for each in self._simulated}
        own = (each for each in self._own_findings if (each.code, each.path, each.message) not in told)
        merged = dict.fromkeys([*self._simulated, *self._of_layout, *own])
        self.findings = worst_first(merged)

    def _show(self, change: Change | None) -> None:
        if change and (change.selection or change.rounds):
            self.select(*change.selection)

    def _retint(self) -> None:
        content = self._reading.content
        paths = [path for path in self.selection[-MOST_TINTED:] if path in content.nodes]
        previous, overlaid = self._at_selection or self._whole, self.overlay.drawing is not None
        self.node_cutter = None

        def work(progress: Progress) -> tuple[Drawing, Drawing | None, Summary, Cutter | None]:
            scene = Scene()
            for done, path in enumerate(paths):
                progress(done, len(paths))
                scene += content.highlight(path)
            cutter = content.cutter(tool) if (tool := content.tool_at(paths[-1])) else None
            if overlaid:
                return prepare(scene, None, progress), None, (), cutter
            staged = content.scene_at(paths[-1])
            drawing = prepare(staged, previous, progress) if staged else None
            return prepare(scene, None, progress), drawing, content.node_summary(paths[-1]), cutter

        self._worker.drop(self._tint)
        if paths:
            self._tint = self._worker.start(Task(tr("Selecting"), work, self._on_tinted, self._on_failed))
        else:
            self._at_selection = None

    def _on_document_change(self) -> None:
        if self.document.reading is not self._reading:
            self._reading = self.document.reading
            self.rebuild()
        # Those who hear of the change must not meet a path that it took away.
        nodes, before = self.document.nodes, self.selection
        self.selection = tuple(path for path in before if path in nodes)
        self.route = tuple(path for path in self.route if path in nodes)
        setup, old, self._job_file = self.setup, self._job_file, self.document.job_file
        other = (old.text, old.path) != (self._job_file.text, self._job_file.path)
        if other and remembers_setup(self.document) and not (old.fault and self._job_file.fault):
            self.setup = remembered_setup(self.document)
        self.changed.emit()
        if self.setup != setup:
            self.setup_changed.emit()
        if self.selection != before:
            self.highlight, self.node_summary = Drawing(), ()
            self.selected.emit()
            self.derived.emit()

    def _show_growth(self) -> None:
        if self._growth is None or not self.building:
            self._watch.stop()
        elif self._growth.drawing is not self._whole:
            self._whole = self._growth.drawing
            self.derived.emit()

    def _on_built(self, drawing: Drawing) -> None:
        self._whole, self._growth = drawing, None
        self.building = self.growing = False
        reading = self._reading
        job = Task(
            tr("Checking {}").format(self.name),
            lambda _: (located_findings(reading), reading.content.summary()),
            self._on_checked,
            self._on_unchecked,
            lambda: self._on_unchecked(tr("cancelled")),
        )
        self._build = self._worker.start_after_painting(job)
        self.derived.emit()

    def _on_checked(self, result: tuple[list[Finding], Summary]) -> None:
        self._own_findings, self.summary = result
        self._merge_findings()
        self.checking = False
        self.derived.emit()

    def _on_unchecked(self, cause: str) -> None:
        self.checking, self.unchecked = False, cause
        self.derived.emit()

    def _on_tinted(self, result: tuple[Drawing, Drawing | None, Summary, Cutter | None]) -> None:
        self.highlight, self._at_selection, self.node_summary, self.node_cutter = result
        self.derived.emit()

    def _on_failed(self, cause: str) -> None:
        self.building, self.checking, self.fault = False, False, cause
        self.derived.emit()
