"""The joints of log walls."""

import math

import numpy as np

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.log_house import side_lap_middle
from kerfline.model.btlx.solids.log_corner import Corner
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cos, cot, floats, sin, unit, vector
from kerfline.model.geometry.transforms import transformed
from kerfline.model.node import Node


def _skewed(sketch: SideSketch, turn: float) -> tuple[Floats, Floats]:
    """From edge to edge along a wall, and the wall's normal."""
    return (Y - cot(turn) * sketch.forward) * sketch.side.width, sin(turn) * sketch.forward + cos(turn) * Y


@draws("LogHouseHalfLap")
def _half_lap(sketch: SideSketch, notch: Node) -> None:
    point, (across, normal) = sketch.start(on_cut=False), _skewed(sketch, notch["Angle"])
    bottom = point - sketch.side.thickness * Z
    sketch.angle("Angle", point, -sketch.forward, Y, on_cut=False)
    sketch.centred("Length", (point if notch["DepthRefSide"] else bottom) + across / 2, normal)
    sketch.depth("DepthRefSide", point, on_cut=notch["DepthRefSide"] > 0)
    sketch.length("DepthOppSide", bottom, Z, on_cut=notch["DepthOppSide"] > 0)


@draws("LogHouseFront")
def _front(sketch: SideSketch, end: Node) -> None:
    tip, (across, normal) = sketch.start(), _skewed(sketch, end["Angle"])
    top = tip * (1, 0, 0)
    shoulder = top + sketch.forward * end["Length"] / sin(end["Angle"])
    sketch.angle("Angle", top, -sketch.forward, Y, on_cut=False)
    sketch.length("Length", top, normal, shoulder)
    sketch.depth("DepthRefEdge", shoulder)
    sketch.depth("DepthOppEdge", top + across)


@draws("LogHouseJoint")
def _joint(sketch: SideSketch, joint: Node) -> None:
    point, side = sketch.start(on_cut=False), sketch.side
    for face, level, inward in (("RefSide", 0, -Z), ("OppSide", -side.thickness, Z)):
        middle, cut = point + vector(0, side.middle, level), joint[f"Depth{face}"] > 0
        sketch.length(f"Depth{face}", middle + X * joint[f"Length{face}"] / 2, inward, on_cut=cut)
        if cut:
            sketch.centred(f"Length{face}", middle, X)
    floor = joint["DepthSideLaps"] if joint["SideLapsLimited"] else side.thickness
    for edge, y, way in (("RefEdge", 0, 1), ("OppEdge", side.width, -1)):
        x = side_lap_middle(joint, edge)
        middle, cut = vector(x, y, -(floor + joint["DepthRefSide"]) / 2), joint[f"Depth{edge}"] > 0
        sketch.length(f"Depth{edge}", middle, way * Y, on_cut=cut)
        if cut:
            sketch.centred(f"Length{edge}", middle, X, on_cut=not joint[f"Arc{edge}End"])
            if joint["SideLapsLimited"]:
                sketch.depth("DepthSideLaps", middle)
            _arcs(sketch, joint, edge, point + y * Y)


def _arcs(sketch: SideSketch, joint: Node, edge: str, point: Floats) -> None:
    for wall, outward in (("Start", -X), ("End", X)):
        if joint[f"Arc{edge}{wall}"]:
            centre, radius = point - joint["ArcCenter"] * outward, joint["ArcRadius"]
            drop = min(abs(joint["ArcDepth"]), radius)
            cusp = centre + math.sqrt(radius**2 - drop**2) * outward - drop * Z
            sketch.length("ArcCenter", point, -outward, on_cut=False)
            sketch.length("ArcRadius", centre, unit(cusp - centre), on_cut=False)
            sketch.depth("ArcDepth", cusp, on_cut=False)


@draws("TyroleanDovetail", "Dovetail")
def _dovetail(sketch: SideSketch, tail: Node) -> None:
    turn = tail.get("Angle") or 90
    to_side = floats(np.linalg.inv(Corner(tail, sketch.side, turn).from_side))
    corner, outward = transformed(to_side, (0, 0, 0)), unit(to_side[:3, 1] * Y)
    normal, upper = _skewed(sketch, turn)[1], tail["ProcessSide"] != "oppside"
    sketch.start(on_cut=False)
    sketch.length("StartX", 0 * X, X, on_cut=False)
    sketch.length_to("StartY", corner, outward)
    sketch.depth("StartDepth", corner)
    sketch.angle("Angle", tail["StartX"] * X, -sketch.forward, Y, on_cut=False)
    sketch.length_to("Length", corner, normal)
    if tail["LapExit"] == "rebate":
        end = transformed(to_side, (-tail["RebateLength"], 0, 0))
        sketch.length("RebateLength", corner, normal, end)
    if tail.kind == "TyroleanDovetail":
        sketch.length("Height", corner, Z if upper else -Z)
        if turn == 90 and tail["Shape"] == "angular":
            _ornament(sketch, corner, outward, Z if upper else -Z)
        return
    if tail["ProcessSide"] != "refside":
        sketch.length("HeightOppSide", corner, -Z)
        sketch.angle("Slope", corner - tail["HeightOppSide"] * Z, -normal, -Z)
    if upper:
        sketch.length("HeightRefSide", corner, Z)
        shoulder = corner + tail["HeightRefSide"] * Z
        sketch.angle("Slope", shoulder, outward, -Z)


def _ornament(sketch: SideSketch, corner: Floats, outward: Floats, up: Floats) -> None:
    """A Frosch or a Klingschrot, on a square corner."""
    tail, tipward = sketch.node, -sketch.forward
    if "Depth" in tail.declared:
        sketch.length("Width", corner, tipward)
        sketch.length_to(
            "Depth",
            corner + tipward * (tail["Width"] + tail["Length"]) / 2 - tail["Depth"] * outward,
            -outward,
        )
    if "Radius" in tail.declared:
        radius, run, start = tail["Radius"], tail["ArcLength"], corner + tail["Height"] * up
        centre = start + run * tipward - math.sqrt(radius**2 - run**2) * up
        sketch.length("ArcLength", start, tipward, centre + radius * up)
        sketch.length("Radius", centre, unit(start - centre))
