"""A Part 21 toolpath file to arrays of moves, beside steputils, which only parses it."""

from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Bench, Measure, NotMeasuredError, Row, Side, agree, faster, tenfold


def ours(path: str) -> int:
    import kerfline

    document = kerfline.open_document(path)
    for step in document.content.job().steps:
        if not len(step.moves):
            raise NotMeasuredError(f"{step.path} has no moves: {step.skipped}")
    return len(document.reading.file.index.table)


def steputils(path: str) -> int:
    from steputils import p21

    return sum(len(section.instances) for section in p21.readfile(path).data)


def _memory(title: str, measure: Measure, path: Path) -> Row:
    share = measure.peak / path.stat().st_size
    return Row(f"{title}, memory", measure, None, f"{share:.1f} × the file", "< 8", share < 8)


def _beside_steputils(bench: Bench, path: Path) -> tuple[Measure, Measure]:
    we, they = bench.in_turn(Side(ours, path), Side(steputils, path, python=bench.peers()), runs=3)
    agree(we.result, they.result)
    return we, they


def rows(bench: Bench) -> Iterator[Row]:
    from benchmarks.toolpath_files import ap238, iso14649

    size = 2 if bench.quick else 20
    small = bench.input(f"finish-{size}.stp", lambda: iso14649(size * 10**6))
    large = bench.input(f"finish-{10 * size}.stp", lambda: iso14649(size * 10**7))
    we, they = _beside_steputils(bench, small)
    yield faster(f"ISO 14649, {size} MB, to moves; steputils", we, they, 15)
    yield _memory(f"ISO 14649, {size} MB", we, small)

    title, more = f"ISO 14649, {10 * size} MB", bench.run(Side(ours, large))
    scaled = they.times(large.stat().st_size / small.stat().st_size)
    yield faster(f"{title}, to moves; steputils, scaled from {size} MB", more, scaled, 15)
    yield _memory(title, more, large)
    yield tenfold(f"{title}, beside {size} MB", more, we)

    mapped = bench.input(f"finish-{size}.stpnc", lambda: ap238(size * 10**6))
    we, they = _beside_steputils(bench, mapped)
    yield faster(f"AP238, {size} MB, to moves; steputils", we, they, 15)
    yield _memory(f"AP238, {size} MB", we, mapped)
