import math

import numpy as np
import pytest

from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Blank, Job, JobStep
from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.cam.moves import Moves
from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import translation
from kerfline.model.scene import Stroke
from kerfline.render.scene.subdivision import refined
from kerfline.render.simulation.timeline import Series, Timeline
from kerfline.render.simulation.tool import tool_bodies
from kerfline.render.simulation.trails import Trails

BOX = solids.to_mesh(solids.box((0, 0, 0), (30, 20, 10)))


@pytest.fixture
def dip():
    """Half a circle of radius 10 in the XZ plane at 1 mm/s, after a step without moves."""
    pen = MoveWriter((10, 0, 0), 60, 1000, 6000)
    pen.arc((-10, 0, 0), (0, 0, 0), 180, (0, 1, 0))
    steps = JobStep("a", "a", Moves.none()), JobStep("b", "b", pen.moves(), machine=translation((0, 0, 5)))
    return Timeline(Job("", (Blank("", BOX, placement=translation((100, 0, 0))),), steps))


def test_z_follows_an_arc_in_the_setups_coordinates(dip):
    assert dip.duration == pytest.approx(10 * math.pi)
    assert dip.step_at(0) == 1
    assert dip.place_at(5 * math.pi) == pytest.approx(0.5)
    assert dip.series(np.zeros(1))[2].at(5 * math.pi) == pytest.approx(-5, abs=0.03)


def test_the_paths_part_where_the_tool_is(dip):
    done, coming = Trails(dip).at(0.5)
    assert (done.stroke, coming.stroke) == (Stroke.FEED, Stroke.COMING_FEED)
    assert done.segments[-1, 1] == pytest.approx((100, 0, -10), abs=0.03)
    assert coming.segments[0, 0] == pytest.approx(done.segments[-1, 1])


def test_a_job_without_moves_has_a_timeline():
    timeline = Timeline(Job("", (), ()))
    assert timeline.time_at(timeline.place_at(1)) == 0
    assert [len(each.thinned(0, 1, 10)[0]) for each in timeline.series(np.zeros(0))] == [0] * 4


def test_a_million_moves_are_thinned_without_losing_a_peak():
    values = np.ones(1_000_000)
    values[[123_457, 765_431]] = 9, -4
    times, thinned = Series("", "", np.arange(1_000_001.0), values, values).thinned(0, 1e6, 500)
    assert len(times) <= 2002
    assert (thinned.max(), thinned.min()) == (9, -4)
    assert times[thinned.argmax()] == pytest.approx(123_457, abs=2100)


def test_a_ball_nose_is_drawn_along_its_axis():
    ball = Cutter("", "", 10, 20, 8, 50, 30, corner_radius=5)
    flutes, shank, holder, _ = tool_bodies(ball, np.array([1.0, 2, 3]), np.array([1.0, 0, 0]), "step")
    assert flutes.mesh.mass_properties()[0] == pytest.approx(math.pi * (25 * 15 + 2 / 3 * 125), rel=0.005)
    assert shank.mesh.bounds == pytest.approx(np.array([(-4, -4, 20), (4, 4, 50)]))
    assert holder.placements[0] @ (0, 0, 50, 1) == pytest.approx((51, 2, 3, 1))


def test_refining_keeps_the_shape_and_its_edges():
    fine = refined(BOX, 2)
    corners = fine.points[fine.triangles]
    assert np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max() <= 2
    assert fine.mass_properties()[0] == pytest.approx(6000)
    assert len(fine.edges) == 12
