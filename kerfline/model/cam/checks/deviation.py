"""The cut stock against the part that the features define."""

from collections.abc import Container, Iterator
from functools import cached_property

import numpy as np

from kerfline.model.cam.checks import leeway
from kerfline.model.cam.checks.distance import Surface
from kerfline.model.cam.checks.leeway import TOLERANCE, Marks
from kerfline.model.cam.checks.wording import found_at, millimetres, place
from kerfline.model.cam.simulation_cutting import Cutting, Sweep
from kerfline.model.content import Progress
from kerfline.model.finding import Finding, Severity, note
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import Mesh

SCALE = (
    (-1.0, (0.55, 0.0, 0.05)),
    (-TOLERANCE - 1e-3, (0.96, 0.30, 0.18)),
    (-TOLERANCE, (0.42, 0.76, 0.46)),
    (TOLERANCE, (0.42, 0.76, 0.46)),
    (TOLERANCE + 1e-3, (0.50, 0.76, 0.98)),
    (1.0, (0.10, 0.22, 0.78)),
)
"""Deviations in mm and their colours: red is gouged, green is right, blue is left over."""
_BATCH = 200_000


def colours(deviations: Floats) -> Floats:
    stops, shades = zip(*SCALE, strict=True)
    return np.column_stack([np.interp(deviations, stops, channel) for channel in np.array(shades).T])


class Judge:
    """Of one blank."""

    def __init__(self, cutting: Cutting, first_moves: Integers) -> None:
        self._cutting, self._first_moves = cutting, first_moves

    @cached_property
    def _surface(self) -> Surface | None:
        part = self._cutting.blank.part
        return Surface(part) if part is not None and len(part.triangles) else None

    def deviations(self, points: Floats) -> Floats | None:
        return self._surface.measure(points)[0] if self._surface else None

    def findings(self, oversize: Container[str | None], progress: Progress) -> list[Finding]:
        """`oversize` holds the paths at which a tool is too large, whose corners get no leeway."""
        blank = self._cutting.blank
        if not any(len(sweep.rows) for sweep in self._cutting.sweeps.values()):
            return []
        if self._surface is None or blank.part is None:
            message = (
                "The features do not define the whole part, so gouges and rest material are not checked."
            )
            return [note("not-checked", message, blank.path)]
        points, _, ids = self._cutting.samples
        if not len(points):
            return []
        batches = []
        for start in range(0, len(points), _BATCH):
            progress(start, len(points))
            measured = self._surface.measure(points[start : start + _BATCH])
            off = np.flatnonzero(np.abs(measured[0]) > TOLERANCE)
            batches.append([points[start + off], ids[start + off], *(each[off] for each in measured)])
        columns = [np.concatenate(column) for column in zip(*batches, strict=True)]
        faults = _Faults(self._cutting, self._first_moves, blank.part, *columns)
        return [*faults.gouges(), *faults.rest(oversize)]


