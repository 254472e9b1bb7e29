"""A Ø10 mill runs along X at Y = 20, 3 mm deep through a 60 × 40 block, and on to X = 80."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Blank, Fixture, Job, JobStep, Setup
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import transformed
from kerfline.model.progress import no_progress
from kerfline.model.scene import ALERT, CAUTION
from kerfline.render.scene.batches import Drawing
from kerfline.render.simulation.playback import Playback
from kerfline.render.simulation.tool import tool_bodies

MILL = Cutter("Mill", "endmill", 10, 20, 10, 70, 30, stick_out=40)
MILL = replace(MILL, stated=MILL.stated | {"stick_out"})


def box(low, high):
    return solids.to_mesh(solids.box(low, high))


def shift(*offset):
    matrix = np.eye(4)
    matrix[:3, 3] = offset
    return matrix


BLOCK = Blank("block", box((0, 0, -10), (60, 40, 0)))
WALL = box((75, 0, -10), (100, 40, 5))


def played(setup=None, blanks=(BLOCK,), cutter=MILL, depth=3, **step):
    pen = MoveWriter((-10, 20, 2), feed=600, spindle=3000, rapid_rate=6000)
    pen.line((-10, 20, -depth))
    pen.line((80, 20, -depth))
    steps = (JobStep("step", "Groove", pen.moves(), cutter, **step),)
    job = Job("", blanks, steps, setups={None: setup or Setup()})
    return Playback(job, SimpleNamespace(located=lambda each: each), (), 0.5, None, no_progress)


def marked(playback, place, colour=ALERT):
    """The bounds, in the scene, of all that has the colour."""
    bodies = playback.stock_at(place, False, Drawing())[0].scene().bodies
    points = [transformed(each.placements[0], each.mesh.points) for each in bodies if each.colour == colour]
    return np.array([np.vstack(points).min(axis=0), np.vstack(points).max(axis=0)]) if points else None


@pytest.mark.parametrize(
    "surroundings",
    [
        {"setup": Setup(fixtures=(Fixture("Clamp", WALL),))},
        {"restricted": (("area", WALL),)},
        {
            "setup": Setup(fixtures=(Fixture("Clamp", box((175, 0, -10), (200, 40, 5))),)),
            "machine": shift(100, 0, 0),
        },
        {
            "blanks": (BLOCK, Blank("next", box((0, 0, -10), (25, 40, 5)), placement=shift(0, 500, 0))),
            "setup": Setup(placements={0: np.eye(4), 1: shift(75, 0, 0)}),
        },
    ],
    ids=["fixture", "restricted area", "fixture in a shifted setup", "neighbour"],
)
def test_what_is_hit_is_marked_from_the_first_touch_on(surroundings):
    playback = played(**surroundings)
    (finding,) = playback.verdict.errors
    place = playback.place_of(finding)
    assert place == approx(1 + 80 / 90, abs=0.6 / 90)
    assert marked(playback, place - 0.01) is None
    assert marked(playback, 2) == approx(np.array([(75, 15, -3), (85, 25, 5)]), abs=0.6)
    red = [[each.colour == ALERT for each in playback.tool_at(at).scene().bodies] for at in (1.5, place)]
    assert red == [[False] * 4, [True, False, False, False]]


def test_the_table_is_marked_where_the_tool_goes_into_it():
    playback = played(Setup(table=-10), depth=11)
    assert marked(playback, 2) == approx(np.array([(-15, 15, -10), (-5, 25, -10)]), abs=0.3)


def test_an_assumed_holder_leaves_an_amber_mark_and_no_red_one():
    cutter = replace(MILL, flute_length=4, stick_out=4, stated=frozenset({"length"}))
    playback = played(cutter=cutter, depth=6)
    assert marked(playback, 2) is None
    # The Ø30 holder comes down 10 mm before the block.
    half = np.sqrt(15**2 - 10**2)
    assert marked(playback, 2, CAUTION) == approx(np.array([(0, 20 - half, -2), (5, 20 + half, 0)]), abs=0.8)
    assert [each.colour == CAUTION for each in playback.tool_at(2).scene().bodies].count(True) == 1


def test_the_whole_tool_is_drawn_and_what_is_assumed_is_fainter():
    tip, axis = np.zeros(3), np.array([0.0, 0, 1])
    known = tool_bodies(MILL, tip, axis, "step", nose=80)
    assert [each.mesh.bounds[0].tolist() for each in known] == [
        [-5, -5, 0],
        [-5, -5, 20],
        [-15, -15, 40],
        [-40, -40, 70],
    ]
    assert known[2].mesh.bounds[1, 2] == 70
    assumed = tool_bodies(replace(MILL, stated=frozenset()), tip, axis, "step")
    assert assumed[2].opacity < known[2].opacity == 1
    assert assumed[3].opacity < known[3].opacity < 1
