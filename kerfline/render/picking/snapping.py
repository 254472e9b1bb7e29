"""The corner, centre, edge or face near a pixel, of those that can be seen."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from kerfline.model.dimensions.measuring import Snap, Target
from kerfline.model.geometry.arrays import Floats, length, unit
from kerfline.model.geometry.edges_and_circles import EdgesAndCircles, Ring, landmarks
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.transforms import transformed
from kerfline.render.scene.batches import Drawing
from kerfline.render.scene.camera import Camera

REACH = 9.0
"""In pixels."""
_HIDDEN = 0.05
"""In mm. What lies less deep behind a face lies on it."""
_SHORTEST_HALVED = 8 * REACH
"""An edge that looks shorter offers no midpoint, or little of it would be left to pick."""
_POINTS_FIRST = REACH

_landmarks: WeakKeyDictionary[Mesh, EdgesAndCircles] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class _Candidate:
    snap: Snap
    witness: Floats
    """The point near the cursor that must be visible."""
    rank: float


def snap(drawing: Drawing, camera: Camera, x: float, y: float, wanted: Collection[Target]) -> Snap | None:
    sight = _Sight(camera, x, y)
    near = list(sight.instances(drawing))
    faces = np.concatenate([np.empty((0, 3, 3)), *(sight.faces(*each) for each in near)])
    found = [each for instance in near for each in sight.candidates(*instance) if each.snap.target in wanted]
    # Of two that look the same, the nearer.
    found.sort(key=lambda each: (round(each.rank, 1), float(each.witness @ sight.along)))
    for candidate in found:
        if not sight.hides(faces, candidate.witness):
            return candidate.snap
    return sight.face(faces) if Target.FACE in wanted else None


class _Sight:
    def __init__(self, camera: Camera, x: float, y: float) -> None:
        self.camera, self.pixel = camera, np.array([x, y])
        self.start, self.along = camera.ray(x, y)

    def instances(self, drawing: Drawing) -> Iterator[tuple[Mesh, Floats]]:
        """Those whose box the line of sight passes within reach of."""
        for batch in (each for each in drawing.batches if each.opacity >= 1):
            margin = np.full((len(batch.boxes), 1), REACH * self.camera.scale)
            if self.camera.perspective:
                furthest = (batch.boxes * self.camera.axes[2]).min(axis=1).sum(axis=1, keepdims=True)
                margin *= np.maximum(
                    1 - (furthest - self.camera.target @ self.camera.axes[2]) / self.camera.distance, 0
                )
            for body, placement in batch.along(self.start, self.along, margin[:, np.newaxis]):
                yield body.mesh, placement

    def faces(self, mesh: Mesh, placement: Floats) -> Floats:
        """The triangles that may cover something within reach."""
        points = transformed(placement, mesh.points)
        seen = self.camera.project(points)[mesh.triangles]
        offsets = seen[..., :2] - self.pixel
        around = ((offsets.min(axis=1) <= REACH) & (offsets.max(axis=1) >= -REACH)).all(axis=1)
        return points[mesh.triangles[around | (seen[..., 2] > self.camera.nearest).any(axis=1)]]

    def candidates(self, mesh: Mesh, placement: Floats) -> Iterator[_Candidate]:
        if mesh not in _landmarks:
            _landmarks[mesh] = landmarks(mesh)
        marks = _landmarks[mesh]
        corners, edges = transformed(placement, marks.corners), transformed(placement, marks.edges)
        for at, gap in self._near(corners):
            yield _Candidate(Snap(Target.CORNER, corners[at]), corners[at], gap)
        places = self._closest(edges)
        for at, gap in self._near(places):
            yield _Candidate(Snap(Target.EDGE, places[at], edges[at]), places[at], gap + _POINTS_FIRST)
            if length(np.ptp(self.camera.project(edges[at])[:, :2], axis=0).tolist()) > _SHORTEST_HALVED:
                middle = edges[at].mean(axis=0)
                for _, to_middle in self._near(middle[np.newaxis]):
                    yield _Candidate(Snap(Target.MIDPOINT, middle), middle, to_middle)
        places = self._closest(transformed(placement, marks.chords))
        for at, gap in self._near(places):
            yield _Candidate(Snap(Target.CURVE, places[at]), places[at], gap + _POINTS_FIRST)
        yield from self._rings(marks.rings, placement)

    def _rings(self, rings: tuple[Ring, ...], placement: Floats) -> Iterator[_Candidate]:
        """A centre is picked at itself, or by its rim."""
        turn = placement[:3, :3]
        scale = length(turn[0])
        if not rings or not np.allclose(turn @ turn.T, scale**2 * np.eye(3), atol=1e-6 * scale**2):
            return  # Stretched, they are no circles.
        centres = transformed(placement, [each.centre for each in rings])
        rims = transformed(placement, np.concatenate([each.points for each in rings]))
        owners = np.repeat(np.arange(len(rings)), [len(each.points) for each in rings])
        joined = owners[:-1] == owners[1:]
        places = self._closest(np.stack([rims[:-1], rims[1:]], axis=1)[joined])
        found = [(at, centres[at], gap) for at, gap in self._near(centres)]
        found += [(owners[1:][joined][at], places[at], gap + _POINTS_FIRST) for at, gap in self._near(places)]
        snaps = {
            at: Snap(
                Target.CENTRE, centres[at], ring=Ring(centres[at], turn @ rings[at].spoke, rims[owners == at])
            )
            for at in {each[0] for each in found}
        }
        yield from (_Candidate(snaps[at], witness, rank) for at, witness, rank in found)

    def _near(self, points: Floats) -> list[tuple[int, float]]:
        seen = self.camera.project(points)
        gaps = np.linalg.norm(seen[:, :2] - self.pixel, axis=1)
        near = np.flatnonzero((gaps <= REACH) & (seen[:, 2] < self.camera.nearest))
        return list(zip(near.tolist(), gaps[near].tolist(), strict=True))

    def _closest(self, segments: Floats) -> Floats:
        """The point of each that is nearest to the line of sight."""
        flat = segments - self.start
        flat -= (flat @ self.along)[..., np.newaxis] * self.along
        step = flat[:, 1] - flat[:, 0]
        shares = -(flat[:, 0] * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-18)
        return np.array(
            segments[:, 0] + np.clip(shares, 0, 1)[:, np.newaxis] * (segments[:, 1] - segments[:, 0])
        )

    def hides(self, faces: Floats, point: Floats) -> bool:
        _, along = self.camera.ray(*self.camera.project(point)[:2])
        met, reach, normals = self._crossings(faces, point, along)
        return bool((met & (-reach * np.abs(normals @ along) > _HIDDEN)).any())

    def face(self, faces: Floats) -> Snap | None:
        met, reach, normals = self._crossings(faces, self.start, self.along)
        if not met.any():
            return None
        first = np.flatnonzero(met)[reach[met].argmin()]
        return Snap(Target.FACE, self.start + reach[first] * self.along, normal=unit(normals[first]))

    def _crossings(
        self, faces: Floats, start: Floats, along: Floats
    ) -> tuple[NDArray[np.bool_], Floats, Floats]:
        """Which triangles a line meets before the eye, how far along it, and their normals."""
        corners = faces - start
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        areas = np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
        facing = (normals / areas) @ along
        facing[np.abs(facing) < 1e-9] = np.nan
        weights = np.cross(corners, np.roll(corners, -1, axis=1)) @ along / (areas * facing[:, np.newaxis])
        reach = (corners[:, 0] * normals / areas).sum(axis=1) / facing
        nearness = (start + reach[:, np.newaxis] * along - self.camera.target) @ self.camera.axes[2]
        return (weights > -1e-9).all(axis=1) & (nearness < self.camera.nearest), reach, normals / areas
