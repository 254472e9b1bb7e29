"""One side of a comparison: each node's values, and hashes of its content that both sides share."""

from collections.abc import Collection, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any

from kerfline.model.compare.diff_keys import DiffKeys, NodeLink, links_in, plain
from kerfline.model.node import Node
from kerfline.model.progress import Progress

Codes = dict[Hashable, int]
"""Numbers each content as it is first met, so that equal numbers mean equal content."""


@dataclass(eq=False, slots=True)
class RevisionNode:
    node: Node
    values: dict[str, Any]
    plain: dict[str, Hashable]
    slots: dict[str, list["RevisionNode"]] = field(default_factory=dict)
    """What it holds: by field for links, and under the empty name for children."""
    content: int = -1
    """The code of its values and of all that it holds."""
    gist: int = -1
    """Likewise, less the names and numbers."""
    twin: "RevisionNode | None" = None
    """The same node in the other revision."""


class Revision:
    def __init__(
        self, diff_keys: DiffKeys, codes: Codes, settled: Collection[str], progress: Progress
    ) -> None:
        """The root's children in `settled` are known to be unchanged, and are left out."""
        self.diff_keys = diff_keys
        self._codes = codes
        self.entries: dict[str, RevisionNode] = {}
        for count, node in enumerate(self._nodes(settled)):
            if not count % 1000:
                progress(0, 0)
            values = diff_keys.values(node)
            bare = {name: each for name, value in values.items() if (each := plain(value)) is not None}
            self.entries[node.path] = RevisionNode(node, values, bare)
        self.root = self.entries[diff_keys.content.root.path]
        for entry in self.entries.values():
            entry.slots = self._slots(entry)
        for entry in self._leaves_first():
            self._code(entry)

    def loose(self) -> list[RevisionNode]:
        """The nodes that no other holds."""
        held = {each for entry in self.entries.values() for slot in entry.slots.values() for each in slot}
        return [entry for entry in self.entries.values() if entry not in held]

    def _nodes(self, settled: Collection[str]) -> Iterator[Node]:
        content = self.diff_keys.content
        if self.diff_keys.linked:
            yield from content.nodes.values()
            return
        yield content.root
        for child in content.root.children:
            if child.path not in settled:
                yield from child.walk()

    def _slots(self, entry: RevisionNode) -> dict[str, list[RevisionNode]]:
        if not self.diff_keys.linked:
            children = [self.entries[each.path] for each in entry.node.children if each.path in self.entries]
            return {"": children} if children else {}
        slots = {}
        for name, value in entry.plain.items():
            paths = sorted(links_in(value)) if isinstance(value, frozenset) else links_in(value)
            if targets := [self.entries[path] for path in dict.fromkeys(paths)]:
                slots[name] = targets
        return slots

    def _leaves_first(self) -> Iterator[RevisionNode]:
        seen: set[RevisionNode] = set()
        stack = [(entry, False) for entry in (*self.entries.values(), self.root)]
        while stack:
            entry, ready = stack.pop()
            if ready:
                yield entry
            elif entry not in seen:
                seen.add(entry)
                stack.append((entry, True))
                stack += ((each, False) for slot in entry.slots.values() for each in slot)

    def _code(self, entry: RevisionNode) -> None:
        diff_keys, codes = self.diff_keys, self._codes
        values = {name: self.coded(value) for name, value in entry.plain.items()}
        unnamed = frozenset(item for item in values.items() if item[0] not in diff_keys.naming)
        children = entry.slots.get("", ())
        ordered = [each for each in children if diff_keys.is_ordered(each.node)]
        whole = (frozenset(values.items()), *sorted(each.content for each in children))
        gist = (unnamed, *sorted(each.gist for each in children))
        kind = entry.node.kind
        entry.content = codes.setdefault((kind, whole, *(each.content for each in ordered)), len(codes))
        entry.gist = codes.setdefault((kind, gist, *(each.gist for each in ordered)), len(codes))

    def coded(self, value: Hashable) -> Hashable:
        """With each link replaced by the content that it leads to."""
        if not self.diff_keys.linked:
            return value
        if isinstance(value, NodeLink):
            return NodeLink, self.entries[value.path].content
        return type(value)(map(self.coded, value)) if isinstance(value, tuple | frozenset) else value
