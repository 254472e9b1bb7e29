"""Measuring, and the dimensions that explain a cut, by mouse and keys."""

from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from kerfline.gui.commands.measure_commands import measuring_overlay
from kerfline.model.dimensions.measuring import Target
from tests.gui.driver import BEAM, CONTROL, LAP, LEFT, PLAIN

SHIFT = CONTROL | Qt.ShiftModifier
# The lap is in the top, from x = 200 to 400. With a Transformation, that side is at y = 100.
HOLE = """<Drilling ReferencePlaneID="3"><StartX>500</StartX><StartY>50</StartY><Inclination>70</Inclination>
<Diameter>33</Diameter></Drilling></Processings>"""
TWICE = "".join(
    f'<Transformation GUID="{{{x}}}"><Position><ReferencePoint X="{x}" Y="0" Z="0"/>'
    '<XVector X="1" Y="0" Z="0"/><YVector X="0" Y="1" Z="0"/></Position></Transformation>'
    for x in (0, 1000)
)


@pytest.fixture
def drilled(user, tmp_path):
    path = tmp_path / "drilled.btlx"
    path.write_text(BEAM.replace("</Processings>", HOLE))
    user.open(path)
    return measuring_overlay(user.window.tabs, user.window.builder, user.window.properties)


@pytest.fixture
def pair(user, tmp_path):
    path = tmp_path / "pair.btlx"
    path.write_text(BEAM.replace("<Processings>", f"<Transformations>{TWICE}</Transformations><Processings>"))
    user.open(path)
    user.view.look_from(160, 30)
    return measuring_overlay(user.window.tabs, user.window.builder, user.window.properties)


@pytest.mark.parametrize("perspective", [False, True])
def test_an_opening_is_two_clicks_and_the_result_outlasts_orbit_and_tool(user, drilled, perspective):
    if perspective:
        user.view.toggle_perspective()
    user.press(Qt.Key_M)
    user.click((200, 25, 100))
    user.click((400, 75, 100))
    user.drag(LEFT, QPoint(50, 200), QPoint(40, 10))
    user.press(Qt.Key_Escape, PLAIN)
    assert user.view.tool is None and not user.session.selection
    assert not user.window.menus.actions["measure-distance"].isChecked()
    user.window.menus.actions["copy-measurements"].trigger()
    assert QApplication.clipboard().text() == "200 mm\tx 200\ty 0\tz 0"


def test_snaps_are_only_to_what_is_visible(user, drilled):
    user.press(Qt.Key_M)
    for point, target in (
        ((600, 0, 100), Target.CORNER),
        ((300, 0, 70), Target.MIDPOINT),
        ((500, 50, 100), Target.CENTRE),
    ):
        user.click(point)
        found = drilled.measurer.hover
        assert (found.target, found.point) == (target, pytest.approx(point, abs=1e-4))
    user.click((0, 100, 0))
    assert drilled.measurer.hover.target in (Target.FACE, Target.EDGE)
    assert drilled.measurer.hover.point[1] == pytest.approx(0)


def test_angle_and_diameter_and_an_edit_that_clears_them(user, drilled):
    user.press(Qt.Key_M, SHIFT)
    user.click((100, 0, 100))
    user.click((0, 0, 50))
    user.press(Qt.Key_D, SHIFT)
    user.click((500, 50 - 16.5, 100))
    assert drilled.measurer.text == "90°\nØ33 mm"
    user.press(Qt.Key_Backspace, PLAIN)
    assert drilled.measurer.text == "90°"
    user.session.select(LAP)
    user.settle()
    user.type("Depth", "35")
    assert drilled.measurer.results == []


def test_an_exploded_view_is_not_measured(user, pair):
    user.session.presenter.ask(explosion=0.5, explode_parts=True)
    user.settle()
    user.press(Qt.Key_M)
    user.click(user.view.drawing.points()[0])
    assert not pair.measurer.picks and "exploded" in pair.measurer.prompt


def test_the_focused_field_is_drawn_on_the_instance_that_was_picked(user, pair):
    user.click((1300, 70, 70))
    assert user.session.current == LAP
    user.type("Depth", "40")
    user.qtbot.waitUntil(lambda: pair.explainer.dimension is not None, timeout=30_000)
    dimension, label = pair.explainer.dimension
    assert label == "Depth 40 mm"
    assert [*dimension.start, *dimension.end] == pytest.approx([1200, 100, 100, 1200, 60, 100])
    user.picture()
    assert len(pair.labels) == 8  # Three axes, the side and four lengths.
    assert not any(one.intersects(other) for one, other in combinations(pair.labels, 2))
    user.session.select()
    user.session.select(LAP)
    user.qtbot.waitUntil(lambda: pair.explainer.placement is not None, timeout=30_000)
    assert pair.explainer.placement[0, 3] == 0
