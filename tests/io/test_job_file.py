import re
import shutil

import pytest

from kerfline import EditError, WriteError, open_document, save_document
from kerfline.io.files import changed_on_disk
from kerfline.io.job_file import TomlJobFile, job_path
from kerfline.io.journal.recovery import orphans
from kerfline.io.journal.writing import Journal
from kerfline.io.sheets.remembered_setup import remembered_setup
from kerfline.model.editing.preview_edit import PreviewEdit
from kerfline.model.stepnc.tool_entries import tool_assignments
from kerfline.model.stepnc.tools import read_tool
from tests.headers import header_text
from tests.programmes import TWO_DRILLINGS, opened, programme
from tests.timber import part, project

TEXT = programme(TWO_DRILLINGS, steps="#40,#41")
JOB = 'version = 1\n\n[tool."Drill 8"]\nstick_out = 50 # measured\n'


@pytest.fixture
def file(tmp_path):
    (path := tmp_path / "a.stp").write_text(TEXT)
    return path


def with_job(file, text=JOB):
    job_path(file).write_bytes(text if isinstance(text, bytes) else text.encode())
    return open_document(file)


def told(document, code="job-file"):
    return [each.message for each in document.findings if each.code == code]


def tool(document, path="#50"):
    return read_tool(document.content.entities[path])


def test_it_is_written_only_while_something_is_set(file):
    document = open_document(file)
    document.set("#50", {"diameter": 9})
    document.set_option("stock_box", (0, 0, 0, 9, 9, 9))
    save_document(document)
    assert not job_path(file).exists()
    before = file.read_bytes()
    document.set("#50", {"stick_out": "2 in"})
    assert document.modified
    save_document(document)
    assert job_path(file).read_text() == 'version = 1\n\n[tool."Drill 8"]\nstick_out = 50.8\n'
    assert file.read_bytes() == before and not document.modified
    document.set("#50", {"stick_out": None})
    save_document(document)
    assert sorted(file.parent.iterdir()) == [file]


def test_one_history_holds_both_files(file):
    document = open_document(file)
    document.set("#50", {"diameter": 9, "number": 3})
    document.set("#1", {"max_rpm": 6000})
    document.undo()
    assert (tool(document).diameter, tool(document).number, document.root["max_rpm"]) == (9, 3, None)
    document.undo()
    assert (tool(document).diameter, tool(document).number, document.modified) == (8, None, False)
    document.redo(), document.redo()
    assert (tool(document).number, document.content.job().machine.max_rpm) == (3, 6000)


def test_a_preview_is_one_step_or_none(file):
    document = open_document(file)
    preview = PreviewEdit(document)
    for size in (41, 42):
        preview.attempt(lambda size=size: document.set("#50", {"stick_out": size}))
    assert (len(document.history.undos), tool(document).stick_out) == (1, 42)
    preview.cancel()
    assert not document.modified and not document.history.undos


@pytest.mark.parametrize("dress", [str, lambda text: "\ufeff" + text.replace("\n", "\r\n")])
def test_comments_unknown_keys_and_line_ends_stay(file, dress):
    text = f"# Ours\n{JOB}colour = 'red'\n\n[shop]\nbay = 3\n"
    document = with_job(file, dress(text))
    document.set("#50", {"stick_out": 45})
    save_document(document)
    assert job_path(file).read_bytes().decode() == dress(text.replace("50", "45"))


