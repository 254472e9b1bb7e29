"""Surfaces, regions and free-form floors against their formulae, and the editing of control nets."""

from itertools import count
from math import pi

import numpy as np
import pytest

from kerfline.io.files import open_document
from kerfline.model.cam.checked_simulation import simulate
from kerfline.model.errors import EditError
from kerfline.model.geometry.curves import CHORD_TOLERANCE
from kerfline.model.geometry.mesh import Mesh
from kerfline.model.scene import Stroke
from kerfline.model.stepnc.geometry.curves import track_of
from kerfline.model.stepnc.geometry.parametric import net_of
from kerfline.model.stepnc.geometry.surfaces import surface_of
from kerfline.model.stepnc.remarks import Remarks
from tests.model.stepnc import shapes as s
from tests.model.stepnc.features import prisms as p
from tests.model.stepnc.features.prisms import New
from tests.programmes import FLAT, HOLE, opened, programme, solid
from tests.support import changed_lines, codes, each_sample, load

MERIDIAN = [(0, -1), (1, -1), (1, 0), (1, 1), (0, 1)]
GRID = [[(x, y, -5) for y in (10, 30, 50, 70)] for x in (20, 40, 60, 80)]
KNOTTED = New(
    "B_SPLINE_SURFACE_WITH_KNOTS",
    *("''", "2", "2", s.net(GRID), *s.FORM),
    *(["3", "1", "3"], ["3", "1", "3"], [0, 1, 5], [0, 2, 3], ".UNSPECIFIED."),
)
CONE = s.revolution(p.polyline((50, 40, -10), (70, 40, 0)))


def document_of(feature):
    return load(p.programme_of(feature))


def entity_of(item):
    lines = []
    item.written(lines, count(101), 100)
    return opened(HOLE + FLAT + "".join(lines)).content.programme.get(100)


def path_of(document, kind):
    return next(path for path, node in document.content.nodes.items() if node.kind.endswith(kind))


def pcurve(surface, *places):
    flat = New("POLYLINE", "''", [New("CARTESIAN_POINT", "''", list(each)) for each in places])
    return New("BOUNDED_PCURVE", "''", surface, New("DEFINITIONAL_REPRESENTATION", "''", [flat], None))


def rational_circle(radius):
    points = [p.point(radius * x, radius * y) for x, y in s.SQUARE]
    return s.Complex(
        "",
        New("BEZIER_CURVE"),
        New("B_SPLINE_CURVE", "2", points, *s.FORM[:3]),
        New("RATIONAL_B_SPLINE_CURVE", s.CIRCLE_WEIGHTS),
    )


def face_of(corners):
    """A B-rep face with straight edges on the patch that its corners span."""
    places = [f"#{700 + at}" for at in range(4)]
    lines = [
        f"{name}=CARTESIAN_POINT('',{tuple(map(float, each))});"
        for name, each in zip(places, corners, strict=True)
    ]
    lines += [f"#{710 + at}=VERTEX_POINT('',{name});" for at, name in enumerate(places)]
    edges = []
    for at in range(4):
        ahead = (at + 1) % 4
        way = New("VECTOR", "''", p.direction(*np.subtract(corners[ahead], corners[at])), 1)
        edge = New(
            "EDGE_CURVE", "''", f"#{710 + at}", f"#{710 + ahead}", New("LINE", "''", places[at], way), ".T."
        )
        edges.append(New("ORIENTED_EDGE", "''", "*", "*", edge, ".T."))
    bound = New("FACE_OUTER_BOUND", "''", New("EDGE_LOOP", "''", edges), ".T.")
    a, b, c, d = corners
    return New("ADVANCED_FACE", "''", [bound], s.spline("BEZIER", [[a, d], [b, c]]), ".T."), "\n".join(lines)


