import math
from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.job import Job, JobStep
from kerfline.model.cam.moves import Moves
from kerfline.model.cam.stock import Stock
from kerfline.model.errors import Cancelled
from kerfline.model.geometry.transforms import rotation, translation
from tests.model.cam.jobs import DRILL, MILL, job, pen_at, slot, step, stroke

WHOLE = 60 * 40 * 20


def layers(*depths):
    return job(*(step(slot(depth), path=f"#{number}") for number, depth in enumerate(depths)))


def volume_at(simulation, move, share=1.0, blank=0):
    return simulation.state_at(move, share)[blank].mass_properties()[0]


@pytest.fixture
def chords_cut(monkeypatch):
    counts, cut = [], Stock.cut

    def counting(stock, cutter, segments, *rest, **named):
        counts.append(len(segments))
        return cut(stock, cutter, segments, *rest, **named)

    monkeypatch.setattr(Stock, "cut", counting)
    return counts


def test_figures_by_move_step_and_tool():
    drilling = stroke((30, 5, -30))
    drilling.dwell(2)
    stop = JobStep("#3", "stop", Moves.none(), stop="program")
    run = simulate(job(step(slot(2)), stop, step(drilling, DRILL), step(slot(5))), 0.2)
    assert run.steps.tolist() == [0, 0, 0, 2, 2, 2, 3, 3, 3]
    assert run.removed == pytest.approx([0, 1200, 0, math.pi * 16 * 20, 0, 0, 0, 1800, 0], rel=0.005)
    assert run.by_step[2].time_s == pytest.approx(4 + 0.4 + 2)
    assert run.by_tool[MILL].feed_length == pytest.approx(12 + 15 + 160)
    assert run.by_tool[MILL].rapid_length == pytest.approx(12 + 15)
    assert run.times[-1] == pytest.approx(run.total.time_s) == pytest.approx(18.7 + 0.27 + 6.4)


def test_scrubbing_both_ways_gives_the_stock_of_that_moment():
    run = simulate(layers(2, 4, 6), 0.5)
    half_way = 30 * 10 + math.pi * 25 / 2
    moments = [(8, 1, 3600), (1, 0.5, 2 * half_way), (7, 0.5, 2400 + 2 * half_way), (7, 0, 2400), (0, 0, 0)]
    for move, share, taken in moments + moments[::-1]:
        assert WHOLE - volume_at(run, move, share) == pytest.approx(taken, rel=0.01, abs=1e-6)


def test_scrubbing_back_does_not_replay_from_the_start(chords_cut):
    run = simulate(layers(*np.linspace(0.1, 10, 60)), 0.5)
    for move in (170, 100, 40):
        chords_cut.clear()
        run.state_at(move, 0.5)
        assert 0 < sum(chords_cut) < len(run) / 10


def test_an_edit_recomputes_only_what_follows_it(chords_cut):
    before = simulate(layers(2, 4, 6, 8), 0.5)
    chords_cut.clear()
    after = simulate(layers(2, 4, 6, 9), 0.5, before)
    assert sum(chords_cut) == 3
    assert after.removed == pytest.approx(simulate(layers(2, 4, 6, 9), 0.5).removed)
    assert WHOLE - volume_at(before, 11) == pytest.approx(4800, rel=0.01)
    shorter = simulate(layers(2, 3), 0.5, after)
    assert WHOLE - volume_at(shorter, 5) == pytest.approx(1800, rel=0.01)


def test_a_changed_feed_changes_the_time_and_cuts_nothing_again(chords_cut):
    first = step(slot())
    before = simulate(job(first), 0.5)
    chords_cut.clear()
    after = simulate(
        job(replace(first, moves=replace(first.moves, feeds=first.moves.feeds * 2))), 0.5, before
    )
    assert not chords_cut
    assert after.total.time_s == pytest.approx(before.total.time_s / 2)


def test_another_tool_or_resolution_takes_nothing_over():
    before = simulate(job(step(slot())), 0.5)
    thin = simulate(job(step(slot(), replace(MILL, diameter=6, shank_diameter=6))), 0.5, before)
    assert thin.total.removed_volume == pytest.approx(1800, rel=0.01)
    assert simulate(job(step(slot())), 0.25, before).resolution == 0.25


def test_two_blanks_and_a_setup_that_turns_one_over():
    over = translation((0, 40, -20)) @ rotation((1, 0, 0), 180)
    first = step(slot())
    steps = first, replace(first, blank=1), replace(first, moves=first.moves.placed(over), machine=over)
    run = simulate(Job("job", job().blanks * 2, steps), 0.5)
    assert [WHOLE - volume_at(run, 8, blank=blank) for blank in (0, 1)] == pytest.approx(
        [6000, 3000], rel=0.01
    )
    assert volume_at(run, 2, blank=1) == pytest.approx(WHOLE)


def test_progress_rises_and_may_cancel():
    told = []
    simulate(layers(2, 4), 0.5, progress=lambda done, total: told.append(done / total))
    assert told == sorted(told)
    assert told[0] < told[-1] <= 1

    def cancel(done, total):
        raise Cancelled

    with pytest.raises(Cancelled):
        simulate(layers(2), 0.5, progress=cancel)


def test_a_job_without_moves_shows_its_stock():
    run = simulate(job(step(pen_at(0, 0))), 0.5)
    assert (run.total.moves, run.findings) == (0, [])
    assert volume_at(run, 0) == pytest.approx(WHOLE)


def test_a_tool_with_no_shape_costs_its_step_alone():
    run = simulate(job(step(slot(9), replace(MILL, taper_angle=90)), step(slot(), path="#2")), 0.5)
    assert "not-simulated" in [each.code for each in run.findings]
    assert run.total.removed_volume == pytest.approx(3000, rel=0.01)


@pytest.mark.parametrize(("diameter", "told"), [(0.5, True), (4, False)])
def test_a_tool_that_fits_between_the_surfaces_points_is_reported(diameter, told):
    drill = replace(DRILL, diameter=diameter, shank_diameter=diameter)
    run = simulate(job(step(stroke((30, 5, -5)), drill)), 1.0)
    assert any("known only every 1 mm" in each.message for each in run.findings) == told
