"""What goes on from the revision before must equal what a fresh reading gives."""

import numpy as np
import pytest

from kerfline.io.files import load_document
from kerfline.model.errors import Cancelled
from tests.model.btlx.assembly.test_assembly import element_of, wall
from tests.support import load
from tests.timber import part, processing, project

HOLE = processing("Drilling", StartX=100, StartY=100, DepthLimited=False, Diameter=50)
POST = "Part[3]/Transformation[1]"
EDITS = [
    ("Part[2]/Drilling[1]", {"Diameter": 20}),
    ("Part[1]", {"Length": 450}),
    ("Part[1]/Transformation[2]", {"ReferencePoint": (2000, 400, 0)}),
    ("Layer[1]/SawContour[1]", {"Process": False}),
    ("Element[1]/Drilling[1]", {"StartX": 700}),
    ("Layer[1]", {"Layer": 2}),
    ("Layer[1]/PartRef[1]", {"ReferencePoint": (30, 0, 0)}),
    (POST, {"ReferencePoint": (0, 0, 50)}),
    ("Part[2]/Drilling[1]", {"StartX": 5000}),
    (POST, {"ReferencePoint": (0, 9000, 0)}),
    ("Part[4]", {"Width": 300}),
]


def site():
    placed = [part(HOLE, poses={4: ()}), part(poses={5: ((0, 0, 500),)})]
    return wall(*placed, part(poses={}), part(HOLE, poses={}), element_of(HOLE))


def picture(document):
    scene = document.content.scene()
    bodies = [(b.owners, round(b.mesh.mass_properties()[0]), b.placements.tolist()) for b in scene.bodies]
    lines = sorted((each.owners, np.round(each.segments, 6).tolist()) for each in scene.lines)
    return bodies, lines, set(document.findings), document.content.rows("Project")


@pytest.mark.parametrize("stride", [1, 3])
def test_edits_and_their_undoing_give_what_a_fresh_reading_does(stride):
    document = site()
    first = picture(document)
    for count, (path, values) in enumerate(EDITS, 1):
        document.set(path, values)
        if count % stride == 0:
            assert picture(document) == picture(load(document.reading.text)), path
    while document.undo():
        document.content.findings()
    assert picture(document) == first


def test_an_edit_builds_only_what_it_concerns():
    document = site()
    before = document.content.scene().bodies
    document.set(*EDITS[0])
    steps = []
    after = document.content.scene(lambda done, total: steps.append(total)).bodies
    assert steps == [1]
    assert [body.owners[0] for body in after if body not in before] == ["Part[2]"]


def test_an_older_revision_keeps_its_own_picture():
    document = site()
    older = document.content
    document.set("Part[3]", {"Length": 300})
    document.content.scene()
    (body,) = (each for each in older.scene().bodies if each.owners[0] == "Part[3]")
    assert body.mesh.bounds[1, 0] == 1000


def test_finished_bodies_are_handed_out_while_the_rest_is_built():
    content = load(project(*(part(poses={n: ((0, 500 * n, 0),)}) for n in range(3)))).content
    seen = []
    bodies = content.scene(lambda done, total: seen.append(content.scene_so_far().bodies)).bodies
    assert seen == [(), bodies[:1], bodies[:2]]


def test_reading_tells_its_progress_and_can_be_cancelled():
    seen = []

    def progress(done, total):
        seen.append((done, total))
        if done == 1:
            raise Cancelled

    with pytest.raises(Cancelled):
        load_document(project(part(), part(), part()).encode(), progress=progress)
    assert seen == [(0, 3), (1, 3)]
