"""Finds which node of one revision is which of the other, from the root downwards."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import attrgetter

from kerfline.model.compare.revision import Revision, RevisionNode

# The share of their values that two nodes must have in common; more if their names speak against it.
_ALIKE = 0.3
_ALIKE_DESPITE_NAMES = 0.6
# A value that more nodes than this have suggests no candidates, which keeps the search linear.
_COMMON = 24

RevisionNodes = Sequence[RevisionNode]


class Matcher:
    """Sets each entry's `twin`."""

    def __init__(self, old: Revision, new: Revision) -> None:
        self._old, self._new = old, new
        self._diff_keys = new.diff_keys
        self._unchanged: deque[tuple[RevisionNode, RevisionNode]] = deque()
        self._changed: deque[tuple[RevisionNode, RevisionNode]] = deque()

    def run(self) -> None:
        old, new = self._old, self._new
        self._pair(old.root, new.root)
        if not self._diff_keys.linked:
            self._descend()
            return
        everything = list(old.entries.values()), list(new.entries.values())
        self._by_keys(*everything, self._identities)
        self._descend()
        self._among(old.loose(), new.loose())
        self._descend()
        self._by_code(*everything, attrgetter("content"))

    def _pair(self, old: RevisionNode, new: RevisionNode) -> None:
        old.twin, new.twin = new, old
        (self._unchanged if old.content == new.content else self._changed).append((old, new))

    def _descend(self) -> None:
        # Unchanged owners go first: they have the better claim to a node that is shared.
        while self._unchanged or self._changed:
            old, new = (self._unchanged or self._changed).popleft()
            for name, olds in old.slots.items():
                news = new.slots.get(name, [])
                if name and not isinstance(old.plain[name], tuple | frozenset):
                    self._by_code(olds, news, lambda each: each.node.kind)
                else:
                    self._among(olds, news)

    def _among(self, olds: RevisionNodes, news: RevisionNodes) -> None:
        passes: list[Callable[[RevisionNodes, RevisionNodes], None]] = [
            lambda *both: self._by_keys(both[0], both[1], self._identities),
            lambda *both: self._by_code(both[0], both[1], attrgetter("content")),
            lambda *both: self._by_code(both[0], both[1], attrgetter("gist")),
            lambda *both: self._by_keys(both[0], both[1], self._numbers),
            self._by_likeness,
            self._by_place,
        ]
        for attempt in passes:
            olds, news = _single(olds), _single(news)
            if not olds or not news:
                return
            attempt(olds, news)

    def _identities(self, entry: RevisionNode) -> Sequence[Hashable]:
        return self._diff_keys.identities(entry.node)

    def _numbers(self, entry: RevisionNode) -> Sequence[Hashable]:
        return self._diff_keys.numbers(entry.node)

    def _by_keys(
        self, olds: RevisionNodes, news: RevisionNodes, keys: Callable[[RevisionNode], Iterable[Hashable]]
    ) -> None:
        """A key counts only where one node on each side has it."""
        before, after = _grouped(olds, keys), _grouped(news, keys)
        for key, (old, *others) in before.items():
            found = after.get(key, [])
            if not others and len(found) == 1 and old.twin is None and found[0].twin is None:
                self._pair(old, found[0])

    def _by_code(
        self, olds: RevisionNodes, news: RevisionNodes, code: Callable[[RevisionNode], Hashable]
    ) -> None:
        waiting: defaultdict[Hashable, list[RevisionNode]] = defaultdict(list)
        for new in reversed(_single(news)):
            waiting[code(new)].append(new)
        for old in _single(olds):
            if equals := waiting.get(code(old)):
                self._pair(old, equals.pop())

    def _by_likeness(self, olds: RevisionNodes, news: RevisionNodes) -> None:
        marks = {each: _marks(each, self._old) for each in olds}
        marks |= {each: _marks(each, self._new) for each in news}
        having = _grouped(news, marks.__getitem__)
        places = {each: place for side in (olds, news) for place, each in enumerate(side)}
        scored = []
        for place, old in enumerate(olds):
            groups = (having.get((old.node.kind, mark), ()) for mark in marks[old])
            candidates = {new for group in groups if len(group) <= _COMMON for new in group}
            for new in candidates.union(news[place : place + 1]):
                share = len(marks[old] & marks[new]) / (len(marks[old] | marks[new]) or 1)
                needed = _ALIKE_DESPITE_NAMES if self._named_apart(old, new) else _ALIKE
                if share >= needed and old.node.kind == new.node.kind:
                    scored.append((-share, abs(place - places[new]), place, places[new]))
        for *_, first, second in sorted(scored):
            if olds[first].twin is None and news[second].twin is None:
                self._pair(olds[first], news[second])

    def _by_place(self, olds: RevisionNodes, news: RevisionNodes) -> None:
        """Where as many of a kind are left on both sides."""
        before, after = (_grouped(side, lambda _: [None]) for side in (olds, news))
        for kind, group in before.items():
            if len(group) == len(after.get(kind, ())):
                for old, new in zip(group, after[kind], strict=True):
                    if not self._named_apart(old, new):
                        self._pair(old, new)

    def _named_apart(self, old: RevisionNode, new: RevisionNode) -> bool:
        first, second = ({*self._identities(each), *self._numbers(each)} for each in (old, new))
        return bool(first and second) and first.isdisjoint(second)


def _single(entries: RevisionNodes) -> list[RevisionNode]:
    return [each for each in entries if each.twin is None]


def _grouped(
    entries: RevisionNodes, keys: Callable[[RevisionNode], Iterable[Hashable]]
) -> dict[Hashable, list[RevisionNode]]:
    groups: defaultdict[Hashable, list[RevisionNode]] = defaultdict(list)
    for entry in entries:
        for key in keys(entry):
            groups[entry.node.kind, key].append(entry)
    return groups


def _marks(entry: RevisionNode, revision: Revision) -> set[Hashable]:
    """Its values that are not the default, and what it holds."""
    declared = entry.node.declared
    own = (
        (name, revision.coded(value))
        for name, value in entry.plain.items()
        if name not in declared or value != declared[name].default
    )
    return {*own, *(each.gist for slot in entry.slots.values() for each in slot)}
