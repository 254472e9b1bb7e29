import struct
import sys
from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.geometry.solids import box, carve, cylinder, to_mesh
from kerfline.model.scene import Body, Lines, Scene, Stroke
from kerfline.render.picking.hit_test import pick
from kerfline.render.scene.batches import prepare
from kerfline.render.scene.camera import VIEWS, Camera
from kerfline.render.scene.gpu_mesh import corner_normals
from kerfline.render.scene.offscreen import OffscreenRenderer
from kerfline.resources import examples
from tests.support import ROOT, run_kerfline

SLOT = box((40, -1, 20), (60, 61, 41))
BLOCK = Body(carve(box((0, 0, 0), (100, 60, 40)), [SLOT])[1], ("block", "slot"))


def at(*offsets):
    placements = np.tile(np.eye(4), (len(offsets), 1, 1))
    placements[:, :3, 3] = offsets
    return placements


def line(z, stroke=Stroke.FEED):
    return Lines(np.array([[[5.0, 30, z], [35, 30, z]]]), stroke, ("line",))


def looking_at(scene, view="iso"):
    drawing = prepare(scene)
    return drawing, Camera(400, 300).turned(*VIEWS[view]).fitted(drawing.points())


def picked(scene, point):
    drawing, camera = looking_at(scene, "top")
    hit = pick(drawing, camera, *camera.project(np.array(point, float))[:2])
    return hit and hit.path


@pytest.fixture(scope="module")
def draw():
    offscreen = OffscreenRenderer()

    def draw(scene, highlight=None):
        offscreen.drawing, camera = looking_at(scene)
        offscreen.highlight = prepare(highlight or Scene())
        return offscreen.picture(camera).astype(int), camera

    yield draw
    offscreen.close()


def colour(picture, point):
    x, y, _ = picture[1].project(np.array(point, float))
    return picture[0][int(y), int(x)]


def test_the_faces_of_a_box_differ(draw):
    picture = draw(Scene((BLOCK,)))
    top, front, right = (colour(picture, point)[0] for point in ((20, 30, 40), (20, 0, 20), (100, 30, 20)))
    assert top - 15 > front > right + 15


def test_a_body_far_from_the_origin_looks_the_same(draw):
    near, far = (draw(Scene((replace(BLOCK, placements=at(offset)),)))[0] for offset in (0.0, 5e9 + 0.3))
    assert (np.abs(near - far) > 30).mean() < 0.001


def test_a_mirrored_body_is_lit_from_outside(draw):
    mirror = at((100, 0, 0)) @ np.diag([-1.0, 1, 1, 1])
    plain, mirrored = draw(Scene((BLOCK,))), draw(Scene((replace(BLOCK, placements=mirror),)))
    assert colour(plain, (20, 0, 20)) == pytest.approx(colour(mirrored, (20, 0, 20)), abs=2)


def test_a_highlight_shows_through_the_material(draw):
    inside = Scene((Body(to_mesh(box((10, 10, 10), (30, 30, 30))), ("core",)),))
    red, _, blue = colour(draw(Scene((BLOCK,)), inside), (20, 20, 20))
    assert blue > red + 50


@pytest.mark.parametrize(("stroke", "channel"), [(Stroke.FEED, 1), (Stroke.RAPID, 2)])
def test_a_line_on_a_face_is_drawn_whole_in_its_colour(draw, stroke, channel):
    picture = draw(Scene((BLOCK,), (line(40, stroke),)))
    assert {colour(picture, (x, 30, 40)).argmax() for x in range(6, 35)} == {channel}


def test_picking_finds_cuts_instances_and_visible_lines_but_no_ghosts():
    ghost = Body(to_mesh(box((0, 0, 50), (100, 60, 60))), ("ghost",), opacity=0.3)
    bodies = (replace(BLOCK, placements=at((0, 0, 0), (0, 100, 0))), ghost)
    assert picked(Scene(bodies), (50, 130, 0)) == "slot"
    assert picked(Scene(bodies), (50, 80, 0)) is None
    assert picked(Scene(bodies, (line(40),)), (20, 30, 0)) == "line"
    assert picked(Scene(bodies, (line(10),)), (20, 30, 0)) == "block"


def test_an_edit_rebuilds_one_batch():
    bodies = [replace(BLOCK, placements=at((0, 70 * row, 0))) for row in range(1000)]
    before = prepare(Scene(tuple(bodies)))
    bodies[500] = replace(bodies[500])
    after = prepare(Scene(tuple(bodies)), before)
    assert len(set(after.batches) - set(before.batches)) == 1 < len(after.batches)
    assert {body for batch in after.batches for body in batch.bodies} == set(bodies)


def test_a_cylinder_is_smooth_round_its_side_and_flat_at_its_ends():
    mesh = to_mesh(cylinder((0, 0, 0), (0, 0, 30), 10))
    faces, radial = np.repeat(mesh.normals, 3, axis=0), mesh.points[mesh.triangles.ravel()] * (0.1, 0.1, 0)
    assert corner_normals(mesh) == pytest.approx(
        np.where(np.abs(faces[:, 2:]) > 0.5, faces, radial), abs=0.03
    )


def test_render_writes_a_picture_without_a_display(tmp_path):
    result = run_kerfline("render", examples()["timber-frame"], "-o", tmp_path / "a.png", "--size", "320x200")
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")
    assert struct.unpack(">II", (tmp_path / "a.png").read_bytes()[16:24]) == (320, 200)


@pytest.mark.parametrize(
    ("example", "words", "cause"),
    [
        ("timber-frame", ["--size", "0x5"], "WxH"),
        ("timber-frame", ["--select", "X"], "no node"),
        ("tool-header", [], "print"),
    ],
)
def test_render_refuses_in_one_line(tmp_path, example, words, cause):
    result = run_kerfline("render", examples()[example], "-o", tmp_path / "a.png", *words)
    assert (result.returncode, result.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
    assert cause in result.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="the fault is brought about through Mesa")
def test_render_refuses_an_opengl_that_is_too_old(tmp_path):
    words = ("render", examples()["timber-frame"], "-o", tmp_path / "a.png")
    result = run_kerfline(*words, MESA_GL_VERSION_OVERRIDE="2.1", LIBGL_ALWAYS_SOFTWARE="1")
    assert (result.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "no usable OpenGL" in result.stderr


@pytest.mark.parametrize(
    ("extra", "incomplete"),
    [("", False), ("<Procesings/>", True), ("<Processings><Burn/></Processings>", True)],
)
def test_render_calls_a_picture_incomplete_only_if_something_is_left_out(tmp_path, extra, incomplete):
    text = (ROOT / "tests/cases/timber/overlap_not_incomplete.btlx").read_text()
    (path := tmp_path / "a.btlx").write_text(text.replace("</Part>", f"{extra}</Part>", 1))
    result = run_kerfline("render", path, "-o", tmp_path / "a.png", "--size", "64x64")
    assert (result.returncode, "incomplete" in result.stderr) == (0, incomplete)
    assert "warning" in result.stderr
