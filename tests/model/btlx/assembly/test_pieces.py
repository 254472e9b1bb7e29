"""One among equal pieces: its rows, its picture, its figures, and splitting it off."""

import numpy as np
import pytest
from lxml import etree
from pytest import approx

from kerfline import EditError, open_document
from kerfline.model.finding import Finding, Severity
from tests.model.btlx.schema.test_schema import validator
from tests.studs import FIRST, HOLE, LOOSE, NOTCH, SECOND, studs
from tests.support import codes, each_sample, load
from tests.timber import BLANK, HEIGHT, LENGTH, WIDTH, drawn_volume, part, processing, project, references


def listed(content, path="Project"):
    return [path, *(each for row in content.job_rows(path) for each in listed(content, row))]


def test_the_rows_are_walls_layers_pieces_and_cuts():
    content = load(studs()).content
    assert content.job_rows("Project") == ["Element[1]", LOOSE, "Rawpart[1]"]
    assert content.job_rows("Element[1]") == ["Layer[1]"]
    assert content.job_rows("Layer[1]") == [FIRST, SECOND, "Layer[1]/Lap[1]"]
    assert content.job_rows(FIRST) == ["Part[1]/Drilling[1]"]
    assert content.job_rows("Rawpart[1]") == [SECOND]
    assert content.job_rows(SECOND) == ["Part[1]/Drilling[1]", "Rawpart[1]/PartRef[1]"]
    assert content.title(SECOND) == "7 Stud (2 of 3)"
    assert content.form(SECOND) == ["Part[1]", SECOND, "Part[1]/Colour[1]"]
    assert content.pieces.in_order() == [FIRST, SECOND, LOOSE]


@each_sample("btlx/*.btlx")
def test_every_piece_and_processing_of_a_sample_has_a_row_of_its_own_name(sample):
    content = open_document(sample).content
    rows = set(listed(content))
    for component in content.components.values():
        cuts = [each for each in component.node.children if "Priority" in each.declared]
        assert rows >= {*component.pieces, *(each.path for each in cuts)}
        assert len({each.label for each in cuts}) == len(cuts)
    for piece in content.pieces.in_order():
        assert content.way_to(piece, content.above(piece))[-1] == piece


def test_labels_give_size_and_place_and_what_else_differs():
    holes = (processing("Drilling", StartX=2480, StartY=y, Diameter=30) for y in (20, 60, 60))
    lap = processing("Lap", side=3, Orientation="start", StartX=600, Length=120, Depth=40)
    cuts = load(project(part(lap, *holes))).node("Part[1]").children[1:]
    assert [each.label for each in cuts] == [
        "Lap 120 × 40 at 600 · side 3",
        "Drilling Ø30 at 2480 · side 1 · 20 across",
        "Drilling Ø30 at 2480 · side 1 · 60 across (1)",
        "Drilling Ø30 at 2480 · side 1 · 60 across (2)",
    ]


def test_a_piece_has_the_volume_that_its_wall_leaves_and_only_its_own_findings():
    content = load(studs()).content
    volumes = [content.for_piece(each).node_facts(each)["solid"]["volume"] for each in (FIRST, SECOND)]
    assert volumes == approx([BLANK - HOLE - NOTCH, BLANK - HOLE], rel=1e-3)
    finding = Finding(Severity.WARNING, "overlap", "", "Part[1]", also=(FIRST, LOOSE))
    assert [content.pieces.concerns(finding, each, each) for each in (FIRST, SECOND)] == [True, False]


def test_a_piece_alone_lies_flat_with_the_cuts_of_its_wall():
    content = load(studs()).content
    for piece, made in ((FIRST, [("Layer[1]/Lap[1]", "Layer[1]")]), (SECOND, []), (LOOSE, [])):
        lone = content.for_piece(piece, alone=True)
        (body,) = lone.scene().bodies
        (placement,) = body.placements
        points = body.mesh.points @ placement[:3, :3].T
        assert np.ptp(points, axis=0) == approx([LENGTH, max(WIDTH, HEIGHT), min(WIDTH, HEIGHT)])
        assert list(lone.piece_details().cuts) == [("Part[1]/Drilling[1]", None), *made]
        assert lone.explain("Part[1]/Drilling[1]").placements == approx(body.placements)
    (notch,) = content.for_piece(FIRST, alone=True).highlight("Layer[1]/Lap[1]").bodies
    assert notch.mesh.mass_properties()[0] == approx(NOTCH)


def test_an_edit_of_one_piece_splits_it_off_in_one_undo_step():
    document = load(studs())
    before, volume = document.to_bytes(), drawn_volume(document)
    assert document.set("Part[1]/Drilling[1]", {"Diameter": 40}, only=SECOND) == "Part[2]/Drilling[1]"
    parts = [document.node(f"Part[{n}]") for n in (1, 2)]
    assert [(each["Count"], each["SingleMemberNumber"]) for each in parts] == [(2, 7), (1, 11)]
    assert document.content.job_rows("Layer[1]")[:2] == [FIRST, "Part[2]"]
    assert document.content.job_rows("Rawpart[1]") == ["Part[2]"]
    assert (volume - drawn_volume(document), codes(document)) == (approx(3 * HOLE, rel=0.02), ["not-nested"])
    document.undo()
    assert document.to_bytes() == before


def test_a_file_with_a_piece_split_off_is_valid(shared):
    document = load(studs())
    document.set("Part[1]", {"Length": 900}, only=FIRST)
    validator((2, 3, 1)).assertValid(etree.fromstring(document.to_bytes()))


def test_a_piece_is_split_off_only_if_the_edit_is_made():
    document = load(studs())
    before = document.to_bytes()
    with pytest.raises(EditError), document.separated(FIRST):
        document.add("Part[2]", "no such thing")
    assert (document.to_bytes(), document.history.undos) == (before, [])
    with document.separated(FIRST):
        document.delete(["Part[2]/Drilling[1]"])
    assert [len(document.node(f"Part[{n}]").of_kind("Drilling")) for n in (1, 2)] == [1, 0]
    document.undo()
    assert document.to_bytes() == before


def test_a_piece_whose_guid_another_has_stays_in_its_part():
    layer = part(kind="Layer", poses={9: ()}, after=references("PartRef", {1: ()}))
    document = load(project(part(poses={1: (), 2: ((0, 500, 0),)}), part(), layer))
    with pytest.raises(EditError, match="same GUID"):
        document.set("Part[1]", {"Length": 900}, only=FIRST)
