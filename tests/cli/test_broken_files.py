"""Broken files give findings with their lines, or one clear refusal."""

import json
import re

import pytest

from kerfline import WriteError, open_document, save_document
from kerfline.cli import main
from kerfline.cli.terminal import as_json
from kerfline.model.btlx.solids import cut_blank, cuts
from kerfline.model.stepnc.geometry import workpieces
from kerfline.model.stepnc.paths.generated import Generator
from kerfline.model.x3d import scene_graph
from tests.model.stepnc.paths.test_milling import job_of
from tests.programmes import FLAT, HOLE, programme
from tests.support import load, run_kerfline
from tests.timber import contour, line, part, processing, project

SOUND = programme(HOLE + FLAT)
CUT = SOUND[: SOUND.index("#9008=") + 20]
DRILLING = processing("Drilling", StartX=100, StartY=40, Diameter=12.5)
BOW_TIE = contour((0, 0), line(50, 50), line(50, 0), line(0, 50), line(0, 0), Depth=10)
BROKEN = {
    "cut short": (CUT, "cut-short"),
    "dangling": (SOUND.replace("#21,#23,#26", "#21,#999,#26"), "dangling"),
    "cyclic": (programme(HOLE + FLAT, steps="#10,#2"), "cycle"),
    "duplicate": (programme(HOLE + FLAT + FLAT), "duplicate"),
    "NaN": (SOUND.replace("MEASURE(10.", "MEASURE(NaN"), "syntax"),
    "infinity": (SOUND.replace("MEASURE(10.", "MEASURE(1.E999"), "syntax"),
    "huge": (SOUND.replace("(40.,30.,", "(1.E300,30.,"), "not-drawn"),
    "tiny": (SOUND.replace("80.,20.)", "80.,1.E-9)"), "not-drawn"),
    "zero direction": (SOUND.replace("#22,$,$);", "#22,#90,$);\n#90=DIRECTION('',(0.,0.,0.));"), "not-drawn"),
    "timber NaN": (project(part(DRILLING)).replace("12.5", "NaN"), "bad-value"),
    "timber huge": (project(part(DRILLING)).replace("12.5", "1e300"), "out-of-range"),
    "timber zero direction": (project(part(poses={1: ((0, 0, 0), (0, 0, 0))})), "not-drawn"),
    "timber crossing": (
        project(part(processing("FreeContour", BOW_TIE, attributes={"CounterSink": "yes"}))),
        "not-drawn",
    ),
    "X3D infinity": ('<X3D><Scene><Shape><Box size="inf 1 1"/></Shape></Scene></X3D>', "not-drawn"),
}


def strict(text):
    return json.loads(text, parse_constant=lambda word: pytest.fail(f"{word} is not JSON"))


def written(tmp_path, text):
    (path := tmp_path / "file").write_text(text, "utf-8")
    return str(path)


@pytest.mark.parametrize("name", BROKEN)
def test_a_broken_file_gives_findings_with_lines_under_every_command(name, tmp_path, capsys):
    text, code = BROKEN[name]
    path = written(tmp_path, text)
    assert main(["info", path, "--json"]) == 0
    findings = strict(capsys.readouterr().out)["findings"]
    assert code in [each["code"] for each in findings] and all(each["line"] for each in findings)
    for command, *more in (
        ["check", "--json"],
        ["diff", path, "--json"],
        ["simulate", "--json", "--resolution=2"],
        *(["export", "-o", str(tmp_path / f"out.{kind}")] for kind in ("stl", "csv")),
    ):
        status, said = main([command, path, *more]), capsys.readouterr()
        if status == 2:
            assert len(said.err.splitlines()) == 1
        elif "--json" in more:
            assert strict(said.out)


@pytest.mark.parametrize("words", [("render", "out.png"), ("print", "out.pdf")])
def test_what_can_be_read_is_drawn_with_a_warning(words, tmp_path):
    done = run_kerfline(words[0], written(tmp_path, CUT), "-o", tmp_path / words[1])
    assert (done.returncode, (tmp_path / words[1]).exists()) == (0, True)
    assert done.stderr and "Traceback" not in done.stderr


