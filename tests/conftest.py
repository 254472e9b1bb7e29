import os
from pathlib import Path

import pytest

# Kerfline's own faults must fail a test, and not become findings.
os.environ["KERFLINE_DEBUG"] = "1"

SHARED = Path(os.environ.get("KERFLINE_SHARED", Path(__file__).parents[2] / "shared"))


@pytest.fixture(autouse=True, scope="session")
def _private_folders(tmp_path_factory):
    """A Kerfline that a test starts must not meet the user's journals, log or settings."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KERFLINE_STATE", str(tmp_path_factory.mktemp("state")))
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
