import shutil
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from kerfline.io.job_file import job_path
from kerfline.model.sheet.page import Box
from kerfline.model.sheet.title_block.mapping import FrameMapping, Place, PlacedField
from tests.frames import RULES, field, svg, written
from tests.gui.driver import LEFT
from tests.headers import header_text
from tests.promises.released import HERE


def test_tool_machine_and_stock_are_entered_saved_and_reloaded(user, tmp_path):
    user.open(path := shutil.copyfile(HERE / "files/tool_without_size.stpnc", tmp_path / "a.stpnc"))
    document, properties = user.session.document, user.window.properties
    user.type("max_rpm", "9000")
    user.session.select("#15")
    user.type("effective_cutting_diameter", "10")
    properties.tabs.setCurrentWidget(properties.options)
    user.type(properties.options.rows["rapid_rate"].editor, "5000")
    assert user.window.isWindowModified()
    user.session.undo()
    assert document.options["rapid_rate"] == 10_000
    user.press(Qt.Key_S)
    assert (
        job_path(path).read_text() == "version = 1\n\n[machine]\nmax_rpm = 9000\n\n[tool.7]\ndiameter = 10\n"
    )
    job_path(path).write_text("version = 1\n[tool.7]\ndiameter = 12\n")
    bar = user.window.reload_bar
    user.qtbot.waitUntil(bar.isVisible, timeout=30_000)
    assert "a.stpnc.kerfline.toml has changed" in bar.text.text()
    user.qtbot.mouseClick(bar.reload, LEFT)
    user.settle()
    assert document.node("#15")["effective_cutting_diameter"] == 12 and not document.modified


def test_a_frame_and_its_edited_mapping_undo_and_outlast_closing(user, tmp_path, monkeypatch):
    user.open(path := written(tmp_path, header_text(), "h.xml"))
    frame = written(tmp_path, svg(RULES + field("F1")))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(frame), ""))
    user.view.frame_menu.choose_frame()
    session = user.session
    mapping = FrameMapping({"F1": 'a "b" \\ {ID10001}'}, (PlacedField("{sheet}", Place(Box(9, 9, 30, 8))),))
    session.set_setup(replace(session.setup, mapping=mapping))
    session.undo()
    assert (session.setup.frame, session.setup.mapping) == (frame, None)
    session.undo()
    assert session.setup.frame is None and not session.document.modified
    session.redo(), session.redo()
    user.press(Qt.Key_S)
    user.window.files.close(user.view)
    user.open(path)
    assert user.session is not session
    assert (user.session.setup.frame, user.session.setup.mapping) == (frame, mapping)
