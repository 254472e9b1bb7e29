import numpy as np

from kerfline.model.geometry.mesh import border, uncollapsed, weld


def test_points_that_differ_by_rounding_become_the_first_of_them():
    points = np.array([(1, 0, 0), (0, 0, 0), (1 + 1e-9, -1e-9, 0), (0, 0, 1e-3), (-0.0, 0, 0)])
    kept, same = weld(points)
    assert kept[same].tolist() == [0, 1, 0, 3, 1]
    kept, same = weld(points, 0.1)
    assert kept[same].tolist() == [0, 1, 0, 1, 1]
    assert len(weld(points, apart=np.arange(5.0)[:, np.newaxis])[0]) == 5
    assert len(weld(points[:0])[0]) == 0


def test_the_border_of_a_square_leaves_out_its_diagonal():
    starts, ends = border(np.array([(0, 1, 2), (0, 2, 3)]))
    assert sorted(zip(starts, ends, strict=True)) == [(0, 1), (1, 2), (2, 3), (3, 0)]
    assert uncollapsed(np.array([(0, 1, 2), (0, 2, 0)])).tolist() == [True, False]
