"""Stock removal beside FreeCAD's PathSimulator, on the same paths."""

import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.harness import Bench, Row, Side, faster, tenfold
from benchmarks.side import timed

SIZE = (200, 200, 20)
CELL = 0.1
RADIUS = 5
LENGTH = 30
RUNS = 3
# From Debian's freecad-python3, which is built for the system's Python.
_FREECAD, _FREECAD_PYTHON = "/usr/lib/freecad-python3/lib", "/usr/bin/python3"

Point = tuple[float, float, float]


def zigzag(stepover: int) -> list[tuple[int, int]]:
    """Points 1 mm apart, to and fro between x = 10 and 190."""
    points, forwards = [], True
    for y in range(10, 191, stepover):
        along = range(10, 191) if forwards else range(190, 9, -1)
        points += [(x, y) for x in along]
        points += [(along[-1], y + step) for step in range(1, stepover) if y + step < 190]
        forwards = not forwards
    return points


def roughing() -> list[Point]:
    """Levels 2 mm apart, at half the diameter's stepover: every move cuts."""
    level = zigzag(RADIUS)
    return [(x, y, 18 - 2 * step) for step in range(4) for x, y in level[:: -1 if step % 2 else 1]]


def finishing() -> list[Point]:
    """A wavy surface at a stepover of 1 mm."""
    return [(x, y, 15 + 3 * math.sin(x / 15) * math.cos(y / 20)) for x, y in zigzag(1)]


def ours(path: str, moves: int, ball: bool) -> None:
    import numpy as np

    from kerfline.model.cam.cutter import Cutter
    from kerfline.model.cam.stock import Stock
    from kerfline.model.geometry import solids

    points = np.array(json.loads(Path(path).read_text())[: moves + 1], dtype=float)
    cutter = Cutter("mill", "mill", 2 * RADIUS, LENGTH, 2 * RADIUS, 2 * LENGTH, 40, RADIUS if ball else 0)
    segments = np.stack([points[:-1], points[1:]], axis=1)
    # The quickest run is one that has no kernel to compile or load.
    for _ in range(1 + RUNS):
        stock = Stock(solids.to_mesh(solids.box((0, 0, 0), SIZE)), CELL)
        with timed():
            stock.cut(cutter, segments, ids=np.arange(len(segments)))


def freecad(path: str, moves: int, ball: bool) -> None:
    sys.path.append(_FREECAD)
    import FreeCAD  # It puts the modules below on the path.

    # isort: split
    import Part
    import Path as Gcode
    import PathSimulator

    start, *points = json.loads(Path(path).read_text())[: moves + 1]
    commands = [Gcode.Command("G1", dict(zip("XYZ", map(float, point), strict=True))) for point in points]
    tool, centre = Part.makeCylinder(RADIUS, LENGTH), FreeCAD.Vector(0, 0, RADIUS)
    if ball:
        shank = Part.makeCylinder(RADIUS, LENGTH - RADIUS, centre)
        tool = Part.makeSphere(RADIUS, centre).fuse(shank).Solids[0]
    for _ in range(RUNS):
        simulator = PathSimulator.PathSim()
        simulator.BeginSimulation(Part.makeBox(*SIZE), CELL)
        simulator.SetToolShape(tool, CELL)
        position = FreeCAD.Placement(FreeCAD.Vector(*start), FreeCAD.Rotation())
        with timed():
            for command in commands:
                position = simulator.ApplyCommand(position, command)


def rows(bench: Bench) -> Iterator[Row]:
    moves = 5_000 if bench.quick else 20_000
    for name, make, target in (("flat", roughing, 10), ("ball", finishing, 5)):
        path = bench.input(f"{make.__name__}.json", lambda make=make: json.dumps(make()).encode())
        title, ball = f"Stock removal, {name}, {moves:,} moves", name == "ball"
        sides = Side(ours, path, moves, ball), Side(ours, path, moves // 10, ball)
        peer = Side(freecad, path, moves, ball, python=_FREECAD_PYTHON)
        we, fewer, they = bench.in_turn(*sides, peer, runs=3)
        yield tenfold(f"{title}, beside {moves // 10:,}", we, fewer)
        yield faster(f"{title}; FreeCAD", we, they, target)
