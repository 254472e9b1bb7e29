"""Plane cuts, saw cuts, drillings, dressing and marks."""

from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.btlx.processings.chamfer_and_planing import chamfered_edges, planed_sides
from kerfline.model.btlx.processings.end_cuts import end_face
from kerfline.model.btlx.processings.marks import anchor, wording
from kerfline.model.btlx.solids.reference_side import sense
from kerfline.model.dimensions.explanation import Direction
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cos, cot, cross, sin, unit, vector
from kerfline.model.geometry.lettering import lettering
from kerfline.model.node import Node


def sawn_end(sketch: SideSketch, point: Floats, suffix: str = "", on_cut: bool = True) -> None:
    turn = sketch.node[f"Angle{suffix}"]
    sketch.angle(f"Angle{suffix}", point, sketch.forward, Y, on_cut)
    sketch.angle(f"Inclination{suffix}", point, sin(turn) * sketch.forward - cos(turn) * Y, -Z, on_cut)


@draws("JackRafterCut")
def _jack_rafter_cut(sketch: SideSketch, cut: Node) -> None:
    sawn_end(sketch, sketch.start())


@draws("DoubleCut")
def _double_cut(sketch: SideSketch, cut: Node) -> None:
    point = sketch.start()
    for number, y in (("1", 0.0), ("2", (point[1] + sketch.side.width) / 2)):
        turn = cut[f"Angle{number}"]
        along = end_face(sense(cut), turn, 90)[0]
        sawn_end(sketch, point + along * (y - point[1]) / sin(turn), number)


@draws("TriangleCut")
def _triangle_cut(sketch: SideSketch, cut: Node) -> None:
    point = sketch.start()
    for face in "12":
        names = [f"Normal{face}{axis}" for axis in "XYZ"]
        sketch.dimensions |= dict.fromkeys(names, Direction(point, unit([cut[name] for name in names])))


def _run(sketch: SideSketch, point: Floats, on_cut: bool = True) -> None:
    if sketch.node["EndLimited"]:
        sketch.length("Length", point, X, on_cut=on_cut)


@draws("LongitudinalCut")
def _longitudinal_cut(sketch: SideSketch, cut: Node) -> None:
    tilt = cut["Inclination"]
    hand = 1 if tilt >= 0 else -1
    # The file's plane is a face of the cut only where the blade runs above it.
    faced = cut["ToolPosition"] == ("right" if hand > 0 else "left")
    point, down = sketch.start(faced), vector(0, -hand * cos(tilt), -abs(sin(tilt)))
    middle = point + X * cut["Length"] / 2
    _run(sketch, point, faced)
    sketch.angle("Inclination", middle, -hand * Y, -hand * Z, faced)
    if cut["DepthLimited"] and sin(tilt):
        sketch.depth("Depth", middle + down * cut["Depth"] / abs(sin(tilt)), faced)
    if cut["StartLimited"]:
        sketch.angle("AngleStart", point, X, down)
    if cut["EndLimited"]:
        sketch.angle("AngleEnd", point + cut["Length"] * X, -X, down)


@draws("RidgeValleyCut")
def _ridge_valley_cut(sketch: SideSketch, cut: Node) -> None:
    point = sketch.start()
    _run(sketch, point)
    for face, across in (("Ref", -Y), ("Opp", Y)):
        tilt = cut[f"Inclination{face}Side"]
        sketch.angle(f"Inclination{face}Side", point + X * cut["Length"] / 2, across, -Z)
        for end, corner, inward in (("Start", point, X), ("End", point + cut["Length"] * X, -X)):
            for spelling in ("", "Edge") if cut[f"{end}Limited"] else ():
                sketch.angle(
                    f"Angle{face}{spelling}{end}", corner, inward, cos(tilt) * across - sin(tilt) * Z
                )


@draws("SawCut")
def _saw_cut(sketch: SideSketch, cut: Node) -> None:
    turn, tilt, faced = cut["Angle"], cut["Inclination"], cut["ToolPosition"] != "center"
    along, level = vector(-cos(turn), sin(turn), 0), vector(-sin(turn), -cos(turn), 0)
    point, down = sketch.start(faced), cos(tilt) * level - sin(tilt) * Z
    foot = point + down * cut["Depth"] / sin(tilt)
    sketch.angle("Angle", point, -X, Y, faced)
    sketch.angle("Inclination", point, level, -Z, faced)
    if sketch.limited("End", "Back"):
        sketch.length("Length", point, along, on_cut=faced)
    if sketch.limited("Bottom"):
        sketch.length_to("Depth", foot, -Z)
        sketch.angle("Bevel", foot, along, down)


@draws("Drilling")
def _drilling(sketch: SideSketch, hole: Node) -> None:
    mouth, turn = sketch.start(on_cut=False), hole["Angle"]
    level = vector(-cos(turn), sin(turn), 0)
    sketch.angle("Angle", mouth, -X, Y, on_cut=False)
    sketch.angle("Inclination", mouth, level, -Z, on_cut=False)
    sketch.centred("Diameter", mouth, cross(level, Z))
    if hole["DepthLimited"]:
        sketch.depth("Depth", mouth + level * hole["Depth"] * cot(hole["Inclination"]))


def _dressed_run(sketch: SideSketch, cut: Node, outward: Floats) -> Floats:
    """Along the side or edge that faces outward. Returns the middle of the run."""
    side = sketch.side
    line = (side.low + side.high + outward * (side.high - side.low)) / 2 * (Y + Z)
    if cut["StartLimited"] or cut["EndLimited"]:
        sketch.length("StartX", line, X, on_cut=False)
    _run(sketch, line + cut["StartX"] * X, on_cut=cut.kind == "Planing")
    first = cut["StartX"] if cut["StartLimited"] else 0
    last = cut["StartX"] + cut["Length"] if cut["EndLimited"] else side.high[0]
    return vector((first + last) / 2, *line[1:])


@draws("Chamfer")
def _chamfer(sketch: SideSketch, cut: Node) -> None:
    for one, other in chamfered_edges(cut)[:1]:
        sketch.length("Depth", _dressed_run(sketch, cut, one + other), -one)


@draws("Planing")
def _planing(sketch: SideSketch, cut: Node) -> None:
    for outward in planed_sides(cut)[:1]:
        sketch.length("Depth", _dressed_run(sketch, cut, outward), -outward)


@draws("Marking")
def _marking(sketch: SideSketch, mark: Node) -> None:
    point, turn = sketch.start(), mark["Angle"]
    along, corner = vector(-cos(turn), sin(turn), 0), turn + mark["InteriorAngle"]
    sketch.angle("Angle", point, -X, Y)
    if mark["LengthLimited"] or mark["Style"] == "square":
        sketch.length("Length", point, along)
    if mark["Style"] != "single":
        sketch.length("Width", point, vector(-cos(corner), sin(corner), 0))
        sketch.angle("InteriorAngle", point, along, cross(along, Z), on_cut=mark["Style"] == "square")


@draws("Text")
def _text(sketch: SideSketch, mark: Node) -> None:
    point, along = sketch.start(on_cut=False), vector(cos(mark["Angle"]), sin(mark["Angle"]), 0)
    sketch.angle("Angle", point, X, Y, on_cut=False)
    if wording(mark).strip() and not mark["TextHeightAuto"] and not mark["StackedMarking"]:
        x, y, _ = anchor(mark, lettering(wording(mark), mark["TextHeight"], 0, False).size)
        up = cross(Z, along)
        sketch.length("TextHeight", point - x * along - y * up, up, on_cut=False)
