"""Job files of version 1 open whole. Never change those in stored/: users have their like on disk."""

import shutil

from kerfline import open_document
from kerfline.io.sheets.remembered_setup import remembered_setup
from kerfline.model.cam.job import Machine
from kerfline.model.sheet.print_setup import PrintSetup
from tests.headers import header_text
from tests.programmes import TWO_DRILLINGS, programme
from tests.promises.released import HERE


def opened(folder, text, job):
    (folder / "a").write_text(text, "utf-8")
    shutil.copyfile(HERE / "stored" / f"{job}.kerfline.toml", folder / "a.kerfline.toml")
    document = open_document(folder / "a")
    assert [each.message for each in document.findings if each.code == "job-file"] == []
    return document


def test_tool_machine_and_options(tmp_path):
    document = opened(tmp_path, programme(TWO_DRILLINGS, steps="#40"), "job-v1")
    job = document.content.job()
    cutter = job.steps[0].cutter
    assert (cutter.number, cutter.kind, cutter.centre_cutting) == (12, "centre drill", True)
    assert (cutter.pitch, cutter.shank_diameter, cutter.stick_out) == (1.25, 10, 55.5)
    assert job.machine == Machine(120, 8000, 6000, (500, 400, 300))
    options = [document.options[name] for name in ("stock_box", "units", "feed", "rapid_rate")]
    assert options == [(0, 0, -25, 110, 90, 0), "confirmed", "mm/s", 24000]


def test_the_sizes_of_a_tool_that_has_none(tmp_path):
    document = opened(tmp_path, (HERE / "files/tool_without_size.stpnc").read_text(), "job-v1-sizes")
    cutter = document.content.job().steps[0].cutter
    assert (cutter.diameter, cutter.corner_radius, cutter.flute_length, cutter.teeth) == (10, 1, 22, 3)
    assert (cutter.hand, cutter.holder_diameter, cutter.length) == ("left", 28, 90)


def test_how_a_header_is_printed(tmp_path):
    assert remembered_setup(opened(tmp_path, header_text(), "job-v1-header")) == PrintSetup(
        frame=tmp_path / "frames/acme.svg",
        mapping=tmp_path / "frames/acme.toml",
        drawing=tmp_path / "../tool.dxf",
        logo=tmp_path / "logo.png",
        hidden_layers=frozenset({"CENTRE", "NOCUT"}),
    )