@pytest.mark.parametrize("radius", [0.5, 15, 40])
@pytest.mark.parametrize("make", [s.sphere, lambda *ball: s.nurbs_ball(*ball, MERIDIAN)])
def test_a_sphere_is_exact_to_the_tolerance_and_has_no_crease(make, radius):
    sheet = surface_of(entity_of(make((0, 0, 0), radius)), Remarks("")).sheet().welded()
    corners = sheet.points[sheet.triangles]
    assert np.linalg.norm(corners, axis=2) == pytest.approx(radius, abs=1e-9)
    inner = np.vstack([corners.mean(axis=1), *(corners + np.roll(corners, 1, axis=1)).swapaxes(0, 1) / 2])
    assert np.linalg.norm(inner, axis=1).min() > radius - CHORD_TOLERANCE
    assert not len(Mesh(sheet.points, sheet.triangles, np.zeros(len(corners), int)).edges)


def test_a_rational_circle_is_exact_to_the_tolerance():
    points = track_of(entity_of(rational_circle(300)), Remarks("")).polyline()
    assert np.linalg.norm(points, axis=1) == pytest.approx(300, abs=1e-9)
    assert np.linalg.norm(points[1:] + points[:-1], axis=1).min() / 2 > 300 - CHORD_TOLERANCE


@pytest.mark.parametrize(
    ("surface", "places", "length", "end"),
    [
        (s.sphere((0, 0, 0), 20), [(0, 60), (90, 60)], 5 * pi, (0, 10, 20 * np.sin(pi / 3))),
        (p.plane(4), [(0, 0), (3, 4)], 5, (3, 4, -4)),
        (CONE, [(0, 0.5), (180, 0.5)], 10 * pi, (40, 40, -5)),
        (
            s.extrusion(New("CIRCLE", "''", p.at(), 10), 0, 0, 5),
            [(0, 0), (360, 2)],
            np.hypot(20 * pi, 10),
            (10, 0, 10),
        ),
        (s.slab(0, 30, 0, -40), [(0, 0.5), (1, 0.5)], 50, (30, 40, -40)),
    ],
)
def test_a_pcurve_follows_its_surfaces_parameters(surface, places, length, end):
    points = track_of(entity_of(pcurve(surface, *places)), Remarks("")).polyline()
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).sum() == pytest.approx(length, rel=1e-3)
    assert points[-1] == pytest.approx(end)


@pytest.mark.parametrize(
    ("surfaces", "volume", "found"),
    [
        ([s.trough()], 8000 * 6, []),
        ([s.bowl()], 2250 * pi, []),
        ([s.dome()], 144 * pi * 14 - 1152 * pi, []),
        ([s.slab(0, 40, -2, -6), s.slab(100, 40, -6, -6)], 80 * (160 + 360), []),
        ([s.slab(0, 100, 5, -5)], 80 * 125, []),
        ([s.spline("QUASI_UNIFORM", GRID, (2, 3))], 3600 * 5, []),
        ([s.spline("UNIFORM", GRID, (2, 3))], 40 * 20 * 5, []),
        ([KNOTTED], 3600 * 5, []),
        ([CONE], 4000 * pi / 3, ["wrong-type"]),
        (
            [s.extrusion(p.polyline((0, 0, 0), (50, 0, -8), (100, 0, 0)), 0, 80, 0)],
            32_000,
            ["guessed", "wrong-type"],
        ),
        ([p.plane(3)], 24_000, ["guessed", "wrong-type"]),
        ([s.sphere((50, 40, -12), 8)], 64 * pi * 12 - 1024 * pi / 3, ["not-drawn", "wrong-type"]),
        ([s.slab(0, 100, 2, 6)], 32_000, ["guessed"]),
    ],
)
def test_a_region_is_cut_from_the_stock(surfaces, volume, found):
    document = document_of(s.region(*surfaces))
    assert solid(document)["volume"] == pytest.approx(volume, rel=4e-3)
    part = document.content.scene().bodies[0].mesh
    assert 160_000 - part.mass_properties()[0] == pytest.approx(volume, rel=4e-3)
    assert sorted(codes(document, "#20")) == found


