"""X3D 3.3 in the XML encoding. Coordinates stay in mm with Z up, and the head states the unit."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from lxml import etree
from numpy.typing import NDArray

from kerfline.io.export.solids import PlacedSolid
from kerfline.io.text.xml_source import Element


def x3d(solids: Sequence[PlacedSolid]) -> bytes:
    root = etree.Element("X3D", profile="Interchange", version="3.3")
    head = etree.SubElement(root, "head")
    etree.SubElement(head, "unit", category="length", name="millimetre", conversionFactor="0.001")
    etree.SubElement(head, "meta", name="generator", content="Kerfline")
    scene = etree.SubElement(root, "Scene")
    for number, solid in enumerate(solids, 1):
        # A DEF is unique, has no spaces and does not start with a digit.
        name = re.sub(r"[^\w-]+", "_", solid.name, flags=re.ASCII)
        _fill(etree.SubElement(scene, "Shape", DEF=f"PlacedSolid{number}_{name}"), solid)
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _fill(shape: Element, solid: PlacedSolid) -> None:
    appearance = etree.SubElement(shape, "Appearance")
    etree.SubElement(appearance, "Material", diffuseColor=_numbers(solid.palette[0].round(4)))
    index = np.column_stack([solid.triangles, np.full(len(solid.triangles), -1)])
    faces = etree.SubElement(shape, "IndexedFaceSet", coordIndex=_numbers(index))
    etree.SubElement(faces, "Coordinate", point=_numbers(solid.points))
    if len(solid.palette) > 1:
        faces.set("colorPerVertex", "false")
        faces.set("colorIndex", _numbers(solid.paints))
        etree.SubElement(faces, "Color", color=_numbers(solid.palette.round(4)))


def _numbers(array: NDArray[Any]) -> str:
    return " ".join(f"{each:.12g}" for each in array.ravel().tolist())
