from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.curves import CHORD_TOLERANCE, arc_through
from kerfline.model.geometry.nurbs import Basis, NurbsCurve, NurbsPatch
from kerfline.model.geometry.transforms import inverse, rotation, transform

SQUARE = np.array([(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)], dtype=float)
WEIGHTS = np.array([1, sqrt(0.5)] * 4 + [1])
CIRCLE = Basis.of(2, 9, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4])


def test_a_transform_is_made_square_and_inverts():
    matrix = transform((1, 2, 3), (0, 2, 0), (-1, 0.5, 0))
    assert matrix[:3, :3] == approx(rotation((0, 0, 1), 90)[:3, :3])
    assert matrix @ inverse(matrix) == approx(np.eye(4))
    with pytest.raises(GeometryError):
        transform((0, 0, 0), (1, 0, 0), (2, 0, 0))


def test_an_arc_goes_the_long_way_round_if_its_middle_point_does():
    points = arc_through((10, 0, 0), (0, -10, 0), (0, 10, 0))
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).sum() == approx(15 * pi, rel=1e-3)


def test_a_carved_box_has_its_mass_tags_and_edges():
    _, mesh = solids.carve(solids.box((0, 0, 0), (4, 2, 2)), [solids.box((2, -1, 1), (5, 3, 3))])
    volume, centroid = mesh.mass_properties()
    assert (volume, *centroid) == approx((12, 20 / 12, 1, 10 / 12))
    assert mesh.points[mesh.triangles[mesh.tags == 1]].min(axis=(0, 1)) == approx((2, 0, 1))
    assert np.linalg.norm(np.diff(mesh.points[mesh.edges], axis=1), axis=2).sum() == approx(2 * 12 + 6 * 2)


def test_a_rational_circle_is_exact_and_its_chords_keep_the_tolerance():
    points = NurbsCurve(CIRCLE, 500 * SQUARE, WEIGHTS).polyline()
    assert np.linalg.norm(points, axis=1) == approx(500)
    assert np.linalg.norm(points[1:] + points[:-1], axis=1).min() / 2 >= 500 - CHORD_TOLERANCE


def test_a_rational_sphere_is_exact_to_the_tolerance():
    meridian = SQUARE[[6, 7, 0, 1, 2]]
    points = 50 * np.array([[(x * r, y * r, z) for r, z in meridian] for x, y in SQUARE])
    half = Basis.of(2, 5, [0, 0, 0, 1, 1, 2, 2, 2])
    grid = NurbsPatch(CIRCLE, half, points, np.outer(WEIGHTS, WEIGHTS[:5])).grid()
    assert np.linalg.norm(grid, axis=2) == approx(50)
    assert np.linalg.norm(grid[1:, 1:] + grid[:-1, :-1], axis=2).min() / 2 >= 50 - CHORD_TOLERANCE


@pytest.mark.parametrize("knots", [[0, 1], [0, 0, 1, 0.5, 1, 1], [1] * 6])
def test_faulty_knots_are_refused(knots):
    with pytest.raises(GeometryError):
        Basis.of(2, 3, knots)


def test_an_empty_operand_does_not_bring_the_kernel_down():
    cube = solids.box((0, 0, 0), (2, 2, 2))
    moved = (cube - (solids.Solid() - cube)).rotate((90, 0, 0)) + solids.Solid()
    assert (moved.translate((0, 2, 0)) - solids.box((1, 0, 0), (3, 2, 2))).volume() == approx(4)
