from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from kerfline.model.errors import EditError
from tests.model.x3d.scenes import drawn_points, shape, solid
from tests.support import codes

RING = np.array([(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)])
WEIGHTS = np.array([1, sqrt(0.5)] * 4 + [1])
KNOTS = "0 0 0 1 1 2 2 3 3 4 4 4"
CURVE = "Shape[1]/NurbsCurve[1]"


def listed(values):
    return " ".join(map(str, np.ravel(values)))


def arch(attributes=""):
    points = '<Coordinate point="0 0 0,\n  1 2 0,\n  4 0 0"/>'
    return shape(f'<NurbsCurve knot="0 0 0 1 1 1" {attributes}>{points}</NurbsCurve>')


@pytest.mark.parametrize(("multiplied", "told"), [(True, []), (False, ["plain-weights"])])
def test_a_rational_circle_is_round_however_its_points_are_written(multiplied, told):
    points = np.pad(50 * RING, ((0, 0), (0, 1))) * (WEIGHTS[:, np.newaxis] if multiplied else 1)
    fields = f'knot="{KNOTS}" weight="{listed(WEIGHTS)}"'
    document = shape(f'<NurbsCurve {fields}><Coordinate point="{listed(points)}"/></NurbsCurve>')
    ends = drawn_points(document).reshape(-1, 2, 3)
    assert np.linalg.norm(ends, axis=2) == approx(50)
    assert np.linalg.norm(ends.mean(axis=1), axis=1).min() > 50 - 0.02
    assert codes(document) == told


def test_a_sphere_with_u_running_fastest():
    weights = np.outer(WEIGHTS[:5], WEIGHTS)
    points = np.array([[(out * x, out * y, up) for x, y in RING] for up, out in RING[:5]])
    fields = (
        f'uDimension="9" vDimension="5" uKnot="{KNOTS}" vKnot="0 0 0 1 1 2 2 2" weight="{listed(weights)}"'
    )
    net = f'<Coordinate point="{listed(points * weights[..., np.newaxis])}"/>'
    document = shape(f"<NurbsPatchSurface {fields}>{net}</NurbsPatchSurface>")
    assert np.linalg.norm(drawn_points(document), axis=1) == approx(1)
    assert solid(document)["volume"] == approx(4 * pi / 3, rel=5e-3)


def test_weights_that_could_be_read_either_way_are_a_warning_and_an_option():
    document = arch('weight="1 2 1"')
    assert codes(document) == ["guessed-weights"]
    assert solid(document)["bbox"][1][1] == approx(2 / 3, rel=1e-3)
    document.set_option("weights", "plain")
    assert codes(document) == []
    assert solid(document)["bbox"][1][1] == approx(4 / 3, rel=1e-3)


def test_points_in_an_attribute_run_along_v_first_and_give_the_degree():
    fields = 'uDimension="2" vDimension="3" uOrder="1" vOrder="2" uKnot="0 0 1 1" vKnot="0 0 0 1 1 1"'
    points = "0 0 0 1, 0 1 2 1, 0 2 0 1, 5 0 0 1, 5 1 2 1, 5 2 0 1"
    document = shape(f'<NurbsPatchSurface {fields} controlPoint="{points}"/>')
    assert solid(document)["bbox"][1] == approx([5, 2, 1], rel=1e-3)
    assert codes(document) == ["off-schema"]


def test_selecting_a_curve_shows_its_net():
    segments = [each.tolist() for lines in arch().content.highlight(CURVE).lines for each in lines.segments]
    assert [[0, 0, 0], [1, 2, 0]] in segments


def test_moving_a_point_rewrites_only_its_numbers():
    document = arch()
    before = document.to_bytes()
    document.set(f"{CURVE}/ControlPoint[2]", {"position": "1; 6; 0"})
    assert document.to_bytes() == before.replace(b"1 2 0,", b"1 6 0,")
    assert solid(document)["bbox"][1][1] == approx(3, rel=1e-3)


@pytest.mark.parametrize("reading", ["auto", "plain", "premultiplied"])
def test_a_weight_pulls_the_curve_and_leaves_its_point(reading):
    document, point = arch(), f"{CURVE}/ControlPoint[2]"
    document.set_option("weights", reading)
    document.set(point, {"weight": 3})
    assert document.node(point).fields == {"position": (1, 2, 0), "weight": 3}
    assert solid(document)["bbox"][1][1] == approx(1.5, rel=1e-3)
    with pytest.raises(EditError, match="more than 0"):
        document.set(point, {"weight": 0})
