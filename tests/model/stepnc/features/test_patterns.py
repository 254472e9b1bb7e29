"""Compounds, patterns and the transitions between features."""

from math import asin, pi, sin, sqrt, tan

import numpy as np
import pytest

from kerfline.model.stepnc.features import occurrences
from tests.model.stepnc.features.sweeps import (
    at,
    boss,
    end,
    face,
    feature,
    hole,
    line,
    machined,
    new,
    plane,
    size,
    slot,
    square_u,
    way,
)
from tests.model.stepnc.features.test_sweeps import SPANDREL, doubts, holds
from tests.programmes import solid

PIN, PIN_VOLUME = hole(4), 32 * pi


def circle(base, count, step=90, moved=(), omitted=(), diameter=40, turn=0, place=None):
    return feature(
        "CIRCULAR_PATTERN", place or at(50, 40), base, step, str(count), moved, omitted, size(diameter), turn
    )


def grid(base, rows, columns, moved=(), omitted=()):
    steps = size(20), way(1, 0, 0), str(rows), str(columns), size(30), way(0, 1, 0)
    return feature("RECTANGULAR_PATTERN", at(20, 20), base, *steps, moved, omitted)


def transforms(nested):
    return np.array([transform for _, transform in occurrences(machined(nested).content.entities["#20"])])


@pytest.mark.parametrize(
    ("nested", "places"),
    [
        (circle(PIN, 3, omitted=[new("CIRCULAR_OMIT", "2")]), [(70, 40), (30, 40), (50, 20)]),
        (circle(PIN, 2, moved=[new("CIRCULAR_OFFSET", 90, "2")]), [(70, 40), (30, 40)]),
        (circle(hole(4, place=at(0, 10)), 2, diameter=None), [(50, 50), (40, 40)]),
        (
            grid(
                PIN,
                2,
                2,
                [new("RECTANGULAR_OFFSET", way(1, 0, 0), 5, "2", "2")],
                [new("RECTANGULAR_OMIT", "1", "2")],
            ),
            [(20, 20), (20, 50), (45, 50)],
        ),
        (
            feature("GENERAL_PATTERN", at(10, 10), hole(4, place=at(5)), [at(), at(20, ref=(0, 1, 0))]),
            [(15, 10), (30, 15)],
        ),
        (grid(circle(PIN, 2, 180, diameter=10, place=at()), 1, 2), [(25, 20), (15, 20), (45, 20), (35, 20)]),
    ],
)
def test_places(nested, places):
    assert transforms(nested)[:, :2, 3] == pytest.approx(np.array(places))
    holds(nested, PIN_VOLUME * len(places))
    (part,) = machined(nested).content.scene().bodies[:1]
    assert part.mesh.facts()["volume"] == pytest.approx(160_000 - PIN_VOLUME * len(places), abs=1)
    assert len({part.owners[tag] for tag in part.mesh.tags}) == 2


@pytest.mark.parametrize(("turn", "heading"), [(0, (1, 0)), (90, (0, 1))])
def test_members_turn_only_by_the_base_rotation(turn, heading):
    assert transforms(circle(PIN, 2, turn=turn))[1, :2, 0] == pytest.approx(heading)


def test_expansion_has_a_limit():
    document = machined(grid(grid(PIN, 50, 50), 50, 50))
    assert any("10,000 members" in each.message for each in document.content.findings())


def test_a_pattern_of_itself_is_reported():
    assert any("contains itself" in each.message for each in machined(grid("#20", 1, 2)).content.findings())


def test_counterbore_and_countersink():
    shank = hole(6, 8, place=at(z=-3))
    holds(feature("COUNTERBORE_HOLE", at(40, 30), [hole(12, 3), shank]), (108 + 72) * pi)
    sink = hole(12, 3, taper=new("ANGLE_TAPER", 45))
    holds(feature("COUNTERSUNK_HOLE", at(40, 30), [shank, sink]), (63 + 72) * pi)


BORE = hole(20, 10, place=at(40, 30))
GROOVE = slot(line(100), square_u(10), [end("OPEN")] * 2, at(0, 30))
FLARED = slot(line(100), square_u(10, (0, 30), (0, 30)), [end("OPEN")] * 2, at(0, 30), plane(10))
LENS = 2 * asin(sqrt(8) / 8)


@pytest.mark.parametrize(
    ("kind", "features", "values", "volume"),
    [
        ("CHAMFER", (face(), BORE), (45, size(3)), 4.5 * 2 * pi * 11),
        ("CHAMFER", (face(), GROOVE), (30, size(3)), 900 * tan(pi / 6)),
        ("CHAMFER", (GROOVE, face()), (30, size(3)), 900 * tan(pi / 6)),
        ("CHAMFER", (face(), FLARED), (30, size(3)), 900 * sin(2 * pi / 3)),
        ("EDGE_ROUND", (face(), GROOVE), (size(3), None, None), 1800 * SPANDREL),
        ("EDGE_ROUND", (face(), GROOVE), (size(4), size(2), None), 200 * (2 - 8 * (LENS - sin(LENS)))),
    ],
)
def test_transitions(kind, features, values, volume):
    document = machined(feature(kind, None, *features, *values), *features)
    assert doubts(document) == []
    assert solid(document)["volume"] == pytest.approx(volume, rel=0.003)
    assert solid(document)["bbox"][1][2] == pytest.approx(-2, abs=0.001)


def test_features_that_share_no_edge_are_reported():
    other = hole(4, place=at(80, 60))
    assert doubts(machined(feature("CHAMFER", None, BORE, other, 45, size(1)), BORE, other)) == ["not-drawn"]


def test_a_chamfer_round_the_top_of_a_boss():
    pin = boss(20, 8)
    holds(
        feature("CHAMFER", None, pin, face(8, [pin]), 45, size(3)), 81 * pi, rel=0.003, after=[face(8, [pin])]
    )


def test_a_member_of_two_compounds_counts_once_in_each():
    first, second = (feature("COMPOUND_FEATURE", at(x, 30), [PIN, hole(2)]) for x in (20, 60))
    holds(first, PIN_VOLUME, after=[second])
