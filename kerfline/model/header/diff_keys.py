"""A drawing header as a comparison sees it."""

from collections.abc import Hashable, Sequence

from kerfline.model.compare.diff_keys import DiffKeys, Digest, digest, plain
from kerfline.model.content import Content
from kerfline.model.header.fields import POSITION
from kerfline.model.node import Node

_ITEM = "ID31011"


class HeaderDiffKeys(DiffKeys):
    naming = frozenset({POSITION})

    def __init__(self, content: Content, unknown: Sequence[object]) -> None:
        """`unknown` is what the elements say that are no fields."""
        super().__init__(content)
        self._unknown = unknown

    def identities(self, node: Node) -> Sequence[Hashable]:
        return [plain(node[_ITEM])] if node.get(_ITEM) else []

    def numbers(self, node: Node) -> Sequence[Hashable]:
        return [plain(node[POSITION])] if node.get(POSITION) else []

    def remainder(self) -> Digest:
        return digest(sorted(map(ascii, self._unknown)), f"{len(self._unknown)} unknown elements")
