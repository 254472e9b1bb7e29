from math import hypot, pi, sqrt

import numpy as np
import pytest

from kerfline.model.cam.move_writer import MoveWriter
from kerfline.model.cam.moves import Motion, Moves
from kerfline.model.cam.track import Track
from kerfline.model.geometry.transforms import rotation, translation


@pytest.fixture
def moves():
    pen = MoveWriter((5, 0, 10), 600, 1000, 6000)
    pen.rapid((5, 0, 0))
    pen.arc((5, 0, -4), (0, 0, 0), 720)
    pen.line((5, 0, -4))
    pen.dwell(2)
    pen.polyline([(8, 4, -4), (8, 4, 6)], feed=300)
    return pen.moves()


def test_a_pen_keeps_arcs_and_leaves_out_moves_of_no_length(moves):
    helix = hypot(20 * pi, 4)
    assert moves.kinds.tolist() == [Motion.RAPID, Motion.FEED, Motion.DWELL, Motion.FEED, Motion.FEED]
    assert moves.durations() == pytest.approx([0.1, helix / 10, 2, 1, 2])


def test_joining_and_slicing_keep_arcs_with_their_rows(moves):
    cut = Moves.joined([moves, Moves.none(), moves]).sliced(3, 8)
    assert cut.lengths() == pytest.approx([5, 10, 10, hypot(20 * pi, 4), 0])
    assert cut.start_axes.strides[0] == 0


def test_a_placed_helix(moves):
    tip, axis = moves.placed(translation((1, 2, 3)) @ rotation((1, 0, 0), 90)).point_at(1, 0.125)
    assert tip == pytest.approx([1, 2.5, 8])
    assert axis == pytest.approx([0, -1, 0])


def test_chords_keep_within_the_tolerance(moves):
    segments, _, rows = moves.chords(0.01)
    sags = 5 - np.linalg.norm(segments[rows == 1].mean(axis=1)[:, :2], axis=1)
    assert 0.005 < sags.max() <= 0.01
    assert segments[1:, 0] == pytest.approx(segments[:-1, 1])


def test_the_axis_turns_evenly():
    turn = Moves.along(Track(np.zeros((2, 3))), 1, 0, axes=np.array([(0, 0, 1.0), (1, 0, 0)]))
    assert turn.point_at(0, 1 / 3)[1] == pytest.approx([0.5, 0, sqrt(3) / 2])