@pytest.mark.parametrize(
    "layout",
    [
        'tool."Drill 8".stick_out = 50',
        '[tool]\n"Drill 8" = { stick_out = 50 }',
        '[tool."Drill 8"]\nstick_out = 50\n[machine]\n[tool.Drill]\nnumber = 2',
    ],
)
def test_any_layout_of_toml_takes_edits(file, layout):
    document = with_job(file, f"version = 1\n{layout}")
    document.set("#50", {"number": 4, "its_id": "Pilot"})
    document.set("#1", {"max_rpm": 900})
    assert (tool(document).stick_out, tool(document).number, document.root["max_rpm"]) == (50, 4, 900)
    assert told(document) == []


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (JOB + "number = \n", 5, "not valid TOML"),
        (JOB + 'kind = "drill', 5, "not valid TOML"),
        (JOB.replace("= 1", "= 2"), 1, "newer Kerfline"),
        (JOB.replace("= 1", '= "one"'), 1, "version must be 1"),
    ],
)
def test_a_broken_one_is_told_of_and_left_alone(file, text, line, words):
    document = with_job(file, text)
    written = job_path(file).read_bytes()
    (message,) = told(document)
    assert message.startswith(f"a.stp.kerfline.toml, line {line}: ") and words in message
    assert tool(document).stick_out is None
    with pytest.raises(EditError, match=f"line {line}"):
        document.set("#50", {"number": 1})
    document.set("#50", {"its_id": "Pilot"})
    document.remember_option("units", "shop")
    assert document.options["units"] == "shop"
    save_document(document)
    save_document(document, other := file.with_name("b.stp"))
    assert job_path(file).read_bytes() == job_path(other).read_bytes() == written


@pytest.mark.parametrize(
    ("more", "line", "words"),
    [
        ("stickout = 3", 5, "Did you mean stick_out?"),
        ("number = 1.5", 5, "number must be a whole number"),
        ("shank_diameter = nan", 5, "must be a number"),
        ("shank_diameter = true", 5, "must be a number"),
        ('kind = "spoon"', 5, "must be one of"),
        ("diameter = 9", 5, "the programme has a place"),
        ("[machine]\nnose_diameter = 4", 6, "at least 15"),
        ("[tool.Gone]\nnumber = 1", 5, "no tool 'Gone'"),
        ("[machin]\nmax_rpm = 1", 5, "Did you mean machine?"),
        ("[machine]\n\ntravel = [1, 2, -3]", 7, "more than 0"),
        ("[[machine]]\nmax_rpm = 1", 5, "under the heading [machine]"),
        ("[options]\nstock_box = [1, 2]", 6, "6 numbers"),
    ],
)
def test_one_fault_costs_one_value(file, more, line, words):
    document = with_job(file, JOB + more)
    (message,) = told(document)
    assert message.startswith(f"a.stp.kerfline.toml, line {line}: ") and words in message
    assert (tool(document).stick_out, tool(document).diameter) == (50, 8)


@pytest.mark.parametrize(
    "data",
    [
        *((JOB + "# Größe\n").encode(name) for name in ("utf-16", "cp1252", "utf-8-sig")),
        JOB.replace("\n", "\r"),
        JOB.replace(" = ", "\xa0=\xa0"),
        JOB.replace("1", '"1"').replace("50", '"50,0"'),
    ],
)
def test_it_is_read_as_editors_save_it(file, data):
    document = with_job(file, data)
    document.set("#50", {"number": 2})
    save_document(document)
    again = open_document(file)
    assert (tool(again).stick_out, tool(again).number, told(again)) == (50, 2, [])


def test_a_format_that_keeps_nothing_there_tells_of_it_too(tmp_path):
    (path := tmp_path / "a.btlx").write_text(project(part()))
    assert "line 3: 'tool' is not a section" in told(with_job(path))[0]


def test_a_folder_in_its_place_costs_no_save(file):
    job_path(file).mkdir()
    document = open_document(file)
    assert "not a regular file" in told(document)[0]
    save_document(document)
    assert job_path(file).is_dir()


def test_an_entry_follows_its_tool(file):
    document = with_job(file)
    document.set("#50", {"its_id": "Pilot"})
    assert document.job_file.text == JOB.replace('"Drill 8"', "Pilot")
    copy = document.set("#50", {"shank_diameter": 10}, only="#43")
    sizes = [(each.stick_out, each.shank_diameter) for each in (tool(document), tool(document, copy))]
    assert sizes == [(50, None), (50, 10)]
    document.delete(["#41"])
    assert document.job_file.data["tool"] == {"Pilot": {"stick_out": 50}}
    while document.undo():
        assert told(document) == []
    assert document.job_file.text == JOB


