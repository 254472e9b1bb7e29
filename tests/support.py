"""Helpers for tests of any format."""

import difflib
import os
import subprocess
import sys
from pathlib import Path

import pytest

from kerfline.io.files import load_document
from tests.conftest import SHARED

ROOT = Path(__file__).parents[1]


def load(text):
    return load_document(text.encode())


def codes(document, path=None):
    """Less `unused`, since small programmes share one stock of points and leave some of them over."""
    found = [each.code for each in document.findings if path is None or each.concerns(path)]
    return [code for code in found if code != "unused"]


def changed_lines(old, new):
    """The lines removed and the lines added between two versions of a file's bytes."""
    lines = [data.decode("latin-1").splitlines() for data in (old, new)]
    diff = list(difflib.unified_diff(*lines, n=0, lineterm=""))[2:]
    return [line[1:] for line in diff if line[0] == "-"], [line[1:] for line in diff if line[0] == "+"]


def each_sample(pattern):
    """Parametrises `sample` with the reference files that match; skips where they are absent."""
    files = sorted((SHARED / "samples").glob(pattern))
    absent = pytest.param(None, marks=pytest.mark.skip(reason="the reference material is absent"))
    return pytest.mark.parametrize("sample", [pytest.param(file, id=file.name) for file in files] or [absent])


def run_python(script, *words, **environment):
    """A script in a process of its own, for faults that would harm this one."""
    return subprocess.run(
        [sys.executable, "-c", script, *map(str, words)],
        env={**os.environ, "PYTHONPATH": str(ROOT), **environment},
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )


def run_kerfline(*words, **environment):
    """The real command, in its own process and with no display."""
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    inherited = {name: value for name, value in os.environ.items() if name not in hidden}
    return subprocess.run(
        [sys.executable, "-m", "kerfline", *map(str, words)],
        env={**inherited, "PYTHONPATH": str(ROOT), **environment},
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
