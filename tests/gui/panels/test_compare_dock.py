import struct

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QLineEdit, QMessageBox

from kerfline.model.compare.colouring import TINTS
from kerfline.model.compare.difference import ChangeKind
from kerfline.model.naming import caption
from tests.gui.driver import BEAM, CONTROL, LAP, LAP_FLOOR, LEFT
from tests.headers import header_text


def table(user):
    model = user.window.compare.model
    return [[model.index(row, column).data() for column in (0, 2, 3, 4)] for row in range(model.rowCount())]


def colours(user):
    return {body.colour for batch in user.session.drawing.batches for body in batch.bodies}


def with_file(user, command, path):
    def enter(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    user.on_dialog(enter)
    user.window.menus.actions[command].trigger()
    user.settle()


def test_edits_are_compared_with_the_saved_file(user, beam, qtbot):
    dock = user.window.compare
    assert not dock.isVisible()
    user.click(LAP_FLOOR)
    user.type("Depth", "45")
    user.session.select()
    user.press(Qt.Key_K)
    assert table(user) == [["Changed", "Depth", "30 mm", "45 mm"]]
    assert TINTS[ChangeKind.CHANGED] in colours(user)
    qtbot.mouseClick(dock.table.viewport(), LEFT, pos=dock.table.visualRect(dock.model.index(0, 0)).center())
    assert user.session.selection == (LAP,)
    user.press(Qt.Key_S)
    assert (table(user), dock.status.text()) == ([], "No differences from the saved file")
    user.press(Qt.Key_Z)
    assert table(user) == [["Changed", "Depth", "45 mm", "30 mm"]]
    qtbot.mouseClick(dock.end, LEFT)
    assert not dock.isVisible()
    assert TINTS[ChangeKind.CHANGED] not in colours(user)


def test_another_revision_and_another_format(user, beam, tmp_path):
    other = tmp_path / "older.btlx"
    other.write_text(
        BEAM.replace("</Processings>", '<Drilling ProcessID="2" ReferencePlaneID="1"/></Processings>')
    )
    with_file(user, "compare", other)
    assert table(user) == [["Removed", "", "", ""]]
    assert TINTS[ChangeKind.REMOVED] in colours(user)
    other.write_text(header_text())
    with_file(user, "compare", other)
    assert user.window.compare.status.text().startswith("Not compared: only files of one format")
    user.press(Qt.Key_W)
    assert not user.window.compare.isVisible()


def test_lists_and_solids_are_exported(user, beam, tmp_path):
    with_file(user, "export-list", tmp_path / "list")
    assert '1,"<b>Sill",1,600,100,100' in (tmp_path / "list.csv").read_text(encoding="utf-8")
    user.click(LAP_FLOOR)
    with_file(user, "export-selection", tmp_path / "lap.stl")
    facets = struct.iter_unpack("<12fH", (tmp_path / "lap.stl").read_bytes()[84:])
    assert {x for facet in facets for x in facet[3:12:3]} == {200, 400}


def test_an_incomplete_export_says_so(user, tmp_path):
    (tmp_path / "odd.btlx").write_text(BEAM.replace("Lap", "Whittling"))
    user.open(tmp_path / "odd.btlx")
    with_file(user, "export-solids", tmp_path / "odd.glb")
    assert "[not-drawn]" in user.window.findChild(QMessageBox).text()


def test_the_picture_is_saved_and_copied(user, beam, tmp_path):
    with_file(user, "save-picture", tmp_path / "view.png")
    saved = QImage(str(tmp_path / "view.png"))
    assert saved.size() == user.picture().size()
    user.press(Qt.Key_C, CONTROL | Qt.ShiftModifier)
    assert QGuiApplication.clipboard().image().size() == saved.size()


def test_findings_and_differences_name_a_node_by_its_label_until_the_structure_is_shown(user, beam):
    user.click(LAP_FLOOR)
    user.type("StartX", "90000")
    user.session.select()
    user.press(Qt.Key_K)
    user.settle()
    findings, differences = user.window.findings.model, user.window.compare.model
    row = next(at for at, each in enumerate(findings.findings) if each.path == LAP)
    lap = user.session.document.nodes[LAP]

    def shown():
        return [findings.index(row, 1).data(), differences.index(0, 1).data(), differences.index(0, 2).data()]

    part = user.session.document.nodes[lap.parent]
    assert shown() == [lap.label, f"{part.label} › {lap.label}", caption(lap.declared["StartX"])]
    user.window.settings.show_structure = True
    assert shown() == [LAP, f"{LAP}  {lap.label}", "StartX"]
