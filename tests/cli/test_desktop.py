import configparser
import shlex
import sys

import pytest
from lxml import etree

from kerfline.cli import main


@pytest.mark.skipif(sys.platform != "linux", reason="for Linux desktops")
def test_the_desktop_entry_starts_this_python_and_claims_the_declared_types(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    assert main(["--install-desktop"]) == 0
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(tmp_path / "applications/kerfline.desktop")
    entry = parser["Desktop Entry"]
    assert shlex.split(entry["Exec"]) == [sys.executable, "-m", "kerfline", "%F"]
    assert (tmp_path / f"icons/hicolor/scalable/apps/{entry['Icon']}.svg").exists()
    declared = {each.get("type") for each in etree.parse(tmp_path / "mime/packages/kerfline.xml").getroot()}
    assert declared < set(entry["MimeType"].split(";"))
