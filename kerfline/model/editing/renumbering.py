"""Follows nodes through an edit that may have given them other paths."""

from collections.abc import Iterable
from functools import cache

from kerfline.model.content import Reading


def followed(paths: Iterable[str], old: Reading, new: Reading) -> frozenset[str]:
    """The paths that the nodes have after the edit. Those that it deleted are left out."""

    @cache
    def siblings(reading: Reading, parent: str, kind: str) -> list[str]:
        return [each.path for each in reading.content.nodes[parent].of_kind(kind)]

    @cache
    def by_text(parent: str, kind: str) -> dict[str | None, str]:
        return {_text(new, each): each for each in siblings(new, parent, kind)}

    @cache
    def follow(path: str) -> str | None:
        node, same = old.content.nodes.get(path), path if path in new.content.nodes else None
        # A path that does not count siblings, as an instance's number, never shifts.
        if node is None or node.parent is None or not path.endswith("]"):
            return same
        text = _text(old, path)
        if same and text == _text(new, path):
            return same
        if (parent := follow(node.parent)) is None:
            return None
        if text and (moved := by_text(parent, node.kind).get(text)):
            return moved
        before, after = siblings(old, node.parent, node.kind), siblings(new, parent, node.kind)
        return after[before.index(path)] if len(before) == len(after) else None

    return frozenset(filter(None, map(follow, paths)))


def _text(reading: Reading, path: str) -> str | None:
    span = reading.span(path)
    return reading.text[span[0] : span[1]] if span else None