def test_a_region_over_the_stock_is_reported():
    assert codes(document_of(s.region(s.trough(), placement=p.at(z=30))), "#20") == ["outside-stock"]


@pytest.mark.parametrize(
    "surfaces", [[], [s.spline("BEZIER", GRID, (2, 2))], [s.slab(10, 10, 0, -5)], ["#4"]]
)
def test_a_faulty_region_is_not_drawn(surfaces):
    assert "not-drawn" in codes(document_of(s.region(*surfaces)), "#20")


def test_a_topological_region_is_cut_from_the_stock():
    face, shared = face_of([(20, 10, -2), (80, 10, -8), (80, 70, -8), (20, 70, -2)])
    text = p.programme_of(New("TOPOLOGICAL_REGION", "'Region'", "#3", [], None, "''", [face]))
    document = load(text.replace("#9001=", f"{shared}\n#9001="))
    assert (solid(document)["volume"], codes(document)) == (pytest.approx(18_000, rel=1e-3), [])


def test_a_general_profile_floor_is_its_face():
    face, shared = face_of([(-35, -25, -2), (35, -25, -12), (35, 25, -12), (-35, 25, -2)])
    floor = New("GENERAL_PROFILE_FLOOR", None, ".T.", face)
    values = p.path(10, 0, 0, -1), floor, p.direction(0, 0, 1), p.BOX
    text = p.programme_of(p.feature("RECTANGULAR_CLOSED_SHAPE_PROFILE", (50, 40), *values))
    document = load(text.replace("#9001=", f"{shared}\n#9001="))
    assert solid(document)["volume"] == pytest.approx(3500 * 7, rel=1e-3)
    assert "not-drawn" not in codes(document)


@pytest.mark.parametrize(
    ("surface", "volume", "found"),
    [(s.trough(15, 85, 15, 65), 3500 * 6, []), (s.slab(0, 50, -4, -4), 1750 * 14, ["guessed"])],
)
def test_a_general_pocket_bottom_is_its_region(surface, volume, found):
    document = document_of(p.pocket(p.BOX, bottom=New("GENERAL_POCKET_BOTTOM_CONDITION", s.region(surface))))
    assert (solid(document)["volume"], codes(document)) == (pytest.approx(volume, rel=3e-3), found)


@each_sample("iso14649/ufsc_REGION.stp")
def test_the_region_sample_is_as_deep_as_its_control_points_on_average(sample):
    document = open_document(sample)
    depths = [document.content.programme.get(number).triple("coordinates")[2] for number in range(45, 61)]
    assert solid(document, "#39")["volume"] == pytest.approx(8100 * np.mean(depths), rel=2e-3)
    assert codes(document, "#39") == ["guessed", "guessed"]


def net_points(document, path):
    (lines,) = document.content.highlight(path).lines
    return {tuple(each) for each in lines.segments.reshape(-1, 3).round(6).tolist()}


def test_selecting_a_patch_or_its_region_shows_the_net_in_place():
    document = document_of(s.region(s.trough(), placement=p.at(1, 2, -3)))
    for path in (path_of(document, "surface"), "#20"):
        assert {(1, 2, -5), (51, 82, -17), (101, 82, -5)} <= net_points(document, path)


def test_a_curve_inside_a_composite_shows_its_net_in_its_pocket():
    segment = New("COMPOSITE_CURVE_SEGMENT", ".CONTINUOUS.", ".T.", rational_circle(10))
    document = document_of(p.pocket(p.closed(New("COMPOSITE_CURVE", "''", [segment], ".F."))))
    curve = path_of(document, "curve")
    assert document.content.nodes[curve].parent == path_of(document, "profile")
    assert {(60, 50, 0), (40, 30, 0)} <= net_points(document, curve)


