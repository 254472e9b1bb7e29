"""A seeded run of field and structural edits leaves nothing dangling, and undoes to the original bytes."""

import random
from contextlib import suppress

import pytest

from kerfline import EditError, open_document
from kerfline.model.editing.structure import Action
from kerfline.resources import examples
from tests.support import each_sample


def broken_references(document):
    """From the references alone, so that no geometry is built."""
    if document.format == "btlx":
        found = [each.code for each in document.content.assembly.findings.listed()]
        found = [code for code in found if code in ("dangling-reference", "repeated-guid")]
        for component in document.root.children:
            planes = {None, *range(1, 7), *(each["ID"] for each in component.of_kind("UserReferencePlane"))}
            found += ["plane" for each in component.walk() if each.get("ReferencePlaneID") not in planes]
        return len(found)
    if document.format == "iso14649":
        return sum(
            each.code in ("dangling", "duplicate", "syntax") for each in document.reading.file.findings()
        )
    return 0


def set_a_field(document, chance, node):
    fields = [each for each in node.declared.values() if not each.name.endswith("ID")]
    if fields:
        field = chance.choice(fields)
        values = {"number": chance.uniform(1, 40), "integer": 2, "boolean": True, "vector": (1, 2, 3)}
        value = chance.choice(field.choices) if field.choices else values.get(field.type, "Tür 1")
        document.set(node.path, {field.name: value})


def edit_at_random(document, chance):
    nodes = list(document.nodes.values())
    node, action = chance.choice(nodes), chance.choice([*Action, "add", "set", "set"])
    if action == "set":
        return set_a_field(document, chance, node)
    if action == "add":
        offers = document.catalogue(node.path)
        return document.add(node.path, chance.choice(offers).key) if offers else None
    wanted = Action.COPY if action is Action.PASTE else action
    some = (each.path for each in chance.sample(nodes, min(60, len(nodes))))
    paths = [path for path in some if document.allows(wanted, [path])][: chance.randint(1, 3)]
    if wanted is Action.COPY:
        return document.paste(node.path, document.copy(paths))
    if action in (Action.MOVE_UP, Action.MOVE_DOWN):
        return document.move(paths, action is Action.MOVE_UP)
    return getattr(document, action)(paths)


def run_and_undo(path, seed, count):
    document, chance = open_document(path), random.Random(seed)
    broken = broken_references(document)
    for _ in range(count):
        steps = len(document.history.undos)
        with suppress(EditError):
            assert all(each in document.nodes for each in edit_at_random(document, chance) or ())
        assert len(document.history.undos) <= steps + 1
        assert broken_references(document) <= broken
    edited, made = document.to_bytes(), len(document.history.undos)
    while document.undo():
        pass
    assert document.to_bytes() == path.read_bytes()
    while document.redo():
        pass
    assert document.to_bytes() == edited
    return made


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("example", ["timber-frame", "milled-bracket", "tool-header"])
def test_on_the_examples(example, seed):
    assert run_and_undo(examples()[example], seed, 40) >= 10


@each_sample("btlx/*wall.btlx")
def test_on_walls_with_composites(sample):
    assert run_and_undo(sample, 3, 25) >= 5


@each_sample("iso14649/*ex*1.stp")
def test_on_programmes_of_other_writers(sample):
    assert run_and_undo(sample, 3, 25) >= 5
