from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import ORIGIN, X, Y, Z
from kerfline.model.geometry.hidden_lines import polylines, project
from kerfline.model.geometry.transforms import transform, transform_about

TOP, FRONT, BOTTOM = transform(), transform(ORIGIN, X, Z), transform(ORIGIN, X, -Y)


def lengths(solid, view):
    seen = project(solids.to_mesh(solid), view)
    return [np.linalg.norm(each[:, 1] - each[:, 0], axis=1).sum() for each in (seen.visible, seen.hidden)]


def drilled():
    return solids.box((0, 0, 0), (100, 60, 40)) - solids.cylinder((30, 30, 15), (30, 30, 41), 10)


def test_edges_behind_the_outline_are_not_dashed():
    assert lengths(solids.box((0, 0, 0), (100, 60, 40)), TOP) == approx([320, 0])


def test_a_cube_along_its_diagonal_shows_nine_edges_and_hides_three():
    edge = 10 * sqrt(2 / 3)
    cube = solids.box((0, 0, 0), (10, 10, 10))
    assert lengths(cube, transform_about(ORIGIN, (1, 1, 1))) == approx([9 * edge, 3 * edge], abs=0.02)


@pytest.mark.parametrize(
    ("view", "expected"), [(TOP, [320 + 20 * pi, 0]), (BOTTOM, [320, 20 * pi]), (FRONT, [280, 2 * 25 + 20])]
)
def test_a_blind_hole(view, expected):
    assert lengths(drilled(), view) == approx(expected, abs=0.1)


def test_a_cylinder_has_its_silhouettes():
    assert lengths(solids.cylinder((0, 0, 0), (0, 0, 50), 10), FRONT) == approx([140, 0], abs=0.05)


def test_an_edge_is_split_where_it_passes_behind_a_face():
    bars = solids.box((0, 40, 0), (100, 50, 5)) + solids.box((30, 0, 10), (50, 90, 15))
    assert lengths(bars, TOP) == approx([220 + 220 - 40, 40], abs=0.01)


def test_a_circle_is_one_line_for_its_dashes():
    (line,) = polylines(project(solids.to_mesh(drilled()), BOTTOM).hidden)
    assert np.linalg.norm(line - (30, -30), axis=1) == approx(10, abs=0.01)
    assert line[0] == approx(line[-1], abs=0.01)


def test_nothing_has_no_lines():
    cube = solids.box((0, 0, 0), (1, 1, 1))
    assert lengths(cube - cube, TOP) == [0, 0]
