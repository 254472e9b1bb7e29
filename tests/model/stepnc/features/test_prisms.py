from itertools import count
from math import pi, sinh

import pytest

from kerfline.io.files import open_document
from tests.model.stepnc.features import prisms as p
from tests.model.stepnc.features.prisms import New
from tests.programmes import solid
from tests.support import codes, load


def opened(feature):
    return load(p.programme_of(feature))


def drawing_codes(document):
    return [code for code in codes(document) if code in ("guessed", "not-drawn", "approximated")]


@pytest.mark.parametrize("name", p.CASES)
def test_volumes(name):
    feature, volume = p.CASES[name]
    document = opened(feature)
    assert solid(document)["volume"] == pytest.approx(volume, rel=0.001)
    assert drawing_codes(document) == (["guessed"] if "closed shape" in name or "a boundary" in name else [])
    part = document.content.scene().bodies[0]
    assert 160_000 - part.mesh.facts()["volume"] == pytest.approx(volume, rel=0.001)


@pytest.mark.parametrize(
    ("feature", "volume", "finding"),
    [
        (p.open_pocket((25, 0), p.general((50, 0), (50, 40), (0, 40), (0, 0))), 20_000, "guessed"),
        (p.open_pocket((25, 10), p.NOTCH), 25_000, "guessed"),
        (p.pocket(p.BOX, [p.boss(p.rectangle(10, 10), origin=(0, 0))]), 34_000, "guessed"),
        (p.pocket(p.BOX, fillet=26), 35_000, "not-drawn"),
        (p.pocket(p.BOX, bottom=New("GENERAL_POCKET_BOTTOM_CONDITION", None)), 35_000, "not-drawn"),
        (
            p.pocket(p.circle(60), fillet=3, axis=p.TILT),
            9000 * pi - p.spandrel(3) * 2 * pi * (30 - p.centroid(3)),
            "approximated",
        ),
        (
            p.face(course=New("COMPLETE_CIRCULAR_PATH", None, p.size(10)), origin=(50, 40), width=20),
            8000 * pi,
            "guessed",
        ),
    ],
)
def test_doubtful_features_are_drawn_with_a_finding(feature, volume, finding):
    document = opened(feature)
    assert solid(document)["volume"] == pytest.approx(volume, rel=0.002)
    assert drawing_codes(document) == [finding]


def test_an_oblique_projection_lands_further_along():
    found = solid(opened(p.projection(1, 0, -1)))
    assert [*found["bbox"][0], *found["bbox"][1]] == pytest.approx([40, 20, -3, 80, 60, 0], abs=1e-3)


def test_an_ngon_has_a_side_across_negative_y():
    found = solid(opened(p.pocket(New("NGON_PROFILE", None, p.size(20), "3", ".T."))))
    assert [corner[1] for corner in found["bbox"]] == pytest.approx([30, 60])


def test_a_step_without_stock_says_that_its_reach_is_a_guess():
    document = load(p.programme_of(p.step()).replace("#4,()", "$,()"))
    assert {"guessed", "stock-inferred"} <= set(codes(document))
    assert solid(document)["bbox"][0] == pytest.approx([60, 0, -10], abs=1e-3)


def spline(entity, degree, points, *more):
    return New(
        entity, "''", str(degree), [p.point(*each) for each in points], ".UNSPECIFIED.", ".F.", ".F.", *more
    )


def trimmed(basis, start, end, sense=".T."):
    trims = [[each if isinstance(each, New) else f"PARAMETER_VALUE({each:.1f})"] for each in (start, end)]
    return New("TRIMMED_CURVE", "''", basis, *trims, sense, ".UNSPECIFIED.")


ARCH = [(-20, 0), (0, 30), (20, 0)]
ELLIPSE = New("ELLIPSE", "''", p.at(), 30, 10)


