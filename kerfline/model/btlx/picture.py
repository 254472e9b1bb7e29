"""A building as a scene, and what lights up in it for a selected node."""

from collections.abc import Iterator, Sequence

import numpy as np

from kerfline.model.btlx.assembly import Assembly
from kerfline.model.btlx.building import Building, Instances, Memo, member_box
from kerfline.model.btlx.component import Component
from kerfline.model.btlx.contours.path import SEGMENT_KINDS, segments
from kerfline.model.btlx.cuts import Cut, plane_frame
from kerfline.model.btlx.side import Mark
from kerfline.model.btlx.structure import COMPOSITES, REFERENCES
from kerfline.model.content import Options
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, Floats
from kerfline.model.geometry.curves import segments_of
from kerfline.model.geometry.frames import transformed
from kerfline.model.geometry.solids import Solid
from kerfline.model.node import Node
from kerfline.model.scene import TIMBER, Body, Colour, Lines, Scene, Stroke

# A cut that only grazes the wood is shown this thick.
_GRAZE = 0.5
_GLASS: Colour = (0.55, 0.70, 0.85)


class Picture:
    def __init__(self, assembly: Assembly, building: Building, options: Options, memo: Memo) -> None:
        self._assembly = assembly
        self._building = building
        self._options = options
        self._memo = memo

    def scene(self) -> Scene:
        look = tuple(self._options.items())
        bodies: list[Body] = []
        lines: list[Lines] = []
        for group in self._building.instances.values():
            for instances in group:
                drawn = self._memo.get((instances, look), lambda: self._part(instances))  # noqa: B023
                bodies += drawn.bodies
                lines += drawn.lines
        for holder, machining in self._building.machinings.items():
            if holder.node.kind in COMPOSITES:
                lines += self._memo.get(machining, lambda: self._overlay(holder))  # noqa: B023
        return Scene(tuple(bodies), tuple(lines))

    def highlight(self, component: Component, trail: Sequence[Node]) -> Scene:
        """`trail` leads from the component down to the selected node."""
        node = trail[-1]
        if node.kind in REFERENCES:
            members = [each for each in self._assembly.members(component) if each.reference is node]
            return sum((self._whole(each.component, each.instance.node) for each in members), Scene())
        placements = self._placements(component)
        own = node.path.removeprefix(component.path)
        cuts = [
            cut
            for cut in self._cuts(component)
            if own
            and any(f"{own}/".startswith(f"{path}/") or path.startswith(f"{own}/") for path in cut.paths)
        ]
        traced = _placed_lines([(node.path, mark) for mark in _trace(trail)], placements)
        if not cuts and not traced:
            return self._whole(component, node if node.kind == "Transformation" else None)
        if node.kind in SEGMENT_KINDS:
            return Scene(lines=traced)
        removed = (self._removed(cut, component) for cut in cuts if cut.removed is not None)
        bodies = tuple(Body(solids.to_mesh(solid), (node.path,), placements) for solid in removed)
        marks = _placed_lines([(node.path, mark) for cut in cuts for mark in cut.marks], placements)
        return Scene(tuple(body for body in bodies if len(body.mesh.triangles)), marks or traced)

    def _part(self, instances: Instances) -> Scene:
        part, carving = instances.component, instances.carving
        owners = tuple(owner if owner[:1].isalpha() else part.path + owner for owner in carving.owners)
        colour, opacity = (_GLASS, 0.12) if part.is_envelope else (self._colour(part.node), 1.0)
        body = Body(carving.mesh, owners, instances.placements, colour, opacity)
        marks = list(self._marks(part))
        return Scene((body,) if carving.pieces else (), _placed_lines(marks, instances.placements))

    def _overlay(self, holder: Component) -> tuple[Lines, ...]:
        return _placed_lines(list(self._marks(holder)), self._placements(holder))

    def _marks(self, component: Component) -> Iterator[tuple[str, Mark]]:
        """What is drawn on the wood, and the outline of each cut that is not carried out."""
        for cut in self._cuts(component):
            path = component.path + cut.path
            for mark in cut.marks:
                yield path, mark if cut.processed else Mark(mark.segments, Stroke.GUIDE)
            if not cut.processed and cut.removed is not None:
                mesh = solids.to_mesh(self._removed(cut, component))
                yield path, Mark(mesh.points[mesh.edges], Stroke.GUIDE)

    def _colour(self, part: Node) -> Colour:
        for colour in part.of_kind("Colour") if self._options["colours"] == "file" else ():
            red, green, blue = (
                min(max(colour[name] or 0, 0), 255) / 255 for name in ("Red", "Green", "Blue")
            )
            return red, green, blue
        return TIMBER

    def _cuts(self, component: Component) -> Sequence[Cut]:
        if component.node.kind == "Part":
            return component.workpiece.cuts if component.workpiece else ()
        machining = self._building.machinings.get(component)
        return machining.cutting.cuts if machining else ()

    def _placements(self, component: Component) -> Floats:
        if component in self._building.machinings:
            return self._building.machinings[component].placements
        groups = [each.placements for each in self._building.instances.get(component, ())]
        return np.concatenate([np.empty((0, 4, 4)), *groups])

    def _removed(self, cut: Cut, component: Component) -> Solid:
        assert component.size is not None and cut.removed is not None
        wood = solids.box(ORIGIN, component.size)
        if component.node.kind in COMPOSITES:
            members = (each for each in self._assembly.parts(component) if each.component.size is not None)
            wood = solids.union(solids.hull(member_box(each)) for each in members)
        removed = solids.without_skins(cut.removed ^ wood)
        return (
            cut.removed ^ solids.box(ORIGIN - _GRAZE, component.size + _GRAZE)
            if removed.is_empty()
            else removed
        )

    def _whole(self, component: Component, transformation: Node | None) -> Scene:
        if component.node.kind == "Part":
            wanted = {component: {each for each in component.poses if transformation in (None, each.node)}}
        else:
            wanted = {}
            for member in self._assembly.parts(component):
                wanted.setdefault(member.component, set()).add(member.instance)
        bodies = []
        for part, poses in wanted.items():
            for each in self._building.instances.get(part, ()):
                chosen = [pose in poses for pose in each.poses] or [True]
                if any(chosen) and each.carving.pieces:
                    owners = (part.path,) * len(each.carving.owners)
                    bodies.append(Body(each.carving.mesh, owners, each.placements[chosen]))
        return Scene(tuple(bodies))


