import numpy as np
import pytest

from kerfline.model.dimensions.measuring import Snap, Target, angle, diameter, distance
from kerfline.model.errors import GeometryError
from kerfline.model.geometry import solids
from kerfline.model.geometry.arrays import X, Y, Z, floats, vector
from kerfline.model.geometry.edges_and_circles import landmarks

BLOCK = solids.box((0, 0, 0), (100, 80, 40))


def marks_of(*cuts):
    return landmarks(solids.carve(BLOCK, list(cuts))[1])


def edge(start, end, share=0.5):
    ends = floats([start, end])
    return Snap(Target.EDGE, ends[0] + share * (ends[1] - ends[0]), ends)


def corner(*point):
    return Snap(Target.CORNER, vector(*point))


def test_a_block_has_its_twelve_edges_whatever_its_triangles():
    marks = landmarks(solids.to_mesh(BLOCK.refine(3)))
    assert (len(marks.edges), len(marks.corners), len(marks.rings)) == (12, 8, 0)


@pytest.mark.parametrize("lean", [0, 0.5, 3, 13, 25])
@pytest.mark.parametrize("size", [3, 33])
def test_a_hole_has_its_true_diameter_even_at_a_slant(size, lean):
    way = vector(lean, lean / 2, 40)
    marks = marks_of(solids.cylinder((40, 30, 0) - way, (40, 30, 0) + 2 * way, size / 2))
    assert [diameter(each).size for each in marks.rings] == pytest.approx([size, size], abs=1e-4)
    centres = sorted((each.centre for each in marks.rings), key=lambda centre: centre[2])
    assert floats(centres) == pytest.approx(floats([(40, 30, 0), vector(40, 30, 0) + way]), abs=1e-4)
    assert len(marks.corners) == 8


def test_a_hole_that_breaks_out_of_an_edge_keeps_its_diameter():
    marks = marks_of(solids.cylinder((40, 3.3, -1), (40, 3.3, 41), 10))
    assert [diameter(each).size for each in marks.rings] == pytest.approx([20, 20], abs=1e-4)


def test_a_rounded_pocket_has_arcs_between_straight_edges():
    posts = [solids.cylinder((x, y, 20), (x, y, 50), 8) for x in (30, 70) for y in (30, 50)]
    marks = marks_of(solids.hull([solids.to_mesh(each).points for each in posts]))
    assert [diameter(each).size for each in marks.rings] == pytest.approx([16] * 8, abs=1e-4)
    lengths = np.linalg.norm(marks.edges[:, 1] - marks.edges[:, 0], axis=1).round(6).tolist()
    assert lengths.count(20) == 4


def test_neither_a_hexagon_nor_an_ellipse_is_a_circle():
    hexagon = solids.Solid.cylinder(60, 10, 10, 6).translate((20, 20, -5))
    oval = solids.cylinder((0, 0, -5), (0, 0, 50), 10).scale((1.06, 1, 1)).translate((60, 40, 0))
    assert marks_of(hexagon, oval).rings == ()


def test_distances_are_square_to_edges_and_faces():
    jamb, floor = edge((0, 0, 0), (0, 0, 100), 0.2), Snap(Target.FACE, vector(7, 8, 5), normal=Z)
    assert distance(jamb, edge((30, 40, 0), (30, 40, 90), 0.9)).size == pytest.approx(50)
    assert distance(jamb, corner(3, 4, 500)).size == pytest.approx(5)
    assert distance(corner(1, 2, 3), corner(3, 5, 9)).size == pytest.approx(7)
    assert distance(floor, edge((0, 0, 30), (9, 9, 30))).size == pytest.approx(25)
    assert distance(floor, Snap(Target.FACE, vector(0, 0, -5), normal=-Z)).size == pytest.approx(10)
    assert distance(jamb, edge((-50, 12, 105), (50, 12, 105), 0.1)).size == pytest.approx(13)


def test_an_angle_lies_between_the_sides_that_were_picked():
    base = (-10, 0, 0), (10, 0, 0)
    rafter = edge((0, 0, 0), (5, 5, 0))
    assert angle([edge(*base, 0.9), rafter]).degrees == pytest.approx(45)
    assert angle([edge(*base, 0.1), rafter]).degrees == pytest.approx(135)
    assert angle([corner(1, 0, 0), corner(0, 0, 0)]) is None
    assert angle([corner(1, 0, 0), corner(0, 0, 0), corner(1, 3**0.5, 0)]).degrees == pytest.approx(60)
    slope = Snap(Target.FACE, vector(-4, 9, 4), normal=(X + Z) / 2**0.5)
    assert angle([Snap(Target.FACE, X + Y, normal=Z), slope]).degrees == pytest.approx(135)
    with pytest.raises(GeometryError, match="parallel"):
        angle([edge(*base), edge((0, 1, 0), (5, 1, 0))])
