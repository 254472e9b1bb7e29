"""A blank less its own processings. Equal parts share one, so its paths count from the part."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kerfline.model.btlx.solids.carving import Applied, Carving, carve, touches
from kerfline.model.btlx.solids.cuts import Cut, CutBuilder, marks_of
from kerfline.model.btlx.solids.reference_side import SurfaceMark
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, error, note, warning
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.solids import Solid
from kerfline.model.internal_errors import contained


@dataclass(frozen=True, eq=False)
class CutResult:
    """What the picture needs. It holds no solid of manifold3d's, so it can come from another process."""

    carving: Carving
    marks: tuple[tuple[str, SurfaceMark], ...]
    findings: tuple[Finding, ...]
    uncut: bool = False


class CutBlank:
    def __init__(self, cutting: CutBuilder, outcome: CutResult) -> None:
        self.size: Floats = cutting.extent[1]
        self.carving, self.marks, self.findings = outcome.carving, outcome.marks, outcome.findings
        self._cutting = None if outcome.uncut else cutting

    @property
    def blank(self) -> Solid:
        return solids.box((0, 0, 0), self.size)

    @property
    def cuts(self) -> Sequence[Cut]:
        """Worked out on demand, if another process did the carving."""
        return self._cutting.run().cuts if self._cutting else ()

    def carved(self, more: Sequence[Applied], instance: str, faults: list[Finding]) -> Carving:
        """With the cuts of its holders as well. If that fails, without, and `faults` tells of it."""
        try:
            with contained():
                own = (Applied(cut) for cut in self.cuts if cut.cuts_wood)
                return carve(self.blank, self.size, [*own, *more], self.carving.freeing)
        except GeometryError as fault:
            faults.append(error("not-drawn", f"The cuts of what holds it are not drawn: {fault}.", instance))
            return self.carving


def outcome_of(cutting: CutBuilder) -> CutResult:
    blank = solids.box(*cutting.extent)
    try:
        with contained():
            return _worked(cutting.run(), blank)
    except GeometryError as fault:
        finding = error("not-drawn", f"None of its processings is drawn: {fault}.", "")
        return CutResult(carve(blank, cutting.extent[1], []), (), (finding,), uncut=True)


def misses(cut: Cut) -> Finding:
    return warning("misses-wood", "This processing misses the wood.", cut.path)


def _worked(cutting: CutBuilder, blank: Solid) -> CutResult:
    cuts = [cut for cut in cutting.cuts if cut.cuts_wood]
    carving = carve(blank, cutting.extent[1], [Applied(cut) for cut in cuts])
    shown = {carving.owners[tag] for tag in np.flatnonzero(np.bincount(carving.mesh.tags))}
    findings = list(cutting.findings)
    findings += [misses(cut) for cut in cuts if cut.path not in shown and not touches(cut.solid, blank)]
    if carving.freeing:
        message = "The piece that comes loose on its blade's side is taken as the offcut, and is not drawn."
        findings += [note("guessed", message, cut.path) for cut in cuts if cut.path in carving.freeing]
    if carving.pieces == 0:
        findings.append(error("nothing-left", "Its processings leave nothing of it.", ""))
    elif carving.pieces > 1:
        findings.append(warning("cut-apart", f"Its processings cut it into {carving.pieces} pieces.", ""))
    return CutResult(carving, tuple(marks_of(cutting.cuts, lambda: blank)), tuple(findings))
