import json
import math
import zipfile

import numpy as np
import pytest

from kerfline.io.tools.fusion import open_fusion_library
from kerfline.model.cam.cutter_zones import flute_outline
from kerfline.model.errors import ReadError


def segments(*rows):
    return [dict(zip(("height", "lower-diameter", "upper-diameter"), row, strict=True)) for row in rows]


def entry(type="flat end mill", unit="millimeters", more=(), **geometry):
    geometry = {name.replace("_", "-"): value for name, value in geometry.items()}
    return {
        "type": type,
        "unit": unit,
        "description": "Mine",
        "geometry": {"DC": 12, **geometry},
        **dict(more),
    }


# The last segment is the taper, which lies inside the spindle.
CHUCK = {
    "unit": "millimeters",
    "gaugeLength": 60,
    "segments": segments((20, 28, 28), (40, 28, 42), (65, 44, 90)),
}
INCH_MILL = entry(
    "bull nose end mill",
    "inches",
    {"holder": CHUCK, "post-process": {"number": 14}},
    **{"DC": 0.5, "RE": 0.03, "LCF": 1, "LB": 1.5, "OAL": 3, "SFDM": 0.5, "NOF": 4, "HAND": True, "TP": 0},
    assemblyGaugeLength=1.5 + 60 / 25.4,
)


@pytest.fixture
def read(tmp_path):
    def read(*entries):
        (tmp_path / "shop.json").write_text(json.dumps({"data": entries, "version": 33}))
        return open_fusion_library(tmp_path / "shop.json")

    return read


def test_an_inch_tool_in_a_metric_holder_beside_a_metric_tool(read):
    found = read(INCH_MILL, entry())
    assert found.tools[0].values == {
        "name": "Mine",
        "note": "Overall length without the holder 76.2 mm",
        "number": 14,
        "kind": "bullnose mill",
        "diameter": 12.7,
        "corner_radius": 0.762,
        "flute_length": 25.4,
        "teeth": 4,
        "hand": "right",
        "shank_diameter": 12.7,
        "stick_out": 38.1,
        "holder_diameter": 42,
        "length": 98.1,
    }
    assert "steps from 28 mm to 42 mm" in found.remarks[0]
    assert found.tools[1].values["diameter"] == 12


def test_without_a_holder_no_length_passes_for_the_assemblys(read):
    found = read(entry(LB=30, OAL=75, assemblyGaugeLength=30, more={"post-process": {"number": 0}}))
    assert found.tools[0].cutter().stated == {"stick_out"} and "number" not in found.tools[0].values
    assert "no holder" in found.remarks[0]


def test_lengths_that_disagree_give_the_shorter(read):
    found = read(entry(LB=30, assemblyGaugeLength=120, more={"holder": CHUCK}))
    assert found.tools[0].values["length"] == 90 and "The shorter is taken" in found.remarks[-1]


@pytest.mark.parametrize(
    ("tool", "kind", "height", "radius"),
    [
        (entry("ball end mill", LCF=20), "ball mill", 3, math.sqrt(36 - 9)),
        (entry("drill", SIG=140, LCF=50), "drill", 1, math.tan(math.radians(70))),
        (entry("counter sink", SIG=90, LCF=6), "countersink", 4, 4),
        (entry("chamfer mill", TA=30, LCF=18), "countersink", 6, 6 * math.tan(math.radians(30))),
        (entry("chamfer mill", TA=45, LCF=18, tip_diameter=2), "end mill", 5, 6),
        (entry("tapered mill", TA=10, LCF=24), "end mill", 24, 6 + 24 * math.tan(math.radians(10))),
        (entry("dovetail mill", TA=30, LCF=5), "dovetail mill", 5, 6 - 5 * math.tan(math.radians(30))),
        (entry("slot mill", LCF=4, SIG=118, TA=5), "t-slot mill", 4, 6),
    ],
)
def test_each_type_has_its_outline(read, tool, kind, height, radius):
    cutter = read(tool).tools[0].cutter()
    radii, heights = flute_outline(cutter).T
    assert cutter.kind == kind
    assert np.interp(height, heights, radii) == pytest.approx(radius, abs=0.01)
    assert heights[-1] >= height - 1e-6


