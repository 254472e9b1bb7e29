"""A job as the text of a G-code programme, and its tool table."""

from itertools import groupby

from kerfline import __version__
from kerfline.io.posts.blocks import Blocks
from kerfline.io.posts.dialect import LINUXCNC, Dialect, harmless
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Job, JobStep, Setup, tool_numbers
from kerfline.model.cam.moves import Motion
from kerfline.model.field import format_number
from kerfline.model.geometry.transforms import box_corners, transformed

_ABOVE = 1.0


def tool_table(job: Job, dialect: Dialect = LINUXCNC) -> str:
    """It gives no lengths: those are measured on the machine."""
    entries = (
        dialect.tool_entry.format(
            number=number,
            diameter=format_number(cutter.diameter, dialect.decimals),
            text=harmless(f"{cutter.kind}: {cutter.name}")[:36],
        )
        for cutter, number in tool_numbers(job).items()
    )
    return "".join(f"{entry}\n" for entry in entries)


def programme_text(job: Job, dialect: Dialect = LINUXCNC, warnings: tuple[str, ...] = ()) -> str:
    """Asks no questions: `export_gcode` does."""
    writer = _Writer(job, dialect)
    writer.head(warnings)
    for number, step in enumerate(job.steps, 1):
        writer.step(number, step)
    writer.blocks.leave()
    writer.blocks.add(dialect.end)
    return "\n".join([*writer.blocks.lines, ""])


class _Writer:
    def __init__(self, job: Job, dialect: Dialect) -> None:
        self.blocks = Blocks(dialect)
        self._job, self._dialect = job, dialect
        self._tools = tool_numbers(job)
        self._cutter: Cutter | None = None
        self._setup: str | None = None
        self._clearances: dict[str | None, float] = {}
        self._started = False
        self._shown: set[tuple[str | None, str]] = set()
        self._by_hand: tuple[str, ...] = ()
        for setup, steps in groupby((step for step in job.steps if len(step.moves)), lambda step: step.setup):
            top = max(_clearance(job, step) for step in steps)
            self._clearances[setup] = max(top, self._clearances.get(setup, top))

    def head(self, warnings: tuple[str, ...]) -> None:
        self.blocks.comment("Programme", self._job.name)
        self.blocks.comment("Written by", f"Kerfline {__version__} for {self._dialect.name}, in mm")
        for warning in warnings:
            self.blocks.comment("Warning", warning)
        for cutter, number in self._tools.items():
            self.blocks.comment(f"Tool {number}", _described(cutter))
        self.blocks.add(self._dialect.start)

    def step(self, number: int, step: JobStep) -> None:
        blocks = self.blocks
        ours = " - paths by Kerfline" if step.generated and len(step.moves) else ""
        blocks.comment(f"Step {number}", f"{step.path} {step.label}{ours}")
        if step.skipped:
            blocks.comment("Not machined", step.skipped)
        if len(step.moves):
            if step.message:
                blocks.message(step.message)
            self._set_up(step)
            self._load(step.cutter)
            self._instruct(step)
            blocks.lock(step.locked)
            blocks.moves(step)
        self._act(step)
        message = "" if len(step.moves) else step.message
        if step.stop:
            blocks.hand_over(self._dialect.stops[step.stop], message)
        elif message:
            blocks.message(message)

    def _act(self, step: JobStep) -> None:
        if step.action == "home":
            self.blocks.home()
            self.blocks.add(self._dialect.park)
        elif step.action == "load":
            self._load(step.cutter)
        elif step.action == "unload":
            self.blocks.hand_over(self._dialect.tool_unload)
            self._cutter = None

    def _instruct(self, step: JobStep) -> None:
        for notice in step.notices:
            if (step.setup, notice) not in self._shown:
                self._shown.add((step.setup, notice))
                self.blocks.message(notice)
        # A rapid movement has no settings of its own.
        if step.by_hand != self._by_hand and (step.moves.kinds != Motion.RAPID).any():
            orders = [f"Switch off {each}" for each in self._by_hand if each not in step.by_hand]
            orders += [f"Switch on {each}" for each in step.by_hand if each not in self._by_hand]
            if orders:
                self.blocks.hand_over(self._dialect.stops["program"], ". ".join(orders))
            self._by_hand = step.by_hand

    def _set_up(self, step: JobStep) -> None:
        if self._started and step.setup == self._setup:
            return
        offsets = self._dialect.work_offsets
        offset = offsets[list(self._clearances).index(step.setup) % len(offsets)]
        if self._started:
            label = self._job.setups.get(step.setup, Setup()).label
            message = f"Clamp the workpiece for setup {label or step.setup}, with its origin in {offset}"
            self.blocks.hand_over(self._dialect.stops["program"], message)
        self.blocks.add(offset)
        self.blocks.clearance = self._clearances[step.setup]
        self._setup, self._started = step.setup, True

    def _load(self, cutter: Cutter | None) -> None:
        if cutter and cutter != self._cutter:
            self.blocks.hand_over(self._dialect.tool_change, number=self._tools[cutter])
            self._cutter = cutter


def _clearance(job: Job, step: JobStep) -> float:
    """The highest that the step goes, but never less than just above all that is in its setup."""
    moves = step.moves.placed(step.machine)
    meshes = [blank.stock for blank in job.blanks[step.blank : step.blank + 1]]
    meshes += [area for _, area in step.restricted]
    tops = [transformed(step.machine, box_corners(*mesh.bounds))[:, 2].max() + _ABOVE for mesh in meshes]
    setup = job.setups.get(step.setup, Setup())
    tops += [fixture.mesh.bounds[1, 2] + _ABOVE for fixture in setup.fixtures]
    for index, placement in setup.placements.items():
        tops.append(transformed(placement, box_corners(*job.blanks[index].stock.bounds))[:, 2].max() + _ABOVE)
    return float(max(moves.starts[:, 2].max(), moves.ends[:, 2].max(), *tops))


def _described(cutter: Cutter) -> str:
    sizes = {
        "diameter": cutter.diameter,
        "corner radius": cutter.corner_radius,
        "point angle": cutter.tip_angle % 180,
        "taper angle": cutter.taper_angle,
        "flute length": cutter.flute_length * ("flute_length" in cutter.stated),
    }
    figures = [f"{name} {format_number(size, 3)}" for name, size in sizes.items() if size]
    return ", ".join(filter(None, [cutter.kind, *figures, cutter.name]))