def test_an_entry_outlives_a_new_numbering(file):
    file.write_text(re.sub(r"#(\d+)", r"#7\1", TEXT))
    assert tool(with_job(file), "#750").stick_out == 50


def test_tools_that_share_an_id_keep_their_own_entries(file):
    file.write_text(TEXT.replace("TOOL('Drill',", "TOOL('Drill 8',"))
    document = open_document(file)
    document.set("#50", {"stick_out": 50})
    document.set("#50", {"diameter": 7})
    assert document.job_file.data["tool"] == {"Drill 8 Ø7": {"stick_out": 50}}
    assert tool(document, "#9004").stick_out is None


def test_a_pasted_step_brings_its_tools_entry(file):
    source, target = with_job(file, JOB + "number = 4"), opened("#20=TOOLPATH_FEATURE('',#3,(),#21,$);")
    target.paste("#2", source.copy(["#40"]))
    assert target.job_file.data["tool"] == {"Drill 8": {"stick_out": 50}}
    target.undo()
    assert not target.modified


def test_a_value_is_used_where_the_programme_leaves_its_place_empty(file):
    document = with_job(file, JOB + "holder_diameter = 40")
    assert (tool(document).holder_diameter, told(document)) == (40, [])
    document.set("#50", {"holder_diameter": 1.25})
    assert document.job_file.data["tool"]["Drill 8"]["holder_diameter"] == 1.25
    assert "too narrow" in told(document, "tool-sizes")[0]


def test_a_sharp_point_that_the_user_enters_reads_back(file):
    document = open_document(file)
    document.set("#50", {"tool_top_angle": 30})
    save_document(document)
    document = open_document(file)
    assert (tool(document).tip_angle, tool(document).remarks, told(document)) == (60, (), [])
    document.set("#50", {"tool_top_angle": 70})
    assert (tool(document).tip_angle, document.job_file.text) == (140, "")


def test_each_value_goes_to_the_file_where_that_has_a_place(file):
    document = open_document(file)
    values = {"diameter": 6, "point_angle": 140, "flute_length": 30, "teeth": 3, "hand": "left", "length": 99}
    values |= {"holder_diameter": 25, "stick_out": 44, "shank_diameter": 5}
    document.set("#50", tool_assignments(document.node("#50"), values))
    assert document.job_file.data["tool"] == {"Drill 8": {"stick_out": 44, "shank_diameter": 5}}
    cutter = document.content.job().steps[0].cutter
    assert (cutter.diameter, cutter.tip_angle, cutter.teeth, cutter.hand) == (6, 140, 3, "left")
    assert (cutter.flute_length, cutter.holder_face, cutter.length) == (30, 44, 99)
    assert cutter.stated == {"flute_length", "length", "holder_diameter", "stick_out", "shank_diameter"}


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"length": 30}, "assembly is 30 mm long, which is shorter than its 40 mm of flutes"),
        ({"stick_out": 30}, "stick-out is 30 mm, which is shorter than its 40 mm of flutes"),
        ({"stick_out": 95}, "assembly is 90 mm long, which is shorter than its stick-out of 95 mm"),
    ],
)
def test_lengths_that_cannot_be(file, values, words):
    document = open_document(file)
    assert told(document, "tool-sizes") == []
    document.set("#50", values)
    assert [words in each for each in told(document, "tool-sizes")] == [True]


def test_an_option_overrides_what_is_remembered_and_changes_nothing(file):
    document = open_document(file)
    document.remember_option("stock_box", "0;0;-9;50;50;0")
    save_document(document)
    document = open_document(file)
    assert document.content.job().blanks[0].stock.points.min(axis=0)[2] == -9
    document.set_option("stock_box", None)
    assert document.content.job().blanks[0].stock.points.min(axis=0)[2] == -20
    assert not document.modified and not document.history.undos


