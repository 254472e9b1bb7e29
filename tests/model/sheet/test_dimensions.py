import pytest
from pytest import approx

from kerfline.model.sheet.dimensions import overall, spread
from kerfline.model.sheet.page import Fill


@pytest.mark.parametrize(
    ("places", "expected"),
    [([10, 50], [10, 50]), ([50, 50, 50], [46, 50, 54]), ([0, 1], [0, 4]), ([99, 100], [96, 100])],
)
def test_crowded_figures_step_aside_evenly_within_their_room(places, expected):
    assert spread(places, 4, (0, 100)) == approx(expected)


@pytest.mark.parametrize(("end", "inside"), [(60, True), (13, False)])
def test_arrows_touch_the_ends_and_go_outside_where_there_is_no_room(end, inside):
    marks = overall(500, (10, end), 20, 28)
    first, second = (mark.rings[0] for mark in marks if isinstance(mark, Fill))
    assert (first[0], second[0]) == ((10, 28), (end, 28))
    assert (first[1][0] > 10, second[1][0] < end) == (inside, inside)
