import json

import numpy as np
import pytest
from pytest import approx

from kerfline import Severity, open_document
from kerfline.model.btlx.contours.path import polyline
from kerfline.model.geometry.curves import signed_area
from kerfline.model.geometry.solids import box, from_triangles, to_mesh
from kerfline.resources import examples
from tests.support import each_sample
from tests.timber import waste_of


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


@pytest.mark.parametrize(
    "kind",
    "JackRafterCut DoubleCut LongitudinalCut Lap Pocket Drilling Tenon Mortise StepJointNotch".split(),  # noqa: SIM905
)
def test_probes_agree_with_another_programs_solids(samples, kind):
    document = open_document(samples / "btlx/probes.btlx")
    probes = [each for each in json.loads((samples / "btlx/probes.json").read_text()) if each["kind"] == kind]
    assert len(probes) == 8
    for probe in probes:
        volume, centroid = to_mesh(waste_of(document, f"Part[{probe['part']}]")).mass_properties()
        assert volume == approx(probe["removed_volume"], rel=0.01 if kind == "Drilling" else 0.002), probe
        assert centroid == approx(probe["removed_centroid"], abs=0.2), probe


def eroded(solid, by):
    core = solid
    for shift in np.vstack([np.eye(3), -np.eye(3)]) * by:
        core ^= solid.translate(shift)
    return core


@pytest.mark.parametrize("name", ["cadwork30_lap_with_shape", "compas_laps_with_shape"])
def test_parts_match_their_shapes_within_a_tenth(samples, name):
    document = open_document(samples / f"btlx/{name}.btlx")
    # cadwork leaves drillings out of its Shapes.
    document.edit([(node.path, "Process", False) for node in document.root.walk() if node.kind == "Drilling"])
    parts = [each for each in document.content.components.values() if each.shape]
    assert len(parts) > 1
    for part in parts:
        ours, theirs = part.workpiece.carving.solid, from_triangles(part.shape.points, part.shape.triangles)
        assert eroded(ours - theirs, 0.05).volume() + eroded(theirs - ours, 0.05).volume() < 1e-3, part.path


def test_a_milled_panel_matches_its_shape_but_for_facets_and_two_nicks(samples):
    (part,) = open_document(samples / "btlx/cadwork28_line_arc_with_shape.btlx").content.components.values()
    ours = part.workpiece.carving.solid
    gaps = [ours.min_gap(box(point - 1e-3, point + 1e-3), 5) for point in part.shape.points]
    assert np.count_nonzero(np.array(gaps) > 0.1) <= 4
    assert ours.volume() == approx(part.shape.mass_properties()[0], rel=2e-4)
