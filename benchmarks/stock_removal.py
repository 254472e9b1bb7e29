"""Moves a second of our stock and of FreeCAD's PathSimulator, on the same paths. See docs/benchmarks.md."""

import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.stock import Stock
from kerfline.model.geometry import solids

SIZE = (200, 200, 20)
CELL = 0.1
MOVES = 20_000
RADIUS = 5
LENGTH = 30
RUNS = 3


def zigzag(stepover):
    """Points 1 mm apart, to and fro between x = 10 and 190."""
    points, forwards = [], True
    for y in range(10, 191, stepover):
        along = range(10, 191) if forwards else range(190, 9, -1)
        points += [(x, y) for x in along]
        points += [(along[-1], y + step) for step in range(1, stepover) if y + step < 190]
        forwards = not forwards
    return points


def roughing():
    """Levels 2 mm apart, at half the diameter's stepover: every move cuts."""
    level = zigzag(RADIUS)
    points = [(x, y, 18 - 2 * step) for step in range(4) for x, y in level[:: -1 if step % 2 else 1]]
    return np.array(points[: MOVES + 1], dtype=float)


def finishing():
    """A wavy surface at a stepover of 1 mm."""
    x, y = np.array(zigzag(1)[: MOVES + 1], dtype=float).T
    return np.stack([x, y, 15 + 3 * np.sin(x / 15) * np.cos(y / 20)], axis=1)


def ours(points, ball):
    cutter = Cutter("mill", "mill", 2 * RADIUS, LENGTH, 2 * RADIUS, 2 * LENGTH, 40, RADIUS if ball else 0)
    segments = np.stack([points[:-1], points[1:]], axis=1)
    stock = Stock(solids.to_mesh(solids.box((0, 0, 0), SIZE)), CELL)
    stock.copy().cut(cutter, segments[:1])  # Compiles or loads the kernel.
    wall, cpu = time.perf_counter(), time.process_time()
    stock.cut(cutter, segments, ids=np.arange(len(segments)))
    return {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}


def freecad(points, ball):
    case = {"size": SIZE, "cell": CELL, "radius": RADIUS, "length": LENGTH, "ball": ball}
    command = ["/usr/bin/python3", str(Path(__file__).with_name("freecad_simulator.py"))]
    question = json.dumps({**case, "points": points.tolist()})
    answer = subprocess.run(command, input=question, capture_output=True, text=True, check=False)
    if answer.returncode:
        sys.exit(f"FreeCAD did not run; it is Debian's freecad-python3.\n{answer.stderr}")
    return json.loads(next(line for line in answer.stdout.splitlines() if line.startswith("{")))


def main():
    print(
        "| Case | Clock | Kerfline, moves/s | FreeCAD, moves/s | Ratio | Target |\n|---|---|---|---|---|---|"
    )
    met = True
    for name, points, ball, target in (("Flat", roughing(), False, 10), ("Ball", finishing(), True, 5)):
        runs = [(ours(points, ball), freecad(points, ball)) for _ in range(RUNS)]
        for clock in ("wall", "cpu"):
            we, they = (MOVES / min(run[side][clock] for run in runs) for side in (0, 1))
            print(f"| {name} | {clock} | {we:,.0f} | {they:,.0f} | {we / they:.1f} | {target} |", flush=True)
            met &= clock == "cpu" or we / they >= target
    print(f"FreeCAD {runs[0][1]['version']}")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
