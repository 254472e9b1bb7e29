from kerfline.model.editing.incremental import IncrementalMap, replaced


def test_replaced_finds_changes_in_any_block_and_a_longer_end():
    old = [object() for _ in range(300)]
    new = [*old, object()]
    new[0], new[128], new[299] = object(), object(), object()
    assert replaced(old, new) == [0, 128, 299, 300]
    assert replaced(old, old[:200]) == []


def test_rework_makes_only_what_differs_until_the_way_changes():
    made, rework = [], IncrementalMap()

    def double(number):
        made.append(number)
        return 2 * number

    assert rework.map(double, [1, 2, 3]) == [2, 4, 6]
    assert rework.map(double, [1, 5]) == [2, 10]
    assert rework.map(double, [1, 5], "another") == [2, 10]
    assert made == [1, 2, 3, 5, 1, 5]
