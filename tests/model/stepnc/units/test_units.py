import math

import pytest

from kerfline.io.files import open_document
from kerfline.model.json_report import describe
from kerfline.model.stepnc.technology import overlap_of, ratio_of, read_technology
from kerfline.model.stepnc.tools import read_tool
from tests.programmes import TWO_DRILLINGS, opened
from tests.support import codes

SPEEDS = "0.01,.TCP.,$,-20.,$"
DRAFT = "MILLING_CUTTING_TOOL('Drill 8',#51,(),90.,$,$)"


def drilling(old="", new=""):
    return opened(TWO_DRILLINGS.replace(old, new), steps="#40,#41")


@pytest.mark.parametrize(
    ("speeds", "feed", "rpm", "guessed"),
    [
        (SPEEDS, 600, -1200, False),
        ("$,.TCP.,$,-20.,0.1", 0.1 * 2 * 1200, -1200, False),
        ("0.01,.TCP.,0.5,$,$", 600, -30_000 / (8 * math.pi), False),
        ("250.,.TCP.,$,-3000.,$", 250, -3000, True),
        ("0.1,.TCP.,$,-3000.,$", 300, -3000, True),
        (f"0.1,.TCP.,{0.8 * math.pi * 3},-3.,$", 300, -3000, True),
    ],
)
def test_feed_and_speed_come_in_the_shops_units(speeds, feed, rpm, guessed):
    document = drilling(SPEEDS, speeds)
    technology = read_technology(document.content.entities["#42"])
    assert (technology.feed, technology.rpm) == pytest.approx((feed, rpm))
    assert describe(document)["units"]["guessed"] == guessed == ("units" in codes(document))
    document.set_option("units", "confirmed")
    assert not document.content.programme.units.is_guess
    assert read_technology(document.content.entities["#42"]) == technology


def test_the_editor_shows_the_shops_units_and_writes_the_files():
    document = drilling("59.", repr(math.radians(59)))
    assert document.node("#52")["tool_top_angle"] == 59
    document.set("#53", {"feedrate": 1200, "spindle": -3000})
    document.set("#52", {"tool_top_angle": 45})
    assert b"(0.02,.TCP.,$,-50.0," in document.to_bytes()
    assert f"{math.pi / 4:.12f}".encode() in document.to_bytes()


def test_an_edit_does_not_change_the_units_and_says_if_reopening_would():
    document = drilling()
    document.set("#52", {"tool_top_angle": 1.23456})
    assert document.content.programme.units.angles == "degrees"
    assert "units" in codes(document)


@pytest.mark.parametrize(
    ("name", "feed", "spindle", "overlap"),
    [
        ("nist_ex1", "m/s", "rev/s", "fraction-or-percent"),
        ("iso11fdis_example2", "m/s", "rev/s", "fraction-or-percent"),
        ("ufsc_testBoxy", "mm/tooth-or-rev", "rpm", "mm"),
        ("ufsc_RANHURA_GIA", "mm/min", "rpm", "mm"),
        ("meduag_Peca_Defesa", "mm/tooth-or-rev", "1000rpm", "mm"),
    ],
)
def test_the_dialects_are_told_apart(samples, name, feed, spindle, overlap):
    units = open_document(samples / f"iso14649/{name}.stp").content.programme.units
    assert (units.feed, units.spindle, units.overlap) == (feed, spindle, overlap)


@pytest.mark.parametrize(
    ("written", "unit", "share"), [(5, "detect", 0.05), (0.2, "detect", 0.2), (2, "mm", 0.25)]
)
def test_overlap_and_ratios_are_fractions(written, unit, share):
    body = f"""#60=PLANE_FINISH_MILLING($,$,'',$,$,#50,#53,$,$,$,$,#61,$,$);#61=CENTER_MILLING({written},$);
#62=DRILLING_TYPE_STRATEGY(75.,0.5,2.,$,$,$);"""
    document = opened(TWO_DRILLINGS + body)
    document.set_option("overlap", unit)
    entities = document.content.entities
    assert overlap_of(entities["#60"]) == pytest.approx(share)
    names = ("reduced_cut_at_start", "reduced_feed_at_start", "reduced_cut_at_end")
    assert [ratio_of(entities["#62"], name) for name in names] == [0.75, 0.5, 1]


def test_a_step_is_summed_up():
    rows = dict(drilling().content.node_summary("#40"))
    assert [rows[each] for each in ("Tool", "Feed", "Spindle")] == [
        "drill Ø8, 118° point",
        "600 mm/min",
        "1200 rpm clockwise",
    ]


def tool(document):
    return read_tool(document.content.entities["#50"])


def test_a_tool_reads_the_same_in_both_layouts():
    published = drilling(DRAFT, "TWIST_DRILL('Drill 8',(),90.,8.,40.,.RIGHT.,.F.,118.)")
    for shape in (tool(drilling()), tool(published)):
        sizes = (shape.diameter, shape.tip_angle, shape.cutting_length, shape.overall_length)
        assert (shape.kind, sizes, shape.remarks) == ("drill", (8, 118, 40, 90), ())
    assert not {"attribute-count", "wrong-type"} & {*codes(published, "#50"), *codes(published, "#42")}
    published.set("#50", {"effective_cutting_diameter": 9})
    assert tool(published).diameter == 9


@pytest.mark.parametrize(
    ("radius", "kind"), [("$", "end mill"), ("1.", "bullnose mill"), ("4.", "ball mill")]
)
def test_a_mills_shape_comes_from_its_numbers(radius, kind):
    assert tool(drilling(DRAFT, f"ENDMILL('M',(),90.,8.,20.,.RIGHT.,.F.,3,{radius},90.)")).kind == kind


def test_a_flat_tip_angle_is_taken_from_the_level_with_a_remark():
    shape = tool(drilling("59.", "31."))
    assert shape.tip_angle == 118
    assert shape.remarks
