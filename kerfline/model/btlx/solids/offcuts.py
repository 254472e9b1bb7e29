"""The pieces that saw cuts free between them, such as the strip of a rebate."""

from collections.abc import Mapping

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import Floats
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.geometry.solids import Solid

_PARALLEL = 0.999


def without_offcuts(
    solid: Solid, pieces: list[Solid], tags: dict[int, int], kerfs: Mapping[int, Floats]
) -> tuple[Solid, list[Solid], set[int]]:
    """What stays of a solid, its pieces, and the tags of the kerfs that freed the rest.

    `kerfs` gives, by tag, the direction from the stated face to the blade. A piece is waste if it lies
    beyond the blade of every kerf that it meets, and each of those has its stated face on a larger piece.
    """
    if not kerfs:
        return solid, pieces, set()
    meshes = [solids.to_mesh(piece, tags) for piece in pieces]
    volumes = [piece.volume() for piece in pieces]
    stated = [_facing(mesh, kerfs, 1) for mesh in meshes]
    kept, dropped, freeing = [], [], set()
    for piece, mesh, volume, own in zip(pieces, meshes, volumes, stated, strict=True):
        beyond = _facing(mesh, kerfs, -1)
        on_larger = (each for each, other in zip(stated, volumes, strict=True) if other > volume)
        if beyond and not own and beyond <= set().union(*on_larger):
            dropped.append(piece)
            freeing |= beyond
        else:
            kept.append(piece)
    return solids.keeping(solid, kept, dropped) if dropped else solid, kept, freeing


def _facing(mesh: Mesh, kerfs: Mapping[int, Floats], sense: int) -> set[int]:
    """The kerfs of which it has the stated face (1), or the one beyond the blade (-1)."""
    return {
        tag for tag, way in kerfs.items() if (sense * mesh.normals[mesh.tags == tag] @ way > _PARALLEL).any()
    }
