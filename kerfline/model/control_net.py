"""The control net of a NURBS curve or patch, as lines."""

import numpy as np

from kerfline.model.geometry.arrays import Floats
from kerfline.model.scene import Lines, Stroke

_MARK_SHARE = 0.012
"""Half the size of a point's mark, as a share of the net's diagonal."""
_CHOSEN_SCALE = 3.0
_CORNERS = np.concatenate([np.eye(3), -np.eye(3)])
_OCTAHEDRON = np.array(
    [(a, b) for index, a in enumerate(_CORNERS) for b in _CORNERS[:index] if np.dot(a, b) == 0]
)


def control_net_lines(points: Floats, owner: str, chosen: Floats | None = None) -> Lines:
    """`points` are (n, 3) for a curve or (n, m, 3) for a patch. `chosen` points get a larger mark."""
    net = points if points.ndim == 3 else points[np.newaxis]
    flat = net.reshape(-1, 3)
    size = _MARK_SHARE * float(np.linalg.norm(np.ptp(flat, axis=0))) if len(flat) else 0.0
    parts = [
        np.stack([net[:, :-1], net[:, 1:]], axis=2),
        np.stack([net[:-1], net[1:]], axis=2),
        flat.reshape(-1, 1, 1, 3) + size * _OCTAHEDRON,
    ]
    if chosen is not None:
        parts.append(chosen.reshape(-1, 1, 1, 3) + _CHOSEN_SCALE * size * _OCTAHEDRON)
    return Lines(np.concatenate([part.reshape(-1, 2, 3) for part in parts]), Stroke.GUIDE, (owner,))
