"""What the catalogue adds to a part is valid, and shows."""

import pytest
from lxml import etree

from kerfline import new_document
from kerfline.model.btlx.schema.defaults import FAMILIES
from kerfline.model.btlx.schema.registry import DECLARATIONS
from kerfline.resources import icon_path, picture_path
from tests.model.btlx.schema.test_schema import definition_of, validator
from tests.timber import beam, marks_of, removed

KINDS = " ".join(FAMILIES.values()).split()
VERSIONS = {"1.0": (1, 0, 0), "1.1": (1, 1, 0), "2.0.0": (2, 0, 0), "2.3.1": (2, 3, 1)}
MARKS = {*FAMILIES["Marks and fasteners"].split(), *FAMILIES["Areas"].split()} - {"PlaningArea"}


def test_every_processing_is_offered_with_a_picture():
    offers = new_document("btlx").catalogue("Part[1]")
    assert {offer.key for offer in offers} >= set(DECLARATIONS)
    assert all(picture_path(each.picture).is_file() or icon_path(each.picture).is_file() for each in offers)


@pytest.mark.parametrize("size", [(2000, 120, 160), (2500.5, 1250, 18), (400, 60, 40), (6000, 60, 240)])
def test_each_processing_shows_on_the_part_without_a_warning(size):
    document = beam(size=size)
    for kind in (each for each in KINDS if each != "Variant"):
        assert document.add("Part[1]", kind) == (f"Part[1]/{kind}[1]",)
        assert [each.message for each in document.findings if each.severity != "note"] == []
        if kind in MARKS:
            assert len(marks_of(document)), kind
        else:
            assert 100 < removed(document) < size[0] * size[1] * size[2] / 2, kind
        document.undo()


@pytest.mark.usefixtures("shared")
@pytest.mark.parametrize("stated", VERSIONS)
def test_all_that_is_offered_is_valid_in_its_version(stated):
    document, version = beam(version=stated), VERSIONS[stated]
    keys = [offer.key for offer in document.catalogue("Part[1]")]
    lacking = {kind for kind in DECLARATIONS if definition_of(kind, version) is None}
    assert set(DECLARATIONS) - set(keys) - {"ProcessingGroup"} == lacking
    for key in keys:
        document.add("Part[1]", key)
    for key in ("Line", "Arc"):
        document.add("Part[1]/FreeContour[1]", key)
    assert validator(version).validate(etree.fromstring(document.to_bytes())), validator(version).error_log


@pytest.mark.usefixtures("shared")
@pytest.mark.parametrize(("old", "new"), [("1.1", "2.3.1"), ("2.3.1", "2.0.0"), ("2.0.0", "1.0")])
def test_each_processing_cuts_the_same_in_another_version(old, new):
    source, target = beam(version=old), beam(version=new)
    shared = {each.key for each in source.catalogue("Part[1]")} & {
        each.key for each in target.catalogue("Part[1]")
    }
    for kind in sorted(shared & set(KINDS) - {"Lap"} if new == "1.0" else shared & set(KINDS)):
        target.paste("Part[1]", source.copy(source.add("Part[1]", kind)))
        assert removed(target) == pytest.approx(removed(source)), kind
        schema = validator(VERSIONS[new])
        assert schema.validate(etree.fromstring(target.to_bytes())), schema.error_log
        source.undo()
        target.undo()
