"""Whatever is set reads back from the saved text, and changes nothing else."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kerfline.model.field import FieldType
from tests.ap238 import INCH, MINUTE, Draft
from tests.support import each_sample, load

NAMES = st.text(st.characters(exclude_categories=("C", "Z")) | st.sampled_from("'\\;#=/*"), min_size=1)
SIZES = st.integers(1, 80_000).map(lambda thousandths: thousandths / 1000)


def programme():
    """In inches and mm, with measures and representations that several owners share."""
    draft = Draft()
    draft.block()
    feed, size = (
        draft.measure("feed speed", 10, draft.per(INCH, MINUTE)),
        draft.measure("diameter", 0.5, INCH),
    )
    depth = draft.holder(draft.measure("cutting depth", 4))
    for x in (15, 40):
        circle = draft.part("CIRCULAR_CLOSED_PROFILE", size)
        hole = draft.feature("ROUND_HOLE", draft.placement((x, 20, 0)), 5, {"diameter": circle})
        drilling = draft.operation(entity="DRILLING_OPERATION", technology=draft.technology(feed))
        draft.step(draft.give(drilling, "cutting depth", holder=depth), hole)
    draft.cut()
    return draft.text()


def editable(document):
    """Less those that others follow, which test_editing.py has."""
    return [
        (node.path, field)
        for node in document.nodes.values()
        for field in node.declared.values()
        if not field.read_only and not field.job_key
        if not document.reading.is_compound(node.path, field)
        or (field.name in ("feedrate", "spindle") and node[field.name])
    ]


def values(document):
    return {
        (node.path, name): node[name]
        for node in document.nodes.values()
        for name, field in node.declared.items()
        if not field.derived
    }


def same_value(document, path, field):
    """The fields that show the very value that this one does, as a feature shows its profile's sizes."""

    def holder(path, field):
        origin = document.reading._store.origin(document.content.entities[path], field)
        return origin.chain[0], origin.chain[-1], origin.address

    return [(at, each.name) for at, each in editable(document) if holder(at, each) == holder(path, field)]


@settings(max_examples=40, deadline=None)
@given(st.data())
def test_edits_read_back_and_undo_restores_the_bytes(data):
    document = load(programme())
    original, expected = document.to_bytes(), values(document)
    for _ in range(data.draw(st.integers(1, 4))):
        path, field = data.draw(st.sampled_from(editable(document)))
        expected[path, field.name] = data.draw(NAMES if field.type is FieldType.TEXT else SIZES)
        document.set(path, {field.name: expected[path, field.name]})
        assert values(load(document.reading.text)) == values(document)
        for key, value in values(document).items():
            assert value == (pytest.approx(expected[key]) if isinstance(value, float) else expected[key]), key
    while document.to_bytes() != original:
        document.undo()
    assert values(document) == values(load(programme()))


@each_sample("ap238/*milling*")
def test_each_field_of_a_sample_reads_back_alone(sample):
    document = load(sample.read_text("latin-1"))
    before = values(document)
    for path, field in editable(document):
        value = {FieldType.TEXT: "Ø 'x'", FieldType.INTEGER: 7}.get(field.type, 0.875)
        twins = same_value(document, path, field)
        document.set(path, {field.name: value})
        changed = {key: now for key, now in values(document).items() if now != before.get(key)}
        # A parameter is a node too, which shows the same number.
        changed = {key: now for key, now in changed.items() if key[1] != "its_parameter_value"}
        assert changed == dict.fromkeys(twins, pytest.approx(value)), (path, field.name)
        document.undo()
