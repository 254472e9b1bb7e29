"""Selecting one among equal pieces, seeing it alone, and changing only that one."""

import numpy as np
from PySide6.QtCore import QPoint, Qt
from pytest import approx

from kerfline.gui.viewport.field_dimensions import FieldDimensions
from kerfline.gui.viewport.measuring_overlay import MeasuringOverlay
from kerfline.render.picking.hit_test import pick
from tests.gui.driver import LEFT, PLAIN
from tests.programmes import TWO_DRILLINGS, programme
from tests.studs import FIRST, LOOSE, SECOND, studs
from tests.timber import HEIGHT, WIDTH, part, processing, project

ON_SECOND = (400, 500 + HEIGHT / 2, WIDTH)
HOLE = "Part[1]/Drilling[1]"


def placements(drawing):
    return [each for body in drawing.scene().bodies for each in body.placements]


def double_click(user, widget, at):
    user.qtbot.mouseClick(widget, LEFT, pos=at)
    user.qtbot.mouseDClick(widget, LEFT, pos=at)
    user.qtbot.mouseRelease(widget, LEFT, pos=at)
    user.settle()


def open_studs(user, tmp_path):
    (path := tmp_path / "wall.btlx").write_text(studs())
    user.open(path)
    return user.session, user.window.tree.tree


def test_a_stud_is_selected_in_its_wall_seen_alone_and_paged_from(user, tmp_path):
    session, tree = open_studs(user, tmp_path)
    user.drag(LEFT, QPoint(40, 40), QPoint(20, 10))
    user.click(ON_SECOND)
    camera = user.view.camera
    assert session.selection == tree.paths == (SECOND,)
    assert [each[1, 3] for each in placements(session.highlight)] == [500]
    way = ("Project", "Element[1]", "Layer[1]")
    assert tree.nodes.route_of(tree.currentIndex()) == tuple(user.window.properties.breadcrumbs.paths) == way

    double_click(user, user.view, user.pixel_of(ON_SECOND))
    (flat,) = placements(user.view.drawing)
    cuts = user.view.piece_bar.cuts
    assert (session.details.piece, cuts.count(), len(session.details.sides)) == (SECOND, 1, 6)
    user.press(Qt.Key_PageUp, PLAIN)
    assert (session.details.piece, tree.paths) == (FIRST, (FIRST,))
    assert cuts.item(1).text().startswith("Lap 100 × 20 at 100")
    user.click((flat @ (400, HEIGHT / 2, WIDTH / 2, 1))[:3])
    assert session.alone and session.piece == FIRST
    user.qtbot.mouseClick(cuts.viewport(), LEFT, pos=cuts.visualItemRect(cuts.item(0)).center())
    user.settle()
    assert session.selection == (HOLE,)
    assert user.view.findChild(FieldDimensions).placement == approx(flat)
    user.type("Diameter", "30")
    assert cuts.item(0).text().startswith("Drilling Ø30 at 700")
    for piece in (SECOND, LOOSE, LOOSE):
        user.press(Qt.Key_PageDown, PLAIN)
        assert session.details.piece == piece
    user.press(Qt.Key_Escape, PLAIN)
    assert (len(placements(user.view.drawing)), session.selection) == (3, (LOOSE,))
    assert np.array_equal(user.view.camera.project(np.array(ON_SECOND)), camera.project(np.array(ON_SECOND)))


def test_only_this_one_is_changed_and_stays_selected(user, tmp_path):
    session, tree = open_studs(user, tmp_path)
    document, scope = session.document, user.window.properties.scope
    before = document.to_bytes()
    double_click(user, tree.viewport(), tree.visualRect(tree.nodes.index_of(SECOND)).center())
    assert (session.details.piece, scope.currentText()) == (SECOND, "Change for all 3 equal pieces")
    user.qtbot.keyClick(scope, Qt.Key_Down)
    user.type("Length", "900")
    assert [document.node(f"Part[{n}]")["Length"] for n in (1, 2)] == [1000, 900]
    assert (session.selection, session.details.piece, scope.isVisible()) == (("Part[2]",), "Part[2]", False)
    user.press(Qt.Key_Z)
    assert (document.to_bytes(), session.selection) == (before, (SECOND,))

    user.qtbot.keyClick(scope, Qt.Key_Down)
    session.select(HOLE)
    user.rows["StartX"].editor.setFocus()
    for _ in range(2):
        user.qtbot.keyPress(user.rows["StartX"].editor, Qt.Key_Up)
        user.settle()
    user.qtbot.keyRelease(user.rows["StartX"].editor, Qt.Key_Up)
    user.settle()
    assert [each.children[-1]["StartX"] for each in document.root.of_kind("Part")] == [700, 702]
    assert session.selection == ("Part[2]/Drilling[1]",)
    user.press(Qt.Key_Z)
    assert document.to_bytes() == before

    user.qtbot.keyClick(scope, Qt.Key_Down)
    session.select(HOLE)
    user.settle()
    user.picture()
    handle = next(
        each for each in user.view.findChild(MeasuringOverlay).editor.handles if "StartX" in each.fields
    )
    start = user.pixel_of(handle.point)
    user.qtbot.mousePress(user.view, LEFT, pos=start)
    for way in (50, 100):
        user.qtbot.mouseMove(user.view, at := user.pixel_of(np.add(handle.point, (way, 0, 0))))
        user.settle()
    user.qtbot.mouseRelease(user.view, LEFT, pos=at)
    user.settle()
    assert [each.children[-1]["StartX"] for each in document.root.of_kind("Part")] == [
        700,
        approx(800, abs=10),
    ]
    user.press(Qt.Key_Z)
    assert document.to_bytes() == before

    user.qtbot.keyClick(scope, Qt.Key_Down)
    session.select(HOLE)
    tree.setFocus()
    user.press(Qt.Key_Delete, PLAIN)
    assert [len(each.of_kind("Drilling")) for each in document.root.of_kind("Part")] == [1, 0]
    user.press(Qt.Key_Z)
    assert document.to_bytes() == before


