"""Areas on a side: glued, planed, plastered, insulated, or barred to the machine."""

import numpy as np

from kerfline.model.btlx.contours.path import PROCESS, contour, polyline
from kerfline.model.btlx.schema.declaration import Declaration, before, children, since
from kerfline.model.btlx.schema.fields import TOOL_ID, attributes, distance, flag, short_length, text
from kerfline.model.btlx.schema.registry import processing
from kerfline.model.btlx.solids.cross_cuts import plane_notes
from kerfline.model.btlx.solids.reference_side import MARGIN, Effect, Side, SurfaceMark
from kerfline.model.errors import GeometryError
from kerfline.model.field import Field
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, Z, floats
from kerfline.model.geometry.curves import segments_of
from kerfline.model.geometry.transforms import rotation
from kerfline.model.node import Node
from kerfline.model.scene import Stroke

_HATCH_LINES = 24

_BORDER = contour("Contour", before(2, 2, PROCESS))
_APERTURE = Declaration("Aperture", *contour(""))
_HOLED = (*_BORDER, since(2, 0, children("Apertures", _APERTURE)))
_DEPTH = short_length("Depth", None, "How much is planed off.")
_THICKNESS = short_length("Thickness", None, "The plaster's thickness.")


@processing(
    "GlueArea",
    *_HOLED,
    TOOL_ID,
    since(
        2,
        0,
        *attributes(
            text("GlueType", "The glue."), distance("GlueAmount", None, "How much.", unit="", above=0)
        ),
    ),
)
@processing(
    "InsulationArea",
    *_HOLED,
    *attributes(
        text(
            "PartRefGUID",
            "The insulation's part.",
            read_only=True,
            reason="The CAD program ties the area to its piece by this ID.",
        )
    ),
)
def hatched_area(area: Node, side: Side) -> Effect:
    return Effect(marks=(_hatched(_rings(area), 45 if area.kind == "GlueArea" else 0),))


@processing(
    "PlasterArea",
    *_HOLED,
    TOOL_ID,
    before(2, 0, *attributes(_THICKNESS, of="Contour")),
    since(2, 0, *attributes(_THICKNESS)),
)
def plaster_area(area: Node, side: Side) -> Effect:
    rings, rise = _rings(area), Z * (area["Thickness"] or 0)
    foot = SurfaceMark(np.concatenate([segments_of(ring) for ring in rings]), Stroke.AREA)
    return Effect(marks=(_hatched([ring + rise for ring in rings], 135), foot))


@processing(
    "PlaningArea",
    *_HOLED,
    TOOL_ID,
    before(2, 0, *attributes(_DEPTH, of="Contour")),
    since(2, 0, *attributes(_DEPTH)),
)
def planing_area(area: Node, side: Side) -> Effect:
    rings, depth = _rings(area), area["Depth"] or 0
    floor = float(rings[0][:, 2].mean()) - depth
    section = solids.region(rings[0]) - solids.region(*rings[1:]) if rings[1:] else solids.region(rings[0])
    removed = solids.prism(section, floor, side.high[2] + MARGIN) if depth else solids.Solid()
    hatching = _hatched([ring - Z * depth for ring in rings], 90)
    return Effect(removed, (hatching,), plane_notes(side) if depth else ())


def _barred(*works: str) -> list[Field]:
    return list(attributes(*(flag(f"For{work}", True, "This kind of work keeps out.") for work in works)))


@processing(
    "LockoutArea",
    *_BORDER,
    *_barred("Milling", "Sawing", "Nailing", "Planing", "Plastering"),
    since(2, 0, *_barred("Marking", "FreeContour")),
    before(2, 2, *_barred("Glueing")),
    since(2, 2, *_barred("Gluing", "Insulation")),
)
def lockout_area(area: Node, side: Side) -> Effect:
    return Effect(marks=(_hatched(_rings(area), 45, 135),))


def _rings(area: Node) -> list[Floats]:
    """The border, then the apertures, each closed."""
    lines = [polyline(each) for each in (area, *area.of_kind("Aperture"))]
    if solids.region(lines[0]).is_empty():
        raise GeometryError("its contour encloses nothing")
    return [np.vstack([points, points[:1]]) for points in lines]


def _hatched(rings: list[Floats], *directions: float) -> SurfaceMark:
    border = np.concatenate([segments_of(ring) for ring in rings])
    return SurfaceMark(
        np.concatenate([border, *(_hatching(border, each) for each in directions)]), Stroke.AREA
    )


def _hatching(border: Floats, direction: float) -> Floats:
    turn = rotation(Z, direction)[:3, :3]
    starts, ends = (border @ turn).swapaxes(0, 1)
    strokes = []
    for y in np.linspace(starts[:, 1].min(), starts[:, 1].max(), _HATCH_LINES + 2)[1:-1]:
        met = (starts[:, 1] <= y) != (ends[:, 1] <= y)
        shares = (y - starts[met, 1]) / (ends[met, 1] - starts[met, 1])
        crossings = starts[met] + shares[:, np.newaxis] * (ends[met] - starts[met])
        strokes.append(crossings[np.argsort(crossings[:, 0])].reshape(-1, 2, 3))
    return floats(np.concatenate(strokes) @ turn.T)
