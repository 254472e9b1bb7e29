"""Where a tool hits something, as coloured patches on the surface of what it hits."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from kerfline.model.cam.contact import Contact, ToolPart
from kerfline.model.cam.job import JobStep
from kerfline.model.finding import Severity
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import box_corners, transform_about, transformed
from kerfline.model.scene import ALERT, CAUTION, Colour
from kerfline.render.scene.plane_cut import Trimmed, trimmed

_SIDES = 32
_TALLEST = 2000.0
"""A holder or a spindle nose has no top."""
_LIFT = 0.03
"""In mm off the surface, so that the two do not flicker. An error lies over a warning."""
_INSTANT = 1e-6
"""The very start of a move would count as the end of the one before, which may have another tool."""


@dataclass(frozen=True, eq=False)
class Collision:
    """A contact with its step. Points and planes are in the coordinates of that step's blank."""

    contact: Contact
    step: JobStep

    @property
    def place(self) -> float:
        """Of the first touch, in the timeline."""
        return (self.contact.finding.move or 0) + max(self.contact.share, _INSTANT)

    @property
    def is_error(self) -> bool:
        return self.contact.finding.severity is Severity.ERROR

    @property
    def colour(self) -> Colour:
        return ALERT if self.is_error else CAUTION

    @property
    def front(self) -> Floats:
        """The lowest point of the tool's part that leads at the first touch."""
        contact = self.contact
        way = contact.end - contact.start
        sideways = way - (way @ contact.axis) * contact.axis
        ahead = contact.radius * sideways / max(float(np.linalg.norm(way)), 1e-9)
        return contact.start + contact.bottom * contact.axis + ahead

    @property
    def surroundings(self) -> Floats:
        """The corners of a box around the first touch."""
        return box_corners(self.front - self.contact.radius, self.front + self.contact.radius)

    @cached_property
    def planes(self) -> tuple[Floats, Floats]:
        """Outward normals and distances of the planes around the room that the part sweeps."""
        contact, angles = self.contact, np.linspace(0, 2 * np.pi, _SIDES, endpoint=False)
        axis, way = contact.axis, contact.end - contact.start
        across = transform_about(contact.start, axis)[:3, :2].T
        around = np.column_stack([np.cos(angles), np.sin(angles)]) @ across
        flanks = np.cross(way, np.vstack([axis, -axis, around]))
        normals = np.vstack([axis, -axis, flanks, around])
        sizes = np.linalg.norm(normals, axis=1, keepdims=True)
        normals = (normals / np.maximum(sizes, 1e-9))[sizes[:, 0] > 1e-9]
        upward = normals @ axis
        distances = (
            np.maximum(normals @ contact.start, normals @ contact.end)
            + np.maximum(upward * contact.bottom, upward * min(contact.top, _TALLEST))
            + contact.radius * np.sqrt((1 - upward**2).clip(min=0))
        )
        return normals, distances


class Mark:
    """Of one collision on one thing, whose surface may be cut further."""

    def __init__(self, collision: Collision, transform: Floats, margin: float) -> None:
        """`transform` leads from the collision's coordinates to the thing's."""
        self.collision = collision
        self.front = transformed(transform, collision.front)
        self._axis = transform[:3, :3] @ collision.contact.axis
        normals, distances = collision.planes
        self._normals = normals @ transform[:3, :3].T
        self._distances = distances + self._normals @ transform[:3, 3] + margin
        self._near: Floats | None = None
        self._patch: Mesh | None = None

    def patch_on(self, mesh: Mesh) -> Mesh | None:
        """As much of the surface as the tool's part reaches."""
        rows = np.arange(len(mesh.triangles))
        for normal, distance in zip(self._normals, self._distances, strict=True):
            rows = rows[(mesh.points @ normal < distance)[mesh.triangles[rows]].any(axis=1)]
        near = mesh.points[mesh.triangles[rows]]
        if self._near is None or not np.array_equal(near, self._near):
            self._near, self._patch = near, self._clipped(near, mesh.normals[rows])
        return self._patch

    def spot_on(self, patch: Mesh, see_through: bool) -> Floats:
        """Nearest the first touch. Down a hole that cannot be seen, so the mouth stands for it."""
        points = patch.points
        if not see_through and self.collision.contact.part is ToolPart.CUTTER:
            heights = points @ self._axis
            points = points[heights > heights.max() - 2 * _LIFT]
        nearest: Floats = points[np.linalg.norm(points - self.front, axis=1).argmin()]
        return nearest

    def _clipped(self, corners: Floats, normals: Floats) -> Mesh | None:
        lift = _LIFT * (1 + self.collision.is_error) * normals[:, np.newaxis]
        triangles = np.arange(3 * len(corners)).reshape(-1, 3)
        patch = _without_edges((corners + lift).reshape(-1, 3), triangles, normals.repeat(3, axis=0))
        for normal, distance in zip(self._normals, self._distances + 2 * _LIFT, strict=True):
            if ((heights := patch.points @ normal - distance) > 0).any():
                patch = trimmed(patch, heights, patch.corner_normals, None)
        if not len(patch.triangles):
            return None
        # With a back, so that a section does not take a ring of it for a solid and cap it.
        both = np.vstack([patch.triangles, patch.triangles[:, ::-1]])
        backs = -patch.corner_normals.reshape(-1, 3, 3)[:, ::-1].reshape(-1, 3)
        return _without_edges(patch.points, both, np.vstack([patch.corner_normals, backs]))


def _without_edges(points: Floats, triangles: np.ndarray, corner_normals: Floats) -> Trimmed:
    tags, edges = np.zeros(len(triangles), np.int64), np.zeros((0, 2), np.int64)
    return Trimmed(points, triangles, tags, edges, corner_normals, None, np.zeros((0, 2, 3)))