class _Faults:
    """The samples of the stock's surface that lie off the part."""

    def __init__(self, cutting: Cutting, first_moves: Integers, part: Mesh, *columns: np.ndarray) -> None:
        self._cutting, self._first_moves = cutting, first_moves
        self._points, self._ids, self._distances, self._nearest, triangles = columns
        self._tags = part.tags[triangles]
        self._steps = cutting.steps_of(self._ids)

    def gouges(self) -> Iterator[Finding]:
        for sweep, rows, marks in self._marks(np.flatnonzero(self._distances < 0)):
            assert sweep.step.cutter
            meant = leeway.meant_cuts(sweep.step, sweep.step.cutter, marks)
            if not meant.all():
                yield self._gouge(sweep, rows[~meant])
            elif sweep.step.cutter.kind not in ("tap", "thread mill"):
                row, size = self._worst(rows)
                message = f"The {sweep.step.cutter.kind}'s end goes {size} beyond the hole as it is defined."
                yield found_at(self._move(row), Severity.NOTE, "tool-mark", message, sweep.step.path)

    def _gouge(self, sweep: Sweep, rows: Integers) -> Finding:
        blank = self._cutting.blank
        # A cut into the faces of a stock that is a guess may be a cut in the air.
        proven = rows[self._tags[rows] > 0] if blank.stock_inferred else rows
        row, size = self._worst(proven if len(proven) else rows)
        message = f"The tool cuts {size} into the part at {place(self._points[row])}."
        if len(proven):
            return found_at(self._move(row), Severity.ERROR, "gouge", message, sweep.step.path)
        message += " The stock is inferred, and there may be none there."
        return found_at(self._move(row), Severity.WARNING, "gouge", message, sweep.step.path)

    def rest(self, oversize: Container[str | None]) -> Iterator[Finding]:
        left = self._distances > 0
        allowed, shaped = np.zeros_like(left), np.zeros_like(left)
        for sweep, rows, marks in self._marks(np.flatnonzero(left)):
            step = sweep.step
            assert step.cutter
            allowed[rows] = marks.distances <= step.allowance * 2**0.5 + TOLERANCE
            if step.path not in oversize and (step.feature is None or step.feature not in oversize):
                touched = leeway.left_by_shape(step, step.cutter, marks)
                shaped[rows[touched]] = True
                shaped[self._tops(rows[touched & marks.on_wall], step.cutter.diameter)] = True
            if step.allowance:
                allowed[self._tops(rows[allowed[rows] & marks.on_wall], step.cutter.diameter)] = True
        for tag in np.unique(self._tags[left]):
            own = left & (self._tags == tag)
            yield self._rest(int(tag), own & ~allowed & ~shaped, own & allowed, own & shaped)

    def _rest(self, tag: int, *kinds: leeway.Flags) -> Finding:
        severity, code, wording = next(
            each for each, flags in zip(_LEFT_OVER, kinds, strict=True) if flags.any()
        )
        rows = np.flatnonzero(next(flags for flags in kinds if flags.any()))
        row, size = self._worst(rows)
        blank = self._cutting.blank
        path = blank.owners[tag] if tag < len(blank.owners) else blank.path
        message = wording.format(size=size, place=place(self._points[row]))
        return found_at(self._move_near(row), severity, code, message, path)

    def _tops(self, walls: Integers, diameter: float) -> Integers:
        """What stands on a wall ends, above, in a face that another step cut, or none."""
        if not len(walls):
            return walls
        thickest = self._distances[walls].max() + self._cutting.spacing / 2
        others = (
            (self._steps != self._steps[walls[0]]) & (self._distances > 0) & (self._distances <= thickest)
        )
        rows = np.flatnonzero(others)
        return rows[leeway.beside(self._points[rows], self._points[walls], diameter / 2)]

    def _marks(self, rows: Integers) -> Iterator[tuple[Sweep, Integers, Marks]]:
        rows = rows[self._steps[rows] >= 0]
        rows = rows[np.argsort(self._steps[rows], kind="stable")]
        for own in np.split(rows, np.flatnonzero(np.diff(self._steps[rows])) + 1) if len(rows) else ():
            sweep = self._cutting.sweeps[int(self._steps[own[0]])]
            chords = self._ids[own] - sweep.first
            measured = self._points[own], self._distances[own], self._nearest[own]
            yield sweep, own, Marks.of(*measured, sweep.segments[chords], sweep.axes[chords])

    def _worst(self, rows: Integers) -> tuple[int, str]:
        row = int(rows[np.abs(self._distances[rows]).argmax()])
        return row, millimetres(abs(self._distances[row]))

    def _move(self, row: int) -> int:
        step = int(self._steps[row])
        sweep = self._cutting.sweeps[step]
        return int(self._first_moves[step] + sweep.rows[self._ids[row] - sweep.first])

    def _move_near(self, row: int) -> int:
        """The move that made a sample or, for one that was never cut, the nearest such; else the last."""
        cut = np.flatnonzero(self._steps >= 0)
        if not len(cut):
            return int(self._first_moves[-1]) - 1
        return self._move(int(cut[np.linalg.norm(self._points[cut] - self._points[row], axis=1).argmin()]))


_LEFT_OVER = (
    (Severity.WARNING, "rest-material", "Up to {size} of material is left on the part, at {place}."),
    (Severity.NOTE, "allowance-left", "The stated allowance stays on the part: {size} at {place}."),
    (Severity.NOTE, "tool-mark", "The tool's shape leaves corners or scallops of up to {size}, at {place}."),
)
