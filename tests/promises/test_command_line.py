"""Every command and flag of release 0.1.0, used as a script would. test_names.py has the JSON's keys."""

import re
import shutil
import sys
import zipfile

import pytest
from PIL import Image

from kerfline import open_document
from kerfline.cli import main
from tests.promises.released import BRACKET, FILES, HEADER, HERE, TIMBER, json_of, run
from tests.support import run_kerfline, run_python

FINDING_KEYS = {"severity", "code", "message", "path", "line", "also"}
READING = ("--option", "rapid_rate=8000", "--units", "confirmed,angles=degrees")
LAP = "Part[1]/Lap[1]"
# For each format, a replacement that changes a value, and one that spoils the file.
CHANGES = {
    "btlx": (rb"(<StartX>)[^<]*", rb"\g<1>17", rb"\g<1>x"),
    "iso14649": (rb"(MACHINING_WORKINGSTEP\(')", rb"\1New ", rb"\1',,"),
    "ap238": (rb"(MACHINING_WORKINGSTEP\(')", rb"\1New ", rb"\1',,"),
    "iso13399-72": (rb"\d{4}-\d\d-\d\d", b"2020-01-02", b"x"),
    "step": (rb"(=PRODUCT\(')", rb"\1New ", rb"\1',,"),
    "x3d": (rb'(size=")[^"]*', rb"\g<1>5 5 5", rb"\g<1>x"),
}
each_format = pytest.mark.parametrize("format", FILES)


def variant(format, folder, spoilt=False):
    pattern, changed, broken = CHANGES[format]
    source = FILES[format][0]
    data, count = re.subn(pattern, broken if spoilt else changed, source.read_bytes(), count=1)
    assert count
    (folder / source.name).write_bytes(data)
    return folder / source.name


def succeeds(*words, **environment):
    result = run_kerfline(*words, **environment)
    assert result.returncode == 0, result.stderr
    return result.stdout


def bracket_node(label):
    return next(node for node in open_document(BRACKET).nodes.values() if node.label == label)


@pytest.mark.parametrize("command", ["info", "check", "set", "diff", "render", "export", "simulate", "print"])
def test_each_command_has_help_and_takes_an_encoding(command, capsys):
    for flag in ("-h", "--help"):
        with pytest.raises(SystemExit) as ending:
            main([command, flag])
        assert ending.value.code == 0
        assert "--encoding" in capsys.readouterr().out


def test_version():
    assert re.match(r"kerfline \d+\.\d+", succeeds("--version"))


def test_a_refusal_is_status_2_with_one_line_and_no_file(tmp_path):
    result = run_kerfline("set", TIMBER, LAP, "Angle=999", "-o", tmp_path / "out.btlx")
    assert (result.returncode, len(result.stderr.splitlines())) == (2, 1)
    assert list(tmp_path.iterdir()) == []


def test_info():
    status, summary = run("info", BRACKET, *READING)
    assert status == 0 and "rapid_rate=8000" in summary
    assert json_of("info", BRACKET, *READING)["options"]["rapid_rate"] == 8000


def test_encoding_by_flag_and_by_environment(tmp_path):
    file = tmp_path / "czech.stp"
    file.write_bytes(BRACKET.read_bytes().replace(b"Rough motor seat", "Hrubovat těleso".encode("cp1250")))
    for words, environment in (["--encoding", "windows-1250"], {}), ([], {"KERFLINE_ENCODING": "cp1250"}):
        assert re.search(r"t(ě|\\u011b)leso", succeeds("info", file, "--json", *words, **environment))


@each_format
def test_findings_in_info_and_check(format, tmp_path):
    file = variant(format, tmp_path, spoilt=True)
    described = json_of("info", file)
    assert described["format"] == format
    listed = json_of("check", file, FILES[format][0])["findings"]
    assert described["findings"] and str(file) in {each["file"] for each in listed}
    for finding in (*described["findings"], *listed):
        assert finding.keys() >= FINDING_KEYS
        assert finding["severity"] in ("error", "warning", "note")
        assert isinstance(finding["also"], list)


def test_check(tmp_path):
    assert run("check", BRACKET, *READING)[0] == 0
    file = variant("iso14649", tmp_path, spoilt=True)
    status, lines = run("check", file)
    assert status == 1
    assert re.search(rf"^{re.escape(str(file))}:\d+: error: .+ \[[a-z-]+\]$", lines, re.M)


