"""What saw cuts free between them."""

from math import pi

import pytest
from pytest import approx

from tests.support import codes, load
from tests.timber import (
    BLANK,
    HEIGHT,
    LENGTH,
    WIDTH,
    beam,
    drawn_volume,
    part,
    processing,
    project,
    references,
    removed,
)

KERF = 6


def rip(side, tool, y, depth):
    values = {"StartY": y, "Inclination": 90, "DepthLimited": True, "Depth": depth}
    return processing("LongitudinalCut", side=side, attributes={"ToolPosition": tool}, **values)


def rebate(wide=40, deep=50, tools=("right", "left")):
    """At the edge between sides 1 and 2."""
    return rip(1, tools[0], wide, deep), rip(2, tools[1], HEIGHT - deep, wide)


def told(document):
    return [each.path for each in document.findings if "comes loose" in each.message]


def test_the_strip_of_a_rebate_drops_away_with_a_note():
    document = beam(*rebate())
    assert removed(document) == approx(40 * 50 * LENGTH)
    assert told(document) == ["Part[1]/LongitudinalCut[1]", "Part[1]/LongitudinalCut[2]"]
    assert "cut-apart" not in codes(document)
    assert set(document.content.scene().bodies[0].mesh.tags) == {0, 1, 2}


@pytest.mark.parametrize(
    "cuts",
    [
        rebate(tools=("center", "center")),
        rebate(tools=("left", "left")),
        rebate(WIDTH - 10, HEIGHT - 10),
    ],
    ids=["centred", "one blade on the other side", "the larger piece"],
)
def test_a_piece_that_is_not_plainly_waste_stays(cuts):
    document = beam(*cuts)
    assert ("cut-apart" in codes(document), told(document)) == (True, [])


def test_kerfs_that_do_not_meet_free_nothing():
    document = beam(rip(1, "right", 40, 20), rip(2, "left", HEIGHT - 50, 20))
    assert (removed(document), told(document)) == (approx(2 * 20 * KERF * LENGTH), [])


def test_holes_in_the_strip_and_beside_it():
    holes = (processing("Drilling", StartX=500, StartY=y, Depth=30, Diameter=10) for y in (15, 80))
    document = beam(*rebate(), *holes)
    assert removed(document) == approx(40 * 50 * LENGTH + pi * 25 * 30, abs=5)
    assert set(codes(document)) == {"guessed", "machine-default"}


def test_two_saw_cuts_take_a_corner_off():
    along = {"StartX": 100, "StartY": 40, "Angle": 0, "Length": 100, "Depth": HEIGHT}
    across = {"StartX": 100, "StartY": 0, "Angle": 90, "Length": 40, "Depth": HEIGHT}
    cuts = (processing("SawCut", attributes={"ToolPosition": "left"}, **each) for each in (along, across))
    assert removed(beam(*cuts)) == approx(100 * 40 * HEIGHT)


@pytest.mark.parametrize(("own", "waste"), [(2, 40 * 50), (1, 50 * KERF + (40 - KERF) * KERF)])
def test_a_composites_cuts_bring_no_strip_back_and_drop_none_untold(own, waste):
    lap = processing("Lap", side=3, Orientation="start", StartX=100, Length=100, Width=WIDTH, Depth=10)
    layer = part(lap, *rebate()[own:], kind="Layer", poses={2: ()}, after=references("PartRef", {1: ()}))
    document = load(project(part(*rebate()[:own]), layer))
    assert drawn_volume(document) == approx(BLANK - waste * LENGTH - 100 * WIDTH * 10)
