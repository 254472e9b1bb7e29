"""An open document: its present reading, its history, and the edits that move between them."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from kerfline.model.content import Content, Reading
from kerfline.model.editing.assignments import Assignment, accepted, batched, field_named
from kerfline.model.editing.history import Change, History, State
from kerfline.model.editing.structure import Action, CatalogueEntry, StructuralEdit, refusal
from kerfline.model.errors import EditError, ReadError, no_such_node
from kerfline.model.finding import Finding, condensed
from kerfline.model.node import Node
from kerfline.model.source import Patch, apply_patches

Stamp = tuple[int, ...]
"""A file's size, times and identity: while they stay, so does what it holds."""


class Document:
    """Made by `open_document`. An edit happens whole, as one undo step, or raises `EditError`."""

    def __init__(self, reading: Reading, encode: Callable[[str], bytes], path: Path | None = None) -> None:
        self.reading = reading
        self.path = path
        self.original = path
        """The file that it was read from, until it is saved over it."""
        self.stamp: Stamp | None = None
        """That of its file, when it was read or last saved."""
        self.encode = encode
        self.history = History()
        self.observers: list[Callable[[], None]] = []
        self._options: dict[str, Any] = {}
        self._saved_text = reading.text

    @property
    def content(self) -> Content:
        return self.reading.content

    @property
    def format(self) -> str:
        return self.content.format

    @property
    def root(self) -> Node:
        return self.content.root

    @property
    def nodes(self) -> Mapping[str, Node]:
        return self.content.nodes

    @property
    def findings(self) -> list[Finding]:
        """Worst first. Asking builds the geometry, since that is where many come from."""
        return located_findings(self.reading)

    @property
    def partly_read(self) -> str:
        """Why some of the text could not be read, with the line; empty if all of it was."""
        return self.reading.partly_read

    @property
    def modified(self) -> bool:
        return self.reading.text != self._saved_text

    @property
    def saved_text(self) -> str:
        return self._saved_text

    @property
    def options(self) -> dict[str, Any]:
        return {each.name: self._options.get(each.name, each.default) for each in self.content.option_fields}

    @property
    def state(self) -> State:
        return State(self.reading, tuple(self.history.undos), tuple(self.history.redos))

    def restore(self, state: State, quietly: bool = False) -> None:
        """Goes back to a state. `quietly` is for one who will tell the observers by a further change."""
        self.history.undos[:], self.history.redos[:] = state.undos, state.redos
        self.reading = state.reading
        if not quietly:
            self._become(state.reading)

    def node(self, path: str) -> Node:
        if path not in self.nodes:
            raise no_such_node(path)
        return self.nodes[path]

    def to_bytes(self) -> bytes:
        return self.encode(self.reading.text)

    def set(self, path: str, values: Mapping[str, Any], only: str | None = None) -> str:
        """Gives fields of one node new values, as such or as text. `None` unsets a field.

        If the node is shared, `only` names the one owner that the edit is for, which then gets a copy.
        Returns the path of the node that holds the values.
        """
        owner = None if only is None else self._owner(path, only)
        wanted = (accepted(self.node(path), name, entered) for name, entered in values.items())
        if owner is None or all(value == self.node(path).stated.get(each.name) for each, value in wanted):
            self.edit([(path, name, value) for name, value in values.items()])
            return path
        patches, copy = self.reading.separate(path, owner)
        reading, inverse = self._patched(self.reading, patches)
        self._edit(reading, [inverse], [(copy, name, value) for name, value in values.items()], (owner,))
        return copy

    def edit(self, assignments: Sequence[Assignment], selection: Sequence[str] = ()) -> None:
        """Several assignments, to any nodes. Undo and redo will select `selection`, or else the first."""
        if assignments:
            self._edit(self.reading, [], assignments, tuple(selection) or (assignments[0][0],))

    def _owner(self, path: str, only: str) -> str | None:
        """The owner that is `only` or lies under it; `None` if the node has no other anyway."""
        from kerfline.model.editing.node_query import within  # Few edits need it, and no start does.

        seen = within(self.content, [self.node(only).path])
        if self.node(path).path not in seen:
            raise EditError(f"{only} does not use {path}")
        if (sharing := self.content.sharing(path)) is None:
            return None
        owners = [only] if only in sharing.owners else [each for each in sharing.owners if each in seen]
        if len(owners) != 1:
            raise EditError(f"name one of the {sharing.noun} that use {path}: {', '.join(sharing.owners)}")
        return owners[0]

    def _edit(
        self,
        reading: Reading,
        rounds: list[tuple[Patch, ...]],
        assignments: Sequence[Assignment],
        at: tuple[str, ...],
    ) -> None:
        together, singly = batched(reading, assignments)
        if together:
            reading, inverse = self._patched(reading, together)
            rounds.insert(0, inverse)
        for path, name, entered in singly:
            node = reading.content.nodes.get(path) or self.node(path)
            field, value = accepted(node, name, entered)
            if value != node.stated.get(field.name):
                reading, inverse = self._patched(reading, reading.patches(path, field, value))
                rounds.insert(0, inverse)
        if reading.text != self.reading.text:
            names = ", ".join(dict.fromkeys(name for _, name, _ in assignments))
            self.history.record(Change(f"Set {names}", tuple(rounds), at, at))
            self._become(reading)

    def catalogue(self, path: str) -> Sequence[CatalogueEntry]:
        """What `add` can add in or after a node."""
        return self.reading.structure.catalogue(self.node(path).path)

    def allows(self, action: Action, paths: Sequence[str]) -> bool:
        known = bool(paths) and all(path in self.nodes for path in paths)
        return known and self.reading.structure.allows(action, tuple(dict.fromkeys(paths)))

    def add(self, path: str, key: str) -> tuple[str, ...]:
        """Like each structural edit, it returns the paths to select: others may have shifted."""
        keys = [offer.key for offer in self.catalogue(path)]
        if key not in keys:
            raise EditError(f"'{key}' cannot be added at {path}; it takes {', '.join(keys) or 'nothing'}")
        return self._restructure("Add", [path], self.reading.structure.add(path, key))

    def duplicate(self, paths: Sequence[str]) -> tuple[str, ...]:
        paths = self._allowed(Action.DUPLICATE, paths)
        return self._restructure("Duplicate", paths, self.reading.structure.duplicate(paths))

    def delete(self, paths: Sequence[str]) -> tuple[str, ...]:
        paths = self._allowed(Action.DELETE, paths)
        return self._restructure("Delete", paths, self.reading.structure.delete(paths))

    def move(self, paths: Sequence[str], up: bool) -> tuple[str, ...]:
        paths = self._allowed(Action.MOVE_UP if up else Action.MOVE_DOWN, paths)
        return self._restructure("Move", paths, self.reading.structure.move(paths, up))

    def copy(self, paths: Sequence[str]) -> str:
        """Text that `paste` takes, in this document or another."""
        return self.reading.structure.copy(self._allowed(Action.COPY, paths))

    def paste(self, path: str, text: str, field: str = "") -> tuple[str, ...]:
        """Adds in or after a node. In a table, `field` is the cell to overwrite from."""
        paths = self._allowed(Action.PASTE, [path])
        return self._restructure("Paste", paths, self.reading.structure.paste(path, text, field))

    def _allowed(self, action: Action, paths: Sequence[str]) -> tuple[str, ...]:
        known = tuple(dict.fromkeys(self.node(path).path for path in paths))
        if not self.allows(action, known):
            raise refusal(action, known)
        return known

    def _restructure(self, label: str, paths: Sequence[str], outcome: StructuralEdit) -> tuple[str, ...]:
        reading = self.reading
        rounds: list[tuple[Patch, ...]] = []
        while True:
            if outcome.patches:
                reading, inverse = self._patched(reading, outcome.patches)
                rounds.insert(0, inverse)
            if outcome.then is None:
                break
            outcome = outcome.then(reading)
        selection = tuple(outcome.selection)
        if reading.text != self.reading.text:
            self.history.record(Change(label, tuple(rounds), tuple(paths), selection))
            self._become(reading)
        return selection

    def undo(self) -> Change | None:
        return self._travel(self.history.undos, self.history.redos)

    def redo(self) -> Change | None:
        return self._travel(self.history.redos, self.history.undos)

    def set_option(self, name: str, value: Any) -> None:
        """Changes how the document is read or shown. The file's text stays as it is."""
        field = field_named(name, self.content.option_fields, "this document has no option")
        options = {**self._options, field.name: field.accept(value)}
        self._options = {name: value for name, value in options.items() if value is not None}
        self._become(self.reading.reread(self.reading.text, (), self._options))

    def mark_saved(self, path: Path) -> None:
        self.path = path
        self._saved_text = self.reading.text
        self._become(self.reading)

    def take_over(self, fresh: "Document") -> None:
        """Becomes a fresh reading of its file. The options stay; edits and history go."""
        reading = fresh.reading
        if self._options:
            reading = reading.reread(reading.text, (), self._options)
        self.encode, self.stamp, self.original = fresh.encode, fresh.stamp, fresh.original
        self._saved_text = reading.text
        self.restore(State(reading, (), ()))

    def _travel(self, source: list[Change], target: list[Change]) -> Change | None:
        if not source:
            return None
        reading = self.reading
        rounds: list[tuple[Patch, ...]] = []
        for patches in source[-1].rounds:
            reading, inverse = self._patched(reading, patches)
            rounds.insert(0, inverse)
        change = source.pop()
        target.append(Change(change.label, tuple(rounds), change.origin, change.selection))
        self._become(reading)
        return change

    def _patched(self, reading: Reading, patches: Sequence[Patch]) -> tuple[Reading, tuple[Patch, ...]]:
        text, inverse = apply_patches(reading.text, patches)
        try:
            return reading.reread(text, patches, self._options), inverse
        except ReadError as fault:
            raise EditError(f"the edit would make the file unreadable: {fault}") from fault

    def _become(self, reading: Reading) -> None:
        self.reading = reading
        for observer in list(self.observers):
            observer()


def located_findings(reading: Reading) -> list[Finding]:
    """A reading's findings as the user sees them: condensed, each with its line."""
    return [reading.located(finding) for finding in condensed(reading.content.findings())]