def _trace(trail: Sequence[Node]) -> list[Mark]:
    """The contour, or the one segment of it, that the last node of the trail stands for."""
    owner = next((node for node in reversed(trail) if "StartPoint" in node.declared), None)
    plane = next((node["ReferencePlaneID"] for node in reversed(trail) if node.get("ReferencePlaneID")), None)
    if owner is None or plane is None:
        return []
    try:
        matrix, traced = plane_frame(trail[0], plane), segments(owner)
    except GeometryError:
        return []  # It has its finding.
    chosen = [each for each in traced if each.node in trail] or traced
    return [Mark(transformed(matrix, segments_of(each.points)), Stroke.GUIDE) for each in chosen]


def _placed_lines(marks: Sequence[tuple[str, Mark]], placements: Floats) -> tuple[Lines, ...]:
    lines = []
    for stroke in dict.fromkeys(mark.stroke for _, mark in marks if len(placements) and len(mark.segments)):
        owners, arrays = zip(
            *((path, mark.segments) for path, mark in marks if mark.stroke is stroke), strict=True
        )
        local, tags = (
            np.concatenate(arrays),
            np.repeat(np.arange(len(arrays)), [len(each) for each in arrays]),
        )
        placed = np.concatenate([transformed(matrix, local) for matrix in placements])
        lines.append(Lines(placed, stroke, owners, np.tile(tags, len(placements))))
    return tuple(lines)
