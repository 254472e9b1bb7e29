import pytest
from PySide6.QtWidgets import QFileDialog

from tests.headers import header_naming, write_dxf


@pytest.fixture
def tab(user, tmp_path):
    write_dxf(tmp_path / "tool.dxf")
    user.open(header_naming(tmp_path, scale="5:1").path)
    return user.window.tabs.view


def codes(tab):
    return {finding.code for finding in tab.session.findings}


def test_the_offered_scale_is_an_edit_that_can_be_undone(tab):
    button, document = tab.drawing_bar.rescale, tab.session.document
    assert "does-not-fit" in codes(tab) and button.isVisible()
    button.click()
    assert document.node("Drawing-Data")["ID12006"] == "2:1"
    assert "does-not-fit" not in codes(tab) and not button.isVisible()
    tab.session.undo()
    assert "does-not-fit" in codes(tab) and not document.modified


def test_a_layer_is_switched_off(tab):
    tab.drawing_bar.layers.aboutToShow.emit()
    (layer,) = tab.drawing_bar.layers.actions()
    layer.trigger()
    assert "not-drawn" in codes(tab) and "does-not-fit" not in codes(tab)


def test_a_picked_drawing_takes_the_named_ones_place(tab, tmp_path, monkeypatch):
    small = write_dxf(tmp_path / "small.dxf", lambda space: space.add_circle((0, 0), 5))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(small), ""))
    choose, own = tab.drawing_bar.drawing.actions()
    choose.trigger()
    assert "does-not-fit" not in codes(tab)
    own.trigger()
    assert "does-not-fit" in codes(tab)
