"""Tenons and mortises."""

from kerfline.model.btlx.dimensions.cuts import sawn_end
from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.end_cuts import end_face
from kerfline.model.btlx.solids.reference_side import sense
from kerfline.model.btlx.solids.tenon_body import Taper, corner_share
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cos, cross, sin, unit, vector
from kerfline.model.node import Node

_HOUSES = ("House", "HouseMortise")


def _closed_top(node: Node) -> bool:
    ends = (each for each in node.walk() if "LengthLimitedBottom" in each.declared)
    return all(each.get("LengthLimitedTop") or each.get("LimitationTop") == "limited" for each in ends)


@draws("Tenon", "House", "DovetailTenon")
def _tenon(sketch: SideSketch, node: Node) -> None:
    along, down, outward = end_face(sense(node), node["Angle"], node["Inclination"])
    point = sketch.start(_closed_top(node))
    bare = _closed_top(node) and node["StartDepth"] > 1 and sketch.parent.kind not in _HOUSES
    sawn_end(sketch, point - down * node["StartDepth"] / sin(node["Inclination"]), on_cut=bare)
    sketch.angle("Rotation", point, -along, down, on_cut=False)
    _body(sketch, point, sin(node["Rotation"]) * down - cos(node["Rotation"]) * along, outward, "Height")


@draws("Mortise", "HouseMortise", "DovetailMortise")
def _mortise(sketch: SideSketch, node: Node) -> None:
    point, slope, tilt = sketch.start(_closed_top(node)), node["Slope"], node["Inclination"]
    heading = vector(cos(node["Angle"]), sin(node["Angle"]), 0)
    left, sunk = cross(Z, heading), -cos(slope) * heading - sin(slope) * Z
    sketch.angle("Angle", point, X, Y, on_cut=False)
    sketch.angle("Slope", point, -heading, -Z, on_cut=False)
    sketch.angle("Inclination", point, left, sunk, _closed_top(node))
    _body(sketch, point, sin(slope) * heading - cos(slope) * Z, cos(tilt) * left + sin(tilt) * sunk, "Depth")


def _body(sketch: SideSketch, point: Floats, along: Floats, tipward: Floats, height: str) -> None:
    node, across = sketch.node, cross(tipward, along)
    closed, cone = node["LengthLimitedBottom"], node.get("ConeAngle") or 0
    middle, end = point + along * node["Length"] / 2, point + along * node["Length"]
    sketch.length("Length", point, along, on_cut=closed)
    sketch.length(height, middle, tipward, on_cut=node.kind not in _HOUSES)
    if "ConeAngle" in node.declared:
        half = Taper(node["Length"], node["Width"], cone, 0).half_width(0)
        sketch.centred("Width", end, across, on_cut=node["Shape"] == "square")
        sketch.angle("ConeAngle", point + half * across, along, -across)
        if node["UseFlankAngle"]:
            sketch.angle("FlankAngle", point + half * across, tipward, cos(cone) * across + sin(cone) * along)
    else:
        sketch.centred("Width", middle, across)
    radius = node["ShapeRadius"]
    inset = node["Width"] / 2 - radius * corner_share(cone)
    room = node["Length"] / (1 - sin(cone)) if "ConeAngle" in node.declared else node["Length"] / 2
    if node["Shape"] == "radius" and closed and inset >= 0 and radius <= room:
        sketch.length("ShapeRadius", end - radius * along + inset * across, unit(along + across))


@draws("JapaneseTenon", "JapaneseMortise")
def _japanese(sketch: SideSketch, node: Node) -> None:
    point = sketch.start(on_cut=False)
    along = sketch.forward * (-1 if node.kind == "JapaneseTenon" else 1)
    neck, joint = point + along * node["Length1"] / 2, point + along * node["Length1"]
    tip = joint + along * node["Length2"]
    sketch.centred("Width1", neck, Y)
    sketch.centred("Width2", joint, Y)
    sketch.centred("Width3", tip, Y)
    sketch.length("Length1", point + Y * node["Width1"] / 2, along)
    sketch.length("Length2", joint, along)
    sketch.angle("ConeAngle", neck + Y * node["Width1"] / 2, -Z, -Y)
    rise = (node["Offset"] - sketch.side.thickness) * Z
    sketch.length_to("Offset", neck + rise, Z)
    sketch.centred("MiddlePlane", neck + rise, Y)
    if node["UseLap"]:
        sketch.length("LapOffset", point + rise, -Z)
        sketch.length("LapDepth", (point + rise - node["LapOffset"] * Z) * (1, 0, 1), -along)
