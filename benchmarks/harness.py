"""What a job of scripts/bench is made of.

A job is a module of benchmarks/jobs with a function `rows(bench)` that yields `Row`s. It measures `Side`s
with `bench.in_turn` or `bench.run`. A side's process imports the job's module, so it imports Kerfline or its
peer inside its function.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.side import children_cpu

ROOT = Path(__file__).resolve().parents[1]
CACHE = ROOT / ".bench_cache"
_START = "from benchmarks.side import main; main()"
_AS_THE_COMMAND = "from kerfline.runtime.standalone import set_standalone; set_standalone(); "
_DISPLAY = ("xvfb-run", "-a", "-s", "-screen 0 1600x1000x24")


class NotMeasuredError(Exception):
    """A peer or an input is missing, a side failed, or the sides disagree."""


@dataclass(frozen=True)
class Measure:
    """Seconds, the process's peak in bytes, and what the side returned."""

    wall: float
    cpu: float
    peak: int
    result: Any = None

    def times(self, factor: float) -> "Measure":
        """For a side that is linear, and was timed on a part of the input."""
        return Measure(self.wall * factor, self.cpu * factor, self.peak, self.result)


@dataclass(frozen=True)
class Row:
    """A line of the table. The wall clock decides `met`, which is None where there is no target."""

    job: str
    ours: Measure | None = None
    peer: Measure | None = None
    ratio: str = ""
    target: str = ""
    met: bool | None = None


def faster(job: str, ours: Measure, peer: Measure, at_least: float) -> Row:
    wall, cpu = peer.wall / ours.wall, peer.cpu / ours.cpu
    return Row(job, ours, peer, f"{wall:.1f} × as fast (CPU {cpu:.1f})", f"≥ {at_least}", wall >= at_least)


def slower(job: str, ours: Measure, peer: Measure, at_most: float) -> Row:
    wall, cpu = ours.wall / peer.wall, ours.cpu / peer.cpu
    return Row(job, ours, peer, f"{wall:.2f} × the time (CPU {cpu:.2f})", f"≤ {at_most}", wall <= at_most)


def tenfold(job: str, large: Measure, small: Measure) -> Row:
    """A job at ten times the size, beside itself."""
    wall, cpu, peak = large.wall / small.wall, large.cpu / small.cpu, large.peak / small.peak
    ratio = f"{wall:.1f} × the time (CPU {cpu:.1f}), {peak:.1f} × the memory"
    return Row(job, large, small, ratio, "≤ 11", max(wall, peak) <= 11)


def agree(ours: object, peer: object) -> None:
    if ours != peer:
        raise NotMeasuredError(f"the results differ: ours {ours}, the peer's {peer}")


@dataclass(frozen=True)
class Bench:
    quick: bool = False
    """Whether to use small inputs, which show that a job works and not whether its target is met."""

    def input(self, name: str, make: Callable[[], bytes]) -> Path:
        """A file that is made once and kept, so its name must say all that it depends on."""
        path = CACHE / "inputs" / name
        if not path.exists():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft = path.with_name(f"{name}.{os.getpid()}")
            draft.write_bytes(make())
            draft.replace(path)
        return path

    def peers(self) -> str:
        """The Python that has requirements/peers.txt installed."""
        venv, wanted = CACHE / "peers", ROOT / "requirements" / "peers.txt"
        python, installed = str(venv / "bin" / "python"), venv / "installed"
        if not installed.exists() or installed.read_bytes() != wanted.read_bytes():
            print("Installing the peers", file=sys.stderr)
            if not Path(python).exists():
                _call([sys.executable, "-m", "venv", str(venv)], "making the peers' venv")
            _call([python, "-m", "pip", "install", "--quiet", "-r", str(wanted)], "installing the peers")
            shutil.copy(wanted, installed)
        return python

    def run(self, side: "Side", runs: int = 1) -> Measure:
        """The median of some runs."""
        return self.in_turn(side, runs=runs)[0]

    def in_turn(self, *sides: "Side", runs: int) -> list[Measure]:
        """Each side's median run. They take turns, so that a machine's slow minutes fall on all alike."""
        rounds = [[side.measure() for side in sides] for _ in range(1 if self.quick else runs)]
        columns = (sorted(each, key=lambda measure: measure.wall) for each in zip(*rounds, strict=True))
        return [column[(len(column) - 1) // 2] for column in columns]


class Side:
    """A call in a fresh process. Arguments and result pass as JSON, and paths as text.

    The whole process is timed, unless the function marks a part with `benchmarks.side.timed`.
    With `display` it runs under Xvfb.
    """

    def __init__(
        self,
        function: Callable[..., object],
        *arguments: object,
        python: str = sys.executable,
        display: bool = False,
    ) -> None:
        self._name = function.__name__
        start = _AS_THE_COMMAND + _START if python == sys.executable else _START
        self._command = [*(_DISPLAY if display else ()), python, "-c", start, function.__module__]
        self._command += [self._name, json.dumps(arguments, default=str)]

    def measure(self) -> Measure:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "answer.json")
            wall, cpu = time.perf_counter(), children_cpu()
            _call([*self._command, str(path)], self._name)
            whole = time.perf_counter() - wall, children_cpu() - cpu
            answer = json.loads(path.read_text())
        wall, cpu = answer["times"] or whole
        return Measure(wall, cpu, answer["peak"], answer["result"])


def _call(command: list[str], name: str) -> None:
    # An installed package has its bytecode, as the peers do.
    env = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}
    env["OPENBLAS_NUM_THREADS"] = "1"  # As the `kerfline` command sets it; the peers get the same.
    try:
        done = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True, check=False)
    except OSError as error:
        raise NotMeasuredError(f"{name}: {error}") from error
    if done.returncode:
        print(done.stderr, file=sys.stderr)
        last = (done.stderr.strip().splitlines() or [f"exit code {done.returncode}"])[-1]
        raise NotMeasuredError(f"{name}: {last}")
