"""FreeCAD's side of stock_removal.py, run by the Python that FreeCAD was built for.

Reads a case as JSON from standard input, and prints its times as JSON.
"""

import json
import sys
import time

sys.path.append("/usr/lib/freecad-python3/lib")

import FreeCAD  # It puts the modules below on the path.

# isort: split
import Part
import Path
import PathSimulator


def tool_shape(radius, length, ball):
    if not ball:
        return Part.makeCylinder(radius, length)
    centre = FreeCAD.Vector(0, 0, radius)
    shank = Part.makeCylinder(radius, length - radius, centre)
    return Part.makeSphere(radius, centre).fuse(shank).Solids[0]


def main():
    case = json.load(sys.stdin)
    simulator = PathSimulator.PathSim()
    simulator.BeginSimulation(Part.makeBox(*case["size"]), case["cell"])
    simulator.SetToolShape(tool_shape(case["radius"], case["length"], case["ball"]), case["cell"])
    start, *points = case["points"]
    commands = [Path.Command("G1", dict(zip("XYZ", point, strict=True))) for point in points]
    position = FreeCAD.Placement(FreeCAD.Vector(*start), FreeCAD.Rotation())
    wall, cpu = time.perf_counter(), time.process_time()
    for command in commands:
        position = simulator.ApplyCommand(position, command)
    times = {"wall": time.perf_counter() - wall, "cpu": time.process_time() - cpu}
    print(json.dumps({"version": ".".join(FreeCAD.Version()[:3]), **times}))


if __name__ == "__main__":
    main()
