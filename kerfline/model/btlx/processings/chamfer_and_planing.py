"""Chamfers and planing, which name the part's own edges and sides. Both are worked out on side 1."""

import math

import numpy as np

from kerfline.model.btlx.schema.fields import START_X, choice, flag, length
from kerfline.model.btlx.schema.machine_options import CUTTER_DIAMETER, assumed, machine_size
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cut_limits import END_LIMITS, RUN_LENGTH, require_run, require_sizes
from kerfline.model.btlx.solids.reference_side import MARGIN, Effect, Side
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding
from kerfline.model.geometry import curves, solids
from kerfline.model.geometry.arrays import Floats, X, Y, Z, cot, floats, vector
from kerfline.model.geometry.solids import Plane, Solid
from kerfline.model.geometry.transforms import transform
from kerfline.model.node import Node

EXIT_ANGLE = machine_size(
    "chamfer_exit_angle",
    "Chamfer exit angle",
    45,
    "Between an angular exit and the chamfer's face.",
    unit="°",
    minimum=1,
    maximum=90,
)
_OUTWARD = {"1": Z, "2": -Y, "3": -Z, "4": Y}
_EDGES = ("12", "23", "34", "41")


def _outermost(side: Side, direction: Floats) -> Floats:
    """The point at x = 0 of the blank's side or edge that faces that way."""
    return np.where(direction > 0, side.high, side.low) * (0, 1, 1)


@processing(
    "Chamfer",
    START_X,
    *END_LIMITS,
    RUN_LENGTH,
    length("Depth", 1, "What it takes off each of the two sides.", maximum=100),
    *(flag(f"ChamferEdge{edge}", True, f"The edge of sides {edge[0]} and {edge[1]}.") for edge in _EDGES),
    choice("ChamferExit", "orthogonal angular round", "orthogonal", "The shape of a limited end."),
    on_side=False,
)
def chamfer(cut: Node, side: Side) -> Effect:
    require_run(cut)
    require_sizes(cut, "Depth")
    edges = [one + other for one, other in chamfered_edges(cut)]
    if not edges:
        raise GeometryError("it names no edge")
    height = cut["Depth"] / math.sqrt(2)
    profile, findings = _chamfer_profile(cut, side, height)
    cutter = solids.prism(profile, -height - MARGIN, height + MARGIN)
    cutters = (solids.placed(cutter, transform(_outermost(side, edge), X, edge)) for edge in edges)
    return Effect(solids.union(cutters), findings=findings)


def chamfered_edges(cut: Node) -> list[tuple[Floats, Floats]]:
    """For each, the normals of its two sides."""
    return [(_OUTWARD[edge[0]], _OUTWARD[edge[1]]) for edge in _EDGES if cut[f"ChamferEdge{edge}"]]


def planed_sides(cut: Node) -> list[Floats]:
    return [outward for number, outward in _OUTWARD.items() if cut[f"PlaneSide{number}"]]


def _chamfer_profile(cut: Node, side: Side, height: float) -> tuple[solids.Region, tuple[Finding, ...]]:
    """In the plane that halves the edge: x along the part, y outwards from the edge."""
    first, last = side.low[0] - MARGIN, side.high[0] + MARGIN
    profile = solids.region([(first, -height), (last, -height), (last, MARGIN), (first, MARGIN)])
    if not cut["StartLimited"] and not cut["EndLimited"]:
        return profile, ()
    run_in, findings = _exit(cut["ChamferExit"], side, height)
    for limit, x, inward in (("Start", cut["StartX"], 1), ("End", cut["StartX"] + cut["Length"], -1)):
        if cut[f"{limit}Limited"]:
            far = abs(x) + side.reach + run_in[-1, 0]
            outline = np.vstack([(0, MARGIN), run_in, (far, -height), (far, MARGIN)])
            profile ^= solids.region(outline * (inward, 1) + (x, 0))
    return profile, findings


def _exit(shape: str, side: Side, height: float) -> tuple[Floats, tuple[Finding, ...]]:
    """The way from the sharp edge at (0, 0) down to the chamfer's face."""
    if shape == "angular":
        slope, finding = assumed(EXIT_ANGLE, side)
        return floats([(0, 0), (height * cot(slope), -height)]), (finding,)
    if shape == "round":
        diameter, finding = assumed(CUTTER_DIAMETER, side)
        radius = diameter / 2
        sweep = math.acos(max(0, 1 - height / radius))
        centre = (radius * math.sin(sweep), radius - height)
        return curves.arc(centre, radius, 270 - math.degrees(sweep), math.degrees(sweep)), (finding,)
    return floats([(0, -height)]), ()


@processing(
    "Planing",
    START_X,
    RUN_LENGTH,
    length("Depth", 1, "What it takes off each side.", maximum=50),
    *END_LIMITS,
    *(flag(f"PlaneSide{number}", True, f"Planes side {number}.") for number in _OUTWARD),
    on_side=False,
)
def planing(cut: Node, side: Side) -> Solid:
    require_run(cut)
    normals = planed_sides(cut)
    if not normals:
        raise GeometryError("it names no side")
    ends: list[Plane] = []
    if cut["StartLimited"]:
        ends.append((vector(cut["StartX"], 0, 0), X))
    if cut["EndLimited"]:
        ends.append((vector(cut["StartX"] + cut["Length"], 0, 0), -X))
    return solids.union(
        side.space((_outermost(side, normal) - cut["Depth"] * normal, normal), *ends) for normal in normals
    )
