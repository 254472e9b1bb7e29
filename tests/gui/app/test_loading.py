"""What the window does while a large file opens."""

import threading

import pytest
from PySide6.QtCore import Qt

from kerfline import cli
from kerfline.gui.app import application
from kerfline.gui.commands import files
from kerfline.model.btlx.content import BtlxContent
from kerfline.model.document import Document
from kerfline.render.scene import partial_scene
from tests.gui.driver import BEAM, LEFT
from tests.joists import joists

PARTS = 12
LONG_MS = 60_000


@pytest.fixture
def gate(user):
    """Holds a worker until the test sets it."""
    event = threading.Event()
    yield event
    event.set()


@pytest.fixture
def floor(tmp_path):
    path = tmp_path / "floor.btlx"
    path.write_text(joists(PARTS, 1))
    return path


def held_halfway(progress, gate):
    def report(done, total):
        progress(done, total)
        if done >= total // 2:
            gate.wait()

    return report


def bodies(user):
    return len(user.view.drawing.scene().bodies) if user.view else 0


def cancel(user):
    user.qtbot.waitUntil(user.window.activity.isVisible, timeout=LONG_MS)
    user.qtbot.mouseClick(user.window.activity.cancel, LEFT)


@pytest.fixture
def half_built(user, gate, floor, monkeypatch):
    scene = BtlxContent.scene
    monkeypatch.setattr(
        BtlxContent, "scene", lambda self, progress: scene(self, held_halfway(progress, gate))
    )
    monkeypatch.setattr(partial_scene, "FIRST_WAIT_S", 0)
    monkeypatch.setattr(partial_scene, "_SLOWING", 0)
    user.window.files.open(floor)
    user.qtbot.waitUntil(lambda: bodies(user) == PARTS // 2, timeout=LONG_MS)


@pytest.fixture
def unchecked(user, gate, floor, monkeypatch):
    findings = BtlxContent.findings
    monkeypatch.setattr(BtlxContent, "findings", lambda self: gate.wait() and findings(self))
    user.window.files.open(floor)
    user.qtbot.waitUntil(lambda: bodies(user) == PARTS, timeout=LONG_MS)


def test_the_solids_come_in_as_they_are_built_and_the_camera_follows(user, gate, half_built):
    assert user.view.notice == "Updating…"
    assert user.window.activity.jobs[0].steps == (PARTS // 2, PARTS)
    half = user.picture()
    gate.set()
    user.settle()
    assert (bodies(user), user.view.notice) == (PARTS, "")
    assert user.picture() != half
    seen = user.view.camera.project(user.view.drawing.points())[:, :2]
    assert ((seen > 0) & (seen < user.view.size().toTuple())).all()


def test_a_camera_that_was_moved_meanwhile_stays(user, gate, half_built):
    user.wheel(user.view, user.view.rect().center())
    camera = user.view.camera
    gate.set()
    user.settle()
    assert user.view.camera.scale == camera.scale


def test_the_tree_works_before_the_solids_are_built(user, half_built):
    tree = user.window.tree.tree
    row = tree.visualRect(tree.nodes.index_of("Part[9]"))
    user.qtbot.mouseClick(tree.viewport(), LEFT, pos=row.center())
    assert user.session.building
    assert user.session.selection == ("Part[9]",)
    assert "Joist 9" in user.window.properties.title.text()


def test_a_cancelled_picture_says_so_and_can_be_finished(user, gate, half_built):
    cancel(user)
    gate.set()
    user.settle()
    assert bodies(user) == PARTS // 2
    assert "out of date (cancelled)" in user.view.notice
    user.press(Qt.Key_F5, Qt.NoModifier)
    assert (bodies(user), user.view.notice) == (PARTS, "")


def test_the_picture_does_not_wait_for_the_findings(user, gate, unchecked):
    assert not user.session.building
    assert user.window.findings.windowTitle() == "Findings (checking…)"
    gate.set()
    user.settle()
    assert [each.code for each in user.session.findings] == ["not-placed"]


def test_a_picture_whose_check_was_cancelled_says_so(user, gate, unchecked):
    cancel(user)
    gate.set()
    assert "not checked (cancelled)" in user.view.notice
    assert user.window.findings.windowTitle() == "Findings (out of date)"
    user.press(Qt.Key_F5, Qt.NoModifier)
    assert (user.view.notice, user.window.findings.windowTitle()) == ("", "Findings (1)")


def test_reading_shows_its_progress_and_can_be_cancelled(user, gate, floor, monkeypatch):
    read = files.open_document
    monkeypatch.setattr(files, "open_document", lambda path, told: read(path, held_halfway(told, gate)))
    user.window.files.open(floor)
    job = user.window.activity.jobs[0]
    user.qtbot.waitUntil(lambda: job.steps[1] > 0, timeout=LONG_MS)
    cancel(user)
    gate.set()
    user.window.reader.wait()
    user.settle()
    assert user.view is None


def test_a_large_file_on_the_command_line_is_left_for_the_window_to_read(tmp_path, monkeypatch):
    small, large, handed = tmp_path / "small.btlx", tmp_path / "large.btlx", []
    small.write_text(BEAM)
    large.write_text(joists(1000, 2))
    monkeypatch.setattr(application, "run_window", lambda documents, *_: handed.extend(documents) or 0)
    assert cli.main([str(small), str(large)]) == 0
    assert isinstance(handed[0], Document)
    assert handed[1] == large
