"""Binary STL, in mm."""

import struct
from collections.abc import Sequence

import numpy as np

from kerfline.io.export.solids import PlacedSolid

_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def stl(solids: Sequence[PlacedSolid]) -> bytes:
    corners = np.vstack([each.points[each.triangles] for each in solids])
    # Readers join corners that are equal, and a facet that rounding has collapsed would leave a loose edge.
    rounded = corners.astype(np.float32)
    corners = corners[(rounded != np.roll(rounded, 1, axis=1)).any(axis=2).all(axis=1)]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(corners), _FACET)
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
    facets["corners"] = corners
    return b"Kerfline, UNITS=mm".ljust(80) + struct.pack("<I", len(facets)) + facets.tobytes()


def rounding(solids: Sequence[PlacedSolid]) -> float:
    """The step between the format's numbers at the farthest point."""
    return float(np.spacing(np.float32(max(np.abs(each.points).max() for each in solids))))
