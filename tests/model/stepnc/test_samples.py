import json

import pytest

from kerfline import open_document
from tests.support import each_sample


@each_sample("iso14649/*.stp")
def test_each_feature_is_drawn_or_says_why_not(sample):
    document = open_document(sample)
    content = document.content
    excused = [each for each in document.findings if each.code == "not-drawn"]
    for feature in content.programme.all("manufacturing_feature"):
        paths = [feature.path, *(each.path for each in feature.each("elements"))]
        drawn = content.node_facts(feature.path).get("solid")
        assert drawn or any(each.concerns(path) for each in excused for path in paths), str(feature)
    for step in content.run.machining[:2]:
        assert len(content.scene_at(step.path).bodies) == len(content.scene().bodies)


def test_known_answers(samples):
    for name, expected in json.loads((samples / "iso14649/expected.json").read_text())["programmes"].items():
        content = open_document(samples / "iso14649" / name).content
        assert content.facts()["sequence"] == [f"#{number}" for number in expected["order"]], name
        for feature in expected["features"]:
            found = content.node_facts(f"#{feature['instance']}")["solid"]
            assert found["volume"] == pytest.approx(feature["volume_mm3"], rel=0.005), name
            for corner, wanted in zip(found["bbox"], feature.get("bbox", ()), strict=False):
                assert corner == pytest.approx(wanted, abs=0.01), name
        if expected["features"]:
            scene = content.scene()
            stock, part = scene.ghosts[0].mesh, scene.bodies[0].mesh
            removed = stock.facts()["volume"] - part.facts()["volume"]
            assert removed == pytest.approx(expected["total_removed_mm3"], rel=0.005), name
            if block := expected["stock_block_mm"]:
                assert stock.bounds[1] - stock.bounds[0] == pytest.approx(block), name
