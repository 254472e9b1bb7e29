"""Selecting a NURBS curve or patch, or one of its points, shows the control net."""

import numpy as np
import pytest

from tests.timber import beam, element, processing


def control_points(*points):
    return element("ControlPoints", *(element("ControlPoint", X=x, Y=y, Z=z, W=1) for x, y, z in points))


def patch():
    net = control_points(*((x, y, z) for y in (10, 40) for x, z in ((100, 0), (200, -30), (300, 0))))
    knots = "<KnotsU>0 0 1 1</KnotsU><KnotsV>0 1</KnotsV>"
    return processing("FreeSurface", element("Surface", net, knots, DegreeU=2, DegreeV=1, CountU=3, CountV=2))


def curve():
    net = control_points((100, 10, 0), (200, 40, 0), (300, 10, 0))
    nurbs = element("NURBS", net, "<Knots>0 0 1 1</Knots>", Degree=2, Count=3)
    return processing(
        "FreeContour", element("Contour", element("StartPoint", X=100, Y=10, Z=0), nurbs, Depth=5)
    )


def legs(document, kind):
    """How many segments of the highlight are as long as the net's slanting legs, and how many there are."""
    path = next(path for path, node in document.nodes.items() if node.kind == kind)
    segments = np.vstack([each.segments for each in document.content.highlight(path).lines])
    lengths = np.linalg.norm(segments[:, 1] - segments[:, 0], axis=1)
    return np.isclose(lengths, np.hypot(100, 30)).sum(), len(lengths)


@pytest.mark.parametrize(("make", "kind", "count"), [(patch, "Surface", 4), (curve, "NURBS", 2)])
def test_the_net_shows_and_a_chosen_point_gets_a_mark_of_its_own(make, kind, count):
    document = beam(make())
    (whole, drawn), (with_point, marked) = legs(document, kind), legs(document, "ControlPoint")
    assert whole == with_point == count
    assert marked > drawn
