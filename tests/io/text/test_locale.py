"""Qt sets the C library's locale to the user's, which must change no number that is read or written."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

SCRIPT = """
import locale, sys
from PySide6.QtGui import QGuiApplication
from kerfline.cli import main
from kerfline.resources import examples

application = QGuiApplication([])
assert locale.localeconv()["decimal_point"] == sys.argv[1]
timber, bracket, header = (str(examples()[it]) for it in ("timber-frame", "milled-bracket", "tool-header"))
for words in (
    ["set", timber, "Part[1]", "Length=3800.25", "Designation=Rähm", "-o", "Rähm.btlx"],
    ["set", bracket, "#3", "global_tolerance=0.125", "-o", "a.stp"],
    ["export", "Rähm.btlx", "-o", "a.csv"],
    *(["export", "Rähm.btlx", "--select", "Part[1]", "-o", f"a.{it}"] for it in ("x3d", "3mf", "glb", "stl")),
    ["export", "a.stp", "--resolution", "4", "-o", "a.ngc"],
    ["set", header, "Main-Data", "ID10002=", "-o", "a.xml"],
    ["print", "a.xml", "-o", "a.svg"],
):
    assert main(words) == 0, words
"""


def outputs(folder, sign, **environment):
    folder.mkdir()
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "QT_QPA_PLATFORM": "offscreen", **environment}
    (script := folder.with_suffix(".py")).write_text(SCRIPT, encoding="utf-8")
    subprocess.run([sys.executable, script, sign], cwd=folder, env=environment, check=True, timeout=300)
    return {each.name: each.read_bytes() for each in folder.iterdir()}


def test_a_german_locale_and_the_c_locale_write_the_same_bytes(tmp_path):
    command = ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"]
    if not shutil.which("localedef") or subprocess.run(command, capture_output=True, check=False).returncode:
        pytest.skip("a German locale cannot be made here: it needs localedef and its sources")
    german = outputs(tmp_path / "german", ",", LC_ALL="de_DE.UTF-8", LOCPATH=str(tmp_path))
    plain = outputs(tmp_path / "plain", ".", LC_ALL="C")
    assert b'Length="3800.25"' in german["Rähm.btlx"] and b"3800.25" in german["a.csv"]
    assert len(german) >= 9 and [name for name in german if german[name] != plain[name]] == []
