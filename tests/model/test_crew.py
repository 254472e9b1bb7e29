"""Work that is shared with child processes."""

import os
import pickle
import sys
import time
from contextlib import closing

import numpy as np
import pytest

from kerfline.model import crew
from kerfline.model.btlx import component
from tests.timber import beam, processing


def square(item):
    """The caller is slow until a child has shown itself, so that one surely takes part."""
    number, caller, sign, fate = item
    if os.getpid() != caller:
        sign.touch()
        if fate == "dies":
            os._exit(1)
        time.sleep(60 if fate == "hangs" else 0)
    else:
        time.sleep(0.001 if sign.exists() else 0.1)
    return number**2, os.getpid()


@pytest.fixture
def children(monkeypatch):
    started, child = [], crew.Child
    monkeypatch.setattr(crew, "CORES", 2)
    monkeypatch.setattr(crew, "Child", lambda command: started.append(child(command)) or started[-1])
    return started


def squares(tmp_path, fate="works", count=300, seconds=0.02):
    items = [(number, os.getpid(), tmp_path / "sign", fate) for number in range(count)]
    return crew.shared_out(square, items, seconds)


@pytest.mark.parametrize(("fate", "workers"), [("works", 2), ("dies", 1), ("hangs", 1)])
def test_results_come_in_order_whatever_becomes_of_a_child(children, tmp_path, fate, workers):
    results, processes = zip(*squares(tmp_path, fate), strict=True)
    assert list(results) == [number**2 for number in range(300)]
    assert (tmp_path / "sign").exists()
    assert len(set(processes)) == workers


def test_a_child_that_cannot_start_costs_nothing(children, tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    (tmp_path / "sign").touch()
    assert [result for result, _ in squares(tmp_path, count=5, seconds=1)] == [0, 1, 4, 9, 16]


def test_little_work_starts_no_child(children, tmp_path):
    assert len(list(squares(tmp_path, count=3))) == 3
    assert not children


def test_children_end_when_the_caller_gives_up(children, tmp_path, qtbot):
    with closing(squares(tmp_path, "hangs")) as results:
        next(results)
    (child,) = children
    qtbot.waitUntil(lambda: not child.alive)


def test_a_part_from_another_process_is_the_same_part(monkeypatch):
    def in_a_child(work, items, seconds):
        child = crew.Child(crew.command_for(crew.__name__))
        sent.extend(items)
        child.send(pickle.dumps((work, items)))
        results = child.receive()
        child.stop()
        yield from results

    def built():
        document = beam(
            processing("Lap", Orientation="start", StartX=400, Length=200, Width=120, Depth=30),
            processing("Drilling", StartX=800, StartY=60, Diameter=20),
            processing("Drilling", StartX=5000, StartY=60, Diameter=20),
            processing("Marking", Orientation="start", StartX=100),
        )
        for _ in range(2):
            document.duplicate(["Part[1]"])
        document.edit([(f"Part[{number}]/Lap[1]", "Depth", 50) for number in (2, 3)])
        return document.content.scene(), document.findings, document.content.highlight("Part[2]/Lap[1]")

    alone, sent = built(), []
    monkeypatch.setattr(component, "_ALONE_SECONDS", 0)
    monkeypatch.setattr(component, "shared_out", in_a_child)
    scene, findings, highlight = built()
    assert len(sent) == 1, "equal parts are cut once"
    assert findings == alone[1]
    assert "misses-wood" in {finding.code for finding in findings}
    for ours, theirs in zip(scene.bodies, alone[0].bodies, strict=True):
        assert np.array_equal(ours.mesh.points, theirs.mesh.points)
        assert np.array_equal(ours.mesh.tags, theirs.mesh.tags)
    assert [each.owners for each in scene.lines] == [each.owners for each in alone[0].lines] != []
    assert highlight.bodies[0].mesh.mass_properties()[0] == pytest.approx(200 * 120 * 50)
