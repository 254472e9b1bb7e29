"""Level layers on sloped and curved floors, judged by the simulation."""

from dataclasses import replace

import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.milling.clearing import clear
from kerfline.model.cam.milling.plan import EntryKind, Lead, Plan
from kerfline.model.geometry.solids import Solid, box, cylinder, hull
from tests.model.cam.jobs import BLOCK, MILL, job, pen_at, step

ROOF = [(20, -2), (-2, -7), (42, -7), (-2, -10), (42, -10)]
VOLUMES = {
    "round slot": cylinder((-1, 20, -4), (61, 20, -4), 5.5) + box((-1, 14.5, -4), (61, 25.5, 1)),
    "incline": hull([(x, y, z) for y in (-1, 41) for x, z in ((-1, -6), (61, -1.3), (-1, 1), (61, 1))]),
    "roof": box((-1, -1, -9), (61, 41, 1)) - hull([(x, y, z) for x in (-2, 62) for y, z in ROOF]),
}


def departures(name, corner):
    volume, cutter, pen = VOLUMES[name], replace(MILL, corner_radius=corner), pen_at(0, 0)
    clear(volume, BLOCK, Solid(), cutter, Plan(approach=Lead(EntryKind.PLUNGE)), pen, 5)
    findings = simulate(job(step(pen, cutter), features=[volume]), 0.25).findings
    return {each.code for each in findings} - {"approximated"}


def test_a_ball_goes_down_to_the_bottom_of_a_slot_that_it_nearly_fills():
    assert departures("round slot", 5) == set()


@pytest.mark.parametrize("name", ["incline", "roof"])
def test_a_flat_end_runs_over_the_highest_edge_of_a_floor(name):
    assert departures(name, 0) == set()


@pytest.mark.parametrize("corner", [2, 5])
@pytest.mark.parametrize("name", ["incline", "roof"])
def test_a_round_end_spares_the_edges_at_a_floors_open_sides(name, corner):
    assert departures(name, corner) <= {"tool-mark"}
