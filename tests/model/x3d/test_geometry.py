from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from tests.model.x3d.scenes import CUBE_FACES, CUBE_POINTS, drawn_points, face_set, scene, shape, solid
from tests.support import codes

SQUARE = '<Coordinate point="0 0 0, 2 0 0, 2 3 0, 0 3 0"/>'
ZIGZAG = '<Coordinate point="0 0 0, 2 0 0, 0 3 0, 2 3 0"/>'
ELL = "0 0, 0 2, 1 2, 1 1, 2 1, 2 0, 0 0"


def facing(document):
    """The area of what is drawn, as a vector along its normal."""
    mesh = document.content.scene().bodies[0].mesh
    a, b, c = mesh.points[mesh.triangles.T]
    return np.cross(b - a, c - a) / 2


@pytest.mark.parametrize(
    ("geometry", "volume", "low", "high"),
    [
        ('<Box size="1 2 3"/>', 6, (-0.5, -1, -1.5), (0.5, 1, 1.5)),
        ('<Sphere radius="0.001"/>', 4e-9 * pi / 3, (-0.001,) * 3, (0.001,) * 3),
        ('<Cylinder radius="2" height="6"/>', 24 * pi, (-2, -3, -2), (2, 3, 2)),
        ('<Cone bottomRadius="2" height="6"/>', 8 * pi, (-2, -3, -2), (2, 3, 2)),
        ("<Extrusion/>", 4, (-1, 0, -1), (1, 1, 1)),
        ('<Extrusion spine="0 0 0 0 3 0" scale="1 1 0 0"/>', 4, (-1, 0, -1), (1, 3, 1)),
        (f'<Extrusion crossSection="{ELL}" spine="0 0 0 0 0 5"/>', 15, (0, -2, 0), (2, 0, 5)),
        (f'<Extrusion crossSection="{ELL}" orientation="0 1 0 {pi / 2}"/>', 3, (0, 0, -2), (2, 1, 0)),
        (face_set(CUBE_FACES), 1, (0, 0, 0), (1, 1, 1)),
        (face_set(CUBE_FACES, attributes='ccw="false"'), 1, (0, 0, 0), (1, 1, 1)),
        (face_set(["1 2 3 0", *CUBE_FACES[1:]]), 1, (0, 0, 0), (1, 1, 1)),
    ],
)
def test_solids_match_their_formulas(geometry, volume, low, high):
    document = shape(geometry)
    assert solid(document)["volume"] == approx(volume, rel=3e-3, abs=0)
    assert solid(document)["bbox"] == approx(np.array([low, high]))
    assert codes(document) == []


def test_a_closed_spine_makes_a_ring():
    turn = np.linspace(0, 2 * pi, 73)
    spine = " ".join(f"{10 * np.cos(at):.6f} {10 * np.sin(at):.6f} 0" for at in turn)
    assert solid(shape(f'<Extrusion spine="{spine}"/>'))["volume"] == approx(4 * 20 * pi, rel=3e-3)


def test_a_section_has_its_z_square_to_the_bend():
    section = "0 0, 0 2, 1 2, 1 0, 0 0"
    bounds = solid(shape(f'<Extrusion crossSection="{section}" spine="0 0 0, 0 9 0, 9 9 0"/>'))["bbox"]
    assert (bounds[0][2], bounds[1][2]) == approx((-2, 0))


@pytest.mark.parametrize(
    "geometry",
    [
        f'<IndexedTriangleSet index="0 1 2 0 2 3">{SQUARE}</IndexedTriangleSet>',
        f'<IndexedTriangleFanSet index="0 1 2 3 -1">{SQUARE}</IndexedTriangleFanSet>',
        f'<IndexedTriangleStripSet index="0 1 3 2">{SQUARE}</IndexedTriangleStripSet>',
        f'<IndexedQuadSet index="3 2 1 0" ccw="false">{SQUARE}</IndexedQuadSet>',
        f'<TriangleFanSet fanCount="4">{SQUARE}</TriangleFanSet>',
        f'<TriangleStripSet stripCount="4">{ZIGZAG}</TriangleStripSet>',
        f"<QuadSet>{SQUARE}</QuadSet>",
        '<TriangleSet><Coordinate point="0 0 0 4 0 0 0 3 0"/></TriangleSet>',
        '<TriangleSet2D vertices="0 0 4 0 0 3"/>',
        '<Rectangle2D size="2 3"/>',
        f'<Disk2D innerRadius="1" outerRadius="{sqrt(1 + 6 / pi)}"/>',
        face_set(["0 1 2 3"], '<Coordinate point="0 0 0, 3 1 0, 6 0 0, 3 3 0"/>'),
        face_set(["0 1 2 3 4 0"], '<Coordinate point="0 0 0, 4 0 0, 4 2 0, 2 1 0, 0 2 0"/>'),
    ],
)
def test_flat_sets_cover_their_area_once(geometry):
    document = shape(geometry)
    assert (facing(document)[:, 2] > 0).all()
    assert facing(document).sum(axis=0) == approx([0, 0, 6], rel=1e-3)
    assert solid(document)["volume"] is None