@pytest.mark.parametrize(
    ("curve", "area"),
    [
        (ELLIPSE, 300 * pi),
        (trimmed(ELLIPSE, 0, 90), 75 * pi - 150),
        (trimmed(ELLIPSE, p.point(30, 0), p.point(0, 10), ".F."), 225 * pi + 150),
        (trimmed(New("PARABOLA", "''", p.at(), 5), -2, 2), 2 / 3 * 40 * 20),
        (trimmed(New("HYPERBOLA", "''", p.at(), 10, 20), -1, 1), 200 * (sinh(2) / 2 - 1)),
        (spline("BEZIER_CURVE", 2, ARCH), 400),
        (spline("BEZIER_CURVE", 2, [*ARCH, (0, -30), (-20, 0)]), 800),
        (spline("QUASI_UNIFORM_CURVE", 2, ARCH), 400),
        (spline("UNIFORM_CURVE", 2, ARCH), 100),
        (spline("B_SPLINE_CURVE_WITH_KNOTS", 2, ARCH, ["3", "3"], [2, 7], ".UNSPECIFIED."), 400),
        (
            spline("RATIONAL_B_SPLINE_CURVE", 2, [(20, 0), (20, 20), (0, 20)], [1, 0.5**0.5, 1]),
            100 * pi - 200,
        ),
        (trimmed(spline("BEZIER_CURVE", 2, ARCH), p.point(-20, 0), p.point(0, 15)), 50),
        (trimmed(p.polyline((0, 0), (20, 0), (20, 20)), 0.5, 1.5), 50),
    ],
)
def test_the_area_between_a_curve_and_its_chord(curve, area):
    assert solid(opened(p.pocket(p.closed(curve))))["volume"] == pytest.approx(10 * area, rel=0.002)


def test_a_rational_spline_as_a_complex_instance():
    curve = """#90=(BOUNDED_CURVE()B_SPLINE_CURVE(2,(#91,#92,#93),.UNSPECIFIED.,.F.,.F.)
B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()
RATIONAL_B_SPLINE_CURVE((1.,0.70710678,1.))REPRESENTATION_ITEM(''));#91=CARTESIAN_POINT('',(20.,0.,0.));
#92=CARTESIAN_POINT('',(20.,20.,0.));#93=CARTESIAN_POINT('',(0.,20.,0.));"""
    document = load(p.programme_of(p.pocket(p.closed("#90"))).replace("#20=", f"{curve}#20="))
    assert solid(document)["volume"] == pytest.approx(1000 * pi - 2000, rel=0.002)


def test_a_spline_with_too_few_points_costs_only_its_feature():
    document = opened(p.pocket(p.closed(spline("BEZIER_CURVE", 5, ARCH))))
    assert any("cannot carry degree 5" in finding.message for finding in document.findings)


def test_the_open_pocket_and_step_of_the_second_example(samples):
    document = open_document(samples / "iso14649/iso11fdis_example2.stp")
    area = 3500 - 2 * p.spandrel(10) - (600 - 4 * p.spandrel(5))
    assert solid(document, "#66")["volume"] == pytest.approx(20 * area, rel=0.001)
    assert solid(document, "#64")["volume"] == pytest.approx(30 * 100 * 20, rel=0.001)


def test_a_fillet_in_rounded_corners_has_no_creases():
    mesh = opened(p.pocket(p.BOX, fillet=5, corner=8)).content.scene().bodies[0].mesh
    assert set(mesh.points[mesh.edges][..., 2].round(3).ravel()) == {0, -20}


def test_a_step_on_a_boss_does_not_cut_it_away():
    document = opened(p.boss(p.circle(20)))
    assert document.content.scene().bodies[0].mesh.facts()["volume"] == pytest.approx(160_000)
    assert drawing_codes(document) == ["not-drawn"]


def test_a_profile_does_not_widen_a_stock_that_is_inferred_from_a_face():
    second = New(
        "MACHINING_WORKINGSTEP", "'Side'", None, p.outside((0, 0), p.general((0, 0), (100, 0))), "#11", None
    )
    lines = []
    second.written(lines, count(500), 12)
    text = p.programme_of(p.face(depth=2)).replace("#20=", f"{''.join(lines)}#20=")
    part = load(text.replace("#4,()", "$,()").replace("(#10)", "(#10,#12)")).content.scene().bodies[0]
    assert part.mesh.bounds[:, :2].ravel() == pytest.approx([0, 0, 100, 80])


def test_a_bezier_whose_degree_counts_its_points():
    document = opened(p.pocket(p.closed(spline("BEZIER_CURVE", 3, ARCH))))
    assert solid(document)["volume"] == pytest.approx(4000, rel=0.002)
    assert any("one less" in finding.message for finding in document.findings)
