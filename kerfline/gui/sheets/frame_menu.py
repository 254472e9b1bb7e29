"""Chooses a customer's frame, and loads and saves its mapping."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from kerfline.gui.documents.session import Session
from kerfline.gui.sheets.frame_panel import FramePanel
from kerfline.gui.text import tr
from kerfline.gui.widgets.dialogs import FRAMES, Button, agrees, answer_to, choose_readable, refuse
from kerfline.io.sheets.remembered_setup import remembered_setup
from kerfline.io.title_block.mapping import open_mapping, save_mapping
from kerfline.io.title_block.reading import frame_and_mapping, open_frame
from kerfline.model.errors import KerflineError
from kerfline.model.sheet.title_block.filling import field_texts
from kerfline.model.sheet.title_block.mapping import FrameMapping


class FrameMenu(QMenu):
    def __init__(self, session: Session, panel: FramePanel, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._panel, self._owner = session, panel, parent
        self._mapping_file: Path | None = None
        self.addAction(tr("Choose a Customer's Frame…"), self.choose_frame)
        built_in = self.addAction(tr("Use the Built-in Frame"), self.use_built_in)
        self.addSeparator()
        self._with_frame = [
            built_in,
            self.addAction(tr("Edit Fields"), self.edit_fields),
            self.addAction(tr("Load Mapping…"), self.load_mapping),
            self.addAction(tr("Save Mapping…"), self.save_mapping),
        ]
        self.aboutToShow.connect(self._enable)

    def choose_frame(self) -> None:
        if path := self._ask(tr("Frame"), f"{tr('Frames')} ({FRAMES})", open_frame):
            self._mapping_file = None
            self._session.set_setup(replace(self._session.setup, frame=path, mapping=None))
            self.edit_fields()

    def use_built_in(self) -> None:
        if self.may_discard():
            self._session.set_setup(replace(self._session.setup, frame=None, mapping=None))

    def edit_fields(self) -> None:
        self._panel.set_editing(True)

    def load_mapping(self) -> None:
        if path := self._ask(tr("Load Mapping"), "TOML (*.toml)", open_mapping):
            self._use_file(path)

    def save_mapping(self) -> bool:
        """Every field is written, so that the file says in full what it does."""
        setup = self._session.setup
        suggestion = self._mapping_file or Path(setup.frame or "frame").with_suffix(".toml")
        name, _ = QFileDialog.getSaveFileName(
            self._owner, tr("Save Mapping"), str(suggestion), "TOML (*.toml)"
        )
        if not name:
            return False
        path = Path(name if name.lower().endswith(".toml") else f"{name}.toml")
        # The dialog has asked about the name as it was typed only.
        replacing = path != Path(name) and path.exists()
        if replacing and not agrees(self._owner, tr("Replace {}?").format(path.name), tr("Replace")):
            return False
        try:
            if chosen := frame_and_mapping(setup):
                frame, mapping = chosen
                save_mapping(replace(mapping, fields={**field_texts(frame, mapping), **mapping.fields}), path)
                self._use_file(path)
        except KerflineError as refusal:
            refuse(self._owner, refusal)
            return False
        return True

    def may_discard(self) -> bool:
        """Offers to save a mapping that is in no file, not even the job file."""
        mapping = self._session.setup.mapping
        if (
            not isinstance(mapping, FrameMapping)
            or mapping == remembered_setup(self._session.document).mapping
        ):
            return True
        question = tr("The frame's mapping has been changed. Save it?")
        answer = answer_to(self._owner, question, Button.Save | Button.Discard | Button.Cancel)
        return self.save_mapping() if answer == Button.Save else answer == Button.Discard

    def _use_file(self, path: Path) -> None:
        self._mapping_file = path
        self._session.set_setup(replace(self._session.setup, mapping=path))

    def _enable(self) -> None:
        for action in self._with_frame:
            action.setEnabled(self._session.setup.frame is not None)

    def _ask(self, title: str, kinds: str, load: Callable[[Path], object]) -> Path | None:
        near = self._session.setup.frame or self._session.document.path
        path = choose_readable(self._owner, title, near and near.parent, kinds, load)
        return path if path and self.may_discard() else None
