"""Undo and redo, as patches on the source text."""

from dataclasses import dataclass

from kerfline.model.content import Reading
from kerfline.model.job_file import JobFile
from kerfline.model.source import Patch


@dataclass(frozen=True, slots=True, eq=False)
class Change:
    """Rounds of patches, applied one after another, that the user sees as one step."""

    label: str
    rounds: tuple[tuple[Patch, ...], ...]
    selection: tuple[str, ...]
    """The nodes concerned, by their paths after these patches."""
    origin: tuple[str, ...]
    """The nodes concerned, by their paths before them."""
    job_file: JobFile | None = None
    """The job file after the step, if the step changes it."""


@dataclass(frozen=True, slots=True, eq=False)
class State:
    """A document's text and history at one moment."""

    reading: Reading
    undos: tuple[Change, ...]
    redos: tuple[Change, ...]


class History:
    """Each stack holds the changes that lead away from the present text."""

    def __init__(self) -> None:
        self.undos: list[Change] = []
        self.redos: list[Change] = []

    def record(self, inverse: Change) -> None:
        self.undos.append(inverse)
        self.redos.clear()
