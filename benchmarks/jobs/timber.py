"""BTLx: a building beside compas_timber, many beams beside Open CASCADE, and one edit among many parts."""

import math
import os
import statistics
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.beams import beams, project
from benchmarks.harness import (
    ROOT,
    Bench,
    Measure,
    NotMeasuredError,
    Row,
    Side,
    agree,
    faster,
    slower,
    tenfold,
)
from benchmarks.side import timed

_BUILDING = Path(
    os.environ.get("KERFLINE_SHARED", ROOT.parent / "shared"), "samples/btlx/cadwork22_building.btlx"
)
_CASCADE_SHARE = 20
_EDITS = 21


def open_and_build(path: str) -> int:
    import kerfline

    return len({body.owners[0] for body in kerfline.open_document(path).content.scene().bodies})


def compas_timber(path: str) -> int:
    from compas_timber.btlx import BTLxReader

    return len(list(BTLxReader().read(path).elements()))


def solids(path: str) -> list[float]:
    import kerfline

    content = kerfline.open_document(path).content
    with timed():
        scene = content.scene()
    return [body.mesh.mass_properties()[0] for body in scene.bodies]


def open_cascade(count: int) -> list[float]:
    from benchmarks.cascade_beams import solid, volume

    floor = beams(count)
    with timed():
        shapes = [solid(beam, 96) for beam in floor]
    return [volume(shape) for shape in shapes]


def edits(path: str) -> list[list[float]]:
    """The median wall and CPU seconds from an edit to its scene, and to its findings too."""
    import kerfline

    def clocks() -> tuple[float, float]:
        return time.perf_counter(), time.process_time()

    document = kerfline.open_document(path)
    document.content.scene(), document.findings
    taken = []
    for number in range(1, _EDITS + 1):
        start = clocks()
        document.set(f"Part[{number}]/Lap[1]", {"Depth": 70})
        document.content.scene()
        drawn = clocks()
        agree(document.findings, [])
        taken.append([now - then for end in (drawn, clocks()) for now, then in zip(end, start, strict=True)])
    medians = [statistics.median(column) for column in zip(*taken, strict=True)]
    return [medians[:2], medians[2:]]


def _floor(bench: Bench, count: int, different: int) -> Path:
    name = f"beams-{count}-of-{different}.btlx"
    return bench.input(name, lambda: project(beams(different) * (count // different)).encode())


def _beam_rows(bench: Bench) -> Iterator[Row]:
    count = 100 if bench.quick else 2000
    few, many = (_floor(bench, each, each) for each in (count // 10, count))
    cascade = Side(open_cascade, count // _CASCADE_SHARE)
    we, they, fewer = bench.in_turn(Side(solids, many), cascade, Side(solids, few), runs=3)
    if not all(math.isclose(a, b, rel_tol=1e-5) for a, b in zip(we.result, they.result, strict=False)):
        raise NotMeasuredError("the beams' volumes differ from Open CASCADE's")
    yield faster(f"Solids of {count:,} beams; Open CASCADE, scaled", we, they.times(_CASCADE_SHARE), 20)
    yield tenfold(f"Solids of {count:,} beams, beside {count // 10}", we, fewer)
    large, small = bench.in_turn(Side(open_and_build, many), Side(open_and_build, few), runs=3)
    yield tenfold(f"BTLx of {count:,} beams, to all solids, beside {count // 10}", large, small)


def _edit_rows(bench: Bench) -> Iterator[Row]:
    def stage(measure: Measure, number: int) -> Measure:
        return Measure(measure.result[number][0], measure.result[number][1], measure.peak)

    count = 1000 if bench.quick else 10_000
    large, small = (bench.run(Side(edits, _floor(bench, each, 100))) for each in (count, 100))
    yield slower(f"One edit to the scene's arrays, {count:,} parts; 100", stage(large, 0), stage(small, 0), 2)
    findings = slower(f"One edit to the findings, {count:,} parts; 100", stage(large, 1), stage(small, 1), 2)
    yield replace(findings, target="", met=None)


def rows(bench: Bench) -> Iterator[Row]:
    yield from _beam_rows(bench)
    yield from _edit_rows(bench)
    if not _BUILDING.exists():
        raise NotMeasuredError(f"{_BUILDING} is not there")
    peer = Side(compas_timber, _BUILDING, python=bench.peers())
    we, they = bench.in_turn(Side(open_and_build, _BUILDING), peer, runs=7)
    agree(we.result, they.result)
    yield slower("cadwork22_building.btlx, to all solids; compas_timber, to none", we, they, 1)