@pytest.mark.parametrize(
    ("geometry", "length"),
    [
        (f'<IndexedLineSet coordIndex="0 1 2 -1 3 0">{SQUARE}</IndexedLineSet>', 8),
        (f'<LineSet vertexCount="2 2">{SQUARE}</LineSet>', 4),
        ('<Circle2D radius="2"/>', 4 * pi),
        ("<Arc2D/>", pi / 2),
        ('<Polyline2D lineSegments="0 0 3 4"/>', 5),
    ],
)
def test_lines(geometry, length):
    (lines,) = shape(geometry).content.scene().lines
    assert np.linalg.norm(np.diff(lines.segments, axis=1), axis=2).sum() == approx(length, rel=1e-3)


def test_an_elevation_grid_runs_along_x_first_and_faces_up():
    document = shape('<ElevationGrid xDimension="3" zDimension="2" xSpacing="2" height="0 0 7 0 0 0"/>')
    assert [4, 7, 0] in drawn_points(document).tolist()
    assert facing(document)[:, 1].sum() == approx(4)


def test_an_inner_shell_wound_inwards_is_a_cavity():
    corners = np.array(CUBE_POINTS.split('"')[1].replace(",", "").split(), float)
    points = " ".join(map(str, [*(3 * corners), *(corners + 1)]))
    inner = [" ".join(str(int(each) + 8) for each in face.split()[::-1]) for face in CUBE_FACES]
    assert solid(shape(face_set(CUBE_FACES + inner, f'<Coordinate point="{points}"/>')))["volume"] == approx(
        26
    )


def test_faces_in_separate_shapes_close_together():
    faces = [f"<CADFace><Shape>{face_set([face])}</Shape></CADFace>" for face in CUBE_FACES]
    assert solid(scene(f'<CADPart scale="2 -1 1">{"".join(faces)}</CADPart>'))["volume"] == approx(2)
    assert solid(scene("".join(faces[1:])))["volume"] is None
    assert solid(shape('<Cylinder top="false"/>'))["volume"] is None


def test_each_face_takes_its_colour():
    parts = CUBE_POINTS + '<Color color="1 0 0, 0 0 1"/>'
    document = shape(face_set(CUBE_FACES, parts, 'colorPerVertex="false" colorIndex="0 1 0 0 0 0"'))
    (body,) = document.content.scene().bodies
    on_top = (body.mesh.points[body.mesh.triangles, 2] == 1).all(axis=1)
    assert (body.colours[body.mesh.triangles[on_top]] == (0, 0, 1)).all()
    assert (body.colours[body.mesh.triangles[~on_top]] == (1, 0, 0)).all()


@pytest.mark.parametrize(
    "geometry",
    [
        face_set(["0 1 8"]),
        face_set(["0 1 2.5"]),
        face_set(["0 1 2"], ""),
        face_set(["0 1 2"], '<Coordinate point="0 0 0 1 1 1 2 nan 2"/>'),
        face_set(["0 1 2"], '<Coordinate point="0 0 0 1 1 1 2 2"/>'),
        face_set(["0 1 2"], '<Coordinate USE="Missing"/>'),
        f'<TriangleFanSet fanCount="2000000000">{SQUARE}</TriangleFanSet>',
        '<Sphere radius="-1"/>',
        '<Sphere radius="1e300"/>',
        '<Box size="1 2"/>',
        '<ElevationGrid xDimension="99999" zDimension="99999" height="0"/>',
        '<Extrusion spine="0 0 0"/>',
        '<NurbsCurve order="9">' + SQUARE + "</NurbsCurve>",
        '<NurbsPatchSurface uDimension="3" vDimension="3">' + SQUARE + "</NurbsPatchSurface>",
        '<Text string="A"/>',
        "<Torus/>",
    ],
)
def test_a_faulty_shape_costs_only_itself(geometry):
    document = scene(f"<Shape>{geometry}</Shape><Shape><Box/></Shape>")
    assert "not-drawn" in codes(document)
    assert solid(document)["volume"] == approx(8)
