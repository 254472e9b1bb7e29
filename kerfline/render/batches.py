"""A scene merged into a few large arrays. This is plain NumPy, so a worker thread may do it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from kerfline.model.content import Progress, no_progress
from kerfline.model.geometry.arrays import Floats, Integers, cos
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.scene import Body, Lines, Scene
from kerfline.render.facets import Facets
from kerfline.render.trimming import Trimmed

Singles = NDArray[np.float32]

# Large enough that draw calls cost nothing, small enough that an edit rebuilds little.
_BATCH_BODIES = 200
_BATCH_TRIANGLES = 60_000
# Smoothing compares the faces around a point in pairs; the hub of a larger fan stays faceted.
_MOST_FACES_AT_A_POINT = 64

_normals: WeakKeyDictionary[Mesh, Floats] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class Batch:
    """Bodies of one opacity. The GPU's single-precision coordinates count from `origin`."""

    bodies: tuple[Body, ...]
    origin: Floats
    corners: Singles
    """Three for each triangle, as are `normals` and `colours`."""
    normals: Singles
    colours: NDArray[np.uint8]
    edges: Singles
    """Two points for each edge."""
    points: Floats
    """The meshes' points in the scene, for fitting."""
    instances: Integers
    """(n, 2) index of the body and of its placement."""
    boxes: Floats
    """(n, 2, 3) bounds of each instance."""

    @property
    def opacity(self) -> float:
        return self.bodies[0].opacity


@dataclass(frozen=True, eq=False)
class Drawing:
    batches: tuple[Batch, ...] = ()
    lines: tuple[Lines, ...] = ()
    guides: tuple[Lines, ...] = ()
    """Drawn, but neither fitted nor picked."""

    def scene(self) -> Scene:
        bodies = tuple(body for batch in self.batches for body in batch.bodies)
        return Scene(bodies, self.lines, guides=self.guides)

    def points(self) -> Floats:
        ends = [each.segments.reshape(-1, 3) for each in self.lines]
        points = np.vstack([np.zeros((0, 3)), *(batch.points for batch in self.batches), *ends])
        return points[np.isfinite(points).all(axis=1)]


def prepare(scene: Scene, previous: Drawing | None = None, progress: Progress = no_progress) -> Drawing:
    """Keeps each batch of `previous` whose bodies are all still in the scene."""
    bodies = scene.bodies + scene.ghosts
    waiting = dict.fromkeys(body for body in bodies if len(body.mesh.triangles) * len(body.placements))
    kept = [
        batch for batch in (previous or Drawing()).batches if all(body in waiting for body in batch.bodies)
    ]
    for batch in kept:
        for body in batch.bodies:
            del waiting[body]
    groups, merged = list(_groups(list(waiting))), []
    for done, group in enumerate(groups):
        progress(done, len(groups))
        merged.append(_merge(group))
    return Drawing((*kept, *merged), tuple(each for each in scene.lines if len(each.segments)), scene.guides)


def corner_normals(mesh: Mesh) -> Floats:
    """(3m, 3) normals, averaged over the faces of the same cut that meet below the crease angle."""
    if isinstance(mesh, Trimmed):
        return mesh.corner_normals
    if isinstance(mesh, Facets):
        return np.repeat(mesh.normals, 3, axis=0)
    if mesh not in _normals:
        _normals[mesh] = _smoothed(mesh)
    return _normals[mesh]


def _smoothed(mesh: Mesh) -> Floats:
    point = mesh.triangles.ravel()
    order = np.argsort(point, kind="stable")
    around = np.bincount(point)
    counts = np.where(around > _MOST_FACES_AT_A_POINT, 0, around)[point]
    corner = np.repeat(np.arange(len(point)), counts)
    step = np.arange(len(corner)) - (np.cumsum(counts) - counts)[corner]
    own, other = corner // 3, order[(np.cumsum(around) - around)[point[corner]] + step] // 3
    alike = np.einsum("ij,ij->i", mesh.normals[own], mesh.normals[other]) > cos(mesh.crease_angle)
    alike &= mesh.tags[own] == mesh.tags[other]
    a, b, c = mesh.points[mesh.triangles.T]
    # Weighted by area, so that a wide flat face stays flat beside a fillet.
    weighted = np.cross(b - a, c - a)
    normals = np.repeat(weighted, 3, axis=0) * 1e-9
    np.add.at(normals, corner[alike], weighted[other[alike]])
    return normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)


def _groups(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    group: list[Body] = []
    triangles = 0
    for body in sorted(bodies, key=lambda body: -body.opacity):
        full = len(group) >= _BATCH_BODIES or triangles >= _BATCH_TRIANGLES
        if group and (full or body.opacity != group[0].opacity):
            yield group
            group, triangles = [], 0
        group.append(body)
        triangles += len(body.mesh.triangles) * len(body.placements)
    if group:
        yield group


def _corner_colours(body: Body, mirrored: NDArray[np.bool_]) -> NDArray[np.uint8]:
    if body.tag_colours is not None:
        tags = np.where(body.mesh.tags < len(body.tag_colours), body.mesh.tags, 0)
        return np.tile((body.tag_colours * 255).astype(np.uint8)[tags.repeat(3)], (len(mirrored), 1))
    colours = (np.clip(body.colour if body.colours is None else body.colours, 0, 1) * 255).astype(np.uint8)
    if body.colours is None:
        return np.tile(colours, (len(mirrored) * body.mesh.triangles.size, 1))
    faces = colours[body.mesh.triangles]
    return np.vstack([faces[:, ::-1] if each else faces for each in mirrored]).reshape(-1, 3)


def _turned_normals(normals: Floats, turns: Floats) -> Floats:
    if np.abs(turns @ turns.transpose(0, 2, 1) - np.eye(3)).max() < 1e-6:
        return normals @ turns
    # Under a scale they follow the cofactors, which exist even where a body is pressed flat.
    cofactors = np.cross(turns[:, [1, 2, 0]], turns[:, [2, 0, 1]])
    cofactors[np.linalg.det(turns) < 0] *= -1
    turned: Floats = normals @ cofactors
    turned /= np.maximum(np.linalg.norm(turned, axis=2, keepdims=True), 1e-300)
    return turned


def _merge(bodies: Sequence[Body]) -> Batch:
    corners, normals, colours, edges, points, boxes = [], [], [], [], [], []
    for body in bodies:
        mesh, turns = body.mesh, body.placements[:, :3, :3].transpose(0, 2, 1)
        placed = mesh.points @ turns + body.placements[:, np.newaxis, :3, 3]
        faces = placed[:, mesh.triangles]
        smooth = _turned_normals(corner_normals(mesh), turns).reshape(faces.shape)
        mirrored = np.linalg.det(turns) < 0
        faces[mirrored], smooth[mirrored] = faces[mirrored, :, ::-1], smooth[mirrored, :, ::-1]
        corners.append(faces.reshape(-1, 3))
        normals.append(smooth.reshape(-1, 3))
        colours.append(_corner_colours(body, mirrored))
        edges.append(placed[:, mesh.edges].reshape(-1, 3))
        points.append(placed.reshape(-1, 3))
        boxes.append(np.stack([placed.min(axis=1), placed.max(axis=1)], axis=1))
    origin = points[0][0]
    return Batch(
        tuple(bodies),
        origin,
        (np.vstack(corners) - origin).astype(np.float32),
        np.vstack(normals).astype(np.float32),
        np.vstack(colours),
        (np.vstack(edges) - origin).astype(np.float32),
        np.vstack(points),
        np.array([(index, at) for index, body in enumerate(bodies) for at in range(len(body.placements))]),
        np.vstack(boxes),
    )
