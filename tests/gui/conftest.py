import os
import sys

import pytest
from PySide6.QtCore import QSettings

from kerfline.gui.app.garbage_collector import GarbageCollector
from kerfline.gui.app.window import MainWindow
from kerfline.gui.settings import Settings
from kerfline.gui.worker import Worker
from tests.gui.driver import BEAM, Driver


@pytest.fixture(autouse=True, scope="session")
def _display():
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("QT_QPA_PLATFORM")):
        pytest.skip("there is no display: scripts/test provides one")


@pytest.fixture(autouse=True)
def _collector(_display, qapp):
    """As in the application, so that no worker destroys what an earlier test left."""
    collector = GarbageCollector()
    yield
    collector.stop()


@pytest.fixture
def user(qtbot, tmp_path, tmp_path_factory):
    """The real window, with settings of its own."""
    store = QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)
    window = MainWindow(Settings(store, tmp_path_factory.mktemp("state"), tmp_path_factory.mktemp("data")))
    window.show()
    driver = Driver(qtbot, window)
    driver.activate()
    yield driver
    for view in list(window.tabs.views):
        window.tabs.remove(view)
    window.close()
    for worker in window.findChildren(Worker):
        worker.wait()
    window.deleteLater()


@pytest.fixture
def beam(user, tmp_path):
    """The file of a beam with a lap, open in the window."""
    path = tmp_path / "beam.btlx"
    path.write_text(BEAM)
    user.open(path)
    return path
