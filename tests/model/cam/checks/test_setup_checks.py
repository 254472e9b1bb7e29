"""Holder and spindle nose, the things beside the stock, and a tap's way. Each has a hit and a near miss."""

from dataclasses import replace

import numpy as np
import pytest

from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.cam.cutter import Cutter
from kerfline.model.cam.job import Fixture, Machine, Setup, Thread
from kerfline.model.geometry import solids
from kerfline.model.geometry.transforms import translation
from tests.model.cam.jobs import DRILL, MILL, job, pen_at, slot, step, stroke

SIZES = frozenset({"flute_length", "shank_diameter", "length"})
CHUCKED = replace(MILL, length=70, stick_out=25, stated=MILL.stated | {"stick_out"})
TAP = Cutter("M10", "tap", 10, 30, 7, 70, 30)


def run(*steps, setup=None, machine=None, blanks=1):
    alone = job(*steps)
    setups = {None: setup} if setup else {}
    return simulate(
        replace(alone, blanks=alone.blanks * blanks, setups=setups, machine=machine or Machine()), 0.25
    )


def alarms(simulation):
    return [(each.severity, each.code) for each in simulation.findings if each.severity != "note"]


def clamp(y, top):
    return Setup(fixtures=(Fixture("Clamp", solids.to_mesh(solids.box((20, y, 0), (40, y + 20, top)))),))


# The slot runs along y = 20 with its tip at -5: flutes up to 10, the holder from 20, the nose from 65.
@pytest.mark.parametrize(
    ("y", "top", "hit"),
    [
        (24.9, 5, ("error", "cutter")),
        (25.1, 19.9, None),
        (34.9, 20.2, ("error", "holder")),
        (35.1, 64.9, None),
        (49.8, 65.2, ("error", "spindle nose")),
        (50.2, 65.2, ("warning", "spindle nose")),
        (70.2, 90, None),
    ],
)
def test_each_part_of_the_tool_against_a_clamp(y, top, hit):
    contacts = run(step(slot(), CHUCKED), setup=clamp(y, top)).contacts
    assert [(each.finding.severity, each.part) for each in contacts] == ([hit] if hit else [])


def test_a_contact_lies_where_the_tool_first_touches():
    (contact,) = run(step(slot(), CHUCKED), setup=clamp(23, 5)).contacts
    first = 20 - np.sqrt(5**2 - 3**2)  # The circle meets the clamp's corner.
    assert contact.start == pytest.approx([first, 20, -5], abs=0.5)
    assert (contact.finding.move, contact.share) == (1, pytest.approx((first + 10) / 80, abs=0.01))
    assert contact.touches(np.array([(30.0, 23, 2), (30, 27, 2)]), 0.5).tolist() == [True, False]


@pytest.mark.parametrize(("nose", "expected"), [(80, [("error", "collision")]), (69, [])])
def test_the_machines_own_nose_counts(nose, expected):
    assert alarms(run(step(slot(), CHUCKED), setup=clamp(55, 80), machine=Machine(nose))) == expected


@pytest.mark.parametrize(("top", "told"), [(9.9, []), (15, ["note"]), (20.2, ["warning"])])
def test_an_assumed_holder_is_a_warning_where_it_hits_and_a_doubt_where_another_might(top, told):
    found = run(step(slot(), replace(CHUCKED, stated=SIZES)), setup=clamp(30, top)).findings
    assert [each.severity for each in found if "Clamp" in each.message] == told
    assert all(f"{int(top + 5) + 1} mm" in each.message for each in found if "Clamp" in each.message)


@pytest.mark.parametrize(("table", "expected"), [(-22.9, [("error", "collision")]), (-23.1, [])])
def test_a_drill_through_to_the_table(table, expected):
    assert alarms(run(step(stroke((30, 20, -23)), DRILL), setup=Setup(table=table))) == expected


def test_without_a_table_the_room_under_the_stock_is_told():
    (told,) = [
        each for each in run(step(stroke((30, 20, -23)), DRILL)).findings if each.code == "below-stock"
    ]
    assert "3 mm below" in told.message


@pytest.mark.parametrize(("depth", "expected"), [(28.9, []), (29.1, [("warning", "below-stock")])])
def test_an_overcut_far_beyond_the_drills_point_is_a_doubt(depth, expected):
    assert alarms(run(step(stroke((30, 20, -depth)), DRILL))) == expected


@pytest.mark.parametrize("slotted_first", [False, True])
def test_a_neighbour_is_met_as_it_stands_then(slotted_first):
    beside = translation((72, 0, 0))
    own, other = step(slot()), step(slot(), path="#2", blank=1, machine=beside)
    other = replace(other, moves=stroke((70, 20, -5), (-1, 20, -5)).moves())
    steps = (other, own) if slotted_first else (own, other)
    found = run(*steps, setup=Setup(placements={0: np.eye(4), 1: beside}), blanks=2)
    assert alarms(found) == ([] if slotted_first else [("error", "collision")])


def test_workpieces_with_no_places_are_said_to_be_unchecked():
    assert alarms(run(step(slot()), step(slot(), path="#2", blank=1), blanks=2)) == [
        ("warning", "not-checked")
    ]


@pytest.mark.parametrize(("depth", "expected"), [(20.5, [("warning", "loose-piece")]), (19, [])])
def test_a_slot_that_cuts_the_stock_in_two(depth, expected):
    assert alarms(run(step(slot(10)), step(slot(depth), replace(MILL, flute_length=30)))) == expected


@pytest.mark.parametrize(("diameter", "expected"), [(6, [("warning", "heavy-cut")]), (8, [])])
def test_a_slot_too_deep_for_one_pass(diameter, expected):
    slim = replace(MILL, diameter=diameter, shank_diameter=diameter)
    assert alarms(run(step(stroke((-3, 20, -15), (63, 20, -15)), slim))) == expected


@pytest.mark.parametrize(
    ("machine", "fails"),
    [
        (Machine(max_rpm=2999), True),
        (Machine(max_feed=599), True),
        (Machine(travel=(79, 10, 20)), True),
        (Machine(None, 3000, 600, (80, 10, 20)), False),
    ],
)
def test_the_machines_limits(machine, fails):
    assert alarms(run(step(slot()), machine=machine)) == [("error", "machine-limit")] * fails


def tapped(feed=600, dwell=0, out=-400, rapid=False, **more):
    pen = pen_at(30, 20)
    pen.feed, pen.spindle = feed, 400
    pen.line((30, 20, -8))
    pen.dwell(dwell)
    pen.spindle = out
    (pen.rapid if rapid else pen.line)((30, 20, 10))
    hole = step(stroke((30, 20, -16)), replace(DRILL, diameter=8.5, shank_diameter=8.5))
    return alarms(run(hole, step(pen, TAP, "#2", thread=Thread(10, 1.5, "right"), **more)))


@pytest.mark.parametrize("fault", [{"feed": 570}, {"dwell": 0.5}, {"out": 400}, {"out": 0}, {"rapid": True}])
def test_a_tap_that_does_not_follow_its_thread(fault):
    assert tapped(**fault) == [("error", "tap-not-synchronised")]


def test_a_tap_that_follows_its_thread_or_floats():
    assert tapped() == tapped(feed=570, floating_tap=True) == []
