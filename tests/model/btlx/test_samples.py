import numpy as np
from pytest import approx

from kerfline import Severity, open_document
from kerfline.model.btlx.contours.path import polyline
from kerfline.model.geometry.curves import signed_area
from kerfline.resources import examples
from tests.support import each_sample


@each_sample("btlx/*.[bB][tT][lL][xX]")
def test_every_sample_is_drawn_and_saves_byte_for_byte(sample):
    document = open_document(sample)
    assert document.content.scene().bodies
    assert document.to_bytes() == sample.read_bytes()
    assert not [
        each for each in document.findings if each.code == "not-drawn" and each.severity is Severity.ERROR
    ]


def test_the_building_has_its_instances_and_openings(samples):
    content = open_document(samples / "btlx/cadwork22_building.btlx").content
    assert sum(len(body.placements) for body in content.scene().bodies) == 967
    # Layer 108 is sheathed all over, so what stays is the area within its contours.
    layer = content.components["Layer[108]"]
    hatch, *outline = [polyline(each) for each in layer.node.of_kind("SawContour", "MillContour")]
    area = signed_area(np.vstack(outline)) + signed_area(hatch)
    area -= sum(np.pi * hole["Diameter"] ** 2 / 4 for hole in layer.node.of_kind("Drilling"))
    boards = content.highlight("Layer[108]").bodies
    assert sum(body.mesh.mass_properties()[0] for body in boards) == approx(area * 15, rel=2e-3)


def test_the_example_is_sound():
    assert open_document(examples()["timber-frame"]).findings == []
