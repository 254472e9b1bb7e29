"""Every released name still exists. New ones may join them."""

import pytest

from tests.promises import released as names

RELEASED = names.released()
each_format = pytest.mark.parametrize("format", names.FILES)


def lost(promised, present):
    return sorted(set(promised.split()) - set(present))


@each_format
def test_options_and_their_choices(format):
    assert lost(RELEASED["options"][format], names.options(format)) == []


@each_format
def test_node_kinds_and_their_fields(format):
    promised, present = RELEASED["fields"][format], names.fields_by_kind(format)
    assert promised.keys() - present.keys() == set()
    assert [(kind, name) for kind in promised for name in lost(promised[kind], present[kind])] == []


@pytest.mark.parametrize("format", RELEASED["paths"])
def test_node_paths(format):
    assert lost(RELEASED["paths"][format], names.node_paths(format)) == []


def test_iso14649_entities_and_their_attributes():
    for entity, promised in RELEASED["iso14649 entities"].items():
        present = names.iso14649_attributes(entity)
        assert present is not None, entity
        assert lost(promised, present) == [], entity


@each_format
def test_the_keys_of_info(format):
    assert lost(RELEASED["info"][format], names.info_keys(format)) == []


@pytest.mark.parametrize("format", names.PROGRAMMES)
def test_the_keys_of_simulate(format):
    assert lost(RELEASED["simulate"][format], names.simulate_keys(format)) == []


def test_finding_codes_are_still_spelt_in_the_source():
    """This catches a renamed code. When each is reported is for the tests of its subject."""
    assert lost(RELEASED["codes"], names.strings_in_source()) == []