def test_set(tmp_path):
    out = tmp_path / "out.btlx"
    words = (LAP, "Depth=(1 m - 920) / 2", "FaceLimitedEnd=no", "Name=")
    assert run("set", TIMBER, *words, "--option", "kerf=4", "-o", out)[0] == 0
    lap = open_document(out).nodes[LAP]
    assert (lap["Depth"], lap["FaceLimitedEnd"], bool(lap["Name"])) == (40, False, False)
    out = tmp_path / "out.xml"
    assert run("set", HEADER, "Drawing-Data", "ID12001.de=Klemmhalter", "--output", out)[0] == 0
    assert open_document(out).nodes["Drawing-Data"]["ID12001"]["de"] == "Klemmhalter"


def test_set_for_one_owner(tmp_path):
    operation, out = bracket_node("Rough motor seat")["its_operation"], tmp_path / "out.stp"
    before = open_document(BRACKET).nodes
    shared = before[operation]["its_technology"]
    assert run("set", BRACKET, shared, "feedrate=777", "--only", operation, *READING, "-o", out)[0] == 0
    after = open_document(out).nodes
    assert after[after[operation]["its_technology"]]["feedrate"] == pytest.approx(777)
    assert after[shared]["feedrate"] == before[shared]["feedrate"]


def test_force_saves_over_a_partly_read_file(tmp_path):
    file = variant("iso14649", tmp_path, spoilt=True)
    for words in ("export", file), ("set", file, open_document(file).root.path, "its_id=Other"):
        assert run(*words, "-o", file)[0] == 2
        assert run(*words, "-o", file, "--force")[0] == 0


@each_format
def test_diff(format, tmp_path):
    old, new = FILES[format][0], variant(format, tmp_path)
    assert (run("diff", old, old)[0], run("diff", old, new)[0]) == (0, 1)
    found = json_of("diff", old, new)
    assert found["format"] == format
    assert any(each["fields"] for each in found["changed"])
    for each in (*found["added"], *found["removed"], *found["changed"]):
        assert each.keys() >= {"path", "old_path", "kind", "label", "fields"}
        assert all(value.keys() >= {"old", "new"} for value in each["fields"].values())


def test_diff_lists_what_was_added_and_removed(tmp_path):
    document, longer = open_document(TIMBER), tmp_path / "longer.btlx"
    (slot,) = document.add("Part[1]", "Slot")
    longer.write_bytes(document.to_bytes())
    (added,), (removed,) = (
        json_of("diff", TIMBER, longer)["added"],
        json_of("diff", longer, TIMBER)["removed"],
    )
    assert (added["path"], added["old_path"], added["kind"]) == (slot, None, "Slot")
    assert (removed["path"], removed["old_path"], removed["kind"]) == (slot, slot, "Slot")
    assert run("diff", BRACKET, BRACKET, *READING)[0] == 0
    assert run("diff", BRACKET, TIMBER)[0] == 2


@each_format
def test_export_saves_a_file_as_it_is(format, tmp_path):
    file = FILES[format][0]
    assert run("export", file, "-o", tmp_path / file.name)[0] == 0
    assert (tmp_path / file.name).read_bytes() == file.read_bytes()


def test_export_packs_and_unpacks(tmp_path):
    assert run("export", TIMBER, "--output", tmp_path / "a.btlz")[0] == 0
    assert zipfile.is_zipfile(tmp_path / "a.btlz")
    assert run("export", tmp_path / "a.btlz", "-o", tmp_path / "a.btlx")[0] == 0
    assert (tmp_path / "a.btlx").read_bytes() == TIMBER.read_bytes()


@pytest.mark.parametrize("ending", ["stl", "3mf", "glb", "x3d", "csv"])
def test_export_of_solids_and_lists(ending, tmp_path):
    out = tmp_path / f"out.{ending}"
    assert run("export", TIMBER, "-o", out, "--select", "Part[1]", "--select", "Part[2]")[0] == 0
    assert out.stat().st_size


def test_export_of_g_code(tmp_path):
    assert (
        run("export", BRACKET, "-o", tmp_path / "a.ngc", "--tool-table", "--resolution", 1, *READING)[0] == 0
    )
    assert re.search(r"\bG0?1\b", (tmp_path / "a.ngc").read_text())
    assert re.search(r"^T\d", (tmp_path / "a.tbl").read_text(), re.M)
    words = ("--stock=-10,-10,-40,200,200,60", "--resolution", 2)
    assert run("export", BRACKET, "-o", tmp_path / "b.ngc", *words)[0] == 2
    assert run("export", BRACKET, "-o", tmp_path / "b.ngc", *words, "--force")[0] == 0


