"""The verdict and the collisions, as the window shows them."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt

from kerfline.model.cam.job import Fixture, Setup
from kerfline.model.finding import error, warning
from kerfline.model.geometry import solids
from kerfline.model.stepnc.content import ProgrammeContent
from tests.gui.driver import LEFT
from tests.gui.simulation.test_simulation import bench  # noqa: F401

pytestmark = pytest.mark.usefixtures("bench")


@pytest.fixture
def grooves(request):
    return request.getfixturevalue("bench")


def rows(dock):
    return [dock.reasons.item(row).text() for row in range(dock.reasons.count())]


def change_job(grooves, **changes):
    plain = grooves.job
    grooves.job = lambda content, progress: replace(plain(content, progress), **changes)


def is_red(colour):
    return colour.red() > 2.5 * max(colour.green(), colour.blue())


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_each_verdict_has_its_word_and_colour(user, grooves, monkeypatch, theme):
    before = user.window.settings.theme
    user.window.set_theme(theme)
    banner = grooves.dock.banner
    for word, hue, findings in (
        ("PASS", 140, []),
        ("UNVERIFIED", 45, [warning("guessed", "The depth is a guess.")]),
        ("FAIL", 0, [error("no-speed", "The technology gives no speed.")]),
    ):
        monkeypatch.setattr(ProgrammeContent, "findings", lambda _, findings=findings: findings)
        grooves.click("leave")
        grooves.run()
        assert banner.word.text() == word
        assert banner.grab().toImage().pixelColor(banner.width() - 8, 8).hue() == pytest.approx(hue, abs=10)
        assert rows(grooves.dock)[1 : 1 + len(findings)] == [each.message for each in findings]
        assert {"Checked", "Assumed", "Never checked"} <= set(rows(grooves.dock))
    user.window.set_theme(before)


def test_no_pass_outlives_an_edit_a_cancel_or_a_failure(user, grooves):
    dock, document = grooves.dock, user.session.document
    grooves.run()
    assert dock.banner.word.text() == "PASS"
    grooves.gate.clear()
    document.set_option("rapid_rate", 5000)
    assert (dock.banner.word.text(), rows(dock)) == ("No verdict", [])
    user.qtbot.waitUntil(user.window.activity.isVisible, timeout=30_000)
    user.qtbot.mouseClick(user.window.activity.cancel, LEFT)
    grooves.gate.set()
    user.settle()
    assert "No verdict: Not simulated: cancelled" in dock.banner.accessibleName()
    grooves.run()
    assert dock.banner.word.text() == "PASS"
    document.set_option("resolution", 0.001)
    user.settle()
    assert (dock.banner.word.text(), rows(dock)) == ("No verdict", [])
    assert "too much memory" in dock.banner.accessibleName()


def test_a_click_on_a_collision_shows_the_first_touch_and_the_mark_stays(user, grooves):
    clamp = Fixture("Clamp", solids.to_mesh(solids.box((64, -4, -10), (90, 10, 12))))
    change_job(grooves, setups={None: Setup(fixtures=(clamp,), table=-10)})
    grooves.run()
    reasons = grooves.dock.reasons
    assert '"Clamp"' in rows(grooves.dock)[1]
    user.view.move_camera(user.view.camera.panned(5000, 0))
    user.qtbot.mouseClick(reasons.viewport(), LEFT, pos=reasons.visualItemRect(reasons.item(1)).center())
    user.settle()
    bodies = user.session.drawing.scene().bodies
    tip = next(each for each in bodies if each.is_tool).placements[0, :3, 3]
    assert tip == pytest.approx((64 - 5, 8, -3), abs=0.5)
    assert user.view.rect().contains(user.pixel_of(tip))
    assert is_red(user.picture().pixelColor(user.pixel_of(tip + np.array([0, -5, 14]))))
    user.press(Qt.Key_End, Qt.AltModifier)
    user.view.look_from(0, 89)
    user.view.move_camera(replace(user.view.camera, target=np.array([64.0, 8, 12]), scale=0.15))
    assert is_red(user.picture().pixelColor(user.pixel_of((71, 6, 12))))
    assert not is_red(user.picture().pixelColor(user.pixel_of((80, 6, 12))))


def test_a_finding_of_both_the_document_and_the_run_is_listed_once(user, grooves, monkeypatch):
    found = warning("guessed", "The depth is a guess.", user.session.document.root.path)
    monkeypatch.setattr(ProgrammeContent, "findings", lambda _: [found])
    change_job(grooves, findings=(replace(found, move=1),))
    user.session.rebuild()
    grooves.run()
    assert [each.move for each in user.window.findings.model.findings if each.code == "guessed"] == [1]


def test_export_shows_what_is_unverified_and_refuses_the_documents_errors(
    user, grooves, monkeypatch, tmp_path
):
    target = tmp_path / "grooves.ngc"
    monkeypatch.setattr(ProgrammeContent, "findings", lambda _: [warning("guessed", "The depth is a guess.")])
    (doubts,) = grooves.export(target, "file", "Cancel")
    assert "Unverified" in doubts and "The depth is a guess." in doubts and not target.exists()
    grooves.export(target, "file", "Write G-code")
    assert "X70" in target.read_text()
    target.unlink()
    monkeypatch.setattr(ProgrammeContent, "findings", lambda _: [error("no-speed", "It has no speed.")])
    grooves.click("leave")
    (refusal,) = grooves.export(target, "file", "Cancel")
    assert "It has no speed" in refusal and "--" not in refusal + doubts and not target.exists()


def test_a_doubt_names_all_its_steps_in_the_panel_the_question_and_the_g_code(user, grooves, tmp_path):
    grooves.run()
    paths = grooves.first, grooves.second
    grooves.click("leave")
    change_job(grooves, findings=tuple(warning("guessed", "It is a guess.", each) for each in paths))
    user.session.rebuild()
    (question,) = grooves.export(target := tmp_path / "grooves.ngc", "file", "Write G-code")
    told = "Front groove, Back groove: It is a guess."
    assert told in question and told in rows(grooves.dock)
    assert "It is a guess. Front groove, Back groove)" in target.read_text()
