"""What the tool meets that it should not: stock at rapid or above the flutes, and restricted areas."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from kerfline.model.cam.checks.wording import found_at, millimetres, place
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.simulation import Sweep
from kerfline.model.cam.stock import Stock
from kerfline.model.errors import KerflineError
from kerfline.model.field import format_number
from kerfline.model.finding import Finding, Severity, warning
from kerfline.model.geometry.arrays import Floats, tan
from kerfline.model.geometry.mesh import Mesh

_NOTHING = 1e-6
_UNDERCUTTING = ("t-slot mill", "side mill", "dovetail mill", "thread mill")
_AREA_RAYS = 40_000
_FAR = 1e5


def collisions(sweep: Sweep, first_move: int, mere_guess: bool = False) -> Iterator[Finding]:
    """One finding of each kind, at the first move of the step that does it.

    `mere_guess` says that the stock is inferred with no part to go by, so meeting it proves nothing.
    """
    step, cutter = sweep.step, sweep.step.cutter
    if cutter is None or not len(sweep.rows):
        return
    if sweep.fault:
        message = f"The step is not simulated: {sweep.fault}."
        yield found_at(first_move, Severity.ERROR, "not-simulated", message, step.path)
        return
    for code, wording, volumes in _contacts(sweep, cutter):
        if len(hits := np.flatnonzero(volumes > _NOTHING)):
            rows = np.unique(sweep.rows[hits])
            message = wording.format(
                volume=f"{format_number(float(f'{sweep.by_move(volumes)[rows[0]]:.3g}'), 6)} mm³",
                way=f"from {place(step.moves.starts[rows[0]])} to {place(step.moves.ends[rows[0]])}",
            )
            others = {1: "", 2: " So does one more move."}.get(
                len(rows), f" So do {len(rows) - 1} more moves."
            )
            others += " The stock is inferred, and there may be none there." if mere_guess else ""
            severity = Severity.WARNING if mere_guess else Severity.ERROR
            yield found_at(first_move + int(rows[0]), severity, code, message + others, step.path)
    for path, area in step.restricted:
        try:
            chord = _first_inside(sweep, cutter, area)
        except KerflineError as fault:
            yield warning("not-checked", f"The restricted area is not checked: {fault}.", path)
            continue
        if chord is not None:
            row = int(sweep.rows[chord])
            message = (
                f"The tool enters the restricted area {path} on its way to {place(step.moves.ends[row])}."
            )
            finding = found_at(first_move + row, Severity.ERROR, "restricted-area", message, step.path)
            yield replace(finding, also=(path,))


def _contacts(sweep: Sweep, cutter: Cutter) -> Iterator[tuple[str, str, Floats]]:
    met = sweep.met
    rapid = np.where(sweep.rapid, met.flutes + met.shank + met.holder, 0.0)
    yield "rapid-in-stock", "A rapid move runs through {volume} of stock {way}.", rapid
    neck_known = "shank_diameter" in cutter.stated or cutter.kind not in _UNDERCUTTING
    if "flute_length" in cutter.stated and neck_known:
        flutes = millimetres(cutter.flute_length)
        yield (
            "shank-contact",
            f"The shank meets {{volume}} of stock above the {flutes} of flutes {{way}}.",
            met.shank,
        )
    if "length" in cutter.stated:
        reach = millimetres(cutter.length)
        yield (
            "shank-contact",
            f"The holder, {reach} above the tip, meets {{volume}} of stock {{way}}.",
            met.holder,
        )


def _first_inside(sweep: Sweep, cutter: Cutter, area: Mesh) -> int | None:
    """The area is cut as if it were stock, by those chords that come near it."""
    flare = max(0.0, 2 * cutter.flute_length * tan(cutter.taper_angle))
    radius = max(cutter.diameter + flare, cutter.shank_diameter, cutter.holder_diameter) / 2
    ends = np.concatenate([sweep.segments, sweep.segments + _FAR * sweep.axes], axis=1)
    widths = radius * np.sqrt((1 - sweep.axes**2).clip(min=0)).max(axis=1)
    low, high = area.bounds
    near = np.flatnonzero(
        ((ends.min(axis=1) - widths < high) & (ends.max(axis=1) + widths > low)).all(axis=1)
    )
    if not len(near):
        return None
    sides = np.sort(high - low)
    spacing = min(float(np.sqrt(sides[1] * sides[2] / _AREA_RAYS)), sides[0] / 4, cutter.diameter / 4)
    spacing = max(spacing, float(np.sqrt(sides[1] * sides[2] / _AREA_RAYS)) / 8)
    # In three directions: rays find the least overlap at their ends, but may miss one beside them.
    hits = np.zeros(len(near), dtype=bool)
    for axis in np.eye(3):
        met = Stock(area, spacing, axis).cut(cutter, sweep.segments[near], sweep.axes[near], rapid=True)
        hits |= met.flutes + met.shank + met.holder > _NOTHING
    return int(near[hits.argmax()]) if hits.any() else None
