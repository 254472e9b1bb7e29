"""The nodes that stand in lists, and which nodes hold such lists."""

from collections.abc import Mapping, Sequence

from kerfline.io.btlx.edits.catalogue import is_contour
from kerfline.model.btlx.contours.path import SEGMENT_KINDS
from kerfline.model.btlx.processings.groups import GROUPS
from kerfline.model.btlx.schema.project_elements import COMPONENTS, REFERENCES
from kerfline.model.btlx.schema.registry import DECLARATIONS, is_processing
from kerfline.model.node import Node

PROCESSING, SEGMENT = "processing", "segment"
COPIED = (PROCESSING, SEGMENT, "Part", "Transformation", "UserAttribute", "UserReferencePlane")
_LISTED = (*COPIED, *COMPONENTS, *REFERENCES, "Outline", "Aperture")


def family_of(kind: str) -> str:
    return PROCESSING if kind in DECLARATIONS else SEGMENT if kind in SEGMENT_KINDS else kind


def holds(owner: Node, kind: str) -> bool:
    family = family_of(kind)
    if family == PROCESSING:
        return owner.kind in COMPONENTS or (owner.kind in GROUPS and kind not in GROUPS)
    if family == SEGMENT:
        return is_contour(owner)
    if family == "UserAttribute":
        return owner.kind in (*COMPONENTS, "Project") or is_processing(owner)
    return owner.kind in {"Part": ["Project"], "Transformation": ["Part"]}.get(kind, COMPONENTS)


class NodeLists:
    def __init__(self, nodes: Mapping[str, Node]) -> None:
        self._nodes = nodes

    def owner(self, node: Node) -> Node:
        return self._nodes[node.parent or node.path]

    def component(self, node: Node) -> Node:
        """The project, for its own nodes."""
        return self._nodes[node.path.partition("/")[0]]

    def of(self, node: Node) -> str | None:
        """`None` for a node that is a fixed part of its owner."""
        kind = "Drilling" if is_processing(node) else node.kind
        if node.parent is None or family_of(kind) not in _LISTED:
            return None
        return family_of(kind) if family_of(kind) not in COPIED or holds(self.owner(node), kind) else None

    def siblings(self, node: Node) -> list[Node]:
        children = self.owner(node).children
        if is_processing(node):
            return list(filter(is_processing, children))
        return [each for each in children if family_of(each.kind) == family_of(node.kind)]

    def home(self, node: Node, kind: str) -> tuple[Node, Node | None] | None:
        """The nearest node that holds a kind, and the entry of that list on the way there."""
        below = None
        while not holds(node, kind):
            if node.parent is None:
                return None
            below, node = node, self.owner(node)
        return node, below if below and self.of(below) == family_of(kind) else None

    def outermost(self, nodes: Sequence[Node]) -> list[Node]:
        """Less those that lie within another."""
        paths = {node.path for node in nodes}

        def within(path: str) -> bool:
            outer = path.rpartition("/")[0]
            return bool(outer) and (outer in paths or within(outer))

        return [node for node in dict.fromkeys(nodes) if not within(node.path)]
