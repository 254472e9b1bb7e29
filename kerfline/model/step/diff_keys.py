"""A plain STEP file as a comparison sees it."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from kerfline.model.compare.diff_keys import DiffKeys, Digest
from kerfline.model.content import Content
from kerfline.model.node import Node
from kerfline.model.shapes.digests import Digests
from kerfline.model.shapes.records import Records
from kerfline.model.step.tree import Occurrence


class StepDiffKeys(DiffKeys):
    def __init__(self, content: Content, records: Records, bodies: Mapping[str, Occurrence]) -> None:
        super().__init__(content)
        self._digests = Digests(records.store)
        self._bodies = bodies

    def values(self, node: Node) -> dict[str, Any]:
        values = node.fields
        if body := self._bodies.get(node.path):
            values["geometry"] = self._digests.of(body.placed.item)
            values["placement"] = tuple(body.transform[:3].ravel().tolist())
        return values

    def numbers(self, node: Node) -> Sequence[Hashable]:
        return [(name, node.get(name)) for name in ("instance", "id", "name") if node.get(name)]

    def remainder(self) -> Digest:
        return self._digests.of_file()