def test_moving_a_control_point_changes_one_line_and_the_volume():
    document = document_of(s.region(s.trough()))
    before = document.to_bytes()
    document.set(path_of(document, "surface"), {"point_2_1": (50, 0, -8)})
    assert [len(each) for each in changed_lines(before, document.to_bytes())] == [1, 1]
    assert solid(document)["volume"] == pytest.approx(8000 * (6 - 6 / 6), rel=2e-3)


def test_a_control_point_that_something_else_uses_is_copied():
    surface = s.slab(0, 100, -20, -4)
    surface.values[3][0][0] = "#6"
    document = document_of(s.region(surface))
    document.set(path := path_of(document, "surface"), {"point_1_1": (0, 0, -4)})
    assert document.content.nodes[path]["point_1_1"] == (0, 0, -4)
    assert document.content.nodes["#4"]["position"] == (0, 0, -20)


def test_weights_are_edited_in_place_and_stay_above_zero():
    document = document_of(p.pocket(p.closed(rational_circle(10))))
    curve = path_of(document, "curve")
    for corner in (2, 4, 6, 8):
        document.set(curve, {f"weight_{corner}": 1})
    # Four parabolas, each with two thirds of the triangle between chord and corner.
    assert solid(document)["volume"] == pytest.approx(10 * (200 + 4 * 50 * 2 / 3), rel=1e-3)
    with pytest.raises(EditError, match="weight_2"):
        document.set(curve, {"weight_2": 0})


def test_a_patchs_weight_is_found_by_row_and_column():
    document = document_of(s.region(s.bowl()))
    document.set(path := path_of(document, "surface"), {"weight_3_2": 2})
    weights = np.array(document.content.entities[path].value("weights_data"))
    assert np.argwhere(weights == 2).tolist() == [[2, 1]]


def test_a_patch_that_two_regions_share_is_copied_for_one():
    lines, numbers = [], count(100)
    s.slab(0, 100, -4, -4).written(lines, numbers, 50)
    for number in (20, 30):
        s.region("#50").written(lines, numbers, number)
    document = opened("".join(lines))
    assert document.content.sharing("#50").owners == ("#20", "#30")
    document.set("#50", {"point_1_1": (0, 0, -8)}, only="#30")
    assert [solid(document, path)["volume"] for path in ("#20", "#30")] == pytest.approx(
        [32_000, 40_000], rel=1e-3
    )


def test_a_face_on_an_edited_patch_keeps_its_shape():
    lines = ["#60=ADVANCED_FACE('',(),#50,.T.);#20=REGION_SURFACE_LIST('',#3,(),$,(#50));"]
    s.slab(0, 100, -4, -4).written(lines, count(100), 50)
    document = opened("".join(lines))
    document.set("#50", {"point_1_1": (0, 0, -8)})
    get = document.content.programme.get
    heights = [net_of(each)[0, 0, 2] for each in (get(50), get(60).get("face_geometry"))]
    assert heights == [-8, -4]


def test_a_restricted_surface_is_drawn_and_checked_where_it_lies():
    lines = ["#60=SETUP('',$,#9001,(#61));#61=WORKPIECE_SETUP(#3,#62,$,#50,());"]
    p.at().written(lines, numbers := count(100), 62)
    s.trough(rim=30).written(lines, numbers, 50)
    text = programme(HOLE + FLAT + "".join(lines)).replace("(#10),$,$,$)", "(#10),$,#60,$)")
    content = load(text).content
    (drawn,) = (each for each in content.scene().guides if each.stroke is Stroke.AREA)
    ((_, checked),) = content.job().steps[0].restricted
    assert drawn.segments[..., 2].min() == pytest.approx(24)
    assert checked.bounds[:, 2] == pytest.approx([24, 30], abs=0.06)
    assert "restricted-area" in [each.code for each in simulate(content.job(), 1).findings]
