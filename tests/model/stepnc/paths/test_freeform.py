"""Free-form operations: their passes against closed forms, and what they leave in the simulation."""

from math import sqrt

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.freeform.drop_cutter import Dropper
from kerfline.model.cam.moves import Motion
from kerfline.resources import examples
from tests.model.stepnc import shapes as s
from tests.model.stepnc.features import prisms as p
from tests.model.stepnc.paths.runs import codes_of

X, Y = p.direction(1, 0, 0), p.direction(0, 1, 0)
STRATEGIES = {
    "uv": ("UV", X, Y),
    "cc": ("PLANE_CC", Y),
    "cl": ("PLANE_CL", p.direction(1, 1, 0)),
    "line": ("LEADING_LINE", p.polyline((-40, -10, 0), (0, 0, 0), (40, -10, 0))),
}
LEVEL = s.region(s.slab(0, 100, -3, -3))


def moves_of(*arguments, **tool):
    return s.finished(*arguments, **tool).content.job().steps[0].moves


def strokes(moves):
    """The starts and ends of the long feed moves."""
    rows = (moves.kinds == Motion.FEED) & (np.linalg.norm((moves.ends - moves.starts)[:, :2], axis=1) > 50)
    return moves.starts[rows], moves.ends[rows]


def alarms(simulation):
    return [each.message for each in simulation.findings if each.severity != "note"]


@pytest.mark.parametrize("corner", [0, 1.5, 4])
def test_the_dropped_cutter_rests_on_the_highest_point_of_any_triangle(corner):
    random = np.random.default_rng(1)
    corners, places = random.uniform(-6, 6, (5, 3, 3)), random.uniform(-5, 5, (30, 2))
    shares = np.array([(a, b, 200 - a - b) for a in range(201) for b in range(201 - a)]) / 200
    cloud = (shares @ corners).reshape(-1, 3)
    for place, height in zip(places, Dropper(corners, 4, corner).heights(places), strict=True):
        distances = np.linalg.norm(cloud[:, :2] - place, axis=1)
        out = (distances[distances <= 4] - (4 - corner)).clip(min=0)
        needed = (cloud[distances <= 4, 2] - corner + np.sqrt(corner**2 - out**2)).max(initial=-1e30)
        assert needed - 1e-4 <= height <= needed + 0.3


@pytest.mark.parametrize("name", ["uv", "cc", "cl"])
@pytest.mark.parametrize(("surface", "centre", "distance"), [(s.dome(), -14, 16), (s.bowl(), 0, 11)])
def test_a_balls_centre_keeps_its_distance_from_a_spheres(name, surface, centre, distance):
    moves = moves_of(s.region(surface), s.strategy(*STRATEGIES[name], stepover=2))
    tips = np.vstack([moves.ends, (moves.starts + moves.ends) / 2])
    centres = tips - (50, 40, centre - 4)
    off = np.linalg.norm(centres, axis=1) - distance
    clear = off if centre else -off[centres[:, 2] < 0]
    assert clear.min() > -0.025
    assert np.mean(np.abs(clear) < 0.025) > 0.6


@pytest.mark.parametrize("kind", ["UV", "PLANE_CC", "PLANE_CL"])
def test_passes_on_a_slope_lie_as_far_apart_as_the_scallop_allows(kind):
    directions = (Y, X) if kind == "UV" else (X,)
    starts, _ = strokes(
        moves_of(s.region(s.slab(0, 100, -1, -19)), s.strategy(kind, *directions, scallop=0.1))
    )
    gaps = np.linalg.norm(np.diff(starts[:, [0, 2]], axis=0), axis=1)[1:-1]
    assert 4 - np.sqrt(16 - gaps**2 / 4) == pytest.approx(0.1, rel=1e-3)
    assert len(starts) == np.ceil(np.hypot(100, 18) / (2 * sqrt(0.79))) + 1


def test_contact_planes_hold_the_contact_and_location_planes_the_tool():
    trough = s.region(s.trough())
    located, touching = (
        strokes(moves_of(trough, s.strategy(kind, X, stepover=10)))[0] for kind in ("PLANE_CL", "PLANE_CC")
    )
    assert np.diff(located[:-1, 0]) == pytest.approx(10)
    slopes = 12 * (np.arange(0, 101, 10) - 50) / 2500
    assert touching[:, 0] == pytest.approx(np.arange(0, 101, 10) - 4 * slopes / np.hypot(1, slopes), abs=0.05)


@pytest.mark.parametrize(("cut", "heading"), [("CONVENTIONAL", 1), ("CLIMB", -1)])
@pytest.mark.parametrize(("mode", "second"), [("FORWARD", 1), ("ZIGZAG", -1)])
def test_the_modes_set_the_direction_of_each_pass(cut, heading, mode, second):
    starts, ends = strokes(moves_of(LEVEL, s.strategy("PLANE_CL", Y, mode=mode, cut=cut, stepover=5)))
    assert starts[:, 1] == pytest.approx(np.arange(0, 81, 5), abs=1e-3)
    assert np.sign(ends - starts)[:3, 0].tolist() == [heading, heading * second, heading]


def test_parameter_lines_start_and_step_as_their_directions_say():
    backwards = s.region(s.slab(100, 0, -3, -3))
    starts, ends = strokes(moves_of(backwards, s.strategy("UV", X, p.direction(0, -1, 0), stepover=8)))
    assert np.vstack([starts[0], ends[0], starts[1]]) == pytest.approx(
        np.array([(100, 80, -3), (0, 80, -3), (0, 72, -3)]), abs=1e-3
    )


def test_a_leading_line_without_a_stepover_is_the_only_pass():
    job = s.finished(LEVEL, s.strategy("LEADING_LINE", p.polyline((10, 20, 9), (90, 60, 9)))).content.job()
    assert np.vstack(strokes(job.steps[0].moves)) == pytest.approx(np.array([(10, 20, -3), (90, 60, -3)]))
    assert codes_of(job) == ["guessed"]


@pytest.mark.parametrize(("name", "corner"), [("uv", 4), ("cc", 1.5), ("cl", 0), ("line", 4), ("cl", 1.5)])
def test_a_walled_floor_is_cleared_without_a_gouge(name, corner):
    bottom = p.New("GENERAL_POCKET_BOTTOM_CONDITION", s.region(s.trough(15, 85, 15, 65)))
    feature = s.region(s.trough(15, 85, 15, 65)) if name == "uv" else p.pocket(p.BOX, bottom=bottom)
    job = s.finished(feature, s.strategy(*STRATEGIES[name], stepover=1.5), corner).content.job()
    simulation = simulate(job, 0.5)
    assert not {each.code for each in simulation.findings} & {"gouge", "rapid-in-stock", "no-toolpath"}
    assert 0.94 * 21_000 < simulation.total.removed_volume < 1.005 * 21_000


def test_a_cutter_that_reaches_nothing_is_an_error():
    assert "tool-too-large" in codes_of(s.finished(s.region(s.slab(40, 45, -6, -6)), None).content.job())


def test_the_mould_insert_is_class_6_and_runs_without_alarm():
    document = open_document(examples()["mould-insert"])
    assert (document.findings, document.content.facts()["conformance_class"]) == ([], 6)
    job = document.content.job()
    assert np.ptp(job.steps[-1].moves.end_axes[:, 0]) > 0.5
    assert alarms(simulate(job, 0.5)) == []
