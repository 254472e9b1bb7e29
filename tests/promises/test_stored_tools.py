"""The tool library of version 1 opens whole. Never change stored/tools-v1.toml."""

import shutil
import tomllib

from kerfline.io.tools.library import changing, open_library
from tests.promises.released import HERE

STORED = HERE / "stored/tools-v1.toml"
WRITTEN = tomllib.loads(STORED.read_text(encoding="utf-8"))["tool"]


def test_every_value_arrives_and_keeps_its_meaning():
    tools = open_library(STORED).tools
    assert [tool.values for tool in tools] == WRITTEN
    mill, drill, tap, _ = (tool.cutter() for tool in tools)
    assert (mill.diameter, mill.corner_radius, mill.taper_angle, mill.flute_length) == (12.7, 1, 1.5, 25.4)
    assert (mill.shank_diameter, mill.holder_face, mill.holder_diameter, mill.length) == (16, 38.1, 42, 98.1)
    assert (mill.number, mill.hand, mill.teeth, mill.plunges) == (14, "left", 4, False)
    assert (drill.tip_angle, tap.pitch) == (140, 1.25)


def test_a_change_keeps_the_other_tools_whole(tmp_path):
    path = shutil.copyfile(STORED, tmp_path / "tools.toml")
    with changing(path) as library:
        library.remove("T3")
    assert [tool.values for tool in open_library(path).tools] == WRITTEN[:3]
