import pytest

from kerfline.model.errors import EditError
from tests.ap238 import INCH, MINUTE, MM
from tests.support import changed_lines, codes, load


def test_a_feed_is_one_patch_in_the_files_unit(draft):
    draft.usual = draft.technology(draft.measure("feed speed", 10, draft.per(INCH, MINUTE)))
    draft.cut()
    document = draft.open()
    document.set(draft.usual, {"feedrate": 508, "spindle": -1200})
    removed, added = changed_lines(draft.text().encode(), document.to_bytes())
    assert added == [removed[0].replace("(10.0)", "(20.0)"), removed[1].replace("(-50.0)", "(-20.0)")]
    document.undo()
    assert document.to_bytes() == draft.text().encode()


def test_an_empty_measure_gets_a_typed_number(draft):
    draft.usual = draft.technology(draft.measure("feed speed", None, draft.per(MM, MINUTE)))
    draft.cut()
    document = draft.open()
    document.set(draft.usual, {"feedrate": 75})
    assert b"'feed speed',NUMERIC_MEASURE(75.0)," in document.to_bytes()


@pytest.mark.parametrize("whole_representation", [False, True])
def test_what_two_technologies_share_is_copied(draft, whole_representation):
    feed = draft.measure("feed speed", 100, draft.per(MM, MINUTE))
    holder = draft.holder(feed) if whole_representation else None
    first, second = (draft.add("MACHINING_TECHNOLOGY('','milling','','')") for _ in range(2))
    for each in (first, second):
        draft.step(draft.operation(technology=draft.give(each, "feedrate", feed, holder=holder)))
    document = draft.open()
    document.set(first, {"feedrate": 250})
    again = load(document.reading.text)
    assert [again.nodes[each]["feedrate"] for each in (first, second)] == [250, 100]


@pytest.mark.parametrize(
    ("link", "name", "old"), [("its_technology", "feedrate", 600), ("its_tool", "maximum_depth_of_cut", 30)]
)
def test_one_operation_gets_its_own_copy(draft, link, name, old):
    steps = draft.cut(), draft.cut()
    document = draft.open()
    operations = [document.nodes[each]["its_operation"] for each in steps]
    document.set(document.nodes[operations[0]][link], {name: 12}, only=steps[1])
    again = load(document.reading.text)
    assert [again.nodes[again.nodes[each][link]][name] for each in operations] == [old, 12]
    assert codes(again) == codes(draft.open())


def test_names(draft):
    paths = ["#15", "#19", "#21", "#99", draft.cut()]
    document = draft.open()
    document.edit([(path, "its_id", f"Ø {path}'s") for path in paths])
    again = load(document.reading.text)
    assert [again.nodes[path].label for path in paths] == [f"Ø {path}'s" for path in paths]
    assert len(changed_lines(draft.text().encode(), document.to_bytes())[1]) == len(paths)


def test_a_diameter_is_edited_unless_holes_share_its_profile(draft):
    own, shared = (draft.part("CIRCULAR_CLOSED_PROFILE", draft.measure("diameter", 8)) for _ in range(2))
    holes = [
        draft.feature("ROUND_HOLE", draft.placement(), 5, {"diameter": each})
        for each in (own, shared, shared)
    ]
    for hole in holes:
        draft.cut(feature=hole)
    document = draft.open()
    document.set(holes[0], {"diameter": 9})
    assert [document.nodes[each]["diameter"] for each in holes] == [9, 8, 8]
    for path, values in (
        (holes[1], {"diameter": 9}),
        (holes[0], {"depth": 9}),
        (holes[0], {"diameter": None}),
    ):
        with pytest.raises(EditError):
            document.set(path, values)
