"""An X3D file as a comparison sees it: with long lists, and what is written but is no field."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from kerfline.io.text.xml_canonical import said, said_by
from kerfline.io.text.xml_source import Element, children_of, name_of, text_of
from kerfline.model.compare.diff_keys import DiffKeys, digest
from kerfline.model.node import Node
from kerfline.model.x3d.content import X3dContent

_CHOOSERS = ("Switch", "LOD", "Contour2D")
_LONGEST_LIST = 24


class X3dDiffKeys(DiffKeys):
    content: X3dContent
    naming = frozenset({"DEF"})

    def __init__(
        self, world: X3dContent, elements: Mapping[str, Element], units: Mapping[str, float]
    ) -> None:
        super().__init__(world)
        self._elements, self._units = elements, units
        self._taken = set(elements.values())

    def values(self, node: Node) -> dict[str, Any]:
        values = node.fields
        if node is self.content.root:
            values |= {f"{name} unit": factor for name, factor in self._units.items()}
        if node.path not in self._elements:
            return values
        item, element = self.content.items[node.path], self._elements[node.path]
        for name, value in item.stated.items():
            if isinstance(value, np.ndarray) and value.size > _LONGEST_LIST:
                values[name] = digest(value, f"{value.size} numbers")
        for name, text in element.attrib.items():
            if name not in item.stated:
                values[str(name)] = said(str(text))
        others = [(name_of(each), said_by(each)) for each in children_of(element) if each not in self._taken]
        return values | {"text": said(text_of(element)), "other elements": tuple(others)}

    def identities(self, node: Node) -> Sequence[Hashable]:
        return [node["DEF"]] if node.get("DEF") else []

    def numbers(self, node: Node) -> Sequence[Hashable]:
        return [node.path.rpartition("/")[2]] if node.kind == "ControlPoint" else []

    def is_ordered(self, node: Node) -> bool:
        # The kind is read off the path, since the node may be of either revision.
        holder = (node.parent or "").rpartition("/")[2].partition("[")[0]
        return holder in _CHOOSERS
