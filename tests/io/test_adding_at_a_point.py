"""A new cut goes on the face that was clicked."""

import numpy as np
import pytest
from pytest import approx

from kerfline import open_document
from kerfline.model.btlx.schema.defaults import FAMILIES
from kerfline.model.finding import Severity
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import floats
from kerfline.model.scene import FacePoint
from kerfline.resources import examples
from tests.support import load
from tests.timber import beam, part, project, removed, waste_of

SIZE = (2000, 120, 160)
"""Length, width and height, which in the part's coordinates are x, z and y."""


def at(point, normal, owner="Part[1]"):
    return FacePoint(owner, floats(point), floats(normal))


@pytest.mark.parametrize(
    ("point", "normal", "side", "low", "high"),
    [
        ((700, 0, 30), (0, -1, 0), 1, (690, 0, 20), (710, 160, 40)),
        ((700, 40, 0), (0, 0, -1), 2, (690, 30, 0), (710, 50, 120)),
        ((700, 160, 30), (0, 1, 0), 3, (690, 0, 20), (710, 160, 40)),
        ((700, 40, 120), (0, 0, 1), 4, (690, 30, 0), (710, 50, 120)),
        ((0, 40, 30), (-1, 0, 0), 5, (0, 35, 25), (120, 45, 35)),
        ((2000, 40, 30), (1, 0, 0), 6, (1880, 35, 25), (2000, 45, 35)),
    ],
)
def test_a_drilling_goes_in_at_the_point_on_each_side(point, normal, side, low, high):
    document = beam(size=SIZE)
    (path,) = document.add_at("Part[1]", "Drilling", at(point, normal))
    assert document.nodes[path]["ReferencePlaneID"] == side
    assert solids.bounds(waste_of(document)) == approx(np.array([low, high]), abs=0.1)


def test_an_end_cut_takes_the_nearer_end_or_the_one_that_was_clicked():
    document = beam(size=SIZE)
    (path,) = document.add_at("Part[1]", "JackRafterCut", at((1700, 160, 30), (0, 1, 0)))
    cut = document.nodes[path]
    assert (cut["Orientation"], cut["StartX"], cut["ReferencePlaneID"]) == ("end", 1700, 3)
    (path,) = document.add_at("Part[1]", "Tenon", at((0, 40, 30), (-1, 0, 0)))
    tenon = document.nodes[path]
    assert tenon["Orientation"] == "start" and tenon["ReferencePlaneID"] <= 4


def test_it_goes_on_the_part_that_has_the_face():
    document = load(project(part(size=SIZE), part(size=SIZE)))
    document.add_at("Part[1]", "Drilling", at((700, 0, 30), (0, -1, 0), "Part[2]"))
    assert removed(document, "Part[2]") == approx(np.pi * 10**2 * 160, rel=0.01)
    assert not document.nodes["Part[1]"].of_kind("Drilling")


@pytest.mark.parametrize("face", [at((700, 160, 50), (0, 1, 0)), at((2000, 70, 50), (1, 0, 0))])
def test_every_processing_can_be_added_at_a_point(face):
    for kind in " ".join(FAMILIES.values()).split():
        document = beam(size=SIZE, poses={1: ()})
        document.add_at("Part[1]", kind, face)
        assert not [each.message for each in document.findings if each.severity is Severity.ERROR], kind


@pytest.mark.parametrize(
    ("point", "normal"), [((110, 90, 0), (0, 0, 1)), ((32, 32, -12), (0, 0, 1)), ((80, 0, -10), (0, -1, 0))]
)
def test_a_hole_starts_at_the_point_and_is_square_to_the_face(point, normal):
    """On the bracket's top, on the floor of its motor seat, and in its front."""
    document = open_document(examples()["milled-bracket"])
    workpiece = next(path for path, node in document.nodes.items() if node.kind == "workpiece")
    (step,) = document.add_at(workpiece, "blind-hole", at(point, normal, workpiece))
    hole = document.nodes[document.content.entities[step].need("its_feature").path]
    assert (hole["position"], hole["axis"]) == (approx(point), approx(normal))
    assert not [each.message for each in document.findings if each.severity is not Severity.NOTE]
