"""A scene merged into a few large arrays. This is plain NumPy, so a worker thread may do it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kerfline.model.geometry.arrays import Floats, Integers
from kerfline.model.progress import Progress, no_progress
from kerfline.model.scene import Body, Lines, Scene
from kerfline.render.scene.gpu_mesh import GpuMesh, gpu_mesh_of
from kerfline.render.scene.line_index import SegmentBoxes

Singles = NDArray[np.float32]
Indices = NDArray[np.int32]

# Large enough that draw calls cost nothing, small enough that an edit rebuilds little.
_BATCH_BODIES = 100
_BATCH_TRIANGLES = 60_000
_OUTWARDS = np.array([[-1.0], [1.0]])


@dataclass(frozen=True, eq=False)
class Batch:
    """Bodies of one opacity. The GPU's single-precision coordinates count from `origin`."""

    bodies: tuple[Body, ...]
    origin: Floats
    corners: Singles
    """Each with one of `normals` and of `colours`."""
    normals: Singles
    colours: NDArray[np.uint8]
    triangles: Indices
    """(n, 3) into `corners`."""
    edges: Indices
    """(n, 2) into `points`."""
    points: Floats
    """The meshes' points in the scene."""
    instances: Integers
    """(n, 2) index of the body and of its placement."""
    boxes: Floats
    """(n, 2, 3) bounds of each instance."""

    @property
    def opacity(self) -> float:
        return self.bodies[0].opacity

    def along(
        self, start: Floats, direction: Floats, margin: Floats | float
    ) -> Iterator[tuple[Body, Floats]]:
        """Each body and placement whose box, grown by `margin` mm, a line passes through."""
        boxes = self.boxes + margin * _OUTWARDS
        reached = (boxes - start) / np.where(np.abs(direction) < 1e-12, 1e-12, direction)
        for body, at in self.instances[reached.min(axis=1).max(axis=1) <= reached.max(axis=1).min(axis=1)]:
            yield self.bodies[body], self.bodies[body].placements[at]


@dataclass(frozen=True, eq=False)
class Drawing:
    batches: tuple[Batch, ...] = ()
    lines: tuple[Lines, ...] = ()
    guides: tuple[Lines, ...] = ()
    """Drawn, but neither fitted nor picked."""

    @cached_property
    def segment_boxes(self) -> SegmentBoxes:
        return SegmentBoxes(self.lines)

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
    wanted = set(bodies)
    kept = [batch for batch in (previous or Drawing()).batches if wanted.issuperset(batch.bodies)]
    wanted.difference_update(*(batch.bodies for batch in kept))
    waiting = dict.fromkeys(filter(wanted.__contains__, bodies))
    drawn = [body for body in waiting if len(body.mesh.triangles) and len(body.placements)]
    groups, merged = list(_groups(drawn)), []
    for done, group in enumerate(groups):
        progress(done, len(groups))
        merged.append(_merge(group))
    return Drawing((*kept, *merged), tuple(each for each in scene.lines if len(each.segments)), scene.guides)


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


def _corner_colours(body: Body, gpu_mesh: GpuMesh) -> NDArray[np.uint8]:
    if body.tag_colours is not None:
        colours = body.tag_colours[np.where(gpu_mesh.tags < len(body.tag_colours), gpu_mesh.tags, 0)]
    else:
        colours = np.array([body.colour]) if body.colours is None else body.colours[gpu_mesh.sources]
    shape = (len(body.placements), len(gpu_mesh.sources), 3)
    return np.broadcast_to((np.clip(colours, 0, 1) * 255).astype(np.uint8), shape).reshape(-1, 3)


def _repeated(indices: Integers, first: int, placed: Floats) -> Indices:
    """For each instance in `placed`, whose points are numbered from `first`."""
    firsts = first + placed.shape[1] * np.arange(len(placed))
    return (indices + firsts[:, np.newaxis, np.newaxis]).astype(np.int32)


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
    corners, normals, colours, triangles, edges, points, boxes = [], [], [], [], [], [], []
    corner_count = point_count = 0
    for body in bodies:
        gpu_mesh, turns = gpu_mesh_of(body.mesh), body.placements[:, :3, :3].transpose(0, 2, 1)
        placed = body.mesh.points @ turns + body.placements[:, np.newaxis, :3, 3]
        shaded = placed[:, gpu_mesh.sources]
        faces, mirrored = _repeated(gpu_mesh.triangles, corner_count, shaded), np.linalg.det(turns) < 0
        faces[mirrored] = faces[mirrored, :, ::-1]
        corners.append(shaded.reshape(-1, 3))
        normals.append(_turned_normals(gpu_mesh.normals, turns).reshape(-1, 3))
        colours.append(_corner_colours(body, gpu_mesh))
        triangles.append(faces.reshape(-1, 3))
        edges.append(_repeated(body.mesh.edges, point_count, placed).reshape(-1, 2))
        points.append(placed.reshape(-1, 3))
        boxes.append(np.stack([placed.min(axis=1), placed.max(axis=1)], axis=1))
        corner_count, point_count = corner_count + len(corners[-1]), point_count + len(points[-1])
    origin = points[0][0]
    return Batch(
        tuple(bodies),
        origin,
        (np.vstack(corners) - origin).astype(np.float32),
        np.vstack(normals).astype(np.float32),
        np.vstack(colours),
        np.vstack(triangles),
        np.vstack(edges),
        np.vstack(points),
        np.array([(index, at) for index, body in enumerate(bodies) for at in range(len(body.placements))]),
        np.vstack(boxes),
    )
