"""Cuts that have one section right across the part.

A section's points are (x, depth), with x counted from StartX away from the end that the processing faces.
A heading is in degrees: 0 towards that end, 90 up out of the reference side, -90 down, 180 into the part.
"""

import numpy as np
from numpy.typing import ArrayLike

from kerfline.model.btlx.solids.reference_side import MARGIN, Side, sense
from kerfline.model.errors import GeometryError
from kerfline.model.finding import Finding, note
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, cos, floats, sin, vector
from kerfline.model.geometry.curves import signed_area
from kerfline.model.geometry.solids import Region, Solid
from kerfline.model.node import Node

DOWN, LEVEL, UP = -90.0, 0.0, 90.0


def towards(heading: float) -> Floats:
    return vector(-cos(heading), -sin(heading))


def waste_outline(cut: Node, side: Side, line: ArrayLike, lead: float, leave: float) -> Floats:
    """The polygon to one side of a line whose ends run out for good, at the headings `lead` <= `leave`."""
    points = floats(line)
    far = side.reach + abs(cut["StartX"]) + 4 * float(np.abs(points).max())
    horizon = [3 * far * towards(heading) for heading in np.linspace(leave, lead, 9)]
    outline = np.vstack([points[0] + far * towards(lead), points, points[-1] + far * towards(leave), horizon])
    # Only where a polygon crosses itself do these two ways of measuring it differ.
    if abs(solids.region(outline).area() - abs(signed_area(outline))) > max(
        0.01, 1e-7 * far + 1e-12 * far**2
    ):
        raise GeometryError("its outline crosses itself")
    return outline


def across(cut: Node, side: Side, section: Region | Floats, span: tuple[float, float] | None = None) -> Solid:
    """The section as a solid: over a span of y, or else right across."""
    front, back = span or (side.low[1] - MARGIN, side.high[1] + MARGIN)
    forward = sense(cut) if "Orientation" in cut.declared else 1
    matrix = floats([[forward, 0, 0, cut["StartX"]], [0, 0, 1, 0], [0, -1, 0, 0]])
    return solids.placed(solids.prism(section, front, back), matrix)


def waste(cut: Node, side: Side, line: ArrayLike, lead: float, leave: float) -> Solid:
    return across(cut, side, waste_outline(cut, side, line, lead, leave)) ^ side.surroundings


def thickness_of(side: Side) -> float:
    if side.thickness <= solids.SKIN:
        raise GeometryError("no wood lies below its reference plane")
    return side.thickness


def plane_notes(side: Side) -> tuple[Finding, ...]:
    """The figures show no wood above the reference side, as there may be on a user plane."""
    if side.high[2] <= solids.SKIN:
        return ()
    return (note("guessed", "The cut is carried on through the wood above its reference plane."),)


def far_faces(side: Side) -> tuple[Finding, ...]:
    """The note for a processing that measures from the opposite edge or side, which a user plane lacks."""
    message = "A user plane has no opposite edge or side; the blank's faces at the joint stand in."
    return (note("guessed", message),) if side.user_plane else ()
