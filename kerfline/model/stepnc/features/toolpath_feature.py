"""A toolpath feature has no dimensions: its volume is what its tools sweep along their explicit paths."""

from itertools import pairwise

import numpy as np

from kerfline.model.cam.tool_sizes import ToolShape
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, cot, floats
from kerfline.model.geometry.curves import arc
from kerfline.model.stepnc.entity import Entity
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.paths.explicit import paths_of
from kerfline.model.stepnc.remarks import Remarks
from kerfline.model.stepnc.tools import read_tool

MAX_MOVES = 1000
"""Straight moves and chords; more are left to the simulation."""


def toolpath_feature(feature: Entity, remarks: Remarks) -> solids.Solid:
    steps = (
        each for each in feature.programme.all("machining_workingstep") if each.get("its_feature") is feature
    )
    operations = [
        *feature.each("its_operations"),
        *(op for step in steps for op in step.each("its_operation")),
    ]
    cuts = []
    for operation in dict.fromkeys(operations):
        if paths := _cutting_paths(operation, remarks):
            tool = read_tool(operation.need("its_tool"))
            cuts += [(tool, points) for points in paths]
    if not cuts:
        raise GeometryError("its operations have no cutter location path at feed")
    if sum(len(points) - 1 for _, points in cuts) > MAX_MOVES:
        raise GeometryError(f"its toolpaths have more than {MAX_MOVES:,} moves")
    sweeps = []
    for tool, points in cuts:
        cutter = _cutter(tool, 1 - float(points[:, 2].min()))
        moves = ((start, end) for start, end in pairwise(points) if min(start[2], end[2]) < 0)
        sweeps += [solids.hull([cutter + start, cutter + end]) for start, end in moves]
    for tool in dict.fromkeys(tool for tool, _ in cuts):
        for remark in tool.remarks:
            remarks.guessed(remark)
        if tool.taper_angle or tool.kind in ("t-slot mill", "side mill", "thread mill"):
            remarks.warn("approximated", f"The {tool.kind} is swept as a cylinder of its diameter.")
    return solids.trimmed(solids.union(sweeps), [((0, 0, 0), (0, 0, -1))])


def _cutting_paths(operation: Entity, remarks: Remarks) -> list[Floats]:
    found = []
    for path in paths_of(operation):
        if path.is_a("feedstop") or str(path.value("its_speed")) == "rapid":
            continue
        if path.is_a("cutter_location_trajectory") and path.value("its_toolaxis") is None:
            found.append(track_of(path.need("basiccurve"), Remarks(path.path)).polyline())
        else:
            remarks.not_drawn(f"What {path} removes", "only an upright tool's location is swept")
    return found


def _cutter(tool: ToolShape, height: float) -> Floats:
    """Points on the tool, from its tip at the origin."""
    radius, corner = tool.diameter / 2, tool.corner_radius
    if corner:
        outline = arc((radius - corner, corner), corner, -90, 90)[::2]
    else:
        outline = floats([(0, 0), (radius, radius * cot(tool.tip_angle / 2))])
    outline = np.vstack([outline, (radius, max(height, outline[-1, 1]))])
    circle = arc((0, 0), radius, 0, 360)[:-1] / radius
    return np.concatenate([np.insert(circle * across, 2, up, axis=1) for across, up in outline])


BUILDS = {"toolpath_feature": toolpath_feature}
