"""What lies under a pixel. Worked out on the model's own arrays, so it needs no frame and no GPU."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from kerfline.model.geometry.arrays import Floats
from kerfline.model.scene import Body, Lines
from kerfline.render.batches import Batch, Drawing
from kerfline.render.camera import Camera

_REACH = 4.0
"""How many pixels beside a line still hit it."""


@dataclass(frozen=True)
class Hit:
    path: str | None
    nearness: float
    """As in `Camera.project`."""


def pick(drawing: Drawing, camera: Camera, x: float, y: float) -> Hit | None:
    """The nearest solid face, or a line that it does not hide."""
    faces = [
        hit
        for batch in drawing.batches
        if batch.opacity >= 1
        for body, placement in _candidates(batch, camera, x, y)
        if (hit := _face_hit(body, placement, camera, x, y))
    ]
    face = max(faces, key=lambda hit: hit.nearness, default=None)
    hidden = face.nearness - 2 * _REACH * camera.scale if face else -np.inf
    lines = [found for each in drawing.lines if (found := _line_hit(each, camera, x, y, hidden))]
    return min(lines, key=lambda found: found[0])[1] if lines else face


def _candidates(batch: Batch, camera: Camera, x: float, y: float) -> Iterator[tuple[Body, Floats]]:
    middles = camera.project(batch.boxes.mean(axis=1))[:, :2]
    reach = (batch.boxes[:, 1] - batch.boxes[:, 0]) @ np.abs(camera.axes[:2]).T / (2 * camera.scale)
    for body, placement in batch.instances[(np.abs(middles - (x, y)) <= reach).all(axis=1)]:
        yield batch.bodies[body], batch.bodies[body].placements[placement]


def _face_hit(body: Body, placement: Floats, camera: Camera, x: float, y: float) -> Hit | None:
    seen = camera.project(body.mesh.points @ placement[:3, :3].T + placement[:3, 3]) - (x, y, 0)
    corners = seen[body.mesh.triangles]
    ahead, behind = corners[:, [1, 2, 0]], corners[:, [2, 0, 1]]
    weights = ahead[..., 0] * behind[..., 1] - ahead[..., 1] * behind[..., 0]
    areas = weights.sum(axis=1)
    inside = np.flatnonzero((np.abs(areas) > 1e-6) & (weights * areas[:, np.newaxis] >= 0).all(axis=1))
    if not len(inside):
        return None
    nearness = (weights[inside] * corners[inside, :, 2]).sum(axis=1) / areas[inside]
    return Hit(_owner(body.owners, body.mesh.tags[inside[nearness.argmax()]]), float(nearness.max()))


def _line_hit(lines: Lines, camera: Camera, x: float, y: float, hidden: float) -> tuple[float, Hit] | None:
    seen = (camera.project(lines.segments.reshape(-1, 3)) - (x, y, 0)).reshape(-1, 2, 3)
    start, step = seen[:, 0], seen[:, 1] - seen[:, 0]
    squared = np.maximum(np.einsum("ij,ij->i", step[:, :2], step[:, :2]), 1e-12)
    along = np.clip(-np.einsum("ij,ij->i", start[:, :2], step[:, :2]) / squared, 0, 1)
    closest = start + along[:, np.newaxis] * step
    distances = np.where(closest[:, 2] >= hidden, np.hypot(closest[:, 0], closest[:, 1]), np.inf)
    best = int(distances.argmin())
    if not distances[best] <= _REACH:
        return None
    owner = _owner(lines.owners, 0 if lines.tags is None else lines.tags[best])
    return float(distances[best]), Hit(owner, float(closest[best, 2]))


def _owner(owners: tuple[str, ...], tag: int) -> str | None:
    return owners[tag] if tag < len(owners) else next(iter(owners), None)
