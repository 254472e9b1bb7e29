"""Runs Kerfline and its peers in turn, and prints one Markdown table. Exits with 1 if a target is not met."""

import argparse
import importlib
import pkgutil
import sys
from collections.abc import Iterator

from benchmarks import jobs
from benchmarks.harness import Bench, Measure, NotMeasuredError, Row

_HEADINGS = ("Job", "Ours, wall (CPU)", "Peer, wall (CPU)", "Peak MB, ours / peer", "Ratio", "Target", "Met")


def _time(measure: Measure | None) -> str:
    if measure is None:
        return ""
    if measure.wall < 1:
        return f"{measure.wall * 1e3:.1f} ms ({measure.cpu * 1e3:.1f})"
    return f"{measure.wall:.2f} s ({measure.cpu:.2f})"


def _cells(row: Row) -> tuple[str, ...]:
    peaks = " / ".join(f"{side.peak / 1e6:,.0f}" for side in (row.ours, row.peer) if side)
    met = {True: "yes", False: "**no**", None: ""}[row.met]
    return row.job, _time(row.ours), _time(row.peer), peaks, row.ratio, row.target, met


def _print(cells: tuple[str, ...]) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def _rows(name: str, bench: Bench) -> Iterator[Row]:
    try:
        yield from importlib.import_module(f"{jobs.__name__}.{name}").rows(bench)
    except NotMeasuredError as error:
        yield Row(name, ratio=f"Not measured: {error}", met=False)


def main() -> int:
    known = [module.name for module in pkgutil.iter_modules(jobs.__path__)]
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"{', '.join(known)}; all, if none is named")
    parser.add_argument(
        "--quick", action="store_true", help="small inputs, for which the targets are not meant"
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.jobs) - set(known):
        parser.error(f"no job {', '.join(sorted(unknown))}; there are {', '.join(known)}")
    _print(_HEADINGS)
    _print(("---",) * len(_HEADINGS))
    missed = False
    for name in arguments.jobs or known:
        for row in _rows(name, Bench(arguments.quick)):
            _print(_cells(row))
            missed |= row.met is False
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
