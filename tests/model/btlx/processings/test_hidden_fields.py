"""A field that a form hides must change nothing of what its processing does."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from kerfline.model.btlx.schema.registry import SHAPERS
from kerfline.model.btlx.solids.reference_side import Effect
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from tests.model.btlx.processings.test_properties import SPECIMENS, other_values
from tests.support import load


def changed(node, **values):
    return replace(node, stated={**node.stated, **values})


def effect_of(node, side):
    """The wood that goes, and the marks."""
    effect = SHAPERS[node.kind](node, side)
    effect = effect if isinstance(effect, Effect) else Effect(effect)
    removed = solids.union([]) if effect.removed is None else effect.removed ^ side.blank
    return removed, np.concatenate([np.zeros((0, 2, 3)), *(each.segments for each in effect.marks)])


def hiding_states(node, field):
    for condition in field.hidden_when:
        names, listed = zip(*condition.terms, strict=True)
        yield from (changed(node, **dict(zip(names, values, strict=True))) for values in product(*listed))


@pytest.mark.parametrize("kind", sorted(SPECIMENS))
def test_a_hidden_field_changes_neither_solid_nor_marks(kind):
    declared, tried = set(), set()
    for text in SPECIMENS[kind]:
        component = load(text).content.components["Part[1]"]
        for node in component.node.of_kind(kind):
            side = component.cutting().side(node.get("ReferencePlaneID") or 1)[1].under(node)
            for field in node.declared.values():
                for state in hiding_states(node, field):
                    assert field.name in state.without_effect
                    declared.add(field.name)
                    try:
                        removed, marks = effect_of(state, side)
                    except GeometryError:
                        continue  # The part's other values do not suit this state.
                    for value in other_values(field, node[field.name]):
                        other, other_marks = effect_of(changed(state, **{field.name: value}), side)
                        assert (removed - other).volume() + (other - removed).volume() < 1, field.name
                        assert np.array_equal(marks, other_marks), field.name
                        tried.add(field.name)
    assert tried == declared


def test_the_depth_of_a_through_hole_has_no_effect():
    (hole, *_) = load(SPECIMENS["Drilling"][0]).nodes["Part[1]"].of_kind("Drilling")
    assert changed(hole, DepthLimited=False).without_effect == {"Depth"}
    assert changed(hole, DepthLimited=True).without_effect == set()
