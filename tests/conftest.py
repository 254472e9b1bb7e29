import os
import shutil
import subprocess
from pathlib import Path

import pytest

from kerfline.runtime.standalone import set_standalone

# The tests stand for the command and the window. Those of test_host_process.py stand for a script.
set_standalone()

# Kerfline's own faults must fail a test, and not become findings.
os.environ["KERFLINE_DEBUG"] = "1"

SHARED = Path(os.environ.get("KERFLINE_SHARED", Path(__file__).parents[2] / "shared"))


def pytest_configure(config):
    """Each parallel worker gets its own X server: on one, they would take each other's keyboard focus."""
    if hasattr(config, "workerinput") and os.environ.get("DISPLAY") and shutil.which("Xvfb"):
        # The shell ends the server when its input closes, which is when this process has gone.
        script = "Xvfb -displayfd 1 -screen 0 1920x1200x24 -noreset -nolisten tcp & read _; kill $!"
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
        server = subprocess.Popen(["sh", "-c", script], text=True, **pipes)
        os.dup(server.stdin.fileno())  # Stays open while Python tears its objects down.
        os.environ["DISPLAY"] = f":{server.stdout.readline().strip()}"


@pytest.fixture(autouse=True, scope="session")
def _private_folders(tmp_path_factory):
    """A Kerfline that a test starts must not meet the user's journals, log, settings or tools."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KERFLINE_STATE", str(tmp_path_factory.mktemp("state")))
        patch.setenv("KERFLINE_DATA", str(tmp_path_factory.mktemp("data")))
        patch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))
        yield


@pytest.fixture(scope="session")
def shared():
    """Other people's samples and the standards, which the project does not ship."""
    if not (SHARED / "samples").is_dir():
        pytest.skip("the reference material is absent: put it in ../shared, or set KERFLINE_SHARED")
    return SHARED


@pytest.fixture(scope="session")
def samples(shared):
    return shared / "samples"
