"""Binary glTF 2.0, in metres with Y up. It has no normals, which tells a viewer to shade each face flat."""

import json
import struct
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kerfline.io.export.solids import PlacedSolid
from kerfline.model.geometry.arrays import Floats

_FLOAT, _UNSIGNED_INT = 5126, 5125
_ARRAY_BUFFER, _ELEMENT_ARRAY_BUFFER = 34962, 34963


def glb(solids: Sequence[PlacedSolid]) -> bytes:
    asset = _Asset()
    for solid in solids:
        asset.add(solid)
    return asset.packed()


class _Asset:
    def __init__(self) -> None:
        self._data = bytearray()
        names = ("nodes", "meshes", "accessors", "bufferViews")
        self._lists: dict[str, list[dict[str, Any]]] = {name: [] for name in names}
        self._materials: dict[tuple[float, ...], int] = {}

    def add(self, solid: PlacedSolid) -> None:
        points = solid.points[:, [0, 2, 1]] * (0.001, 0.001, -0.001)
        # Single precision keeps its digits for the shape, wherever on the site that stands.
        middle = (points.min(axis=0) + points.max(axis=0)) / 2
        points, triangles, palette = points - middle, solid.triangles, _linear(solid.palette)
        attributes, colour = {}, tuple(palette[0].tolist())
        if len(palette) > 1:
            points, triangles = points[triangles.ravel()], np.arange(triangles.size)
            attributes["COLOR_0"] = self._accessor(palette[solid.paints.repeat(3)].astype("<f4"))
            colour = (1.0, 1.0, 1.0)
        primitive = {
            "attributes": {"POSITION": self._accessor(points.astype("<f4")), **attributes},
            "indices": self._accessor(triangles.ravel().astype("<u4")),
            "material": self._materials.setdefault(colour, len(self._materials)),
        }
        mesh = self._listed("meshes", {"name": solid.name, "primitives": [primitive]})
        self._listed("nodes", {"name": solid.name, "mesh": mesh, "translation": middle.tolist()})

    def packed(self) -> bytes:
        finishes = ({"baseColorFactor": [*colour, 1.0], "metallicFactor": 0.0} for colour in self._materials)
        tree = {
            "asset": {"version": "2.0", "generator": "Kerfline"},
            "scene": 0,
            "scenes": [{"nodes": list(range(len(self._lists["nodes"])))}],
            "materials": [{"pbrMetallicRoughness": each} for each in finishes],
            "buffers": [{"byteLength": len(self._data)}],
            **self._lists,
        }
        text = json.dumps(tree, separators=(",", ":")).encode()
        chunks = ((b"JSON", text + b" " * (-len(text) % 4)), (b"BIN\0", bytes(self._data)))
        body = b"".join(struct.pack("<I4s", len(data), kind) + data for kind, data in chunks)
        return struct.pack("<4sII", b"glTF", 2, 12 + len(body)) + body

    def _accessor(self, array: NDArray[Any]) -> int:
        """Of (n, 3) floats, or of (n,) indices."""
        vectors = array.ndim == 2
        target = _ARRAY_BUFFER if vectors else _ELEMENT_ARRAY_BUFFER
        view = {"buffer": 0, "byteOffset": len(self._data), "byteLength": array.nbytes, "target": target}
        self._data += array.tobytes()
        accessor = {
            "bufferView": self._listed("bufferViews", view),
            "count": len(array),
            "type": "VEC3" if vectors else "SCALAR",
            "componentType": _FLOAT if vectors else _UNSIGNED_INT,
        }
        bounds = {"min": array.min(axis=0).tolist(), "max": array.max(axis=0).tolist()} if vectors else {}
        return self._listed("accessors", accessor | bounds)

    def _listed(self, name: str, item: dict[str, Any]) -> int:
        self._lists[name].append(item)
        return len(self._lists[name]) - 1


def _linear(srgb: Floats) -> Floats:
    return np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)
