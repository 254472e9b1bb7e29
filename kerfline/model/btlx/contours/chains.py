"""Finds the sawn and milled contours that make one cut between them."""

import math
from collections.abc import Sequence

from kerfline.model.btlx.contours.path import GAP, SEGMENT_KINDS
from kerfline.model.node import Node

KINDS = ("FreeContour", "SawContour", "MillContour")


def chains(cuts: Sequence[Node]) -> list[list[Node]]:
    """Groups open through cuts that continue each other, as where a mill takes over from the saw.

    Only together do they show which piece drops away.
    """
    groups: list[list[Node]] = []
    for cut in filter(_may_chain, cuts):
        groups.append([cut])
        while pair := next(((a, b) for a in groups for b in groups if a is not b and _continues(a, b)), None):
            pair[0].extend(pair[1])
            groups.remove(pair[1])
    return [group for group in groups if len(group) > 1]


def _ends(cut: Node) -> tuple[Sequence[float], Sequence[float]]:
    last = cut.of_kind(*SEGMENT_KINDS)[-1]
    return cut["StartPoint"], last.get("EndPoint") or [last.children[-1][axis] for axis in "XYZ"]


def _may_chain(cut: Node) -> bool:
    if cut.kind not in KINDS or cut.get("DepthBounded") is not False or not cut["Process"]:
        return False
    plain = not (cut.get("CounterSink") or cut.get("FaceLimitedTop") or cut.of_kind("Aperture"))
    segments = cut.of_kind(*SEGMENT_KINDS)
    whole = bool(segments) and all(each.kind != "NURBS" or each.children for each in segments)
    return plain and whole and cut["ToolPosition"] != "center" and math.dist(*_ends(cut)) > GAP


def _continues(first: list[Node], second: list[Node]) -> bool:
    alike = all(first[0][name] == second[0][name] for name in ("ReferencePlaneID", "ToolPosition"))
    end = _ends(first[-1])[1]
    return alike and math.dist(end, second[0]["StartPoint"]) <= GAP < math.dist(end, first[0]["StartPoint"])
