"""Copies of composites, with all that they hold."""

import pytest
from lxml import etree
from pytest import approx

from kerfline import EditError, new_document, open_document
from kerfline.model.editing.structure import Action
from tests.model.btlx.schema.test_schema import validator
from tests.support import changed_lines, codes, each_sample, load
from tests.timber import BLANK, WIDTH, contour, drawn_volume, guid, part, processing, project, references

STUDS = {1: (), 2: ((0, 500, 0),)}
WALL = 2 * BLANK - 100 * WIDTH * 20


def composite(kind, number, members, *cuts, held="PartRef", **more):
    after = references(held, members)
    more = {"poses": {number: ()}, "SingleMemberNumber": number, **more}
    return part(*cuts, kind=kind, after=after, size=(1000, WIDTH, 660), **more)


def house(*cuts, version="2.3.1"):
    """An element of one layer, which holds two of a part's three instances and notches the first."""
    lap = processing("Lap", side=1, Orientation="start", StartX=100, Length=100, Width=WIDTH, Depth=20)
    studs = part(poses={**STUDS, 3: ((0, 0, 3000),)}, SingleMemberNumber=1)
    layer = composite("Layer", 4, STUDS, lap, *cuts, Layer=0)
    return load(project(studs, layer, composite("Element", 5, {4: ()}, held="LayerRef"), version=version))


def members(document, path):
    assembly = document.content.assembly
    return [each.instance.node.path for each in assembly.parts(assembly.named(path))]


def test_a_duplicate_has_its_own_members_and_cuts_them_alike():
    document = house()
    before = document.to_bytes()
    assert document.duplicate(["Element[1]"]) == ("Element[2]",)
    assert members(document, "Element[1]") == ["Part[1]/Transformation[1]", "Part[1]/Transformation[2]"]
    assert members(document, "Element[2]") == ["Part[2]/Transformation[1]", "Part[2]/Transformation[2]"]
    assert (drawn_volume(document), codes(document)) == (approx(2 * WALL + BLANK), [])
    assert len({each["SingleMemberNumber"] for each in document.root.children}) == 6
    after = document.to_bytes()
    assert changed_lines(before, after)[0] == []
    assert drawn_volume(load(after.decode())) == approx(2 * WALL + BLANK)
    document.undo()
    assert document.to_bytes() == before
    document.redo()
    assert document.to_bytes() == after


def test_a_member_that_is_chosen_too_is_copied_once_and_whole():
    document = house()
    document.duplicate(["Layer[1]", "Part[1]", "Element[1]"])
    assert (drawn_volume(document), codes(document)) == (approx(2 * (WALL + BLANK)), [])


def test_a_composite_does_not_go_together_with_a_processing():
    assert not house().allows(Action.COPY, ["Element[1]", "Layer[1]/Lap[1]"])


@pytest.mark.parametrize("version", ["1.1.0", "2.0.0", "2.3.1"])
@pytest.mark.parametrize("others", [(), ("Module",), ("ElementCharge",)])
def test_pasting_makes_the_lists_that_the_file_lacks(version, others):
    target = load(project(*(part(kind=kind, poses={}) for kind in others), version=version))
    assert target.paste("Project", house().copy(["Element[1]"])) == ("Element[1]",)
    assert (drawn_volume(target), codes(target)) == (approx(WALL), [])
    kinds = [each.kind for each in target.root.children]
    assert kinds == sorted(kinds, key=["Part", "Module", "Layer", "Element", "ElementCharge"].index)


def test_a_pasted_composite_is_valid(shared):
    target = new_document("btlx")
    for _ in range(2):
        target.paste("Part[1]", house().copy(["Element[1]"]))
    validator((2, 3, 1)).assertValid(etree.fromstring(target.to_bytes()))
    assert codes(target) == []


def test_an_insulation_area_names_the_copy_of_its_part():
    square = contour((0, 0), (50, 0), (50, 50), (0, 0))
    document = house(processing("InsulationArea", square, attributes={"PartRefGUID": guid(2)}))
    document.duplicate(["Layer[1]"])
    named = document.node("Layer[2]/InsulationArea[1]")["PartRefGUID"]
    assert named == document.node("Part[2]/Transformation[2]")["GUID"] != guid(2)


def test_one_guid_for_a_part_and_its_layer_becomes_two():
    document = load(project(part(), composite("Layer", 1, {1: ()})))
    document.duplicate(["Layer[1]"])
    assert members(document, "Layer[2]") == ["Part[2]/Transformation[1]"]
    assert codes(document) == ["repeated-guid"]


@pytest.mark.parametrize(
    ("inner", "reason"),
    [
        (composite("Module", 4, {9: ()}), "names no member"),
        (composite("Module", 4, {5: ()}, held="ModuleRef"), "names no member"),
        (composite("Module", 4, {1: ()}, poses={4: (), 6: ()}), "which members go with each instance"),
    ],
    ids=["dangling", "cyclic", "placed twice"],
)
def test_what_would_not_mean_the_same_is_refused(inner, reason):
    document = load(project(part(), composite("Module", 5, {4: ()}, held="ModuleRef"), inner))
    with pytest.raises(EditError, match=reason):
        document.duplicate(["Module[1]"])
    assert not document.modified


def test_a_clipping_that_lacks_a_member_is_refused():
    document = house()
    with pytest.raises(EditError, match="not copied with it"):
        document.paste("Project", document.copy(["Layer[1]"]).replace(guid(2), guid(8), 1))


@each_sample("btlx/cadwork22_wall.btlx")
def test_an_exported_wall_is_the_same_wall_again(sample):
    document = open_document(sample)
    volume, known = drawn_volume(document), set(codes(document))
    document.duplicate([each.path for each in document.root.children if "Count" in each.declared])
    assert drawn_volume(document) == approx(2 * volume)
    assert set(codes(document)) == known