def test_confirmed_units_lapse_when_a_new_export_has_others(file):
    file.write_text(shop := TEXT.replace("-20.,$", "-1200.,$"))
    document = open_document(file)
    assert document.content.job().unconfirmed_units
    document.remember_option("units", "confirmed")
    save_document(document)
    assert not open_document(file).content.job().unconfirmed_units
    file.write_text(shop.replace("(0.01,", "(600.,").replace("(0.003,", "(180.,"))
    document = open_document(file)
    assert document.content.job().unconfirmed_units and document.options["units"] == "detect"
    document.remember_option("units", "confirmed")
    assert not document.content.job().unconfirmed_units


def test_save_as_keeps_paths_right_through_undo(tmp_path):
    (path := tmp_path / "h.xml").write_text(header_text(), "utf-8")
    (tmp_path / "sub").mkdir()
    document = open_document(path)
    document.set("Tool_Data", {"frame": str(tmp_path / "one.svg")})
    document.set("Tool_Data", {"frame": "two.svg"})
    save_document(document, target := tmp_path / "sub/h.xml")
    assert 'frame = "../two.svg"' in job_path(target).read_text() and not job_path(path).exists()
    assert not document.modified
    document.undo()
    assert remembered_setup(document).frame.resolve() == tmp_path / "one.svg"
    document.redo()
    assert not document.modified


@pytest.mark.parametrize("own", ["", JOB])
def test_a_stale_one_at_the_target_is_set_aside(file, own):
    document, target = with_job(file, own), file.with_name("b.stp")
    job_path(target).write_text(stale := JOB.replace("50", "77"))
    save_document(document, target)
    assert tool(open_document(target)).stick_out == (50 if own else None)
    assert file.with_name("b.stp.kerfline.toml.bak").read_text() == stale


def test_neither_file_is_replaced_unless_both_can_be(file):
    document, target = with_job(file), file.with_name("b.stp")
    job_path(target).mkdir()
    with pytest.raises(WriteError, match=r"b\.stp\.kerfline\.toml"):
        save_document(document, target)
    assert not target.exists()


def test_one_that_has_changed_on_disk_is_not_saved_over(file):
    document = with_job(file)
    job_path(file).write_text(JOB + "number = 2\n")
    assert changed_on_disk(document)
    with pytest.raises(WriteError, match=r"a\.stp\.kerfline\.toml has changed"):
        save_document(document)
    document.take_over(open_document(file))
    assert tool(document).number == 2 and not document.modified and not changed_on_disk(document)


@pytest.mark.parametrize("since", ["nothing", "document", "job file"])
def test_its_edits_are_recovered(file, tmp_path, since):
    document = with_job(file)
    journal = Journal(tmp_path / "live", document, file.name)
    for size in (51, 52):
        document.set("#50", {"stick_out": size})
        assert journal.note()
        journal.flush()
    shutil.copytree(tmp_path / "live", tmp_path / "crashed", ignore=shutil.ignore_patterns("lock"))
    journal.discard()
    if since != "nothing":
        changed = file if since == "document" else job_path(file)
        changed.write_text(changed.read_text() + "\n")
    (orphan,) = orphans(tmp_path / "crashed")
    recovered = orphan.recover()
    orphan.claim.discard()
    assert tool(recovered).stick_out == 52 and recovered.modified
    assert changed_on_disk(recovered) == (since == "job file")
    recovered.undo()
    assert tool(recovered).stick_out == 50 and not recovered.modified


def test_entries_of_a_list_are_added_changed_and_removed():
    added = TomlJobFile().changed([(("box", place), {"size": (place, 2.5)}) for place in range(3)])
    left = added.changed([(("box", 2, "name"), "Vice"), (("box", 0), None)])
    assert left.data["box"] == [{"size": [1, 2.5]}, {"size": [2, 2.5], "name": "Vice"}]
    assert left.text.split("\n")[left.line_of(("box", 1, "name")) - 1] == 'name = "Vice"'
    assert left.changed([(("box", 0), None)] * 2).text == ""
