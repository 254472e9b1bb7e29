"""File > Export G-code: the questions between a simulated programme and its file."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from kerfline.gui.documents.tabs import Tabs
from kerfline.gui.settings import Settings
from kerfline.gui.simulation.player import Player
from kerfline.gui.text import shortened, tr, translated
from kerfline.gui.widgets.dialogs import agrees, choose_target, refuse, tell
from kerfline.gui.worker import Task, Worker
from kerfline.model.cam.verdict import Status, Verdict
from kerfline.model.progress import Progress

_MOST_DOUBTS = 6


class GcodeExport:
    def __init__(
        self,
        parent: QWidget,
        tabs: Tabs,
        settings: Settings,
        simulator: Worker,
        show_status: Callable[[str], None],
        player: Player,
    ) -> None:
        self._parent, self._tabs, self._settings = parent, tabs, settings
        self._simulator, self._show_status, self._player = simulator, show_status, player

    def start(self) -> None:
        """After a simulation, since that decides whether the programme may go to a machine."""
        self._player.run(then=lambda: QTimer.singleShot(0, self._player, lambda: self._ask()))

    def _ask(self) -> None:
        playback, session = self._player.playback, self._player.session
        if playback is None:
            return
        self._tabs.bring_forward(next(view for view in self._tabs.views if view.session is session))
        if guess := playback.job.unconfirmed_units.rstrip("."):
            question = tr(
                "The units of this file are a guess: {}.\n\nA wrong guess gives wrong feeds and speeds. "
                "Confirm it, or cancel and choose others under Properties > Options."
            )
            if agrees(self._parent, question.format(guess), tr("Confirm Units")):
                session.document.remember_option("units", "confirmed")
                self.start()
        elif (target := self._choose_target()) and self._accepts_doubts(playback.verdict):
            # The file may have been reloaded while a dialog was open.
            if self._player.playback is playback:
                self._write(*target, force=False)
            else:
                tell(self._parent, tr("Nothing was written: the programme has changed. Export it again."))

    def _accepts_doubts(self, verdict: Verdict) -> bool:
        if verdict.status is not Status.UNVERIFIED:
            return True
        doubts = shortened(
            [f"• {each.place}{translated(each.why)}" for each in verdict.unchecked], _MOST_DOUBTS
        )
        where = tr("The Simulation panel lists them all, and the G-code starts with them as comments.")
        return agrees(
            self._parent, "\n\n".join([translated(verdict.headline), *doubts, where]), tr("Write G-code")
        )

    def _choose_target(self) -> tuple[Path, bool] | None:
        """The file, and whether a tool table goes beside it."""
        session = self._player.session
        start = (session.document.path or self._settings.folder / session.name).with_suffix(".ngc")
        kinds = [tr("LinuxCNC G-code (*.ngc)"), tr("LinuxCNC G-code and tool table (*.ngc)")]
        path, kind = choose_target(self._parent, tr("Export G-code"), start, dict.fromkeys(kinds, ".ngc"))
        if path is None:
            return None
        if session.document.path and path.resolve() == session.document.path.resolve():
            tell(self._parent, tr("Nothing was written: {} is the programme itself.").format(path.name))
            return None
        table, beside = kind == kinds[1], path.with_suffix(".tbl")
        replacing = table and beside.exists()
        if replacing and not agrees(self._parent, tr("Replace {}?").format(beside.name), tr("Replace")):
            return None
        return path, table

    def _write(self, path: Path, table: bool, force: bool) -> None:
        playback = self._player.playback
        if playback is None:
            return

        def work(progress: Progress) -> str:
            from kerfline.io.posts.export import Unsafe, export_gcode

            try:
                export_gcode(
                    playback.job,
                    path,
                    document_findings=playback.document_findings,
                    simulation=playback.simulation,
                    force=force,
                    table=table,
                    progress=progress,
                )
            except Unsafe as refusal:
                return translated(refusal.reason)
            return ""

        def done(danger: str) -> None:
            question = tr(
                "No G-code was written: {}.\n\nRunning it may damage the part, the tool or the machine."
            )
            if not danger:
                self._show_status(tr("Exported {}").format(path))
            elif self._player.playback is playback and agrees(
                self._parent, question.format(danger), tr("Write Anyway")
            ):
                self._write(path, table, force=True)

        title = tr("Writing {}").format(path.name)
        self._simulator.start(Task(title, work, done, partial(refuse, self._parent)))
