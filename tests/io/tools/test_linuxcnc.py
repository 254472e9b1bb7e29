from dataclasses import replace

import pytest

from kerfline.io.posts.writer import tool_table
from kerfline.io.tools.linuxcnc import open_tool_table
from kerfline.model.errors import ReadError
from tests.model.cam.jobs import DRILL, MILL, job, slot, step


@pytest.fixture
def read(tmp_path):
    def read(text, inches=False, encoding="utf-8", **more):
        (tmp_path / "tool.tbl").write_bytes(text.encode(encoding))
        return open_tool_table(tmp_path / "tool.tbl", inches, **more)

    return read


def test_the_unit_is_the_one_that_the_user_names(read):
    table = ";header\n\nT7  P2\tD+0.250000 ;1/4 rougher; worn \n"
    assert read(table, inches=True).tools[0].values == {
        "name": "1/4 rougher; worn",
        "number": 7,
        "diameter": 6.35,
    }
    assert "is its diameter and not a wear offset" in read(table).remarks[0]


def test_z_is_a_length_only_when_the_user_says_so(read):
    table = "T1 P1 Z4 D0.5\nT2 P2 Z-6.3 D0.5\n"
    found = read(table, inches=True)
    assert [tool.cutter().stated for tool in found.tools] == [frozenset(), frozenset()]
    assert "101.6 mm" in found.tools[0].values["note"] and "not taken as lengths" in found.remarks[-1]
    found = read(table, inches=True, from_nose=True)
    assert [tool.values.get("length") for tool in found.tools] == [101.6, None]
    assert "T2 on line 2: Its Z offset is negative" in found.remarks[0]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("T2 P2 D0.1 I95 J155 Q1", "lathe tool"),
        ("T2 P2 Z30 ;probe", "no diameter"),
        ("T2 P2 D-0.02", "wear offset"),
        ("T2 P2 D6 end mill", "'end' is not an entry"),
        ("T2 P2 D6 D8", "D twice"),
        ("P2 D6", "no tool number"),
        ("T2.5 P2 D6", "whole number"),
        ("T2 P2 D1e9", "diameter must be"),
    ],
)
def test_what_is_skipped_is_told_with_its_line(read, line, cause):
    found = read(f"T1 P1 X0 D6 I0 J0 Q0\n{line}\nt3 p3 d8")
    assert [tool.name for tool in found.tools] == ["T1", "T3"]
    (told,) = found.skipped
    assert "ine 2 is skipped" in told and cause in told


def test_a_repeated_number_and_a_sideways_offset_are_told(read):
    remarks = read("T1 P1 D6\nT1 P2 D8 X12\n").remarks
    assert "Line 1 has the same tool number" in remarks[0] and "offset in X is left out" in remarks[1]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_table_that_went_through_windows_is_read(read, encoding):
    (tool,) = read("T1 P1 D6,5 ;Fräser für Stahl\r\n", encoding=encoding).tools
    assert (tool.name, tool.values["diameter"]) == ("Fräser für Stahl", 6.5)


@pytest.mark.parametrize("text", ["", "POC FMS LEN DIAM COMMENT\n1 1 0.5 0.125 mill\n"])
def test_another_file_is_refused(read, text):
    with pytest.raises(ReadError, match=r"tool\.tbl: it is not a LinuxCNC tool table"):
        read(text)


def test_our_own_table_comes_back(read):
    cutters = [MILL, DRILL, replace(MILL, name="Ball: long", kind="ball mill", diameter=3.175)]
    found = read(tool_table(job(*(step(slot(), cutter=each) for each in cutters))))
    assert [tool.values for tool in found.tools] == [
        {"name": each.name, "number": number, "kind": each.kind, "diameter": each.diameter}
        for number, each in enumerate(cutters, 1)
    ]
    assert found.tools[2].cutter().corner_radius == 3.175 / 2
