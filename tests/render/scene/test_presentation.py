from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.finding import error
from kerfline.model.geometry.solids import box, carve, cylinder
from kerfline.model.scene import ALERT, Body, Scene
from kerfline.render.picking.hit_test import pick
from kerfline.render.scene.batches import prepare
from kerfline.render.scene.camera import Camera
from kerfline.render.scene.offscreen import OffscreenRenderer
from kerfline.render.scene.presentation import Presentation, Presented
from kerfline.render.scene.section import Section, sectioned
from kerfline.runtime.memo import Memo
from tests.support import load, run_kerfline
from tests.walls import WALLS

BLOCK = Body(carve(box((0, 0, 0), (100, 60, 40)), [box((40, 20, -1), (60, 40, 41))])[1], ("block", "hole"))


def present(findings=(), **wanted):
    content = load(WALLS).content
    marks = {
        name: frozenset([it]) for name, it in wanted.items() if name in ("hidden", "isolated", "ghosted")
    }
    return content, Presented(content, content.scene(), Presentation(**wanted | marks), findings)


def places(scene):
    return sorted((x, y) for body in scene.bodies for x, y in body.placements[:, :2, 3].round().tolist())


def volume(scene):
    return sum(np.linalg.det(body.mesh.points[body.mesh.triangles]).sum() / 6 for body in scene.bodies)


def test_an_isolated_wall_keeps_only_its_own_instances_and_their_lines():
    content, shown = present(isolated="Module[2]")
    assert places(shown.scene) == [(2000, 0), (2000, 200)]
    assert prepare(Scene(lines=shown.scene.lines)).points()[:, 0].min() == pytest.approx(2000)
    assert (shown.facts.hidden, shown.facts.total) == (3, 5)
    assert places(shown.follow(content.highlight("Part[2]"))) == [(2000, 0), (2000, 200)]


def test_one_instance_or_one_line_can_be_hidden():
    assert (0, 200) not in places(present(hidden="Part[2]/Transformation[2]")[1].scene)
    drawing = prepare(present(hidden="Part[2]/Marking[1]")[1].scene)
    assert len(places(drawing.scene())) == 5 and not drawing.lines


def test_walls_explode_as_wholes_with_their_lines_and_highlights():
    content, shown = present(explosion=1.0)
    (left, _), (same, _), (middle, _), (right, _), _ = places(shown.scene)
    assert left == same < -500 and middle == 1000 and right == 2000 - left
    assert prepare(Scene(lines=shown.scene.lines)).points()[:, 0].min() == pytest.approx(left, abs=1)
    assert {x for x, _ in places(shown.follow(content.highlight("Module[2]")))} == {right}


def test_colours_have_their_legend():
    _, shown = present(colour_by="material")
    colours = {name: colour for colour, name in shown.facts.legend}
    assert [body.colour for body in shown.scene.bodies] == [colours["Oak"], colours["Fir"]]
    _, shown = present([error("x", "Wrong.", "Part[2]/Transformation[3]")], colour_by="finding")
    assert places(Scene(tuple(each for each in shown.scene.bodies if each.colour == ALERT))) == [(2000, 0)]


def test_an_edit_leaves_the_other_shown_bodies_as_they_were():
    content, memo = load(WALLS).content, Memo()
    wanted = Presentation(section=Section(2, 50), explosion=0.5, colour_by="material")
    sill, stud = content.scene().bodies
    before, after = (Presented(content, Scene((it, stud)), wanted, (), memo) for it in (sill, replace(sill)))
    assert {body.owners[0] for body in set(after.scene.bodies) - set(before.scene.bodies)} == {"Part[1]"}


@pytest.mark.parametrize(
    ("section", "left"),
    [
        (Section(2, 10), 10 * 5600),
        (Section(2, 10, True), 30 * 5600),
        (Section(0, 50), 20 * 5600),
        (Section(0, 40), 40 * 60 * 40),
        (Section(1, 20), 40 * (4000 - 400)),
        (Section(2, 40), 40 * 5600),
        (Section(2, 0), 0),
    ],
)
def test_a_section_closes_what_it_leaves(section, left):
    assert volume(sectioned(Scene((BLOCK,)), section, Memo())) == pytest.approx(left)


def test_a_cap_leaves_a_round_hole_open_and_is_picked():
    bored = Body(
        carve(box((0, 0, 0), (100, 60, 40)), [cylinder((50, 30, 5), (50, 30, 41), 9)])[1], ("a", "b")
    )
    drawing, camera = prepare(sectioned(Scene((bored,)), Section(2, 20), Memo())), Camera().turned(0, 90)
    hits = [pick(drawing, camera, *camera.project(np.array([x, 31.0, 0]))[:2]) for x in (10, 50)]
    assert [(hit.path, round(hit.nearness, 6)) for hit in hits] == [("a", 20), ("b", 5)]


def test_in_perspective_vtk_the_camera_and_picks_agree():
    offscreen = OffscreenRenderer()
    offscreen.drawing = prepare(Scene((replace(BLOCK, colour=(1, 0, 0)),)))
    camera = Camera(400, 300, perspective=True).fitted(offscreen.drawing.points())
    pixels = offscreen.picture(camera).astype(int)
    offscreen.close()
    rows, columns = np.nonzero(pixels[..., 1] < 120)
    seen = camera.project(offscreen.drawing.points())[:, :2]
    assert [columns.min(), rows.min()] == pytest.approx(seen.min(axis=0), abs=2.5)
    assert [columns.max(), rows.max()] == pytest.approx(seen.max(axis=0), abs=2.5)
    point = np.array([90.0, 10, 40])
    x, y, _ = camera.project(point)
    hit = pick(offscreen.drawing, camera, x, y)
    assert camera.point_at(x, y, hit.nearness) == pytest.approx(point)
    assert camera.focused(hit.nearness).project(offscreen.drawing.points())[:, :2] == pytest.approx(seen)


def test_render_takes_the_flags_and_refuses_a_bad_section(tmp_path):
    (tmp_path / "walls.btlx").write_text(WALLS)
    words = ("render", tmp_path / "walls.btlx", "-o", tmp_path / "out.png", "--size", "64x64")
    done = run_kerfline(*words, "--isolate", "Module[1]", "--section", "x=1000,flip", "--perspective")
    assert done.returncode == 0 and "nothing to draw" in done.stderr
    assert "'w' is not x, y or z" in run_kerfline(*words, "--section", "w").stderr
