import json
import math

import pytest

from kerfline.cli import main
from kerfline.io.files import open_document
from tests.io.posts.readback import canon, cuts_of, read_by_linuxcnc, read_by_us
from tests.programmes import FLAT, HOLE, programme
from tests.support import ROOT, each_sample

EXAMPLES = ROOT / "kerfline" / "resources" / "examples"
BRACKET = EXAMPLES / "milled-bracket.stp"
NIST_STOCK = "--stock=0,0,-30,100,120,5"
CHECKS = {"rapid-in-stock", "shank-contact", "gouge", "rest-material", "restricted-area", "tool-too-large"}


@pytest.fixture
def simulated(capsys):
    def run(path, *words):
        status = main(["simulate", str(path), "--json", *words])
        return status, json.loads(capsys.readouterr().out)

    return run


@pytest.fixture
def plate(tmp_path):
    """A 10 mm drill, 8 mm deep to its shoulder."""

    def write(old="", new=""):
        (tmp_path / "plate.stp").write_text(programme(HOLE + FLAT).replace(old, new))
        return tmp_path / "plate.stp"

    return write


def codes(result):
    return {each["code"] for each in result["findings"]}


def test_the_figures_of_a_hole(simulated, plate):
    status, result = simulated(plate(), "--resolution", "0.2")
    assert (status, result["resolution"], codes(result) & CHECKS) == (0, 0.2, set())
    point = 5 / math.tan(math.radians(59))
    assert result["removed_volume"] == pytest.approx(math.pi * 25 * (8 + point / 3), rel=0.005)
    (step,) = result["steps"]
    assert step["path"] == "#10"
    for name in ("moves", "time_s", "feed_length", "rapid_length", "removed_volume"):
        assert step[name] == result[name] == result["tools"][0][name] > 0


def test_errors_give_status_1_with_their_line_and_move(simulated, plate, capsys):
    path = plate("TOOL_DIMENSION(10.", "TOOL_DIMENSION(12.")
    status, result = simulated(path)
    assert (status, codes(result) & CHECKS) == (1, {"tool-too-large", "gouge"})
    assert all(
        each["line"] and each["move"] is not None for each in result["findings"] if each["code"] in CHECKS
    )
    assert main(["simulate", str(path)]) == 1
    table = capsys.readouterr().out
    assert "\nTotal " in table
    assert "error: #10: The tool cuts 1" in table


def test_a_stock_beside_the_paths_is_told(simulated, plate):
    _, result = simulated(plate(), "--stock=200,0,-20,300,80,0")
    assert result["removed_volume"] == 0
    assert codes(result) & {"cuts-nothing", "no-toolpath"}


def test_a_file_that_is_cut_short_is_no_sound_run(simulated, plate):
    status, result = simulated(plate("ENDSEC;\nEND-ISO-10303-21;\n"))
    assert (status, "cut-short" in codes(result)) == (1, True)


def test_a_drill_s_taper_without_a_length_is_left_out_and_told(simulated, plate):
    _, result = simulated(plate("TWIST_DRILL(#9006,2,.RIGHT.,$,$)", "TAPERED_DRILL(#9006,2,.RIGHT.,$,$,30.)"))
    assert not codes(result) & CHECKS
    assert any("taper of 30°" in each["message"] for each in result["findings"])


@pytest.mark.parametrize(
    "words",
    [
        [BRACKET, "--resolution", "0"],
        [BRACKET, "--resolution", "nan"],
        [BRACKET, "--resolution", "0.00001"],
        [BRACKET, "--stock=1,2,3"],
        [BRACKET, "--stock=0,0,0,10,10,0"],
        [EXAMPLES / "timber-frame.btlx"],
    ],
)
def test_refusals_are_one_line(words, capsys):
    assert main(["simulate", *map(str, words)]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)


def test_the_example_raises_no_alarm(simulated):
    status, result = simulated(BRACKET)
    assert (status, {each["severity"] for each in result["findings"]}) == (0, {"note"})


@pytest.mark.parametrize("read", [read_by_us, read_by_linuxcnc])
def test_the_example_s_gcode_gives_back_its_moves(read, tmp_path):
    path = tmp_path / "bracket.ngc"
    assert main(["export", str(BRACKET), "-o", str(path), "--tool-table", "--resolution", "1"]) == 0
    assert read(path) == pytest.approx(cuts_of(open_document(BRACKET).content.job()), abs=0.005)


def test_gcode_of_a_faulty_programme_needs_force(plate, tmp_path, capsys):
    words = [
        "export",
        str(plate("TOOL_DIMENSION(10.", "TOOL_DIMENSION(12.")),
        "-o",
        str(tmp_path / "out.ngc"),
    ]
    assert main(words) == 2
    assert "--force" in capsys.readouterr().err
    assert not (tmp_path / "out.ngc").exists()
    assert main([*words, "--force"]) == 0
    assert {each.name for each in tmp_path.iterdir()} == {"plate.stp", "out.ngc"}


def test_a_tapping_operation_becomes_one_synchronised_block(tmp_path):
    drilled_and_tapped = ROOT / "tests/cases/milling/tap_without_feed.stp"
    assert (
        main(["export", str(drilled_and_tapped), "-o", str(tmp_path / "tap.ngc"), "--resolution", "1"]) == 0
    )
    assert "\nG33.1 Z-14 K1.25\n" in (tmp_path / "tap.ngc").read_text()


def test_gcode_never_replaces_its_programme(plate):
    path = plate().rename(plate().with_suffix(".ngc"))
    assert main(["export", str(path), "-o", str(path)]) == 2
    assert path.read_text().startswith("ISO-10303-21")


@pytest.mark.parametrize("name", ["nist_ex1.stp", "nist_ex1E.stp"])
def test_nist_s_volume_and_gcode(name, samples, simulated, tmp_path):
    sample, path = samples / "iso14649" / name, tmp_path / "nist.ngc"
    status, result = simulated(sample, NIST_STOCK)
    assert (status, codes(result) & CHECKS) == (0, set())
    assert result["removed_volume"] == pytest.approx(188_819, rel=0.005)
    assert (
        main(["export", str(sample), "-o", str(path), NIST_STOCK, "--tool-table", "--resolution", "1"]) == 0
    )
    assert read_by_linuxcnc(path)[:, 9].sum() == pytest.approx(result["feed_length"], rel=1e-4)


def test_guessed_units_must_be_confirmed(samples, tmp_path, capsys):
    path = tmp_path / "out.ngc"
    words = ["export", str(samples / "iso14649" / "meduag2012_p.stp"), "-o", str(path), "--tool-table"]
    assert main([*words, "--force"]) == 2
    assert "--units confirmed" in capsys.readouterr().err
    assert main([*words, "--units", "confirmed"]) == 0
    assert "PROGRAM_END" in [name for name, _ in canon(path)]


@each_sample("iso14649/*.stp")
def test_every_sample_simulates_or_says_why_not(sample, simulated):
    status, result = simulated(sample, "--resolution", "2")
    assert status == any(each["severity"] == "error" for each in result["findings"])
    assert result["removed_volume"] > 0 or codes(result) & {"no-toolpath", "cuts-nothing"}
    if sample.name == "ufsc_testBoxy.stp":
        steps = zip(open_document(sample).content.job().steps, result["steps"], strict=True)
        sides = {tuple(step.moves.end_axes[-1].round()) for step, done in steps if done["removed_volume"] > 1}
        assert len(sides) == 6
