"""A contour's declaration, and its segments as points."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, starmap

import numpy as np

from kerfline.model.btlx.schema.declaration import Declaration, DeclaredItem, children
from kerfline.model.btlx.schema.fields import attributes, coordinates, distance, flag, inside, integer
from kerfline.model.errors import GeometryError
from kerfline.model.field import Field, FieldType
from kerfline.model.geometry.arrays import Floats, floats, length
from kerfline.model.geometry.curves import arc_through
from kerfline.model.geometry.nurbs import Basis, NurbsCurve
from kerfline.model.node import Node

GAP = 0.02
"""Ends closer than this, in mm, meet. Exporters round coordinates to as little as two decimals."""

SEGMENT_KINDS = ("Line", "Arc", "NURBS")
(PROCESS,) = attributes(
    flag("Process", None, "Whether the machine works this segment; it does if not stated.")
)

_END_POINT = coordinates("EndPoint", "Where the segment ends, on the reference side.")
CONTROL_POINTS = children(
    "ControlPoints",
    Declaration(
        "ControlPoint",
        *attributes(
            *(distance(axis, None, f"The {axis} coordinate.", required=True) for axis in "XYZ"),
            distance("W", 1, "The weight.", unit="", above=0, required=True),
            group="Position",
        ),
    ),
)


def spline_direction(suffix: str = "") -> tuple[Field, ...]:
    """Knots, Degree and Count; with a suffix, for one direction of a patch."""
    knots = f"Knots{suffix}"
    return (
        Field(
            knots, FieldType.VECTOR, "The knot vector.", size=None, required=True, group="Spline", key=knots
        ),
        *attributes(
            integer(f"Degree{suffix}", None, "The spline's degree.", minimum=1, required=True),
            integer(
                f"Count{suffix}",
                None,
                "How many control points.",
                required=True,
                read_only=True,
                reason="It counts the control points that are listed.",
            ),
            group="Spline",
        ),
    )


def contour(container: str, *segment_entries: DeclaredItem) -> tuple[DeclaredItem, ...]:
    """A start point and segments, within `container` or, if that is empty, in the element itself."""
    start = coordinates("StartPoint", "Where the contour starts, on the reference side.")
    segments = (
        Declaration("Line", _END_POINT, *segment_entries),
        Declaration(
            "Arc", _END_POINT, coordinates("PointOnArc", "Any point between its ends."), *segment_entries
        ),
        Declaration("NURBS", CONTROL_POINTS, *spline_direction(), *segment_entries),
    )
    return (*(inside(container, start) if container else [start]), children(container, *segments))


@dataclass(frozen=True, eq=False)
class Segment:
    node: Node
    points: Floats
    """(n, 3), from the end of the segment before."""

    @property
    def processed(self) -> bool:
        return self.node.get("Process") is not False


def segments(owner: Node) -> list[Segment]:
    """The contour of a processing, outline or aperture."""
    if owner.get("StartPoint") is None or not owner.of_kind(*SEGMENT_KINDS):
        raise GeometryError("its contour needs a start point and a segment")
    return list(_traced(owner))


def polyline(owner: Node) -> Floats:
    first, *rest = segments(owner)
    return np.vstack([first.points, *(segment.points[1:] for segment in rest)])


def control_net(spline: Node, count: int) -> tuple[Floats, Floats]:
    """The points and weights of a NURBS curve or patch that says it has `count`."""
    controls = floats([[point[name] for name in "XYZW"] for point in spline.of_kind("ControlPoint")])
    if len(controls) != count:
        raise GeometryError(f"a spline lists {len(controls)} control points but counts {count}")
    return controls[:, :3], controls[:, 3]


def _traced(owner: Node) -> Iterator[Segment]:
    start = floats(owner["StartPoint"])
    for node in owner.of_kind(*SEGMENT_KINDS):
        if node.kind == "Line":
            points = floats([start, node["EndPoint"]])
        elif node.kind == "Arc":
            points = arc_through(start, node["PointOnArc"], node["EndPoint"])
        else:
            basis = Basis.of(node["Degree"], node["Count"], node["Knots"])
            points = NurbsCurve(basis, *control_net(node, node["Count"])).polyline()
            if length(points[0] - start) > GAP:
                raise GeometryError("a spline does not begin where the segment before it ends")
            points[0] = start
        yield Segment(node, points)
        start = points[-1]


def along(points: Floats, distances: Floats) -> tuple[Floats, Floats]:
    """The points at those distances along a polyline, and its direction at each."""
    steps = points[1:] - points[:-1]
    if len(steps) == 1 and (size := length(steps[0])):
        directions = (steps / size).repeat(len(distances), axis=0)
        return points[0] + directions * distances[:, np.newaxis], directions
    lengths = np.linalg.norm(steps, axis=1)
    real = lengths > 0
    if not real.any():
        return np.repeat(points[:1], len(distances), axis=0), np.tile([1.0, 0.0, 0.0], (len(distances), 1))
    starts, directions = points[:-1][real], steps[real] / lengths[real, np.newaxis]
    stations = np.concatenate([[0], np.cumsum(lengths[real])[:-1]])
    edge = np.maximum(np.searchsorted(stations, distances, "right") - 1, 0)
    return starts[edge] + directions[edge] * (distances - stations[edge])[:, np.newaxis], directions[edge]


def path_length(points: Floats) -> float:
    return sum(starmap(math.dist, pairwise(points.tolist())), 0.0)
