"""X3D's IndexedFaceSet, which a BTLx Shape holds too."""

import numpy as np

from kerfline.io.xml_source import Element, children_of, name_of
from kerfline.model.errors import GeometryError
from kerfline.model.geometry.arrays import Floats, Integers


def numbers(element: Element, attribute: str, columns: int = 1) -> Floats:
    """X3D allows commas between numbers."""
    try:
        return np.array(element.get(attribute, "").replace(",", " ").split(), np.float64).reshape(-1, columns)
    except ValueError:
        what = "numbers" if columns == 1 else f"numbers in groups of {columns}"
        raise GeometryError(f"{name_of(element)}'s {attribute} is not a list of {what}") from None


def face_set(element: Element) -> tuple[Floats, Integers]:
    """Its points, and its faces' indices with -1 after each face."""
    coordinates = next(
        (each for each in children_of(element) if name_of(each).startswith("Coordinate")), None
    )
    points = np.empty((0, 3)) if coordinates is None else numbers(coordinates, "point", 3)
    index = numbers(element, "coordIndex").ravel()
    if not (np.abs(index) < 2**31).all() or (index % 1).any():
        raise GeometryError("coordIndex is not a list of whole numbers")
    return points, index.astype(np.int64)
