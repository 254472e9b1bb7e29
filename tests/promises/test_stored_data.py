"""Files of version 1 open whole. Never change those in stored/: users have their like on disk.

settings-v1-full.conf was written by the window of release 0.1.0, with every key set.
"""

import base64
import json
import shutil
import zlib
from contextlib import contextmanager
from pathlib import Path

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QDockWidget, QMessageBox

from kerfline import open_document
from kerfline.gui.app.window import MainWindow
from kerfline.gui.settings import Settings
from kerfline.gui.widgets.theme import apply_theme
from kerfline.gui.worker import Worker
from kerfline.io.journal.recovery import orphans
from kerfline.io.title_block.mapping import open_mapping
from kerfline.model.sheet.page import Align, Box
from tests.gui.conftest import _collector, _display  # noqa: F401
from tests.headers import pages_of, size_in_mm
from tests.promises.released import HEADER, HERE
from tests.support import run_kerfline

STORED = HERE / "stored"
Area = Qt.DockWidgetArea


@pytest.fixture
def state(tmp_path):
    """A state folder as a crash left it."""
    (folder := tmp_path / "state/journals/crashed").mkdir(parents=True)
    shutil.copyfile(STORED / "journal-v1", folder / "journal")
    return tmp_path / "state"


@contextmanager
def window_with(settings, folder, state=None):
    store = QSettings(str(shutil.copyfile(STORED / settings, folder / settings)), QSettings.Format.IniFormat)
    window = MainWindow(Settings(store, state))
    window.show()
    try:
        yield window
    finally:
        for view in list(window.tabs.views):
            window.tabs.remove(view)
        window.close()
        for worker in window.findChildren(Worker):
            worker.wait()
        window.deleteLater()
        apply_theme("system")


def security_planes(document):
    steps = (node for node in document.nodes.values() if node.kind == "machining_workingstep")
    return {step["its_id"]: step["secplane"] for step in steps}


def test_the_journal_restores_the_bracket_with_its_edit(state):
    """It holds its own copy of the bracket, so the shipped example is free to change."""
    (orphan,) = orphans(state / "journals")
    orphan.claim.release()
    assert (orphan.obstacle, orphan.entries.torn) == ("", False)
    document = orphan.recover()
    edited = security_planes(document)
    assert edited["Rough motor seat"] == 35
    assert document.modified and document.undo()
    head = json.loads((STORED / "journal-v1").read_bytes().splitlines()[1].partition(b" ")[2])
    assert document.to_bytes() == zlib.decompress(base64.b64decode(head["copy"]))
    assert security_planes(document) == {**edited, "Rough motor seat": 30}


def test_the_window_offers_the_journal_and_recovers_it(qtbot, state, tmp_path):
    with window_with("settings-v1.conf", tmp_path, state) as window:
        window.journals.offer_recovery()
        qtbot.waitUntil(lambda: window.findChild(QMessageBox) is not None, timeout=60_000)
        window.findChild(QMessageBox).defaultButton().click()
        qtbot.waitUntil(lambda: window.session is not None and not window.activity.jobs, timeout=120_000)
        assert window.session.name == "milled-bracket.stp"
        assert security_planes(window.session.document)["Rough motor seat"] == 35


def test_every_entry_of_the_mapping_table_arrives():
    mapping = open_mapping(STORED / "mapping-v1.toml")
    assert (mapping.extra_block, mapping.omit) == (False, ("ID10000",))
    assert mapping.drawing_area == Box(15, 15, 140, 150)
    assert mapping.fields == {"NUMBER": "No. {ID21003}"}
    (placed,) = mapping.placed
    assert (placed.text, placed.place.box) == ("Stored mapping", Box(168, 187, 118, 11))
    assert (placed.place.lettering, placed.place.align) == (3.5, Align.CENTRE)


def test_the_mapping_table_prints_with_its_frame(tmp_path):
    frame = ("--frame", STORED / "frame.svg", "--map", STORED / "mapping-v1.toml")
    result = run_kerfline("print", HEADER, *frame, "-o", tmp_path / "out.pdf")
    assert result.returncode == 0, result.stderr
    page = pages_of((tmp_path / "out.pdf").read_bytes())[0]
    assert size_in_mm(page) == pytest.approx((297, 210), abs=0.5)
    nodes, text = open_document(HEADER).nodes, " ".join(page.extract_text().split())
    assert f"No. {nodes['Customer-Data']['ID21003']}" in text
    assert "Stored mapping" in text
    # With no extra block, a value that has no field is warned of, unless the table omits it.
    assert nodes["Main-Data"]["ID10001"] not in text
    assert "ID10001" in result.stderr and "ID10000" not in result.stderr


def test_settings_that_hold_only_their_version_give_the_defaults(tmp_path):
    with window_with("settings-v1.conf", tmp_path) as window:
        assert (window.settings.theme, window.settings.recent) == ("system", [])
        assert window.dockWidgetArea(window.findChild(QDockWidget, "TreeDock")) == Area.LeftDockWidgetArea


def test_every_key_of_the_settings_arrives(qtbot, tmp_path):
    with window_with("settings-v1-full.conf", tmp_path) as window:
        qtbot.waitExposed(window)
        settings, setup = window.settings, window.settings.page_setup
        assert settings.recent == [Path("/jobs/wall.btlx"), Path("/jobs/Träger, links.stp")]
        assert settings.theme == "dark"
        assert (setup.paper, setup.frame) == ("A2", Path("/jobs/frame.svg"))
        assert (setup.mapping, setup.logo) == (Path("/jobs/mapping.toml"), Path("/jobs/logo.png"))
        assert window.size().toTuple() == (1180, 760)

        # The layout knows each dock by its object name.
        docks = {dock.objectName(): dock for dock in window.findChildren(QDockWidget)}
        areas = {
            "TreeDock": Area.RightDockWidgetArea,
            "PropertiesDock": Area.LeftDockWidgetArea,
            "TableDock": Area.TopDockWidgetArea,
            "SourceDock": Area.TopDockWidgetArea,
            "FindingsDock": Area.BottomDockWidgetArea,
            "SimulationDock": Area.BottomDockWidgetArea,
            "BillDock": Area.LeftDockWidgetArea,
            "CompareDock": Area.RightDockWidgetArea,
        }
        assert {name: window.dockWidgetArea(docks[name]) for name in areas} == areas
        assert docks["SourceDock"] in window.tabifiedDockWidgets(docks["TableDock"])
        assert docks["FindingsDock"].isHidden() and docks["TreeDock"].isVisible()
        assert docks["TreeDock"].width() == 333
