"""Work that is shared with child processes."""

import gc
import os
import pickle
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

import kerfline
from kerfline.model.btlx.assembly import component
from kerfline.model.btlx.solids.cuts import CutBuilder
from kerfline.model.errors import Cancelled
from kerfline.runtime import process_pool
from kerfline.runtime.gc_pause import gc_paused
from tests.support import ROOT, each_sample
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
    started, child = [], process_pool.ChildProcess
    monkeypatch.setattr(process_pool, "CORES", 2)
    monkeypatch.setattr(
        process_pool, "ChildProcess", lambda command: started.append(child(command)) or started[-1]
    )
    return started


def squares(tmp_path, fate="works", count=300, seconds=0.02):
    items = [(number, os.getpid(), tmp_path / "sign", fate) for number in range(count)]
    return process_pool.parallel_map(square, items, seconds)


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


def test_a_caller_that_works_ahead_of_a_hung_child_can_give_up(children, tmp_path):
    def cancel():
        if (tmp_path / "sign").exists():
            raise Cancelled

    items = [(number, os.getpid(), tmp_path / "sign", "hangs") for number in range(300)]
    with pytest.raises(Cancelled):
        list(process_pool.parallel_map(square, items, 0.02, cancel))
    assert not children[0].alive


@pytest.mark.filterwarnings("error")
def test_work_that_does_not_pickle_is_done_by_the_caller(children):
    assert list(process_pool.parallel_map(lambda number: -number, range(5), 1)) == [0, -1, -2, -3, -4]
    assert not children[0].alive


def test_no_thread_to_feed_a_child_costs_nothing(children, monkeypatch):
    def refuse(thread):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(process_pool.threading.Thread, "start", refuse)
    assert list(process_pool.parallel_map(abs, [-1, -2, -3], 1)) == [1, 2, 3]
    assert not children[0].alive


def in_a_child(work, items):
    child = process_pool.ChildProcess(process_pool.command_for(process_pool.__name__))
    try:
        child.send(pickle.dumps((work, items)))
        return child.receive()
    finally:
        child.stop()


def own_file(_):
    return kerfline.__file__


def test_a_child_runs_this_very_package_whatever_is_on_the_path(monkeypatch, tmp_path):
    (tmp_path / "kerfline").mkdir()
    (tmp_path / "kerfline/__init__.py").touch()
    others = [each for each in sys.path if Path(each).resolve() != ROOT]
    monkeypatch.setattr(sys, "path", ["", tmp_path / "a path object", str(tmp_path), *others])
    assert in_a_child(own_file, [0]) == [kerfline.__file__]


@pytest.mark.skipif(sys.platform == "win32", reason="an orphan keeps its parent's id there")
def test_a_busy_child_ends_with_a_parent_that_is_killed():
    script = """
import os, pickle, subprocess, time
from kerfline.runtime import process_pool
subprocess.DEVNULL = None  # The child holds our standard error open for as long as it lives.
child = process_pool.ChildProcess(process_pool.command_for(process_pool.__name__))
for items in ([], [30]):
    child.send(pickle.dumps((time.sleep, items)))
child.receive()
os._exit(0)
"""
    ended = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, timeout=20)
    assert (ended.returncode, ended.stderr) == (0, b"")


def test_the_collector_stays_on_if_another_thread_ends_its_pause_meanwhile(monkeypatch):
    gc.disable()
    monkeypatch.setattr(gc, "isenabled", lambda: bool(gc.enable()))
    with gc_paused():
        pass
    monkeypatch.undo()
    collecting = gc.isenabled()
    gc.enable()
    assert collecting


def test_a_part_that_was_interrupted_is_not_cut_twice(monkeypatch):
    def interrupt(cutting, *arguments):
        if cutting.cuts:
            raise KeyboardInterrupt
        add(cutting, *arguments)

    holes = (processing("Drilling", StartX=x, StartY=60) for x in (100, 200))
    cutting, add = beam(*holes).content.components["Part[1]"].cutting(), CutBuilder._add
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(CutBuilder, "_add", interrupt)
        cutting.run()
    assert [cut.path for cut in cutting.run().cuts] == ["/Drilling[1]", "/Drilling[2]"]


def assert_cut_alike(*paths):
    documents = map(kerfline.open_document, paths)
    parts = [each for document in documents for each in document.content.components.values()]
    parts = [each for each in parts if each.node.kind == "Part" and each.workpiece]
    outcomes = in_a_child(component.outcome_of, [each.cutting() for each in parts])
    assert outcomes
    for ours, theirs in zip((each.workpiece for each in parts), outcomes, strict=True):
        assert (ours.findings, ours.carving.owners) == (theirs.findings, theirs.carving.owners)
        for name in ("points", "triangles", "tags"):
            assert np.array_equal(getattr(ours.carving.mesh, name), getattr(theirs.carving.mesh, name))
        for (path, mark), (other_path, other) in zip(ours.marks, theirs.marks, strict=True):
            assert (path, mark.stroke) == (other_path, other.stroke)
            assert np.array_equal(mark.segments, other.segments)


def test_a_child_cuts_every_processing_alike():
    assert_cut_alike(*sorted((ROOT / "docs/gallery/btlx").glob("*.btlx")))


@each_sample("btlx/cadwork22_wall.btlx")
def test_a_child_cuts_an_exported_wall_alike(sample):
    assert_cut_alike(sample)


def test_a_part_from_another_process_is_the_same_part(monkeypatch):
    def all_in_children(work, items, *_):
        sent.extend(items)
        yield from in_a_child(work, items)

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
    monkeypatch.setattr(component, "parallel_map", all_in_children)
    scene, findings, highlight = built()
    assert len(sent) == 1, "equal parts are cut once"
    assert findings == alone[1]
    assert "misses-wood" in {finding.code for finding in findings}
    for ours, theirs in zip(scene.bodies, alone[0].bodies, strict=True):
        assert np.array_equal(ours.mesh.points, theirs.mesh.points)
        assert np.array_equal(ours.mesh.tags, theirs.mesh.tags)
    assert [each.owners for each in scene.lines] == [each.owners for each in alone[0].lines] != []
    assert highlight.bodies[0].mesh.mass_properties()[0] == pytest.approx(200 * 120 * 50)
