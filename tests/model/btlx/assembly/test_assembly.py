from math import pi

import numpy as np
from pytest import approx

from kerfline.model.btlx.solids.carving import carve
from tests.support import codes, load
from tests.timber import BLANK, contour, drawn_volume, part, processing, project, references

BOARD = (500, 600, 15)
TURNED = ((2000, 100, 0), (0, 1, 0), (-1, 0, 0))
WINDOW = contour((400, 100), (400, 300), (700, 300), (700, 100), (400, 100))
SAW = processing("SawContour", WINDOW, attributes={"ToolPosition": "right"})


def wall(*more, members=None, number=0):
    """Two boards side by side in a layer that is turned a quarter about z, and a third board outside it."""
    boards = part(
        size=BOARD, poses={1: TURNED, 2: ((2000, 600, 0), *TURNED[1:]), 3: ((2020, 300, 0), *TURNED[1:])}
    )
    held = references("PartRef", members or {1: (), 2: ((500, 0, 0),)})
    layer = part(SAW, kind="Layer", size=(1000, 600, 15), poses={10: TURNED}, after=held, Layer=number)
    return load(project(boards, layer, *more))


def element_of(*processings):
    held = references("LayerRef", {10: ()})
    return part(*processings, kind="Element", size=(1000, 600, 15), poses={20: TURNED}, after=held)


def test_each_transformation_is_one_instance():
    document = load(project(part(poses={1: (), 2: TURNED}, Count=1)))
    (body,) = document.content.scene().bodies
    assert body.placements[1] @ (10, 20, 30, 1) == approx((1980, 110, 30, 1))
    assert document.content.node_facts("Part[1]")["placements"] == 2
    assert codes(document) == ["count-mismatch"]


def test_a_layer_cuts_its_members_and_no_others():
    document = wall()
    assert drawn_volume(document) == approx((3 * 500 * 600 - 300 * 200) * 15)
    assert document.content.node_facts("Part[1]")["solid"]["volume"] == approx(500 * 600 * 15)
    assert codes(document) == []


def test_faces_that_a_layer_cuts_belong_to_its_processing():
    bodies = wall().content.scene().bodies
    assert {body.owners[tag] for body in bodies for tag in body.mesh.tags} == {
        "Part[1]",
        "Layer[1]/SawContour[1]",
    }


def test_the_highlight_of_a_layers_cut_is_the_wood_that_it_takes():
    (body,) = wall().content.highlight("Layer[1]/SawContour[1]").bodies
    volume, centroid = body.mesh.mass_properties()
    assert volume == approx(300 * 200 * 15)
    assert body.placements[0] @ (*centroid, 1) == approx((1992.5, 650, 200, 1))


def test_an_element_cuts_the_parts_of_its_layers():
    hole = processing("Drilling", StartX=100, StartY=100, DepthLimited=False, Diameter=50)
    taken = drawn_volume(wall()) - drawn_volume(wall(element_of(hole)))
    assert taken == approx(pi * 625 * 15, rel=1e-3)


def test_the_tree_lists_members_under_their_composite():
    content = wall(element_of()).content
    assert content.rows("Project") == ["Element[1]", "Part[1]"]
    assert content.rows("Element[1]")[0] == "Layer[1]"
    assert content.rows("Layer[1]")[:2] == ["Part[1]", "Layer[1]/SawContour[1]"]


def test_faulty_references_are_reported():
    assert codes(wall(members={1: (), 7: ()})) == ["dangling-reference"]
    assert codes(wall(members={1: (), 2: ((900, 0, 0),)})) == ["pose-mismatch"]
    assert codes(wall(element_of(), number=1)) == ["no-layer-0"]
    assert codes(wall(part(poses={1: ((0, 0, 5000),)}))) == ["repeated-guid"]


def test_modules_that_hold_each_other_are_reported_and_still_listed():
    modules = [part(kind="Module", poses={n: ()}, after=references("ModuleRef", {3 - n: ()})) for n in (1, 2)]
    document = load(project(*modules))
    assert codes(document) == ["cyclic-reference"]
    assert document.content.rows("Project") == ["Module[1]"]


def test_parts_without_a_place_are_laid_side_by_side():
    document = load(project(part(poses={}), part(poses={})))
    first, second = (body.placements[0, :3, 3] for body in document.content.scene().bodies)
    assert np.linalg.norm(first - second) > 120
    assert drawn_volume(document) == approx(2 * BLANK)
    assert set(codes(document)) == {"not-placed"}


def test_a_part_without_a_size_costs_only_itself():
    document = load(project(part(size=(1000, 0, 100)), part(poses={2: ()})))
    assert drawn_volume(document) == approx(BLANK)
    assert "not-drawn" in codes(document, "Part[1]")


def test_an_envelope_is_a_ghost():
    document = load(project(part(Material="Hüllkörper")))
    assert drawn_volume(document) == 0
    assert codes(document) == ["envelope"]


def test_equal_parts_share_a_mesh_and_an_edit_rebuilds_one_body():
    hole = processing("Drilling", StartX=100, StartY=60)
    document = load(project(*(part(hole, poses={n: ((0, 200 * n, 0),)}) for n in (1, 2, 3))))
    before = document.content.scene().bodies
    assert before[0].mesh is before[2].mesh
    document.set("Part[2]/Drilling[1]", {"Diameter": 30})
    assert [old is new for old, new in zip(before, document.content.scene().bodies, strict=True)] == [
        True,
        False,
        True,
    ]


def test_a_fault_that_repeats_is_told_once():
    document = load(project(*(part(poses={n: ((0, 200 * n, 0),)}, OrderNumber=-n) for n in range(1, 301))))
    (finding,) = document.findings
    assert (finding.path, len(finding.also)) == ("Part[1]", 299)


def test_a_fault_in_a_composites_cut_costs_only_that_cut(monkeypatch):
    def failing(blank, size, cuts, *more):
        if cuts:
            raise ValueError("kernel")
        return carve(blank, size, cuts, *more)

    monkeypatch.delenv("KERFLINE_DEBUG", raising=False)
    monkeypatch.setattr("kerfline.model.btlx.solids.cut_blank.carve", failing)
    hole = processing("Drilling", StartX=100, StartY=50)
    layer = part(hole, kind="Layer", poses={2: ()}, after=references("PartRef", {1: ()}))
    document = load(project(part(), layer))
    assert [(each.code, each.path) for each in document.findings] == [
        ("not-drawn", "Part[1]/Transformation[1]")
    ]
    assert drawn_volume(document) == approx(BLANK)
