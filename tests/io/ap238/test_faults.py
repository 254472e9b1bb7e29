"""A fault of Kerfline's own costs one shape, and says whose fault it is."""

import pytest

from kerfline.io.ap238 import features, geometry, operations, workpieces
from kerfline.model.finding import Severity


def fail(*_):
    raise KeyError("unforeseen")


@pytest.mark.parametrize(
    ("owner", "name", "steps", "paths"),
    [
        (features, "entity_of", 2, 2),
        (workpieces, "_bounds", 3, 3),
        (operations, "_speed", 3, 0),
        (geometry.Geometry, "_arc", 3, 2),
    ],
)
def test_the_rest_is_still_read(draft, monkeypatch, owner, name, steps, paths):
    draft.block()
    circle = draft.part("CIRCULAR_CLOSED_PROFILE", draft.measure("diameter", 8))
    draft.cut(feature=draft.feature("ROUND_HOLE", draft.placement(), 5, {"diameter": circle}))
    points = draft.point(0, 0, 0), draft.point(5, 5, 0, entity="VIA_ARC_POINT"), draft.point(10, 0, 0)
    draft.step(draft.operation(draft.path(draft.add(f"POLYLINE('',({','.join(points)}))"))))
    draft.cut()
    monkeypatch.setenv("KERFLINE_DEBUG", "0")
    monkeypatch.setattr(owner, name, fail)
    document = draft.open()
    own = [each for each in document.findings if "a fault in Kerfline" in each.message]
    assert {(each.severity, each.code) for each in own} == {(Severity.ERROR, "not-drawn")}
    assert (len(document.content.run.machining), len(document.content.toolpaths)) == (steps, paths)
    assert document.content.scene().bodies
