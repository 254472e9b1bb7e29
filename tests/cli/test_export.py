import csv
import json
import struct
import zipfile
from collections import Counter

import numpy as np
import pytest
from lxml import etree

from kerfline.cli import main
from tests.headers import bill_of, header_text
from tests.programmes import FLAT, HOLE, TWO_DRILLINGS, programme
from tests.timber import BLANK, part, processing, project, references

LAP = processing("Lap", Orientation="start", StartX=200, StartY=0, Length=200, Width=120, Depth=30)
LAP_VOLUME = 200 * 120 * 30


def from_stl(path):
    data = path.read_bytes()
    assert len(data) == 84 + 50 * struct.unpack_from("<I", data, 80)[0]
    return np.array([row[3:12] for row in struct.iter_unpack("<12fH", data[84:])]).reshape(-1, 3, 3)


def from_3mf(path):
    with zipfile.ZipFile(path) as archive:
        target = etree.fromstring(archive.read("_rels/.rels"))[0].get("Target")
        model = etree.fromstring(archive.read(target[1:]))
    assert model.get("unit") == "millimeter"
    corners = []
    for item in model.iterfind(".//{*}item"):
        vertices, triangles = model.find(f".//{{*}}object[@id='{item.get('objectid')}']/{{*}}mesh")
        points = np.array([[float(each.get(axis)) for axis in "xyz"] for each in vertices])
        corners += [points[[int(each.get(f"v{n}")) for n in "123"]] for each in triangles]
    return np.array(corners)


def from_glb(path):
    data = path.read_bytes()
    magic, version, size, length, kind = struct.unpack_from("<4sIII4s", data)
    assert (magic, version, size, length % 4, kind) == (b"glTF", 2, len(data), 0, b"JSON")
    tree = json.loads(data[20 : 20 + length])

    def array(index, kind, width):
        accessor = tree["accessors"][index]
        start = 28 + length + tree["bufferViews"][accessor["bufferView"]]["byteOffset"]
        return np.frombuffer(data, kind, accessor["count"] * width, start).reshape(-1, 3)

    corners = []
    for node in tree["nodes"]:
        (primitive,) = tree["meshes"][node["mesh"]]["primitives"]
        points = array(primitive["attributes"]["POSITION"], "<f4", 3) + np.array(node["translation"])
        corners.append(points[array(primitive["indices"], "<u4", 1)])
    x, up, towards = np.vstack(corners).transpose(2, 0, 1)
    return 1000 * np.stack([x, -towards, up], axis=2)


def from_x3d(path):
    corners = []
    for faces in etree.parse(path).iterfind(".//IndexedFaceSet"):
        points = np.array(faces[0].get("point").split(), float).reshape(-1, 3)
        corners.append(points[np.array(faces.get("coordIndex").split(), int).reshape(-1, 4)[:, :3]])
    return np.vstack(corners)


READERS = {".stl": from_stl, ".3mf": from_3mf, ".glb": from_glb, ".x3d": from_x3d}


def volume(corners):
    return np.linalg.det(corners).sum() / 6


@pytest.fixture
def export(tmp_path):
    def run(text, suffix, *words, status=0):
        (tmp_path / "in").write_text(text, encoding="utf-8")
        target = tmp_path / f"out{suffix}"
        assert main(["export", str(tmp_path / "in"), "-o", str(target), *words]) == status
        assert target.exists() == (status == 0)
        return target

    return run


def rows(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, quoting=csv.QUOTE_NONNUMERIC))


@pytest.mark.parametrize("suffix", READERS)
def test_every_instance_is_placed_and_watertight(export, suffix, capsys):
    text = project(part(LAP, poses={1: (), 2: ((0, 500, 2000),)}, Designation="&lt;&quot;Rähm"))
    corners = READERS[suffix](export(text, suffix))
    assert volume(corners) == pytest.approx(2 * (BLANK - LAP_VOLUME), rel=1e-5)
    assert corners.max(axis=(0, 1)) == pytest.approx([1000, 660, 2120], abs=1e-3)
    edges = Counter((tuple(each[n - 1]), tuple(each[n])) for each in corners for n in range(3))
    assert all(count == edges[end, start] == 1 for (start, end), count in edges.items())
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("path", "expected"), [("Part[1]", BLANK - LAP_VOLUME), ("Part[1]/Lap[1]", LAP_VOLUME)]
)
@pytest.mark.parametrize("overlaps", ["yes", "no"])
def test_a_selection_comes_without_what_it_overlaps(export, path, expected, overlaps):
    text = project(part(LAP), part(poses={2: ((500, 0, 0),)}))
    written = export(text, ".stl", "--select", path, "--option", f"overlaps={overlaps}")
    assert volume(from_stl(written)) == pytest.approx(expected)


def test_a_programme_gives_its_part_or_a_feature(export):
    text, hole = programme(HOLE + FLAT), np.pi * 5**2 * 8
    assert 100 * 80 * 20 - volume(from_3mf(export(text, ".3mf"))) == pytest.approx(hole, rel=0.01)
    assert volume(from_stl(export(text, ".stl", "--select", "#20"))) == pytest.approx(hole, rel=0.01)


def test_a_mirrored_body_is_not_inside_out(export):
    text = "<X3D><Scene><Transform scale='-2 1 1'><Shape><Box/></Shape></Transform></Scene></X3D>"
    assert volume(from_stl(export(text, ".stl"))) == pytest.approx(16)


def test_what_is_not_drawn_is_told_where_it_matters(export, capsys):
    text = project(part(processing("Whittling")), part(poses={2: ((0, 500, 0),)}))
    export(text, ".stl")
    assert "[not-drawn]" in capsys.readouterr().err
    export(text, ".stl", "--select", "Part[2]")
    assert capsys.readouterr().err == ""


def test_refusals_leave_no_file(export):
    export(header_text(), ".stl", status=2)
    export("<X3D><Scene/></X3D>", ".csv", status=2)
    export(project(part()), ".stl", "--select", "Part[9]", status=2)
    export(project(part()), ".btlx", "--select", "Part[1]", status=2)


def test_cut_list(export):
    first = part(
        LAP, size=(1000.5, 100, 200), poses={1: (), 2: ()}, Designation="=1+1", Material="Föhre, C24"
    )
    text = project(
        first, part(poses={3: ()}), part(kind="Module", poses={9: ()}, after=references("PartRef", {2: ()}))
    )
    row, _ = rows(export(text, ".csv"))
    assert (row["Designation"], row["Material"], row["Count"]) == ("'=1+1", "Föhre, C24", 2)
    assert (row["Length (mm)"], row["Total blank volume (m³)"], row["Processings"]) == (1000.5, 0.04002, 1)
    assert [each["Count"] for each in rows(export(text, ".csv", "--select", "Module[1]"))] == [1]


def test_tool_list(export):
    listed = rows(export(programme(TWO_DRILLINGS, "#10,#40,#41"), ".csv"))
    assert [(each["Name"], each["Diameter (mm)"], each["Workingsteps"]) for each in listed] == [
        ("Drill", 10, 1),
        ("Drill 8", 8, 2),
    ]


def test_bill(export):
    listed = rows(export(header_text(bill=bill_of(2)), ".csv"))
    assert [(each["Position"], each["Name"]) for each in listed] == [(1, "PART-001"), (2, "PART-002")]
