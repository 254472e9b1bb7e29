"""A handle ends up where it was dragged to, for every processing and feature of the gallery."""

from pathlib import Path

import numpy as np
import pytest

from kerfline import open_document
from kerfline.model.dimensions.dragging import Drag
from kerfline.model.dimensions.explanation import Stop, box_stops
from kerfline.model.dimensions.handles import Handle, HandleAxis, handles_of, main_dimensions
from kerfline.model.editing.preview_edit import PreviewEdit
from kerfline.model.errors import EditError
from kerfline.model.field import Field
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import X, Z, unit, vector
from kerfline.model.node import Node
from kerfline.model.stepnc.display.feature_dimensions import explain

GALLERY = Path(__file__).parents[3] / "docs" / "gallery"
SIGHT = unit((0.31, 0.57, -0.76))


def handles(content, path):
    node = content.nodes[path]
    if content.format == "btlx":
        # Parts that the file does not place are laid out anew when one changes its size.
        explanation, placement = content.explain(path), np.eye(4)
    else:
        # With a stand-in for its solid, since cutting the workpieces for each handle would take minutes.
        feature = content.entities[path]
        explanation = explain(feature, node, feature, solids.box((0, 0, 0), (1, 1, 1)), np.eye(4))
        placement = explanation.placements[0]
    if explanation is None:
        return {}
    found = handles_of(explanation, node, main_dimensions(explanation, node), lambda _: 30)
    return {each.fields: each.placed(placement) for each in found}


def cuts(content):
    if content.format == "btlx":
        return list(content.walk())
    return [content.nodes[path] for path, each in content.entities.items() if each.get("feature_placement")]


def gap(handle, dragged_to, after):
    """Along the handle's own way. A dimension may shift sideways, and an angle's corner with its leg."""
    if handle.arc:
        return np.linalg.norm((after.point - after.arc.centre) - (dragged_to - handle.arc.centre))
    return max(abs((after.point - dragged_to) @ unit(axis.motion)) for axis in handle.axes)


@pytest.mark.parametrize("file", sorted(GALLERY.glob("btlx/*.btlx")) + sorted(GALLERY.glob("iso14649/*.stp")))
def test_each_handle_follows_the_mouse(file):
    document, tried, astray = open_document(file), set(), []
    content = document.content
    for node in cuts(content):
        for fields, handle in handles(content, node.path).items():
            if (node.kind, fields) in tried:
                continue
            tried.add((node.kind, fields))
            step = -0.4 * sum(unit(axis.motion) for axis in handle.axes)
            now = Drag(handle, node, {}).towards(handle.point + step, SIGHT, 0.01, snapping=False)
            preview = PreviewEdit(document)
            try:
                preview.attempt(lambda: document.set(node.path, now.values))  # noqa: B023
            except EditError:
                continue
            after = handles(document.content, node.path).get(fields)
            preview.cancel()
            if after and (off := gap(handle, now.point, after)) > 0.05:
                astray.append(f"{node.kind} {fields} by {off:.2f}")
    assert tried and not astray


def dragged(to, old=203.0, moves=False, snapping=True, **limits):
    """Along a piece of 1000 mm that has another cut at 612.5, seen at 1 mm to the pixel."""
    node = Node("n", "n", "n", None, {"x": Field("x", **limits)}, {"x": old})
    stops = {**box_stops(np.array([(0, 0, 0), (1001, 80, 80)])), Stop.CUT: np.array([(612.5, 40, 0)])}
    drag = Drag(Handle(old * X, (HandleAxis("x", X),), moves), node, stops)
    now = drag.towards(vector(to, 9, 0), Z, 1.0, snapping)
    return now.values.get("x"), [kind for kind, _ in now.stops]


def test_a_size_goes_to_round_figures_and_a_move_by_round_distances():
    assert dragged(251.6) == (250, [])
    assert dragged(251.6, moves=True) == (253, [])
    assert dragged(251.6, snapping=False) == (251.6, [])
    assert dragged(204) == (None, [])


def test_a_handle_snaps_to_the_piece_and_to_other_cuts():
    assert dragged(998) == (1001, [Stop.EDGE])
    assert dragged(503) == (500.5, [Stop.MIDDLE])
    assert dragged(610) == (612.5, [Stop.CUT])
    assert dragged(610, snapping=False) == (610, [])


def test_a_handle_stops_at_the_limits():
    assert dragged(998, maximum=800) == (800, [])
    assert dragged(-50, minimum=20) == (20, [])
    assert dragged(-50) == (5, [])
    assert dragged(-50, moves=True) == (-52, [])