def test_eyes_breadcrumbs_and_the_switch(user, tmp_path):
    session, tree = open_studs(user, tmp_path)
    user.click(ON_SECOND)
    for path, shown in (("Element[1]", 1), (FIRST, 2)):
        user.qtbot.mouseClick(tree.viewport(), LEFT, pos=tree.marks.eye(tree.nodes.index_of(path)).center())
        user.settle()
        assert (len(placements(user.view.drawing)), session.selection) == (shown, (SECOND,))
    double_click(user, tree.viewport(), tree.visualRect(tree.nodes.index_of(SECOND)).center())
    assert len(placements(user.view.drawing)) == 1
    user.qtbot.mouseClick(user.window.properties.breadcrumbs, LEFT, pos=QPoint(8, 8))
    user.settle()
    assert (session.selection, session.alone, len(placements(user.view.drawing))) == (("Project",), False, 2)

    user.window.menus.actions["show-structure"].trigger()
    tree = user.window.tree.tree
    assert tree.nodes.index_of("Layer[1]/PartRef[2]").data() == "PartRef 2"
    assert user.window.settings.show_structure
    user.window.menus.actions["show-structure"].trigger()
    (path := tmp_path / "plate.stp").write_text(programme(TWO_DRILLINGS, steps="#40,#41"))
    user.open(path)
    nodes = user.session.document.nodes
    kinds = [nodes[each].kind for each in user.window.tree.tree.nodes.rows("#41")]
    assert kinds == ["round_hole", "drilling", "milling_cutting_tool"]


def test_a_stud_of_a_building_is_seen_alone_in_two_actions(user, samples):
    user.open(samples / "btlx/cadwork22_building.btlx")
    view, content = user.view, user.session.document.content

    def stud_at(x, y):
        hit = pick(view.drawing, view.camera, x, y)
        return hit and hit.piece and hit.path in hit.piece and "Pfosten" in content.title(hit.piece)

    spots = ((x, y) for y in range(view.height() // 2, view.height(), 9) for x in range(0, view.width(), 5))
    at = QPoint(*next(each for each in spots if stud_at(*each)))
    double_click(user, view, at)
    (body,) = view.drawing.scene().bodies
    assert body.pieces == user.session.selection == user.window.tree.tree.paths
    assert len(body.placements) == 1 and "Pfosten" in view.piece_bar.title.text()


def test_a_part_that_the_filter_found_is_seen_alone_by_a_double_click(user, tmp_path):
    session, _ = open_studs(user, tmp_path)
    found = user.window.tree.filter
    for text, alone in (("drill 20", False), ("7 Stud", True)):
        found.text.setText(text)
        found.refresh()
        user.settle()
        row = found.matches.visualRect(found.matches.model().index(0, 0))
        double_click(user, found.matches.viewport(), row.center())
        assert session.selection and session.alone == alone
    assert session.details.piece == FIRST


def test_a_piece_that_is_made_longer_says_that_its_end_cut_has_stayed(user, tmp_path):
    cut = processing("JackRafterCut", Orientation="end", StartX=1000)
    upright = {1: ((0, 0, 0), (0, 0, 1))}
    (path := tmp_path / "stud.btlx").write_text(project(part(cut, size=(1000, 60, 120), poses=upright)))
    user.open(path)
    user.session.open_piece(*user.session.document.content.pieces.of("Part[1]"))
    user.settle()
    summary = user.window.properties.summary
    assert summary.text() == "Volume: 7200.0 cm³"
    user.type("Length", "1120")
    for _ in ("alone", "in its place"):
        assert summary.text().startswith("Finished length: 1000 mm, as its cuts take off 120 mm\n")
        user.session.close_piece()
        user.settle()