def test_xml_that_is_cut_short_is_refused_with_its_line(tmp_path, capsys):
    assert main(["check", written(tmp_path, "<BTLx>\n<Project>\n<Parts><Pa")]) == 2
    assert "line 3: the XML is not well-formed" in capsys.readouterr().err


@pytest.mark.parametrize("step_down", ["0.", "1.E-6"])
def test_a_step_down_of_nothing_is_told(step_down):
    job = job_of(cuts=f"{step_down},$,0.,0.")
    assert any(re.search("depth", each.message) and each.severity != "note" for each in job.findings)


def test_a_partly_read_file_is_saved_over_only_by_force(tmp_path, capsys):
    path = written(tmp_path, CUT)
    (tmp_path / "link").symlink_to(path)
    edit = ["set", path, "#20", "diameter=12", "-o"]
    assert main([*edit, path]) == main(["export", path, "-o", str(tmp_path / "link")]) == 2
    assert f"only partly read (line {len(CUT.splitlines())}: " in capsys.readouterr().err
    assert (tmp_path / "file").read_text() == CUT
    assert main([*edit, str(tmp_path / "other")]) == main([*edit, path, "--force"]) == 0
    assert open_document(path).nodes["#20"]["diameter"] == 12


def test_saving_a_copy_does_not_lift_the_guard_on_the_original(tmp_path):
    document = open_document(path := written(tmp_path, CUT))
    save_document(document, tmp_path / "copy")
    save_document(document)
    with pytest.raises(WriteError, match="partly read"):
        save_document(document, path)
    assert load(SOUND).partly_read == ""


def fail(*_):
    raise KeyError("unforeseen")


@pytest.mark.parametrize(
    ("owner", "name", "text", "path"),
    [
        (cuts, "_effect", project(part(DRILLING)), "Part[1]/Drilling[1]"),
        (cut_blank, "_idle", project(part(DRILLING.replace(">100<", ">5000<"))), "Part[1]"),
        (workpieces, "removed_by", SOUND, "#20"),
        (workpieces.Workpieces, "_carve", SOUND, "#3"),
        (scene_graph, "figure_of", "<X3D><Scene><Shape><Box/></Shape></Scene></X3D>", "Shape[1]/Box[1]"),
    ],
    ids=["processing", "part", "feature", "workpiece", "X3D"],
)
def test_our_own_fault_costs_one_shape_but_fails_a_test(owner, name, text, path, monkeypatch):
    monkeypatch.setattr(owner, name, fail)
    with pytest.raises(KeyError):
        assert load(text).findings
    monkeypatch.delenv("KERFLINE_DEBUG")
    ours = [each for each in load(text).findings if "fault in Kerfline" in each.message]
    assert [(each.severity, each.code, each.path) for each in ours] == [("error", "not-drawn", path)]


def test_our_own_fault_costs_one_step(monkeypatch):
    monkeypatch.setattr(Generator, "visits", fail)
    monkeypatch.delenv("KERFLINE_DEBUG")
    assert "fault in Kerfline" in load(SOUND).content.job().steps[0].skipped


def test_our_own_fault_is_one_line_on_the_command_line(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("kerfline.io.formats.read", fail)
    with pytest.raises(KeyError):
        main(["info", written(tmp_path, SOUND)])
    monkeypatch.delenv("KERFLINE_DEBUG")
    assert main(["info", written(tmp_path, SOUND)]) == 2
    (said,) = capsys.readouterr().err.splitlines()
    assert "fault in Kerfline" in said and "KERFLINE_DEBUG=1" in said


def test_control_characters_do_not_reach_the_terminal(tmp_path, capsys):
    name = "'a\x1b[2J\x07\x9b\u202e'"
    (tmp_path / "old").write_text(SOUND)
    path = written(
        tmp_path, re.sub("'(Test|Step|Drill|Bore)'", name, SOUND).replace("DATA;", "DATA;#99=A(\x1b);")
    )
    for words in (["info"], ["check"], ["simulate", "--resolution=2"], ["diff", str(tmp_path / "old")]):
        main([*words, path])
        said = "".join(capsys.readouterr())
        assert "\\x1b" in said and said.replace("\n", "").isprintable()


def test_json_has_no_nan():
    assert strict(as_json({"a": [1.5, float("nan"), (float("inf"),)]})) == {"a": [1.5, None, [None]]}