def test_hand_pitch_and_centre_cutting(read):
    tap, mill, face = read(
        entry("tap left hand", "inches", TP=0.05, HAND=True), entry(HAND=False), entry("face mill")
    ).tools
    assert (tap.values["hand"], tap.values["pitch"], mill.values["hand"]) == ("left", 1.27, "left")
    assert not face.cutter().plunges and mill.cutter().plunges


@pytest.mark.parametrize(("below", "shank", "told"), [(20, 5, False), (30, 16, True)])
def test_the_shank_is_the_widest_that_shows(read, below, shank, told):
    found = read(entry("slot mill", LCF=4, SFDM=16, shoulder_length=20, shoulder_diameter=5, LB=below))
    assert found.tools[0].values["shank_diameter"] == shank
    assert ("steps from 5 mm to 16 mm" in found.remarks[0]) == told


def test_an_extension_counts_as_shank(read):
    shaft = {"segments": segments((10, 12, 12), (30, 20, 20), (30, 40, 40))}
    assert read(entry(LCF=10, SFDM=12, LB=50, more={"shaft": shaft})).tools[0].values["shank_diameter"] == 20


@pytest.mark.parametrize(
    ("tool", "cause"),
    [
        (entry("lollipop mill"), "no cutter of the type 'lollipop mill'"),
        (entry("turning general"), "no cutter of the type"),
        (entry(unit=None), "no unit"),
        (entry(unit="cm"), "'cm' is not millimeters or inches"),
        (entry(DC=0), "no diameter"),
        (entry(LCF="long"), "LCF must be a number"),
        (entry(LB=-3), "LB must be a number"),
        (entry(NOF=2.5), "whole number"),
        (entry(more={"holder": {"segments": [3]}}), "segments"),
        (entry(more={"geometry": [1]}), "geometry"),
        (None, "Entry 1 is skipped"),
    ],
)
def test_one_unusable_tool_is_told_and_costs_no_other(read, tool, cause):
    found = read(tool, INCH_MILL)
    assert len(found.tools) == 1 and cause in found.skipped[0]


def test_a_tool_has_a_name_whatever_its_description(read):
    more = [{"description": "Long\nreach\0"}, {"description": None}, {"description": "", "product-id": "A-7"}]
    tools = read(*(entry(more=each) for each in more)).tools
    assert [tool.name for tool in tools] == ["Long reach", "flat end mill 12 mm", "A-7"]


def test_a_guessed_code_page_is_told(tmp_path):
    text = json.dumps({"data": [entry(more={"description": "Fräser"})]}, ensure_ascii=False)
    (tmp_path / "shop.json").write_text(text, "cp1252")
    found = open_fusion_library(tmp_path / "shop.json")
    assert found.tools[0].name == "Fräser" and "is not UTF-8" in found.remarks[0]


def test_a_tools_file_is_the_same_zipped(read, tmp_path):
    plain = read(INCH_MILL)
    with zipfile.ZipFile(path := tmp_path / "shop.tools", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(tmp_path / "shop.json", "tools.json")
    assert open_fusion_library(path) == plain
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(ReadError, match="the archive is damaged"):
        open_fusion_library(path)


@pytest.mark.parametrize(
    ("text", "cause"), [('{"data": [\n{"a" 1}]}', "line 2"), ("[1]", "no list of tools")]
)
def test_another_file_is_refused(tmp_path, text, cause):
    (tmp_path / "other.json").write_text(text)
    with pytest.raises(ReadError, match=f"other.json: .*{cause}"):
        open_fusion_library(tmp_path / "other.json")
