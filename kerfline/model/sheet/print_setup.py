"""What the user chooses for a print. None of it is written to the document."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kerfline.model.sheet.title_block.mapping import FrameMapping


@dataclass(frozen=True, slots=True)
class PrintSetup:
    drawing: Path | None = None
    """In place of the one that the header names."""
    hidden_layers: frozenset[str] = frozenset()
    frame: Path | None = None
    mapping: "Path | FrameMapping | None" = None
    """A file, or a mapping that has been edited and not saved."""
    logo: Path | None = None
    header: Path | None = None
    """Fills the title block of a document that is not a header itself."""
    select: tuple[str, ...] = ()
    """Paths of the nodes to print."""
    paper: str | None = None
    """A4 to A0, in place of the document's own."""
    language: str | None = None
