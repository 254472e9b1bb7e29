"""The solid bodies of a scene or of a selection, each at its place."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from kerfline.model.content import Content
from kerfline.model.finding import some_of
from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.geometry.mesh import is_closed, uncollapsed, weld
from kerfline.model.geometry.transforms import transformed
from kerfline.model.scene import ALERT, Body, Scene

_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, eq=False)
class PlacedSolid:
    path: str
    name: str
    points: Floats
    """(n, 3) in the scene, in mm."""
    triangles: Integers
    palette: Floats
    """(k, 3) sRGB from 0 to 1."""
    paints: Integers
    """For each triangle, its index in `palette`."""


def chosen_solids(
    content: Content, scene: Scene, select: Sequence[str]
) -> tuple[list[PlacedSolid], list[str]]:
    """With what the user must know of them."""
    parts = (body for body in scene.bodies if not body.is_fixture)
    bodies = list(_selected(content, scene, select) if select else parts)
    # Faces of different colours come as several bodies, which are closed only together.
    pieces: defaultdict[tuple[str, bytes], dict[object, Body]] = defaultdict(dict)
    for body in bodies:
        for placement in body.placements if body.opacity >= 1 and len(body.mesh.triangles) else ():
            placed = replace(body, placements=placement[np.newaxis])
            pieces[body.owners[0], placement.tobytes()].setdefault(body.mesh, placed)
    solids = [_solid(path, content, list(each.values())) for (path, _), each in pieces.items()]
    solids = [each for each in solids if len(each.triangles)]
    unseen = {body.owners[0] for body in bodies if body.opacity < 1} - {path for path, _ in pieces}
    gaping = {each.path for each in solids if not is_closed(each.triangles)}
    remarks = (("See-through, and so left out", unseen), ("Not closed", gaping))
    return solids, [f"{remark}: {some_of(sorted(paths))}." for remark, paths in remarks if paths]


def _selected(content: Content, scene: Scene, select: Sequence[str]) -> Iterator[Body]:
    shown: defaultdict[str, list[Body]] = defaultdict(list)
    for body in scene.bodies:
        shown[body.owners[0]].append(body)
    for path in select:
        if path in shown:
            yield from shown[path]
            continue
        for body in content.highlight(path).bodies:
            looks = shown.get(body.owners[0])
            if body.colour != ALERT:
                yield replace(body, colour=looks[0].colour, opacity=looks[0].opacity) if looks else body


def _solid(path: str, content: Content, bodies: list[Body]) -> PlacedSolid:
    starts = np.cumsum([0, *(len(body.mesh.points) for body in bodies)])
    points = np.vstack([body.mesh.points for body in bodies])
    triangles = np.vstack([body.mesh.triangles + start for body, start in zip(bodies, starts, strict=False)])
    colours = np.vstack([_colours(body) for body in bodies])
    if not is_closed(triangles):
        kept, same = weld(points)
        triangles = kept[same][triangles]
    real = uncollapsed(triangles)
    used, triangles = np.unique(triangles[real], return_inverse=True)
    placement = bodies[0].placements[0]
    # A mirrored copy would be inside out.
    triangles = triangles.reshape(-1, 3)[:, :: -1 if np.linalg.det(placement) < 0 else 1]
    bytewise = (colours[real].clip(0, 1) * 255).round().astype(np.int64)
    _, first, paints = np.unique(bytewise @ (1 << 16, 1 << 8, 1), True, True)
    name = _NOT_IN_XML.sub(" ", content.nodes[path].label if path in content.nodes else path)
    return PlacedSolid(
        path, name, transformed(placement, points[used]), triangles, bytewise[first] / 255, paints
    )


def _colours(body: Body) -> Floats:
    if body.colours is None:
        return np.tile(body.colour, (len(body.mesh.triangles), 1))
    return np.asarray(body.colours[body.mesh.triangles].mean(axis=1))
