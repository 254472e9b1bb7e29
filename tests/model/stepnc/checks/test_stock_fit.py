"""Features against their stock: 100 x 80 x 20, with its top at z = 0."""

import json
from math import pi

import numpy as np
import pytest

from kerfline import open_document
from kerfline.cli import main
from kerfline.model.scene import Stroke
from kerfline.model.stepnc.checks import stock_fit
from tests.model.stepnc.features.sweeps import (
    at,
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
from tests.programmes import solid
from tests.support import load

MISFITS = ("outside-stock", "buried", "breaks-through", "not-through", "not-checked")
OPEN, ROUND, THROUGH = end("OPEN"), end("RADIUSED"), new("THROUGH_BOTTOM_CONDITION")


def misfits(document):
    return [each.code for each in document.findings if each.code in MISFITS]


def groove(x, y, length, ends=(OPEN, OPEN), along=(1, 0, 0), z=0, width=10):
    return slot(line(length, along), square_u(width), ends, at(x, y, z))


def grid(base, rows, columns, pitch):
    steps = size(pitch), way(1, 0, 0), str(rows), str(columns), size(pitch), way(0, 1, 0)
    return feature("RECTANGULAR_PATTERN", at(10, 10), base, *steps, (), ())


@pytest.mark.parametrize(
    ("features", "found"),
    [
        ([groove(0, 40, 100)], []),
        ([groove(-30, 40, 300)], []),
        ([groove(-20, 10, 160, along=(3, 1, 0))], []),
        ([groove(0, 5.1, 100)], []),
        ([groove(-10, 40, 50, (OPEN, ROUND))], []),
        ([groove(0, 3, 120)], ["outside-stock"]),
        ([groove(0, 78, 100)], ["outside-stock"]),
        ([groove(0, 40, 100, width=90)], ["outside-stock"]),
        ([groove(20, 40, 78, (ROUND, ROUND))], ["outside-stock"]),
        ([groove(0, 40, 70)], ["not-through"]),
        ([groove(30, 40, 70)], ["not-through"]),
        ([groove(0, 40, 70), hole(30, place=at(70, 40))], []),
        ([groove(0, 40, 100, z=-5)], ["buried"]),
        ([hole(place=at(3, 40))], ["outside-stock"]),
        ([hole(place=at(5, 40))], []),
        ([hole(place=at(50, 40, 5))], []),
        ([hole(place=at(50, 40, -2))], ["buried"]),
        ([hole(place=at(50, 40, -2)), face(2)], []),
        ([hole(place=at(100, 40, -10, axis=(1, 0, 0)))], []),
        ([hole(place=at(100, 40, -3, axis=(1, 0, 0)))], ["outside-stock"]),
        ([hole(depth=20, place=at(50, 40))], ["breaks-through"]),
        ([hole(depth=19, bottom=new("CONICAL_HOLE_BOTTOM", 31, None), place=at(50, 40))], ["breaks-through"]),
        ([hole(depth=16, bottom=new("CONICAL_HOLE_BOTTOM", 31, None), place=at(50, 40))], []),
        ([hole(depth=25, bottom=THROUGH, place=at(50, 40))], []),
        ([hole(depth=15, bottom=THROUGH, place=at(50, 40))], ["not-through"]),
    ],
)
def test_what_is_told(features, found):
    assert misfits(machined(*features)) == found


def test_copies_beside_the_stock_are_counted():
    told = [each.message for each in machined(grid(hole(4), 2, 6, 25)).findings if each.code in MISFITS]
    assert len(told) == 1
    assert told[0].startswith("The feature lies outside the stock and removes nothing (4 of its 12 copies).")


@pytest.mark.parametrize(("depth", "found"), [(20, ["breaks-through"]), (19, [])])
def test_a_floor_that_the_inferred_stock_lacks(depth, found):
    text = machined(hole(depth=depth), hole(depth=20, bottom=THROUGH, place=at(30))).reading.text
    assert misfits(load(text.replace("$,#4,())", "$,$,())"))) == found


def test_the_picture_does_not_wait_for_the_checks(monkeypatch):
    checked = []
    monkeypatch.setattr(stock_fit, "check_fit", lambda cut, *_: checked.append(cut.feature.path))
    content = machined(hole(place=at(50, 40))).content
    assert content.scene().bodies
    assert checked == []
    content.findings()
    assert checked == ["#20"]


@pytest.mark.parametrize("command", ["check", "simulate"])
def test_the_commands_tell(command, tmp_path, capsys):
    (tmp_path / "part.stp").write_bytes(machined(hole(place=at(3, 40))).to_bytes())
    main([command, str(tmp_path / "part.stp"), "--json"])
    assert "outside-stock" in json.dumps(json.loads(capsys.readouterr().out))


@pytest.mark.parametrize("stated", [True, False])
def test_ten_thousand_holes_are_outlined_and_the_rest_is_cut(stated):
    text = machined(grid(hole(0.4), 100, 100, 0.6), hole(place=at(85, 40))).reading.text
    document = load(text if stated else text.replace("$,#4,())", "$,$,())"))
    scene = document.content.scene()
    (told,) = [each for each in document.findings if each.code == "not-drawn"]
    assert "10,000 copies" in told.message
    assert misfits(document) == []
    removed = scene.ghosts[0].mesh.facts()["volume"] - scene.bodies[0].mesh.facts()["volume"]
    assert removed == pytest.approx(200 * pi, rel=1e-3)
    for lines in (scene.lines, document.content.highlight("#20").lines):
        (outlines,) = [each for each in lines if each.stroke is Stroke.ALERT]
        ends = outlines.segments.reshape(10_000, -1, 3)
        centres = np.array([(10 + 0.6 * x, 10 + 0.6 * y, 0) for y in range(100) for x in range(100)])
        assert np.allclose(np.linalg.norm(ends - centres[:, np.newaxis], axis=2), 0.2, atol=0.021)
    assert "solid" not in document.content.node_facts("#20")


def test_a_hundred_holes_are_cut():
    assert solid(machined(grid(hole(2), 10, 10, 5)))["volume"] == pytest.approx(800 * pi, rel=1e-3)


def test_an_open_slot_finds_the_stock_without_naming_its_workpiece():
    path = new("LINEAR_PATH", None, None, way(1, 0, 0))
    document = machined(new("SLOT", "''", None, (), at(40, 30), plane(8), path, square_u(10), (OPEN, OPEN)))
    assert solid(document)["volume"] == pytest.approx(100 * 10 * 8)


def without_stock(*features):
    return load(machined(*features).reading.text.replace("$,#4,())", "$,$,())"))


def test_a_through_hole_that_ends_in_inferred_stock_is_blind_in_picture_and_toolpath():
    document = without_stock(hole(depth=12, bottom=THROUGH), hole(depth=20, place=at(30)))
    job = document.content.job()
    assert job.blanks[0].stock.bounds[:, 2] == pytest.approx([-20, 0])
    assert "not-through" in misfits(document)
    for part in (document.content.scene().bodies[0].mesh, job.blanks[0].part):
        assert part.facts()["volume"] == pytest.approx(60 * 30 * 20 - pi * 25 * (12 + 20), rel=1e-3)
    moves = job.steps[1].moves
    assert moves.ends[:, 2].min() == pytest.approx(-12 - job.steps[1].cutter.point_length)


@pytest.mark.parametrize(
    ("bottom", "depth", "drilled", "found"),
    [
        (THROUGH, 20, 15, ["not-through"]),
        (THROUGH, 20, 22, []),
        (None, 8, 21, ["breaks-through"]),
        (None, 8, 9, []),
    ],
)
def test_a_cutting_depth_that_disagrees_with_the_picture(bottom, depth, drilled, found):
    document = machined(hole(depth=depth, bottom=bottom, place=at(40, 30)))
    document.set("#11", {"cutting_depth": drilled})
    assert misfits(document) == found


def stock_of(document):
    return document.content.job().blanks[0].stock.bounds.ravel().tolist()


def test_a_shallower_through_hole_leaves_the_inferred_stock_as_it_is():
    document = without_stock(hole(depth=20, bottom=THROUGH), hole(depth=20, place=at(30)))
    text = document.reading.text
    before = stock_of(document)
    document.set("#20", {"depth": 12})
    assert document.reading.text != text
    assert stock_of(document) == stock_of(load(document.reading.text)) == before
    assert not document.content.edit_findings()


def test_the_nist_example_keeps_its_stock(samples):
    document = open_document(samples / "iso14649/nist_ex1.stp")
    document.set("#17", {"depth": 20})
    assert stock_of(document) == stock_of(load(document.reading.text)) == [0, 0, -30, 100, 120, 5]
    assert "not-through" in misfits(document)


def test_an_edit_that_moves_the_inferred_stock_is_told(tmp_path, capsys):
    document = without_stock(hole(depth=8))
    (path := tmp_path / "plate.stp").write_text(document.reading.text)
    document.set("#20", {"depth": 12})
    (moved,) = [each.message for each in document.findings if each.code == "stock-moved"]
    assert "Z -13 to -17" in moved
    assert main(["set", str(path), "#20", "depth=12", "-o", str(path)]) == 0
    assert moved in capsys.readouterr().err
    document.set_option("stock_box", moved.rpartition(" to ")[2].rstrip("."))
    assert stock_of(document) == document.content.scene().ghosts[0].mesh.bounds.ravel().tolist()
    assert stock_of(document) == [-15, -15, -13, 15, 15, 0]
    assert not [each for each in document.findings if each.code.startswith("stock-")]
