"""Regions of surfaces or faces, and free-form floors: all that lies over them along z is cut."""

from dataclasses import replace

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats, floats
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.drafted_walls import offset
from kerfline.model.geometry.space_above import SpaceAbove
from kerfline.model.geometry.surfaces import Surface, SurfaceMesh
from kerfline.model.geometry.transforms import inverse, transformed
from kerfline.model.naming import sentence
from kerfline.model.shapes.remarks import mesh_findings
from kerfline.model.stepnc.entity import FARTHEST, Entity
from kerfline.model.stepnc.features.parameters import Floor
from kerfline.model.stepnc.features.profiles.open_areas import stock_around
from kerfline.model.stepnc.geometry.parametric import net_of
from kerfline.model.stepnc.geometry.surfaces import surface_of
from kerfline.model.stepnc.remarks import Remarks

SURFACE_REGIONS = ("region_surface_list", "topological_region")
# A cut reaches this far past its surface's border, so that rounding leaves no skin at the stock's side.
_OVERLAP = 1e-4
_HEADROOM = 1.0
"""Of the volume over a surface that has no stock above it."""


def sheets_of(region: Entity, remarks: Remarks) -> list[SurfaceMesh]:
    """In the region's own coordinates."""
    if not region.is_a(*SURFACE_REGIONS):
        raise GeometryError(f"{region} has no surfaces of its own")
    listed = "cfs_faces" if region.is_a("topological_region") else "surface_list"
    surfaces = region.each(listed)
    if not surfaces or len(surfaces) < len(region.numbers(listed)):
        raise GeometryError(f"{region} lacks surfaces")
    sheets = [
        _sheet_of_faces(each, remarks) if each.is_a("face") else _bounded(each, region, remarks).sheet()
        for each in surfaces
    ]
    if not all(np.abs(sheet.points).max() <= FARTHEST for sheet in sheets):
        raise GeometryError("a surface runs beyond any usable size")
    if any(sheet.coarse for sheet in sheets):
        message = f"A surface is so large that its facets may lie over {CHORD_TOLERANCE:g} mm from it."
        remarks.warn("approximated", message)
    transform = surface_transform(region, remarks)
    return [replace(sheet, points=transformed(transform, sheet.points)) for sheet in sheets]


def surface_transform(region: Entity, remarks: Remarks) -> Floats:
    """Some files put a region on the stock's top, and write its control points' z as depths."""
    surfaces = region.each("surface_list")
    if surfaces and all(each.is_a("b_spline_surface") for each in surfaces):
        heights = np.concatenate([net_of(each)[..., 2].ravel() for each in surfaces])
        if heights.min() >= 0 and heights.max() > 0 and (blank := stock_around(region)) is not None:
            bottom, top = solids.bounds(blank)[:, 2]
            if abs(top) < _OVERLAP and heights.max() < -bottom:
                remarks.guessed(
                    "As written, the surface lies over the stock; its z values are taken as depths."
                )
                return np.diag([1.0, 1.0, -1.0, 1.0])
    return np.eye(4)


def _sheet_of_faces(item: Entity, remarks: Remarks) -> SurfaceMesh:
    mesh = item.programme.store.brep_mesh(item.number)
    remarks.findings += mesh_findings(mesh, f"The {item}", remarks.path)
    return SurfaceMesh(mesh.points, mesh.triangles)


def _bounded(entity: Entity, region: Entity, remarks: Remarks) -> Surface:
    surface, curve = surface_of(entity, remarks), entity.get("swept_curve")
    if entity.is_plane:
        if (blank := stock_around(region)) is None:
            raise GeometryError(f"{entity} has no borders, and there is no stock to end it")
        remarks.guessed(f"{sentence(str(entity))} has no borders; it is drawn across the stock.")
        transform = entity.transform("position")
        us, vs, _ = solids.bounds(solids.placed(blank, inverse(transform))).T
        # Seen along z, a slanting plane covers less than its own extent.
        slants = abs(transform[2, 2]) < 1 - 1e-9
        spare = slants * np.ptp(solids.bounds(blank), axis=0).max() * floats([-1, 1])
        return Surface(surface.at, us + spare, vs + spare)
    if entity.is_a("surface_of_linear_extrusion") or (curve and curve.is_a("line", "parabola", "hyperbola")):
        remarks.guessed(f"{sentence(str(entity))} is endless; it is drawn from parameter 0 to 1.")
    return surface


def region_volume(region: Entity, remarks: Remarks) -> solids.Solid:
    sheets = sheets_of(region, remarks)
    over = _overhead(sheets, _OVERLAP if len(sheets) == 1 else CHORD_TOLERANCE, remarks)
    blank = stock_around(region)
    top = max(over.highest, 0.0) if blank is None else float(solids.bounds(blank)[1, 2]) + _OVERLAP
    return over.up_to(top if top > over.lowest + CHORD_TOLERANCE else over.highest + _HEADROOM)


def _overhead(sheets: list[SurfaceMesh], margin: float, remarks: Remarks) -> SpaceAbove:
    over = SpaceAbove(sheets, margin)
    if over.overhangs:
        remarks.not_drawn(
            "What lies under an overhang", "only what is seen along the feature's z axis is cut"
        )
    return over


def over_floor(
    condition: Entity, feature: Entity, area: solids.Region, depth: Floor, fillet: float, remarks: Remarks
) -> solids.Solid | None:
    """The space over a general floor or pocket bottom; `None`, with a finding, if it cannot be drawn."""
    try:
        shape = (
            condition.need("shape", "region")
            if "shape" in condition.slots
            else condition.need("floor", "face")
        )
        space = _over_shape(shape, feature, area, depth, remarks)
    except GeometryError as fault:
        remarks.not_drawn(f"The {condition.noun}", f"{fault}; the floor is flat, at the feature's depth")
        return None
    if fillet:
        remarks.not_drawn("The floor radius", "the floor is free-form")
    return space


def _over_shape(
    shape: Entity, feature: Entity, area: solids.Region, depth: Floor, remarks: Remarks
) -> solids.Solid:
    """A region is placed in the workpiece, and a face in the feature."""
    if shape.is_a("region"):
        transform = inverse(feature.transform("feature_placement")) @ shape.transform("feature_placement")
        sheets = [
            SurfaceMesh(transformed(transform, each.points), each.triangles)
            for each in sheets_of(shape, remarks)
        ]
    else:
        sheets = [_sheet_of_faces(shape, remarks)]
    over = _overhead(sheets, 2 * CHORD_TOLERANCE, remarks)
    if over.lowest >= 0 or (area ^ over.shadow).is_empty():
        raise GeometryError(f"{shape} does not lie under the feature")
    space = over.up_to(max(over.highest, 0.0) + _HEADROOM)
    if (bare := area - over.shadow).area() > 1e-6 * area.area():
        remarks.guessed(
            "The floor's surface does not span the feature; beside it the floor is the depth plane."
        )
        space += depth.cut(lambda down: solids.prism(offset(bare, _OVERLAP), -down, _HEADROOM))
    return space


BUILDS = dict.fromkeys(SURFACE_REGIONS, region_volume)
