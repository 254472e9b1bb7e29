"""What lights up in the picture for a selected node."""

from collections.abc import Iterable, Sequence

from kerfline.model.btlx.assembly.component import Component, ComponentPlacement
from kerfline.model.btlx.assembly.overlaps import Overlap
from kerfline.model.btlx.contours.path import SEGMENT_KINDS, control_net, segments
from kerfline.model.btlx.display.scene import SceneBuilder, overlap_body
from kerfline.model.btlx.processings.free_surface import patch_of
from kerfline.model.btlx.schema.project_elements import COMPOSITES, REFERENCES
from kerfline.model.btlx.solids.cuts import plane_transform
from kerfline.model.btlx.solids.reference_side import SurfaceMark
from kerfline.model.control_net import control_net_lines
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import floats
from kerfline.model.geometry.curves import segments_of
from kerfline.model.geometry.transforms import transformed
from kerfline.model.node import Node
from kerfline.model.scene import Body, Lines, Scene, Stroke

_SPLINE_KINDS = ("NURBS", "Surface", "ControlPoint")


def highlight(picture: SceneBuilder, component: Component, trail: Sequence[Node]) -> Scene:
    """`trail` leads from the component down to the selected node."""
    node = trail[-1]
    if node.kind in REFERENCES:
        members = [each for each in picture.assembly.members(component) if each.reference is node]
        return sum((_whole(picture, each.component, each.instance.node) for each in members), Scene())
    placements = picture.placements(component)
    own = node.path.removeprefix(component.path)
    cuts = [cut for cut in picture.cuts(component) if own and any(_nested(own, path) for path in cut.paths)]
    traced = picture.lines([(node.path, mark) for mark in _trace(trail)], component, placements)
    net = picture.lines([(node.path, mark) for mark in _net(trail)], component, placements)
    if net and node.kind in _SPLINE_KINDS:
        return Scene(lines=traced + net)
    if not cuts and not traced:
        return _whole(picture, component, node if node.kind == "Transformation" else None)
    if node.kind in SEGMENT_KINDS:
        return Scene(lines=traced)
    meshes = (picture.waste(cut, component) for cut in cuts if cut.removed is not None)
    bodies = tuple(Body(mesh, (node.path,), placements) for mesh in meshes if len(mesh.triangles))
    marks = picture.lines([(node.path, mark) for cut in cuts for mark in cut.marks], component, placements)
    return Scene(bodies, (marks or traced) + net)


def shared_wood(overlaps: Iterable[Overlap], path: str) -> Scene:
    """What a part, or one instance of it, shares with others."""
    concerned = [each for each in overlaps if each.finding.concerns(path)]
    bodies, lines = tuple(map(overlap_body, concerned)), []
    for body in bodies:
        edges = transformed(body.placements[0], body.mesh.points[body.mesh.edges])
        lines.append(Lines(edges, Stroke.ALERT, body.owners, placements=body.placements))
    return Scene(bodies, tuple(lines))


def _nested(first: str, second: str) -> bool:
    return f"{first}/".startswith(f"{second}/") or second.startswith(f"{first}/")


def _whole(picture: SceneBuilder, component: Component, transformation: Node | None) -> Scene:
    wanted: dict[Component, set[ComponentPlacement]] = {}
    if component.node.kind not in COMPOSITES:
        wanted[component] = {each for each in component.poses if transformation in (None, each.node)}
    for member in picture.assembly.parts(component):
        wanted.setdefault(member.component, set()).add(member.instance)
    bodies = []
    for part, poses in wanted.items():
        for each in picture.layout.instances.get(part.path, ()):
            chosen = [pose in poses for pose in each.poses] or [True]
            if any(chosen) and each.carving.pieces:
                owners = (part.path,) * len(each.carving.owners)
                bodies.append(Body(picture.mesh(each), owners, each.placements[chosen]))
    return Scene(tuple(bodies))


def _plane_of(trail: Sequence[Node]) -> int | None:
    if any(node.kind == "InsertionPattern" for node in trail):
        return None
    return next((node["ReferencePlaneID"] for node in reversed(trail) if node.get("ReferencePlaneID")), None)


def _net(trail: Sequence[Node]) -> list[SurfaceMark]:
    """The control net of the curve or patch that the last node is, is a point of, or holds."""
    node = trail[-1]
    spline = next(
        (each for each in (*trail, *node.of_kind("Surface")) if each.kind in ("NURBS", "Surface")), None
    )
    if spline is None or (plane := _plane_of(trail)) is None:
        return []
    try:
        points = (
            control_net(spline, spline["Count"])[0] if spline.kind == "NURBS" else patch_of(spline).points
        )
        chosen = floats([node[axis] for axis in "XYZ"]) if node.kind == "ControlPoint" else None
        lines = control_net_lines(points, node.path, chosen)
        return [SurfaceMark(transformed(plane_transform(trail[0], plane), lines.segments), lines.stroke)]
    except (GeometryError, TypeError):
        return []  # Values that are wrong or missing have their finding.


def _trace(trail: Sequence[Node]) -> list[SurfaceMark]:
    """The contour, or the one segment of it, that the last node of the trail stands for."""
    owner = next((node for node in reversed(trail) if "StartPoint" in node.declared), None)
    if owner is None or (plane := _plane_of(trail)) is None:
        return []
    try:
        matrix, traced = plane_transform(trail[0], plane), segments(owner)
    except (GeometryError, TypeError):
        return []  # Values that are wrong or missing have their finding.
    chosen = [each for each in traced if each.node in trail] or traced
    return [SurfaceMark(transformed(matrix, segments_of(each.points)), Stroke.GUIDE) for each in chosen]
