"""The tool list and the list of steps on a setup sheet."""

from collections.abc import Iterable, Mapping

import numpy as np

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import JobStep
from kerfline.model.cam.moves import Motion
from kerfline.model.geometry.arrays import Floats
from kerfline.model.sheet.dimensions import figure
from kerfline.model.sheet.page import Align
from kerfline.model.sheet.paperwork import listing
from kerfline.model.sheet.table import Column, Table

_TIME = Column("time", "Time, h:min:s", 19, Align.RIGHT)
_TOOLS = (
    Column("tool", "Tool", 11, Align.CENTRE),
    Column("name", "Name", 50),
    Column("kind", "Kind", 46),
    Column("diameter", "Diameter", 18, Align.RIGHT),
    Column("flutes", "Flute length", 18, Align.RIGHT),
    Column("length", "Length", 18, Align.RIGHT),
    _TIME,
)
_STEPS = (
    Column("step", "Step", 11, Align.CENTRE),
    Column("name", "Name", 63),
    Column("tool", "Tool", 11, Align.CENTRE),
    Column("feed", "Feed, mm/min", 24, Align.RIGHT),
    Column("speed", "Speed, rpm", 24, Align.RIGHT),
    Column("coolant", "Coolant", 13),
    Column("paths", "Paths", 15),
    _TIME,
)


def seconds(steps: Iterable[JobStep]) -> float:
    return sum(float(step.moves.durations().sum()) for step in steps)


def clock(time: float) -> str:
    minutes, rest = divmod(round(time), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}"


def tool_table(steps: Mapping[int, JobStep], numbers: Mapping[Cutter, int]) -> Table:
    """A size that the file does not state is left out."""
    rows = []
    for cutter, number in numbers.items():
        if own := [step for step in steps.values() if step.cutter == cutter and len(step.moves)]:
            corner = f", R{figure(cutter.corner_radius)}" if cutter.corner_radius else ""
            point = f", {figure(cutter.tip_angle)}° point" if cutter.tip_angle < 180 else ""
            taper = f", {figure(cutter.taper_angle)}° taper" if cutter.taper_angle else ""
            sizes = (
                figure(getattr(cutter, name)) if name in cutter.stated else "-"
                for name in ("flute_length", "length")
            )
            kind = cutter.kind + corner + point + taper
            rows.append(
                (f"T{number}", cutter.name, kind, figure(cutter.diameter), *sizes, clock(seconds(own)))
            )
    return listing(_TOOLS, rows)


def step_table(steps: Mapping[int, JobStep], numbers: Mapping[Cutter, int]) -> Table:
    """`steps` go by their number in the whole run."""
    rows = [(str(number), *_step_row(step, numbers)) for number, step in steps.items()]
    rapid = sum(
        float(each.moves.durations()[each.moves.kinds == Motion.RAPID].sum()) for each in steps.values()
    )
    lacking = ", without the steps not run" if any(step.skipped for step in steps.values()) else ""
    total = f"Total{lacking}; {clock(rapid)} of it rapid"
    return listing(_STEPS, [*rows, ("", total, *[""] * 5, clock(seconds(steps.values())))])


def _step_row(step: JobStep, numbers: Mapping[Cutter, int]) -> tuple[str, ...]:
    remarks = (step.stop and f"{step.stop} stop", step.message, step.skipped and f"NOT RUN: {step.skipped}")
    name, moves = "; ".join(filter(None, (step.label, *remarks))), step.moves
    if not len(moves):
        return name, *[""] * 6
    feeding = moves.kinds == Motion.FEED
    speeds = moves.spindles[feeding & (moves.spindles != 0)]
    return (
        name,
        f"T{numbers[step.cutter]}" if step.cutter else "",
        _spread(moves.feeds[feeding]),
        _spread(np.abs(speeds)) + (" CCW" if (speeds < 0).any() else ""),
        step.coolant,
        "Kerfline" if step.generated else "file",
        clock(seconds([step])),
    )


def _spread(values: Floats) -> str:
    ends = (values.min(), values.max()) if len(values) else ()
    return " to ".join(dict.fromkeys(f"{each:.0f}" if each >= 10 else figure(each) for each in ends))