def test_simulate():
    status, table = run("simulate", BRACKET, "--resolution", 1, *READING)
    assert status == 0 and "Rough motor seat" in table
    # This stock stands higher than the security plane, so the rapid moves run into it.
    words = ("simulate", BRACKET, "--stock=-10,-10,-40,200,200,60", "--resolution", 2)
    assert run(*words)[0] == 1
    findings = json_of(*words)["findings"]
    assert all(each.keys() >= {*FINDING_KEYS, "move"} for each in findings)
    assert isinstance(next(each for each in findings if each["code"] == "rapid-in-stock")["move"], int)


def test_render(tmp_path):
    out = tmp_path / "out.png"
    succeeds(
        *("render", TIMBER, "--output", out, "--size", "96x64", "--view", "top", "--select", LAP),
        *("--isolate", "Part[1]", "--isolate", "Part[2]", "--hide", "Part[3]", "--hide", "Part[4]"),
        *(
            "--section",
            "z=100,flip",
            "--explode",
            "--perspective",
            "--shading",
            "x-ray",
            "--option",
            "kerf=4",
        ),
    )
    with Image.open(out) as picture:
        assert picture.size == (96, 64)


@pytest.mark.parametrize(
    ("command", "flag", "values"),
    [
        ("render", "--view", "iso top bottom front back left right"),
        ("render", "--shading", "shaded edges x-ray"),
        ("render", "--section", "x y z z=1200 x,flip"),
        ("render", "--units", "standard shop ufsc ufsc-2013 confirmed feed=mm/min,spindle=rpm"),
        ("print", "--paper", "A0 A1 A2 A3 A4 a3"),
    ],
)
def test_each_value_of_a_flag_gets_as_far_as_the_file(command, flag, values, tmp_path, capsys):
    out = tmp_path / ("out.png" if command == "render" else "out.pdf")
    for value in values.split():
        assert run(command, tmp_path / "absent.stp", "-o", out, flag, value)[0] == 2
        assert "absent.stp" in capsys.readouterr().err


def test_print_of_a_header(tmp_path):
    Image.new("RGB", (8, 8)).save(tmp_path / "logo.png")
    succeeds(
        *("print", HEADER, "-o", tmp_path / "out.pdf", "--drawing", HEADER.with_name("TA-063-0417.dxf")),
        *("--hide-layer", "0", "--hide-layer", "1", "--lang", "de", "--logo", tmp_path / "logo.png"),
        *("--frame", HERE / "stored/frame.svg", "--map", HERE / "stored/mapping-v1.toml"),
    )
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


def test_print_of_shop_drawings(tmp_path):
    words = ("--select", "Part[1]", "--select", "Part[2]", "--header", HEADER, "--paper", "A3")
    succeeds("print", TIMBER, "--output", tmp_path / "out.svg", *words)
    assert len(list(tmp_path.glob("out*.svg"))) >= 2


def test_print_of_several_files(tmp_path):
    succeeds("print", HEADER, HERE / "files/nesting.btlx", "-o", tmp_path / "out.pdf")
    assert (tmp_path / "out.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.skipif(sys.platform != "linux", reason="the desktop entry is for Linux")
def test_install_desktop(tmp_path):
    succeeds("--install-desktop", XDG_DATA_HOME=str(tmp_path))
    assert (tmp_path / "applications/kerfline.desktop").is_file()


_LOOK_AND_LEAVE = """
import os, sys
from PySide6.QtWidgets import QApplication, QMainWindow, QTabBar
from kerfline.__main__ import main

def look(*_):
    (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, QMainWindow))
    print(*(bar.tabText(at) for bar in window.findChildren(QTabBar) for at in range(bar.count())))
    print(*window.settings.recent, flush=True)
    os._exit(0)

QApplication.exec = look
main()
"""


def test_the_window_opens_files_and_an_example_with_the_users_settings(tmp_path):
    (tmp_path / "Kerfline").mkdir()
    shutil.copyfile(HERE / "stored/settings-v1-full.conf", tmp_path / "Kerfline/Kerfline.conf")
    words = (FILES["x3d"][0], HEADER, "--example", "timber-frame", "--encoding", "windows-1250")
    result = run_python(_LOOK_AND_LEAVE, *words, QT_QPA_PLATFORM="offscreen", XDG_CONFIG_HOME=str(tmp_path))
    assert all(name in result.stdout for name in ("box.x3d", "tool-header", "timber-frame")), result.stderr
    assert sys.platform != "linux" or "/jobs/wall.btlx" in result.stdout


def test_the_examples_keep_their_names():
    usage = succeeds("--help")
    assert all(name in usage for name in ("timber-frame", "milled-bracket", "mould-insert", "tool-header"))
