import os
import sys

import pytest
from PySide6.QtCore import QSettings

from kerfline.gui.settings import Settings
from kerfline.gui.window import MainWindow
from tests.gui.driver import BEAM, Driver


@pytest.fixture(autouse=True, scope="session")
def _display():
    if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("QT_QPA_PLATFORM")):
        pytest.skip("there is no display: scripts/test provides one")


@pytest.fixture
def user(qtbot, tmp_path):
    """The real window, with settings of its own."""
    window = MainWindow(Settings(QSettings(str(tmp_path / "settings.ini"), QSettings.Format.IniFormat)))
    window.show()
    driver = Driver(qtbot, window)
    driver.activate()
    yield driver
    for view in list(window.tabs.views):
        window.tabs.remove(view)
    window.close()
    window.deleteLater()


@pytest.fixture
def beam(user, tmp_path):
    """The file of a beam with a lap, open in the window."""
    path = tmp_path / "beam.btlx"
    path.write_text(BEAM)
    user.open(path)
    return path
