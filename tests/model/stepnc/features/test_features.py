import json
from math import pi, radians, tan

import pytest

from kerfline.io.files import open_document
from tests.programmes import FLAT, HOLE, opened, programme, solid
from tests.support import ROOT, codes, load

POCKET = """#20=CLOSED_POCKET('',#3,(),#21,#23,(),$,#27,$,$,#28);#27=PLANAR_POCKET_BOTTOM_CONDITION();
#28=RECTANGULAR_CLOSED_PROFILE($,#29,#30);#29=TOLERANCED_LENGTH_MEASURE(20.,$);
#30=TOLERANCED_LENGTH_MEASURE(30.,$);"""
FACE = """#20=PLANAR_FACE('',#3,(),#21,#23,#26,#27,$,());#26=LINEAR_PATH($,#28,#29);#27=LINEAR_PROFILE($,#30);
#28=TOLERANCED_LENGTH_MEASURE(20.,$);#29=DIRECTION('',(0.,2.,0.));#30=NUMERIC_PARAMETER('',30.,'mm');"""


@pytest.mark.parametrize(
    ("body", "volume", "findings"),
    [
        (FACE, 4800, []),
        (POCKET, 4800, []),
        (POCKET.replace("PROFILE($", "PROFILE(#21"), 4800, ["guessed"]),
        (HOLE + FLAT, 200 * pi, []),
        (HOLE.replace("#23", "#26") + FLAT, 250 * pi, ["guessed", "wrong-type"]),
        (HOLE + "#27=THROUGH_BOTTOM_CONDITION();", 200 * pi, ["not-through"]),
        (HOLE + "#27=CONICAL_HOLE_BOTTOM(31.,$);", 200 * pi + 125 * pi * tan(radians(31)) / 3, []),
        (HOLE + "#27=CONICAL_HOLE_BOTTOM(0.349066,$);", 200 * pi + 125 * pi * tan(0.349066) / 3, ["units"]),
    ],
)
def test_volumes(body, volume, findings):
    document = opened(body)
    assert solid(document)["volume"] == pytest.approx(volume, rel=0.001)
    assert codes(document) == findings
    (part,) = document.content.scene().bodies
    assert part.mesh.facts()["volume"] == pytest.approx(160_000 - volume, abs=1)
    assert {part.owners[tag] for tag in part.mesh.tags} == {"#3", "#20"}


def test_both_radii_of_a_pocket():
    document = opened(POCKET)
    document.set("#20", {"orthogonal_radius": 10, "planar_radius": 3})
    centroid = 3 * (10 - 3 * pi) / (12 - 3 * pi)
    fillet = 9 * (1 - pi / 4) * (20 + 2 * pi * (10 - centroid))
    assert solid(document)["volume"] == pytest.approx((200 + 100 * pi) * 8 - fillet, rel=0.001)


def test_stock_is_inferred_with_a_finding():
    document = load(programme(HOLE + FLAT).replace("#4,()", "$,()"))
    assert codes(document) == ["stock-inferred"]
    assert document.content.scene().bodies[0].mesh.bounds.ravel() == pytest.approx([25, 15, -13, 55, 45, 0])


def test_a_workplan_that_contains_itself():
    document = opened(HOLE + FLAT, steps="#10,#2")
    assert codes(document) == ["cycle"]
    assert document.content.rows("#2") == ["#10"]


def test_the_example_is_sound():
    document = open_document(ROOT / "kerfline/resources/examples/milled-bracket.stp")
    assert document.findings == []
    for step in document.content.facts()["sequence"]:
        assert document.content.highlight(step).bodies


@pytest.mark.parametrize("name", ["nist_ex1", "iso11fdis_example1", "meduag_Peca_Defesa", "meduag_furo"])
def test_known_answers(samples, name):
    expected = json.loads((samples / "iso14649/expected.json").read_text())["programmes"][f"{name}.stp"]
    document = open_document(samples / f"iso14649/{name}.stp")
    assert document.content.facts()["sequence"] == [f"#{number}" for number in expected["order"]]
    for feature in expected["features"]:
        found = solid(document, f"#{feature['instance']}")
        assert found["volume"] == pytest.approx(feature["volume_mm3"], rel=0.005)
        for corner, wanted in zip(found["bbox"], feature.get("bbox", ()), strict=False):
            assert corner == pytest.approx(wanted, abs=0.01)
