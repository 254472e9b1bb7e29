import pytest

from kerfline.model.cam.moves import Motion
from kerfline.model.errors import EditError
from tests.ap238 import INCH, MINUTE, MM, PLAN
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
        (holes[0], {"diameter": None}),
    ):
        with pytest.raises(EditError):
            document.set(path, values)


def test_a_step_changes_alone_though_it_shares_operation_and_toolpaths(draft):
    slow = draft.technology(draft.measure("feed speed", 5, draft.per(INCH, MINUTE)))
    paths = [draft.path(draft.polyline((x, 0, 0), (x + 9, 0, 0))) for x in (0, 9, 18)]
    draft.relate("TECHNOLOGY", paths[0], slow)
    operation = draft.operation(*paths)
    steps = draft.step(operation), draft.step(operation, position=2)
    document = draft.open()
    document.set(steps[1], {"feed": 300, "rpm": 1500})
    again = load(document.reading.text)
    cuts = [(each.moves, each.moves.kinds == Motion.FEED) for each in again.content.job().steps]
    assert [sorted({*each.feeds[cut].round(6)}) for each, cut in cuts] == [[127, 600], [63.5, 300]]
    assert [{*each.spindles[cut].round(6)} for each, cut in cuts] == [{3000}, {1500}]
    assert codes(again) == codes(draft.open())
    document.undo()
    assert document.to_bytes() == draft.text().encode()


@pytest.mark.parametrize("given", ["nothing", "feed per revolution", "an empty measure"])
def test_measures_that_are_lacking_are_added(draft, given):
    draft.usual = draft.add("MACHINING_TECHNOLOGY('','milling','','')")
    if given == "feed per revolution":
        draft.usual = draft.technology(draft.measure(given, 0.2))
    elif given == "an empty measure":
        draft.usual = draft.technology(draft.measure("feed speed", None, MINUTE))
    step = draft.step(draft.operation(entity="BOTTOM_AND_SIDE_MILLING_OPERATION", description="roughing"))
    document, values = draft.open(), {"feed": 450, "spindle_speed": 1800, "depth_of_cut": 2, "stepover": 5}
    for name, value in values.items():
        document.set(step, {name: value})
    again = load(document.reading.text)
    assert {name: again.nodes[step][name] for name in values} == pytest.approx(values)


def test_a_tool_is_swapped_and_the_idle_one_kept(draft):
    step, other = draft.cut(), draft.cut()
    operations = [draft.open().nodes[each]["its_operation"] for each in (step, other)]
    draft._users.remove(operations[1])
    drill = draft.add(f"MACHINING_TOOL('T2','drill',({operations[1]}),$)")
    document = draft.open()
    document.set(step, {"tool": drill})
    again = load(document.reading.text)
    assert [again.nodes[each]["tool"] for each in (step, other)] == [drill, drill]
    assert f"MACHINING_TOOL('T1','endmill',({PLAN})" in again.reading.text
    again.set(operations[0], {"its_tool": "#99"})
    assert again.reading.text == draft.text()


@pytest.mark.parametrize("plane", [5, None])
def test_one_holes_depth_changes_in_each_place_that_states_it(draft, plane):
    path = draft.part("PATH_FEATURE_COMPONENT", draft.measure("distance", 5), description="linear")
    circle = draft.part("CIRCULAR_CLOSED_PROFILE", draft.measure("diameter", 8))
    parts = {"diameter": circle, "hole depth": path}
    holes = [draft.feature("ROUND_HOLE", draft.placement(), plane, parts) for _ in range(2)]
    steps = [draft.cut(feature=hole) for hole in holes]
    document = draft.open()
    document.set(steps[0], {"feature_depth": 9})
    again = load(document.reading.text)
    assert [again.nodes[each]["depth"] for each in holes] == [9, 5]
    assert [again.reading.text.count(f"'distance',NUMERIC_MEASURE({each})") for each in (9.0, 5.0)] == [1, 1]
    assert all(
        each.reason for each in again.nodes[steps[0]].declared.values() if each.derived and each.read_only
    )
