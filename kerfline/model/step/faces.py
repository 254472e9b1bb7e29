"""The shells and faces of a body, and the control points of those that are NURBS patches."""

import numpy as np

from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats
from kerfline.model.shapes import items
from kerfline.model.shapes.records import Item, Records

_PATCH = "b_spline_surface"


def faces_of(records: Records, body: int) -> dict[int, tuple[int, ...]]:
    """Each face, with itself and what holds it, innermost first."""
    faces, seen = {}, {body}
    waiting: list[tuple[int, ...]] = [(body,)]
    for chain in waiting:
        item = records.get(chain[0])
        if item and item.kinds & items.FACES and "oriented_face" not in item.kinds:
            faces[item.number] = chain
        elif item and items.body_kind(item) and not item.kinds & items.SURFACES:
            inner = item.references
            waiting += [(number, *chain) for number in inner if number not in seen]
            seen.update(inner)
    return faces


def patch_of(records: Records, number: int) -> Item | None:
    """The NURBS surface that an instance is, or that a face lies on."""
    item = records.get(number)
    if item and item.kinds & items.FACES:
        item = records.follow(item, 2)
    return item if item and item.kinds & items.PATCHES else None


def control_points(records: Records, patch: Item) -> Floats:
    """(n, m, 3), in the file's unit."""
    place = 3 if len(patch.instance) == 1 else 2
    rows, numbers = patch.value(place, _PATCH), np.array(patch.numbers(place, _PATCH))
    if not isinstance(rows, tuple) or not len(numbers) or len(numbers) % len(rows):
        raise GeometryError(f"the control points of {patch} form no grid")
    return records.store.points(numbers).reshape(len(rows), -1, 3)
