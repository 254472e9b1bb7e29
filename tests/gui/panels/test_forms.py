"""The Properties panel of a timber cut, worked with the mouse."""

from PySide6.QtCore import QPoint, Qt

from tests.gui.driver import LAP, LAP_FLOOR, LEFT, PLAIN


def places(user):
    user.qtbot.wait(30)
    shown = (row for row in user.rows.values() if row.editor.isVisible())
    return {row.title.text(): row.editor.mapToGlobal(QPoint()) for row in shown}


def test_the_side_is_chosen_by_name_or_by_a_click(user, beam):
    def side():
        return user.session.document.node(LAP)["ReferencePlaneID"]

    user.click(LAP_FLOOR)
    row = user.rows["ReferencePlaneID"]
    assert row.editor.currentText() == "Side 3, top"
    user.qtbot.keyClick(row.editor, Qt.Key_Up)
    assert (side(), row.editor.currentText()) == (2, "Side 2, back")
    user.settle()

    # The view looks at the beam from the front and from above.
    for point, number in (((100, 0, 50), 4), ((100, 50, 100), 3)):
        user.qtbot.mouseClick(user.rows["ReferencePlaneID"].pick, LEFT)
        user.click(point)
        assert (side(), user.session.current, user.view.tool) == (number, LAP, None)
    user.press(Qt.Key_Z)
    assert side() == 4

    user.qtbot.mouseClick(user.rows["ReferencePlaneID"].pick, LEFT)
    user.qtbot.mouseClick(user.view, LEFT, pos=QPoint(5, 5))
    assert user.view.tool and side() == 4
    user.press(Qt.Key_Escape, PLAIN)
    assert (user.view.tool, user.session.current) == (None, LAP)


def test_no_banner_moves_a_field(user, beam):
    user.click(LAP_FLOOR)
    before, view = places(user), user.view.geometry()
    assert list(before)[:4] == ["Length", "Width", "Depth", "Side"]
    user.type("Angle", "500")
    assert user.rows["Angle"].refusal.isVisible() and places(user) == before
    user.type("Angle", "90")
    user.type("StartX", "5000")
    assert user.window.properties.findings.isVisible() and places(user) == before
    beam.write_text(beam.read_text() + "\n")
    user.qtbot.waitUntil(user.window.reload_bar.isVisible, timeout=30_000)
    assert (places(user), user.view.geometry()) == (before, view)
