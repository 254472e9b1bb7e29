import json
import re
import subprocess
import sys

import pytest

from kerfline.cli import main
from kerfline.resources import examples
from tests.support import ROOT, changed_lines, run_kerfline
from tests.timber import BLANK, part, processing, project

CUT = "Part[1]/JackRafterCut[1]"


@pytest.fixture
def beam(tmp_path):
    path = tmp_path / "beam.btlx"
    path.write_text(project(part(processing("JackRafterCut", Orientation="start", StartX=100))))
    return path


def run(capsys, *words):
    status = main([str(word) for word in words])
    return status, *capsys.readouterr()


def test_info_gives_the_tree_as_json(capsys, beam):
    report = json.loads(run(capsys, "info", beam, "--json")[1])
    nodes = {node["path"]: node for node in report["nodes"]}
    assert (report["format"], report["findings"]) == ("btlx", [])
    assert (nodes["Part[1]"]["parent"], nodes["Part[1]"]["placements"]) == ("Project", 1)
    assert nodes["Part[1]"]["solid"]["volume"] == pytest.approx(0.9 * BLANK)
    assert nodes["Part[1]"]["solid"]["bbox"] == [[100, 0, 0], [1000, 160, 120]]
    assert nodes[CUT]["fields"]["Angle"] == 90


def test_check_names_file_and_line_and_exits_1_on_errors(capsys, beam):
    assert run(capsys, "check", beam) == (0, "", "")
    beam.write_text(beam.read_text().replace("<StartX>100", "<StartX>near"))
    line = 1 + beam.read_text().split("<JackRafterCut")[0].count("\n")
    status, out, _ = run(capsys, "check", beam)
    assert status == 1
    assert re.match(rf"{re.escape(str(beam))}:{line}: error: .*'From start'.*near", out)


def test_set_changes_one_line(capsys, beam, tmp_path):
    assert run(capsys, "set", beam, CUT, "StartX=-5", "-o", out := tmp_path / "out.btlx")[0] == 0
    assert changed_lines(beam.read_bytes(), out.read_bytes()) == (
        ["<StartX>100</StartX>"],
        ["<StartX>-5</StartX>"],
    )


@pytest.mark.parametrize("name", examples())
def test_export_to_the_own_format_is_a_plain_save(capsys, tmp_path, name):
    source = examples()[name]
    assert run(capsys, "export", source, "-o", out := tmp_path / source.name)[0] == 0
    assert out.read_bytes() == source.read_bytes()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["set", "{file}", CUT, "Angle=0", "-o", "{out}.btlx"], "0.1 to 179.9"),
        (["set", "{file}", "Part[9]", "Length=1", "-o", "{out}.btlx"], "Part[9]"),
        (["set", "{file}", CUT, "Angle", "-o", "{out}.btlx"], "NAME=VALUE"),
        (["set", "{file}", CUT, "Angle=45", "-o", "{out}/no/a.btlx"], "folder does not exist"),
        (["export", "{file}", "-o", "{out}.docx"], ".docx"),
        (["info", "{out}.btlx"], "no such file"),
        (["info", "{file}", "--option", "speed=1"], "speed"),
        (["check"], "FILE"),
    ],
)
def test_a_refusal_is_one_line_and_writes_nothing(capsys, beam, tmp_path, words, cause):
    status, out, err = run(capsys, *(word.format(file=beam, out=tmp_path / "out") for word in words))
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err
    assert list(tmp_path.iterdir()) == [beam]


@pytest.mark.parametrize("name", examples())
def test_checking_loads_neither_qt_nor_vtk(name):
    program = "import sys, kerfline.cli as c; c.main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", program, "check", examples()[name]]
    loaded = set(subprocess.run(words, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split())
    assert "kerfline.cli.check" in loaded
    assert not loaded & {"PySide6", "vtkmodules"}


def test_without_a_display_the_window_points_to_render():
    result = run_kerfline()
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "render" in result.stderr
