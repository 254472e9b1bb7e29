"""What can be taken away from a document: its list, and its solids."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from kerfline.io.export.gltf import glb
from kerfline.io.export.solids import PlacedSolid, chosen_solids
from kerfline.io.export.spreadsheet import csv_of
from kerfline.io.export.stl import rounding, stl
from kerfline.io.export.three_mf import three_mf
from kerfline.io.export.x3d import x3d
from kerfline.io.files import write_file
from kerfline.model.content import Content, Options, Reading
from kerfline.model.errors import WriteError
from kerfline.model.finding import Severity, condensed
from kerfline.model.progress import Progress, no_progress

SOLIDS: dict[str, Callable[[Sequence[PlacedSolid]], bytes]] = {
    ".stl": stl,
    ".3mf": three_mf,
    ".glb": glb,
    ".x3d": x3d,
}
LIST = ".csv"
_DOUBTS = ("not-drawn", "guessed", "approximated")
# These options make real material see-through.
_GHOSTING = ("overlaps", "transparency")
_COARSE = 0.01


def export(
    reading: Reading,
    options: Options,
    path: Path,
    select: Sequence[str] = (),
    progress: Progress = no_progress,
) -> list[str]:
    """Writes what the ending asks for, and returns what the user must know of it. Raises `WriteError`."""
    if ghosting := [name for name in _GHOSTING if options.get(name)]:
        reading = reading.revised(reading.text, (), {**options, **dict.fromkeys(ghosting, False)})
    content = reading.content
    select = () if content.root.path in select else select
    write = _write_list if path.suffix.lower() == LIST else _write_solids
    return write(content, path, select, progress)


def _write_list(content: Content, path: Path, select: Sequence[str], progress: Progress) -> list[str]:
    if (listing := content.listing(select, progress)) is None:
        raise WriteError(f"{path}: a file of the format {content.format} has no list to export")
    if select and not listing.rows:
        raise WriteError(f"{path}: there is nothing to list for {', '.join(select)}")
    write_file(path, csv_of(listing))
    return list(listing.caveats) if listing.rows else ["The list is empty."]


def _write_solids(content: Content, path: Path, select: Sequence[str], progress: Progress) -> list[str]:
    if (scene := content.scene(progress)) is None:
        raise WriteError(f"{path}: a file of the format {content.format} has no solids to export")
    solids, caveats = chosen_solids(content, scene, select)
    if not solids:
        what = ", ".join(select) or "the document"
        raise WriteError(f"{path}: there is nothing to export: {what} has no solid")
    # A finding about another body has no bearing on these.
    others = {body.owners[0] for body in scene.bodies} - {each.path.partition("/")[0] for each in solids}
    caveats += _doubts(content, others if select else set())
    if path.suffix.lower() == ".stl" and (step := rounding(solids)) > _COARSE:
        caveats.append(f"So far from the origin, STL rounds to {step:.2g} mm; 3MF and glTF do not.")
    progress(0, 0)
    write_file(path, SOLIDS[path.suffix.lower()](solids))
    return caveats


def _doubts(content: Content, others: set[str]) -> Iterator[str]:
    codes = (*_DOUBTS, "units") if content.format == "x3d" else _DOUBTS
    bearing = (
        each
        for each in content.findings()
        if (each.code in codes or each.severity is Severity.ERROR)
        and not others.issuperset((path or "").partition("/")[0] for path in (each.path, *each.also))
    )
    for each in condensed(bearing):
        yield f"{each.path}: {each.message} [{each.code}]" if each.path else f"{each.message} [{each.code}]"
