"""The points, depths and inclinations of contours, and the sizes of fasteners and areas."""

from kerfline.model.btlx.contours.path import SEGMENT_KINDS, Segment, along, path_length, segments
from kerfline.model.btlx.dimensions.side_sketch import SideSketch, draws
from kerfline.model.dimensions.explanation import Position
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cross, floats, tan, unit
from kerfline.model.node import Node


def _halfway(segment: Segment) -> tuple[Floats, Floats]:
    """A segment's middle, and the level direction to the left of it."""
    (place,), (direction,) = along(segment.points, floats([path_length(segment.points) / 2]))
    return place, unit(cross(Z, direction))


def _points(sketch: SideSketch, *names: str) -> None:
    for name in names:
        if (point := sketch.node.get(name)) is not None:
            sketch.dimensions[name] = Position.at(floats(point))


def contour(sketch: SideSketch, owner: Node) -> None:
    """For any node that has a StartPoint."""
    _points(sketch, "StartPoint")
    traced = [each for each in segments(owner) if each.processed]
    if not traced:
        return
    start = traced[0].points[0]
    for name in ("NailLength", "ScrewLength"):
        sketch.length(name, start, -Z)
    if owner.kind == "PlaningArea":
        sketch.length("Depth", start, -Z)
    if owner.kind == "PlasterArea":
        sketch.length("Thickness", start, Z)
    for segment in [each for each in traced if "Inclination" not in each.node.stated][:1]:
        place, left = _halfway(segment)
        sketch.angle("Inclination", place, -Z, left, owner.get("ToolPosition") != "center")
    if owner.get("DepthBounded") and sketch.limited("Bottom"):
        place, left = _halfway(traced[0])
        lean = tan(traced[0].node.stated.get("Inclination", owner["Inclination"]))
        sketch.length("Depth", place, -Z, place + owner["Depth"] * (lean * left - Z))


@draws(*SEGMENT_KINDS)
def _segment(sketch: SideSketch, node: Node) -> None:
    _points(sketch, "EndPoint", "PointOnArc")
    segment = next(each for each in segments(sketch.parent) if each.node is node)
    place, left = _halfway(segment)
    sketch.angle("Inclination", place, -Z, left, sketch.parent.get("ToolPosition") != "center")
    for name in ("NailSpacing", "NodeSpacing") if node.kind == "Line" else ():
        if 0 < (node.get(name) or 0) <= path_length(segment.points):
            sketch.length(name, segment.points[0], unit(segment.points[1] - segment.points[0]))


@draws("ControlPoint")
def _control_point(sketch: SideSketch, node: Node) -> None:
    way = Position.at(floats([node[axis] for axis in "XYZ"])).way
    for name, start, axis in zip("XYZ", way, (X, Y, Z), strict=False):
        sketch.length(name, start, axis, way[-1], on_cut=False)
