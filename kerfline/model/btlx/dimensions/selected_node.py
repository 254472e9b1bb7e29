"""The reference side and the dimensions of a selected node."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from kerfline.model.btlx.assembly.building import Building
from kerfline.model.btlx.assembly.component import Component
from kerfline.model.btlx.dimensions import contours, cuts, joints, logs, notches, profiles, tenons
from kerfline.model.btlx.dimensions.side_sketch import DRAWERS, Drawer, SideSketch
from kerfline.model.btlx.display.scene import SceneBuilder
from kerfline.model.btlx.schema.project_elements import COMPOSITES
from kerfline.model.btlx.schema.registry import is_processing
from kerfline.model.btlx.solids.cuts import CutBuilder
from kerfline.model.dimensions.explanation import Dimension, Explanation
from kerfline.model.dimensions.sketch import Sketch
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import ORIGIN, Floats, X, Y, Z
from kerfline.model.geometry.transforms import transformed
from kerfline.model.node import Node

FAMILIES = (contours, cuts, joints, logs, notches, profiles, tenons)
"""Importing them fills `DRAWERS`."""
_SIDELESS = ("Chamfer", "Planing")
# Values that describe no shape have their finding.
_FAULTS = (GeometryError, ArithmeticError, KeyError, TypeError, ValueError)


def explain(picture: SceneBuilder, component: Component, trail: Sequence[Node]) -> Explanation | None:
    """`trail` leads from the component down to the node."""
    placements, node = picture.placements(component), trail[-1]
    if not len(placements) and component.node.kind in COMPOSITES and isinstance(picture.layout, Building):
        placements = np.array([pose.matrix for pose in component.poses])
    bent = picture.options["camber"] and component.camber
    if component.size is None or not len(placements) or bent:
        return None
    bounds = np.array([ORIGIN, component.size])
    if len(trail) == 1:
        sketch = Sketch(node)
        for name, axis in (("Length", X), ("Height", Y), ("Width", Z)):
            sketch.length(name, ORIGIN, axis, on_cut=False)
        return Explanation(placements, bounds, np.eye(4), node.kind, None, sketch.dimensions)
    if (number := _plane_of(trail)) is None:
        return None
    machining = picture.layout.machinings.get(component.path)
    try:
        matrix, side = component.cutting(bounds).side(number)
    except GeometryError:
        return None
    dimensions = _dimensions(machining.cutting if machining else component.cutting(bounds), number, trail)
    if node.kind in _SIDELESS:
        return Explanation(placements, bounds, np.eye(4), component.node.kind, None, dimensions)
    caption, outline = "Side" if number <= 6 else "Plane", _outline(side.low, side.high, matrix)
    return Explanation(placements, bounds, matrix, caption, outline, dimensions, number)


def drawer_of(node: Node) -> Drawer | None:
    return contours.contour if "StartPoint" in node.declared else DRAWERS.get(node.kind)


def _plane_of(trail: Sequence[Node]) -> int | None:
    """An inserted processing has many planes; one in a house lies on the house's."""
    if any(node.kind == "InsertionPattern" for node in trail):
        return None
    if trail[-1].kind in _SIDELESS:
        return 1
    if trail[-1].kind == "UserReferencePlane":
        return trail[-1].get("ID")
    housed = trail[-2].kind in ("House", "HouseMortise")
    owners = (
        node
        for node in reversed(trail[:-1] if housed else trail)
        if is_processing(node) or node.kind == "Outline"
    )
    owner = next(owners, None)
    number: int | None = owner.get("ReferencePlaneID") if owner else None
    return None if owner and owner.kind == "Outline" and (number or 0) > 6 else number


def _dimensions(cutting: CutBuilder, number: int, trail: Sequence[Node]) -> dict[str, Dimension]:
    node, (matrix, side) = trail[-1], cutting.side(number)
    drawer = drawer_of(node)
    if drawer and not any(each.path in cutting.unreadable for each in node.walk()):
        sketch = SideSketch(node, side, trail[-2])
        with suppress(*_FAULTS), np.errstate(divide="raise", invalid="raise", over="raise"):
            drawer(sketch, node)
            return sketch.placed(matrix)
    return {}


def _outline(low: Floats, high: Floats, matrix: Floats) -> Floats:
    corners = [(low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])]
    return transformed(matrix, [(x, y, 0) for x, y in corners])
