import re

import pytest

from kerfline import EditError, new_document
from kerfline.model.editing.structure import Action
from tests.support import changed_lines, codes, load
from tests.timber import (
    beam,
    contour,
    element,
    guid,
    part,
    processing,
    project,
    references,
    removed,
    user_plane,
)

HOLE = "Part[1]/Drilling[1]"


def hole(x=100, **more):
    return processing("Drilling", StartX=x, StartY=50, Depth=30, Diameter=20, **more)


def wall():
    """Two studs in a layer, the first of them nested in a rawpart too."""
    poses = {1: (), 2: ((0, 500, 0),)}
    layer = part(kind="Layer", poses={3: ()}, after=references("PartRef", poses), size=(2000, 200, 900))
    raw = part(kind="Rawpart", poses={}, after=references("PartRef", {1: ()}))
    return load(project(raw, part(poses={1: poses[1]}), part(poses={2: poses[2]}), layer))


def test_a_duplicate_adds_only_its_own_lines_with_the_next_process_id():
    document = beam(hole(), hole(200))
    before = document.to_bytes()
    assert document.duplicate([HOLE]) == ("Part[1]/Drilling[2]",)
    assert [each["ProcessID"] for each in document.root.children[0].of_kind("Drilling")] == [1, 2, 1]
    gone, added = changed_lines(before, document.to_bytes())
    assert (gone, len(added)) == ([], len(hole().splitlines()))


def test_duplicated_parts_stand_clear_with_their_own_guids():
    document = load(project(part(hole(), poses={1: (), 2: ((0, 500, 0),)}, SingleMemberNumber=7)))
    document.duplicate(document.duplicate(["Part[1]"]))
    assert [each["SingleMemberNumber"] for each in document.root.children] == [7, 8, 9]
    assert len({each["GUID"] for each in document.root.walk() if each.kind == "Transformation"}) == 6
    assert codes(document) == []


def test_count_follows_the_transformations():
    document = new_document("btlx")
    copies = document.duplicate(document.add("Part[1]", "Transformation"))
    assert (document.node("Part[1]")["Count"], codes(document)) == (3, [])
    document.delete([*copies, "Part[1]/Transformation[1]"])
    assert document.node("Part[1]")["Count"] == 1


def test_deleting_a_part_removes_the_references_to_it_and_their_empty_list():
    document = wall()
    assert document.delete(["Part[1]"]) == ("Part[1]",)
    assert guid(1) not in document.reading.text
    assert document.reading.text.count("<PartRefs>") == 1
    assert len(document.history.undos) == 1


def test_references_follow_a_transformation_but_a_nesting_stays():
    document = wall()
    document.set("Part[1]/Transformation[1]", {"ReferencePoint": (10, 20, 0)})
    assert document.node("Layer[1]/PartRef[1]")["ReferencePoint"] == (10, 20, 0)
    assert document.node("Rawpart[1]/PartRef[1]")["ReferencePoint"] == (0, 0, 0)


def test_a_composite_takes_its_members_along():
    document = wall()
    document.set("Layer[1]/Transformation[1]", {"XVector": (0, 1, 0), "YVector": (-1, 0, 0)})
    assert document.node("Part[2]/Transformation[1]")["ReferencePoint"] == (-500, 0, 0)
    assert document.node("Layer[1]/PartRef[2]")["ReferencePoint"] == (0, 500, 0)
    assert "pose-mismatch" not in codes(document)


def test_moving_selects_the_nodes_at_their_new_paths():
    document = beam(hole(1), processing("Chamfer", side=None), hole(2), hole(3))
    assert document.move(["Part[1]/Drilling[3]"], up=True) == ("Part[1]/Drilling[2]",)
    assert [each.get("StartX") for each in document.root.children[0].children[1:]] == [1, 0, 3, 2]
    assert not document.allows(Action.MOVE_UP, [HOLE])


def test_a_part_and_what_its_neighbour_holds_do_not_move_together():
    document = load(project(part(hole(), hole()), part()))
    assert not document.allows(Action.MOVE_UP, ["Part[2]", "Part[1]/Drilling[2]"])


@pytest.mark.parametrize(("old", "new", "limited"), [("2.0.0", "2.3.1", False), ("2.3.1", "1.1", True)])
def test_a_drilling_keeps_its_default_in_another_version(old, new, limited):
    target = beam(version=new)
    target.paste("Part[1]", beam(hole(), version=old).copy([HOLE]))
    assert target.node(HOLE).stated["DepthLimited"] is limited


def test_a_renamed_parameter_is_restated():
    target = beam()
    source = beam(processing("RidgeValleyCut", AngleRefStart=70), version="2.0.0")
    (pasted,) = target.paste("Part[1]", source.copy(["Part[1]/RidgeValleyCut[1]"]))
    assert target.node(pasted)["AngleRefEdgeStart"] == 70
    assert "AngleRefStart" not in target.reading.text


@pytest.mark.parametrize("kind", ["JapaneseTenon", "Lap"])
def test_what_a_version_cannot_say_is_refused(kind):
    source = beam(processing(kind, element("MachiningLimits", FaceLimitedTop=True), Orientation="start"))
    text = source.copy([f"Part[1]/{kind}[1]"]).replace("Lap", "SawCut").replace('Top="yes', 'Bottom="no')
    with pytest.raises(EditError, match=r"BTLx 1\.1\.0 has no"):
        beam(version="1.1").paste("Part[1]", text)


def test_a_piece_takes_the_prefix_and_keeps_comments_and_vendors_markup():
    source = beam(processing("Drilling", "<!-- Süd -->", '<v:Bit xmlns:v="urn:v" v:no="4"/>', StartX=5))
    target = load(re.sub(r"<(/?)(?=[A-Z])", r"<\1b:", project(part())).replace("xmlns=", "xmlns:b="))
    target.paste("Part[1]", source.copy([HOLE]))
    for markup in ("<b:Processings>", "<b:StartX>5</b:StartX>", "<!-- Süd -->", 'v:no="4"'):
        assert markup in target.reading.text


def test_a_user_plane_travels_once_under_a_free_id():
    source = beam(hole(side=100), before=user_plane(100, (0, 0, 60)))
    target = beam(before=user_plane(100, (5, 5, 5)))
    for _ in range(2):
        (pasted,) = target.paste("Part[1]", source.copy([HOLE]))
        assert target.node(pasted)["ReferencePlaneID"] == 101
    assert len(target.node("Part[1]").of_kind("UserReferencePlane")) == 2
    assert removed(target) == pytest.approx(removed(source)) and removed(source) > 0
    with pytest.raises(EditError, match="stands on plane 101"):
        target.delete(["Part[1]/UserReferencePlane[2]"])


def test_a_segment_takes_half_of_a_line_and_the_last_one_stays():
    document = beam(processing("PenContour", contour((0, 0), (100, 0), (100, 80))))
    pen = "Part[1]/PenContour[1]"
    (added,) = document.add(f"{pen}/Line[1]", "Line")
    assert document.node(added)["EndPoint"] == (50, 0, 0)
    with pytest.raises(EditError, match="would be empty"):
        document.delete([each.path for each in document.node(pen).children])


@pytest.mark.parametrize("text", ["", "hello", "<KerflineBTLxClipping Version='1'><a>", "<Drilling/>"])
def test_foreign_text_is_refused(text):
    with pytest.raises(EditError, match="clipboard"):
        beam().paste("Part[1]", text)
