import subprocess
import sys

import pytest

from kerfline.io.file_lock import lock
from kerfline.io.tools import library as library_file
from kerfline.io.tools.library import changing, open_library
from kerfline.model.cam.tool_library import LibraryTool
from kerfline.model.errors import EditError, ReadError, WriteError

DRILL = LibraryTool.of(
    {"name": 'Bohrer ¼" \\ 鑽', "kind": "drill", "diameter": "1/4 in", "centre_cutting": "no"}
)
GOOD = 'version = 1\n\n[[tool]]\nname = "A"\ndiameter = 6\n\n[[tool]]\nname = "B"\ndiameter = 8\n'


@pytest.fixture
def path(tmp_path):
    return tmp_path / "tools.toml"


def test_a_tool_comes_back_as_it_was_written(tmp_path):
    path = tmp_path / "not/there/yet/tools.toml"
    assert open_library(path).tools == () and not path.parent.exists()
    with changing(path) as library:
        library.add(DRILL)
    assert open_library(path).tools == (DRILL,)
    assert DRILL.values["diameter"] == pytest.approx(6.35)
    assert "\nversion = 1\n" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "\nversion = 2", "line 2: it is of version 2.*update Kerfline"),
        ("version = 1", "", "line 1: a tool library starts with version = 1"),
        ("diameter = 8", "diameter = = 8", "line 9"),
        ("diameter = 8", "diameter = -8", "line 9: diameter must be"),
        ("diameter = 8", "diameter = nan", "line 9: diameter must be a number"),
        ("diameter = 8", "diamter = 8", "line 9: a tool has no 'diamter'"),
        ("diameter = 8", "", "line 7: diameter needs a value"),
        ('"B"', '"A"', "line 8: two tools are named 'A'"),
        ('"B"', "[1]", "line 8: name must be"),
        ("diameter = 8", "diameter = 8\n[holder]", "line 10: a tool library has no 'holder'"),
    ],
)
def test_a_broken_or_newer_file_is_told_with_its_line_and_never_overwritten(path, old, new, message):
    path.write_text(text := GOOD.replace(old, new))
    with pytest.raises(ReadError, match=f"tools.toml: .*{message}"), changing(path) as library:
        library.add(DRILL)
    assert path.read_text() == text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_a_windows_editor_saved_opens(path, encoding):
    path.write_text(GOOD.replace('"B"', '"Fräser"'), encoding, newline="\r\n")
    assert [tool.name for tool in open_library(path).tools] == ["A", "Fräser"]


def test_a_code_page_is_not_guessed_since_the_guess_would_be_written_back(path):
    path.write_text(GOOD.replace('"B"', '"Fräser"'), "cp1252")
    with pytest.raises(ReadError, match=r"line 8: .*save it as UTF-8"):
        open_library(path)


def test_a_refused_change_writes_nothing(path):
    path.write_text(GOOD)
    with pytest.raises(EditError, match="another tool is named 'B'"), changing(path) as library:
        library.add(DRILL)
        library.set("A", "name", " B ")
    assert path.read_text() == GOOD


def test_processes_that_change_it_at_once_lose_nothing(path):
    script = """
import sys
from pathlib import Path
from kerfline.io.tools import library as file
from kerfline.model.cam.tool_library import LibraryTool
file.PATIENCE_S = 600
print(flush=True), input()
for number in range(25):
    with file.changing(Path(sys.argv[1])) as library:
        library.add(LibraryTool.of({"name": f"{sys.argv[2]}{number}", "diameter": 6}))
"""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    writers = [subprocess.Popen([sys.executable, "-c", script, path, name], **pipes) for name in "ab"]
    for writer in writers:
        writer.stdout.readline()
    for writer in writers:
        writer.stdin.write(b"\n")
        writer.stdin.flush()
    for writer in writers:
        writer.communicate()
    assert {tool.name for tool in open_library(path).tools} == {f"{x}{n}" for x in "ab" for n in range(25)}


def test_a_window_that_holds_the_lock_too_long_is_told_of(path, monkeypatch):
    monkeypatch.setattr(library_file, "PATIENCE_S", 0)
    with path.with_name(".tools.toml.lock").open("ab") as held:
        lock(held.fileno())
        with pytest.raises(WriteError, match="another Kerfline is changing it"), changing(path):
            pass
